"""Things that are coming closer, known by the cells that they enter.

One that comes head-on hides the floor that it has left, so the map shows it only as a front that advances.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from guideless.drive.braking import Braking, arc, corner_speed
from guideless.geometry.arrays import Floats
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose, Twist
from guideless.geometry.rectangles import separations, squares
from guideless.mapping.obstacle_map import ObstacleMap

_REACH = 6.0  # metres
_FRONT = 0.55  # metres about its middle: half a person, and a run's step from one scan to the next
# A still thing that comes into view gains cells too, but seldom for so long and so steadily.
_FEWEST_SCANS, _SCATTER = 5, 0.08  # and metres about a straight line, rms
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
        velocity = _velocity(times, points, points[own].mean(axis=0))
        if velocity is not None and velocity @ (here - seed) > 0:
            latest = float(times[own].max())
            yield Front(latest, points[own] + np.outer(latest - times[own], velocity), velocity)


def _velocity(times: Floats, points: Floats, middle: Floats) -> Floats | None:
    """Follows a front back from scan to scan, and fits a straight line to its middles by least squares."""
    track = []
    for time in np.unique(times)[::-1]:
        scan = points[times == time]
        if len(near := scan[np.linalg.norm(scan - middle, axis=1) < _FRONT]):
            middle = near.mean(axis=0)
            track.append((time, *middle))
        if len(track) == _MOST_SCANS:
            break
    if len(track) < _FEWEST_SCANS:
        return None
    centred = np.array(track) - np.mean(track, axis=0)
    ages, offsets = centred[:, 0], centred[:, 1:]
    velocity = ages @ offsets / (ages @ ages)
    scatter = np.sqrt(((offsets - np.outer(ages, velocity)) ** 2).sum(axis=1).mean())
    return velocity if scatter < _SCATTER and _SLOWEST < np.linalg.norm(velocity) < _FASTEST else None
