"""Takes orders and changes to them, hands them to robots, and makes the orders to charge."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterator, Sequence

from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.fleet.orders import Order, OrderBook, OrderState
from guideless.fleet.robots import Command, FleetRobot
from guideless.geometry.pose import Pose
from guideless.mobility.terms import State
from guideless.site.clearance import SiteClearance

LOW_BATTERY, FULL_BATTERY = 0.2, 0.9
_CHARGING = "charging"  # the reason of an order to charge whose robot has arrived
_ASSIGNMENTS_IN_A_STEP = 2  # so that a step stays short when many robots are free at once
_CHARGER_PATIENCE = 20.0  # seconds
_CHARGE_AGAIN_AFTER = 60.0  # seconds from an order to charge that came to nothing


class OrderDesk:
    def __init__(self, book: OrderBook, clearance: SiteClearance | None, robots: Collection[int]) -> None:
        """Without a site, and so a `clearance`, the robots themselves judge places and poses."""
        self.book, self._clearance, self._robots = book, clearance, robots
        self._site = clearance.model.site if clearance else None
        self.chargers: Sequence[str] = ()
        self.low_battery, self.full_battery = LOW_BATTERY, FULL_BATTERY
        self._elsewhere: set[int] = set()
        self._charge_ordered: dict[int, float] = {}

    def submit(self, to: str | Pose, robot: int, client_id: str, now: float) -> Order:
        if client_id and (known := self.book.of_client(client_id)):
            return known
        if robot and robot not in self._robots:
            raise InputError(unknown_name("robot", str(robot), map(str, self._robots)))
        return self.book.add(Order(0, client_id, *self._destination(to, robot), robot), now)

    def pause(self, order_id: int, now: float) -> Order:
        return self.book.change(self._open(order_id), now, state=OrderState.PAUSED)

    def resume(self, order_id: int, robots: Collection[FleetRobot], now: float) -> Order:
        is_in_hand = any(robot.order == order_id for robot in robots)
        return self.book.change(
            self._open(order_id), now, state=OrderState.RUNNING if is_in_hand else OrderState.QUEUED
        )

    def cancel(self, order_id: int, now: float) -> Order:
        order = self.book.get(order_id)
        return (
            order
            if order.state is OrderState.CANCELLED
            else self.book.change(self._open(order_id), now, state=OrderState.CANCELLED, reason="")
        )

    def redirect(self, order_id: int, to: str | Pose, now: float) -> Order:
        order = self._open(order_id)
        place, pose = self._destination(to, order.robot)
        return self.book.change(order, now, place=place, pose=pose, last_move=0, to_charge=False, reason="")

    def note(self, order: Order, reason: str, now: float) -> None:
        if order.reason != reason:
            self.book.change(order, now, reason=reason)

    def arrived(self, order: Order, now: float) -> None:
        if order.to_charge:
            self.book.change(order, now, reason=_CHARGING, last_move=0)
        else:
            self.book.change(order, now, state=OrderState.DONE, reason="")

    def is_charging(self, order: Order) -> bool:
        return order.to_charge and order.reason == _CHARGING

    def is_here(self, robot: FleetRobot) -> bool:
        """On this manager's site, and not switched to another map."""
        here = self._site is not None and robot.report.site in ("", self._site.name)
        (self._elsewhere.discard if here else self._elsewhere.add)(robot.id)
        return here

    def assign(
        self, robots: Collection[FleetRobot], cost: Callable[[FleetRobot, Order], float], now: float
    ) -> None:
        """Oldest first, each to its own robot or to the nearest that has nothing to do."""
        free = {
            robot.id: robot for robot in robots if robot.order not in self.book.open and robot.is_idle(now)
        }
        if not free:
            return
        enough = max(len(free) - _ASSIGNMENTS_IN_A_STEP, 0)
        for order in self._in_turn(robots):
            fit = (
                [r for r in free.values() if self._may_take(r, order)]
                if not order.robot or order.robot in free
                else []
            )
            if fit:
                chosen = free.pop(min(fit, key=lambda robot: (cost(robot, order), robot.id)).id)
                self._hand(order, chosen, now)
            if len(free) == enough:
                return

    def look_after_batteries(self, robots: Collection[FleetRobot], now: float) -> Iterator[Command]:
        charges = {order.robot: order for order in self.book.open.values() if order.to_charge}
        for robot in (each for each in robots if not each.is_silent(now)):
            order, state, operation = charges.get(robot.id), robot.report.state, ""
            if order is None and state is State.CHARGING:
                operation = (
                    "stopCharging"
                    if robot.id in self._charge_ordered or robot.report.battery >= self.full_battery
                    else ""
                )
            elif order is None:
                self._order_charging(robot, now)
            elif self.is_charging(order) and robot.report.battery >= self.full_battery:
                self.book.change(order, now, state=OrderState.DONE, reason="")
            elif self.is_charging(order) and state is State.IDLE:
                operation = "startCharging"
                if now - order.updated > _CHARGER_PATIENCE:
                    self.book.change(
                        order, now, state=OrderState.FAILED, reason="the charger does not charge; check it"
                    )
                    self._charge_ordered[robot.id], operation = now, ""
            if operation and now - robot.told >= 1.0:
                robot.told = now
                yield Command(robot.id, operation)

    def _in_turn(self, robots: Collection[FleetRobot]) -> Iterator[Order]:
        """First what was under way before a restart, and charging. Last what would only queue for its goal."""
        in_hand = {robot.order for robot in robots}
        orders = [each for each in self.book.open.values() if each.id not in in_hand]
        claimed = {order.destination for each in in_hand if (order := self.book.open.get(each))}
        queued, running, behind = OrderState.QUEUED, OrderState.RUNNING, []
        yield from (
            each for each in orders if each.state is running or (each.to_charge and each.state is queued)
        )
        for order in (each for each in orders if each.state is queued and not each.to_charge):
            if not order.robot and order.destination in claimed:
                behind.append(order)
            else:
                yield order
                if order.id in self.book.open and self.book.open[order.id].state is running:
                    claimed.add(order.destination)
        yield from behind

    def _hand(self, order: Order, robot: FleetRobot, now: float) -> None:
        pose = order.pose
        # Since the order was taken, the site file may have been edited, or the robot switched to this site.
        if self.is_here(robot):
            try:
                _, pose = self._destination(order.place or pose, robot.id)
            except GuidelessError as error:
                self.book.change(order, now, state=OrderState.FAILED, reason=str(error))
                return
        robot.order, robot.waiting_since, robot.tried = order.id, None, -math.inf
        self.book.change(order, now, state=OrderState.RUNNING, robot=robot.id, pose=pose)

    def _is_low(self, robot: FleetRobot) -> bool:
        return robot.report.battery < self.low_battery and bool(self.chargers) and self.is_here(robot)

    def _may_take(self, robot: FleetRobot, order: Order) -> bool:
        if order.state is OrderState.QUEUED and not order.to_charge and self._is_low(robot):
            return False
        return order.robot == robot.id or (not order.robot and (self._site is None or self.is_here(robot)))

    def _order_charging(self, robot: FleetRobot, now: float) -> None:
        is_due = now - self._charge_ordered.get(robot.id, -math.inf) >= _CHARGE_AGAIN_AFTER
        if self._site is None or robot.pose is None or not (is_due and self._is_low(robot)):
            return
        places = self._site.places
        taken = {order.place for order in self.book.open.values() if order.to_charge}
        if vacant := [name for name in self.chargers if name not in taken]:
            name = min(vacant, key=lambda each: (robot.pose or Pose()).distance_to(places[each]))
            self.book.add(Order(0, "", name, self._site.place(name), robot.id, to_charge=True), now)
            self._charge_ordered[robot.id] = now

    def _destination(self, to: str | Pose, robot: int) -> tuple[str, Pose]:
        if isinstance(to, Pose) and not to.is_finite():
            raise InputError("the pose is not finite")
        if self._clearance is None or self._site is None or robot in self._elsewhere:
            return (to, Pose()) if isinstance(to, str) else ("", to)
        place, pose = (to, self._site.place(to)) if isinstance(to, str) else ("", to)
        self._clearance.check_goal(pose)
        return place, pose

    def _open(self, order_id: int) -> Order:
        order = self.book.get(order_id)
        if not order.state.is_open:
            raise InputError(f"order {order_id} is {order.state.value} already")
        return order
