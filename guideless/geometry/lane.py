"""The floor that a fleet has granted to a robot for one move."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass

import shapely

from guideless.errors import InputError
from guideless.geometry.polyline import leg_reached, nearest_leg, projection
from guideless.geometry.pose import Pose

_LONGEST_TEXT = 200_000
_ON_THE_PATH = 0.09  # metres


@dataclass(frozen=True)
class Lane:
    outline: shapely.Polygon  # in which the robot's centre stays
    goes_on: bool = False  # The goal is only a stop on the way.
    backs_off: bool = False  # If asked, the fleet takes the robot back to look at a low thing again.
    path: tuple[Pose, ...] = ()  # a way within it that the body is known to fit
    is_exact: bool = False  # The path is to be kept to.
    limits: tuple[
        tuple[float, float], ...
    ] = ()  # by pose: how far its corner may be cut, and the speed to it or 0

    def leg_at(self, pose: Pose, before: int = 0) -> int:
        """An exact path may cross itself, so it counts on which leg the robot was `before`."""
        if len(self.path) < 2:
            return 0
        return leg_reached(self.path, before, pose) if self.is_exact else nearest_leg(self.path, pose)

    def rest_of_the_path(self, pose: Pose, before: int = 0) -> list[Pose]:
        """From where a robot is on it, with the heading that the path has there."""
        if len(self.path) < 2:
            return list(self.path)
        leg = self.leg_at(pose, before)
        a, b = self.path[leg : leg + 2]
        share, off = projection(a, b, pose)
        nearest = a.towards(b, share)
        return [
            nearest if self.is_exact and off <= _ON_THE_PATH else Pose(pose.x, pose.y, nearest.yaw),
            *self.path[leg + 1 :],
        ]

    def __str__(self) -> str:
        outline = shapely.to_wkt(self.outline, rounding_precision=3)
        path = [[round(value, 4) for value in (pose.x, pose.y, pose.yaw)] for pose in self.path]
        flags = {"goesOn": self.goes_on, "backsOff": self.backs_off, "exact": self.is_exact}
        return json.dumps({"outline": outline, **flags, "path": path, "limits": self.limits})

    @classmethod
    def parse(cls, text: str) -> Lane:
        try:
            values = json.loads(text[:_LONGEST_TEXT])
            outline = shapely.from_wkt(values["outline"])
            path = tuple(Pose(float(x), float(y), float(yaw)) for x, y, yaw in values.get("path", ()))
            limits = tuple((float(cut), float(speed)) for cut, speed in values.get("limits", ()))
        except (ValueError, TypeError, KeyError, OverflowError, RecursionError, shapely.errors.ShapelyError):
            raise InputError(
                "a lane is a JSON object: `outline` is a polygon in well-known text, and `path` lists x, y and yaw"
            ) from None
        if not isinstance(outline, shapely.Polygon) or not 0 < outline.area < 1e12:
            raise InputError("a lane's outline must be one polygon with a finite area")
        if not all(pose.is_finite() for pose in path):
            raise InputError("a lane's path must be finite")
        if len(limits) not in (0, len(path)) or not all(
            0 <= value < math.inf for pair in limits for value in pair
        ):
            raise InputError("a lane's limits are two values of 0 or more for each pose of its path")
        goes_on, backs_off, is_exact = (values.get(key) is True for key in ("goesOn", "backsOff", "exact"))
        return cls(outline, goes_on, backs_off, path, is_exact and bool(path), limits)
