"""What `guideless check` finds when a site is tried with a robot."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache

import shapely
from tqdm import tqdm

from guideless.causes import Reason
from guideless.files.facts import Facts
from guideless.files.robot import Robot
from guideless.files.site import Site
from guideless.geometry.pose import Pose
from guideless.localisation.coverage import Spot, landmarks_wanted, markers_wanted, spots_in, squares_of
from guideless.localisation.outlook import Forecaster, Grade
from guideless.planning.route import MARGIN
from guideless.site.model import SiteModel
from guideless.site.reach import Reach


@dataclass(frozen=True, eq=False)
class SiteReview:
    height: float  # of the robot
    floor: shapely.Geometry  # where the robot's centre can get to
    unreachable: dict[str, Reason]
    grades: dict[str, Grade]  # of the other places
    spots: list[Spot]
    landmarks: list[Pose]
    markers: list[Pose]

    @classmethod
    def of(cls, site: Site, robot: Robot) -> SiteReview:
        model = SiteModel(site)
        reach = Reach(model.in_the_way_of(robot.headroom), robot.body.footprint, MARGIN)
        forecaster = Forecaster(model, robot.cameras)
        problem_at, sigma_at = cache(reach.problem_at), cache(forecaster.sigma_at)  # Levels share a spot.
        unreachable = {name: problem for name, pose in site.places.items() if (problem := problem_at(pose))}
        grades = {
            name: Grade.of(sigma_at(pose)) for name, pose in site.places.items() if name not in unreachable
        }
        squares = tqdm(squares_of(reach.floor), "looking round", leave=False, disable=None, unit=" spots")
        spots = list(spots_in(squares, model, forecaster))
        advice = landmarks_wanted(spots, model), markers_wanted(spots, model)
        return cls(robot.headroom, reach.floor, unreachable, grades, spots, *advice)

    def places_of(self, grade: Grade) -> list[str]:
        return [name for name, each in self.grades.items() if each is grade]

    @property
    def facts(self) -> Facts:
        areas = [(spot, spot.square.intersection(self.floor).area) for spot in self.spots]
        shares = {
            grade.name.lower(): sum(area for spot, area in areas if spot.grade is grade) for grade in Grade
        }
        shares["bays_look_alike"] = sum(area for spot, area in areas if not spot.tells_its_place)
        return {
            "unreachable_places": {
                name: {"cause": reason.cause.value, "reason": reason.words}
                for name, reason in self.unreachable.items()
            },
            "lost_places": self.places_of(Grade.LOST),
            "poor_places": self.places_of(Grade.POOR),
            "floor_percent": {
                name: round(100 * area / (self.floor.area or 1), 1) for name, area in shares.items()
            },
            "landmarks_would_help": [
                {"x": round(each.x, 1), "y": round(each.y, 1)} for each in self.landmarks
            ],
            "markers_would_help": [
                {
                    "x": round(each.x, 2),
                    "y": round(each.y, 2),
                    "yaw_deg": round(math.degrees(each.yaw), 1) + 0.0,
                }
                for each in self.markers
            ],
        }
