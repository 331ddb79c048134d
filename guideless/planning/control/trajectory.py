"""A route with its corners rounded, and the speed allowed along it.

Headings are measured as arc length at the body's radius. A pose is then a point in a space of three
lengths, in which running, spinning and both at once are all just curves.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from guideless.geometry.agility import NIMBLE, Agility
from guideless.geometry.arrays import Floats, Integers
from guideless.planning.route import Route

STEP = 0.01  # metres between samples
LEAST_CORNER_CUT = 0.01  # metres
SHARPEST_ROUNDED = math.radians(125)  # At a sharper corner the body stops.
_HEADROOM = 0.7  # of each limit is planned with; the rest is left for corrections


@dataclass(frozen=True)
class MotionLimits:
    speed: float = 1.0
    acceleration: float = 0.7
    turn_rate: float = 0.8
    steer_rate: float = math.pi
    radius: float = 0.43  # of the body
    agility: Agility = NIMBLE


@dataclass(frozen=True, eq=False)
class Stroke:
    """A stretch that is driven without stopping."""

    points: Floats  # (n, 3): x, y, radius * heading
    distances: Floats  # along the stroke
    tangents: Floats
    curvatures: Floats
    legs: Integers  # the waypoint that each sample leads to
    speed_limits: Floats  # of those waypoints, in m/s over the floor

    @classmethod
    def through(cls, points: Floats, legs: Integers, route: Route) -> Stroke:
        distances = np.concatenate([[0.0], np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1))])
        tangents = np.gradient(points, distances, axis=0)
        tangents /= np.linalg.norm(tangents, axis=1, keepdims=True)
        curvatures = np.linalg.norm(np.gradient(tangents, distances, axis=0), axis=1)
        return cls(
            points, distances, tangents, curvatures, legs, np.array([each.speed for each in route])[legs]
        )

    def speeds(self, limits: MotionLimits) -> Floats:
        """The fastest at each sample from which every later limit can still be met.

        With a the acceleration, s the distance along the stroke and c the curvature, each sample has its own limit
        w = min(speed limits, sqrt(a / c), 0.4 steer rate / c). Braking for all later ones gives

            v_i^2 = min over j >= i of (w_j^2 + 2 a (s_j - s_i))
        """
        acceleration, bend = _HEADROOM * limits.acceleration, self.curvatures + 1e-9
        allowed = np.minimum.reduce(
            [
                np.minimum(self.speed_limits, limits.speed) / (np.hypot(*self.tangents[:, :2].T) + 1e-9),
                limits.turn_rate * limits.radius / (np.abs(self.tangents[:, 2]) + 1e-9),
                np.sqrt(acceleration / bend),
                0.4 * limits.steer_rate / bend,
            ]
        )
        allowed[-1] = 0.0
        energy = allowed**2 + 2 * acceleration * self.distances
        return np.sqrt(
            np.maximum(np.minimum.accumulate(energy[::-1])[::-1] - 2 * acceleration * self.distances, 0)
        )


def strokes_of(route: Route, radius: float, rounds_spins: bool = True) -> list[Stroke]:
    """For a body that slides. Unless it `rounds_spins`, it stops before and after each."""
    headings = route[0].pose.yaw + np.cumsum([0.0, *(a.pose.turn_to(b.pose) for a, b in pairwise(route))])
    corners = np.array(
        [(each.pose.x, each.pose.y, radius * yaw) for each, yaw in zip(route, headings, strict=True)]
    )
    kept = [0]
    for i in range(1, len(route)):
        if np.linalg.norm(corners[i] - corners[kept[-1]]) > 1e-4:
            kept.append(i)
    strokes: list[Stroke] = []
    pieces: list[tuple[Floats, int]] = []
    at = corners[0]
    for k, i in enumerate(kept[1:], 1):
        corner = corners[kept[k - 1 : k + 2]]
        is_at_a_spin = np.linalg.norm(np.diff(corner[:, :2], axis=0), axis=1).min() < 1e-4
        stops = i == kept[-1] or (is_at_a_spin and not rounds_spins)
        entry, exit_ = (corners[i],) * 2 if stops else _rounding(corner, route[i].tolerance)
        pieces.append((_curve(at, (at + entry) / 2, entry), i))
        if np.array_equal(entry, exit_):
            pieces.append((entry[None], i))
            legs = np.array([leg for samples, leg in pieces for _ in samples])
            strokes.append(Stroke.through(np.vstack([samples for samples, _ in pieces]), legs, route))
            pieces = []
        else:
            pieces += zip(np.array_split(_curve(entry, corners[i], exit_), 2), (i, kept[k + 1]), strict=True)
        at = exit_
    return strokes


def _rounding(corners: Floats, tolerance: float) -> tuple[Floats, Floats]:
    """Where a parabola leaves one leg and joins the next, staying within `tolerance` of them."""
    legs = np.diff(corners, axis=0)
    lengths = np.linalg.norm(legs, axis=1)
    before, after = legs / lengths[:, None]
    deflection = math.acos(min(max(before @ after, -1.0), 1.0))
    if deflection > SHARPEST_ROUNDED:
        return corners[1], corners[1]
    reach = min(4 * max(tolerance, LEAST_CORNER_CUT) / (math.sin(deflection) + 1e-9), *(lengths / 2), 1.5)
    return corners[1] - reach * before, corners[1] + reach * after


def _curve(start: Floats, control: Floats, end: Floats) -> Floats:
    """Samples of a quadratic Bezier curve, without its end."""
    length = np.linalg.norm(control - start) + np.linalg.norm(end - control)
    count = max(math.ceil(length / STEP), 4) if length > 1e-6 else 0
    t = np.linspace(0.0, 1.0, count, endpoint=False)[:, None]
    return (1 - t) ** 2 * start + 2 * t * (1 - t) * control + t**2 * end
