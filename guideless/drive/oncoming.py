"""Things that are coming closer, known by the cells that they enter.

One that comes head-on hides the floor that it has left, so the map shows it only as a front that advances.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from guideless.drive.braking import Braking, arc, corner_speed
from guideless.geometry.arrays import Flags, Floats
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose, Twist
from guideless.geometry.rectangles import separations, squares
from guideless.mapping.obstacle_map import ObstacleMap

_REACH = 6.0  # metres
_FRONT = 0.55  # metres about its middle: half a person, and a run's step from one scan to the next
# A standing thing also gains cells as it comes into view. These limits tell a steady advance from that.
_FEWEST_SCANS, _EXPLAINED = 5, 0.8  # and the share of the times' variance that a steady advance must explain
_THINNEST = 0.6  # cells, as a standard deviation; a face on the border of two rows of cells has 0.5
_SLOWEST, _FASTEST = 0.3, 3.0  # m/s
_MOST_FRONTS, _MOST_SCANS = 8, 7
_TWO_SCANS = 0.2  # seconds
_SPARE_TIME, _SPARE_ROOM = 0.4, 0.1  # seconds at rest before it arrives; metres


@dataclass(frozen=True, eq=False)
class Front:
    time: float
    points: Floats  # (n, 2)
    velocity: Floats

    def meets(self, now: float, pose: Pose, twist: Twist, footprint: Footprint, braking: Braking) -> bool:
        """Whether a body that holds this velocity would be met before it could have come to rest."""
        times = np.arange(0.0, braking.time(corner_speed(twist, footprint)) + _SPARE_TIME, 0.04)
        relative = arc(pose, twist, times)
        relative[:, :2] -= np.outer(times + now - self.time, self.velocity)
        half_length, half_width = footprint.length / 2, footprint.width / 2
        gaps = separations(relative, half_length, half_width, squares(self.points, _SPARE_ROOM))
        return bool(gaps.min() < min(footprint.rounding, gaps[0]))


def fronts(obstacles: ObstacleMap, now: float, pose: Pose) -> Iterator[Front]:
    """Those near `pose` that are not going away from it, nearest first."""
    # The slowest enters a new cell only so often.
    pause = max(obstacles.frame.cell / _SLOWEST, _TWO_SCANS)
    recent = [(time, cells) for time, cells in list(obstacles.entered) if now - time <= _FEWEST_SCANS * pause]
    if len(recent) < _FEWEST_SCANS:
        return
    here = np.array([pose.x, pose.y])
    times = np.repeat([time for time, _ in recent], [len(cells) for _, cells in recent])
    points = obstacles.frame.to_site(np.concatenate([cells for _, cells in recent]))
    distances = np.linalg.norm(points - here, axis=1)
    is_open = (now - times <= pause + _TWO_SCANS / 2) & (distances < _REACH)
    for _ in range(_MOST_FRONTS):
        if not is_open.any():
            return
        seed = points[np.argmin(np.where(is_open, distances, np.inf))]
        own = is_open & (np.linalg.norm(points - seed, axis=1) < _FRONT)
        is_open &= ~own
        trail = _trail(times, points, points[own].mean(axis=0))
        velocity = _velocity(times[trail], points[trail], min(obstacles.frame.cell, 0.1))
        if velocity is not None and velocity @ (here - seed) > 0:
            latest = float(times[own].max())
            yield Front(latest, points[own] + np.outer(latest - times[own], velocity), velocity)


def _trail(times: Floats, points: Floats, middle: Floats) -> Flags:
    """Follows a front back from scan to scan."""
    trail, scans = np.zeros(len(times), bool), 0
    for time in np.unique(times)[::-1]:
        near = (times == time) & (np.linalg.norm(points - middle, axis=1) < _FRONT)
        if scans < _MOST_SCANS and near.any():
            trail, middle, scans = trail | near, points[near].mean(axis=0), scans + 1
    return trail


def _velocity(times: Floats, points: Floats, cell: float) -> Floats | None:
    """Fits the plane t = t0 + g . p to when each cell was entered; the front then moves at g / |g|^2.

    (Benosman et al. 2014, Event-based visual flow.) Cells along a thing's side are seen late, so the latest fifth
    is left out of a second fit.
    """
    for _ in range(2):
        if len(np.unique(times)) < _FEWEST_SCANS:
            return None
        ages, offsets = times - times.mean(), points - points.mean(axis=0)
        slowness, _, _, spreads = np.linalg.lstsq(offsets, ages, rcond=None)
        late = ages - offsets @ slowness
        if spreads[1] < _THINNEST * cell * math.sqrt(len(ages)):
            return None
        if late @ late < (1 - _EXPLAINED) * (ages @ ages):
            is_likely = 1 / _FASTEST < np.linalg.norm(slowness) < 1 / _SLOWEST
            return slowness / (slowness @ slowness) if is_likely else None
        kept = late <= np.quantile(late, 0.8)
        times, points = times[kept], points[kept]
    return None
