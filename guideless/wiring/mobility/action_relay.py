"""Passes the fleet's word on an action to the vehicle's controller, and the controller's answer back."""

from __future__ import annotations

import math

from guideless.mobility.actions import ActionCommand, ActionState, ActionStatus, Step
from guideless.mobility.machine import Machine
from guideless.mobility.terms import State
from guideless.rtm import InPort, OutPort
from guideless.wiring.messages.actions import action_message, action_status_of
from guideless.wiring.mobility.inputs import FRESH

_LEASE = 1.0  # seconds; a controller that comes back later must not start what nobody wants any more


class ActionRelay:
    def __init__(self, command: OutPort, state: InPort, machine: Machine) -> None:
        self._port, self._state, self._machine = command, state, machine
        self._command, self._given = ActionCommand(), -math.inf

    @property
    def status(self) -> ActionStatus | None:
        return action_status_of(heard) if (heard := self._state.fresh(FRESH)) else None

    def give(self, command: ActionCommand) -> None:
        if command.step is not Step.ABORT:
            self._machine.check_action()
        self._command, self._given = command, self._port.clock.steady()

    def withdraw(self) -> None:
        """An action that has not begun does not begin. One that has runs on."""
        if self._command.step is not Step.ABORT:
            self._command = ActionCommand()

    def step(self, now: float) -> None:
        status = self.status  # once, as it may expire between two looks
        self._machine.is_acting = status is not None and status.state is ActionState.RUNNING
        is_untimely = self._machine.state is not State.IDLE and self._command.step is not Step.ABORT
        if is_untimely or self._port.clock.steady() - self._given > _LEASE:
            self._command = ActionCommand()
        self._port.write(action_message(now, self._command))
