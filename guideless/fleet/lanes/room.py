"""The headings with which a body fits at a point, and can slide from one point to another."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import shapely

from guideless.files.site import Area
from guideless.geometry.agility import NIMBLE, Agility
from guideless.geometry.arrays import Flags, Floats
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose, wrap
from guideless.geometry.rectangles import rectangles_of, separations
from guideless.planning.route import MARGIN
from guideless.site.model import SiteModel

_TURNS = np.radians(np.arange(0, 360, 5))
_STEP = 0.05  # metres between the poses that are tried along a slide
_SLACK = 1e-4  # metres, so that a way that is exactly wide enough counts


class Arc(NamedTuple):
    """Headings among which a body can turn on the spot."""

    middle: float = 0.0
    half: float = math.pi

    def holds(self, heading: float) -> bool:
        return abs(wrap(heading - self.middle)) <= self.half + 1e-6


ANY_HEADING = Arc()


class Room:
    def __init__(self, model: SiteModel, footprint: Footprint, agility: Agility = NIMBLE) -> None:
        """`model` has only what is in the body's way."""
        site = model.site
        self.footprint, self.agility, self.floor = footprint, agility, Area(site.floor.x, site.floor.y)
        (x0, x1), (y0, y1) = site.floor.x, site.floor.y
        fence = [Area((x - 5, x + 5), (y0 - 5, y1 + 5)) for x in (x0 - 5, x1 + 5)]
        fence += [Area((x0 - 5, x1 + 5), (y - 5, y + 5)) for y in (y0 - 5, y1 + 5)]
        corners = np.concatenate(
            [model.footprint_corners(), [area.corners for area in (*site.keep_out, *fence)]]
        )
        self.solids, self._rectangles = shapely.STRtree(shapely.polygons(corners)), rectangles_of(corners)

    def lets_spin(self, shapes: Floats) -> Flags:
        """At each of some points, or all along each of some lines."""
        is_roomy = np.ones(len(shapes), bool)
        is_roomy[self.solids.query(shapes, "dwithin", self.footprint.outer_radius + MARGIN)[0]] = False
        return is_roomy

    def least_gap(self, pose: Pose) -> float:
        """That a way from or to a pose must keep. One within the margin may be left, but not by coming nearer."""
        gap = float(self._gaps(np.array([(pose.x, pose.y, pose.yaw)]))[0])
        return min(MARGIN, 0.8 * gap, gap)

    def arcs_at(self, x: float, y: float, exact: Iterable[float], least: float = MARGIN) -> list[Arc]:
        """In a tight place only the `exact` headings fit, and those square to them, so these are tried too."""
        squares = np.add.outer(list(exact), np.arange(4) * math.pi / 2).ravel()
        headings = np.sort(np.concatenate([_TURNS, squares % math.tau]))
        fits = self._gaps(np.column_stack([np.tile((x, y), (len(headings), 1)), headings])) >= least - _SLACK
        if fits.all():
            return [ANY_HEADING]
        first = int(fits.argmin())
        headings, fits = np.append(headings[first:], headings[:first] + math.tau), np.roll(fits, -first)
        starts, ends = np.flatnonzero(np.diff(fits, append=False)).reshape(-1, 2).T
        return [
            Arc(wrap((a + b) / 2), (b - a) / 2)
            for a, b in zip(headings[starts + 1], headings[ends], strict=True)
        ]

    def arc_of(self, pose: Pose) -> Arc:
        arcs = self.arcs_at(pose.x, pose.y, [pose.yaw], self.least_gap(pose))
        return next((arc for arc in arcs if arc.holds(pose.yaw)), Arc(pose.yaw, 0.0))

    def slides(self, a: Pose, b: Pose, heading: float, least: float = MARGIN) -> bool:
        shares = np.linspace(0.0, 1.0, math.ceil(a.distance_to(b) / _STEP) + 1)[:, None]
        poses = np.array([a.x, a.y, heading]) + shares * (b.x - a.x, b.y - a.y, 0.0)
        return bool(self._gaps(poses).min() >= least - _SLACK)

    def _gaps(self, poses: Floats) -> Floats:
        body, reach = self.footprint, self.footprint.outer_radius + MARGIN
        near = self.solids.query(
            shapely.box(*poses[:, :2].min(axis=0) - reach, *poses[:, :2].max(axis=0) + reach)
        )
        return separations(poses, body.length / 2, body.width / 2, self._rectangles[near]) - body.rounding
