"""Turns what the robot's other parts report into the state machine's events."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from guideless.causes import NO_REASON, Cause, Reason
from guideless.geometry.arrays import Floats
from guideless.mobility.machine import STILL_CHARGING, Machine
from guideless.mobility.terms import Driver, Move, Result, State

STALL_TIMEOUT = 120.0  # seconds
GOAL_SIGMA = 0.02  # metres; the accuracy to which the source report's vehicle stopped
_DOUBT_TIMEOUT = 5.0  # seconds at the goal, in which further images may make the pose certain enough
_CHARGER_TIMEOUT = 3.0  # seconds


@dataclass(frozen=True)
class Observed:
    at_rest: bool
    is_blocked: bool = False
    outcome: tuple[Result, Reason] | None = None  # of the present goal
    silent: Reason = NO_REASON  # names a part that the robot cannot do without
    hindrance: Reason = NO_REASON  # why it cannot get on, if that is not an obstacle
    is_charging: bool = False
    doubt: str = ""  # why the pose is too uncertain to call the goal reached


class Supervisor:
    def __init__(self, machine: Machine) -> None:
        self.stall_timeout = STALL_TIMEOUT
        self.driver = Driver.NOBODY
        self._machine = machine
        self._last_well = self._last_charging = self._last_released = 0.0
        self._doubted: tuple[Move | None, float] = (None, 0.0)  # and since when

    def observe(self, now: float, seen: Observed) -> Reason:
        """Gives the present problem, if there is one."""
        machine = self._machine
        machine.draws_charge = seen.is_charging
        if machine.goal is None:
            self._doubted = (None, now)
        if not seen.silent:
            machine.ready()
        if seen.doubt:
            if self._doubted[0] is not machine.goal:
                self._doubted = (machine.goal, now)
            if now - self._doubted[1] > _DOUBT_TIMEOUT:
                machine.finished(Result.ABORTED, Reason(Cause.UNCERTAIN, seen.doubt).named())
        elif seen.outcome is not None:
            machine.finished(*seen.outcome)
        machine.blocked(seen.is_blocked and (seen.at_rest or machine.state is State.OBSTACLE_PAUSE))
        problem = seen.silent or seen.hindrance
        if not seen.is_charging or machine.state is State.CHARGING:
            self._last_released = now
        elif machine.state is not State.IDLE or now - self._last_released > _CHARGER_TIMEOUT:
            problem = STILL_CHARGING
        if not problem or machine.goal is None:
            self._last_well = now
        elif now - self._last_well > self.stall_timeout:
            machine.finished(Result.ABORTED, Reason(Cause.STALLED, problem.words).named())
        if seen.at_rest:
            machine.at_rest()
        if seen.is_charging or machine.state is not State.CHARGING:
            self._last_charging = now
        elif now - self._last_charging > _CHARGER_TIMEOUT:
            machine.stop_charging()
            problem = Reason(
                Cause.CHARGER_FAILED, "the charger does not charge; check that the robot stands at it"
            )
        self.driver = Driver.NOBODY if seen.silent else machine.driver
        is_starting = machine.state is State.INITIALIZING and problem.cause is not Cause.LINK_CUT
        return _STOPS.get(machine.state, NO_REASON if is_starting else problem)


_STOPS = {
    State.FAULT_STOP: Reason(
        Cause.FAULT_STOP, "the bumper or protective stop has tripped; clear the cause, then release the fault"
    ),
    State.EMERGENCY_STOP: Reason(
        Cause.EMERGENCY_STOP, "the emergency stop was pressed; reset the switch, then restart MobilityManager"
    ),
}


def doubt_about(covariance: Floats, accuracy: tuple[float, float], usual_sigma: float) -> str:
    """Why a pose of this covariance cannot show a move's accuracy to be met; or nothing. An accuracy of 0 is none."""
    sigma, turn_sigma = math.sqrt(np.linalg.eigvalsh(covariance[:2, :2])[1]), math.sqrt(covariance[2, 2])
    if not sigma <= (accuracy[0] or usual_sigma):
        off, asked = f"{1000 * sigma:.0f} mm", f"{1000 * (accuracy[0] or usual_sigma):g} mm"
    elif not turn_sigma <= (accuracy[1] or math.inf):
        off, asked = f"{math.degrees(turn_sigma):.2f} degrees", f"{math.degrees(accuracy[1]):.2f}"
    else:
        return ""
    return f"the pose at the goal is uncertain by {off}, and {asked} is asked; add a landmark near it, or ask for less"
