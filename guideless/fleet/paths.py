"""A path that the warehouse system has given to a stop."""

from __future__ import annotations

import math

from guideless.fleet.orders import Stop
from guideless.geometry.lane import nearest_leg
from guideless.geometry.pose import Pose

_ON_THE_PATH = 0.3  # metres


def first_pose_of(stop: Stop) -> Pose:
    """Facing along the path."""
    first = stop.path[0]
    ahead = next((each for each in (*stop.path, stop.pose) if each.distance_to(first) > 1e-3), None)
    return (
        stop.pose
        if ahead is None
        else Pose(first.x, first.y, math.atan2(ahead.y - first.y, ahead.x - first.x))
    )


def rest_of_the_path(stop: Stop, pose: Pose) -> tuple[Pose, ...]:
    """What a robot has still to come by, with the stop itself; nothing if it is not on the path."""
    points = (*stop.path, stop.pose)
    leg, share = nearest_leg(points, pose)
    if (nearest := points[leg].towards(points[leg + 1], share)).distance_to(pose) > _ON_THE_PATH:
        return ()
    return (*[nearest] * (nearest.distance_to(pose) > 0.05), *points[leg + 1 :])
