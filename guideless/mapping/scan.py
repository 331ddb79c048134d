"""A range scan, and the readings that detectors make of it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose

ERROR_CODES = 0.02  # metres. Drivers send 0, or the device's error code in millimetres, for no return.
_NARROWEST_GAP = math.radians(2)  # 6 cm of floor at the usual line, into which no wheel drops


@dataclass(frozen=True, eq=False)
class Scan:
    """Beams fan out in the sensor's x-y plane. A range is infinite for no return, and NaN for a fault."""

    time: float
    body_from_sensor: Floats
    first_angle: float
    angle_step: float
    ranges: Floats
    reach: float

    @property
    def directions(self) -> Floats:
        """Of each beam, in the body's frame."""
        return fan(self.first_angle, self.angle_step, len(self.ranges)) @ self.body_from_sensor[:3, :3].T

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


def in_gaps(flags: Flags, angle_step: float) -> Flags:
    """The flagged beams that lie side by side with enough others. Lone ones are dirt or dead, and show nothing."""
    fewest = max(3, math.ceil(_NARROWEST_GAP / abs(angle_step) - 1e-6))
    return ndimage.binary_opening(flags, np.ones(min(fewest, len(flags)))) if flags.any() else flags
