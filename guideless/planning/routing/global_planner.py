"""Keeps a route to one goal: gets it from `RouteFinder`, hands it on, and replaces it when it is blocked."""

from __future__ import annotations

import contextlib
import math
from dataclasses import replace

import numpy as np
import shapely

from guideless.causes import Cause, Reason
from guideless.geometry.lane import Lane
from guideless.geometry.pose import Pose
from guideless.planning.control.dodging import Dodger, rest_of
from guideless.planning.control.movers import ways_ahead
from guideless.planning.progress import Progress, State
from guideless.planning.route import Route, Waypoint, length_of
from guideless.planning.routing.route_finder import RouteFinder, line_of
from guideless.planning.routing.second_look import second_look, unseen_low_thing
from guideless.planning.routing.wait import Wait
from guideless.site.errors import GoalInObstacle, NoRoute, OffLane, OutOfSight, PlanningError

PATIENCE = 15.0  # seconds
GIVE_UP = 60.0  # seconds
_WORTH_WAITING = 10.0  # metres of extra way
_USUAL_LANE = 1.0  # metres either side of the route, where a fleet does not say
# Also how far a robot may go back in its lane, as the fleet releases what is behind it.
_OFF_LANE = 0.3  # metres
_AT_THE_GOAL = 2.0  # metres from it within which a robot waits for it to be free
_LOOK_AGAIN = 5.0  # seconds before a low thing
_STUCK = 6.0  # seconds without headway; longer than the slowest wheels take to swing round
_CHECK_PERIOD = 0.5  # seconds
_NO_POSE, _NO_MAP = Reason(Cause.NO_POSE, "waiting for a pose"), Reason(Cause.NO_MAP, "waiting for a map")


class GlobalPlanner:
    """Most things in an aisle soon move. So before a long way round, the robot drives up to them and waits."""

    def __init__(self, finder: RouteFinder, floor_line: float = 0.0) -> None:
        """`floor_line` is how far ahead of the body's centre the floor scanner sees the floor."""
        self.finder = finder
        self.patience, self.give_up = PATIENCE, GIVE_UP
        self.progress = Progress()
        self._floor_line = floor_line
        self._goal: Waypoint | None = None
        self._route: Route = []
        self._must_stop = True  # The local planner may still have the route of an earlier run.
        self._keeps_to_its_lane = False
        self._lane: Lane | None = None
        self._leg = 0  # of an exact lane's path
        self._blocked = Wait()
        self._standing = Wait()  # the same, but since the last second look
        self._is_looking = False  # The route is a second look, and not to the goal.
        self._looked_with: float | None = None  # metres that were left at the last second look
        self._checked = -math.inf
        self._headway = (-math.inf, math.inf)  # when the local planner last got on, and with how far to go

    def go(self, goal: Waypoint, keeps_to_its_lane: bool = False, lane: Lane | None = None) -> None:
        """In a fleet, other floor is not this robot's to take; it fails instead, and the fleet finds a way."""
        self._leg = self._leg if lane == self._lane else 0  # A move that is resumed comes again.
        self._keeps_to_its_lane, self._lane = keeps_to_its_lane, lane
        self._must_stop |= bool(self._route)
        self._goal, self._route = goal, []
        self._looked_with = None
        self._blocked.interrupt()
        self._standing.interrupt()
        self.progress = Progress(State.WAITING)

    def stop(self, progress: Progress | None = None) -> None:
        self._goal, self._route, self._must_stop, self.progress = None, [], True, progress or Progress()

    def replan(self) -> None:
        self._route = []

    def hear(self, now: float, local: Progress) -> None:
        """Take the local planner's word on the present route."""
        if self._goal is None or not self._route:
            return
        has_looked = self._is_looking and local.state is not State.MOVING and local.state is not State.WAITING
        if (
            local.state is not State.MOVING
            or abs(local.remaining - self._headway[1]) > 0.005
            or not local.remaining
        ):
            self._headway = (now, local.remaining)
        # Drive holds a body that has strayed too near something. A route from where it really is leads clear.
        is_stuck = now - self._headway[0] > _STUCK
        if local.reason.cause is Cause.OFF_ROUTE or local.state is State.IDLE or has_looked or is_stuck:
            self._headway = (now, math.inf)
            self.replan()
            return
        self.progress = local
        if local.state is State.BLOCKED:
            self._blocked.note_blocked(now, local.remaining)
            self._standing.note_blocked(now, local.remaining)
        else:
            self._standing.interrupt()
            if not self._is_looking and local.remaining < (self._looked_with or math.inf) - 0.5:
                self._blocked.interrupt()
                self._looked_with = None
        if local.state in (State.ARRIVED, State.FAILED):
            self._goal, self._route, self._leg = None, [], 0

    def step(self, now: float, pose: Pose | None) -> Route | None:
        """A route for the local planner, if there is a new one. An empty route means stop."""
        has_map = self.finder.router is not None or self.finder.obstacles is not None
        if self._goal is not None and pose is not None and has_map:
            try:
                if route := self._improved(now, pose, self._goal.pose):
                    end = route[-1] if self._is_looking else replace(self._goal, speed=route[-1].speed)
                    is_binding = self._keeps_to_its_lane or self._is_looking
                    self._route = [replace(route[0], is_binding=is_binding), *route[1:-1], end]
                    self._must_stop, self.progress = False, Progress(State.MOVING, remaining=length_of(route))
                    return self._route
            except PlanningError as error:
                self._blocked.end()
                self.stop(Progress(State.FAILED, error.reason))
        elif self._goal is not None and not self._route:
            self.progress = Progress(State.WAITING, _NO_POSE if has_map else _NO_MAP)
        must_stop, self._must_stop = self._must_stop, False
        return [] if must_stop else None

    def _improved(self, now: float, pose: Pose, goal: Pose) -> Route | None:
        if self._lane and self._lane.is_exact:
            self._leg = self._lane.leg_at(pose, self._leg)
        if not self._route:
            self._checked, self._is_looking = now, False
            usual = self._usual_route(pose, goal)
            return self._way_round(now, pose, goal, usual) or usual
        if self._is_looking or now - self._checked < _CHECK_PERIOD or (dodger := self.finder.dodger) is None:
            return None
        self._checked = now
        poses, legs = dodger.sample(self._route)
        nearest = int(
            np.argmin(
                np.hypot(poses[:, 0] - pose.x, poses[:, 1] - pose.y) - 0.1 * np.cos(poses[:, 2] - pose.yaw)
            )
        )
        return self._way_round(
            now, pose, goal, rest_of(self._route, Pose(*poses[nearest].tolist()), int(legs[nearest]))
        )

    def _usual_route(self, pose: Pose, goal: Pose) -> Route:
        if self._keeps_to_its_lane and self._lane is None:
            usual = self.finder.on_the_site(pose, goal)
            self._lane = Lane(line_of(usual).buffer(_USUAL_LANE))
            return usual
        if self._lane is not None:
            rest = self._rest_of_the_lane(self._lane, pose, goal)
            if self._lane.is_exact:
                return self.finder.exactly(self._lane, pose, goal, self._leg)
            return self.finder.along(rest, pose, goal, self._lane.rest_of_the_path(pose))
        return self.finder.on_the_given_map(pose, goal)

    def _rest_of_the_lane(self, lane: Lane, pose: Pose, goal: Pose) -> shapely.Geometry:
        here = shapely.Point(pose.x, pose.y)
        if (outside := lane.outline.distance(here)) > _OFF_LANE:
            raise OffLane(f"the robot is {outside:.1f} m outside its lane")
        furthest = max(each.distance_to(goal) for each in (pose, *lane.rest_of_the_path(pose)))
        ahead = shapely.Point(goal.x, goal.y).buffer(furthest + _OFF_LANE, quad_segs=64)
        rest = shapely.make_valid(lane.outline).intersection(ahead).union(here.buffer(outside + 0.05))
        shapely.prepare(rest)
        return rest

    def _way_round(self, now: float, pose: Pose, goal: Pose, route: Route) -> Route | None:
        """Another route, if this one is blocked and waiting is no better."""
        waited = self._blocked.seconds(now)
        if (dodger := self.finder.dodger) is None or (dodger.is_clear(route) and waited < self.patience):
            return None
        if waited < self.patience and any(True for _ in ways_ahead(dodger.obstacles, now)):
            return None  # Something is moving; the local planner waits for it.
        if self._lane is not None:
            return self._way_round_in(self._lane, dodger, route, waited)
        try:
            detour = self.finder.round_obstacles(pose, goal)
        except PlanningError:
            if waited >= self.give_up:
                raise
            return self._second_look(now, dodger, route)
        if dodger.effort(detour) - length_of(route) > _WORTH_WAITING and waited < self.patience:
            return self._second_look(now, dodger, route)
        self._blocked.end()
        self._looked_with = None
        return detour

    def _way_round_in(self, lane: Lane, dodger: Dodger, route: Route, waited: float) -> Route | None:
        pose, goal = route[0].pose, route[-1].pose
        rest = self._rest_of_the_lane(lane, pose, goal)
        with contextlib.suppress(NoRoute):
            if not lane.is_exact and (detour := self.finder.round_obstacles_in(rest, route)) is not route:
                self._blocked.end()
                return detour
        # At a stop on the way the heading is optional, so it is given up if there is no room to turn.
        slide = [Waypoint(pose), Waypoint(Pose(goal.x, goal.y, pose.yaw))]
        if (
            lane.goes_on
            and waited > 0
            and self._goal
            and pose.distance_to(goal) < _AT_THE_GOAL
            and dodger.is_clear(slide)
        ):
            self._goal = replace(self._goal, pose=slide[-1].pose)
            self._blocked.end()
            return slide
        if not self._blocked.is_on or waited < self.patience:
            return None
        if lane.backs_off and unseen_low_thing(dodger, route, self._floor_line):
            raise OutOfSight("the lane is blocked by a low thing, which is too near to be seen")
        if lane.goes_on or dodger.fits(goal) or pose.distance_to(goal) > _AT_THE_GOAL:
            raise NoRoute("the lane is blocked")
        if waited >= self.give_up:
            raise GoalInObstacle(f"the goal {goal} is in an obstacle or a keep-out area; move one of them")
        return None

    def _second_look(self, now: float, dodger: Dodger, route: Route) -> Route | None:
        if self._standing.seconds(now) < _LOOK_AGAIN:
            return None
        thing = unseen_low_thing(dodger, route, self._floor_line)
        if look := thing and second_look(dodger, route[0].pose, thing, self._floor_line):
            self._is_looking, self._looked_with = True, self.progress.remaining
            self._standing.end()
            return look
        return None
