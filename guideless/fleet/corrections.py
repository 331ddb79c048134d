"""What a robot is told when its state is not the one that its order, or the operator, asks for.

The first row of `RULES` that fits counts. A command is repeated until the robot's state shows that it has been obeyed.
"""

from __future__ import annotations

import enum
from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from guideless.fleet.orders import Order, OrderState
from guideless.fleet.robots import FleetRobot
from guideless.mobility.terms import AUTONOMOUS_MOVING, State

_DRIVES_BY_ITSELF = {State.AUTONOMOUS_CONTROL, State.OBSTACLE_PAUSE}
_STATUS_DELAY = 1.0  # seconds for which a robot may still report a move of the fleet's that has ended


class Fact(enum.Flag):
    NONE = 0
    ALL_STOPPED = enum.auto()
    HINT_WAITS = enum.auto()  # Only an idle robot takes a hint.
    # It must not drive until its place is confirmed, or it is put back into the fleet.
    HELD_BACK = enum.auto()
    FOREIGN_MOVE = enum.auto()  # The fleet has no move in hand for this robot.
    JUST_ENDED = enum.auto()  # It had one a moment ago.
    SHARES_LANES = enum.auto()  # The fleet controls traffic.
    HAS_ORDER = enum.auto()
    OBSOLETE_MOVE = enum.auto()  # Its order has ended or been redirected.
    ORDER_PAUSED = enum.auto()  # The move serves an order that is paused.
    LEFT_ITS_LANE = enum.auto()  # A person has driven it.


class Rule(NamedTuple):
    states: Collection[State]
    facts: Fact  # all of which hold
    operation: str  # empty to leave the robot alone


# fmt: off
RULES = (
    Rule({State.REMOTE_CONTROL},     Fact.ALL_STOPPED,                      "switchMode"),
    Rule({State.REMOTE_CONTROL},     Fact.HINT_WAITS,                       "switchMode"),
    Rule({State.CHARGING},           Fact.HINT_WAITS,                       "stopCharging"),
    Rule({State.IDLE},               Fact.HINT_WAITS,                       "givePoseHint"),

    Rule(AUTONOMOUS_MOVING,          Fact.FOREIGN_MOVE | Fact.JUST_ENDED,   ""),
    Rule(AUTONOMOUS_MOVING,          Fact.ALL_STOPPED,                      "cancel"),
    Rule(AUTONOMOUS_MOVING,          Fact.HINT_WAITS,                       "cancel"),
    Rule(AUTONOMOUS_MOVING,          Fact.FOREIGN_MOVE | Fact.SHARES_LANES, "cancel"),
    Rule(AUTONOMOUS_MOVING,          Fact.FOREIGN_MOVE | Fact.HAS_ORDER,    "cancel"),
    Rule(AUTONOMOUS_MOVING,          Fact.FOREIGN_MOVE,                     ""),
    Rule(AUTONOMOUS_MOVING,          Fact.OBSOLETE_MOVE,                    "cancel"),
    Rule(_DRIVES_BY_ITSELF,          Fact.HELD_BACK,                        "cancel"),

    # A robot that waits at an obstacle accepts no pause, so its move is cancelled, and sent again later.
    Rule({State.OBSTACLE_PAUSE},     Fact.ORDER_PAUSED,                     "cancel"),
    Rule({State.AUTONOMOUS_CONTROL}, Fact.ORDER_PAUSED,                     "pause"),
    Rule({State.USER_PAUSE},         Fact.ORDER_PAUSED,                     ""),
    Rule({State.USER_PAUSE},         Fact.HELD_BACK,                        "cancel"),
    Rule({State.USER_PAUSE},         Fact.LEFT_ITS_LANE,                    "cancel"),
    Rule({State.USER_PAUSE},         Fact.NONE,                             "resume"),
)
# fmt: on


@cache
def operation_for(state: State, facts: Fact) -> str:
    return next((rule.operation for rule in RULES if state in rule.states and rule.facts in facts), "")


def facts_about(robot: FleetRobot, order: Order | None, has_lanes: bool, now: float) -> Fact:
    """Those that concern this robot alone. `order` is its open one."""
    facts = Fact.HINT_WAITS if robot.hint else Fact.NONE
    if robot.is_held_back or not robot.is_in_service:
        facts |= Fact.HELD_BACK
    if order is not None:
        facts |= Fact.HAS_ORDER
    if (move := robot.move) is None:
        has_just_ended = now - robot.rests_until <= _STATUS_DELAY
        return facts | Fact.FOREIGN_MOVE | (Fact.JUST_ENDED if has_just_ended else Fact.NONE)
    if move.order and (order is None or (order.id, order.destination) != (move.order, move.destination)):
        facts |= Fact.OBSOLETE_MOVE
    if move.order and order is not None and order.state is OrderState.PAUSED:
        facts |= Fact.ORDER_PAUSED
    if move.run is None and has_lanes:
        facts |= Fact.LEFT_ITS_LANE
    return facts
