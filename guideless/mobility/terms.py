"""The specification's states, modes and results, and what is said in them."""

from __future__ import annotations

import enum
from dataclasses import dataclass
from datetime import UTC, datetime

from guideless.causes import NO_REASON, Cause, Reason
from guideless.errors import GuidelessError
from guideless.geometry.lane import Lane
from guideless.geometry.pose import Pose

MOVE_LIFETIME = 2.0  # seconds from a move's `issued_at`, after which the robot refuses it


class State(enum.Enum):
    """The innermost states of section 2.3."""

    INITIALIZING = enum.auto()
    IDLE = enum.auto()
    AUTONOMOUS_CONTROL = enum.auto()
    MANUAL_CONTROL = enum.auto()
    USER_PAUSE = enum.auto()
    OBSTACLE_PAUSE = enum.auto()
    REMOTE_CONTROL = enum.auto()
    CHARGING = enum.auto()
    FAULT_STOP = enum.auto()
    EMERGENCY_STOP = enum.auto()
    SHUTTING_DOWN = enum.auto()


PAUSED = frozenset({State.USER_PAUSE, State.OBSTACLE_PAUSE})
AUTONOMOUS_MOVING = PAUSED | {State.AUTONOMOUS_CONTROL, State.MANUAL_CONTROL}
BY_HAND = frozenset({State.MANUAL_CONTROL, State.REMOTE_CONTROL})


class Mode(enum.Enum):
    MANUAL_MODE = enum.auto()
    AUTONOMOUS_MODE = enum.auto()
    REMOTE_MODE = enum.auto()
    IDLE_MODE = enum.auto()


class Result(enum.Enum):
    SUCCEEDED = enum.auto()
    ABORTED = enum.auto()
    PREEMPTED = enum.auto()


class Driver(enum.Enum):
    """Who may move the wheels."""

    NOBODY = enum.auto()
    PLANNER = enum.auto()
    PERSON = enum.auto()


class WrongState(GuidelessError):
    """The operation is not accepted in the present state."""

    cause = Cause.WRONG_STATE


@dataclass(frozen=True)
class Move:
    """A place or a pose to go to. Each pair is linear and angular, and 0 is no limit."""

    place: str = ""
    pose: Pose | None = None
    speed: tuple[float, float] = (0.0, 0.0)
    acceleration: tuple[float, float] = (0.0, 0.0)
    accuracy: tuple[float, float] = (0.0, 0.0)
    keeps_to_its_lane: bool = False
    lane: Lane | None = None  # what exactly that is, if the fleet says
    continues: int = 0  # the request of a move under way, which this one takes over without a stop
    keeps_its_heading: bool = False  # The pose's is not meant: it is the robot's own, once that is known.
    issued_at: float | None = None  # by the robot's own steady clock, as far as the sender can tell


@dataclass(frozen=True)
class Notice:
    request: int
    result: Result
    reason: Reason = NO_REASON


def iso_time(time: float) -> str:
    return datetime.fromtimestamp(time, UTC).isoformat(timespec="milliseconds").replace("+00:00", "Z")


@dataclass(frozen=True)
class Hint:
    pose: Pose
    insists: bool = False  # It overrules a pose that the robot holds.
