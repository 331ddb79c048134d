"""The obstacle map on its way between components."""

from __future__ import annotations

from typing import Any

import numpy as np

from guideless.errors import InputError
from guideless.files.robot import RangeSensor
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose, transform
from guideless.mapping.obstacle_map import ObstacleMap
from guideless.mapping.scan import Scan
from guideless.mapping.volume import Volume, unpack_bits, unpack_outlines
from guideless.rtm.component import Component
from guideless.rtm.idl import RTC, MapIdl
from guideless.rtm.messages import stamp, time_of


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


def scan_message(time: float, scan: Scan, sensor: RangeSensor) -> Any:
    pose = RTC.Pose3D(RTC.Point3D(*sensor.at), RTC.Orientation3D(*sensor.rpy))
    geometry = RTC.RangerGeometry(RTC.Geometry3D(pose, RTC.Size3D(0.0, 0.0, 0.0)), [])
    last_angle = scan.first_angle + scan.angle_step * (len(scan.ranges) - 1)
    config = RTC.RangerConfig(scan.first_angle, last_angle, scan.angle_step, 0.02, scan.reach, 0.001, 0.0)
    return RTC.RangeData(stamp(time), scan.ranges.tolist(), geometry, config)


def scan_of(message: Any, sensor: RangeSensor) -> Scan:
    """What the message leaves at zero, as many drivers do, is taken from the robot file's `sensor`."""
    at, turn, config = (
        message.geometry.geometry.pose.position,
        message.geometry.geometry.pose.orientation,
        message.config,
    )
    mount, ranges = (at.x, at.y, at.z, turn.r, turn.p, turn.y), np.array(message.ranges, dtype=np.float64)
    step = config.angularRes or (config.maxAngle - config.minAngle) / max(len(ranges) - 1, 1)
    reach = config.maxRange or sensor.range
    if not (len(ranges) and step and np.isfinite([*mount, config.minAngle, step, reach]).all()):
        raise InputError("a scan has no beams, no angles, or a value that is not finite")
    ranges[ranges >= reach] = np.inf
    ranges[ranges <= max(config.minRange, 0.0)] = np.nan  # Drivers put their error codes here.
    if np.isnan(ranges).all():
        raise InputError("every beam of a scan is faulty")
    body_from_sensor = transform(mount[:3], mount[3:]) if at.z else sensor.body_from_sensor
    return Scan(time_of(message.tm), body_from_sensor, config.minAngle, step, ranges, reach)


class MapConsumer(Component):
    """Keeps `obstacles` as MapMaintenance reports it. It outlasts deactivation, as MapMaintenance assumes."""

    obstacles: ObstacleMap | None = None

    def NewMap(self, info: Any, given: bytes, blocked: bytes) -> None:
        frame = volume_of(info).frame
        self.obstacles = ObstacleMap(
            frame, unpack_bits(given, frame.shape), unpack_bits(blocked, frame.shape)
        )

    def NewOutlines(self, count: int, rectangles: bytes) -> None:
        self._map().set_outlines(unpack_outlines(count, rectangles))

    def UpdateMap(self, x: list[int], y: list[int], states: list[int]) -> None:
        self._map().update(np.array(x, int), np.array(y, int), np.array(states, int), self.clock.steady())

    def UpdateLow(self, x: list[int], y: list[int], low: list[int]) -> None:
        self._map().update_low(np.array(x, int), np.array(y, int), np.array(low, int))

    def _map(self) -> ObstacleMap:
        if self.obstacles is None:
            raise InputError("there is no map to update; NewMap comes first")
        return self.obstacles
