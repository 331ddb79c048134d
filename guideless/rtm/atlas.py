"""The three maps of the mobility interface, as a robot holds them and as they travel."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import omniORB

from guideless.errors import InputError
from guideless.files import ros_map
from guideless.files.ros_map import OccupancyMap
from guideless.files.site import Site
from guideless.files.store import read_store, write_store
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose
from guideless.mapping.given_map import GivenMap, overlaid
from guideless.rtm.idl import Mobility
from guideless.rtm.mobility_messages import mobility_pose, pose_from, properties_message, properties_of
from guideless.rtm.site_messages import overhead_types, site_message, site_of
from guideless.site.model import SiteModel

MAP_KINDS = ("LocalizationMap", "DrivingMap", "PlaceTable")  # as in the operations' names
MAP_TYPES = {"grid2d": 1, "grid3d": 2, "pointcloud": 3, "site": 4}
_OCCUPANCIES = np.array([ros_map.OCCUPIED, ros_map.FREE, ros_map.UNKNOWN], np.int8)  # in the IDL's order
_UNDER_THE_WHEELS = 0.05  # metres; a 3D grid's voxels up to here are the floor


class Atlas:
    def __init__(self, maps: Any) -> None:
        """`maps` is a `Mobility::Maps`. Raises if any of them is malformed."""
        self.maps = maps
        self.site = next(filter(None, map(_checked_localization, maps.localization)), None)
        for each in maps.driving:
            occupancy_of(each)
        self.places = {place.name: pose_from(place.coordinates) for place in maps.places}
        if len(self.places) < len(maps.places):
            raise InputError("the place table has a name twice")

    @classmethod
    def of_files(cls, site: Site | None, masks: Sequence[OccupancyMap], robot_type: int = 0) -> Atlas:
        localization = [localization_message(site, robot_type)] if site else []
        driving = [driving_message(overlaid(masks), robot_type)] if masks else []
        places = (
            [Mobility.NamedPlace(name, mobility_pose(pose)) for name, pose in site.places.items()]
            if site
            else []
        )
        return cls(Mobility.Maps(localization, driving, places))

    def with_maps(self, **changes: Any) -> Atlas:
        parts = {name: getattr(self.maps, name) for name in ("localization", "driving", "places")}
        return Atlas(Mobility.Maps(*(parts | changes).values()))

    @cached_property
    def encoded(self) -> bytes:
        return bytes(omniORB.cdrMarshal(Mobility._tc_Maps, self.maps, True))

    @cached_property
    def site_revision(self) -> str:
        if self.site is None:
            return ""
        shapes = omniORB.cdrMarshal(Mobility._tc_MapData, self.maps.localization[0].data, True)
        return hashlib.sha256(shapes + "\n".join(overhead_types(self.site)).encode()).hexdigest()

    def given_map(self, cell: float, height: float, depth: float) -> GivenMap | None:
        masks = [occupancy_of(each, height) for each in self.maps.driving]
        if self.site is None and not masks:
            return None
        return GivenMap.build(SiteModel(self.site) if self.site else None, masks, cell, height, depth)

    def successor_in(self, folder: Path) -> Atlas:
        """What was sent to replace these maps from files. When the files change, they count again."""
        stored = read_store(self._successor_file(folder))
        return (
            Atlas(omniORB.cdrUnmarshal(Mobility._tc_Maps, stored["maps"].tobytes(), True)) if stored else self
        )

    def keep_successor(self, folder: Path, successor: Atlas) -> None:
        write_store(self._successor_file(folder), maps=np.frombuffer(successor.encoded, np.uint8))

    def _successor_file(self, folder: Path) -> Path:
        return folder / f"maps-{hashlib.sha256(self.encoded).hexdigest()[:32]}.npz"


def localization_message(site: Site, robot_type: int) -> Any:
    height = max(
        (each.z + site.types[each.type].triangles[..., 2].max() for each in site.objects), default=0.0
    )
    ranges = (list(site.floor.x), list(site.floor.y), [0.0, float(height)])
    data = Mobility.MapData(site=site_message(site))
    properties = {"name": site.name}
    if overhead := overhead_types(
        site
    ):  # Stored maps are found by a hash of this message, so only where there are any.
        properties["overhead"] = "\n".join(overhead)
    return Mobility.LocalizationMap(
        robot_type, mobility_pose(Pose()), *ranges, properties_message(properties), data
    )


def driving_message(occupancy: OccupancyMap, robot_type: int) -> Any:
    frame, values = occupancy.frame, occupancy.values
    pixels = (
        np.select([values == ros_map.FREE, values == ros_map.UNKNOWN], [1, 2], 0).astype(np.uint8).tobytes()
    )
    grid = Mobility.Grid2D(frame.cell, 0.0, 0.0, frame.columns, frame.rows, pixels)
    ranges = np.array([frame.corners.min(axis=0), frame.corners.max(axis=0)]).T.tolist()
    return Mobility.DrivingMap(
        robot_type, mobility_pose(frame.origin), *ranges, [0.0, 0.0], Mobility.MapData(flat=grid)
    )


def occupancy_of(message: Any, height: float = math.inf) -> OccupancyMap:
    """Of a map whose data is a grid. Of a 3D grid, only what is between the floor and `height` counts."""
    kind, grid = message.data._d, message.data._v
    if kind not in (Mobility.GRID_2D, Mobility.GRID_3D):
        raise InputError(f"a driving map is a 2D or a 3D grid, not a map of type {kind}")
    is_flat = kind == Mobility.GRID_2D
    cells, cell = (
        np.frombuffer(grid.pixels if is_flat else grid.voxels, np.uint8),
        grid.resolution if is_flat else grid.xyResolution,
    )
    shape = (1 if is_flat else grid.layers, grid.height, grid.width)
    if not 0 < len(cells) == math.prod(shape) or cells.max() > 2:
        raise InputError(
            f"the grid's {len(cells):,} octets are not an occupancy for each of {math.prod(shape):,} cells"
        )
    if not (0 < cell < math.inf and (is_flat or 0 < grid.zResolution < math.inf)):
        raise InputError("the grid's resolution is not a length")
    values = _OCCUPANCIES[cells.reshape(shape)]
    if not is_flat:
        tops = message.zRange[0] + grid.zResolution * np.arange(1, grid.layers + 1)
        values = values[(tops > _UNDER_THE_WHEELS) & (tops - grid.zResolution < height)]
    frame = GridFrame(pose_from(message.origin, 0.0), cell, grid.width, grid.height)
    return OccupancyMap(frame, values.max(axis=0, initial=ros_map.UNKNOWN))


def _checked_localization(message: Any) -> Site | None:
    kind, data = message.data._d, message.data._v
    if kind == Mobility.SITE_MODEL:
        if pose_from(message.origin, 0.0) != Pose():
            raise InputError("a site model is in the site's own frame, so its origin must be 0, 0")
        return site_of(data, properties_of(message.mapProperties).get("overhead", "").split("\n"))
    if kind != Mobility.POINT_CLOUD:
        occupancy_of(message)
    elif len(data.points) % (4 * (3 + len(data.pointProperties))):
        raise InputError(
            f"the point cloud's octets are not {3 + len(data.pointProperties)} floats for each point"
        )
    return None
