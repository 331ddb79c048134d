"""The shortest 8-connected path without cut corners, by jump point search over tables made beforehand."""

from __future__ import annotations

import heapq
import math

import numpy as np

from guideless.geometry.arrays import Flags, Integers
from guideless.geometry.compiler import compiled, subroutine

_UNSEEN, _OPEN, _CLOSED = range(3)


@compiled
def jump_tables(open_cells: Flags) -> Integers:
    """For each cell and each of +x, -x, +y, -y: the steps to the next jump point, or minus those to the wall.

    The outermost cells must be closed.
    """
    rows, columns = open_cells.shape
    tables = np.zeros((4, rows, columns), np.int16)
    for way in range(4):
        dx, dy = (1, -1, 0, 0)[way], (0, 0, 1, -1)[way]
        for y in range(rows - 2, 0, -1) if dy > 0 else range(1, rows - 1):
            for x in range(columns - 2, 0, -1) if dx > 0 else range(1, columns - 1):
                if not open_cells[y + dy, x + dx]:
                    continue
                # A cell is a jump point when a way opens to its side that was shut beside the cell before.
                opens_left = open_cells[y + dy + dx, x + dx + dy] and not open_cells[y + dx, x + dy]
                opens_right = open_cells[y + dy - dx, x + dx - dy] and not open_cells[y - dx, x - dy]
                further = tables[way, y + dy, x + dx]
                tables[way, y, x] = 1 if opens_left or opens_right else further + (1 if further > 0 else -1)
    return tables


@subroutine
def _straight(tables: Integers, x: int, y: int, dx: int, dy: int, goal_x: int, goal_y: int) -> int:
    """The steps to the goal or the next jump point this way, or 0."""
    steps = tables[0 if dx > 0 else 1 if dx < 0 else 2 if dy > 0 else 3, y, x]
    to_goal = (goal_x - x) * dx + (goal_y - y) * dy
    if 0 < to_goal <= abs(steps) and (goal_y == y if dx else goal_x == x):
        return to_goal
    return max(steps, 0)


@subroutine
def _diagonal(
    open_cells: Flags, tables: Integers, x: int, y: int, dx: int, dy: int, goal_x: int, goal_y: int
) -> int:
    steps = 0
    while open_cells[y + dy, x + dx] and open_cells[y + dy, x] and open_cells[y, x + dx]:
        x, y, steps = x + dx, y + dy, steps + 1
        if (
            (x == goal_x and y == goal_y)
            or _straight(tables, x, y, dx, 0, goal_x, goal_y)
            or _straight(tables, x, y, 0, dy, goal_x, goal_y)
        ):
            return steps
    return 0


@compiled
def shortest_cells(
    open_cells: Flags, tables: Integers, start_x: int, start_y: int, goal_x: int, goal_y: int
) -> Integers:
    """The x and y of every cell on the way, or no rows."""
    width = open_cells.shape[1]
    start, goal = start_y * width + start_x, goal_y * width + goal_x
    # Only the entries of cells that have been reached are ever touched.
    costs, parents = np.empty(open_cells.size), np.empty(open_cells.size, np.int64)
    states = np.zeros(open_cells.size, np.uint8)
    costs[start], parents[start], states[start], queue = 0.0, start, _OPEN, [(0.0, start)]
    while queue:
        node = heapq.heappop(queue)[1]
        if node == goal:
            break
        if states[node] == _CLOSED:
            continue
        cost, states[node] = costs[node], _CLOSED
        y, x = divmod(node, width)
        came_x, came_y = np.sign(x - parents[node] % width), np.sign(y - parents[node] // width)
        for dx in (-1, 0, 1):
            for dy in (-1, 0, 1):
                if (dx == 0 and dy == 0) or dx * came_x < 0 or dy * came_y < 0:
                    continue
                if dx and dy:
                    steps = _diagonal(open_cells, tables, x, y, dx, dy, goal_x, goal_y)
                else:
                    steps = _straight(tables, x, y, dx, dy, goal_x, goal_y)
                reached, total = node + steps * (dy * width + dx), cost + steps * math.hypot(dx, dy)
                if steps and (states[reached] == _UNSEEN or total < costs[reached] - 1e-9):
                    costs[reached], parents[reached], states[reached] = total, node, _OPEN
                    across, along = abs(x + steps * dx - goal_x), abs(y + steps * dy - goal_y)
                    to_go = max(across, along) + (math.sqrt(2) - 1) * min(across, along)
                    # Of equal estimates the one nearer the start goes first, which gives paths that pull tauter.
                    heapq.heappush(queue, (total * (1 + 1e-9) + to_go, reached))
    if states[goal] == _UNSEEN:
        return np.empty((0, 2), np.int64)
    cells, count, node, corner = np.empty((int(costs[goal]) + 2, 2), np.int64), 0, goal, goal
    while True:
        cells[count, 1], cells[count, 0] = divmod(node, width)
        count += 1
        if node == start:
            return cells[:count][::-1].copy()
        corner = parents[node] if node == corner else corner
        node += np.sign(corner // width - node // width) * width + np.sign(corner % width - node % width)
