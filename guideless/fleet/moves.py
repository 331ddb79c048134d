"""A run or a stop, as a move of the mobility interface."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import groupby

import shapely

from guideless.fleet.lanes.ground import Floor
from guideless.fleet.lanes.network import Leg
from guideless.fleet.orders import Order
from guideless.fleet.paths import joining_pose, rest_of_the_path
from guideless.fleet.traffic.runs import Run, granted_floor
from guideless.geometry.lane import Lane
from guideless.geometry.pose import Pose
from guideless.mobility.terms import Move

_WAY_STOP, _TIGHT_STOP = (0.04, 0.1), (0.02, 0.02)  # the accuracy of stops on the way


def move_along(
    run: Run, floor: shapely.Polygon, here: Pose, goal: Pose | None, speed: float, backs_off: bool
) -> Move:
    """`goal` is given if the run ends at an order's stop. A `speed` of 0 is no limit."""
    limit = min(run.speed, speed or math.inf)
    lane = Lane(floor, goal is None, backs_off, _poses_of(run.legs), run.visits[-1].is_given)
    accuracy = (0.0, 0.0) if goal else _TIGHT_STOP if run.is_tight else _WAY_STOP
    speeds = (limit if math.isfinite(limit) else 0.0, 0.0)
    return Move("", goal or run.end_from(here), speeds, accuracy=accuracy, keeps_to_its_lane=True, lane=lane)


def move_alone(order: Order, here: Pose, floor: Floor | None) -> tuple[Move, bool]:
    """For a robot that finds its own way; and whether it leads to the stop. There is no `floor` of another site."""
    stop, speeds = order.stop, (order.stop.speed, 0.0)
    if floor is None or not stop.path:
        by_name = stop.place and floor is None
        return (Move(stop.place, None, speeds) if by_name else Move("", stop.pose, speeds)), True
    if not (rest := rest_of_the_path(stop, order.passed, here)):
        return Move("", joining_pose(stop, order.passed), speeds), False
    legs = floor.legs_along([here, *rest])
    lane = Lane(granted_floor(legs, [0.0] * len(legs), ()), path=_poses_of(legs), is_exact=True)
    return Move("", stop.pose, speeds, keeps_to_its_lane=True, lane=lane), True


def _poses_of(legs: Sequence[Leg]) -> tuple[Pose, ...]:
    return tuple(pose for pose, _ in groupby(pose for leg in legs for pose in (leg.start, leg.end)))
