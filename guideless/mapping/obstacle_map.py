"""A consumer's copy of the 2D map, and how near a body comes to what is on it."""

from __future__ import annotations

import copy
import math
from collections import deque
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from guideless.errors import InputError
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.compiler import compiled, subroutine
from guideless.geometry.footprint import Footprint
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose
from guideless.geometry.rectangles import covered_cells, separations, squares

FREE, GIVEN, FOUND, MASKED = 0, 1, 2, 3
TOUCHING = 0.03  # metres from a given cell's centre
FAR = 0.5  # metres; larger gaps are not told apart
_NEAR = 0.05  # metres; the same, for the sure gaps


class ObstacleMap:
    """A found cell may hold something anywhere in it. A given cell is one whose centre is inside something.

    Once the outlines are known, a given cell that none of them covers is masked: it comes from a ROS or driving map.
    """

    def __init__(self, frame: GridFrame, given: Flags, blocked: Flags) -> None:
        self.frame, self.given = frame, given
        self._kinds = np.where(given, GIVEN, FOUND).astype(np.uint8)  # what each cell is while it is blocked
        self.cells = blocked * self._kinds
        self.low = np.zeros(frame.shape, bool)  # of a found cell: only the floor scanner can see it
        self.outlines = np.zeros((0, 5))  # in cells
        self.version = 0
        self.vacated: deque[tuple[float, Integers]] = deque(maxlen=64)  # when, and the x and y of which cells
        self.entered: deque[tuple[float, Integers]] = deque(maxlen=64)

    def set_outlines(self, outlines: Floats) -> None:
        self._kinds[self.given & ~covered_cells(outlines, *self.frame.shape)] = MASKED
        self.cells[:], self.outlines = (self.cells != FREE) * self._kinds, outlines

    def update(self, x: Integers, y: Integers, states: Integers, time: float = 0.0) -> None:
        self._check(x, y, states)
        before, after = self.cells[y, x], (states != 0) * self._kinds[y, x]
        for log, was, now in ((self.vacated, FOUND, FREE), (self.entered, FREE, FOUND)):
            if (changed := (before == was) & (after == now)).any():
                log.append((time, np.column_stack([x[changed], y[changed]])))
        self.cells[y, x] = after
        self.version += 1

    def update_low(self, x: Integers, y: Integers, low: Integers) -> None:
        self._check(x, y, low)
        self.low[y, x] = low != 0

    def _check(self, x: Integers, y: Integers, states: Integers) -> None:
        if not len(x) == len(y) == len(states):
            raise InputError("X, Y and state have unequal lengths")
        if len(x) and (
            min(x.min(), y.min()) < 0 or x.max() >= self.frame.columns or y.max() >= self.frame.rows
        ):
            raise InputError("an update is off the map")

    def without_found(self) -> ObstacleMap:
        bare = copy.copy(self)
        bare.cells = self.cells * (self.cells != FOUND)
        return bare

    def cells_near(self, x: float, y: float, reach: float, kind: int) -> Integers:
        """The x and y of those of one kind in a square. All is in cells."""
        left, bottom = max(round(x - reach), 0), max(round(y - reach), 0)
        window = self.cells[bottom : max(round(y + reach) + 1, 0), left : max(round(x + reach) + 1, 0)]
        return np.argwhere(window == kind)[:, ::-1] + (left, bottom)

    def sure_gaps(self, poses: Floats, footprint: Footprint) -> Floats:
        """For poses (n, 3) that are close together, gaps that are never more than the true ones.

        They are measured to the outlines and to found cells' squares. Where only a given cell is known, the
        thing may reach to the next cell's centre.
        """
        frame = self.frame
        poses = self.in_cells(poses)
        half_length, half_width, rounding, _, far = self.body(footprint, _NEAR)
        x, y = poses[0, :2]
        reach = np.abs(poses[:, :2] - (x, y)).max() + footprint.outer_radius / frame.cell + far + 2
        outlines = self.outlines
        is_near = np.abs(outlines[:, :2] - (x, y)).max(axis=1) < reach + outlines[:, 3] + outlines[:, 4]
        solids = np.vstack(
            [
                outlines[is_near],
                squares(self.cells_near(x, y, reach, FOUND), 0.5),
                squares(self.cells_near(x, y, reach, MASKED if len(outlines) else GIVEN), 1.0),
                self._surroundings,
            ]
        )
        return np.minimum(separations(poses, half_length, half_width, solids) - rounding, far) * frame.cell

    @cached_property
    def _surroundings(self) -> Floats:
        """Four squares that close the map in."""
        size = float(max(self.frame.shape))
        right, top = self.frame.columns - 0.5 + size, self.frame.rows - 0.5 + size
        return squares(np.array([(-0.5 - size, 0), (right, 0), (0, -0.5 - size), (0, top)]), size)

    def in_cells(self, poses: Floats) -> Floats:
        """Poses (n, 3) in the grid's frame and units."""
        return np.column_stack([self.frame.to_cells(poses[:, :2]), poses[:, 2] - self.frame.origin.yaw])

    def gaps(
        self, poses: Floats, footprint: Footprint, given_radius: float | None = None, far: float = FAR
    ) -> Floats:
        """For poses (n, 3), the gap between the body and the nearest cell, negative where they overlap.

        A rack's face may be a whole cell beyond the last centre inside it, and that is assumed unless a
        `given_radius` says otherwise. One of `TOUCHING` suits routes that were planned on the exact model.
        """
        body = self.body(footprint, far, given_radius)
        return _gaps(self.cells, self.in_cells(poses), body) * self.frame.cell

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


@subroutine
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
    reach, masked = max(gap, 0.0) + 1, 1.0 if given_radius > -1 else given_radius
    for row in range(max(int(y - high - reach), 0), min(int(y + high + reach) + 2, cells.shape[0])):
        for column in range(max(int(x - wide - reach), 0), min(int(x + wide + reach) + 2, cells.shape[1])):
            kind = cells[np.uint64(row), np.uint64(column)]
            if kind != FREE:
                ahead = abs(cos * (column - x) + sin * (row - y)) - half_length
                aside = abs(cos * (row - y) - sin * (column - x)) - half_width
                distance = (
                    math.sqrt(max(ahead, 0) ** 2 + max(aside, 0) ** 2) + min(max(ahead, aside), 0) - rounding
                )
                gap = min(
                    gap, distance - (0.71 if kind == FOUND else given_radius if kind == GIVEN else masked)
                )
    return gap


@compiled
def _gaps(cells: Integers, poses: Floats, body: tuple[float, ...]) -> Floats:
    gaps = np.empty(len(poses))
    for i in range(len(poses)):
        gaps[i] = gap_at(cells, poses[i, 0], poses[i, 1], poses[i, 2], body)
    return gaps
