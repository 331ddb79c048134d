"""What the fleet knows of a robot, and what it tells one. Both are in the mobility interface's terms."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from guideless.causes import NO_REASON, Reason
from guideless.fleet.lanes.ground import Size
from guideless.fleet.orders import Stop
from guideless.fleet.traffic.runs import Run
from guideless.fleet.vehicle import Vehicle
from guideless.geometry.pose import Pose
from guideless.mobility.actions import ActionCommand, ActionState, ActionStatus, Step
from guideless.mobility.terms import MOVE_LIFETIME, Hint, Mode, Move, State

STATUS_TIMEOUT = 3.0  # seconds without a status, after which a robot is silent
_MISSED_STATUSES = 3


class Crash(NamedTuple):
    """The failure of one of a robot's components."""

    id: str
    reason: Reason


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
    period: float = 0.0  # of its function status, if it says
    takes_continuations: bool = False
    action: ActionStatus | None = None  # while its controller is heard, and knows of actions
    is_charging: bool = False  # as its hardware says
    steady_time: float | None = None  # by its own clock, if it says
    crash: Crash | None = None  # the last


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
    action: ActionCommand | None = None

    @property
    def sets_going(self) -> bool:
        return self.operation in ("move", "resume") or bool(self.action and self.action.step is Step.START)


@dataclass(eq=False)
class SentMove:
    """A move that a robot has been sent on."""

    request: int
    sent_at: float
    run: Run | None
    order: int  # that it serves; 0 when it only makes room
    destination: tuple[int, Stop] | None = None  # that order's, when it was sent
    cancel: int = 0  # the request of the last cancel
    continues: SentMove | None = None  # until the robot is heard to have taken this one
    issued_at: float | None = None  # by the robot's clock

    def may_yet_arrive(self, report: Report) -> bool:
        """Whether the robot would still have taken it when it made this report."""
        if self.issued_at is None or report.steady_time is None:
            return False
        return abs(report.steady_time - self.issued_at) <= MOVE_LIFETIME


@dataclass(eq=False)
class Blockage:
    """What a robot that has found its lane blocked does next."""

    looks: int = 0  # how often in a row it has asked to back off from a low thing
    must_back_off: bool = False


@dataclass(eq=False)
class FleetRobot:
    id: int
    vehicle: Vehicle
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
    is_in_service: bool = True
    is_changing_maps: bool = False
    silence: float = STATUS_TIMEOUT
    is_loaded: bool = True  # as last heard; a robot that has never said is taken to be as large as it can be

    @property
    def size(self) -> Size:
        return self.vehicle.size(self.is_loaded)

    @property
    def is_acting(self) -> bool:
        return self.report.action is not None and self.report.action.state is ActionState.RUNNING

    def own_time(self, now: float) -> float | None:
        """What its steady clock shows at least."""
        return None if self.report.steady_time is None else self.report.steady_time + now - self.heard_at

    def is_silent(self, now: float) -> bool:
        return now - self.heard_at > max(self.silence, _MISSED_STATUSES * self.report.period)

    def is_idle(self, now: float) -> bool:
        return (
            self.move is None
            and self.report.state is State.IDLE
            and self.report.pose is not None
            and self.is_in_service
            and not (self.is_held_back or self.is_acting or self.is_changing_maps)
            and not self.is_silent(now)
        )
