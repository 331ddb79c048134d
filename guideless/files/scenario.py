"""Scenario files: what the simulated robot is asked to do, and what happens to it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal

import pydantic

from guideless.errors import unknown_name
from guideless.files.document import ANY_CASE, Document, Number, PoseSection, Positive, Section, Whole
from guideless.files.robot import Robot, read_robot
from guideless.files.site import Site
from guideless.files.site_reader import read_site
from guideless.files.text import beside
from guideless.geometry.pose import Pose

Habit = Literal[
    "unstamped",
    "repeating",
    "no-orientation",
    "zero-for-no-return",
    "error-codes",
    "stuck-beam",
    "noise-free",
    "timed-images",
]
STOPPABLE = (
    *("MapBuilder", "ModelRender", "Localizer", "MapMaintenance", "ObstacleDetection", "BumpDetection"),
    *("GlobalPath", "LocalPath", "Drive", "MobilityManager", "FleetManager"),
)


class _Period(Section):
    start: Number = pydantic.Field(default=0.0, alias="from")
    until: Number = math.inf

    def holds_at(self, time: float) -> bool:
        return self.start <= time < self.until


class Thing(_Period):
    """A box or a hole that is in the world and not on the map."""

    box: tuple[Positive, Positive, Positive] | None = None
    hole: tuple[Positive, Positive, Positive] | None = None
    at: tuple[Number, Number]
    velocity: tuple[Number, Number] = (0.0, 0.0)

    @pydantic.model_validator(mode="after")
    def _is_one_kind(self) -> Thing:
        if (self.box is None) == (self.hole is None):
            raise ValueError("give either `box` or `hole`")
        return self

    @property
    def size(self) -> tuple[float, float, float]:
        size = self.box or self.hole
        assert size is not None
        return size

    def centre_at(self, time: float) -> tuple[float, float]:
        age = time - self.start
        return self.at[0] + self.velocity[0] * age, self.at[1] + self.velocity[1] * age


class _Push(PoseSection):
    x: Number = 0.0
    y: Number = 0.0


class Fault(_Period):
    """One thing that goes wrong: for a time, or at `from` if it is a push or a restart."""

    dark: tuple[str, ...] = ()
    push: _Push | None = None
    frozen: tuple[Annotated[Literal["level", "floor"], ANY_CASE], ...] = ()
    stopped: tuple[str, ...] = ()  # killed, and started anew at `until`
    restarted: tuple[str, ...] = ()  # deactivated, and activated again
    robot: Annotated[Whole, pydantic.Field(ge=1)] | None = None  # or all

    @pydantic.field_validator("frozen", "stopped", "restarted", mode="before")
    @classmethod
    def _from_one_name(cls, value: Any) -> Any:
        return [value] if isinstance(value, str) else value

    @pydantic.model_validator(mode="after")
    def _is_one_kind(self) -> Fault:
        if sum(map(bool, (self.dark, self.push, self.frozen, self.stopped, self.restarted))) != 1:
            raise ValueError("give either `dark` or `push` or `frozen` or `stopped` or `restarted`")
        if (self.frozen or self.stopped) and self.until <= self.start:
            raise ValueError("`until` must be after `from`")
        return self

    def strikes(self, robot: int) -> bool:
        return self.robot in (None, robot)


@dataclass(frozen=True)
class Goal:
    pose: Pose
    place: str = ""

    def __str__(self) -> str:
        return self.place or str(self.pose)


@dataclass(frozen=True)
class Mission:
    start: Pose
    goals: tuple[Goal, ...]


@dataclass(frozen=True, eq=False)
class Scenario:
    site_file: Path
    robot_file: Path
    site: Site
    robot: Robot
    missions: tuple[Mission, ...]  # one to a robot
    things: tuple[Thing, ...] = ()
    faults: tuple[Fault, ...] = ()
    pose_from_truth: bool = False
    as_built: bool = False
    habits: tuple[Habit, ...] = ()  # of the sensors' components


class _GoalSection(PoseSection):
    place: str = ""

    @pydantic.model_validator(mode="before")
    @classmethod
    def _from_name(cls, value: Any) -> Any:
        return {"place": value, "x": 0, "y": 0} if isinstance(value, str) else value


class _MissionSection(Section):
    start: _GoalSection
    goals: list[_GoalSection]


class _ScenarioFile(Section):
    format: Whole
    site: str
    robot: str
    pose_source: Annotated[Literal["camera", "truth"], ANY_CASE] = "camera"
    world: Annotated[Literal["as-drawn", "as-built"], ANY_CASE] = "as-drawn"
    robots: list[_MissionSection] = pydantic.Field(min_length=1)
    things: tuple[Thing, ...] = ()
    faults: tuple[Fault, ...] = ()
    habits: tuple[Annotated[Habit, ANY_CASE], ...] = ()


def read_scenario(path: Path) -> Scenario:
    document = Document.read(path)
    file = document.parse(_ScenarioFile)
    site_file, robot_file = beside(path, file.site), beside(path, file.robot)
    site, robot = read_site(site_file), read_robot(robot_file)

    def goal(section: _GoalSection, *place: str | int) -> Goal:
        if section.place and section.place not in site.places:
            raise document.error(("robots", *place), unknown_name("place", section.place, site.places))
        return Goal(site.places[section.place], section.place) if section.place else Goal(section.pose)

    missions = tuple(
        Mission(
            goal(each.start, i, "start").pose,
            tuple(goal(section, i, "goals", k) for k, section in enumerate(each.goals)),
        )
        for i, each in enumerate(file.robots)
    )
    for i, fault in enumerate(file.faults):
        for camera in fault.dark:
            if camera not in robot.cameras:
                raise document.error(("faults", i, "dark"), unknown_name("camera", camera, robot.cameras))
        for key in ("stopped", "restarted"):
            for name in getattr(fault, key):
                if name not in STOPPABLE:
                    raise document.error(("faults", i, key), unknown_name("component", name, STOPPABLE))
        if (fault.robot or 1) > len(missions):
            raise document.error(("faults", i, "robot"), f"the last robot is number {len(missions)}")
    truth = file.pose_source == "truth"
    return Scenario(
        site_file,
        robot_file,
        site,
        robot,
        missions,
        file.things,
        file.faults,
        truth,
        file.world == "as-built",
        file.habits,
    )
