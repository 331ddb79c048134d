"""Between the body's velocity and four steered wheels'.

A wheel at p moves at v + w x p. That one formula gives the three motions: translation (w = 0), spin
(v = 0), and the turn about a centre, where every wheel stands square to the line from that centre.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Twist


@dataclass(frozen=True, eq=False)
class Wheels:
    """Steering angles, anticlockwise from straight ahead, and rates of spin in rad/s."""

    angles: Floats = field(default_factory=lambda: np.zeros(4))
    rates: Floats = field(default_factory=lambda: np.zeros(4))


class Kinematics:
    def __init__(self, positions: Floats, wheel_radius: float) -> None:
        self.wheel_radius = wheel_radius
        rows = [row for x, y in positions for row in ((1.0, 0.0, -y), (0.0, 1.0, x))]
        self._wheels_from_body = np.array(rows)
        self._body_from_wheels = np.linalg.pinv(self._wheels_from_body)

    def wheels(self, twist: Twist) -> Wheels:
        """Every wheel pointing the way that it goes, and rolling forward."""
        vx, vy = (self._wheels_from_body @ (twist.vx, twist.vy, twist.turn)).reshape(-1, 2).T
        return Wheels(np.arctan2(vy, vx), np.hypot(vx, vy) / self.wheel_radius)

    def twist(self, wheels: Wheels) -> Twist:
        """The least-squares velocity, since real wheels never quite agree."""
        directions = np.column_stack([np.cos(wheels.angles), np.sin(wheels.angles)])
        velocities = directions * (wheels.rates * self.wheel_radius)[:, None]
        return Twist(*(self._body_from_wheels @ velocities.ravel()).tolist())
