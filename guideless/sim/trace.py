"""The record of a simulated run: the true pose beside the robot's own."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import shapely

from guideless.errors import InputError
from guideless.files.robot import Body
from guideless.files.scenario import Scenario
from guideless.geometry.pose import Pose
from guideless.sim.things import Things
from guideless.site.model import SiteModel

HEADER = "time,robot,true_x,true_y,true_yaw_deg,x,y,yaw_deg,state"


@dataclass(frozen=True)
class TraceRow:
    time: float
    robot: int
    true_pose: Pose
    pose: Pose
    state: str

    def __str__(self) -> str:
        poses = (f"{p.x:.5f},{p.y:.5f},{math.degrees(p.yaw):.4f}" for p in (self.true_pose, self.pose))
        return ",".join([f"{self.time:.2f}", str(self.robot), *poses, self.state])


class ContactCheck:
    def __init__(self, scenario: Scenario) -> None:
        self._scenario, self._things = scenario, Things(scenario.things)
        self._model_for = cache(SiteModel(scenario.site).in_the_way_of)
        self.loaded: set[int] = set()  # the robots that carry a load

    def touched(self, time: float, pose: Pose, robots: dict[int, Pose], robot: int = 1) -> str | None:
        """What that robot's body or load touches, if anything."""
        footprint, model = self._body(robot).footprint, self._model_for(self._body(robot).height)
        body = shapely.Polygon(footprint.corners(pose))
        for number, other in robots.items():
            theirs = self._body(number).footprint
            is_near = pose.distance_to(other) < footprint.outer_radius + theirs.outer_radius
            if is_near and body.intersects(shapely.Polygon(theirs.corners(other))):
                return f"robot {number}"
        for index in model.footprints.query(body, predicate="intersects"):
            return model.site.objects[index].id
        centres, halves = self._things.centres_at(time), self._things.sizes[:, :2] / 2
        near = self._things.present_at(time) & (
            np.abs(centres - (pose.x, pose.y)) < halves + footprint.outer_radius
        ).all(axis=1)
        for index in np.flatnonzero(near):
            if body.intersects(shapely.box(*(centres - halves)[index], *(centres + halves)[index])):
                return f"thing {index + 1}"
        return None

    def _body(self, number: int) -> Body:
        robot = self._scenario.robot_of(number)
        return (robot.laden if number in self.loaded else robot).body


class TraceFile:
    """Written as the run goes, so that a run that is cut short leaves its trace."""

    def __init__(self, path: Path) -> None:
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            self._file = path.open("w", encoding="utf-8", buffering=1)
        except OSError as error:
            raise InputError(f"{path}: cannot be written: {error.strerror}") from None
        print(HEADER, file=self._file)

    def add(self, row: TraceRow) -> None:
        print(row, file=self._file)

    def close(self) -> None:
        self._file.close()
