"""Takes orders, and changes to them. The dispatcher acts on them in its next step."""

from __future__ import annotations

from collections.abc import Mapping

from guideless.causes import NO_REASON, Cause
from guideless.errors import InputError, unknown_name
from guideless.fleet.destinations import Destinations
from guideless.fleet.orders import Order, OrderBook, OrderState
from guideless.fleet.robots import FleetRobot
from guideless.geometry.pose import Pose


class OrderIntake:
    def __init__(self, book: OrderBook, destinations: Destinations, robots: Mapping[int, FleetRobot]) -> None:
        self._book, self._destinations, self._robots = book, destinations, robots

    def submit(self, to: str | Pose, robot: int = 0, client_id: str = "") -> Order:
        """A `robot` of 0 is any. A known `client_id` gives its order as it stands."""
        if client_id and (known := self._book.of_client(client_id)):
            return known
        if robot and robot not in self._robots:
            raise InputError(unknown_name("robot", str(robot), map(str, self._robots)), Cause.UNKNOWN_ROBOT)
        place, pose = self._checked(to, robot)
        return self._book.add(Order(0, client_id, place, pose, robot))

    def pause(self, order_id: int) -> Order:
        return self._book.change(self._open(order_id), state=OrderState.PAUSED)

    def resume(self, order_id: int) -> Order:
        has_a_robot = any(robot.order == order_id for robot in self._robots.values())
        state = OrderState.RUNNING if has_a_robot else OrderState.QUEUED
        order = self._open(order_id)
        reason = NO_REASON if order.reason.cause is Cause.RESTARTED else order.reason
        return self._book.change(order, state=state, reason=reason)

    def cancel(self, order_id: int) -> Order:
        if (order := self._book.get(order_id)).state is OrderState.CANCELLED:
            return order
        return self._book.change(self._open(order_id), state=OrderState.CANCELLED, reason=NO_REASON)

    def redirect(self, order_id: int, to: str | Pose) -> Order:
        order = self._open(order_id)
        place, pose = self._checked(to, order.robot)
        return self._book.change(
            order, place=place, pose=pose, last_move=0, to_charge=False, reason=NO_REASON
        )

    def _checked(self, to: str | Pose, number: int) -> tuple[str, Pose]:
        robot = self._robots.get(number)
        place, pose = self._destinations.checked(to, robot)
        self._destinations.check_sight(pose, [robot] if robot else self._robots.values())
        return place, pose

    def _open(self, order_id: int) -> Order:
        order = self._book.get(order_id)
        if not order.state.is_open:
            raise InputError(f"order {order_id} is {order.state.value} already", Cause.ORDER_ENDED)
        return order
