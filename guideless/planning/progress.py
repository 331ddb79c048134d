"""How a goal or a route stands."""

import enum
from dataclasses import dataclass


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
    cause: str = ""  # a name, for programs
    reason: str = ""  # for people
    remaining: float = 0.0

    @classmethod
    def failure(cls, error: Exception) -> "Progress":
        return cls(State.FAILED, type(error).__name__, str(error))
