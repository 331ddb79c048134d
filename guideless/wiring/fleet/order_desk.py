"""FleetManager's operations on orders and jobs."""

from __future__ import annotations

from typing import Any

from guideless.causes import Reason
from guideless.fleet.intake import OrderIntake
from guideless.fleet.logbook import Logbook
from guideless.fleet.order_book import OrderBook
from guideless.fleet.orders import Order
from guideless.rtm.component import Component
from guideless.wiring.fleet.turn import Turn
from guideless.wiring.messages.fleet import destination_of, job_message, order_message, stop_of


class OrderDesk(Component):
    """The part of `Fleet::Dispatching` that is about orders. FleetManager sets these four at activation."""

    _turn: Turn
    _intake: OrderIntake
    _book: OrderBook
    _logbook: Logbook

    def submit(self, to: Any, robot: int, client_id: str) -> Any:
        with self._turn:
            return self._message_of(self._intake.submit(destination_of(to), robot, client_id))

    def getOrder(self, order: int) -> Any:
        with self._turn:
            return self._message_of(self._book.get(order))

    def getOrders(self, ended: int) -> list[Any]:
        return [order_message(*each) for each in self._listed(ended)]

    def submitJob(self, stops: list[Any], robot: int, client_id: str, priority: int) -> Any:
        with self._turn:
            return self._job_of(
                self._intake.submit_job(list(map(stop_of, stops)), robot, client_id, priority)
            )

    def getJob(self, order: int) -> Any:
        with self._turn:
            return self._job_of(self._book.get(order))

    def getJobs(self, ended: int) -> list[Any]:
        return [job_message(*each) for each in self._listed(ended)]

    def settleAction(self, order: int, is_done: bool) -> Any:
        with self._turn:
            return self._job_of(self._intake.settle(order, is_done))

    def pauseOrder(self, order: int) -> Any:
        with self._turn:
            return self._message_of(self._intake.pause(order))

    def resumeOrder(self, order: int) -> Any:
        with self._turn:
            return self._message_of(self._intake.resume(order))

    def cancelOrder(self, order: int) -> Any:
        with self._turn:
            return self._message_of(self._intake.cancel(order))

    def redirectOrder(self, order: int, to: Any) -> Any:
        with self._turn:
            return self._message_of(self._intake.redirect(order, destination_of(to)))

    def _message_of(self, order: Order) -> Any:
        return order_message(order, self._logbook.why_waiting(order, self.clock.steady()))

    def _job_of(self, order: Order) -> Any:
        return job_message(order, self._logbook.why_waiting(order, self.clock.steady()))

    def _listed(self, ended: int) -> list[tuple[Order, Reason]]:
        with self._turn:
            orders, now = (
                [*self._book.ended(min(ended, 10_000)), *self._book.open.values()],
                self.clock.steady(),
            )
            return [(order, self._logbook.why_waiting(order, now)) for order in orders]
