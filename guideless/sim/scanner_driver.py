"""A scanner's component, with the habits of those that are sold."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from guideless.files.scenario import Habit
from guideless.mapping.scan import Scan

_LATENCY = 0.04  # seconds; of a scan that has no stamp to say so
_STUCK_AT = 0.003  # metres


class ScannerDriver:
    def __init__(self, habits: Collection[Habit], random: np.random.Generator) -> None:
        self._habits, self._random = habits, random
        self._in_transit: deque[Scan] = deque()
        self._last: Scan | None = None

    def take(self, scan: Scan, is_frozen: bool) -> None:
        """A frozen scanner's component goes on sending its last ranges, with new stamps."""
        ranges = scan.ranges.copy()
        if "zero-for-no-return" in self._habits:
            ranges[np.isinf(ranges)] = 0.0
        if "error-codes" in self._habits:
            ranges = np.where(np.isinf(ranges), self._random.integers(1, 20, len(ranges)) / 1000, ranges)
        if "stuck-beam" in self._habits:
            ranges[len(ranges) // 2] = _STUCK_AT
        self._in_transit.append(
            replace(scan, ranges=self._last.ranges if is_frozen and self._last else ranges)
        )

    def give(self, time: float) -> Scan | None:
        latency = _LATENCY if "unstamped" in self._habits else 0.0
        if self._in_transit and self._in_transit[0].time + latency <= time + 1e-6:
            self._last = self._in_transit.popleft()
            return self._last
        return replace(self._last, time=time) if self._last and "repeating" in self._habits else None
