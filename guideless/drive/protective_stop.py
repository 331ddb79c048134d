"""Never faster than can be braked before what is on the map."""

from __future__ import annotations

import math

import numpy as np

from guideless.drive.braking import Braking, arc, corner_speed
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose, Twist
from guideless.mapping.obstacle_map import ObstacleMap

CLEARANCE = 0.01  # metres; racks stand this far off their drawing
_STEP = 0.02  # metres
_GRAZING = 0.0004  # metres by which a body that slides along something may seem to come nearer


def guarded(
    wanted: Twist, present: Twist, pose: Pose, obstacles: ObstacleMap, footprint: Footprint, braking: Braking
) -> Twist:
    """`wanted`, slowed as much as its own arc needs; or a stop, if the present motion already needs one."""
    if _safe_share(present, pose, obstacles, footprint, braking) < 0.8:
        return Twist()
    return wanted.scaled(_safe_share(wanted, pose, obstacles, footprint, braking))


def _safe_share(
    twist: Twist, pose: Pose, obstacles: ObstacleMap, footprint: Footprint, braking: Braking
) -> float:
    speed = corner_speed(twist, footprint)
    if not speed > 1e-6:
        return 1.0
    stopping = braking.distance(speed)
    if obstacles.is_clear_within(pose, footprint.outer_radius + stopping):
        return 1.0
    distances = np.linspace(0.0, stopping, min(math.ceil(stopping / _STEP), 200) + 1)
    gaps = obstacles.sure_gaps(arc(pose, twist, distances / speed), footprint)
    # A body that is too near already may move away, or along.
    touching = gaps < min(CLEARANCE, gaps[0] - (_GRAZING if gaps[0] > CLEARANCE / 2 else 1e-6))
    if not touching.any():
        return 1.0
    return braking.speed_within(distances[np.argmax(touching) - 1]) / speed
