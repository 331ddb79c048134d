"""The shortest route over the graph of aisles and junctions.

The search is over places and headings together, so the body turns only where it has room, and goes
lengthways through an aisle that is too narrow for anything else.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import combinations, pairwise

from guideless.geometry.agility import NIMBLE
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose, wrap
from guideless.planning.headings import (
    FACE_TRAVEL_BEYOND,
    SHORTEST_RUN,
    may_turn_as_it_runs,
    turning_on_the_move,
    with_corner_cuts,
)
from guideless.planning.route import MARGIN, Route
from guideless.planning.routing.lazy_search import shortest_free_path
from guideless.site.aisles import FloorPlan
from guideless.site.clearance import SiteClearance
from guideless.site.errors import NoRoute
from guideless.site.model import SiteModel

_STYLE = 0.001  # Headings cost this little beside length, so that they never choose the route.

# For a body that cannot slide:
_LEAD_INS = (-1.5, -0.6, 0.6, 1.5)  # metres along its own axis
_MERGES = (-4.0, -1.5, 1.5, 4.0)  # metres along an aisle
_MOST_EASINGS = 4
_BACKWARD, _PER_RADIAN = 3.0, 0.5  # times the length; metres
Point = tuple[float, float]


class AisleRouter:
    def __init__(self, model: SiteModel, footprint: Footprint, margin: float = MARGIN) -> None:
        self.face_travel_beyond = FACE_TRAVEL_BEYOND  # Shorter runs are made sideways or backwards.
        self.agility = NIMBLE
        self.plan = FloorPlan(model, 2 * (footprint.inner_radius + margin))
        self.clearance = SiteClearance(model, footprint)
        self._margin = margin
        self._stops: list[list[Point]] = [[] for _ in self.plan.aisles]
        for junction in self.plan.junctions:
            for aisle in junction.aisles:
                self._stops[aisle].append((round(junction.x, 6), round(junction.y, 6)))
        self._lanes = [lane for aisle in range(len(self._stops)) for lane in self._lanes_of(aisle)]

    def route(self, start: Pose, goal: Pose) -> Route:
        self.clearance.check_goal(goal)
        self.clearance.check_start(start)
        gap = cache(self.clearance.gap)

        def is_free(a: Pose, b: Pose) -> bool:
            # A start or goal inside the margin may be left or reached, but not by coming closer still.
            ends = [end for end in (start, goal) if min(end.distance_to(a), end.distance_to(b)) < 1e-9]
            return gap(a, b) >= min([self._margin - 1e-6, *(0.8 * gap(end, end) for end in ends)])

        edges, cost = (
            (self._sliding_edges, self._cost) if self.agility.slides else (self._rolling_edges, _rolling_cost)
        )
        poses = shortest_free_path(edges(start, goal), start, goal, cost, is_free)
        if poses is None:
            raise NoRoute(f"no aisle wide enough leads from {start} to {goal}")
        poses = turning_on_the_move(
            _without_straight_stops(poses),
            lambda a, b: may_turn_as_it_runs(self.agility, a, b) and is_free(a, b),
        )
        return with_corner_cuts(poses, lambda a, b: gap(a, b) - self._margin)

    def _lanes_of(self, aisle: int) -> Iterator[tuple[Point, Point]]:
        stops = sorted(set(self._stops[aisle]), key=lambda point: self.plan.aisles[aisle].local(*point).x)
        for i, stop in enumerate(stops):
            # Past the next few too, since a junction with a side bay is off the centre line.
            yield from ((stop, further) for further in stops[i + 1 : i + 4])

    def _lanes_with(self, start: Pose, goal: Pose) -> list[tuple[Point, Point]]:
        lanes = list(self._lanes)
        joining: dict[int, list[Point]] = {}
        for end in (start, goal):
            lanes.append(((end.x, end.y),) * 2)
            for aisle in self.plan.aisles_at(end.x, end.y):
                joining.setdefault(aisle, []).extend(self._points_about(end, aisle))
        for aisle, points in joining.items():
            lanes += [
                *combinations(points, 2),
                *((point, stop) for point in points for stop in self._stops[aisle]),
            ]
        return lanes

    def _points_about(self, end: Pose, number: int) -> set[Point]:
        """Too near a rack to turn, a body slides out to the centre line; or it merges with that at a shallow angle."""
        aisle = self.plan.aisles[number]
        room = self.clearance.footprint.outer_radius + self._margin
        own = (end.x, end.y)
        middle = aisle.on_centre_line(*own, short_of_ends=room)
        points = {own, middle if math.dist(own, middle) > 0.01 else own}
        if not self.agility.slides:
            points |= {(each.x, each.y) for each in (end @ Pose(length) for length in _LEAD_INS)}
            along = (Pose(*own, aisle.centre.yaw) @ Pose(length) for length in _MERGES)
            points |= {aisle.on_centre_line(each.x, each.y, short_of_ends=room) for each in along}
            for ahead in (1, -1):
                points |= {(each.x, each.y) for each in self._easing_out(end, Pose(*middle), ahead)}
        return points

    def _easing_out(self, pose: Pose, middle: Pose, ahead: int) -> Iterator[Pose]:
        """Close beside a rack, a turn swings the tail into it. Each short run gains the room for a sharper turn."""
        body, side = self.clearance.footprint, math.copysign(1, (pose.inverse() @ middle).y)
        for _ in range(_MOST_EASINGS):
            gap = self.clearance.gap(pose, pose)
            if not 0 < gap < body.outer_radius - body.inner_radius + self._margin:
                return
            swing = max(0.9 * (gap - self._margin), 0.15 * gap)
            pose @= Pose(yaw=side * ahead * swing / (body.length / 2)) @ Pose(ahead * 1.5 * body.length)
            yield pose

    def _rolling_edges(self, start: Pose, goal: Pose) -> Iterator[tuple[Pose, Pose]]:
        """Each lane is run along its own bearing. At each point the body spins from one such heading to the next."""
        at: dict[Point, set[Pose]] = defaultdict(set)
        for end in (start, goal):
            at[end.x, end.y].add(end)
        if start.distance_to(goal) <= SHORTEST_RUN:
            yield start, goal
        for a, b in self._lanes_with(start, goal):
            bearing = math.atan2(b[1] - a[1], b[0] - a[0])
            for yaw in (bearing, bearing + math.pi) if math.dist(a, b) > SHORTEST_RUN else ():
                yield (ends := (Pose(*a, round(wrap(yaw), 6)), Pose(*b, round(wrap(yaw), 6))))
                at[a].add(ends[0])
                at[b].add(ends[1])
        for point, poses in at.items():
            ring = sorted(poses | {Pose(*point, yaw) for yaw in (-2.0, 0.0, 2.0)}, key=lambda pose: pose.yaw)
            yield from pairwise([*ring, ring[0]])

    def _sliding_edges(self, start: Pose, goal: Pose) -> Iterator[tuple[Pose, Pose]]:
        lanes = self._lanes_with(start, goal)
        square = (Pose(yaw=self.plan.frame.yaw + i * math.pi / 2).yaw for i in range(4))
        given = {start.yaw, goal.yaw}
        headings = sorted(
            given | {yaw for yaw in square if all(math.cos(yaw - g) < 1 - 1e-10 for g in given)}
        )
        for yaw in headings:
            yield from ((Pose(*a, yaw), Pose(*b, yaw)) for a, b in lanes)
        for point in sorted({point for lane in lanes for point in lane}):
            yield from pairwise(Pose(*point, yaw) for yaw in [*headings, headings[0]])

    def _cost(self, a: Pose, b: Pose) -> float:
        askew = 1 - math.cos(math.atan2(b.y - a.y, b.x - a.x) - a.yaw)
        turning = abs(a.turn_to(b)) * self.face_travel_beyond / math.pi
        return a.distance_to(b) * (1 + _STYLE * askew) + _STYLE * min(turning, 100.0) + 1e-9


def _rolling_cost(a: Pose, b: Pose) -> float:
    is_backward = (b.x - a.x) * math.cos(a.yaw) + (b.y - a.y) * math.sin(a.yaw) < 0
    return a.distance_to(b) * (_BACKWARD if is_backward else 1.0) + _PER_RADIAN * abs(a.turn_to(b)) + 1e-6


def _without_straight_stops(poses: list[Pose]) -> list[Pose]:
    kept = poses[:1]
    for pose, after in pairwise(poses[1:]):
        before = kept[-1]
        detour = before.distance_to(pose) + pose.distance_to(after) - before.distance_to(after)
        runs_on = before.yaw == pose.yaw == after.yaw and detour < 1e-9
        turn = before.turn_to(pose) + pose.turn_to(after)
        spins_on = before.distance_to(pose) + pose.distance_to(after) < 1e-9 and abs(turn) < math.pi - 1e-3
        if not (runs_on or spins_on):
            kept.append(pose)
    return kept + poses[1:][-1:]
