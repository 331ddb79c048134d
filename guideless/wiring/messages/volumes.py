"""The extent of the obstacle grid."""

from __future__ import annotations

from typing import Any

from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose
from guideless.mapping.volume import Volume
from guideless.rtm.idl import MapIdl


def map_info(volume: Volume, revision: str) -> Any:
    frame, origin = volume.frame, volume.frame.origin
    return MapIdl.MapInfo(
        frame.columns,
        frame.rows,
        volume.above,
        volume.below,
        frame.cell,
        origin.x,
        origin.y,
        origin.yaw,
        revision,
    )


def volume_of(info: Any) -> Volume:
    frame = GridFrame(
        Pose(info.OriginX, info.OriginY, info.OriginYaw), info.GridSize, info.MapLengthX, info.MapLengthY
    )
    return Volume(frame, info.MapLengthZ_floorHi, info.MapLengthZ_floorLo)
