"""The state machine of section 2.3.

A robot that is told to stop stays in its moving state, with nobody allowed to drive, until it is at rest.
So the wheels never turn in a state that says they do not, but for the braking after a stop switch.
"""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Collection
from dataclasses import replace

from guideless.causes import NO_REASON, Cause, Reason
from guideless.errors import InputError
from guideless.geometry.pose import Pose
from guideless.mobility.terms import (
    AUTONOMOUS_MOVING,
    MOVE_LIFETIME,
    PAUSED,
    Driver,
    Mode,
    Move,
    Notice,
    Result,
    State,
    WrongState,
)

MOST_UNSENT_NOTICES = 100
CONTINUED = Reason(words="continued")
STILL_CHARGING = Reason(
    Cause.STILL_CHARGING, "the hardware still reports charging; check the charger and its contacts"
)

_MODES = {
    Mode.MANUAL_MODE: (PAUSED, State.MANUAL_CONTROL),
    Mode.AUTONOMOUS_MODE: (PAUSED | {State.MANUAL_CONTROL}, State.USER_PAUSE),
    Mode.REMOTE_MODE: ({State.IDLE}, State.REMOTE_CONTROL),
    Mode.IDLE_MODE: ({State.REMOTE_CONTROL}, State.IDLE),
}
_DRIVERS = {
    State.AUTONOMOUS_CONTROL: Driver.PLANNER,
    State.MANUAL_CONTROL: Driver.PERSON,
    State.REMOTE_CONTROL: Driver.PERSON,
}
_STANDING = set(State) - AUTONOMOUS_MOVING - {State.REMOTE_CONTROL, State.EMERGENCY_STOP, State.SHUTTING_DOWN}


class Machine:
    def __init__(self) -> None:
        self.state = State.INITIALIZING
        self.stopping_for: State | None = None  # the state to enter once at rest
        self.request = 0  # of the last move that was accepted, or of its cancel
        self.notices: deque[Notice] = deque(maxlen=MOST_UNSENT_NOTICES)
        self.draws_charge = False  # as the hardware reports, whatever was asked of it
        self.is_acting = False  # likewise
        self.is_changing_maps = False
        self._move: Move | None = None
        self._pause: int | None = None
        self._ending: Notice | None = None
        self._fault_switch = False
        self._halted_at = -math.inf

    @property
    def driver(self) -> Driver:
        is_held = self.stopping_for or self.draws_charge or self.is_acting
        return Driver.NOBODY if is_held else _DRIVERS.get(self.state, Driver.NOBODY)

    @property
    def goal(self) -> Move | None:
        """Where the planners should be heading now."""
        is_planning = self.state in (State.AUTONOMOUS_CONTROL, State.OBSTACLE_PAUSE) and not self.stopping_for
        return self._move if is_planning and not (self._move and self._move.keeps_its_heading) else None

    # Operations. Each raises `WrongState`, or `InputError` for a wrong id, and then has changed nothing.

    def check_age(self, move: Move, now: float) -> None:
        """The network may hold a call up until the fleet has given that floor to another robot, or has said stop."""
        earliest = max(now - MOVE_LIFETIME, self._halted_at)
        if move.issued_at is not None and not earliest <= move.issued_at <= now + MOVE_LIFETIME:
            raise InputError("the move has arrived too late to be trusted", Cause.LATE)

    def move(self, request: int, move: Move) -> None:
        if move.continues:
            self._require("the continuation", {State.AUTONOMOUS_CONTROL, State.OBSTACLE_PAUSE})
            self._check_target(move.continues)
            self.notices.append(Notice(self.request, Result.PREEMPTED, CONTINUED))
            self.request, self._move = request, move
            return
        self._require("move", {State.IDLE})
        if self.is_acting:
            raise WrongState("move is not accepted while an action is running", Cause.ACTING)
        if self.is_changing_maps:
            raise WrongState("move is not accepted while the maps are being changed")
        if self.draws_charge:
            raise WrongState(f"move is not accepted: {STILL_CHARGING.words}", Cause.STILL_CHARGING)
        self.state, self.request, self._move, self._pause = State.AUTONOMOUS_CONTROL, request, move, None

    def pause(self, request: int, target: int) -> None:
        self._require("pause", {State.AUTONOMOUS_CONTROL})
        self._check_target(target)
        self.stopping_for, self._pause = State.USER_PAUSE, request

    def resume(self, target: int) -> None:
        self._require("resume", {State.USER_PAUSE})
        if target != self._pause:
            self._check_target(target)
        self.state = State.AUTONOMOUS_CONTROL

    def cancel(self, request: int, target: int) -> None:
        if self.state not in AUTONOMOUS_MOVING or self._ending:
            raise self._wrong_state("cancel")
        self._check_target(target)
        self.request = request
        self._end(Result.PREEMPTED, Reason(words="cancelled"))

    def halt(self, now: float) -> None:
        """Accepted in every state. A move ends under its own request."""
        self._halted_at = now
        if self.state in AUTONOMOUS_MOVING and not self._ending:
            self._end(Result.PREEMPTED, Reason(words="halted"))
        elif self.state is State.REMOTE_CONTROL:
            self.stopping_for = State.IDLE

    def switch_mode(self, mode: Mode) -> None:
        accepted_in, following = _MODES[mode]
        hands_over = _DRIVERS.get(following) is Driver.PERSON
        self._require(mode.name, accepted_in, Cause.NOT_FREE_FOR_HAND if hands_over else None)
        if _DRIVERS.get(self.state) is Driver.PERSON:
            self.stopping_for = following
        elif mode is not Mode.AUTONOMOUS_MODE:  # which leaves a pause as it is
            self.state = following

    def check_hint(self) -> None:
        self._require("a pose hint", {State.IDLE}, Cause.NOT_IDLE_FOR_HINT)

    def check_action(self) -> None:
        self._require("an action", {State.IDLE})

    def check_map_change(self) -> None:
        self._require("a change of map", _STANDING)

    def start_charging(self) -> None:
        self._require("charging", {State.IDLE})
        self.state = State.CHARGING

    def stop_charging(self) -> None:
        self._require("the end of charging", {State.CHARGING})
        self.state = State.IDLE

    def release_fault(self) -> None:
        self._require("the release", {State.FAULT_STOP})
        if self._fault_switch:
            raise InputError(
                "the bumper or protective stop is still on; clear it first", Cause.SWITCH_STILL_ON
            )
        self.state = State.IDLE

    # Events

    def ready(self) -> None:
        if self.state is State.INITIALIZING:
            self.state = State.IDLE

    def heading_is(self, yaw: float) -> None:
        if (move := self._move) and move.keeps_its_heading and move.pose:
            self._move = replace(move, pose=Pose(move.pose.x, move.pose.y, yaw), keeps_its_heading=False)

    def at_rest(self) -> None:
        if self.stopping_for is not None:
            self._enter(self.stopping_for)

    def blocked(self, is_blocked: bool) -> None:
        """The robot stands before an obstacle, or the way is clear again."""
        if self.goal is not None:
            self.state = State.OBSTACLE_PAUSE if is_blocked else State.AUTONOMOUS_CONTROL

    def finished(self, result: Result, reason: Reason = NO_REASON) -> None:
        if self.goal is not None:
            self._end(result, reason)

    def switches(self, emergency: bool, fault: bool) -> None:
        self._fault_switch = fault
        if emergency and self.state is not State.SHUTTING_DOWN:
            self._break_off(State.EMERGENCY_STOP, Reason(Cause.EMERGENCY_STOP, "emergency stop"))
        elif fault and self.state not in (State.EMERGENCY_STOP, State.SHUTTING_DOWN):
            self._break_off(State.FAULT_STOP, Reason(Cause.FAULT_STOP, "fault stop"))

    def shut_down(self) -> None:
        self._break_off(State.SHUTTING_DOWN, Reason(Cause.SHUT_DOWN, "shut down"))

    def _break_off(self, state: State, reason: Reason) -> None:
        if self._move is not None and self._ending is None:
            self._ending = Notice(self.request, Result.ABORTED, reason)
        self._enter(state)

    def _end(self, result: Result, reason: Reason) -> None:
        self.stopping_for, self._ending = State.IDLE, Notice(self.request, result, reason)

    def _enter(self, state: State) -> None:
        self.state, self.stopping_for = state, None
        if self._ending is not None:
            self.notices.append(self._ending)
            self._move = self._ending = None

    def _require(self, operation: str, states: Collection[State], cause: Cause | None = None) -> None:
        if self.state not in states or self.stopping_for:
            raise self._wrong_state(operation, cause)

    def _wrong_state(self, operation: str, cause: Cause | None = None) -> WrongState:
        stopping = ", while stopping" if self.stopping_for else ""
        return WrongState(f"{operation} is not accepted in the state {self.state.name}{stopping}", cause)

    def _check_target(self, target: int) -> None:
        if target != self.request:
            raise InputError(f"request {target} is not the present move, which is {self.request}")
