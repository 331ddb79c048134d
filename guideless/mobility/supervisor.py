"""Turns what the robot's other parts report into the state machine's events."""

from __future__ import annotations

from dataclasses import dataclass

from guideless.mobility.machine import Machine
from guideless.mobility.terms import Driver, Result, State

STALL_TIMEOUT = 120.0  # seconds
_CHARGER_TIMEOUT = 3.0  # seconds


@dataclass(frozen=True)
class Observed:
    at_rest: bool
    is_blocked: bool = False
    outcome: tuple[Result, str] | None = None  # of the present goal
    silent: str = ""  # a part that the robot cannot do without
    hindrance: str = ""  # why it cannot get on, if that is not an obstacle
    is_charging: bool = False


class Supervisor:
    def __init__(self, machine: Machine) -> None:
        self.stall_timeout = STALL_TIMEOUT
        self.driver = Driver.NOBODY
        self._machine = machine
        self._last_well = self._last_charging = 0.0

    def observe(self, now: float, seen: Observed) -> str:
        """Gives the present problem, if there is one."""
        machine = self._machine
        if not seen.silent:
            machine.ready()
        if seen.outcome is not None:
            machine.finished(*seen.outcome)
        machine.blocked(seen.is_blocked and (seen.at_rest or machine.state is State.OBSTACLE_PAUSE))
        problem = (
            f"{seen.silent} is silent; check that it runs and is connected" if seen.silent else seen.hindrance
        )
        if not problem or machine.goal is None:
            self._last_well = now
        elif now - self._last_well > self.stall_timeout:
            machine.finished(Result.ABORTED, f"Stalled: {problem}")
        if seen.at_rest:
            machine.at_rest()
        if seen.is_charging or machine.state is not State.CHARGING:
            self._last_charging = now
        elif now - self._last_charging > _CHARGER_TIMEOUT:
            machine.stop_charging()
            problem = "the charger does not charge; check that the robot stands at it"
        self.driver = Driver.NOBODY if seen.silent else machine.driver
        return _STOPS.get(machine.state, "" if machine.state is State.INITIALIZING else problem)


_STOPS = {
    State.FAULT_STOP: "the bumper or protective stop has tripped; clear the cause, then release the fault",
    State.EMERGENCY_STOP: "the emergency stop was pressed; reset the switch, then restart MobilityManager",
}
