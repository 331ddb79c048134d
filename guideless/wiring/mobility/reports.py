"""What MobilityManager tells the fleet: status at its own periods, errors, and completion notices."""

from __future__ import annotations

import itertools
import logging
import math
from contextlib import AbstractContextManager
from typing import Any, NamedTuple

from guideless.causes import NO_REASON, Reason
from guideless.mobility.actions import ActionStatus
from guideless.mobility.machine import Machine
from guideless.mobility.terms import AUTONOMOUS_MOVING, iso_time
from guideless.rtm import Consumer, Mobility, OutPort, PeerError
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import covariance_of
from guideless.wiring.messages.mobility import action_extras, mobility_pose, properties_message, state_message
from guideless.wiring.mobility.inputs import FRESH, RobotInputs

_AFTER_A_REFUSAL = 1.0  # seconds before a notice is offered again


class ReportPorts(NamedTuple):
    movement_status: OutPort
    function_status: OutPort
    errors: OutPort
    notices: Consumer


class Reporter:
    """Its methods are called under MobilityManager's lock, except `deliver_notices`, which takes that itself."""

    def __init__(
        self, ports: ReportPorts, inputs: RobotInputs, machine: Machine, robot_id: int, log: logging.Logger
    ) -> None:
        self._ports, self._inputs, self._machine, self._log = ports, inputs, machine, log
        self._clock = ports.errors.clock
        self.robot_id, self.site_name, self.problem = robot_id, "", NO_REASON
        now = self._clock.now()
        self.last_error = Mobility.Error(stamp(now), robot_id, iso_time(now), "")
        self._started = iso_time(now)
        self._ids = itertools.count(round(1000 * now))  # from the time, so that a restart repeats none
        self._due = dict.fromkeys(("movement", "function"), self._clock.steady())
        self._reported: object = None
        self.action: ActionStatus | None = None
        self._crash = (0, NO_REASON)  # the last failure of one of the robot's components, and its id
        self._function_period, self._refused_at = 0.0, -math.inf
        self._notice_id: int | None = None  # A notice keeps its id while it is repeated.

    @property
    def has_notices_due(self) -> bool:
        return bool(self._machine.notices) and self._clock.steady() - self._refused_at >= _AFTER_A_REFUSAL

    def report_error(self, reason: Reason) -> None:
        now = self._clock.now()
        self.last_error = Mobility.Error(stamp(now), self.robot_id, iso_time(now), str(reason))
        self._log.warning("%s", reason)
        self._ports.errors.write(self.last_error)

    def report_crash(self, reason: Reason) -> None:
        """At once, so that the next does not hide it."""
        self._crash = (next(self._ids), reason)
        self._ports.function_status.write(self._function_status(self._clock.now()))

    def report_status(self, now: float, movement_period: float, function_period: float) -> None:
        """The function status also goes out at once when something in it has changed."""
        self._function_period = function_period
        if self._machine.state in AUTONOMOUS_MOVING and self._is_due("movement", movement_period):
            self._ports.movement_status.write(self._movement_status(now))
        news = (
            self._machine.state,
            self._inputs.pose is None,
            self._inputs.is_place_confirmed,
            self.problem,
            self.site_name,
            self.action,
            self._inputs.is_charging,
            function_period,
        )
        if self._is_due("function", function_period) or news != self._reported:
            self._reported = news
            self._ports.function_status.write(self._function_status(now))

    def deliver_notices(self, turn: AbstractContextManager[Any]) -> None:
        """Waits for the peer. What it does not take stays for the next call."""
        unsent, port = self._machine.notices, self._ports.notices
        while port.connected:
            with turn:
                if not unsent:
                    return
                notice, self._notice_id = unsent[0], self._notice_id or next(self._ids)
                ids = (self._notice_id, notice.request, self.robot_id)
                result = getattr(Mobility, f"RESULT_{notice.result.name}")
                facts = (str(notice.reason), self._pose_message(), self._function_status(self._clock.now()))
            try:
                answer = port().notifyCompletion(*ids, result, *facts)
            except PeerError:
                return
            with turn:
                if answer != Mobility.SUCCEEDED:
                    self._refused_at = self._clock.steady()
                    return
                if unsent and unsent[0] is notice:  # A full queue may have dropped it meanwhile.
                    unsent.popleft()
                self._notice_id = None

    def _is_due(self, status: str, period: float) -> bool:
        """Keeps the period on average, even if it is no multiple of the component's."""
        late = self._clock.steady() - self._due[status]
        if late >= -1e-6:
            self._due[status] += period + (late if late >= period else 0.0)
        return late >= -1e-6

    def _pose_message(self) -> Any:
        heard = self._inputs.localization.fresh(FRESH)
        covariance = covariance_of(heard.covariance).ravel().tolist() if heard else ()
        return mobility_pose(self._inputs.pose, covariance)

    def _movement_status(self, now: float) -> Any:
        ids = (next(self._ids), self._machine.request, self.robot_id)
        motion = getattr(Mobility, self._machine.state.name)
        return Mobility.MovementStatus(stamp(now), *ids, iso_time(now), self._pose_message(), motion)

    def _function_status(self, now: float) -> Any:
        state, extras = state_message(self._machine.state), properties_message(self._extras())
        charge = _charge_state(self._inputs.hardware.fresh(FRESH))
        return Mobility.FunctionStatus(stamp(now), self.robot_id, iso_time(now), state, charge, extras)

    def _extras(self) -> dict[str, object]:
        pose, localization = self._inputs.pose, self._inputs.localization.fresh(FRESH)
        extras: dict[str, object] = {
            "requestId": self._machine.request,
            "started": self._started,
            "steadyTime": f"{self._clock.steady():.6f}",
            "statusPeriod": self._function_period,
            "continues": "YES",
            "charging": "YES" if self._inputs.is_charging else "NO",
            "site": self.site_name,
            "problem": self.problem.words,
            "cause": self.problem.cause,
            "localization": str(localization.status) if localization else "TRACKING" if pose else "LOST",
        }
        if self._machine.state in AUTONOMOUS_MOVING:
            extras["motion"] = self._machine.state.name
        if self._crash[1]:
            extras |= {"crashId": self._crash[0], "crash": self._crash[1].words}
        if self.action is not None:
            extras |= action_extras(self.action)
        if pose is not None:
            extras |= {"x": pose.x, "y": pose.y, "yaw": pose.yaw}
        if (is_confirmed := self._inputs.is_place_confirmed) is not None:
            extras["placeConfirmed"] = "YES" if is_confirmed else "NO"
        if (ever := self._inputs.localization.latest) is not None:
            extras["cameras"] = ",".join(ever.allCameras)
        if localization is not None:
            extras["sigma"] = math.sqrt(max(localization.covariance.xx, localization.covariance.yy))
        return extras


def _charge_state(hardware: Any) -> Any:
    if hardware is None:
        return Mobility.ChargeState(*[math.nan] * 4, 0, math.nan)
    cell = hardware.battery
    return Mobility.ChargeState(
        cell.ratio, cell.current, cell.voltage, cell.energyUsed, cell.cycles, cell.temperature
    )
