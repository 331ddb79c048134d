"""FleetManager's calls to its robots. Each robot has a thread, so a silent one holds no other up."""

from __future__ import annotations

import contextlib
from collections import deque
from collections.abc import Callable
from typing import Any

from guideless.causes import Cause, Reason
from guideless.errors import GuidelessError
from guideless.fleet.robots import Command
from guideless.rtm.idl import Mobility
from guideless.rtm.ports import Consumer, PeerError, PeerLacksOperation
from guideless.rtm.worker import Worker
from guideless.wiring.messages.actions import action_message
from guideless.wiring.messages.mobility import hint_message, move_message
from guideless.wiring.messages.mobility_maps import MAP_KINDS, listed


class RobotLink:
    def __init__(self, number: int, port: Consumer, when_refused: Callable[[Command], None]) -> None:
        self.number, self._port, self._when_refused = number, port, when_refused
        self._unsent: deque[Command] = deque(maxlen=8)
        self._worker = Worker(f"robot {number}", self._send, port.clock.is_simulated)

    def post(self, command: Command) -> None:
        self._unsent.append(command)
        self._worker.wake()

    def close(self) -> None:
        self._unsent.clear()
        self._worker.close()

    def ask(self, operation: str, *arguments: Any) -> Any:
        """Call and wait. Gives the `out` value, if there is one; a refusal is raised with the robot's reason."""
        try:
            answer = getattr(self._port(), operation)(*arguments)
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
        while self._unsent:
            command = self._unsent.popleft()
            arguments: tuple[Any, ...] = (
                (command.request, command.target, self.number) if command.request else ()
            )
            if command.move is not None:
                arguments = (command.request, self.number, move_message(command.move))
            if command.mode is not None:
                arguments = (getattr(Mobility, command.mode.name),)
            if command.hint is not None:
                arguments = (hint_message(command.hint),)
            if command.action is not None:
                arguments = (action_message(self._port.clock.now(), command.action),)
            try:
                if getattr(self._port(), command.operation)(*arguments) == Mobility.STATUS_REJECTED:
                    self._when_refused(command)
            except PeerError:
                pass  # It may have arrived all the same. The robot's status will tell.
