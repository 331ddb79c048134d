"""A consumer's copy of the 2D map, and how near a body comes to what is on it."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Sequence

import numpy as np

from guideless.errors import InputError
from guideless.geometry.arrays import Flags, Floats, Integers, compiled
from guideless.geometry.footprint import Footprint
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose

FREE, GIVEN, FOUND = 0, 1, 2
TOUCHING = 0.03  # metres from a given cell's centre
FAR = 0.5  # metres; larger gaps are not told apart


class ObstacleMap:
    """A found cell may hold something anywhere in it. A given cell is one whose centre is inside something."""

    def __init__(self, frame: GridFrame, given: Flags, blocked: Flags) -> None:
        self.frame, self.given = frame, given
        self.cells = (blocked * np.where(given, GIVEN, FOUND)).astype(np.uint8)
        self.version = 0
        self.vacated: deque[tuple[float, Integers]] = deque(maxlen=64)  # when, and the x and y of which cells

    def update(self, x: Integers, y: Integers, states: Integers, time: float = 0.0) -> None:
        if not len(x) == len(y) == len(states):
            raise InputError("X, Y and state have unequal lengths")
        if len(x) and (
            min(x.min(), y.min()) < 0 or x.max() >= self.frame.columns or y.max() >= self.frame.rows
        ):
            raise InputError("an update is off the map")
        if (vacated := (self.cells[y, x] == FOUND) & (states == 0)).any():
            self.vacated.append((time, np.column_stack([x[vacated], y[vacated]])))
        self.cells[y, x] = (states != 0) * np.where(self.given[y, x], GIVEN, FOUND)
        self.version += 1

    def without_found(self) -> ObstacleMap:
        return ObstacleMap(self.frame, self.given, self.cells == GIVEN)

    def gaps(
        self, poses: Floats, footprint: Footprint, given_radius: float | None = None, far: float = FAR
    ) -> Floats:
        """For poses (n, 3), the gap between the body and the nearest cell, negative where they overlap.

        A rack's face may be a whole cell beyond the last centre inside it, and that is assumed unless a
        `given_radius` says otherwise. One of `TOUCHING` suits routes that were planned on the exact model.
        """
        frame = self.frame
        in_cells = np.column_stack([frame.to_cells(poses[:, :2]), poses[:, 2] - frame.origin.yaw])
        body = self.body(footprint, far, given_radius)
        return _gaps(self.cells, in_cells, body) * frame.cell

    def gap(self, pose: Pose, footprint: Footprint) -> float:
        return float(self.gaps(rows_of([pose]), footprint)[0])

    def is_clear_within(self, pose: Pose, radius: float) -> bool:
        """A quick look. True only if no blocked cell and no edge of the map comes that near."""
        local, cell = self.frame.origin.inverse() @ pose, self.frame.cell
        x, y, half = math.floor(local.x / cell), math.floor(local.y / cell), math.ceil(radius / cell) + 2
        if not (half <= x < self.frame.columns - half and half <= y < self.frame.rows - half):
            return False
        return not self.cells[y - half : y + half + 1, x - half : x + half + 1].any()

    def body(self, footprint: Footprint, far: float, given_radius: float | None = None) -> tuple[float, ...]:
        """As `gap_at` takes it."""
        radius = self.frame.cell if given_radius is None else given_radius
        lengths = (footprint.length / 2, footprint.width / 2, footprint.rounding, radius, far)
        return tuple(length / self.frame.cell for length in lengths)


def rows_of(poses: Sequence[Pose]) -> Floats:
    return np.array([(pose.x, pose.y, pose.yaw) for pose in poses], dtype=np.float64).reshape(-1, 3)


@compiled
def gap_at(cells: Integers, x: float, y: float, yaw: float, body: tuple[float, ...]) -> float:
    """In cell units. The edge of the map counts as given."""
    half_length, half_width, rounding, given_radius, gap = body
    cos, sin = math.cos(yaw), math.sin(yaw)
    wide = abs(cos) * half_length + abs(sin) * half_width + rounding
    high = abs(sin) * half_length + abs(cos) * half_width + rounding
    to_edge = min(x - wide, y - high, cells.shape[1] - 1 - x - wide, cells.shape[0] - 1 - y - high) + 0.5
    gap = min(gap, to_edge + 0.5 - given_radius)
    if to_edge < -wide - high:
        return gap
    reach = max(gap, 0.0) + 1
    for row in range(max(int(y - high - reach), 0), min(int(y + high + reach) + 2, cells.shape[0])):
        for column in range(max(int(x - wide - reach), 0), min(int(x + wide + reach) + 2, cells.shape[1])):
            kind = cells[np.uint64(row), np.uint64(column)]
            if kind != FREE:
                ahead = abs(cos * (column - x) + sin * (row - y)) - half_length
                aside = abs(cos * (row - y) - sin * (column - x)) - half_width
                distance = (
                    math.sqrt(max(ahead, 0) ** 2 + max(aside, 0) ** 2) + min(max(ahead, aside), 0) - rounding
                )
                gap = min(gap, distance - (given_radius if kind == GIVEN else 0.71))
    return gap


@compiled
def _gaps(cells: Integers, poses: Floats, body: tuple[float, ...]) -> Floats:
    gaps = np.empty(len(poses))
    for i in range(len(poses)):
        gaps[i] = gap_at(cells, poses[i, 0], poses[i, 1], poses[i, 2], body)
    return gaps
