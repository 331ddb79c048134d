"""Where a point is on a row of straight legs."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from guideless.geometry.pose import Pose

_AT_A_CORNER, _NEAR_A_CORNER = 0.05, 1.0  # metres


def projection(a: Pose, b: Pose, pose: Pose) -> tuple[float, float]:
    """The share of the leg from a to b that lies before a point, and the point's distance from the leg."""
    dx, dy = b.x - a.x, b.y - a.y
    share = min(max(((pose.x - a.x) * dx + (pose.y - a.y) * dy) / (dx * dx + dy * dy + 1e-18), 0.0), 1.0)
    return share, a.towards(b, share).distance_to(pose)


def nearest_leg(path: Sequence[Pose], pose: Pose) -> int:
    """The first of those that are about the nearest."""
    distances = [projection(a, b, pose)[1] for a, b in pairwise(path)]
    least = min(distances)
    return next(leg for leg, distance in enumerate(distances) if distance <= least + 0.02)


def leg_reached(path: Sequence[Pose], leg: int, pose: Pose) -> int:
    """By a robot that was last seen on `leg`. It gets to the next only by way of their corner."""
    while leg < len(path) - 2:
        a, corner = path[leg : leg + 2]
        onward = next((each for each in path[leg + 2 :] if each.distance_to(corner) > 1e-6), corner)
        off_this, off_next = projection(a, corner, pose)[1], projection(corner, onward, pose)[1]
        apart = pose.distance_to(corner)
        if apart > _AT_A_CORNER and not (apart <= _NEAR_A_CORNER and off_next < off_this - 0.01):
            break
        leg += 1
    return leg
