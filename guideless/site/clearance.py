"""How far a moving body stays from a site's objects and from the edge of its floor."""

from __future__ import annotations

import math

import numpy as np
import shapely

from guideless.geometry.arrays import Flags, Floats
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.site import errors
from guideless.site.model import SiteModel

_TURN_STEP = math.radians(10)


class SiteClearance:
    def __init__(self, model: SiteModel, footprint: Footprint) -> None:
        self.model, self.footprint = model, footprint
        areas = [shapely.Polygon(area.corners) for area in model.site.keep_out]
        self._shapes = shapely.STRtree([*model.footprints.geometries, *areas])
        floor = model.site.floor
        self._floor = np.array([floor.x, floor.y]).T

    def gap(self, start: Pose, end: Pose) -> float:
        """The least gap on the way from `start` to `end`. Zero or less is contact."""
        steps = max(1, math.ceil(abs(start.turn_to(end)) / _TURN_STEP))
        corners = np.array([self.footprint.corners(start.towards(end, i / steps)) for i in range(steps + 1)])
        swept = shapely.convex_hull(shapely.multipoints(np.hstack([corners[:-1], corners[1:]])))
        to_objects = self._shapes.query_nearest(swept, return_distance=True)[1]
        to_edge = min((corners - self._floor[0]).min(), (self._floor[1] - corners).min())
        return float(to_objects.min(initial=to_edge)) - self.footprint.rounding

    def are_clear(self, runs: Floats) -> Flags:
        """For a round body, which of the straight runs (n, 2, 2) touch nothing."""
        radius = self.footprint.outer_radius
        clear = np.asarray(
            ((runs >= self._floor[0] + radius) & (runs <= self._floor[1] - radius)).all(axis=(1, 2))
        )
        clear[self._shapes.query(shapely.linestrings(runs), "dwithin", radius)[0]] = False
        return clear

    def check_goal(self, pose: Pose) -> None:
        self._check("goal", pose, errors.GoalOffMap, errors.GoalInObstacle)

    def check_start(self, pose: Pose) -> None:
        self._check("start", pose, errors.StartOffMap, errors.StartInObstacle)

    def _check(self, role: str, pose: Pose, off_map: type[Exception], in_obstacle: type[Exception]) -> None:
        point = np.array([pose.x, pose.y])
        if not (pose.is_finite() and (self._floor[0] <= point).all() and (point <= self._floor[1]).all()):
            raise off_map(f"the {role} {pose} is off the map; choose a point on the site's floor")
        if self.gap(pose, pose) <= 0:
            body = shapely.convex_hull(shapely.multipoints(self.footprint.corners(pose)))
            touched = self._shapes.query(body, "dwithin", self.footprint.rounding + 1e-9)
            names = [each.id for each in self.model.site.objects] + ["a keep-out area"] * len(
                self.model.site.keep_out
            )
            what = names[min(touched)] if len(touched) else "the edge of the floor"
            if (
                len(touched)
                and (first := min(touched)) < len(self.model.poses)
                and self.model.overhead[first]
            ):
                what += f", which hangs at only {self.model.local_boxes[first, 2] + self.model.poses[first, 2]:g} m"
            raise in_obstacle(
                f"the {role} {pose} is in an obstacle: the body would touch {what}; move it clear"
            )
