"""What the fleet knows of a robot, and what it tells one. Both are in the mobility interface's terms."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from guideless.causes import NO_REASON, Reason
from guideless.fleet.traffic import Run
from guideless.geometry.pose import Pose
from guideless.mobility.terms import Hint, Mode, Move, State

STATUS_TIMEOUT = 3.0  # seconds without a status, after which a robot is silent


@dataclass(frozen=True)
class Report:
    state: State = State.INITIALIZING
    pose: Pose | None = None  # none while it is lost
    request: int = 0
    battery: float = math.nan
    site: str = ""
    problem: Reason = NO_REASON
    is_place_confirmed: bool = False  # More than a hint has shown its bay and aisle.
    uses_cameras: bool = False
    run: str = ""  # changes when the robot has been restarted


@dataclass(frozen=True)
class Command:
    """A call of the operation of that name."""

    robot: int
    operation: str
    request: int = 0
    target: int = 0
    move: Move | None = None
    mode: Mode | None = None
    hint: Hint | None = None


@dataclass(eq=False)
class SentMove:
    """A move that a robot has been sent on."""

    request: int
    sent_at: float
    run: Run | None
    order: int  # that it serves; 0 when it only makes room
    destination: tuple[str, Pose] | None = None  # that order's, when it was sent
    cancel: int = 0  # the request of the last cancel
    has_room: bool = False  # It holds nodes beside its run too.


@dataclass(eq=False)
class Blockage:
    """What a robot that has found its lane blocked does next."""

    looks: int = 0  # how often in a row it has asked to back off from a low thing
    must_back_off: bool = False
    wants_room: Pose | None = None  # to pass a thing there, on its next run


@dataclass(eq=False)
class FleetRobot:
    id: int
    report: Report = field(default_factory=Report)
    heard_at: float = -math.inf
    pose: Pose | None = None  # the last that was known
    move: SentMove | None = None
    order: int = 0
    rests_until: float = -math.inf
    waiting_since: float | None = None  # for a way to its goal, or for a longer run
    searched_at: float = -math.inf  # for a way
    commanded_at: float = -math.inf  # to stop, go on or charge
    hint: tuple[Hint, float] | None = None  # that waits for it to be idle, and since when
    is_held_back: bool = False  # until its place is confirmed
    blockage: Blockage = field(default_factory=Blockage)

    def is_silent(self, now: float) -> bool:
        return now - self.heard_at > STATUS_TIMEOUT

    def is_idle(self, now: float) -> bool:
        return (
            self.move is None
            and self.report.state is State.IDLE
            and self.report.pose is not None
            and not self.is_held_back
            and not self.is_silent(now)
        )
