"""The last word on speed: never faster than can be braked before an obstacle."""

from __future__ import annotations

import math

import numpy as np

from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose, Twist
from guideless.mapping.obstacle_map import TOUCHING, ObstacleMap

REACTION = 0.15  # seconds from a new obstacle to the brakes
_STEP = 0.02  # metres


def guarded(
    wanted: Twist, present: Twist, pose: Pose, obstacles: ObstacleMap, footprint: Footprint, braking: float
) -> Twist:
    """`wanted`, slowed as much as its own arc needs; or a stop, if the present motion already needs one."""
    if _safe_share(present, pose, obstacles, footprint, braking) < 0.8:
        return Twist()
    share = _safe_share(wanted, pose, obstacles, footprint, braking)
    return Twist(share * wanted.vx, share * wanted.vy, share * wanted.turn)


def _safe_share(
    twist: Twist, pose: Pose, obstacles: ObstacleMap, footprint: Footprint, braking: float
) -> float:
    speed = twist.speed + abs(twist.turn) * footprint.outer_radius  # of the fastest corner, at most
    if not speed > 1e-6:
        return 1.0
    stopping = speed * REACTION + speed**2 / (2 * braking)
    if obstacles.is_clear_within(pose, footprint.outer_radius + stopping):
        return 1.0
    distances = np.linspace(0.0, stopping, min(math.ceil(stopping / _STEP), 200) + 1)
    turns = twist.turn * distances / speed
    # The chord of an arc points half way through its turn.
    chords = distances / speed * twist.speed * np.sinc(turns / math.tau)
    bearings = pose.yaw + math.atan2(twist.vy, twist.vx) + turns / 2
    poses = np.column_stack(
        [pose.x + chords * np.cos(bearings), pose.y + chords * np.sin(bearings), pose.yaw + turns]
    )
    gaps = obstacles.gaps(poses, footprint, given_radius=TOUCHING - 0.01, far=_STEP)
    # A body that touches a cell already may move away from it.
    touching = gaps < min(0.0, gaps[0] - 0.02 * _STEP)
    if not touching.any():
        return 1.0
    room = distances[np.argmax(touching) - 1]
    return (math.sqrt((braking * REACTION) ** 2 + 2 * braking * room) - braking * REACTION) / speed
