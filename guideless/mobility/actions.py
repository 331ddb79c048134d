"""The handshake by which a vehicle's controller is asked for an action, such as a pick, at most once.

The controller is first given the action's id to hold, and starts only an action that it holds and has not started.
So a command can be repeated at will, and a controller that has lost its memory starts nothing by itself.
"""

from __future__ import annotations

import enum
from typing import NamedTuple

PICK, DROP, WAIT = "pick", "drop", "wait"
IDS = 2**32  # as two registers hold them; 0 is none


class Step(enum.IntEnum):
    NONE = 0
    PREPARE = 1
    START = 2
    ABORT = 3


class ActionState(enum.IntEnum):
    NONE = 0
    READY = 1
    RUNNING = 2
    DONE = 3
    FAILED = 4


class ActionCommand(NamedTuple):
    id: int = 0
    step: Step = Step.NONE
    code: int = 0
    argument: int = 0


class ActionStatus(NamedTuple):
    id: int = 0
    state: ActionState = ActionState.NONE
    is_loaded: bool = False
