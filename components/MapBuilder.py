import contextlib
import threading
from typing import Any

from guideless.causes import Cause, Reason
from guideless.errors import InputError
from guideless.files.robot import read_robot
from guideless.files.ros_map import read_ros_map
from guideless.files.site_reader import read_site
from guideless.mapping.given_map import GivenMap
from guideless.mapping.learned import Learned
from guideless.mapping.volume import pack_bits, pack_floats, unpack_floats
from guideless.rtm import (
    Component,
    Consumer,
    FileParameter,
    Guideless,
    MapIdl,
    Mobility,
    Parameter,
    PeerError,
    Provider,
    exports,
    run_alone,
)
from guideless.rtm.parameter import FolderParameter
from guideless.rtm.ports import PeerLacksOperation, PeerRefused, PeerUnavailable
from guideless.wiring.maps.robot_maps import RobotMaps
from guideless.wiring.messages.site import details_message, overhead_types, places_message, site_message
from guideless.wiring.messages.volumes import map_info


class MapBuilder(Component):
    """Serves the site's model and places, gives MapMaintenance its map, and stores what that exports."""

    rate = 10.0

    siteMap = Provider(Guideless.SiteMap, "The site's model and places.")
    mapStore = Provider(Mobility.MapStore, "Takes and gives the mobility interface's maps.")
    export = Provider(MapIdl.MapMaintenanceMapBuilder, "Takes exported probabilities, and stores them.")
    maintenance = Consumer(
        MapIdl.Maintenance, "Gets the given map, and the stored probabilities.", timeout=10.0
    )

    SiteFile = FileParameter("The site file. May be empty if there is a MapFile.")
    MapFile = FileParameter("A ROS map_server map. All that it does not show as free is an obstacle.")
    KeepOutFile = FileParameter("A ROS map of areas to keep out of.")
    RobotFile = FileParameter(
        "The robot file, for what it passes under. If empty, it is taken to be Height tall."
    )
    StateFolder = FolderParameter("state", "Where exported probabilities, and maps that were sent, are kept.")
    GridSize = Parameter(
        0.0,
        unit="m",
        within=(0.0, 1.0),
        doc="0 is the finest of 0.05, 0.1, 0.2 and 0.4 that gives 20 million cells or fewer.",
        when="at activation",
    )
    Height = Parameter(
        2.0, unit="m", within=(0.3, 10.0), doc="Of the grid, above the floor.", when="at activation"
    )
    Depth = Parameter(
        0.2, unit="m", within=(0.0, 2.0), doc="Of the grid, below the floor.", when="at activation"
    )

    def on_activated(self, now: float) -> None:
        if not (self.SiteFile or self.MapFile):
            raise InputError("neither SiteFile nor MapFile is set; give one in MapBuilder.conf")
        site = read_site(self.file("SiteFile")) if self.SiteFile else None
        masks = [read_ros_map(self.file(name)) for name in ("MapFile", "KeepOutFile") if getattr(self, name)]
        self._vehicle_height = read_robot(self.file("RobotFile")).headroom if self.RobotFile else None
        self._folder, self._from_files = self.file("StateFolder") / self.name, RobotMaps.of_files(site, masks)
        self._present = self._prepared(self._from_files.successor_in(self._folder))
        if self._present[0] is self._from_files and (others := list(self._folder.glob("maps-*.npz"))):
            self.log.info(
                "the maps are those of the files. To take those that were last sent instead, copy %s to %s",
                max(others, key=lambda each: each.stat().st_mtime),
                self._from_files.successor_file(self._folder),
            )
        self._sent, self._changing = (0, ""), threading.Lock()

    def on_execute(self, now: float) -> None:
        _, given, learned = self._present
        try:
            if given is not None and learned is not None and self._needs(given):
                self._send(given, learned)
                self._sent = (self.maintenance.generation, given.revision)
            self.warn_on_change("maintenance", "")
        except PeerUnavailable as error:
            self.log.debug("will try again: %s", error)
        except PeerError as error:
            self.warn_on_change("maintenance", error.reason.after("MapMaintenance does not take the map"))

    def getRevision(self) -> str:
        return self._present[0].site_revision

    def getSite(self) -> Any:
        if (site := self._present[0].site) is None:
            raise InputError("there is no site model", Cause.NO_MAP)
        return site_message(site)

    def getOverheadTypes(self) -> list[str]:
        return overhead_types(site) if (site := self._present[0].site) else []

    def getDetails(self) -> list[Any]:
        return details_message(site) if (site := self._present[0].site) else []

    def getPlaces(self) -> list[Any]:
        return places_message(self._present[0].places)

    def getSiteName(self) -> str:
        return site.name if (site := self._present[0].site) else ""

    def getMaps(self) -> Any:
        return self._present[0].maps

    def storeLocalizationMap(self, maps: list[Any]) -> None:
        self._change(localization=maps)

    def storeDrivingMap(self, maps: list[Any]) -> None:
        self._change(driving=maps)

    def storePlaceTable(self, table: list[Any]) -> None:
        self._change(places=table)

    def storeMaps(self, maps: Any) -> None:
        self._change(localization=maps.localization, driving=maps.driving, places=maps.places)

    def ExportTile(self, info: Any, first_row: int, rows: int, values: bytes) -> None:
        _, given, learned = self._present
        if given is None or learned is None or info.Revision != given.revision:
            self.warn_on_change(
                "export", Reason(Cause.REFUSED, "an export of another map than this one's was dropped")
            )
            return
        where, shape = given.volume.tile(first_row, rows)
        if learned.receive(where, unpack_floats(values, shape)):
            self.log.info("stored %s", learned.path)

    def _prepared(self, maps: RobotMaps) -> tuple[RobotMaps, GivenMap | None, Learned | None]:
        sizes = (self.GridSize, self.Height, self.Depth, self._vehicle_height)
        given = maps.given_map(*sizes)
        return maps, given, Learned(self._folder, given, *maps.forerunners(*sizes)) if given else None

    def _change(self, **maps: Any) -> None:
        with self._changing:
            changed = self._prepared(self._present[0].with_maps(**maps))
            self._from_files.keep_successor(self._folder, changed[0])
            self._present = changed

    def _needs(self, given: GivenMap) -> bool:
        """A MapMaintenance that has this map already keeps what it has learned since."""
        try:
            held = self.maintenance().GetMapInfo()[0].Revision
        except PeerRefused:
            return True
        # A map that someone else has set since this one was sent is theirs to keep.
        return held != given.revision and self._sent != (self.maintenance.generation, given.revision)

    def _send(self, given: GivenMap, learned: Learned) -> None:
        maintenance = self.maintenance()
        maintenance.BeginMap(map_info(given.volume, given.revision))
        for rows in given.volume.tiles():
            maintenance.SetMapTile(rows.start, rows.stop - rows.start, pack_bits(given.solid(rows)))
            if (values := learned.tile(rows)) is not None:
                maintenance.SetProbabilityTile(rows.start, rows.stop - rows.start, pack_floats(values))
        with contextlib.suppress(PeerLacksOperation):
            maintenance.SetOutlines(len(given.outlines), pack_floats(given.outlines))
        maintenance.CommitMap()
        self.log.info("sent a map of %s", given.volume)


mapbuilder_spec, MapBuilderInit = exports(MapBuilder)

if __name__ == "__main__":
    run_alone(MapBuilder)
