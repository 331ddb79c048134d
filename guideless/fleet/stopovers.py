"""Carries out the action at a stop, so that none runs twice. `mobility/actions.py` has the handshake.

An order is stored as STARTED before the controller is told to start. From then on only the controller's word that it
holds this action, or the operator's, lets the order go on.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from guideless.causes import Cause, Reason
from guideless.fleet.order_book import OrderBook
from guideless.fleet.orders import Order, OrderState, Phase
from guideless.fleet.robots import Command, FleetRobot
from guideless.geometry.pose import Pose
from guideless.mobility.actions import IDS, WAIT, ActionCommand, ActionState, ActionStatus, Step

_REPEAT = 0.4  # seconds between commands
_AT_THE_STOP = (0.1, 0.1)  # metres and radians


class Stopovers:
    def __init__(self, book: OrderBook) -> None:
        self._book = book
        self._since: dict[
            int, tuple[tuple[object, ...], float]
        ] = {}  # by robot: what it waits for, and since when
        self._told: dict[int, tuple[ActionCommand, float]] = {}

    def step(self, robots: Iterable[FleetRobot], now: float) -> Iterator[Command]:
        for robot in robots:
            order, status = self._book.open.get(robot.order), robot.report.action
            if order is None or order.phase is Phase.DRIVING or robot.is_silent(now):
                continue
            if order.stop.action == WAIT:
                if 0 < order.stop.seconds <= self._waited(robot, order, now):
                    self._book.finish_the_stop(order)
            elif status is not None and (step := self._next_step(robot, order, status, now)):
                order = self._book.get(order.id)
                command = ActionCommand(
                    order.action_id, step, robot.vehicle.actions[order.stop.action].code, order.stop.argument
                )
                last, told_at = self._told.get(robot.id, (None, now))
                if command != last or now - told_at >= _REPEAT:
                    self._told[robot.id] = (command, now)
                    yield Command(robot.id, "act", action=command)

    def _next_step(self, robot: FleetRobot, order: Order, status: ActionStatus, now: float) -> Step:
        is_held = status.id == order.action_id != 0
        if (action := robot.vehicle.actions.get(order.stop.action)) is None:
            if order.phase is not Phase.UNSETTLED:
                self._give_up(order, Cause.UNKNOWN_ACTION, "is no longer in the robot file")
            return Step.NONE
        if order.phase is Phase.UNSETTLED:
            return Step.ABORT if is_held and status.state is ActionState.RUNNING else Step.NONE
        if order.phase is Phase.STARTED and not (is_held and status.state is ActionState.READY):
            self._follow(order, status if is_held else None, self._waited(robot, order, now) > action.timeout)
            return Step.NONE
        # Nothing has begun.
        if order.state is not OrderState.RUNNING or self._book.is_on_hold or not robot.is_idle(now):
            self._since.pop(robot.id, None)
            return Step.NONE
        if not _is_at_the_stop(robot, order):
            self._book.change(order, phase=Phase.DRIVING, action_id=0)
            return Step.NONE
        if self._waited(robot, order, now) > action.timeout:
            self._give_up(order, Cause.ACTION_TIMEOUT, "was not taken up by the vehicle's controller")
            return Step.NONE
        if not order.action_id or (is_held and status.state is not ActionState.READY):
            self._book.change(order, action_id=self._book.new_request() % (IDS - 1) + 1)
        elif is_held:
            if order.phase is Phase.ARRIVED:
                self._book.change(order, phase=Phase.STARTED)
            return Step.START
        return Step.PREPARE

    def _follow(self, order: Order, status: ActionStatus | None, is_overdue: bool) -> None:
        if status is None or status.state is ActionState.NONE:
            self._give_up(
                order,
                Cause.ACTION_UNSURE,
                "may or may not have run: the vehicle's controller has forgotten it",
            )
        elif status.state is ActionState.DONE:
            self._book.finish_the_stop(order)
        elif status.state is ActionState.FAILED:
            self._give_up(order, Cause.ACTION_FAILED, "has failed")
        elif is_overdue:
            self._give_up(order, Cause.ACTION_TIMEOUT, "has taken too long, and is broken off")

    def _give_up(self, order: Order, cause: Cause, words: str) -> None:
        reason = Reason(
            cause, f"the action {order.stop.action} {words}; say whether it is done, or is to be tried again"
        )
        self._book.change(order, state=OrderState.PAUSED, phase=Phase.UNSETTLED, reason=reason)

    def _waited(self, robot: FleetRobot, order: Order, now: float) -> float:
        what = (order.id, order.current, order.phase, order.action_id)
        if self._since.get(robot.id, (None,))[0] != what:
            self._since[robot.id] = (what, now)
        return now - self._since[robot.id][1]


def _is_at_the_stop(robot: FleetRobot, order: Order) -> bool:
    """A person may have moved it. The pose of a place on another site is not known here."""
    pose, is_unknown = robot.pose, order.place and order.pose == Pose()
    if pose is None or is_unknown:
        return pose is not None
    return (
        pose.distance_to(order.pose) <= _AT_THE_STOP[0] and abs(pose.turn_to(order.pose)) <= _AT_THE_STOP[1]
    )
