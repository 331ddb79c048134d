"""Gives open orders to robots that have none."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterator

from guideless.errors import GuidelessError
from guideless.fleet.charging import ChargingPolicy
from guideless.fleet.destinations import Destinations
from guideless.fleet.orders import Order, OrderBook, OrderState
from guideless.fleet.robots import FleetRobot

_ASSIGNMENTS_IN_A_STEP = 2  # so that a step stays short when many robots are free at once


class Assigner:
    def __init__(self, book: OrderBook, destinations: Destinations, charging: ChargingPolicy) -> None:
        self._book, self._destinations, self._charging = book, destinations, charging

    def step(
        self, robots: Collection[FleetRobot], cost: Callable[[FleetRobot, Order], float], now: float
    ) -> None:
        """Each order goes to the robot that it names, or to the free one of least cost."""
        free = {
            robot.id: robot for robot in robots if robot.order not in self._book.open and robot.is_idle(now)
        }
        if not free:
            return
        left_over = max(len(free) - _ASSIGNMENTS_IN_A_STEP, 0)
        for order in self._in_turn(robots):
            if order.robot and order.robot not in free:
                continue
            if able := [robot for robot in free.values() if self._may_take(robot, order, robots)]:
                self._assign(order, free.pop(min(able, key=lambda robot: (cost(robot, order), robot.id)).id))
            if len(free) == left_over:
                return

    def _in_turn(self, robots: Collection[FleetRobot]) -> Iterator[Order]:
        """First charging, and what was under way before a restart. Then oldest first.

        Last come the orders whose destination another robot is bound for, as they would only queue there.
        """
        assigned = {robot.order for robot in robots}
        orders = [each for each in self._book.open.values() if each.id not in assigned]
        claimed = {order.destination for each in assigned if (order := self._book.open.get(each))}
        queued, running, behind = OrderState.QUEUED, OrderState.RUNNING, []
        yield from (
            each for each in orders if each.state is running or (each.to_charge and each.state is queued)
        )
        for order in (each for each in orders if each.state is queued and not each.to_charge):
            if not order.robot and order.destination in claimed:
                behind.append(order)
            else:
                yield order
                if order.id in self._book.open and self._book.open[order.id].state is running:
                    claimed.add(order.destination)
        yield from behind

    def _may_take(self, robot: FleetRobot, order: Order, fleet: Collection[FleetRobot]) -> bool:
        if order.state is OrderState.QUEUED and not order.to_charge and self._charging.must_charge(robot):
            return False
        if order.robot:
            return order.robot == robot.id
        loses = self._destinations.loses
        if loses(robot, order.pose) and not all(loses(each, order.pose) for each in fleet):
            return False
        return self._destinations.site is None or self._destinations.is_on_the_site(robot)

    def _assign(self, order: Order, robot: FleetRobot) -> None:
        pose = order.pose
        # Since the order was taken, the site file may have been edited, or the robot switched to this site.
        if self._destinations.is_on_the_site(robot):
            try:
                _, pose = self._destinations.checked(order.place or pose, robot)
                self._destinations.check_sight(pose, [robot])
            except GuidelessError as error:
                self._book.fail(order, error.reason)
                return
        robot.order, robot.waiting_since, robot.searched_at = order.id, None, -math.inf
        self._book.change(order, state=OrderState.RUNNING, robot=robot.id, pose=pose)
