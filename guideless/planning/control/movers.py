"""Notices things that move, from the cells that they leave, so that the robot lets them cross."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.mapping.obstacle_map import FOUND, ObstacleMap

_MEMORY = 0.8  # seconds
_LEAST_TRAIL = 0.2  # metres of cells in a row
_BODY = 0.9  # metres from its trail within which a mover is
_AHEAD = np.linspace(0.0, 2.5, 11)[:, None]  # metres that it may go on
_AROUND = np.argwhere(np.ones((5, 5))) - 2


def ways_ahead(obstacles: ObstacleMap, now: float) -> Iterator[Floats]:
    """For each mover, points (n, 2) of the floor that it is heading over."""
    recent = [cells for time, cells in list(obstacles.vacated) if now - time <= _MEMORY]
    if not recent:
        return
    # Cells at the edge of a thing that stands still flicker too, but beside cells that stay.
    left = np.concatenate(recent)[-400:]
    around = left[:, None] + _AROUND
    rows = around[..., 1].clip(0, obstacles.frame.rows - 1)
    columns = around[..., 0].clip(0, obstacles.frame.columns - 1)
    left = left[~(obstacles.cells[rows, columns] == FOUND).any(axis=1)]
    reach = round(_BODY / obstacles.frame.cell)
    while len(left):
        together = np.abs(left - left[-1]).max(axis=1) <= reach
        trail, left = left[together], left[~together]
        body = obstacles.cells_near(trail[-1, 0], trail[-1, 1], reach, FOUND)
        if len(trail) * obstacles.frame.cell >= _LEAST_TRAIL and len(body):
            was, now_at = obstacles.frame.to_site(np.array([trail.mean(axis=0), body.mean(axis=0)]))
            yield now_at + _AHEAD * (now_at - was) / (np.linalg.norm(now_at - was) + 1e-9)
