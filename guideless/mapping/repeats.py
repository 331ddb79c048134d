"""Tells a new scan from a repeated one. Drivers send their last scan until the next, and for ever if none comes."""

from __future__ import annotations

import math

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose
from guideless.mapping.scan import Scan

_STILL = 0.02  # metres and radians: more than a pose jitters
_AT_REST = 0.003  # the same, from one scan to the next
_SHORTEST_PERIOD = 0.09  # seconds between repeats that count
_NOISY_AFTER = 3  # scans in a row
_FROZEN_AFTER = 0.5  # seconds


class Repeats:
    """A real scanner never gives the same ranges twice. A simulated one does, for as long as nothing moves.

    So a repeat counts only if the scanner has shown no noise yet, and the body has not moved since.
    """

    def __init__(self) -> None:
        self._ranges: Floats = np.zeros(0)
        self._pose = Pose()
        self._counted = -math.inf
        self._noisy_scans = 0
        self._has_moved = False

    def counts(self, scan: Scan, pose: Pose) -> bool:
        moved = max(pose.distance_to(self._pose), abs(pose.turn_to(self._pose)))
        if np.array_equal(scan.ranges, self._ranges, equal_nan=True):
            self._has_moved |= moved > _STILL
            if (
                self._has_moved
                or self._noisy_scans >= _NOISY_AFTER
                or scan.time - self._counted < _SHORTEST_PERIOD
            ):
                return False
        else:
            if self._noisy_scans < _NOISY_AFTER:
                is_noise = moved < _AT_REST and _differ_by_noise(scan.ranges, self._ranges)
                self._noisy_scans = self._noisy_scans + 1 if is_noise else 0
            self._ranges, self._pose, self._has_moved = scan.ranges, pose, False
        self._counted = scan.time
        return True

    def is_frozen(self, time: float) -> bool:
        return time - self._counted > _FROZEN_AFTER


def _differ_by_noise(a: Floats, b: Floats) -> bool:
    """Noise changes many beams, and neighbours often in opposite senses. Motion changes neighbours alike."""
    if len(a) != len(b):
        return len(b) > 0
    both = np.isfinite(a) & np.isfinite(b)
    signs = np.sign(a[both] - b[both])
    signs = signs[signs != 0]
    return bool(len(signs) > both.sum() / 4 and np.count_nonzero(np.diff(signs)) > len(signs) / 3)
