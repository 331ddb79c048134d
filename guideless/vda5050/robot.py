"""The robot behind the vehicle: what it can do, what it last said, and what it is to be told."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from guideless.drive.kinds import chassis_of
from guideless.files.robot import Robot
from guideless.fleet.robots import Command, FleetRobot, Report
from guideless.fleet.vehicle import Vehicle
from guideless.geometry.agility import Agility
from guideless.geometry.pose import Twist
from guideless.geometry.trail import Trail

_REPEAT = 0.4  # seconds between commands of one kind
_WINDOW = 0.25  # seconds over which the velocity is measured


@dataclass(eq=False)
class Abilities:
    robot: Robot
    map_id: str = ""
    minds_maps: bool = False
    acts: bool = False  # Its controller has been heard to know of actions.

    @cached_property
    def agility(self) -> Agility:
        return chassis_of(self.robot).agility

    def knows_map(self, map_id: str) -> bool:
        return not self.minds_maps or map_id in ("", self.map_id)


@dataclass(eq=False)
class RemoteRobot:
    heard: FleetRobot
    first_request: int  # From the time, so that a restart repeats none.
    commands: list[Command] = field(default_factory=list)
    now: float = 0.0

    def __post_init__(self) -> None:
        self.requests = itertools.count(self.first_request)
        self._told: dict[str, tuple[Any, float]] = {}
        self._trail = Trail(_WINDOW)

    @classmethod
    def of(cls, number: int, robot: Robot, first_request: int) -> RemoteRobot:
        return cls(FleetRobot(number, Vehicle.of(robot)), first_request)

    @property
    def report(self) -> Report:
        return self.heard.report

    @property
    def is_silent(self) -> bool:
        return self.heard.is_silent(self.now)

    @property
    def velocity(self) -> Twist:
        is_fresh = self._trail.last_time is not None and self.now - self._trail.last_time <= 2 * _WINDOW
        return (is_fresh and self._trail.velocity) or Twist()

    def hear(self, report: Report, now: float) -> None:
        self.heard.report, self.heard.heard_at, self.heard.pose = report, now, report.pose or self.heard.pose
        if report.pose is not None:
            self._trail.add(now, report.pose)

    def tell(self, operation: str, **details: Any) -> None:
        self.commands.append(Command(self.heard.id, operation, **details))

    def remind(self, operation: str, **details: Any) -> None:
        """For a command that is repeated until it shows."""
        last, told_at = self._told.get(operation, (None, -math.inf))
        if details != last or self.now - told_at >= _REPEAT:
            self._told[operation] = (details, self.now)
            self.tell(operation, **details)
