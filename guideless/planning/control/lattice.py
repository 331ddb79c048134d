"""A search over position and heading with the body's true rectangle, for places where a disc will not fit."""

from __future__ import annotations

import heapq
import math

import cv2
import numpy as np
import shapely

from guideless.geometry.agility import NIMBLE, Agility
from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.compiler import compiled
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.mapping.obstacle_map import FREE, ObstacleMap, gap_at

COMFORT = 0.3  # metres of gap that are worth a longer way
_HEADINGS = 24
_ROOM = 2.5  # metres about the start and the goal in which a way is sought
_MOST_STATES = 120_000


def lattice_path(
    obstacles: ObstacleMap,
    footprint: Footprint,
    start: Pose,
    goal: Pose,
    margin: float,
    lane: shapely.Geometry | None = None,
    agility: Agility = NIMBLE,
) -> list[Pose] | None:
    """Poses a step or a notch of heading apart. Near an end that is inside the margin, less will do."""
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
    start_yaw, goal_yaw = (end.yaw - frame.origin.yaw for end in (start, goal))
    radius = footprint.outer_radius / frame.cell
    yaws, moves = _sliding_moves(goal_yaw, radius) if agility.slides else _rolling_moves(radius)
    first, last = (int(np.argmax(np.cos(yaws - yaw))) for yaw in (start_yaw, goal_yaw))
    tightest = [
        min(margin, obstacles.gap(end, footprint) - 0.6 * frame.cell) / frame.cell for end in (start, goal)
    ]
    states = _search(
        cells,
        distances,
        to_go,
        obstacles.body(footprint, COMFORT),
        (x0, y0, first, x1, y1, last),
        (margin / frame.cell, tightest[0], tightest[1]),
        yaws,
        moves,
    )
    if not len(states):
        return None
    points = frame.to_site(states[:, :2] + low).tolist()
    return [
        start,
        *(
            Pose(x, y, frame.origin.yaw + yaw)
            for (x, y), yaw in zip(points, yaws[states[:, 2]].tolist(), strict=True)
        ),
        goal,
    ]


def _sliding_moves(goal_yaw: float, radius: float) -> tuple[Floats, Floats]:
    """The headings, and for each its moves: cells along x and y, notches turned, and the effort. Askew costs extra."""
    notch = math.tau / _HEADINGS
    yaws = goal_yaw + notch * np.arange(_HEADINGS)
    steps = np.array([1, 1 + 1j, 1j, -1 + 1j, -1, -1 - 1j, -1j, 1 - 1j])
    efforts = 1.3 * abs(steps) - 0.3 * (steps * np.exp(-1j * yaws[:, None])).real
    return yaws, _with_spins(
        np.broadcast_to(steps, efforts.shape), efforts, np.full((_HEADINGS, 2), 0.6 * radius * notch)
    )


def _rolling_moves(radius: float) -> tuple[Floats, Floats]:
    """Likewise, with only the headings along which a step of up to three cells ends on a cell's centre."""
    ahead = np.array([complex(x, y) for x in range(-3, 4) for y in range(-3, 4) if math.gcd(x, y) == 1])
    ahead = ahead[np.argsort(np.angle(ahead))]
    notches = abs(np.angle(np.column_stack([np.roll(ahead, -1), np.roll(ahead, 1)]) / ahead[:, None]))
    return np.angle(ahead), _with_spins(
        np.outer(ahead, (1, -1)), np.outer(abs(ahead), (1.0, 2.5)), radius * notches
    )


def _with_spins(steps: Floats, efforts: Floats, spin_efforts: Floats) -> Floats:
    moves = np.zeros((len(steps), steps.shape[1] + 2, 4))
    moves[:, :-2, 0], moves[:, :-2, 1], moves[:, :-2, 3] = steps.real, steps.imag, efforts
    moves[:, -2:, 2], moves[:, -2:, 3] = (1, -1), spin_efforts
    return moves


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
    ends: tuple[int, int, int, int, int, int],
    settings: tuple[float, float, float],
    yaws: Floats,
    moves: Floats,
) -> Integers:
    """Weighted A*. Tight gaps cost extra."""
    x0, y0, heading0, x1, y1, heading1 = ends
    margin, tightest_at_start, tightest_at_goal = settings
    rows, columns = cells.shape
    radius, comfort, headings = math.hypot(body[0], body[1]) + body[2], body[4], len(yaws)
    costs = np.full(cells.size * headings, np.inf, np.float32)
    gaps = np.full(cells.size * headings, np.nan, np.float32)
    parents = np.empty(cells.size * headings, np.int32)
    done = np.zeros(cells.size * headings, np.bool_)
    start, goal = (y0 * columns + x0) * headings + heading0, (y1 * columns + x1) * headings + heading1
    costs[start], queue, expanded = 0.0, [(0.0, start)], 0
    while queue and not done[goal] and expanded < _MOST_STATES:
        state = heapq.heappop(queue)[1]
        if done[state]:
            continue
        done[state], expanded = True, expanded + 1
        y, x = divmod(state // headings, columns)
        for move in moves[state % headings]:
            column, row, heading = x + int(move[0]), y + int(move[1]), (state + int(move[2])) % headings
            if not (0 <= column < columns and 0 <= row < rows and to_go[row, column] < np.inf):
                continue
            following = (row * columns + column) * headings + heading
            if math.isnan(gaps[following]):
                is_far = distances[row, column] > radius + comfort + 1 and radius < min(
                    column, row, columns - 1 - column, rows - 1 - row
                )
                gaps[following] = comfort if is_far else gap_at(cells, column, row, yaws[heading], body)
            # From an end inside the margin, the gap has to widen as the body moves away.
            needed = min(
                margin,
                tightest_at_start + 0.1 * math.hypot(column - x0, row - y0),
                tightest_at_goal + 0.1 * math.hypot(column - x1, row - y1),
            )
            if done[following] or gaps[following] < needed:
                continue
            total = costs[state] + move[3] * (1 + 3 * (1 - gaps[following] / comfort) ** 2)
            if total < costs[following]:
                costs[following], parents[following] = total, state
                turns = abs((yaws[heading] - yaws[heading1] + math.pi) % math.tau - math.pi) * 0.6 * radius
                heapq.heappush(queue, (total + 1.5 * to_go[row, column] + turns, following))
    states, count, state = np.empty((expanded, 3), np.int64), 0, goal
    while done[goal]:
        states[count, 1], states[count, 0] = divmod(state // headings, columns)
        states[count, 2], count = state % headings, count + 1
        if state == start:
            break
        state = parents[state]
    return states[:count][::-1].copy()
