"""Sends robots with a low battery to a charger, and starts and ends their charging."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterable, Iterator, Sequence

from guideless.causes import NO_REASON, Cause, Reason
from guideless.errors import GuidelessError, InputError, some_of, unknown_name
from guideless.fleet.destinations import Destinations
from guideless.fleet.order_book import OrderBook
from guideless.fleet.orders import Order, OrderState, Stop
from guideless.fleet.robots import Command, FleetRobot
from guideless.mobility.terms import State

LOW_BATTERY, FULL_BATTERY = 0.2, 0.9
_CHARGER_PATIENCE = 20.0  # seconds at a charger, after which a robot that does not charge gives up
_ORDER_AGAIN_AFTER = 60.0  # seconds from an order to charge that came to nothing
_REPEAT = 1.0  # seconds between commands


def check_levels(low: float, full: float) -> None:
    if low > full:
        raise InputError(
            f"LowBattery {low:g} is above FullBattery {full:g}; lower the one, or raise the other"
        )


class ChargingPolicy:
    def __init__(self, book: OrderBook, destinations: Destinations) -> None:
        self._book, self._destinations = book, destinations
        self.chargers: Sequence[str] = ()
        self.low_battery, self.full_battery = LOW_BATTERY, FULL_BATTERY
        self._ordered: dict[int, float] = {}  # by robot
        self._arrived: dict[int, float] = {}  # by robot, while it is at a charger

    def use_chargers(self, names: Sequence[str]) -> Reason:
        """If none of these is a place, those that the site marks. Gives what is wrong with the names."""
        site = self._destinations.site
        places = site.places if site else {}
        self.chargers = [name for name in names if name in places] or (site.chargers if site else ())
        unknown = [unknown_name("place", name, places) for name in names if name not in places]
        if not (unknown and site):
            return NO_REASON
        instead = (
            f"robots charge at {some_of(self.chargers)}"
            if self.chargers
            else "a robot that runs low will stop"
        )
        return Reason(Cause.NO_CHARGER, f"Chargers: {unknown[0]}; {instead}")

    def use_levels(self, low: float, full: float) -> None:
        check_levels(low, full)
        self.low_battery, self.full_battery = low, full

    def must_charge(self, robot: FleetRobot) -> bool:
        return robot.report.battery < self.low_battery and self._destinations.is_on_the_site(robot)

    def why_not_working(self, robot: FleetRobot) -> Reason:
        if not self.must_charge(robot):
            return NO_REASON
        low = f"its battery is at {100 * robot.report.battery:.0f} %"
        if any(order.to_charge and order.robot == robot.id for order in self._book.open.values()):
            return Reason(Cause.CHARGING, f"{low}, and it charges first")
        if not self.chargers:
            return Reason(
                Cause.NO_CHARGER, f"{low}, and the site has no charger; charge it by hand, or name one"
            )
        return Reason(Cause.NO_CHARGER, f"{low}, and no charger is free for it")

    def step(self, robots: Iterable[FleetRobot], now: float) -> Iterator[Command]:
        orders = {order.robot: order for order in self._book.open.values() if order.to_charge}
        self._arrived = {
            n: self._arrived.get(n, now) for n, order in orders.items() if order.is_at_its_charger
        }
        for robot in (each for each in robots if each.is_in_service and not each.is_silent(now)):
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
        # It takes a charger only when it can set off, so that one that is held up keeps none from the others.
        is_free = robot.order not in self._book.open and robot.is_idle(now)
        if (
            is_free
            and self.must_charge(robot)
            and now - self._ordered.get(robot.id, -math.inf) >= _ORDER_AGAIN_AFTER
        ):
            self._order_charging(robot, now)
        return ""

    def _order_charging(self, robot: FleetRobot, now: float) -> None:
        site, pose = self._destinations.site, robot.pose
        taken = {order.place for order in self._book.open.values() if order.to_charge}
        vacant = [Stop(name, site.place(name)) for name in self.chargers if site and name not in taken]
        if pose and (fitting := [stop for stop in vacant if not self._destinations.objection(robot, [stop])]):
            stop = min(fitting, key=lambda each: pose.distance_to(each.pose))
            # With too many orders or a full disk, it is tried again in the next step.
            with contextlib.suppress(GuidelessError):
                self._book.add(Order(0, "", (stop,), robot.id, to_charge=True))
                self._ordered[robot.id] = now
