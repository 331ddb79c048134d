"""The site and its obstacles, as the page draws them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from guideless.console.models import Obstacles, Point, Position, Site
from guideless.files.site import Area
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.footprint import Footprint
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose
from guideless.site.aisles import FloorPlan
from guideless.site.model import SiteModel

MOST_CELLS_SHOWN = 20_000


def site_plan(model: SiteModel, places: dict[str, Pose], body: Footprint, overhead: SiteModel | None) -> Site:
    site, corners = model.site, model.footprint_corners().round(3)
    ends = (
        [aisle.centre @ Pose(side * aisle.length / 2) for side in (-1, 1)]
        for aisle in FloorPlan(model, 2 * body.outer_radius).aisles
    )
    return Site(
        name=site.name,
        floor=Area(site.floor.x, site.floor.y).corners.tolist(),
        racks=corners[model.landmark].tolist(),
        walls=corners[~model.landmark].tolist(),
        keep_out=[area.corners.tolist() for area in site.keep_out],
        aisles=[((a.x, a.y), (b.x, b.y)) for a, b in ends],
        places={name: Position.of(pose) for name, pose in places.items()},
        body=(body.length, body.width),
        overhead=overhead.footprint_corners().round(3).tolist() if overhead else [],
    )


def route_ahead(route: Sequence[Point], pose: Pose) -> list[Point]:
    """From the point of the route that is nearest to the robot."""
    if len(route) < 2:
        return list(route)
    starts, steps = np.array(route[:-1]), np.diff(route, axis=0)
    along = (((pose.x, pose.y) - starts) * steps).sum(axis=1) / np.maximum((steps**2).sum(axis=1), 1e-12)
    nearest = starts + steps * along.clip(0, 1)[:, None]
    leg = int(np.linalg.norm(nearest - (pose.x, pose.y), axis=1).argmin())
    return [tuple(nearest[leg].round(3).tolist()), *route[leg + 1 :]]


class Risks:
    """One robot's probabilities, for the columns that the given map does not have anyway."""

    def __init__(self, frame: GridFrame, given: Flags) -> None:
        self.frame, self._given = frame, given
        self.values = np.zeros(frame.shape, np.float32)

    def update(self, x: Integers, y: Integers, values: Floats) -> None:
        self.values[y, x] = np.where(self._given[y, x], 0.0, values)


def obstacles_of(robots: Iterable[Risks]) -> Obstacles:
    """The greatest of the robots' probabilities, among those that have the same grid as the first."""
    every = list(robots)
    if not every:
        return Obstacles(cell=0.0, yaw_deg=0.0, cells=[])
    frame = every[0].frame
    values = np.maximum.reduce([each.values for each in every if each.frame == frame]).ravel()
    columns = np.flatnonzero(values > 0.02)
    columns = np.sort(columns[np.argsort(-values[columns], kind="stable")[:MOST_CELLS_SHOWN]])
    cells = np.column_stack([frame.to_site(np.column_stack(frame.split(columns))), values[columns]]).round(3)
    return Obstacles.model_construct(
        cell=frame.cell, yaw_deg=math.degrees(frame.origin.yaw), cells=list(map(tuple, cells.tolist()))
    )
