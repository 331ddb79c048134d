"""The handshake for actions, as messages."""

from __future__ import annotations

from typing import Any

from guideless.mobility.actions import ActionCommand, ActionState, ActionStatus, Step
from guideless.rtm.idl import Guideless
from guideless.rtm.stamps import stamp

_STEPS = (Guideless.NO_STEP, Guideless.PREPARE, Guideless.START, Guideless.ABORT)
_STAGES = (Guideless.NO_ACTION, Guideless.READY, Guideless.RUNNING, Guideless.DONE, Guideless.ACTION_FAILED)


def action_message(time: float, command: ActionCommand) -> Any:
    return Guideless.ActionCommand(
        stamp(time), command.id, _STEPS[command.step], command.code, command.argument
    )


def action_of(message: Any) -> ActionCommand:
    """No message is no command."""
    if message is None:
        return ActionCommand()
    return ActionCommand(message.id, Step(_STEPS.index(message.step)), message.code, message.argument)


def action_status_message(time: float, status: ActionStatus) -> Any:
    return Guideless.ActionState(stamp(time), status.id, _STAGES[status.state], status.is_loaded)


def action_status_of(message: Any) -> ActionStatus:
    return ActionStatus(message.id, ActionState(_STAGES.index(message.stage)), bool(message.loaded))
