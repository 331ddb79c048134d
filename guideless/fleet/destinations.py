"""Judges where an order may go, for robots on the managed site. Robots on other sites judge for themselves."""

from __future__ import annotations

from collections.abc import Callable, Collection

from guideless.causes import Cause
from guideless.errors import GuidelessError, InputError
from guideless.files.site import Area
from guideless.fleet.robots import FleetRobot
from guideless.geometry.pose import Pose
from guideless.localisation.outlook import Grade
from guideless.site.clearance import SiteClearance


class Destinations:
    def __init__(self, clearance: SiteClearance | None) -> None:
        """Without a `clearance` there is no managed site."""
        self._clearance = clearance
        self.site = clearance.model.site if clearance else None
        self.sigma_at: Callable[[Pose], float] | None = None  # foretells how sure of a pose cameras would be

    def is_on_the_site(self, robot: FleetRobot) -> bool:
        """False for one that has been switched to another site's maps."""
        return self.site is not None and robot.report.site in ("", self.site.name)

    def checked(self, to: str | Pose, robot: FleetRobot | None) -> tuple[str, Pose]:
        """The place's name, if `to` is one, and the pose. Raises if the body cannot stand there."""
        if isinstance(to, Pose) and not to.is_finite():
            raise InputError("the pose is not finite")
        if self._clearance is None or self.site is None or (robot and not self.is_on_the_site(robot)):
            return (to, Pose()) if isinstance(to, str) else ("", to)
        place, pose = (to, self.site.place(to)) if isinstance(to, str) else ("", to)
        self._clearance.check_goal(pose)
        return place, pose

    def check_sight(self, pose: Pose, robots: Collection[FleetRobot]) -> None:
        """Raises if each of these robots would be lost there."""
        if robots and all(self.loses(robot, pose) for robot in robots):
            raise GuidelessError(
                f"the robot would be lost at {pose}: its cameras see too few landmarks there, or too far away; "
                "choose a goal nearer the racks, or add a landmark where `guideless check --robot` says",
                Cause.LOST_AT_GOAL,
            )

    def loses(self, robot: FleetRobot, pose: Pose) -> bool:
        if self.sigma_at is None or not (robot.report.uses_cameras and self.is_on_the_site(robot)):
            return False
        return Grade.of(self.sigma_at(pose)) is Grade.LOST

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
