"""Chooses between the aisles' route and a search of free space."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import shapely

from guideless.geometry.agility import NIMBLE, Agility
from guideless.geometry.arrays import Floats
from guideless.geometry.footprint import Footprint
from guideless.geometry.lane import Lane
from guideless.geometry.pose import Pose
from guideless.mapping.obstacle_map import FREE, ObstacleMap
from guideless.planning.control.dodging import Dodger
from guideless.planning.control.lattice import COMFORT
from guideless.planning.headings import (
    FACE_TRAVEL_BEYOND,
    facing_travel,
    may_turn_as_it_runs,
    turning_in_curves,
    turning_on_the_move,
    with_corner_cuts,
)
from guideless.planning.route import MARGIN, Route, Waypoint
from guideless.planning.routing.aisle_router import AisleRouter
from guideless.planning.routing.free_space import FreeSpace
from guideless.site import errors

_MOST_DODGES = 8
_NEAR_THE_LANE = 0.02  # metres
_NO_TURN = 0.1  # radians that the controller makes up for on its way
_BACKING = 1.5  # metres. A body that turns close before a load has it fill the view of two cameras at once.


@dataclass(eq=False)
class RouteFinder:
    footprint: Footprint
    margin: float = MARGIN
    face_travel_beyond: float = FACE_TRAVEL_BEYOND
    router: AisleRouter | None = None
    obstacles: ObstacleMap | None = None
    agility: Agility = NIMBLE

    @property
    def dodger(self) -> Dodger | None:
        return self._dodger_on(self.obstacles) if self.obstacles else None

    def on_the_given_map(self, start: Pose, goal: Pose) -> Route:
        """Regardless of what sensors have found. If this fails, waiting will not help."""
        given = self._dodger_on(self.obstacles.without_found()) if self.obstacles else None
        if self.router is not None:
            with contextlib.suppress(errors.NoRoute) if given else contextlib.nullcontext():
                route = self._by_the_aisles(self.router, start, goal)
                if given is None or given.is_clear(route):
                    return route
        assert given is not None
        return self._through_free_space(given, start, goal)

    def on_the_site(self, start: Pose, goal: Pose) -> Route:
        """Regardless of keep-out and driving maps too, where there is a site model to go by."""
        if self.router is not None:
            with contextlib.suppress(errors.NoRoute) if self.obstacles else contextlib.nullcontext():
                return self._by_the_aisles(self.router, start, goal)
        return self.on_the_given_map(start, goal)

    def along(self, lane: shapely.Geometry, start: Pose, goal: Pose, known: Sequence[Pose] = ()) -> Route:
        """Within a lane, by the site's model alone. What else is in the way is found on the way.

        `known` is a way that the body fits, for when the robot finds no smoother one.
        """
        points = np.array([(start.x, start.y), (goal.x, goal.y)])
        straight = [Waypoint(each) for each in self._facing_travel(points, start, goal)]
        routes: list[Route] = []
        if self.router is None:
            routes.append(straight)
        else:
            with contextlib.suppress(errors.NoRoute):
                if self.agility.slides or not known:
                    routes.append(self._by_the_aisles(self.router, start, goal))
            gaps = (self.router.clearance.gap(a.pose, b.pose) for a, b in pairwise(straight))
            if all(gap >= self.margin for gap in gaps):
                routes.append(straight)
        near = lane.buffer(_NEAR_THE_LANE)
        for route in routes:
            if near.covers(line := line_of(route)):
                cut = line.distance(near.boundary) / 2
                return [replace(each, tolerance=min(each.tolerance, cut)) for each in route]
        if known:
            return self._through(near, start, known, goal)
        if self.obstacles is not None:
            given = replace(
                self._dodger_on(self.obstacles.without_found()), trusts_the_route=False, lane=lane
            )
            if (mended := _mended(given, straight)) is not None and near.covers(line_of(mended)):
                return mended
        raise errors.NoRoute(f"the lane is blocked: the body fits no way in it from {start} to {goal}")

    def exactly(self, lane: Lane, start: Pose, goal: Pose, leg: int) -> Route:
        """Along the rest of a lane's path, for a robot that has come to that leg."""
        rest = lane.rest_of_the_path(start, leg)
        start = Pose(rest[0].x, rest[0].y, start.yaw)
        if not lane.limits:
            route = self._through(lane.outline, start, rest, goal)
        else:
            limits = lane.limits[-len(rest) :]
            given = [
                Waypoint(pose, cut, speed=speed or math.inf)
                for pose, (cut, speed) in zip(rest, limits, strict=True)
            ]
            turn = [replace(given[0], tolerance=0.0)] * (abs(start.turn_to(rest[0])) > _NO_TURN)
            route = [Waypoint(start), *turn, *given[1:], Waypoint(goal, speed=given[-1].speed)]
        for a, b in pairwise(route):
            if self._gap(a.pose, b.pose) <= 0:
                raise errors.BadPath(f"the body does not fit the given path from {a.pose} to {b.pose}")
        return route

    def round_obstacles_in(self, lane: shapely.Geometry, route: Route) -> Route:
        assert self.dodger is not None
        if (mended := _mended(replace(self.dodger, lane=lane), route)) is None:
            raise errors.NoRoute("the lane is blocked")
        return mended

    def round_obstacles(self, start: Pose, goal: Pose) -> Route:
        assert self.dodger is not None
        return self._through_free_space(self.dodger, start, goal, _BACKING)

    def _through(self, lane: shapely.Geometry, start: Pose, known: Sequence[Pose], goal: Pose) -> Route:
        """Through poses of which the first is where the body stands, with as few stops as there is room for."""
        poses = [start, *known[abs(start.turn_to(known[0])) <= _NO_TURN :], goal]
        poses = [
            pose
            for pose, after in pairwise(poses)
            if pose.distance_to(after) + abs(pose.turn_to(after)) > 1e-3
        ]

        def is_free(a: Pose, b: Pose) -> bool:
            return may_turn_as_it_runs(self.agility, a, b) and self._gap(a, b) >= self.margin

        def spare(a: Pose, b: Pose) -> float:
            return min(self._gap(a, b) - self.margin, lane.boundary.distance(shapely.Point(a.x, a.y)))

        return with_corner_cuts(
            turning_on_the_move(turning_in_curves([*(poses or [start]), goal], is_free), is_free), spare
        )

    def _dodger_on(self, obstacles: ObstacleMap) -> Dodger:
        return Dodger(obstacles, self.footprint, self.margin, agility=self.agility)

    def _gap(self, a: Pose, b: Pose) -> float:
        return self.router.clearance.gap(a, b) if self.router else math.inf

    def _by_the_aisles(self, router: AisleRouter, start: Pose, goal: Pose) -> Route:
        router.face_travel_beyond, router.agility = self.face_travel_beyond, self.agility
        return router.route(start, goal)

    def _facing_travel(self, points: Floats, start: Pose, goal: Pose, backing: float = 0.0) -> list[Pose]:
        return facing_travel(points, start, goal, self.face_travel_beyond, backing, self.agility)

    def _through_free_space(self, dodger: Dodger, start: Pose, goal: Pose, backing: float = 0.0) -> Route:
        """For discs of three sizes; then the easiest is mended wherever the true body does not fit."""
        frame, blocked = dodger.obstacles.frame, dodger.obstacles.cells != FREE
        if frame.contains(goal) and not dodger.fits(goal):
            raise errors.GoalInObstacle(
                f"the goal {goal} is in an obstacle or a keep-out area; move one of them"
            )

        def for_disc(radius: float) -> Route:
            points = FreeSpace(frame, blocked, radius).path(start, goal, goal_may_be_tight=True)
            return dodger.with_corner_cuts(self._facing_travel(points, start, goal, backing))

        routes = [for_disc(self.footprint.inner_radius + self.margin)]
        for extra in (self.margin, COMFORT):
            with contextlib.suppress(errors.NoRoute):
                routes.insert(0, for_disc(self.footprint.outer_radius + extra))
        for route in sorted(routes, key=dodger.effort):
            if (mended := _mended(replace(dodger, trusts_the_route=False), route)) is not None:
                return mended
        raise errors.NoRoute(f"the goal {goal} is walled in: the body fits no way to it from {start}")


def line_of(route: Route) -> shapely.LineString:
    return shapely.LineString([(each.pose.x, each.pose.y) for each in (route[0], *route)])


def _mended(dodger: Dodger, route: Route) -> Route | None:
    for _ in range(_MOST_DODGES):
        dodged = dodger.dodged(route)
        if dodged is None or dodged is route:
            return dodged
        route = dodged
    return None
