"""Sends robots with a low battery to a charger, and starts and ends their charging."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence

from guideless.causes import NO_REASON, Cause, Reason
from guideless.fleet.destinations import Destinations
from guideless.fleet.orders import Order, OrderBook, OrderState
from guideless.fleet.robots import Command, FleetRobot
from guideless.mobility.terms import State

LOW_BATTERY, FULL_BATTERY = 0.2, 0.9
_CHARGER_PATIENCE = 20.0  # seconds at a charger, after which a robot that does not charge gives up
_ORDER_AGAIN_AFTER = 60.0  # seconds from an order to charge that came to nothing
_REPEAT = 1.0  # seconds between commands


class ChargingPolicy:
    def __init__(self, book: OrderBook, destinations: Destinations) -> None:
        self._book, self._destinations = book, destinations
        self.chargers: Sequence[str] = ()
        self.low_battery, self.full_battery = LOW_BATTERY, FULL_BATTERY
        self._ordered: dict[int, float] = {}  # by robot
        self._arrived: dict[int, float] = {}  # by robot, while it is at a charger

    def must_charge(self, robot: FleetRobot) -> bool:
        is_low = robot.report.battery < self.low_battery
        return is_low and bool(self.chargers) and self._destinations.is_on_the_site(robot)

    def step(self, robots: Iterable[FleetRobot], now: float) -> Iterator[Command]:
        orders = {order.robot: order for order in self._book.open.values() if order.to_charge}
        self._arrived = {
            n: self._arrived.get(n, now) for n, order in orders.items() if order.is_at_its_charger
        }
        for robot in (each for each in robots if not each.is_silent(now)):
            order = orders.get(robot.id)
            operation = (
                self._with_an_order(robot, order, now) if order else self._without_an_order(robot, now)
            )
            if operation and now - robot.commanded_at >= _REPEAT:
                robot.commanded_at = now
                yield Command(robot.id, operation)

    def _with_an_order(self, robot: FleetRobot, order: Order, now: float) -> str:
        if not order.is_at_its_charger:
            return ""
        if robot.report.battery >= self.full_battery:
            self._book.change(order, state=OrderState.DONE, reason=NO_REASON)
        elif robot.report.state is State.IDLE:
            if now - self._arrived[robot.id] <= _CHARGER_PATIENCE:
                return "startCharging"
            self._book.fail(order, Reason(Cause.CHARGER_FAILED, "the charger does not charge; check it"))
            self._ordered[robot.id] = now
        return ""

    def _without_an_order(self, robot: FleetRobot, now: float) -> str:
        """Charging that somebody else has started goes on until the battery is full."""
        if robot.report.state is State.CHARGING:
            is_over = robot.id in self._ordered or robot.report.battery >= self.full_battery
            return "stopCharging" if is_over else ""
        if self.must_charge(robot) and now - self._ordered.get(robot.id, -math.inf) >= _ORDER_AGAIN_AFTER:
            self._order_charging(robot, now)
        return ""

    def _order_charging(self, robot: FleetRobot, now: float) -> None:
        site, pose = self._destinations.site, robot.pose
        taken = {order.place for order in self._book.open.values() if order.to_charge}
        if site and pose and (vacant := [name for name in self.chargers if name not in taken]):
            name = min(vacant, key=lambda each: pose.distance_to(site.places[each]))
            self._book.add(Order(0, "", name, site.place(name), robot.id, to_charge=True))
            self._ordered[robot.id] = now
