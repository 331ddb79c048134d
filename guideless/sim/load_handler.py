"""The part of a vehicle that picks and drops, with its controller's side of the handshake."""

from __future__ import annotations

from collections import Counter

from guideless.files.robot import LOAD_ACTIONS
from guideless.mobility.actions import DROP, PICK, ActionCommand, ActionState, ActionStatus, Step

SECONDS = 3.0  # that an action takes
_LOADED_BY = {LOAD_ACTIONS[PICK].code: True, LOAD_ACTIONS[DROP].code: False}


class LoadHandler:
    def __init__(self) -> None:
        self.status, self.seconds = ActionStatus(), SECONDS
        self.started: Counter[int] = Counter()  # by code
        self.code, self.elapsed = 0, 0.0

    def obey(self, command: ActionCommand) -> None:
        own, state, is_loaded = self.status
        if command.step is Step.PREPARE and command.id != own and state is not ActionState.RUNNING:
            own, state = command.id, ActionState.READY
        elif command.step is Step.START and (command.id, state) == (own, ActionState.READY):
            self.code, self.elapsed = command.code, 0.0
            self.started[command.code] += 1
            state = ActionState.FAILED if _LOADED_BY.get(command.code) == is_loaded else ActionState.RUNNING
        elif (
            command.step is Step.ABORT
            and command.id == own
            and state in (ActionState.READY, ActionState.RUNNING)
        ):
            state = ActionState.FAILED
        self.status = ActionStatus(own, state, is_loaded)

    def step(self, duration: float) -> None:
        self.elapsed += duration
        if self.status.state is ActionState.RUNNING and self.elapsed >= self.seconds:
            self.status = ActionStatus(
                self.status.id, ActionState.DONE, _LOADED_BY.get(self.code, self.status.is_loaded)
            )
