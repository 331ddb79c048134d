"""Two driven wheels on one axle through the body's origin. A wheel that is y to the left rolls at v - w y."""

from __future__ import annotations

import numpy as np

from guideless.drive.chassis import Wheels, towards
from guideless.files.robot import Limits
from guideless.geometry.agility import ROLLING
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Twist


class Differential:
    agility = ROLLING

    def __init__(self, positions: Floats, wheel_radius: float, limits: Limits) -> None:
        self.wheel_radius, self.limits = wheel_radius, limits
        self._rims_from_body = np.column_stack([np.ones(2), -positions[:, 1]])
        self._body_from_rims = np.linalg.inv(self._rims_from_body)
        self._rims = np.zeros(2)

    def twist(self, wheels: Wheels) -> Twist:
        speed, turn = (self._body_from_rims @ wheels.rates[:2] * self.wheel_radius).tolist()
        return Twist(speed, 0.0, turn)

    def command(self, twist: Twist, measured_angles: Floats, elapsed: float) -> Wheels:
        """Both wheels are scaled together, which keeps the centre of the turn where it is."""
        rims = self._rims_from_body @ (twist.vx, twist.turn) if twist.is_finite() else np.zeros(2)
        rims *= min(1.0, self.limits.wheel_speed / (np.abs(rims).max() + 1e-12))
        speeds_up = np.abs(rims).max() > np.abs(self._rims).max() and rims @ self._rims >= 0
        self._rims = towards(
            self._rims, rims, elapsed * (self.limits.acceleration if speeds_up else self.limits.braking)
        )
        return Wheels(rates=np.pad(self._rims / self.wheel_radius, (0, 2)))
