"""Calls to one robot. It has threads of its own, so a silent robot holds no other up."""

from __future__ import annotations

import contextlib
import threading
from collections import deque
from collections.abc import Callable
from typing import Any

from guideless.causes import Cause, Reason
from guideless.errors import GuidelessError
from guideless.fleet.robots import Command, Report
from guideless.mobility.terms import AUTONOMOUS_MOVING
from guideless.rtm.idl import Mobility
from guideless.rtm.ports import Consumer, PeerError, PeerLacksOperation
from guideless.rtm.worker import Worker
from guideless.wiring.messages.actions import action_message
from guideless.wiring.messages.mobility import hint_message, move_message
from guideless.wiring.messages.mobility_maps import MAP_KINDS, listed

_CALL_TIMEOUT = (
    1.5  # seconds; the robot's status tells what became of a command, so its answer is worth little
)
_SHELF_LIFE = 1.0  # seconds for which a command that sets the robot going may wait its turn


class RobotLink:
    """Commands go out in order. A halt has its own thread, and passes them."""

    def __init__(self, number: int, port: Consumer, when_refused: Callable[[Command], None]) -> None:
        self.number, self._port, self._when_refused = number, port, when_refused
        self._lock = threading.Lock()  # for the four below; never held during a call
        self._unsent: deque[tuple[float, Command]] = deque(maxlen=8)
        self._halts: list[Callable[[], bool]] = []  # not yet delivered; each tells whether it is still wanted
        self._report = Report()
        self._last_move = 0  # the request of the last that was sent, until the robot's status has caught up
        self._sender = Worker(f"robot {number}", self._send, port.clock.is_simulated)
        self._halter = Worker(f"robot {number} halt", self._send_the_halt, port.clock.is_simulated)

    def post(self, command: Command) -> None:
        with self._lock:
            self._unsent.append((self._port.clock.steady(), command))
        self._sender.wake()

    def halt(self, is_wanted: Callable[[], bool] = lambda: True) -> None:
        """Also to a robot that is silent, as it may still hear. This does not wait."""
        with self._lock:
            self._halts = [*(each for each in self._halts if each != is_wanted), is_wanted]
        self._halter.wake()

    def keep_up(self, report: Report) -> None:
        """Call in every period with the robot's last report. A halt that has not arrived is sent again."""
        with self._lock:
            self._report = report
            self._last_move = 0 if report.request == self._last_move else self._last_move
            is_due = bool(self._halts)
        if is_due:
            self._halter.wake()

    def close(self) -> None:
        """A halt that has been asked for is tried once more before this returns."""
        with self._lock:
            self._unsent.clear()
        self._sender.close()
        self._halter.close(wait=True)

    def ask(self, operation: str, *arguments: Any, is_quick: bool = False) -> Any:
        """Call and wait. Gives the `out` value, if there is one; a refusal is raised with the robot's reason."""
        try:
            answer = getattr(self._port(_CALL_TIMEOUT if is_quick else None), operation)(*arguments)
            code, *values = answer if isinstance(answer, tuple) else (answer,)
            if code != Mobility.SUCCEEDED:
                reason = Reason.parse(self._port().getLastError().errorState, Cause.REFUSED)
                raise GuidelessError(f"robot {self.number}: {reason.words}", reason.cause)
        except PeerLacksOperation:
            raise
        except PeerError as error:
            raise PeerError(f"robot {self.number} does not answer: {error}", Cause.ROBOT_SILENT) from None
        return values[0] if values else None

    def maps(self) -> dict[str, Any]:
        """Those that the robot has, by kind."""
        answers = {kind: getattr(self._port(), f"get{kind}")() for kind in MAP_KINDS}
        return {kind: data for kind, (code, data) in answers.items() if code == Mobility.SUCCEEDED}

    def give_maps(self, maps: dict[str, Any]) -> None:
        """The robot is left with these, and no others. One of another maker may have to be given them one by one."""
        with contextlib.suppress(PeerLacksOperation):
            self.ask("setMaps", Mobility.Maps(*(listed(maps).get(kind, []) for kind in MAP_KINDS)))
            return
        for kind in MAP_KINDS:
            self.ask(f"set{kind}", maps[kind]) if kind in maps else self.ask(f"delete{kind}")

    def _send(self) -> None:
        while True:
            with self._lock:
                if not self._unsent:
                    return
                posted, command = self._unsent.popleft()
                is_old = self._port.clock.steady() - posted > _SHELF_LIFE
                is_dropped = command.sets_going and (is_old or bool(self._halts))
                if command.move and not is_dropped:
                    self._last_move = command.request
            if is_dropped or self._is_refused(command):
                self._when_refused(command)

    def _is_refused(self, command: Command) -> bool:
        arguments: tuple[Any, ...] = (command.request, command.target, self.number) if command.request else ()
        if command.move is not None:
            arguments = (command.request, self.number, move_message(command.move))
        if command.mode is not None:
            arguments = (getattr(Mobility, command.mode.name),)
        if command.hint is not None:
            arguments = (hint_message(command.hint),)
        if command.action is not None:
            arguments = (action_message(self._port.clock.now(), command.action),)
        try:
            answer = getattr(self._port(_CALL_TIMEOUT), command.operation)(*arguments)
        except PeerError:
            return False  # It may have arrived all the same. The robot's status will tell.
        return bool(answer == Mobility.STATUS_REJECTED)

    def _send_the_halt(self) -> None:
        with self._lock:
            asked = self._halts = [is_wanted for is_wanted in self._halts if is_wanted()]
            report, last_move = self._report, self._last_move
        if not asked:
            return
        with contextlib.suppress(PeerError):
            self._halt(self._port(_CALL_TIMEOUT), report, last_move)
            with self._lock:
                if self._halts is asked:
                    self._halts = []

    def _halt(self, robot: Any, report: Report, last_move: int) -> None:
        with contextlib.suppress(PeerLacksOperation):
            robot.halt()
            return
        # The specification has only `cancel`, which must name the move. That may be one which is not yet reported.
        reported = report.request if report.state in AUTONOMOUS_MOVING else 0
        for request in filter(None, dict.fromkeys((last_move, reported))):
            if robot.cancel(request, request, self.number) != Mobility.STATUS_REJECTED:
                return
