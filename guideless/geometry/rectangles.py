"""Rectangles as rows of five: the centre's x and y, the angle, and half of the length and of the width."""

from __future__ import annotations

import math

import numpy as np

from guideless.geometry.arrays import Flags, Floats
from guideless.geometry.compiler import compiled

_ROUNDING = 1e-3  # cells; rectangles travel as single floats


def rectangles_of(corners: Floats) -> Floats:
    """From corners (n, 4, 2), in order round each."""
    along, across = corners[:, 1] - corners[:, 0], corners[:, 3] - corners[:, 0]
    halves = [np.linalg.norm(side, axis=1) / 2 for side in (along, across)]
    return np.column_stack([corners.mean(axis=1), np.arctan2(along[:, 1], along[:, 0]), *halves])


def squares(centres: Floats, half: float) -> Floats:
    return np.column_stack([centres, np.tile((0.0, half, half), (len(centres), 1))])


@compiled
def separations(poses: Floats, half_length: float, half_width: float, rectangles: Floats) -> Floats:
    """For a rectangular body at each pose (n, 3), the least gap to any rectangle; negative where they overlap.

    With d between two centres and r(a) a rectangle's reach along the axis a, the gap is the greatest
    |d . a| - r_1(a) - r_2(a) over their four axes. That is never more than their distance, and has its sign.
    (The separating axis test: Gottschalk, Lin and Manocha 1996, OBBTree)
    """
    gaps = np.full(len(poses), np.inf)
    own = np.empty((len(poses), 2))
    for i in range(len(poses)):
        own[i, 0], own[i, 1] = math.cos(poses[i, 2]), math.sin(poses[i, 2])
    for k in range(len(rectangles)):
        cos, sin = math.cos(rectangles[k, 2]), math.sin(rectangles[k, 2])
        length, width = rectangles[k, 3], rectangles[k, 4]
        for i in range(len(poses)):
            dx, dy = rectangles[k, 0] - poses[i, 0], rectangles[k, 1] - poses[i, 1]
            own_cos, own_sin = own[i, 0], own[i, 1]
            c, s = abs(cos * own_cos + sin * own_sin), abs(sin * own_cos - cos * own_sin)
            gap = max(
                abs(dx * own_cos + dy * own_sin) - half_length - c * length - s * width,
                abs(dy * own_cos - dx * own_sin) - half_width - s * length - c * width,
                abs(dx * cos + dy * sin) - length - c * half_length - s * half_width,
                abs(dy * cos - dx * sin) - width - s * half_length - c * half_width,
            )
            gaps[i] = min(gaps[i], gap)
    return gaps


@compiled
def covered_cells(rectangles: Floats, rows: int, columns: int) -> Flags:
    """The cells whose centres lie in a rectangle, given in cells. One thinner than a cell is made that thick."""
    covered = np.zeros((rows, columns), np.bool_)
    for k in range(len(rectangles)):
        x, y = rectangles[k, 0], rectangles[k, 1]
        cos, sin = math.cos(rectangles[k, 2]), math.sin(rectangles[k, 2])
        length, width = max(rectangles[k, 3], 0.5) + _ROUNDING, max(rectangles[k, 4], 0.5) + _ROUNDING
        wide, high = abs(cos) * length + abs(sin) * width, abs(sin) * length + abs(cos) * width
        for row in range(int(max(y - high, 0)), int(min(y + high + 1, rows))):
            for column in range(int(max(x - wide, 0)), int(min(x + wide + 1, columns))):
                dx, dy = column - x, row - y
                covered[row, column] |= (
                    abs(dx * cos + dy * sin) <= length and abs(dy * cos - dx * sin) <= width
                )
    return covered
