"""A search over position and heading with the body's true rectangle, for places where a disc will not fit."""

from __future__ import annotations

import heapq
import math

import cv2
import numpy as np
import shapely

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.compiler import compiled
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.mapping.obstacle_map import FREE, ObstacleMap, gap_at

COMFORT = 0.3  # metres of gap that are worth a longer way
HEADINGS = 24
_ROOM = 2.5  # metres about the start and the goal in which a way is sought
_MOST_STATES = 120_000


def lattice_path(
    obstacles: ObstacleMap,
    footprint: Footprint,
    start: Pose,
    goal: Pose,
    margin: float,
    lane: shapely.Geometry | None = None,
) -> list[Pose] | None:
    """Poses a cell or a notch of heading apart. Near an end that is inside the margin, less will do."""
    frame = obstacles.frame
    ends = frame.to_cells(np.array([(start.x, start.y), (goal.x, goal.y)]))
    if not (frame.contains(start) and frame.contains(goal)):
        return None
    low = np.maximum(ends.min(axis=0) - _ROOM / frame.cell, 0).astype(int)
    high = (ends.max(axis=0) + _ROOM / frame.cell).astype(int) + 1
    cells = np.ascontiguousarray(obstacles.cells[low[1] : high[1], low[0] : high[0]])
    distances = cv2.distanceTransform((cells == FREE).view(np.uint8), cv2.DIST_L2, cv2.DIST_MASK_PRECISE)
    (x0, y0), (x1, y1) = (np.rint(ends).astype(int) - low).tolist()
    room = distances
    if lane is not None:
        centres = frame.to_site(np.moveaxis(np.indices(cells.shape)[::-1], 0, 2) + low)
        room = np.where(
            shapely.contains_xy(lane, centres[..., 0], centres[..., 1]), distances, np.float32(-2)
        )
        room[y0, x0] = distances[y0, x0]
    to_go = _steps_to(room, footprint.inner_radius / frame.cell - 1, x1, y1)
    if not math.isfinite(to_go[y0, x0]):
        return None
    notch = math.tau / HEADINGS
    tightest = [
        min(margin, obstacles.gap(end, footprint) - 0.6 * frame.cell) / frame.cell for end in (start, goal)
    ]
    states = _search(
        cells,
        distances,
        to_go,
        obstacles.body(footprint, COMFORT),
        (x0, y0, round(goal.turn_to(start) / notch) % HEADINGS, x1, y1),
        (goal.yaw - frame.origin.yaw, margin / frame.cell, tightest[0], tightest[1]),
    )
    if not len(states):
        return None
    points = frame.to_site(states[:, :2] + low).tolist()
    return [
        start,
        *(Pose(x, y, goal.yaw + k * notch) for (x, y), k in zip(points, states[:, 2].tolist(), strict=True)),
        goal,
    ]


@compiled
def _steps_to(distances: Floats, radius: float, goal_x: int, goal_y: int) -> Floats:
    """How far a disc has to go from each cell: the search's guide, and a quick no."""
    steps = np.full(distances.shape, np.inf)
    steps[goal_y, goal_x] = 0.0
    queue = [(0.0, goal_y * distances.shape[1] + goal_x)]
    while queue:
        cost, node = heapq.heappop(queue)
        y, x = divmod(node, distances.shape[1])
        if cost > steps[y, x]:
            continue
        for row in range(max(y - 1, 0), min(y + 2, distances.shape[0])):
            for column in range(max(x - 1, 0), min(x + 2, distances.shape[1])):
                total = cost + (1.0 if row == y or column == x else math.sqrt(2))
                if distances[row, column] >= radius and total < steps[row, column] - 1e-9:
                    steps[row, column] = total
                    heapq.heappush(queue, (total, row * distances.shape[1] + column))
    return steps


@compiled
def _search(
    cells: Integers,
    distances: Floats,
    to_go: Floats,
    body: tuple[float, ...],
    ends: tuple[int, int, int, int, int],
    settings: tuple[float, float, float, float],
) -> Integers:
    """Weighted A*. Heading 0 is the goal's. Tight gaps, turning and running askew cost extra."""
    x0, y0, heading0, x1, y1 = ends
    goal_yaw, margin, tightest_at_start, tightest_at_goal = settings
    rows, columns = cells.shape
    radius, comfort, notch = math.hypot(body[0], body[1]) + body[2], body[4], math.tau / HEADINGS
    costs = np.full(cells.size * HEADINGS, np.inf, np.float32)
    gaps = np.full(cells.size * HEADINGS, np.nan, np.float32)
    parents = np.empty(cells.size * HEADINGS, np.int32)
    done = np.zeros(cells.size * HEADINGS, np.bool_)
    start, goal = (y0 * columns + x0) * HEADINGS + heading0, (y1 * columns + x1) * HEADINGS
    costs[start], queue, expanded = 0.0, [(0.0, start)], 0
    while queue and not done[goal] and expanded < _MOST_STATES:
        state = heapq.heappop(queue)[1]
        if done[state]:
            continue
        done[state], expanded = True, expanded + 1
        y, x = divmod(state // HEADINGS, columns)
        cos, sin = (
            math.cos(goal_yaw + state % HEADINGS * notch),
            math.sin(goal_yaw + state % HEADINGS * notch),
        )
        for move in range(10):
            dx, dy = (1, 1, 0, -1, -1, -1, 0, 1, 0, 0)[move], (0, 1, 1, 1, 0, -1, -1, -1, 0, 0)[move]
            column, row, heading = x + dx, y + dy, (state + (0, 0, 0, 0, 0, 0, 0, 0, 1, -1)[move]) % HEADINGS
            if not (0 <= column < columns and 0 <= row < rows and to_go[row, column] < np.inf):
                continue
            following = (row * columns + column) * HEADINGS + heading
            if math.isnan(gaps[following]):
                is_far = distances[row, column] > radius + comfort + 1 and radius < min(
                    column, row, columns - 1 - column, rows - 1 - row
                )
                gaps[following] = (
                    comfort if is_far else gap_at(cells, column, row, goal_yaw + heading * notch, body)
                )
            # From an end inside the margin, the gap has to widen as the body moves away.
            needed = min(
                margin,
                tightest_at_start + 0.1 * math.hypot(column - x0, row - y0),
                tightest_at_goal + 0.1 * math.hypot(column - x1, row - y1),
            )
            if done[following] or gaps[following] < needed:
                continue
            length = math.hypot(dx, dy)
            effort = length + 0.3 * (length - cos * dx - sin * dy) if length else 0.6 * radius * notch
            total = costs[state] + effort * (1 + 3 * (1 - gaps[following] / comfort) ** 2)
            if total < costs[following]:
                costs[following], parents[following] = total, state
                turns = min(heading, HEADINGS - heading) * 0.6 * radius * notch
                heapq.heappush(queue, (total + 1.5 * to_go[row, column] + turns, following))
    states, count, state = np.empty((expanded, 3), np.int64), 0, goal
    while done[goal]:
        states[count, 1], states[count, 0] = divmod(state // HEADINGS, columns)
        states[count, 2], count = state % HEADINGS, count + 1
        if state == start:
            break
        state = parents[state]
    return states[:count][::-1].copy()
