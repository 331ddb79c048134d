"""How far a body goes before it stands: s = v T + v^2 / (2 b), with the delay T and the braking b."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose, Twist

REACTION = 0.15  # seconds from a new obstacle on the map to the brakes


@dataclass(frozen=True)
class Braking:
    deceleration: float
    delay: float = REACTION

    def time(self, speed: float) -> float:
        return self.delay + speed / self.deceleration

    def distance(self, speed: float) -> float:
        return speed * self.delay + speed**2 / (2 * self.deceleration)

    def speed_within(self, distance: float) -> float:
        lost = self.deceleration * self.delay
        return math.sqrt(lost**2 + 2 * self.deceleration * max(distance, 0.0)) - lost


def corner_speed(twist: Twist, footprint: Footprint) -> float:
    """Of the body's fastest corner, at most."""
    return twist.speed + abs(twist.turn) * footprint.outer_radius


def arc(pose: Pose, twist: Twist, times: Floats) -> Floats:
    """The poses (n, 3) of a body that holds its velocity."""
    turns = twist.turn * times
    # The chord of an arc points half way through its turn.
    chords = twist.speed * times * np.sinc(turns / math.tau)
    bearings = pose.yaw + math.atan2(twist.vy, twist.vx) + turns / 2
    return np.column_stack(
        [pose.x + chords * np.cos(bearings), pose.y + chords * np.sin(bearings), pose.yaw + turns]
    )
