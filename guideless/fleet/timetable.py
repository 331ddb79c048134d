"""The times of all visits as one table, which compiled code can read whole in every search."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.compiler import compiled

OWNER, START, TRAVEL, END, GRANTED = range(5)
_NOBODY = -1


class Timetable:
    """A row for each visit. `holds` lists its resources, up to the first -1."""

    def __init__(self) -> None:
        self.times = np.zeros((0, 5))
        self.holds = np.zeros((0, 2), np.int64)
        self._vacant: list[int] = []
        self._owners: dict[int, int] = {}  # robots' ids may be large

    def add(self, robot: int, start: float, travel: float, resources: Sequence[int]) -> int:
        if not self._vacant:
            rows = len(self.times)
            self._vacant = list(range(2 * rows + 64, rows, -1)) + [rows]
            self.times = np.pad(self.times, ((0, len(self._vacant)), (0, 0)), constant_values=_NOBODY)
            self.holds = np.pad(self.holds, ((0, len(self._vacant)), (0, 0)))
        if (lacking := len(resources) + 1 - self.holds.shape[1]) > 0:
            self.holds = np.pad(self.holds, ((0, 0), (0, lacking)))
        row = self._vacant.pop()
        self.times[row] = self._owners.setdefault(robot, len(self._owners)), start, travel, math.inf, 0
        self.holds[row, : len(resources) + 1] = *resources, -1
        return row

    def remove(self, row: int) -> None:
        self.times[row, OWNER] = _NOBODY
        self._vacant.append(row)

    def in_order(self, but: int | None = None) -> Integers:
        """The rows in use, by their start; without those of one robot."""
        owners = self.times[:, OWNER]
        left_out = _NOBODY if but is None else self._owners.get(but, _NOBODY)
        rows = np.flatnonzero((owners != _NOBODY) & (owners != left_out))
        return rows[np.argsort(self.times[rows, START])]

    def retime(self, now: float) -> None:
        """Bring the estimates up to date, in the same order."""
        resources = int(self.holds.max(initial=0)) + 1
        _retime(self.times, self.holds, self.in_order(), len(self._owners), resources, float(now))


@compiled
def _retime(times: Floats, holds: Integers, rows: Integers, owners: int, resources: int, now: float) -> None:
    latest, last_on = np.full(owners, -1), np.full(resources, -1)
    for row in rows:
        owner = int(times[row, OWNER])
        before, start = latest[owner], -np.inf
        if before >= 0:
            start = max(now, times[before, START] + times[before, TRAVEL])
        for resource in holds[row]:
            if resource < 0:
                break
            other, last_on[resource] = last_on[resource], row
            if min(before, other) >= 0 and times[other, OWNER] != owner and times[other, END] < np.inf:
                start = max(start, times[other, END])
        times[row, START], latest[owner] = start, row
        if before >= 0:
            times[before, END] = start + times[row, TRAVEL]
