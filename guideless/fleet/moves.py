"""A run or an order, as a move of the mobility interface."""

from __future__ import annotations

import math

from guideless.fleet.orders import Order
from guideless.fleet.robots import FleetRobot
from guideless.fleet.traffic import Run
from guideless.geometry.pose import Pose
from guideless.mobility.terms import Move

_WAY_STOP = (0.04, 0.1)  # the accuracy of stops on the way


def move_for(robot: FleetRobot, run: Run | None, completes: Order | None, knows_the_places: bool) -> Move:
    speed = (run.speed if run and math.isfinite(run.speed) else 0.0, 0.0)
    if completes is not None:
        by_name = completes.place and not knows_the_places
        return Move(
            completes.place if by_name else "",
            None if by_name else completes.pose,
            speed,
            keeps_to_its_lane=run is not None,
        )
    assert run is not None
    end, here = run.visits[-1].spot, robot.pose or Pose()
    # Stop facing the way on, since the floor scanner looks ahead; but do not turn for a short hop.
    a, b = (end, run.then) if run.then and end.distance_to(run.then) > 0.5 else (here, end)
    yaw = math.atan2(b.y - a.y, b.x - a.x) if a is end or end.distance_to(here) > 2.0 else here.yaw
    return Move("", Pose(end.x, end.y, yaw), speed, accuracy=_WAY_STOP, keeps_to_its_lane=True)
