"""The floor scanner sees one line of floor. What is inside that line stays on the map until the robot backs off."""

from __future__ import annotations

import math

import numpy as np

from guideless.geometry.pose import Pose
from guideless.mapping.obstacle_map import FOUND
from guideless.planning.control.dodging import Dodger
from guideless.planning.route import Route, Waypoint

_BEYOND = 0.25  # metres before the thing at which the line starts
_AHEAD = math.radians(20)  # Within this of its heading, the body does not turn to face the thing.


def unseen_low_thing(dodger: Dodger, route: Route, floor_line: float) -> Pose | None:
    """Where the route is blocked first, if that is by a pit or step inside the line, which is so far ahead."""
    obstacles, poses = dodger.obstacles, dodger.sample(route)[0]
    if (blocked := dodger.first_blocked(dodger.gaps(poses))) is None:
        return None
    x, y, _ = obstacles.in_cells(poses[[blocked]])[0]
    reach = (dodger.footprint.outer_radius + dodger.margin) / obstacles.frame.cell + 1
    cells = obstacles.cells_near(x, y, reach, FOUND)
    if len(cells) == 0 or not obstacles.low[cells[:, 1], cells[:, 0]].any():
        return None
    low = cells[obstacles.low[cells[:, 1], cells[:, 0]]]
    # The foot of something tall may be marked as a step too.
    if len(low) < len(cells) / 2:
        return None
    thing = Pose(*obstacles.frame.to_site(low[np.argmin(np.linalg.norm(low - (x, y), axis=1))]).tolist())
    return thing if route[0].pose.distance_to(thing) < floor_line + _BEYOND else None


def second_look(dodger: Dodger, pose: Pose, thing: Pose, floor_line: float) -> Route | None:
    """Away until the line is before the thing, and back, so that the line passes over it."""
    facing = Pose(pose.x, pose.y, math.atan2(thing.y - pose.y, thing.x - pose.x))
    is_ahead = abs(pose.turn_to(facing)) < math.pi / 3
    choices = (
        [pose, facing] if abs(pose.turn_to(facing)) < _AHEAD else [facing, pose] if is_ahead else [facing]
    )
    for start in choices:
        back = start @ Pose((start.inverse() @ thing).x - floor_line - _BEYOND)
        route = [Waypoint(pose), Waypoint(start), Waypoint(back), Waypoint(start, 0.05, 0.1)]
        if dodger.is_clear(route) and dodger.obstacles.gap(back, dodger.footprint) > 0:
            return route
    return None
