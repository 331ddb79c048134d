"""The record of a simulated run: the true pose beside the robot's own."""

from __future__ import annotations

import math
from dataclasses import dataclass

import shapely

from guideless.files.scenario import Scenario
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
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
        self._scenario = scenario
        self._footprints = SiteModel(scenario.site).footprints

    def touched(self, time: float, pose: Pose) -> str | None:
        """What the body touches, if anything."""
        body = shapely.Polygon(self._scenario.robot.body.footprint.corners(pose))
        for index in self._footprints.query(body, predicate="intersects"):
            return self._scenario.site.objects[index].id
        for number, thing in enumerate(self._scenario.things, 1):
            outline = Footprint(*thing.size[:2]).corners(Pose(*thing.centre_at(time)))
            if thing.holds_at(time) and body.intersects(shapely.Polygon(outline)):
                return f"thing {number}"
        return None
