"""How a goal or a route stands."""

import enum
from dataclasses import dataclass

from guideless.causes import NO_REASON, Reason


class State(enum.Enum):
    IDLE = enum.auto()
    MOVING = enum.auto()
    WAITING = enum.auto()  # for a pose or a map
    BLOCKED = enum.auto()  # by an obstacle
    ARRIVED = enum.auto()
    FAILED = enum.auto()


@dataclass(frozen=True)
class Progress:
    state: State = State.IDLE
    reason: Reason = NO_REASON
    remaining: float = 0.0
