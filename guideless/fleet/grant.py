"""How far to either side of its run a robot may go, to pass something.

A robot at the offset y from its run keeps the distance D from any robot that does the same on a lane that it does not
hold, if it stays D nearer to its own run than to that lane. For a point of that lane, `a` further along and `l` aside,

    sqrt(a^2 + (l - y)^2) - y >= D,   that is   y <= (a^2 + l^2 - D^2) / (2 (l + D)).
"""

from __future__ import annotations

import math
from collections.abc import Collection

import numpy as np
import shapely

from guideless.fleet.graph import ON_A_NODE, TrafficGraph
from guideless.geometry.pose import Pose

_WIDEST = 1.5  # metres either side: past a pallet, and short of the next aisle
_STATIONS = 0.25  # metres apart
_FROM_RULES = 0.05  # metres; more than a robot strays from its route


def granted_floor(graph: TrafficGraph, start: Pose, end: Pose, held: Collection[int]) -> shapely.Polygon:
    """Where the robot's centre may be. It is out of every rule's area that the run itself does not meet."""
    run = Pose(start.x, start.y, math.atan2(end.y - start.y, end.x - start.x))
    length, apart = start.distance_to(end), graph.spacing - 2 * ON_A_NODE
    axis = shapely.LineString([(start.x, start.y), (end.x, end.y)])
    along, aside = run.inverse().apply(graph.points_of_others(axis, 2 * _WIDEST + apart, held)).T
    stations = np.linspace(-ON_A_NODE, length + ON_A_NODE, math.ceil(length / _STATIONS) + 2)
    sides = []
    for side in (-1, 1):
        counts = side * aside > -apart + 1e-6
        a, offset = along[counts] - stations[:, None], side * aside[counts]
        widths = ((a**2 + offset**2 - apart**2) / (2 * (offset + apart))).min(axis=1, initial=_WIDEST)
        sides.append(np.column_stack([stations, side * np.maximum(widths, ON_A_NODE)])[::-side])
    floor = shapely.Polygon(run.apply(np.vstack(sides))).simplify(0.01)
    for area in (shapely.Polygon(rule.area.corners) for rule in graph.rules):
        if area.intersects(floor) and not area.intersects(axis):
            floor = floor.difference(
                area.buffer(min(_FROM_RULES, area.distance(axis) / 2), join_style="mitre")
            )
    return min(shapely.get_parts(floor), key=axis.distance)
