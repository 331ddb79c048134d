"""Searches of the traffic graph: in time, between others' visits; and regardless of time."""

from __future__ import annotations

import heapq
import math
from collections.abc import Sequence

import numpy as np

from guideless.fleet.graph import Network, Spot, TrafficGraph
from guideless.fleet.schedule import Leg, Schedule
from guideless.fleet.timetable import END, GRANTED, START
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.compiler import compiled, subroutine

STOP = 3.0  # seconds that braking, settling and starting again cost
_LEAST_TRAVEL = 0.1  # seconds; a visit that took no time would leave the order of visits undefined
_GREED = 1.3


def timed_way(
    graph: TrafficGraph, network: Network, schedule: Schedule, robot: int, goals: Sequence[Spot], now: float
) -> list[Leg] | None:
    """Safe-interval path planning from the end of a robot's plan, to a goal at which it can stay for ever."""
    entries = [
        (vertex, since, goal.distance_to(graph.vertices[vertex]) + STOP, number)
        for number, goal in enumerate(goals)
        if (since := schedule.free_from(goal, robot)) < math.inf
        for vertex in lawful(graph, goal, leaving=False)
    ]
    if not entries:
        return None
    table, here = schedule.timetable, schedule.plans[robot][-1].spot
    steps = _timed_steps(
        network,
        (table.times, table.holds, table.in_order(but=robot)),
        graph.seconds_to(tuple(vertex for goal in goals for vertex in goal.vertices)),
        (float(here.x), float(here.y), float(max(now, schedule.arrival(robot)))),
        np.array(lawful(graph, here, leaving=True)),
        np.array(entries, float),
    )
    if not steps:
        return None
    (number, *last), *way = steps
    return [(graph.vertices[vertex], start, travel) for vertex, start, travel in way[::-1]] + [
        (goals[number], last[0], last[1])
    ]


def untimed_way(
    graph: TrafficGraph, network: Network, start: Spot, tolls: Floats, ends: Flags
) -> list[int] | None:
    """The vertices of the cheapest way to one of the `ends`. Entering a vertex costs its toll as well."""
    return _cheapest(network, np.array(lawful(graph, start, leaving=True)), tolls, ends)[::-1] or None


def lawful(graph: TrafficGraph, spot: Spot, leaving: bool) -> Sequence[int]:
    """The vertices by which a spot off the graph is left or entered without going against a one-way lane."""
    ways = {v: (spot, graph.vertices[v]) if leaving else (graph.vertices[v], spot) for v in spot.vertices}
    return [vertex for vertex, way in ways.items() if graph.may_run(*way)] or spot.vertices


@subroutine
def _free_times(
    network: Network, times: Floats, holds: Integers, rows: Integers
) -> list[tuple[float, float, int]]:
    """When a new visit fits: since, until, and the index of the vertex's interval before that, or -1.

    Item i is vertex i's last interval. None fits before a visit that is granted.
    """
    free = [(-np.inf, np.inf, -1) for _ in range(len(network.points))]
    for row in rows:
        for resource in holds[row]:
            if resource < 0:
                break
            for k in range(network.first_user[resource], network.first_user[resource + 1]):
                vertex = network.users[k]
                since, _, earlier = free[vertex]
                if times[row, START] > since and not times[row, GRANTED]:
                    free.append((since, times[row, START], earlier))
                    earlier = len(free) - 1
                free[vertex] = (max(since, times[row, END]), np.inf, earlier)
    return free


@compiled
def _timed_steps(
    network: Network,
    others: tuple[Floats, Integers, Integers],
    to_go: Floats,
    origin: tuple[float, float, float],
    exits: Integers,
    entries: Floats,
) -> list[tuple[int, float, float]]:
    """Each step's vertex, start and travel, last first. The step onto the goal has the goal's number instead.

    A row of `entries` is a vertex, from when its goal is free, the seconds from there, and that goal's number.
    """
    free = _free_times(network, *others)
    opens, done = entries[:, 1].min(), np.zeros(len(free), np.bool_)
    steps = [(-1, origin[2], 0.0, -1, -1)]  # vertex, start, travel, free interval, the step before
    queue = [(0.0, 0.0, 0)]
    while queue:
        index = heapq.heappop(queue)[2]
        vertex, start, travel, interval, before = steps[index]
        arrival, leave_by = start + travel, free[interval][1] if index else np.inf
        if index:
            if done[interval]:
                continue
            done[interval] = True
        for k in range(len(entries)):
            if entries[k, 0] == vertex and max(arrival, entries[k, 1]) + entries[k, 2] <= leave_by:
                way = [(int(entries[k, 3]), max(arrival, entries[k, 1]), entries[k, 2])]
                while index:
                    way.append(steps[index][:3])
                    index = steps[index][4]
                return way
        x, y = _point(network, origin, vertex)
        x0, y0 = _point(network, origin, steps[max(before, 0)][0])
        first, last = (
            (network.first_edge[vertex], network.first_edge[vertex + 1]) if index else (0, len(exits))
        )
        for edge in range(first, last):
            following = network.targets[edge] if index else exits[edge]
            dx, dy = network.points[following, 0] - x, network.points[following, 1] - y
            seconds = max(network.seconds[edge] if index else math.hypot(dx, dy), _LEAST_TRAVEL)
            if (x - x0) * dx + (y - y0) * dy <= 10 * abs((x - x0) * dy - (y - y0) * dx) - 0.05:
                seconds += STOP
            interval = following if seconds + to_go[following] < np.inf else -1
            while interval >= 0:
                since, until, earlier = free[interval]
                start = max(arrival, since)
                if start < np.inf and start + seconds <= min(leave_by, until) and not done[interval]:
                    estimate = max(start + seconds + _GREED * to_go[following], opens)
                    heapq.heappush(queue, (estimate, to_go[following], len(steps)))
                    steps.append((following, start, seconds, interval, index))
                interval = earlier
    return [(0, 0.0, 0.0) for _ in range(0)]


@subroutine
def _point(network: Network, origin: tuple[float, float, float], vertex: int) -> tuple[float, float]:
    return (origin[0], origin[1]) if vertex < 0 else (network.points[vertex, 0], network.points[vertex, 1])


@compiled
def _cheapest(network: Network, exits: Integers, tolls: Floats, ends: Flags) -> list[int]:
    """Last first; empty if there is no way."""
    queue = [(0.0, 0.0, -1)]  # cost, the vertex before, vertex: as `_timed_steps`' queue, to compile one heap
    came_from, way = np.full(len(tolls), -2), [0 for _ in range(0)]
    heapq.heappop(queue)
    for vertex in exits:
        heapq.heappush(queue, (tolls[vertex], -1.0, vertex))
    while queue and queue[0][0] < np.inf:
        cost, before, vertex = heapq.heappop(queue)
        if came_from[vertex] > -2:
            continue
        came_from[vertex] = int(before)
        if ends[vertex]:
            while vertex >= 0:
                way.append(vertex)
                vertex = came_from[vertex]
            break
        for edge in range(network.first_edge[vertex], network.first_edge[vertex + 1]):
            following = network.targets[edge]
            if came_from[following] == -2:
                total = cost + network.seconds[edge] + tolls[following]
                heapq.heappush(queue, (total, float(vertex), following))
    return way
