"""Any-angle paths for a disc over a grid.

The shortest path from cell to cell is pulled taut, so the result is never longer than that one. Every
shortcut is checked exactly, against the obstacle cells as squares.
"""

from __future__ import annotations

import math

import cv2
import numpy as np

from guideless.errors import InputError
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.compiler import compiled, subroutine
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose
from guideless.mapping.volume import LONGEST_SIDE
from guideless.planning.routing.jump_search import jump_tables, shortest_cells
from guideless.site import errors

_THINNEST = 1e-3  # cells; even a point does not pass between two cells that touch


class FreeSpace:
    """Its arrays have a border of obstacle cells, so cell (x, y) of the map is at [y + 1, x + 1]."""

    def __init__(self, frame: GridFrame, obstacles: Flags, radius: float) -> None:
        if max(frame.shape) > LONGEST_SIDE:  # The jump tables count steps in shorts.
            raise InputError(f"the map is over {LONGEST_SIDE:,} cells along a side; use a coarser resolution")
        self._frame, self._radius = frame, max(radius / frame.cell, _THINNEST)
        self._obstacles = np.pad(obstacles, 1, constant_values=True)
        self._open = _open_cells(self._obstacles, self._radius)
        self._tables = jump_tables(self._open)
        self._regions = cv2.connectedComponents(self._open.view(np.uint8), connectivity=4)[1]

    @property
    def passable(self) -> Flags:
        """The map's cells on whose centres the disc fits."""
        return self._open[1:-1, 1:-1]

    def path(self, start: Pose, goal: Pose, goal_may_be_tight: bool = False) -> Floats:
        """Corner points (n, 2). A start that is too near an obstacle is led away from it first."""
        if not self._frame.contains(goal):
            raise errors.GoalOffMap(f"the goal {goal} is off the map; choose a point on it")
        if not self._frame.contains(start):
            raise errors.StartOffMap(f"the start {start} is off the map; choose a point on it")
        first, last = self._frame.to_cells(np.array([(start.x, start.y), (goal.x, goal.y)])) + 1
        if not self._is_clear(last, last, _THINNEST if goal_may_be_tight else self._radius):
            raise errors.GoalInObstacle(f"the goal {goal} is in or too near an obstacle; move it clear")
        if not self._is_clear(first, first, _THINNEST):
            raise errors.StartInObstacle(f"the start {start} is in an obstacle; move it clear")
        entry, exit_ = self._way_out(first), self._way_out(last)
        if (
            entry is None
            or exit_ is None
            or self._regions[entry[1], entry[0]] != self._regions[exit_[1], exit_[0]]
        ):
            raise errors.NoRoute(
                f"the goal {goal} is walled in: nothing wide enough leads to it from {start}"
            )
        points = np.vstack(
            [first, shortest_cells(self._open, self._tables, *entry.tolist(), *exit_.tolist()), last]
        )
        corners = _pulled_taut(self._obstacles, self._open, points, self._radius)
        return self._frame.to_site(corners - 1)

    def _is_clear(self, a: Floats, b: Floats, radius: float) -> bool:
        return _is_clear(self._obstacles, self._open, a[0], a[1], b[0], b[1], radius)

    def _way_out(self, point: Floats) -> Integers | None:
        """The nearest open cell that can be reached in a straight line, without coming nearer to anything."""
        rooms = (self._radius * share for share in (1, 0.97, 0.94, 0.9, 0.8, 0.7, 0.5, 0.3, 0.1))
        room = next((each for each in rooms if self._is_clear(point, point, each)), _THINNEST)
        for reach in (2, math.ceil(3 * self._radius) + 3):
            left, bottom = np.maximum(np.rint(point).astype(int) - reach, 0)
            window = self._open[bottom : bottom + 2 * reach + 1, left : left + 2 * reach + 1]
            cells = np.argwhere(window)[:, ::-1] + (left, bottom)
            for cell in cells[np.argsort(((cells - point) ** 2).sum(axis=1), kind="stable")]:
                if self._is_clear(point, cell.astype(float), room):
                    return cell
        return None


@compiled
def _open_cells(obstacles: Flags, radius: float) -> Flags:
    """The cells whose centres are at least `radius` from every obstacle cell's square."""
    rows, columns = obstacles.shape
    most = int(radius + 0.5) + 1
    widths = np.full(most + 1, -1)  # how far to the side an obstacle reaches from so many rows away
    for distance in range(most):
        room = radius**2 - max(distance - 0.5, 0.0) ** 2
        if room > 1e-9:
            widths[distance] = math.ceil(math.sqrt(room) + 0.5 - 1e-9) - 1
    vertical = np.zeros((rows, columns), np.int32)
    for y in range(1, rows):
        for x in range(columns):
            vertical[y, x] = 0 if obstacles[y, x] else min(vertical[y - 1, x] + 1, most)
    for y in range(rows - 2, -1, -1):
        for x in range(columns):
            vertical[y, x] = min(vertical[y, x], vertical[y + 1, x] + 1)
    is_open = np.ones((rows, columns), np.bool_)
    for y in range(rows):
        for direction in (1, -1):
            shut_for = -1
            for x in range(columns) if direction > 0 else range(columns - 1, -1, -1):
                shut_for = max(shut_for - 1, widths[vertical[y, x]])
                is_open[y, x] &= shut_for < 0
    return is_open


@compiled
def _is_clear(
    obstacles: Flags, is_open: Flags, ax: float, ay: float, bx: float, by: float, radius: float
) -> bool:
    pieces = int(max(abs(bx - ax), abs(by - ay))) + 1
    for piece in range(pieces):
        x0, y0 = ax + (bx - ax) * piece / pieces, ay + (by - ay) * piece / pieces
        x1, y1 = x0 + (bx - ax) / pieces, y0 + (by - ay) / pieces
        left, right = math.floor(min(x0, x1) + 1e-9), math.ceil(max(x0, x1) - 1e-9)
        bottom, top = math.floor(min(y0, y1) + 1e-9), math.ceil(max(y0, y1) - 1e-9)
        # All that lies between open centres is clear, so only pieces beside a shut one need the exact test.
        surrounded = True
        for y in range(bottom, top + 1):
            for x in range(left, right + 1):
                surrounded &= is_open[y, x]
        if surrounded:
            continue
        reach = int(radius + 0.5) + 1
        for y in range(max(bottom - reach, 0), min(top + reach + 1, obstacles.shape[0])):
            for x in range(max(left - reach, 0), min(right + reach + 1, obstacles.shape[1])):
                if obstacles[y, x] and _comes_within(x0 - x, y0 - y, x1 - x, y1 - y, radius - 1e-9):
                    return False
    return True


@subroutine
def _comes_within(x0: float, y0: float, x1: float, y1: float, radius: float) -> bool:
    """Whether a short segment comes that near to the unit square about the origin."""
    from_ends = min(
        max(abs(x0) - 0.5, 0) ** 2 + max(abs(y0) - 0.5, 0) ** 2,
        max(abs(x1) - 0.5, 0) ** 2 + max(abs(y1) - 0.5, 0) ** 2,
    )
    if from_ends < radius**2 or from_ends > (radius + 1) ** 2:
        return from_ends < radius**2
    dx, dy = x1 - x0, y1 - y0
    overlaps = max(min(x0, x1), min(y0, y1), -max(x0, x1), -max(y0, y1)) <= 0.5
    if overlaps and abs(x0 * dy - y0 * dx) <= (abs(dx) + abs(dy)) / 2:
        return True
    for corner_x in (-0.5, 0.5):
        for corner_y in (-0.5, 0.5):
            t = min(
                max(((corner_x - x0) * dx + (corner_y - y0) * dy) / (dx * dx + dy * dy + 1e-18), 0.0), 1.0
            )
            if (x0 + t * dx - corner_x) ** 2 + (y0 + t * dy - corner_y) ** 2 < radius**2:
                return True
    return False


@compiled
def _pulled_taut(obstacles: Flags, is_open: Flags, points: Floats, radius: float) -> Floats:
    kept, count, here = np.empty_like(points), 1, 0
    kept[0, 0], kept[0, 1] = points[0, 0], points[0, 1]
    while here < len(points) - 1:
        # The stride shrinks, so that the furthest point in sight is found with few tests.
        furthest, stride = here + 1, len(points)
        while stride:
            ahead = min(furthest + stride, len(points) - 1)
            if ahead > furthest and _is_clear(
                obstacles,
                is_open,
                points[here, 0],
                points[here, 1],
                points[ahead, 0],
                points[ahead, 1],
                radius,
            ):
                furthest = ahead
            else:
                stride //= 2
        here = furthest
        if (
            math.hypot(points[here, 0] - kept[count - 1, 0], points[here, 1] - kept[count - 1, 1]) > 1e-9
            or count == 1
        ):
            kept[count, 0], kept[count, 1] = points[here, 0], points[here, 1]
            count += 1
    return kept[:count]
