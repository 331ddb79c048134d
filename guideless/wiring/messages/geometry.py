"""Poses, velocities and covariances."""

from __future__ import annotations

from dataclasses import astuple
from typing import Any

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose, Twist
from guideless.rtm.idl import RTC
from guideless.rtm.ports import InPort
from guideless.rtm.stamps import stamp


def pose_message(pose: Pose) -> Any:
    return RTC.Pose2D(RTC.Point2D(float(pose.x), float(pose.y)), float(pose.yaw))


def pose_of(message: Any) -> Pose:
    return Pose(message.position.x, message.position.y, message.heading)


def covariance_of(message: Any) -> Floats:
    c = message
    return np.array([[c.xx, c.xy, c.xt], [c.xy, c.yy, c.yt], [c.xt, c.yt, c.tt]])


def timed_pose(time: float, pose: Pose) -> Any:
    return RTC.TimedPose2D(stamp(time), pose_message(pose))


def timed_velocity(time: float, twist: Twist) -> Any:
    return RTC.TimedVelocity2D(stamp(time), RTC.Velocity2D(*map(float, astuple(twist))))


def twist_of(message: Any) -> Twist:
    return Twist(message.vx, message.vy, message.va)


def fresh_pose(port: InPort, timeout: float) -> Pose | None:
    message = port.timely(timeout)
    return pose if message and (pose := pose_of(message.data)).is_finite() else None
