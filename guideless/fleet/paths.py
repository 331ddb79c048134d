"""A path that the warehouse system has given to a stop. `passed` counts the points that the robot has come by."""

from __future__ import annotations

import math

from guideless.fleet.orders import Stop
from guideless.geometry.polyline import leg_reached, projection
from guideless.geometry.pose import Pose

_ON_THE_PATH = 0.3  # metres


def points_passed(stop: Stop, passed: int, pose: Pose) -> int:
    if not passed and stop.path[0].distance_to(pose) > _ON_THE_PATH:
        return 0
    return 1 + leg_reached((*stop.path, stop.pose), max(passed - 1, 0), pose)


def joining_pose(stop: Stop, passed: int = 0) -> Pose:
    """Where a robot that is off the path gets onto it, facing along it."""
    first, *others = *stop.path[max(passed - 1, 0) :], stop.pose
    if (ahead := next((each for each in others if each.distance_to(first) > 1e-3), None)) is None:
        return stop.pose
    return Pose(first.x, first.y, math.atan2(ahead.y - first.y, ahead.x - first.x))


def rest_of_the_path(stop: Stop, passed: int, pose: Pose) -> tuple[Pose, ...]:
    """What a robot has still to come by, with the stop itself; nothing if it is not on the path."""
    if not (passed := points_passed(stop, passed, pose)):
        return ()
    last, *ahead = *stop.path[passed - 1 :], stop.pose
    share, off = projection(last, ahead[0], pose)
    return () if off > _ON_THE_PATH else (*[last.towards(ahead[0], share)] * (off > 0.05), *ahead)
