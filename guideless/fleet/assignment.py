"""Gives open orders to robots that have none."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Collection, Iterator

from guideless.causes import NO_REASON, Cause, Reason
from guideless.errors import GuidelessError
from guideless.fleet.charging import ChargingPolicy
from guideless.fleet.destinations import Destinations
from guideless.fleet.guide import Guide
from guideless.fleet.order_book import OrderBook
from guideless.fleet.orders import Order, OrderState
from guideless.fleet.robots import FleetRobot
from guideless.geometry.pose import Pose
from guideless.mobility.actions import DROP, PICK, WAIT

_ASSIGNMENTS_IN_A_STEP = 2  # so that a step stays short when many robots are free at once
_REMEMBERED = 30.0  # seconds for which a robot is not asked again about an order that it cannot do
_LONGEST_DEFERRAL = 600.0  # seconds; no order that is younger by more goes first for that reason


class Assigner:
    def __init__(
        self, book: OrderBook, destinations: Destinations, charging: ChargingPolicy, guide: Guide | None
    ) -> None:
        self._book, self._destinations, self._charging, self._guide = book, destinations, charging, guide
        self._unable: dict[tuple[int, float, int], Reason] = {}  # by order, its last change, and robot
        self._forgotten = -math.inf

    def step(self, robots: Collection[FleetRobot], now: float) -> None:
        """Each order goes to the robot that it names, or to the nearest free one that can do it."""
        free = {
            robot.id: robot for robot in robots if robot.order not in self._book.open and robot.is_idle(now)
        }
        if not free:
            return
        if now - self._forgotten > _REMEMBERED:
            self._unable, self._forgotten = {}, now
        left_over = max(len(free) - _ASSIGNMENTS_IN_A_STEP, 0)
        for order in self._in_turn(robots):
            asked = [free[order.robot]] if order.robot in free else [] if order.robot else list(free.values())
            willing = [robot for robot in asked if not self.reluctance(robot, order)]
            if order.robot and willing:
                order = self.looked_up(order, willing[0])
            if not willing or order.state not in (OrderState.QUEUED, OrderState.RUNNING):
                continue
            if nearest := self._nearest_able(willing, order):
                self._assign(order, free.pop(nearest.id))
            elif order.robot or all(
                self._inability(each, order) for each in robots if self._may_serve_any(each)
            ):
                self._book.fail(order, self._inability(willing[0], order))
            if len(free) == left_over:
                return

    def reluctance(self, robot: FleetRobot, order: Order) -> Reason:
        """Why a robot that is free does not take an order now."""
        if not (order.robot or self._may_serve_any(robot)):
            return Reason(Cause.NO_ROBOT_FREE, "it is on another site")
        if not order.to_charge and (reason := self._charging.why_not_working(robot)):
            return reason
        actions = [stop.action for stop in order.stops[order.current :] if stop.action not in ("", WAIT)]
        if actions and robot.report.action is None:
            return Reason(Cause.CANNOT_ACT, "its controller does not answer about actions")
        first = next((action for action in actions if action in (PICK, DROP)), "")
        if first and robot.is_loaded == (first == PICK):
            return Reason(
                Cause.WRONG_LOAD, "it has a load already" if robot.is_loaded else "it has nothing to drop"
            )
        return NO_REASON

    def looked_up(self, order: Order, robot: FleetRobot) -> Order:
        """Since the order was taken, the site file may have been edited, or the robot switched to this site."""
        if not self._destinations.is_on_the_site(robot):
            return order
        try:
            ahead = tuple(self._destinations.located(stop, robot) for stop in order.stops[order.current :])
        except GuidelessError as error:
            return self._book.fail(order, error.reason)
        stops = order.stops[: order.current] + ahead
        return order if stops == order.stops else self._book.change(order, stops=stops)

    def _may_serve_any(self, robot: FleetRobot) -> bool:
        return self._destinations.site is None or self._destinations.is_on_the_site(robot)

    def _inability(self, robot: FleetRobot, order: Order) -> Reason:
        if (key := (order.id, order.updated, robot.id)) not in self._unable:
            objection = self._destinations.objection(robot, order.stops[order.current :])
            reason = objection.reason if objection else NO_REASON
            if self._guide and not reason:
                reason = self._guide.why_not_to(robot, order)
            if not reason:
                return NO_REASON
            self._unable[key] = reason
        return self._unable[key]

    def _nearest_able(self, robots: Collection[FleetRobot], order: Order) -> FleetRobot | None:
        """By the lanes, in seconds at 1 m/s. That is never less than the straight distance, which ends the search."""
        nearest, least = None, math.inf
        for distance, _, robot in sorted(
            ((r.pose or Pose()).distance_to(order.pose), r.id, r) for r in robots
        ):
            if distance < least and not self._inability(robot, order):
                by_lanes = self._guide is not None and self._guide.has_lanes(robot) and not order.stop.path
                cost = self._guide.seconds_to(robot, order.pose) if self._guide and by_lanes else distance
                nearest, least = (robot, cost) if cost < least or nearest is None else (nearest, least)
        return nearest

    def _in_turn(self, robots: Collection[FleetRobot]) -> Iterator[Order]:
        """First charging, then by their turn.

        Last come the orders whose destination another robot is bound for, as they would only queue there.
        """
        bound = [order for robot in robots if (order := self._book.open.get(robot.order))]
        assigned, claimed = {order.id for order in bound}, {(order.place, order.pose) for order in bound}
        waiting = (
            o for o in self._book.open.values() if o.state is not OrderState.PAUSED and o.id not in assigned
        )
        orders = sorted(waiting, key=lambda order: (not order.to_charge, order.turn))
        behind: deque[Order] = deque()
        for order in orders:
            while behind and order.turn[0] - behind[0].turn[0] > _LONGEST_DEFERRAL:
                yield behind.popleft()
            if not order.robot and (order.place, order.pose) in claimed:
                behind.append(order)
            else:
                yield order
                if order.id in self._book.open and self._book.open[order.id].state is OrderState.RUNNING:
                    claimed.add((order.place, order.pose))
        yield from behind

    def _assign(self, order: Order, robot: FleetRobot) -> None:
        if (order := self.looked_up(order, robot)).state in (OrderState.QUEUED, OrderState.RUNNING):
            robot.order, robot.waiting_since, robot.searched_at = order.id, None, -math.inf
            self._book.change(order, state=OrderState.RUNNING, robot=robot.id, is_underway=True)
