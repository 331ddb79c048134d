"""The trajectory and the steering of a body that cannot slide: it runs along its heading, either way, and spins."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from scipy.ndimage import gaussian_filter1d

from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose, wrap
from guideless.planning.control.trajectory import LEAST_CORNER_CUT, SHARPEST_ROUNDED, STEP, Stroke
from guideless.planning.headings import SHORTEST_RUN, rolled
from guideless.planning.route import Route, Waypoint

_STEERED_OUT = (0.02, 0.2)  # radians at the start that need no spin: at rest, and under way
# A corner is rounded if that can begin so many metres before it, or if it is so gentle.
_LEAST_BEND = (0.1, 0.5)
_LOOK_AHEAD, _LEAST_LOOK_AHEAD = 0.9, 0.08  # H in seconds, and metres
_SLIGHT = 0.25  # radians
_EASING = 0.06  # metres
_SHUNT = 0.3  # metres
_QUARTIC = np.array([1, 4, 6, 4, 1])


@dataclass
class _Corner:
    """Waypoints at one place."""

    yaws: list[float]
    point: Floats
    tolerance: float
    first: int  # of the route's waypoints
    last: int


def rolling_strokes(route: Route, radius: float, is_under_way: bool = False) -> list[Stroke]:
    """Each leg is run along its bearing: backward if the route's headings on it point back, and else forward."""
    corners = _corners_of(route)
    legs = [_heading_between(a, b) for a, b in pairwise(corners)]
    strokes, pieces = [], list[tuple[Floats, int, bool]]()

    def add(points: Floats, leg: int, is_slight: bool = False) -> None:
        pieces.append((points[:-1], min(leg, len(route) - 1), is_slight))

    def stop_at(point: Floats, yaw: float) -> None:
        if marks := [(leg, is_slight) for points, leg, is_slight in pieces for _ in points]:
            numbers, slight = map(np.array, zip(*marks, strict=True))
            samples = _eased(np.vstack([*(points for points, _, _ in pieces), (*point, yaw)]), slight)
            strokes.append(Stroke.through(samples * (1, 1, radius), np.append(numbers, numbers[-1]), route))
        pieces.clear()

    at, yaw = corners[0].point, route[0].pose.yaw
    for i, corner in enumerate(corners):
        onward = [legs[i]] if i < len(legs) else []
        headings = [yaw, *(corner.yaws if len(corner.yaws) > 1 or not onward else []), *onward]
        turn = sum(wrap(b - a) for a, b in pairwise(headings))
        reach = _rounding(corners[i - 1 : i + 2], turn) if 0 < i < len(legs) else 0.0
        if reach:
            bend = _bend(corners[i - 1 : i + 2], reach, yaw, radius)
            add(_line((*at, yaw), bend[0], radius), corner.first)
            add(bend[: len(bend) // 2 + 1], corner.first, abs(turn) < _SLIGHT)
            add(bend[len(bend) // 2 :], corners[i + 1].first, abs(turn) < _SLIGHT)
            at, yaw = bend[-1, :2], yaw + turn
            continue
        add(_line((*at, yaw), (*corner.point, yaw), radius), corner.first)
        stop_at(at := corner.point, yaw)
        if abs(turn) > (_STEERED_OUT[is_under_way and not i] if onward else 1e-4):
            add(_line((*at, yaw), (*at, yaw + turn), radius), corner.last)
            stop_at(at, yaw + turn)
        yaw += turn
    return strokes


def steering_offset(error: Floats, tangent: Floats, yaw: float, speed: float) -> float:
    """By which to head off the trajectory so as to get back onto it: atan(e / L), for the error e to the left.

    The heading follows at the gain k. With L = |v| H, the error then obeys e'' + k e' + k e / H = 0, whose damping is
    sqrt(k H) / 2 = 0.75. (The line-of-sight law; Fossen, Breivik and Skjetne 2003.) A spin corrects nothing.
    """
    cos, sin = math.cos(yaw), math.sin(yaw)
    left, forward = error[1] * cos - error[0] * sin, tangent[0] * cos + tangent[1] * sin
    return float(forward * math.atan(left / max(_LOOK_AHEAD * abs(speed), _LEAST_LOOK_AHEAD)))


def corrections(pose: Pose, goal: Waypoint, tolerance: float) -> Iterator[Route]:
    """Ways from beside a goal onto it, the best first. A shunt turns little, and so needs little room to the sides."""
    miss = goal.pose.inverse() @ pose
    if abs(miss.y) <= 0.7 * tolerance:
        ahead = pose @ Pose(-miss.x if abs(miss.x) > 0.3 * tolerance else 0.0)
        ways = [[pose, ahead, Pose(ahead.x, ahead.y, goal.pose.yaw)]]
    else:
        runs = (goal.pose @ Pose(length) for length in (-_SHUNT, _SHUNT))
        ways = [[pose, *rolled(pose, end), goal.pose] for end in runs]
        ways.insert(0 if abs(miss.y) > _SHUNT / 4 else 2, [pose, *rolled(pose, goal.pose, 0.0)])
    return ([*map(Waypoint, poses[:-1]), replace(goal, pose=poses[-1])] for poses in ways)


def _corners_of(route: Route) -> list[_Corner]:
    """A step aside that is too short to be driven is left to the steering."""
    corners: list[_Corner] = []
    for i, each in enumerate(route):
        pose, point = each.pose, np.array([each.pose.x, each.pose.y])
        step = pose.inverse().apply(corners[-1].point) if corners else np.full(2, math.inf)
        length = math.hypot(*step)
        if length < 1e-4 or (length < SHORTEST_RUN and abs(step[1]) > 0.1 * length):
            last = corners[-1]
            corners[-1] = _Corner(
                [*last.yaws, pose.yaw], point, min(last.tolerance, each.tolerance), last.first, i
            )
        else:
            corners.append(_Corner([pose.yaw], point, each.tolerance, i, i))
    return corners


def _heading_between(a: _Corner, b: _Corner) -> float:
    bearing = math.atan2(*(b.point - a.point)[::-1])
    is_backward = max(math.cos(yaw - bearing) for yaw in (a.yaws[-1], b.yaws[0])) < -0.5
    return bearing + math.pi * is_backward


def _rounding(corners: list[_Corner], turn: float) -> float:
    """How far before a corner the bend begins, or 0 for a stop. The bend strays by at most reach sin(turn) / 4."""
    before, after = (complex(*(b.point - a.point)) for a, b in pairwise(corners))
    if abs(turn - np.angle(after / before)) > 1e-3 or abs(turn) > SHARPEST_ROUNDED:
        return 0.0
    cut = max(corners[1].tolerance, LEAST_CORNER_CUT)
    reach = min(4 * cut / (abs(math.sin(turn)) + 1e-9), abs(before) / 2, abs(after) / 2, 1.5)
    return reach if reach >= _LEAST_BEND[0] or abs(turn) <= _LEAST_BEND[1] else 0.0


def _bend(corners: list[_Corner], reach: float, yaw: float, radius: float) -> Floats:
    """A quartic Bezier curve. It has no curvature at its ends, so neither wheel's speed has to jump.

    A slight bend may be one of many that stand for a curve. It is a parabola, whose curvature goes on into the next.
    """
    first, middle, last = (complex(*each.point) for each in corners)
    before, after = (reach * (end - middle) / abs(end - middle) for end in (first, last))
    turn = abs(np.angle(-after / before))
    controls = np.array([before, before / 2, (before + after) / 6 * (turn < _SLIGHT), after / 2, after])
    count = math.ceil((2 * reach + radius * turn) / STEP / 2) * 2 + 5
    t, powers = np.linspace(0, 1, count)[:, None], np.arange(5)
    points = middle + (_QUARTIC * t**powers * (1 - t) ** (4 - powers)) @ controls
    ways = ((1, 3, 3, 1) * t ** powers[:4] * (1 - t) ** (3 - powers[:4])) @ np.diff(controls)
    return np.column_stack([points.real, points.imag, yaw + np.angle(ways / ways[0])])


def _eased(samples: Floats, is_slight: Floats) -> Floats:
    """Spreads the turning of slight bends a little. The jumps of curvature at their ends would each need a crawl."""
    turned = np.append(0.0, np.cumsum(np.diff(samples[:, 2]) * is_slight))
    if not turned.any():
        return samples
    stations = np.append(0.0, np.cumsum(np.hypot(*np.diff(samples[:, :2], axis=0).T)))
    even, margin = np.linspace(0, stations[-1], math.ceil(stations[-1] / STEP) + 1), round(4 * _EASING / STEP)
    # An odd reflection keeps the ends where they are.
    mirrored = np.pad(np.interp(even, stations, turned), margin, "reflect", reflect_type="odd")
    smooth = gaussian_filter1d(mirrored, _EASING / STEP)[margin:-margin]
    return samples + np.outer(np.interp(stations, even, smooth) - turned, (0, 0, 1))


def _line(start: Floats | tuple[float, ...], end: Floats | tuple[float, ...], radius: float) -> Floats:
    length = float(np.linalg.norm(np.subtract(end, start) * (1, 1, radius)))
    return np.linspace(start, end, max(math.ceil(length / STEP), 4) + 1 if length > 1e-6 else 1)
