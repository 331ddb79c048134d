"""A range scan, and the readings that detectors make of it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose


@dataclass(frozen=True, eq=False)
class Scan:
    """Beams fan out in the sensor's x-y plane. A range is infinite for no return, and NaN for a fault."""

    time: float
    body_from_sensor: Floats
    first_angle: float
    angle_step: float
    ranges: Floats
    reach: float

    def beams(self, pose: Pose, frame: GridFrame) -> tuple[Floats, Floats]:
        """The sensor's place in cells, z from the floor; and each beam's direction along the grid's axes."""
        mount = (frame.origin.inverse() @ pose).matrix() @ self.body_from_sensor
        return mount[:3, 3] / frame.cell - (0.5, 0.5, 0), fan(
            self.first_angle, self.angle_step, len(self.ranges)
        ) @ mount[:3, :3].T


class Readings(NamedTuple):
    x: Integers
    y: Integers
    z: Integers
    values: Floats


@lru_cache(maxsize=8)
def fan(first_angle: float, angle_step: float, count: int) -> Floats:
    angles = first_angle + angle_step * np.arange(count)
    return np.column_stack([np.cos(angles), np.sin(angles), np.zeros(count)])
