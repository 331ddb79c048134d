"""The edges that a robot drives without stopping, as one move of the mobility interface."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import shapely

from guideless.geometry.agility import Agility
from guideless.geometry.lane import Lane
from guideless.geometry.pose import Pose, wrap
from guideless.mobility.terms import Move
from guideless.vda5050.held_order import Step
from guideless.vda5050.way import SAME_HEADING, Way

_HORIZON, _MOST_POINTS = 40.0, 1000  # metres, of one move
_SHARPEST = 2.1  # radians
_TURNING_RUN = 1.0  # metres over which a radian is turned
_ON_THE_EDGE, _STRAYING = 0.08, 0.1  # metres
_SMOOTHING, _MOST_CUT = 0.03, 0.3  # metres, between nodes and at one
_LOOSE = 0.03  # metres and radians; the accuracy of a stop whose node allows twice that

_Point = tuple[Pose, float, float]  # with how far its corner may be cut, and the speed on the way to it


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
    first = stretch[0].way
    aside = first.pose_at(station).distance_to(here)
    points: list[_Point] = []
    if aside > _ON_THE_EDGE:
        station = min(station + aside / 2, first.length)
        points.append((Pose(here.x, here.y, first.pose_at(station).yaw), 0.0, first.speed))
    steps = [before, *stretch, None]
    for i, step in enumerate(stretch):
        points += _points_of(steps[i], step, steps[i + 2], 0.0 if i else station, agility)
    goal = Pose(position.x, position.y, points[-1][0].yaw if position.theta is None else position.theta)
    is_loose = not last.runs and position.radius >= 2 * _LOOSE
    accuracy = (_LOOSE * is_loose, _LOOSE * (is_loose and last.leeway >= 2 * _LOOSE))
    turn_rate = min((step.way.turn_rate for step in stretch if step.way.turn_rate), default=0.0)
    return Move("", goal, (0.0, turn_rate), accuracy=accuracy, keeps_to_its_lane=True, lane=_lane_of(points))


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
    way, turns = step.way, [0.0, 0.0]  # from the edge's heading to that at each of its nodes
    if _turns_on(way, agility):
        turns[0] = wrap(_heading_at(before, step, agility) - way.headings[0]) if before else 0.0
        turns[1] = wrap(_heading_at(step, following, agility) - way.headings[-1])
    lead_out, lead_in = (min(_TURNING_RUN * abs(turn), 0.45 * way.length) for turn in turns)
    stations = sorted(
        {start, *(s for s in (*way.stations.tolist(), lead_out, way.length - lead_in) if s > start)}
    )
    for station in stations:
        pose = way.pose_at(station)
        turned = turns[0] * max(1 - station / (lead_out + 1e-12), 0) + turns[1] * max(
            1 - (way.length - station) / (lead_in + 1e-12), 0
        )
        cut = (
            _cut_at(step, following, agility)
            if station == way.length
            else _SMOOTHING
            if station
            else _cut_at(before, step, agility)
        )
        yield Pose(pose.x, pose.y, pose.yaw + turned), cut, way.speed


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
    return min(0.7 * step.position.radius * math.cos(step.way.bend_to(following.way) / 2), _MOST_CUT)


def _lane_of(points: Sequence[_Point]) -> Lane:
    path = tuple(pose for pose, _, _ in points)
    line = shapely.LineString([(pose.x, pose.y) for pose in (path[0], *path)]).simplify(0.01)
    limits = tuple((round(cut, 3), speed) for _, cut, speed in points)
    return Lane(line.buffer(_STRAYING, quad_segs=2), path=path, is_exact=True, limits=limits)
