"""Takes orders, and changes to them. The dispatcher acts on them in its next step."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from guideless.causes import NO_REASON, Cause, Reason
from guideless.errors import InputError, unknown_name
from guideless.fleet.destinations import Destinations
from guideless.fleet.order_book import OrderBook
from guideless.fleet.orders import HIGHEST_PRIORITY, Order, OrderState, Phase, Stop
from guideless.fleet.robots import FleetRobot
from guideless.geometry.pose import Pose
from guideless.mobility.actions import DROP, PICK, WAIT

MOST_STOPS, MOST_PATH_POINTS = 100, 200
_TAKEN_OUT = Reason(Cause.OUT_OF_SERVICE, "its robot has been taken out of the fleet")


def stop_at(to: str | Pose) -> Stop:
    return Stop(to, Pose()) if isinstance(to, str) else Stop("", to)


class OrderIntake:
    def __init__(self, book: OrderBook, destinations: Destinations, robots: Mapping[int, FleetRobot]) -> None:
        self._book, self._destinations, self._robots = book, destinations, robots

    def submit(self, to: str | Pose, robot: int = 0, client_id: str = "") -> Order:
        return self.submit_job([stop_at(to)], robot, client_id)

    def submit_job(
        self, stops: Sequence[Stop], robot: int = 0, client_id: str = "", priority: int = 0
    ) -> Order:
        """A `robot` of 0 is any. A known `client_id` gives its order as it stands."""
        if client_id and (known := self._book.of_client(client_id)):
            return known
        if robot:
            self._robot(robot)
        _check_the_form(stops, priority)
        return self._book.add(Order(0, client_id, self._checked(stops, robot), robot, priority=priority))

    def pause(self, order_id: int) -> Order:
        return self._book.change(self._open(order_id), state=OrderState.PAUSED)

    def resume(self, order_id: int) -> Order:
        order = self._open(order_id)
        self._book.check_storage()
        if order.phase is Phase.UNSETTLED:
            raise InputError(f"order {order_id}: first say how its action has ended", order.reason.cause)
        return self._book.change(
            order, state=self._going_on(order), reason=order.reason if order.is_at_its_charger else NO_REASON
        )

    def cancel(self, order_id: int) -> Order:
        if (order := self._book.get(order_id)).state is OrderState.CANCELLED:
            return order
        return self._book.change(self._open(order_id), state=OrderState.CANCELLED, reason=NO_REASON)

    def redirect(self, order_id: int, to: str | Pose) -> Order:
        """Moves its present stop. That keeps its action, and loses its path."""
        order, plain = self._open(order_id), stop_at(to)
        self._book.check_storage()
        if order.phase in (Phase.STARTED, Phase.UNSETTLED):
            raise InputError(
                f"order {order_id}: its action has begun, so the stop cannot be moved", Cause.ACTING
            )
        moved = replace(order.stop, place=plain.place, pose=plain.pose, path=())
        stops = (
            *order.stops[: order.current],
            *self._checked(order.with_stop(moved)[order.current :], order.robot),
        )
        return self._book.change(
            order, stops=stops, phase=Phase.DRIVING, last_move=0, passed=0, to_charge=False, reason=NO_REASON
        )

    def settle(self, order_id: int, is_done: bool) -> Order:
        """The operator's word on an action: it is done, or is to be tried again. This also ends a wait."""
        order = self._open(order_id)
        self._book.check_storage()
        if order.stop.action == WAIT and order.phase is Phase.ARRIVED and is_done:
            return self._book.finish_the_stop(order)
        if order.phase is not Phase.UNSETTLED:
            raise InputError(f"order {order_id} has no action that waits for the operator", Cause.WRONG_STATE)
        if is_done:
            self._check_the_load(order)
            return self._book.finish_the_stop(order, state=self._going_on(order))
        return self._book.change(
            order, state=self._going_on(order), phase=Phase.DRIVING, action_id=0, reason=NO_REASON
        )

    def set_in_service(self, number: int, is_in_service: bool) -> None:
        """Taken out, a robot gives up its charger, and any order that another can do. One that it has begun waits."""
        robot = self._robot(number)
        self._book.set_in_service(number, is_in_service)
        robot.is_in_service = is_in_service
        for order in [
            each for each in self._book.open.values() if each.robot == number and not is_in_service
        ]:
            has_acted = order.phase in (Phase.STARTED, Phase.UNSETTLED) or any(
                stop.action not in ("", WAIT) for stop in order.stops[: order.current]
            )
            if order.to_charge:
                self._book.change(order, state=OrderState.CANCELLED, reason=_TAKEN_OUT)
            elif not (has_acted or order.names_its_robot):
                state = order.state if order.state is OrderState.PAUSED else OrderState.QUEUED
                fresh = {
                    "robot": 0,
                    "is_underway": False,
                    "phase": Phase.DRIVING,
                    "action_id": 0,
                    "last_move": 0,
                    "passed": 0,
                }
                self._book.change(order, state=state, reason=NO_REASON, **fresh)
                robot.order = 0
            elif order.state is OrderState.RUNNING:
                self._book.change(order, state=OrderState.PAUSED, reason=_TAKEN_OUT)

    def _check_the_load(self, order: Order) -> None:
        """A robot that has a load and does not say so would be planned for as too small."""
        status = self._robots[order.robot].report.action if order.robot in self._robots else None
        if status and order.stop.action in (PICK, DROP) and status.is_loaded != (order.stop.action == PICK):
            said = "a load" if status.is_loaded else "no load"
            raise InputError(
                f"order {order.id}: the vehicle's controller reports {said}; mend that, try again, or cancel",
                Cause.WRONG_LOAD,
            )

    def _going_on(self, order: Order) -> OrderState:
        has_a_robot = any(robot.order == order.id for robot in self._robots.values())
        return OrderState.RUNNING if has_a_robot else OrderState.QUEUED

    def _checked(self, stops: Sequence[Stop], number: int) -> tuple[Stop, ...]:
        robot = self._robots.get(number)
        located = tuple(self._destinations.located(stop, robot) for stop in stops)
        here = [each for each in self._robots.values() if self._destinations.is_on_the_site(each)]
        self._destinations.check([robot] if robot else here or self._robots.values(), located)
        return located

    def _robot(self, number: int) -> FleetRobot:
        if number not in self._robots:
            raise InputError(unknown_name("robot", str(number), map(str, self._robots)), Cause.UNKNOWN_ROBOT)
        return self._robots[number]

    def _open(self, order_id: int) -> Order:
        order = self._book.get(order_id)
        if not order.state.is_open:
            raise InputError(f"order {order_id} is {order.state.value} already", Cause.ORDER_ENDED)
        return order


def _check_the_form(stops: Sequence[Stop], priority: int) -> None:
    loading = [stop.action for stop in stops if stop.action in (PICK, DROP)]
    problems = {
        f"a job has 1 to {MOST_STOPS} stops": not 1 <= len(stops) <= MOST_STOPS,
        f"a priority is from 0 to {HIGHEST_PRIORITY}": not 0 <= priority <= HIGHEST_PRIORITY,
        f"a path has at most {MOST_PATH_POINTS} points": any(
            len(stop.path) > MOST_PATH_POINTS for stop in stops
        ),
        "seconds are from 0 to a day, and only for a wait": not all(
            0 <= stop.seconds <= 86_400 * (stop.action == WAIT) for stop in stops
        ),
        "a speed is 0 for no limit, or at least 0.01 m/s": not all(
            stop.speed == 0 or 0.01 <= stop.speed < math.inf for stop in stops
        ),
        "an argument is from 0 to 65535": not all(0 <= stop.argument <= 65535 for stop in stops),
        "a robot carries one load, so picks and drops must take turns": any(
            a == b for a, b in pairwise(loading)
        ),
    }
    for problem, applies in problems.items():
        if applies:
            raise InputError(problem)
