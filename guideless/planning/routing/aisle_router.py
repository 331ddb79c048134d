"""The shortest route over the graph of aisles and junctions.

The search is over places and headings together, so the body turns only where it has room, and goes
lengthways through an aisle that is too narrow for anything else.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cache
from itertools import combinations, pairwise

from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.planning.headings import (
    FACE_TRAVEL_BEYOND,
    runs_lengthways,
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

Point = tuple[float, float]


class AisleRouter:
    def __init__(self, model: SiteModel, footprint: Footprint, margin: float = MARGIN) -> None:
        self.face_travel_beyond = FACE_TRAVEL_BEYOND  # Shorter runs are made sideways or backwards.
        self.steers_freely = True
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

        poses = shortest_free_path(self._edges(start, goal), start, goal, self._cost, is_free)
        if poses is None:
            raise NoRoute(f"no aisle wide enough leads from {start} to {goal}")
        poses = turning_on_the_move(
            _without_straight_stops(poses),
            lambda a, b: (self.steers_freely or runs_lengthways(a, b)) and is_free(a, b),
        )
        return with_corner_cuts(poses, lambda a, b: gap(a, b) - self._margin)

    def _lanes_of(self, aisle: int) -> Iterator[tuple[Point, Point]]:
        stops = sorted(set(self._stops[aisle]), key=lambda point: self.plan.aisles[aisle].local(*point).x)
        for i, stop in enumerate(stops):
            # Past the next few too, since a junction with a side bay is off the centre line.
            yield from ((stop, further) for further in stops[i + 1 : i + 4])

    def _edges(self, start: Pose, goal: Pose) -> Iterator[tuple[Pose, Pose]]:
        lanes = list(self._lanes)
        joining: dict[int, list[Point]] = {}
        for end in ((start.x, start.y), (goal.x, goal.y)):
            lanes.append((end, end))
            for aisle in self.plan.aisles_at(*end):
                # Too near a rack to turn, the body first slides out to the centre line.
                room = self.clearance.footprint.outer_radius + self._margin
                middle = self.plan.aisles[aisle].on_centre_line(*end, short_of_ends=room)
                joining.setdefault(aisle, []).extend({end, middle if math.dist(end, middle) > 0.01 else end})
        for aisle, points in joining.items():
            lanes += [
                *combinations(points, 2),
                *((point, stop) for point in points for stop in self._stops[aisle]),
            ]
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
