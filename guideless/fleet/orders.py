"""An order, and the stops of one that is a transport job."""

from __future__ import annotations

import enum
from dataclasses import dataclass

from guideless.causes import NO_REASON, Cause, Reason
from guideless.geometry.pose import Pose

HIGHEST_PRIORITY = 9
HEAD_START = 60.0  # seconds of waiting that one step of priority is worth


class OrderState(enum.Enum):
    QUEUED = "queued"
    RUNNING = "running"
    PAUSED = "paused"
    DONE = "done"
    FAILED = "failed"
    CANCELLED = "cancelled"

    @property
    def is_open(self) -> bool:
        return self in (OrderState.QUEUED, OrderState.RUNNING, OrderState.PAUSED)


class Phase(enum.Enum):
    """How far an order is with its present stop."""

    DRIVING = "driving"
    ARRIVED = "arrived"  # Its action has certainly not begun.
    STARTED = "started"  # It may have.
    UNSETTLED = "unsettled"  # Only the operator can say how it has ended.


@dataclass(frozen=True)
class Stop:
    place: str
    pose: Pose
    action: str = ""
    argument: int = 0  # for the vehicle's controller, such as a level
    seconds: float = 0.0  # of a wait; 0 is until the operator says
    path: tuple[Pose, ...] = ()  # points to come by
    speed: float = 0.0  # on the way there; 0 is no limit


@dataclass(frozen=True)
class Order:
    id: int
    client_id: str
    stops: tuple[Stop, ...]
    robot: int  # 0 until one is chosen
    to_charge: bool = False
    state: OrderState = OrderState.QUEUED
    reason: Reason = NO_REASON
    created: float = 0.0
    updated: float = 0.0
    last_move: int = 0  # the request whose success brings it to its stop
    current: int = 0  # of the stops
    priority: int = 0
    phase: Phase = Phase.DRIVING
    action_id: int = 0
    names_its_robot: bool = False
    is_underway: bool = False  # It has its robot, also while it is paused.
    passed: int = 0  # points of the present stop's path

    @property
    def stop(self) -> Stop:
        return self.stops[self.current]

    @property
    def place(self) -> str:
        return self.stop.place

    @property
    def pose(self) -> Pose:
        return self.stop.pose

    @property
    def destination(self) -> tuple[int, Stop]:
        return self.current, self.stop

    @property
    def turn(self) -> tuple[float, int]:
        """Orders start in this order. One that has waited long enough goes before any priority."""
        return self.created - HEAD_START * self.priority, self.id

    @property
    def is_at_its_charger(self) -> bool:
        return self.to_charge and self.reason.cause is Cause.CHARGING

    def with_stop(self, stop: Stop) -> tuple[Stop, ...]:
        """Its stops, with another in place of the present one."""
        return *self.stops[: self.current], stop, *self.stops[self.current + 1 :]
