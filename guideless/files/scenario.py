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
    robot_file: Path | None = None  # if it is not the scenario's
    robot: Robot | None = None


@dataclass(frozen=True)
class JobStop:
    goal: Goal
    action: str
    seconds: float
    path: tuple[Pose, ...]
    speed: float


@dataclass(frozen=True)
class Job:
    stops: tuple[JobStop, ...]
    robot: int  # 0 is any
    priority: int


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
    jobs: tuple[Job, ...] = ()

    def robot_of(self, number: int) -> Robot:
        """One that joins from another process may not be listed."""
        return (number <= len(self.missions) and self.missions[number - 1].robot) or self.robot


class _GoalSection(PoseSection):
    place: str = ""

    @pydantic.model_validator(mode="before")
    @classmethod
    def _from_name(cls, value: Any) -> Any:
        return {"place": value, "x": 0, "y": 0} if isinstance(value, str) else value


class _MissionSection(Section):
    start: _GoalSection
    goals: list[_GoalSection] = []
    robot: str | None = None


class _StopSection(Section):
    to: _GoalSection
    action: str = ""
    seconds: Positive | None = None
    path: list[tuple[Number, Number]] = []
    speed: Positive | None = None

    @pydantic.model_validator(mode="after")
    def _waits_for_a_time(self) -> _StopSection:
        if (self.action == "wait") != (self.seconds is not None):
            raise ValueError("`seconds` and `action: wait` go together")
        return self


class _JobSection(Section):
    stops: list[_StopSection] = pydantic.Field(min_length=1)
    robot: Annotated[Whole, pydantic.Field(ge=1)] | None = None
    priority: Annotated[Whole, pydantic.Field(ge=0, le=9)] = 0


class _ScenarioFile(Section):
    format: Whole
    site: str
    robot: str
    pose_source: Annotated[Literal["camera", "truth"], ANY_CASE] = "camera"
    world: Annotated[Literal["as-drawn", "as-built"], ANY_CASE] = "as-drawn"
    robots: list[_MissionSection] = pydantic.Field(min_length=1)
    jobs: list[_JobSection] = []
    things: tuple[Thing, ...] = ()
    faults: tuple[Fault, ...] = ()
    habits: tuple[Annotated[Habit, ANY_CASE], ...] = ()


def read_scenario(path: Path) -> Scenario:
    return _Reader(Document.read(path)).scenario()


class _Reader:
    def __init__(self, document: Document) -> None:
        self._document, self._file = document, document.parse(_ScenarioFile)
        self._site_file, self._robot_file = (
            beside(document.path, name) for name in (self._file.site, self._file.robot)
        )
        self._site, self._robot = read_site(self._site_file), read_robot(self._robot_file)

    def scenario(self) -> Scenario:
        file = self._file
        missions = tuple(self._mission(i, each) for i, each in enumerate(file.robots))
        for i, fault in enumerate(file.faults):
            self._check_fault(i, fault)
        actions = {"wait"}.union(*((each.robot or self._robot).actions for each in missions))
        return Scenario(
            self._site_file,
            self._robot_file,
            self._site,
            self._robot,
            missions,
            file.things,
            file.faults,
            file.pose_source == "truth",
            file.world == "as-built",
            file.habits,
            tuple(self._job(i, each, sorted(actions)) for i, each in enumerate(file.jobs)),
        )

    def _mission(self, i: int, section: _MissionSection) -> Mission:
        start = self._goal(section.start, "robots", i, "start").pose
        goals = tuple(self._goal(each, "robots", i, "goals", k) for k, each in enumerate(section.goals))
        if section.robot is None:
            return Mission(start, goals)
        robot = read_robot(file := beside(self._document.path, section.robot))
        if self._file.pose_source == "camera" and robot.cameras.keys() != self._robot.cameras.keys():
            problem = (
                f"its cameras must have the names of the scenario's robot's: {', '.join(self._robot.cameras)}"
            )
            raise self._document.error(("robots", i, "robot"), problem)
        return Mission(start, goals, file, robot)

    def _job(self, i: int, section: _JobSection, actions: list[str]) -> Job:
        self._check_number(section.robot, "jobs", i)
        stops = []
        for k, stop in enumerate(section.stops):
            if stop.action and stop.action not in actions:
                raise self._document.error(
                    ("jobs", i, "stops", k, "action"), unknown_name("action", stop.action, actions)
                )
            goal = self._goal(stop.to, "jobs", i, "stops", k, "to")
            path = tuple(Pose(*each) for each in stop.path)
            stops.append(JobStop(goal, stop.action, stop.seconds or 0.0, path, stop.speed or 0.0))
        return Job(tuple(stops), section.robot or 0, section.priority)

    def _goal(self, section: _GoalSection, *keys: str | int) -> Goal:
        places = self._site.places
        if section.place and section.place not in places:
            raise self._document.error(keys, unknown_name("place", section.place, places))
        return Goal(places[section.place], section.place) if section.place else Goal(section.pose)

    def _check_fault(self, i: int, fault: Fault) -> None:
        named = (
            ("dark", "camera", list(self._robot.cameras)),
            ("stopped", "component", STOPPABLE),
            ("restarted", "component", STOPPABLE),
        )
        for key, kind, known in named:
            for name in getattr(fault, key):
                if name not in known:
                    raise self._document.error(("faults", i, key), unknown_name(kind, name, known))
        self._check_number(fault.robot, "faults", i)

    def _check_number(self, robot: int | None, *keys: str | int) -> None:
        if (robot or 1) > len(self._file.robots):
            raise self._document.error((*keys, "robot"), f"the last robot is number {len(self._file.robots)}")
