"""The floor that a fleet has granted to a robot for one move."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from guideless.errors import InputError
from guideless.geometry.pose import Pose

_LONGEST_TEXT = 200_000


@dataclass(frozen=True)
class Lane:
    outline: shapely.Polygon  # in which the robot's centre stays
    goes_on: bool = False  # The goal is only a stop on the way.
    backs_off: bool = False  # If asked, the fleet takes the robot back to look at a low thing again.
    path: tuple[Pose, ...] = ()  # a way within it that the body is known to fit

    def rest_of_the_path(self, pose: Pose) -> list[Pose]:
        """From where a robot is on it, with the heading that the path has there."""
        if len(self.path) < 2:
            return list(self.path)
        leg, share = nearest_leg(self.path, pose)
        return [
            Pose(pose.x, pose.y, self.path[leg].towards(self.path[leg + 1], share).yaw),
            *self.path[leg + 1 :],
        ]

    def __str__(self) -> str:
        outline = shapely.to_wkt(self.outline, rounding_precision=3)
        path = [[round(value, 4) for value in (pose.x, pose.y, pose.yaw)] for pose in self.path]
        return json.dumps(
            {"outline": outline, "goesOn": self.goes_on, "backsOff": self.backs_off, "path": path}
        )

    @classmethod
    def parse(cls, text: str) -> Lane:
        try:
            values = json.loads(text[:_LONGEST_TEXT])
            outline = shapely.from_wkt(values["outline"])
            path = tuple(Pose(float(x), float(y), float(yaw)) for x, y, yaw in values.get("path", ()))
        except (ValueError, TypeError, KeyError, OverflowError, RecursionError, shapely.errors.ShapelyError):
            raise InputError(
                "a lane is a JSON object: `outline` is a polygon in well-known text, and `path` lists x, y and yaw"
            ) from None
        if not isinstance(outline, shapely.Polygon) or not 0 < outline.area < 1e12:
            raise InputError("a lane's outline must be one polygon with a finite area")
        if not all(pose.is_finite() for pose in path):
            raise InputError("a lane's path must be finite")
        return cls(outline, values.get("goesOn") is True, values.get("backsOff") is True, path)


def nearest_leg(path: Sequence[Pose], pose: Pose) -> tuple[int, float]:
    """The first of the legs that are about the nearest to a point, and the share of it that lies before the point."""
    points = np.array([(each.x, each.y) for each in path])
    runs, offsets = np.diff(points, axis=0), (pose.x, pose.y) - points[:-1]
    shares = np.clip((offsets * runs).sum(axis=1) / ((runs**2).sum(axis=1) + 1e-18), 0, 1)
    distances = np.linalg.norm(offsets - shares[:, None] * runs, axis=1)
    leg = int(np.argmax(distances <= distances.min() + 0.02))
    return leg, float(shares[leg])
