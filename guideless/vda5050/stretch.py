"""The edges that a robot drives without stopping, as one move of the mobility interface."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely

from guideless.geometry.agility import Agility
from guideless.geometry.lane import Lane
from guideless.geometry.polyline import projection
from guideless.geometry.pose import Pose, wrap
from guideless.mobility.terms import Move
from guideless.vda5050.held_order import Step
from guideless.vda5050.way import SAME_HEADING, Way

_HORIZON, _MOST_POINTS = 40.0, 1000  # metres, of one move
_SHARPEST = 2.1  # radians
_TURNING_RUN, _SLIGHT = 1.0, 0.3  # metres over which a radian is turned, or a slight turn; radians
_HELD = 0.3  # metres either side of a node, over which its own heading is held
_STRAIGHT = 0.04  # metres; of nodes that are further off a line, the corners are driven
_ON_THE_EDGE, _STRAYING = 0.08, 0.1  # metres
_SMOOTHING, _MOST_CUT = 0.03, 0.3  # metres, between nodes and at one
_CUT_PER_RADIAN = 0.2  # metres; half the arc of a radian on a small body's trajectory
_LOOSE = 0.03  # metres and radians; the accuracy of a stop whose node allows twice that

_Point = tuple[Pose, float, float]  # with how far its corner may be cut, and the speed on the way to it
# Distances from a node, and the turn off the edge's heading at each.
_Ramp = tuple[tuple[float, ...], tuple[float, ...]]
_NO_RAMP: _Ramp = ((0.0,), (0.0,))


def stretch_of(steps: Sequence[Step], agility: Agility) -> Sequence[Step]:
    """The first steps, up to one at whose node the robot must stop."""
    length, points = -steps[0].way.length, 0
    for count, (step, following) in enumerate(pairwise(steps), 1):
        length, points = length + step.way.length, points + len(step.way.points)
        if length > _HORIZON or points > _MOST_POINTS or _stops_between(step, following, agility):
            return steps[:count]
    return steps


def move_along(
    stretch: Sequence[Step], before: Step | None, station: float, here: Pose, agility: Agility
) -> Move:
    """The robot is `station` metres along the first edge. `before` is the step that it has come by without a stop."""
    last, position = stretch[-1], stretch[-1].position
    if not last.way.length:
        goal = Pose(here.x, here.y, here.yaw if position.theta is None else position.theta)
        return Move("", goal, keeps_to_its_lane=True, lane=_lane_of([(here, 0.0, 0.0), (goal, 0.0, 0.0)]))
    stretch = _straightened(stretch)
    first = stretch[0].way
    aside = first.pose_at(station).distance_to(here)
    points: list[_Point] = []
    if aside > _ON_THE_EDGE:
        station = min(station + min(aside / 2, _STRAYING), first.length)
        points.append((Pose(here.x, here.y, first.pose_at(station).yaw), 0.0, first.speed))
    steps = [before, *stretch, None]
    for i, step in enumerate(stretch):
        points += _points_of(steps[i], step, steps[i + 2], 0.0 if i else station, agility)
    goal = Pose(position.x, position.y, points[-1][0].yaw if position.theta is None else position.theta)
    is_loose = not last.runs and position.radius >= 2 * _LOOSE
    accuracy = (_LOOSE * is_loose, _LOOSE * (is_loose and last.leeway >= 2 * _LOOSE))
    turn_rate = min((step.way.turn_rate for step in stretch if step.way.turn_rate), default=0.0)
    return Move("", goal, (0.0, turn_rate), accuracy=accuracy, keeps_to_its_lane=True, lane=_lane_of(points))


def _straightened(stretch: Sequence[Step]) -> list[Step]:
    """Drawn nodes are never quite in line. One line serves, where it is within their deviations."""
    steps, passed = [stretch[0]], list[Step]()
    for step in stretch[1:]:
        way, passed = steps[-1].way.straight_on_to(step.way), [*passed, steps[-1]]
        if way is not None and all(_passes(way, each) for each in passed):
            steps[-1] = replace(step, way=way)
        else:
            steps, passed = [*steps, step], []
    return steps


def _passes(way: Way, step: Step) -> bool:
    position = step.position
    aside = projection(way.pose_at(0), way.pose_at(way.length), Pose(position.x, position.y))[1]
    return aside <= min(0.7 * position.radius, _STRAIGHT) and step.admits_heading(way.headings[-1])


def _stops_between(step: Step, following: Step, agility: Agility) -> bool:
    if step.runs or not (following.node.released and step.way.length and following.way.length):
        return True
    if step.way.bend_to(following.way) > _SHARPEST:
        return True
    # A body that does not turn on the edges has the node's heading only if that is half way between theirs.
    arriving, leaving = step.way.headings[-1], following.way.headings[0]
    turns_freely = _turns_on(step.way, agility) and _turns_on(following.way, agility)
    return not (turns_freely or step.admits_heading(arriving + wrap(leaving - arriving) / 2))


def _points_of(
    before: Step | None, step: Step, following: Step | None, start: float, agility: Agility
) -> Iterator[_Point]:
    way, ramps = step.way, [_NO_RAMP, _NO_RAMP]
    if _turns_on(way, agility):
        if before:
            ramps[0] = _ramp(before, _heading_at(before, step, agility) - way.headings[0], way.length)
        ramps[1] = _ramp(step, _heading_at(step, following, agility) - way.headings[-1], way.length)
    (lead_out, turns_out), (lead_in, turns_in) = ramps
    marks = (*way.stations.tolist(), *lead_out, *(way.length - each for each in lead_in))
    cuts = {0.0: _cut_at(before, step, agility), way.length: _cut_at(step, following, agility)}
    for station in sorted({start, *(each for each in marks if each > start)}):
        turned = np.interp(station, lead_out, turns_out) + np.interp(way.length - station, lead_in, turns_in)
        yield way.pose_at(station) @ Pose(yaw=float(turned)), cuts.get(station, _SMOOTHING), way.speed


def _ramp(step: Step, turn: float, length: float) -> _Ramp:
    """A node's own heading is held for a while, or else the rounding of the route would take the top off it."""
    turn = wrap(turn)
    if abs(turn) < 1e-6:
        return _NO_RAMP
    if abs(turn) < _SLIGHT:
        return (0.0, length if length < 2.5 * _TURNING_RUN else _TURNING_RUN), (turn, 0.0)
    held = min(_HELD, 0.1 * length) if step.leeway < _SLIGHT else 0.0
    return (0.0, held, min(held + _TURNING_RUN * abs(turn), 0.45 * length)), (turn, turn, 0.0)


def _turns_on(way: Way, agility: Agility) -> bool:
    return way.may_turn and agility.steers_freely


def _heading_at(step: Step, following: Step | None, agility: Agility) -> float:
    """As the body passes the step's node. Where it is free, each edge that may takes its share of the turn."""
    arriving = float(step.way.headings[-1])
    if following is None:
        return arriving if step.position.theta is None else step.position.theta
    shares = [_turns_on(each.way, agility) for each in (step, following)]
    heading = arriving + wrap(following.way.headings[0] - arriving) * shares[0] / max(sum(shares), 1)
    return heading if step.position.theta is None or step.admits_heading(heading) else step.position.theta


def _cut_at(step: Step | None, following: Step | None, agility: Agility) -> float:
    """A corner that is cut by c, at a bend of b, is passed c / cos(b / 2) from its node."""
    if step is None or following is None:
        return 0.0
    may_turn = any if agility.slides else all
    spins = abs(wrap(following.way.headings[0] - step.way.headings[-1])) > SAME_HEADING
    if spins and not may_turn(each.way.may_turn for each in (step, following)):
        return 0.0
    before, after = np.diff(step.way.headings[-2:])[0], np.diff(following.way.headings[:2])[0]
    turns_back = before * after < 0  # The cut then takes the top off the heading too.
    most = _CUT_PER_RADIAN * max(step.leeway, SAME_HEADING) if turns_back else _MOST_CUT
    return min(0.7 * step.position.radius * math.cos(step.way.bend_to(following.way) / 2), most, _MOST_CUT)


def _lane_of(points: Sequence[_Point]) -> Lane:
    path = tuple(pose for pose, _, _ in points)
    line = shapely.LineString([(pose.x, pose.y) for pose in (path[0], *path)]).simplify(0.01)
    limits = tuple((round(cut, 3), speed) for _, cut, speed in points)
    return Lane(line.buffer(_STRAYING, quad_segs=2), path=path, is_exact=True, limits=limits)
