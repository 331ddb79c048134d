import contextlib
import threading
from collections.abc import Iterator
from typing import Any

import numpy as np

from guideless.errors import InputError
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose
from guideless.mapping.shared_grid import SharedGrid
from guideless.mapping.volume import Volume, pack_bits, pack_floats
from guideless.mapping.warm_up import warm_up_grid
from guideless.rtm import Component, Consumer, MapIdl, Parameter, Provider, exports, run_alone
from guideless.wiring.maps.senders import ExportSender, UpdateSender
from guideless.wiring.messages.volumes import map_info, volume_of

_CONSUMERS = ("DriveCons", "LocalPathCons", "GlobalPathCons", "InventGUICons")
Shorts = list[int]


class MapMaintenance(Component):
    """Keeps the 3D grid of obstacle probabilities, and tells the others which columns have become blocked or free."""

    rate = 20.0

    MapBuilderProv = Provider(MapIdl.Maintenance, "Takes the given map, and stored probabilities.")
    ObstacleProv = Provider(MapIdl.Maintenance, "Takes readings of obstacles.")
    BumpProv = Provider(MapIdl.Maintenance, "Takes readings of pits and steps.")
    InventGUIProv = Provider(MapIdl.Maintenance, "Takes the word to export.")
    InventGUICons = Consumer(
        MapIdl.MapMaintenanceInventGUI, "Gets changed columns, and the risk of touched ones."
    )
    MapBuilderCons = Consumer(MapIdl.MapMaintenanceMapBuilder, "Gets the export.", timeout=10.0)
    GlobalPathCons = Consumer(MapIdl.MapMaintenanceGlobalPath, "Gets changed columns.")
    LocalPathCons = Consumer(MapIdl.MapMaintenanceLocalPath, "Gets changed columns.")
    DriveCons = Consumer(MapIdl.MapMaintenanceDrive, "Gets changed columns.")

    ObstacleThreshold = Parameter(0.3, within=(0.0, 1.0), doc="The risk from which a column is blocked.")
    ObstacleProbaRatio = Parameter(
        0.2, unit="m", within=(0.0, 1.0), doc="An obstacle reading's spread in height, one sigma."
    )
    BumpProbaRatio = Parameter(
        0.0, unit="m", within=(0.0, 1.0), doc="A bump reading's spread in height, one sigma."
    )

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        # The map outlasts deactivation, so that what was learned is not lost.
        self._shared, self._queue = SharedGrid(_CONSUMERS, self.ObstacleThreshold), threading.Lock()

    def on_activated(self, now: float) -> None:
        warm_up_grid()
        self._export = ExportSender(self, self.MapBuilderCons, self._shared, self._queue)
        self._senders = [
            *(UpdateSender(self, getattr(self, name), self._shared, self._queue) for name in _CONSUMERS),
            self._export,
        ]

    def on_execute(self, now: float) -> None:
        with self._turn():
            pass

    def on_deactivated(self, now: float) -> None:
        for sender in self._senders:
            sender.close()

    def SetMap(self, cells: Shorts, columns: int, rows: int, above: int, below: int, size: float) -> None:
        volume = Volume(GridFrame(Pose(), size, columns, rows), above, below)
        try:
            flat = np.frombuffer(bytearray(cells), np.uint8)  # several times as fast as np.array
        except ValueError:
            flat = np.array(cells, np.int16)
        with self._turn() as shared:
            shared.set_map(volume, flat)

    def setProbabilityMap(self, values: list[float], num: int) -> None:
        with self._turn() as shared:
            shared.set_probabilities(np.array(values, np.float32), num)

    def ObstacleProbability(
        self, x: Shorts, y: Shorts, z: Shorts, values: list[float], num: int, *_stamp: int
    ) -> None:
        self._add(x, y, z, values, num, self.ObstacleProbaRatio)

    def BumpProbability(
        self, x: Shorts, y: Shorts, z: Shorts, values: list[float], num: int, *_stamp: int
    ) -> None:
        self._add(x, y, z, values, num, self.BumpProbaRatio)

    def Export(self) -> None:
        with self._turn() as shared:
            self.log.info("exporting the map of %s", shared.grid.volume)
            self._export.ask()

    def BeginMap(self, info: Any) -> None:
        with self._turn() as shared:
            shared.begin(volume_of(info), info.Revision)

    def SetMapTile(self, first_row: int, rows: int, cells: bytes) -> None:
        with self._turn() as shared:
            shared.set_map_tile(first_row, rows, cells)

    def SetProbabilityTile(self, first_row: int, rows: int, values: bytes) -> None:
        with self._turn() as shared:
            shared.set_probability_tile(first_row, rows, values)

    def SetOutlines(self, count: int, rectangles: bytes) -> None:
        with self._turn() as shared:
            shared.set_outlines(count, rectangles)

    def CommitMap(self) -> None:
        with self._turn() as shared:
            shared.commit()

    def GetMapInfo(self) -> tuple[Any, int]:
        with self._queue:
            return map_info(self._shared.grid.volume, self._shared.grid.revision), self._shared.loads

    def GetGivenColumns(self) -> bytes:
        return pack_bits(self._shared.grid.given)

    def GetLayer(self, z: int) -> bytes:
        grid = self._shared.grid
        if not 0 <= z < grid.volume.shape[2]:
            raise InputError(f"layer {z} is not on a map of {grid.volume}")
        return pack_floats(grid.cells[..., z])

    def _add(self, x: Shorts, y: Shorts, z: Shorts, values: list[float], num: int, sigma: float) -> None:
        with self._turn() as shared:
            shared.add(
                np.array(x, np.int64),
                np.array(y, np.int64),
                np.array(z, np.int64),
                np.array(values, float),
                num,
                sigma,
            )

    @contextlib.contextmanager
    def _turn(self) -> Iterator[SharedGrid]:
        """Calls queue here, so that none overwrites another. Afterwards the consumers hear what has changed."""
        with self._queue:
            self._shared.set_threshold(self.ObstacleThreshold)
            yield self._shared
        for sender in self._senders:
            sender.wake()


mapmaintenance_spec, MapMaintenanceInit = exports(MapMaintenance)

if __name__ == "__main__":
    run_alone(MapMaintenance)
