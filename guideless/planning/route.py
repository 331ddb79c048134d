"""A route: what the global planner gives and the local one follows."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from guideless.geometry.pose import Pose

MARGIN = 0.05  # metres; the least gap between the body and anything along a route


@dataclass(frozen=True)
class Waypoint:
    """From one waypoint to the next the body goes straight and turns evenly, the shorter way."""

    pose: Pose
    tolerance: float = 0.0  # metres by which the corner may be cut; at the goal, by which it may be missed
    turn_tolerance: float = 0.0  # radians, at the goal. Zero leaves either to the local planner.
    speed: float = math.inf  # the limit on the way here
    is_binding: bool = False  # of the first: the local planner may slow or wait, but not go round anything

    def with_tight_corner(self) -> Waypoint:
        return replace(self, tolerance=0.0)


Route = Sequence[Waypoint]


def length_of(route: Route) -> float:
    return sum(a.pose.distance_to(b.pose) for a, b in pairwise(route))
