"""The body's motion, summed from its wheels' encoders."""

from __future__ import annotations

import numpy as np

from guideless.drive.chassis import Chassis, Wheels
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose

_IMPOSSIBLE_SPEED = 10.0  # m/s at the rim; a larger step is an encoder that was reset


class Odometry:
    def __init__(self, chassis: Chassis) -> None:
        self.pose = Pose()
        self._chassis = chassis
        self._last: tuple[float, Floats, Floats] | None = None

    def update(self, time: float, angles: Floats, rotations: Floats) -> Pose:
        """`rotations` are how far each wheel has turned in all, so a lost reading loses no distance."""
        if self._last is not None:
            last_time, last_angles, last_rotations = self._last
            rolled = rotations - last_rotations
            possible = _IMPOSSIBLE_SPEED * (abs(time - last_time) + 0.01) / self._chassis.wheel_radius
            if np.abs(rolled).max() <= possible:
                self.pose @= self._chassis.twist(Wheels((angles + last_angles) / 2, rolled)).over(1.0)
        self._last = (time, angles, rotations)
        return self.pose
