"""Searches of the traffic graph: in time, between others' visits; and regardless of time."""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Collection, Sequence
from itertools import count
from typing import NamedTuple

from guideless.fleet.graph import Spot, TrafficGraph
from guideless.fleet.schedule import Interval, Schedule, Visit

STOP = 3.0  # seconds that braking, settling and starting again cost
_LEAST_TRAVEL = 0.1  # seconds; every visit takes time, or the order of visits would be open
_GREED = 1.3

Lane = tuple[int, int]


class _Step(NamedTuple):
    spot: Spot
    start: float
    travel: float
    leave_by: float  # when the next spot must have been reached
    before: _Step | None


def timed_way(
    graph: TrafficGraph,
    schedule: Schedule,
    robot: int,
    goals: Sequence[Spot],
    now: float,
    shut: Collection[Lane],
    most_steps: float,
) -> list[Visit] | None:
    """Safe-interval path planning from the end of a robot's plan, to a goal at which it can stay for ever."""
    last = schedule.plans[robot][-1]
    to_go = graph.seconds_to(tuple(vertex for goal in goals for vertex in goal.vertices))
    ends = [
        (goal, times[-1][0])
        for goal in goals
        if (times := schedule.free_times(goal, robot)) and times[-1][1] == math.inf
    ]
    if not ends:
        return None
    opens = min(since for _, since in ends)
    free: dict[int, list[Interval]] = {}
    done: set[tuple[int, float]] = set()
    ticket = count()
    first = _Step(last.spot, max(now, last.start + last.travel), 0.0, math.inf, None)
    queue: list[tuple[float, float, int, int, _Step]] = []

    def offer(step: _Step, vertex: int, seconds: float) -> None:
        spot = graph.vertices[vertex]
        if vertex not in free:
            free[vertex] = schedule.free_times(spot, robot) if to_go[vertex] < math.inf else []
        seconds = max(seconds, _LEAST_TRAVEL) + (0.0 if _runs_on(step, spot) else STOP)
        for since, until in free[vertex]:
            start = max(step.start + step.travel, since)
            if start + seconds <= min(step.leave_by, until) and (vertex, until) not in done:
                estimate = max(start + seconds + _GREED * to_go[vertex], opens)
                heapq.heappush(
                    queue,
                    (estimate, to_go[vertex], next(ticket), vertex, _Step(spot, start, seconds, until, step)),
                )

    for vertex in _lawful(graph, last.spot, leaving=True):
        offer(first, vertex, last.spot.distance_to(graph.vertices[vertex]))
    entries = [(goal, since, _lawful(graph, goal, leaving=False)) for goal, since in ends]
    while queue and len(done) < most_steps:
        *_, vertex, step = heapq.heappop(queue)
        if (vertex, step.leave_by) in done:
            continue
        done.add((vertex, step.leave_by))
        for goal, since, vertices in entries if to_go[vertex] == 0 else ():
            start, seconds = max(step.start + step.travel, since), step.spot.distance_to(goal) + STOP
            if vertex in vertices and start + seconds <= step.leave_by:
                return _visits(robot, _Step(goal, start, seconds, math.inf, step))
        for following, seconds in graph.edges[vertex]:
            if (vertex, following) not in shut:
                offer(step, following, seconds)
    return None


def untimed_way(
    graph: TrafficGraph,
    start: Spot,
    toll: Callable[[int], float],
    is_end: Callable[[int], bool],
    shut: Collection[Lane],
    to_go: Sequence[float] | None = None,
) -> list[int] | None:
    """The vertices of the cheapest way to one that `is_end`. Entering a vertex costs its `toll` as well."""
    queue = [(toll(vertex), toll(vertex), vertex, -1) for vertex in _lawful(graph, start, leaving=True)]
    heapq.heapify(queue)
    came_from: dict[int, int] = {}
    while queue and queue[0][0] < math.inf:
        _, cost, vertex, before = heapq.heappop(queue)
        if vertex in came_from:
            continue
        came_from[vertex] = before
        if is_end(vertex):
            way = [vertex]
            while came_from[way[-1]] >= 0:
                way.append(came_from[way[-1]])
            return way[::-1]
        for following, seconds in graph.edges[vertex]:
            if following not in came_from and (vertex, following) not in shut:
                total = cost + seconds + toll(following)
                heapq.heappush(
                    queue, (total + (_GREED * to_go[following] if to_go else 0.0), total, following, vertex)
                )
    return None


def _lawful(graph: TrafficGraph, spot: Spot, leaving: bool) -> Sequence[int]:
    """The vertices by which a spot off the graph is left or entered without going against a one-way lane."""
    ways = {v: (spot, graph.vertices[v]) if leaving else (graph.vertices[v], spot) for v in spot.vertices}
    return [vertex for vertex, way in ways.items() if graph.may_run(*way)] or spot.vertices


def _runs_on(step: _Step, following: Spot) -> bool:
    if step.before is None:
        return True
    a, b = step.before.spot, step.spot
    ax, ay, bx, by = b.x - a.x, b.y - a.y, following.x - b.x, following.y - b.y
    return ax * bx + ay * by > 10 * abs(ax * by - ay * bx) - 0.05


def _visits(robot: int, step: _Step) -> list[Visit]:
    visits = []
    while step.before is not None:
        visits.append(Visit(robot, step.spot, step.start, step.travel))
        step = step.before
    return visits[::-1]
