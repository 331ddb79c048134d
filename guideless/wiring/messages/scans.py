"""Range scans."""

from __future__ import annotations

from typing import Any

import numpy as np

from guideless.errors import InputError
from guideless.files.robot import RangeSensor
from guideless.geometry.pose import transform
from guideless.mapping.scan import ERROR_CODES, Scan, in_gaps
from guideless.rtm.idl import RTC
from guideless.rtm.stamps import stamp, time_of


def scan_message(time: float, scan: Scan, sensor: RangeSensor) -> Any:
    pose = RTC.Pose3D(RTC.Point3D(*sensor.at), RTC.Orientation3D(*sensor.rpy))
    geometry = RTC.RangerGeometry(RTC.Geometry3D(pose, RTC.Size3D(0.0, 0.0, 0.0)), [])
    last_angle = scan.first_angle + scan.angle_step * (len(scan.ranges) - 1)
    config = RTC.RangerConfig(scan.first_angle, last_angle, scan.angle_step, 0.02, scan.reach, 0.001, 0.0)
    return RTC.RangeData(stamp(time), scan.ranges.tolist(), geometry, config)


def scan_of(message: Any, sensor: RangeSensor, is_stated: bool = False) -> Scan:
    """A `sensor` that the robot file states has the last word on the mount. A usual one fills in what is zero."""
    config, ranges = message.config, np.array(message.ranges, dtype=np.float64)
    at, rpy = mount_of(message)
    step = config.angularRes or (config.maxAngle - config.minAngle) / max(len(ranges) - 1, 1)
    reach = config.maxRange or sensor.range
    if not (len(ranges) and step and np.isfinite([*at, *rpy, config.minAngle, step, reach]).all()):
        raise InputError("a scan has no beams, no angles, or a value that is not finite")
    has_no_return = in_gaps((ranges >= 0) & (ranges < ERROR_CODES), step)
    ranges[ranges >= reach] = np.inf
    ranges[(ranges <= config.minRange) | (ranges < ERROR_CODES)] = np.nan
    if np.isnan(ranges).all():
        raise InputError("every beam of a scan is faulty")
    ranges[has_no_return] = np.inf
    mount = (
        sensor.body_from_sensor if is_stated or not at[2] else transform(at, rpy if any(rpy) else sensor.rpy)
    )
    return Scan(time_of(message.tm), mount, config.minAngle, step, ranges, reach)


def mount_of(message: Any) -> tuple[tuple[float, ...], tuple[float, ...]]:
    pose = message.geometry.geometry.pose
    at, turn = pose.position, pose.orientation
    return (at.x, at.y, at.z), (turn.r, turn.p, turn.y)
