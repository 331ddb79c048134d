"""The mobility interface's localisation and driving maps."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from guideless.errors import InputError
from guideless.files import ros_map
from guideless.files.ros_map import OccupancyMap
from guideless.files.site import Site
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose
from guideless.rtm.idl import Mobility
from guideless.wiring.messages.mobility import mobility_pose, pose_from, properties_message, properties_of
from guideless.wiring.messages.site import site_message, site_of
from guideless.wiring.messages.site_details import details_of

MAP_KINDS = ("LocalizationMap", "DrivingMap", "PlaceTable")  # as in the operations' names
MAP_TYPES = {"grid2d": 1, "grid3d": 2, "pointcloud": 3, "site": 4}
_OCCUPANCIES = np.array([ros_map.OCCUPIED, ros_map.FREE, ros_map.UNKNOWN], np.int8)  # in the IDL's order
_UNDER_THE_WHEELS = 0.05  # metres; a 3D grid's voxels up to here are the floor


def listed(maps: Mapping[str, Any]) -> dict[str, list[Any]]:
    """Maps by kind, each as `Mobility::Maps` holds it."""
    return {kind: data if kind == "PlaceTable" else [data] for kind, data in maps.items()}


def localization_message(site: Site, robot_type: int) -> Any:
    height = max(
        (each.z + site.types[each.type].triangles[..., 2].max() for each in site.objects), default=0.0
    )
    ranges = (list(site.floor.x), list(site.floor.y), [0.0, float(height)])
    data = Mobility.MapData(site=site_message(site))
    properties = {"name": site.name} | details_of(site)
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


def occupancy_of(message: Any, height: float = math.inf, known_up_to: float = math.inf) -> OccupancyMap:
    """Of a map whose data is a grid. Of a 3D grid, only what is between the floor and `height` counts.

    A column is free if none of its voxels is occupied, and none below `known_up_to` is unknown.
    """
    kind, grid = message.data._d, message.data._v
    if kind not in (Mobility.GRID_2D, Mobility.GRID_3D):
        raise InputError(f"a driving map is a 2D or a 3D grid, not a map of type {kind}")
    is_flat = kind == Mobility.GRID_2D
    cells = np.frombuffer(grid.pixels if is_flat else grid.voxels, np.uint8)
    cell = grid.resolution if is_flat else grid.xyResolution
    shape = (1 if is_flat else grid.layers, grid.height, grid.width)
    if not 0 < len(cells) == math.prod(shape) or cells.max() > 2:
        raise InputError(
            f"the grid's {len(cells):,} octets are not an occupancy for each of {math.prod(shape):,} cells"
        )
    if not (0 < cell < math.inf and (is_flat or 0 < grid.zResolution < math.inf)):
        raise InputError("the grid's resolution is not a length")
    values = _OCCUPANCIES[cells.reshape(shape)]
    frame = GridFrame(pose_from(message.origin, 0.0), cell, grid.width, grid.height)
    if is_flat:
        return OccupancyMap(frame, values[0])
    bottoms = message.zRange[0] + grid.zResolution * np.arange(grid.layers)
    counts = (bottoms + grid.zResolution > _UNDER_THE_WHEELS) & (bottoms < height)
    columns = values[counts].max(axis=0, initial=ros_map.UNKNOWN)
    is_unknown = (values[counts & (bottoms.clip(0) < known_up_to)] == ros_map.UNKNOWN).any(axis=0)
    columns[is_unknown & (columns == ros_map.FREE)] = ros_map.UNKNOWN
    return OccupancyMap(frame, columns)


def checked_site_of(message: Any) -> Site | None:
    kind, data = message.data._d, message.data._v
    if kind == Mobility.SITE_MODEL:
        if pose_from(message.origin, 0.0) != Pose():
            raise InputError("a site model is in the site's own frame, so its origin must be 0, 0")
        return site_of(data, properties_of(message.mapProperties))
    if kind != Mobility.POINT_CLOUD:
        occupancy_of(message)
    elif len(data.points) % (4 * (3 + len(data.pointProperties))):
        raise InputError(
            f"the point cloud's octets are not {3 + len(data.pointProperties)} floats for each point"
        )
    return None


def no_map(kind: Any) -> Any:
    """For the `out` value of a call that fails."""
    extras: list[Any] = [[]] if kind is Mobility.LocalizationMap else []
    data = Mobility.MapData(flat=Mobility.Grid2D(0.0, 0.0, 0.0, 0, 0, b""))
    return kind(0, mobility_pose(Pose()), *[[0.0, 0.0]] * 3, *extras, data)
