"""Judges where an order may go, for robots on the managed site. Robots on other sites judge for themselves."""

from __future__ import annotations

from guideless.causes import Cause
from guideless.errors import InputError
from guideless.files.site import Area
from guideless.fleet.robots import FleetRobot
from guideless.geometry.pose import Pose
from guideless.site.clearance import SiteClearance


class Destinations:
    def __init__(self, clearance: SiteClearance | None) -> None:
        """Without a `clearance` there is no managed site."""
        self._clearance = clearance
        self.site = clearance.model.site if clearance else None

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
