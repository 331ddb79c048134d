"""The outline of a vehicle on the floor."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose


@dataclass(frozen=True)
class Footprint:
    """A rectangle about the body's origin, grown by `rounding`. A circle has only that."""

    length: float = 0.0
    width: float = 0.0
    rounding: float = 0.0

    @property
    def inner_radius(self) -> float:
        return min(self.length, self.width) / 2 + self.rounding

    @property
    def outer_radius(self) -> float:
        return math.hypot(self.length, self.width) / 2 + self.rounding

    def corners(self, pose: Pose) -> Floats:
        """Of the rectangle, anticlockwise."""
        return pose.apply(np.array([(1, 1), (-1, 1), (-1, -1), (1, -1)]) * (self.length / 2, self.width / 2))
