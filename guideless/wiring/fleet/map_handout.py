"""Gives robots maps, a site's or another robot's, while the fleet goes on working."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from typing import Any

from guideless.errors import GuidelessError, InputError
from guideless.fleet.robots import FleetRobot
from guideless.mobility.terms import WrongState
from guideless.rtm import Mobility
from guideless.wiring.fleet.robot_link import RobotLink
from guideless.wiring.fleet.status_board import StatusBoard


@dataclass(frozen=True)
class MapHandout:
    links: Mapping[int, RobotLink]
    robots: Mapping[int, FleetRobot]
    board: StatusBoard
    turn: AbstractContextManager[Any]  # the fleet's lock, which is not held while a robot is called
    now: Callable[[], float]

    def give(self, link: RobotLink, maps: dict[str, Any]) -> None:
        """The robot gets no move until the fleet knows which site it is on."""
        robot, data = self.robots[link.number], maps["LocalizationMap"].data
        with self.turn:
            if robot.move is not None or robot.is_changing_maps:
                raise WrongState(f"robot {robot.id} is moving, or is being given maps already")
            robot.is_changing_maps = True
        try:
            link.give_maps(maps)
            with self.turn:
                if data._d == Mobility.SITE_MODEL:
                    robot.report = replace(robot.report, site=data.site.name)
                    self.board.note_switch(robot.id, data.site.name, self.now())
        finally:
            robot.is_changing_maps = False

    def copy(self, source: RobotLink) -> None:
        """To every other robot that takes them. Raises, naming those that do not."""
        maps, refusals = source.maps(), []
        if "LocalizationMap" not in maps:
            raise InputError(f"robot {source.number} has no localisation map to copy")
        for link in (each for each in self.links.values() if each is not source):
            try:
                self.give(link, maps)
            except GuidelessError as error:
                refusals.append(str(error))
        if refusals:
            raise GuidelessError(f"the others have the maps now, but not {'; '.join(refusals)}")
