"""A fleet's history, kept up as things happen, with the operator's stops and why they hold."""

from __future__ import annotations

from guideless.causes import NO_REASON, Reason
from guideless.fleet.chronicle import Chronicle
from guideless.fleet.dispatcher import RESTARTED, Dispatcher
from guideless.fleet.history import Event, History, Kind
from guideless.fleet.orders import Order, OrderState
from guideless.fleet.robots import FleetRobot
from guideless.fleet.waiting import ALL_STOPPED, why_waiting

_CLEARED_AFTER = 5.0  # seconds; a disk that is nearly full takes one write, and refuses the next


class Logbook:
    def __init__(self, history: History, fleet: Dispatcher, waits_after_a_restart: bool) -> None:
        self._history, self._fleet, self._book = history, fleet, fleet.book
        self._chronicle = Chronicle(history, fleet.robots)
        self._book.on_change = self._chronicle.order_changed
        history.add(Event(Kind.START, "started"))
        self._faults: dict[str, tuple[Reason, float]] = {}  # by subject, and when each was last seen
        self._stop = ALL_STOPPED if self._book.stopped else NO_REASON
        would_drive = any(each.state is not OrderState.PAUSED for each in self._book.open.values())
        if would_drive and waits_after_a_restart:
            self.stop_all(RESTARTED)

    @property
    def is_stopped(self) -> bool:
        return self._book.stopped

    def stop_all(self, why: Reason) -> None:
        """Without a reason, all go on."""
        if bool(why) != self._book.stopped:
            self._book.stopped, self._stop = bool(why), why
            self._history.add(Event(Kind.STOP, "all_stopped" if why else "all_went_on", reason=why))

    def set_in_service(self, number: int, is_in_service: bool) -> None:
        if is_in_service != self._fleet.robots[number].is_in_service:
            self._history.add(Event(Kind.STOP, "put_back" if is_in_service else "taken_out", number))
            self._fleet.intake.set_in_service(number, is_in_service)

    def note_fault(self, subject: str, reason: Reason, now: float) -> None:
        """One of the office's own that lasts. It is over once there has been no reason for a while."""
        known, seen_at = self._faults.get(subject, (NO_REASON, now))
        if reason or now - seen_at >= _CLEARED_AFTER:
            self._faults[subject] = (reason, now)
            if reason != known:
                self._history.add(Event(Kind.FAULT, "held" if reason else "cleared", reason=reason))

    def note_crash(self, reason: Reason) -> None:
        self._history.add(Event(Kind.FAULT, "crashed", reason=reason))

    def look_at(self, robot: FleetRobot, now: float) -> None:
        self._chronicle.look_at(robot, robot.order if robot.order in self._book.open else 0, now)

    def why_waiting(self, order: Order, now: float) -> Reason:
        return why_waiting(order, self._fleet, self._stop, now)
