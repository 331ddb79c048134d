"""The record of a simulated run: the true pose beside the robot's own."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import shapely

from guideless.errors import InputError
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
        self._model = SiteModel(scenario.site).in_the_way_of(scenario.robot.body.height)

    def touched(self, time: float, pose: Pose, robots: dict[int, Pose]) -> str | None:
        """What the body touches, if anything."""
        footprint = self._scenario.robot.body.footprint
        body = shapely.Polygon(footprint.corners(pose))
        for number, other in robots.items():
            if pose.distance_to(other) < 2 * footprint.outer_radius and body.intersects(
                shapely.Polygon(footprint.corners(other))
            ):
                return f"robot {number}"
        for index in self._model.footprints.query(body, predicate="intersects"):
            return self._model.site.objects[index].id
        centres, halves = self._things.centres_at(time), self._things.sizes[:, :2] / 2
        near = self._things.present_at(time) & (
            np.abs(centres - (pose.x, pose.y)) < halves + footprint.outer_radius
        ).all(axis=1)
        for index in np.flatnonzero(near):
            if body.intersects(shapely.box(*(centres - halves)[index], *(centres + halves)[index])):
                return f"thing {index + 1}"
        return None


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
