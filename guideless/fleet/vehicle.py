"""What the fleet takes from a robot file."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from guideless.drive.kinds import chassis_of
from guideless.files.robot import LOAD_ACTIONS, Action, Robot
from guideless.fleet.lanes.ground import Size
from guideless.geometry.pose import Pose


@dataclass(frozen=True, eq=False)
class Vehicle:
    empty: Size
    laden: Size
    backing: float = 0.0  # metres to back off, until the floor scanner sees a thing right before the robot
    actions: Mapping[str, Action] = field(default_factory=lambda: LOAD_ACTIONS)
    sigma_at: Callable[[Pose], float] | None = None  # foretells how sure of a pose its cameras would be

    @classmethod
    def of(cls, robot: Robot, sigma_at: Callable[[Pose], float] | None = None) -> Vehicle:
        agility = chassis_of(robot).agility
        empty, laden = (Size(each.body.footprint, robot.headroom, agility) for each in (robot, robot.laden))
        backing = max(robot.floor_scanner.reach_ahead() - robot.body.length / 2, 0.0)
        return cls(empty, laden, backing, robot.actions, sigma_at)

    def size(self, is_loaded: bool) -> Size:
        return self.laden if is_loaded else self.empty
