"""Judges where an order may go, for robots on the managed site. Robots on other sites judge for themselves."""

from __future__ import annotations

import copy
import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from guideless.causes import Cause, Reason
from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.files.site import Area
from guideless.fleet.lanes.ground import Ground, Size
from guideless.fleet.orders import Stop
from guideless.fleet.paths import joining_pose
from guideless.fleet.robots import FleetRobot
from guideless.fleet.vehicle import Vehicle
from guideless.geometry.pose import Pose
from guideless.localisation.outlook import Grade
from guideless.mobility.actions import DROP, PICK, WAIT


class Destinations:
    def __init__(self, ground: Ground | None) -> None:
        """Without a `ground` there is no managed site."""
        self.ground, self.site = ground, ground.model.site if ground else None
        self._is_joined = lru_cache(8192)(self._has_a_way)
        self._objection = lru_cache(8192)(self._objection_to)

    def is_on_the_site(self, robot: FleetRobot) -> bool:
        """False for one that has been switched to another site's maps."""
        return self.site is not None and robot.report.site in ("", self.site.name)

    def located(self, stop: Stop, robot: FleetRobot | None) -> Stop:
        """With its place's pose, if that is known here."""
        if not all(pose.is_finite() for pose in (stop.pose, *stop.path)):
            raise InputError("the pose is not finite")
        if self.site is not None and (robot is None or self.is_on_the_site(robot)):
            return replace(stop, pose=self.site.place(stop.place)) if stop.place else stop
        if stop.path:
            raise InputError("a path can be given only on the site of FleetManager's SiteFile")
        return replace(stop, pose=Pose()) if stop.place else stop

    def objection(self, robot: FleetRobot, stops: Sequence[Stop]) -> GuidelessError | None:
        """Why this robot could never serve the stops."""
        before = None
        for stop, arrives_as, leaves_as in sizes_along(stops, robot.vehicle, is_loaded=False):
            if stop.action not in ("", WAIT, *robot.vehicle.actions):
                known = [*robot.vehicle.actions, WAIT]
                return InputError(unknown_name("action", stop.action, known), Cause.UNKNOWN_ACTION)
            cameras = robot.vehicle if robot.report.uses_cameras else None
            if not self.is_on_the_site(robot):
                continue
            if found := self._objection(stop, arrives_as, leaves_as, cameras):
                return found
            if before is not None and not self._is_joined(before, stop, arrives_as):
                reason = no_route(robot.vehicle, arrives_as)
                return GuidelessError(
                    f"{reason.words}, from {before} to {stop.place or stop.pose}", reason.cause
                )
            before = stop.pose
        return None

    def check(self, robots: Collection[FleetRobot], stops: Sequence[Stop]) -> None:
        """Raises unless one of the robots could serve the stops."""
        objections = (self.objection(robot, stops) for robot in robots)
        if (first := next(objections, None)) and all(objections):
            raise copy.copy(first)

    def hinted(self, at: str | Pose, robot: FleetRobot) -> Pose:
        """A hint is rough, so it may overlap a rack. But it must be on the floor."""
        site = self.site if self.is_on_the_site(robot) else None
        if isinstance(at, str):
            if site is None:
                raise InputError(
                    f"robot {robot.id} is on a site whose places FleetManager lacks", Cause.UNKNOWN_PLACE
                )
            return site.place(at)
        if not at.is_finite():
            raise InputError("the pose is not finite")
        if site and not Area(site.floor.x, site.floor.y).contains(at.x, at.y):
            raise InputError(f"the hint {at} is off the floor of site {site.name}")
        return at

    def _has_a_way(self, start: Pose, stop: Stop, size: Size) -> bool:
        assert self.ground is not None
        goal, slot = joining_pose(stop) if stop.path else stop.pose, self.ground.rules.slots_at(start)[0]
        return self.ground.of_size(size).seconds_between(start, slot, goal) < math.inf

    def _objection_to(
        self, stop: Stop, arrives_as: Size, leaves_as: Size, cameras: Vehicle | None
    ) -> GuidelessError | None:
        assert self.ground is not None
        try:
            for size in {arrives_as, leaves_as}:
                self.ground.of_size(size).clearance.check_goal(stop.pose)
            if stop.path:
                floor, first = self.ground.of_size(arrives_as), joining_pose(stop)
                floor.clearance.check_goal(first)
                floor.track([first, *stop.path[1:], stop.pose], self.ground.rules.slots_at(first)[0])
        except GuidelessError as error:
            return error.with_traceback(None)
        if cameras and cameras.sigma_at and Grade.of(cameras.sigma_at(stop.pose)) is Grade.LOST:
            return GuidelessError(
                f"the robot would be lost at {stop.pose}: its cameras see too few landmarks there, or too far away; "
                "choose a goal nearer the racks, or add a landmark where `guideless check --robot` says",
                Cause.LOST_AT_GOAL,
            )
        return None


def no_route(vehicle: Vehicle, size: Size) -> Reason:
    return Reason(
        Cause.NO_ROUTE, "NoRoute: no open lane leads there" + " with a load" * (size != vehicle.empty)
    )


def sizes_along(
    stops: Sequence[Stop], vehicle: Vehicle, is_loaded: bool
) -> Iterator[tuple[Stop, Size, Size]]:
    """Each stop, with the size at which a vehicle comes to it and the size at which it leaves."""
    for stop in stops:
        before = is_loaded or stop.action == DROP
        is_loaded = {PICK: True, DROP: False}.get(stop.action, is_loaded)
        yield stop, vehicle.size(before), vehicle.size(is_loaded)
