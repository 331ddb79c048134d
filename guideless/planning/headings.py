"""Which way the body faces along a route, and how its corners may be cut."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from guideless.geometry.agility import NIMBLE, Agility
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose
from guideless.planning.route import Route, Waypoint

FACE_TRAVEL_BEYOND = 2.0  # metres
SHORTEST_RUN = 0.04  # metres that are worth two spins, to a body that cannot slide
_TURNING_RUN = 1.0  # metres of travel over which a radian is turned, where there is room
_MOST_CORNER_CUT = 0.35  # metres
_SWERVE = math.radians(35)  # Up to this far off its heading, the body runs askew rather than turn.
_MOST_ASKEW = math.radians(50)


def facing_travel(
    points: Floats,
    start: Pose,
    goal: Pose,
    beyond: float = FACE_TRAVEL_BEYOND,
    backing: float = 0.0,
    agility: Agility = NIMBLE,
) -> list[Pose]:
    """Poses along a path for a body that may turn anywhere on it.

    If the path starts astern, the body backs along it for up to `backing` metres before it turns.
    """
    poses = [start]
    is_long = sum(map(math.dist, points, points[1:])) > beyond
    if not agility.slides:
        return _rolling_along(points, start, goal, may_back=not is_long)
    for (x0, y0), (x1, y1) in pairwise(points.tolist()):
        facing, length = Pose(x0, y0, math.atan2(y1 - y0, x1 - x0)), math.hypot(x1 - x0, y1 - y0)
        if length > 0.1 and abs(start.turn_to(facing)) < math.pi / 2:
            backing = 0.0
        backed, backing = min(backing, length), max(backing - length, 0.0)
        if backed and length - backed > 0.3:
            facing = facing @ Pose(backed)
            poses.append(Pose(facing.x, facing.y, start.yaw))
        elif backed:
            poses.append(Pose(x1, y1, start.yaw))
            continue
        if is_long and length > 0.3 and abs(poses[-1].turn_to(facing)) > _SWERVE:
            poses.append(
                Pose(facing.x, facing.y, goal.yaw) if abs(goal.turn_to(facing)) < _SWERVE else facing
            )
        poses.append(Pose(x1, y1, poses[-1].yaw))
    poses = [*poses[:-1], Pose(goal.x, goal.y, poses[-1].yaw)]
    return turning_on_the_move(
        poses if poses[-1] == goal else [*poses, goal], lambda a, b: may_turn_as_it_runs(agility, a, b)
    )


def rolled(a: Pose, b: Pose, shortest: float = SHORTEST_RUN) -> list[Pose]:
    """How a body that cannot slide gets from a to b: by a spin, a run and a spin. It backs if b faces a."""
    if a.distance_to(b) <= shortest:
        return [b]
    bearing = math.atan2(b.y - a.y, b.x - a.x)
    heading = bearing + math.pi * (math.cos(b.yaw - bearing) < -0.5)
    return [Pose(a.x, a.y, heading), Pose(b.x, b.y, heading), b]


def _rolling_along(points: Floats, start: Pose, goal: Pose, may_back: bool) -> list[Pose]:
    """It backs only where that saves most of two half turns."""
    poses, ends = [start], [Pose(x, y) for x, y in points[1:].tolist()]
    for end in ends:
        here = poses[-1]
        bearing = math.atan2(end.y - here.y, end.x - here.x)
        backs = may_back and math.cos(here.yaw - bearing) + math.cos(goal.yaw - bearing) < -1
        if here.distance_to(end) > SHORTEST_RUN:
            poses += [Pose(each.x, each.y, bearing + math.pi * backs) for each in (here, end)]
    return [*poses, goal]


def may_turn_as_it_runs(agility: Agility, a: Pose, b: Pose) -> bool:
    """With wheels that steer only to 90 degrees, the body must stay near enough to its way, forward or backward."""
    if agility.steers_freely or not agility.slides:
        return agility.slides
    way = math.atan2(b.y - a.y, b.x - a.x)
    return all(abs(math.cos(way - each.yaw)) > math.cos(_MOST_ASKEW) for each in (a, a.towards(b, 0.5), b))


def with_corner_cuts(poses: Sequence[Pose], spare: Callable[[Pose, Pose], float]) -> Route:
    """`spare` is the gap beyond the margin on the way between two poses."""
    corners = []
    for before, corner, after in zip(poses, poses[1:], poses[2:], strict=False):
        near = (
            corner.towards(end, min(1.0, 1.5 / (corner.distance_to(end) + 1e-9))) for end in (before, after)
        )
        room = min(spare(corner, end) for end in near)
        corners.append(Waypoint(corner, min(max(room / 2, 0.0), _MOST_CORNER_CUT)))
    return [Waypoint(poses[0]), *corners, Waypoint(poses[-1])]


def turning_in_curves(poses: Sequence[Pose], is_free: Callable[[Pose, Pose], bool]) -> list[Pose]:
    """Small spins between short runs stand for a curve. There the body turns all the way."""
    kept, i = [poses[0]], 1
    while i < len(poses):
        pose = poses[i]
        if (
            i + 2 < len(poses)
            and pose.distance_to(poses[i + 1]) < 1e-9
            and abs(pose.turn_to(poses[i + 1])) < _SWERVE
        ):
            ends, middle = (kept[-1], poses[i + 2]), pose.towards(poses[i + 1], 0.5)
            if all(0 < middle.distance_to(end) <= _TURNING_RUN and is_free(middle, end) for end in ends):
                pose, i = middle, i + 1
        kept.append(pose)
        i += 1
    return kept


def turning_on_the_move(poses: list[Pose], is_free: Callable[[Pose, Pose], bool]) -> list[Pose]:
    """Spread each spin over the runs on either side of it, where there is room."""
    poses, i = list(poses), 0
    while i < len(poses) - 1:
        a, b = poses[i], poses[i + 1]
        if a.distance_to(b) < 1e-9:
            before, after = poses[max(i - 1, 0)], poses[min(i + 2, len(poses) - 1)]
            lead_in, lead_out = a.distance_to(before), b.distance_to(after)
            run = _TURNING_RUN * abs(a.turn_to(b)) / max((lead_in > 0) + (lead_out > 0), 1)
            lead_in, lead_out = min(run, 0.45 * lead_in), min(run, 0.45 * lead_out)
            if lead_in + lead_out > 0.01:
                first = a.towards(before, lead_in / a.distance_to(before)) if lead_in else a
                last = b.towards(after, lead_out / b.distance_to(after)) if lead_out else b
                middle = [a.towards(b, lead_in / (lead_in + lead_out))] if lead_in and lead_out else []
                if all(is_free(p, q) for p, q in pairwise([first, *middle, last])):
                    poses[i : i + 2] = [first, *middle, last]
        i += 1
    return poses
