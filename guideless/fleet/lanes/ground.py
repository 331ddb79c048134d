"""A site as each size of body finds it."""

from __future__ import annotations

import contextlib
import itertools
import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from guideless.fleet.lanes.network import FROM, GOAL, START, TO, Leg, Network, as_array
from guideless.fleet.lanes.roadmap import Roadmap, Stance, cut_short
from guideless.fleet.lanes.room import Room
from guideless.fleet.lanes.rules import NO_SLOT, Rules
from guideless.geometry.agility import NIMBLE, Agility
from guideless.geometry.arrays import Floats
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.mapping.given_map import GivenMap
from guideless.mapping.obstacle_map import ObstacleMap
from guideless.planning.routing.aisle_router import AisleRouter
from guideless.planning.routing.route_finder import RouteFinder
from guideless.site.clearance import SiteClearance
from guideless.site.errors import NoRoute, PlanningError
from guideless.site.model import SiteModel

BETWEEN_BODIES = 0.25  # metres; each robot may stray by two fifths of this


class Size(NamedTuple):
    footprint: Footprint
    height: float
    agility: Agility = NIMBLE

    @property
    def radius(self) -> float:
        """That a robot keeps to itself among others. It may turn as it likes within that."""
        return self.footprint.outer_radius + BETWEEN_BODIES / 2


class Ground:
    def __init__(self, model: SiteModel) -> None:
        self.model, self.rules = model, Rules(model.site.traffic)
        self.of_size = cache(lambda size: Floor(model.in_the_way_of(size.height), size, self.rules))


class Floor:
    def __init__(self, model: SiteModel, size: Size, rules: Rules) -> None:
        self._model, self._size, self._rules = model, size, rules
        self.clearance = SiteClearance(model, size.footprint)
        self._seek_a_way = lru_cache(4096)(self._add_a_lone_robots_way)

    @cached_property
    def roadmap(self) -> Roadmap:
        return Roadmap(
            Room(self._model, self._size.footprint, self._size.agility),
            self._rules,
            2 * self._size.radius + 0.02,
        )

    def seconds_between(self, start: Pose, slot: int, goal: Pose) -> float:
        """Infinite only if a robot on its own would find no way either, or the rules forbid that way."""
        if self._rules.is_closed(goal):
            return np.inf
        if (seconds := self.roadmap.seconds_between(start, slot, goal)) == np.inf:
            self._seek_a_way(start, goal)
            return self.roadmap.seconds_between(start, slot, goal)
        return seconds

    def track(self, poses: Sequence[Pose], slot: int) -> tuple[Network, Floats]:
        """A path as a network of its own, with its hops. Raises `NoRoute`."""
        rows, vertices, numbers = [], {slot: START}, itertools.count()
        legs = self.legs_along(poses)
        for n, leg in enumerate(legs, 1):
            slots = self._rules.slots_at(leg.end)
            following = {each: GOAL if n == len(legs) else next(numbers) for each in slots}
            for held, source in vertices.items():
                ends = [held] if held in slots else slots
                rows += [leg._replace(slots=(held, end)).row(source, following[end]) for end in ends]
            vertices = following
        table = as_array(rows)
        is_a_hop = (table[:, FROM] == START) | (table[:, TO] == GOAL)
        return Network.of(table[~is_a_hop].tolist(), next(numbers)), table[is_a_hop]

    def legs_along(self, poses: Sequence[Pose]) -> list[Leg]:
        """Only the first and the last pose's headings count. Raises `NoRoute`."""
        points = list(cut_short(poses, self._rules))
        stance, legs = self.roadmap.stance_of(points[0]), list[Leg]()
        for n, point in enumerate(points[1:], 2):
            onward, reached = self._onward(stance, point, is_last=n == len(points))
            if not onward:
                raise NoRoute(
                    f"the path from {stance.pose} to {point} is too narrow for the body, or against a rule"
                )
            stance, legs = reached, [*legs, onward[0]]
        return legs

    def _onward(self, stance: Stance, point: Pose, is_last: bool) -> tuple[list[Leg], Stance]:
        """Facing the way if the body can turn to it, or else as it stands."""
        here = stance.pose
        bearing = math.atan2(point.y - here.y, point.x - here.x)
        for heading in [point.yaw] if is_last else [bearing, here.yaw]:
            there = self.roadmap.stance_of(Pose(point.x, point.y, heading))
            if there.least_gap > 0 and (legs := self.roadmap.legs_between(stance, NO_SLOT, there)):
                return legs, there
        return [], stance

    def _add_a_lone_robots_way(self, start: Pose, goal: Pose) -> None:
        """Traced lanes miss a way on which the body must turn as it goes, or slip between two corners."""
        with contextlib.suppress(PlanningError):
            self.clearance.check_goal(goal)
            route = self._finder.on_the_given_map(start, goal)
            self.roadmap.add_way([start, *(each.pose for each in route[1:-1]), goal])

    @cached_property
    def _finder(self) -> RouteFinder:
        """As GlobalPath has it, but with closed areas to keep out of."""
        site = self._model.site
        model = SiteModel(
            replace(site, keep_out=(*site.keep_out, *(r.area for r in site.traffic if r.closed)))
        )
        given = GivenMap.build(model, [], 0.0, 2.0, 0.2, self._size.height)
        obstacles = ObstacleMap(given.volume.frame, given.tops > 0, given.tops > 0)
        obstacles.set_outlines(given.outlines)
        return RouteFinder(
            self._size.footprint,
            router=AisleRouter(model, self._size.footprint),
            obstacles=obstacles,
            agility=self._size.agility,
        )
