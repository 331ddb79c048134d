"""What MobilityManager tells the fleet: status at its own periods, errors, and completion notices."""

from __future__ import annotations

import itertools
import math
from typing import Any

from guideless.geometry.pose import Pose
from guideless.mobility.machine import Machine
from guideless.mobility.terms import AUTONOMOUS_MOVING, iso_time
from guideless.rtm.component import Component
from guideless.rtm.idl import RTC, Guideless, Mobility
from guideless.rtm.parameter import Parameter
from guideless.rtm.ports import Consumer, InPort, OutPort, PeerError
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import covariance_of, fresh_pose
from guideless.wiring.messages.mobility import mobility_pose, properties_message, state_message

_FRESH = 0.5  # seconds


class MobilityReports(Component):
    currentPose = InPort(RTC.TimedPose2D, "The robot's pose.")
    localization = InPort(
        Guideless.Localization, "Its covariance and status, where the localiser gives them."
    )
    hardware = InPort(Guideless.Hardware, "Stop switches and battery.", keep=50)
    movementStatus = OutPort(Mobility.MovementStatus, "While a move is in hand.")
    functionStatus = OutPort(Mobility.FunctionStatus, "Always, and at once when the state changes.")
    errors = OutPort(Mobility.Error, "Each refusal and each problem, as it arises.")
    notices = Consumer(
        Mobility.MoveNotification, "Gets each move's completion notice; it is repeated until taken."
    )

    RobotId = Parameter(1, within=(1, 2**31 - 1), doc="This robot's id in the fleet.")
    MovementStatusPeriod = Parameter(
        0.1, unit="s", within=(0.04, 10.0), doc="How often the movement status goes out."
    )
    FunctionStatusPeriod = Parameter(
        0.5, unit="s", within=(0.04, 60.0), doc="How often the function status goes out."
    )

    machine: Machine

    def start_reports(self, now: float) -> None:
        self.site_name = self.problem = ""
        self._ids = itertools.count(round(1000 * now))  # from the time, so that a restart repeats none
        self._due = dict.fromkeys(("movement", "function"), self.clock.steady())
        self._reported: object = None
        self._notice_id: int | None = None
        self._last_error = Mobility.Error(stamp(now), self.RobotId, iso_time(now), "")

    @property
    def pose(self) -> Pose | None:
        return fresh_pose(self.currentPose, _FRESH)

    def getLastError(self) -> Any:
        return self._last_error

    def report_error(self, text: str) -> None:
        now = self.clock.now()
        self._last_error = Mobility.Error(stamp(now), self.RobotId, iso_time(now), text)
        self.log.warning("%s", text)
        self.errors.write(self._last_error)

    def report(self, now: float) -> None:
        machine = self.machine
        if machine.state in AUTONOMOUS_MOVING and self._is_due("movement", self.MovementStatusPeriod):
            ids, motion = (
                (next(self._ids), machine.request, self.RobotId),
                getattr(Mobility, machine.state.name),
            )
            self.movementStatus.write(
                Mobility.MovementStatus(stamp(now), *ids, iso_time(now), self._pose_message(), motion)
            )
        news = (machine.state, self.pose is None, self.problem, self.site_name)
        if self._is_due("function", self.FunctionStatusPeriod) or news != self._reported:
            self._reported = news
            self.functionStatus.write(self._function_status(now))

    def deliver_notices(self) -> None:
        while self.machine.notices and self.notices.connected:
            notice, self._notice_id = self.machine.notices[0], self._notice_id or next(self._ids)
            result, status = (
                getattr(Mobility, f"RESULT_{notice.result.name}"),
                self._function_status(self.clock.now()),
            )
            try:
                self.notices().notifyCompletion(
                    self._notice_id,
                    notice.request,
                    self.RobotId,
                    result,
                    notice.reason,
                    self._pose_message(),
                    status,
                )
            except PeerError:
                return
            self.machine.notices.popleft()
            self._notice_id = None

    def _is_due(self, status: str, period: float) -> bool:
        """Keeps the period on average, though it is no multiple of the component's."""
        late = self.clock.steady() - self._due[status]
        if late >= -1e-6:
            self._due[status] += period + (late if late >= period else 0.0)
        return late >= -1e-6

    def _pose_message(self) -> Any:
        heard = self.localization.fresh(_FRESH)
        return mobility_pose(self.pose, covariance_of(heard.covariance).ravel().tolist() if heard else ())

    def _function_status(self, now: float) -> Any:
        pose, localization, hardware = self.pose, self.localization.fresh(_FRESH), self.hardware.fresh(_FRESH)
        extras: dict[str, object] = {
            "requestId": self.machine.request,
            "site": self.site_name,
            "problem": self.problem,
        }
        extras["localization"] = str(localization.status) if localization else "TRACKING" if pose else "LOST"
        if self.machine.state in AUTONOMOUS_MOVING:
            extras["motion"] = self.machine.state.name
        if pose is not None:
            extras |= {"x": pose.x, "y": pose.y, "yaw": pose.yaw}
        if localization is not None:
            extras["sigma"] = math.sqrt(max(localization.covariance.xx, localization.covariance.yy))
        charge = Mobility.ChargeState(*[math.nan] * 4, 0, math.nan)
        if hardware is not None:
            cell = hardware.battery
            charge = Mobility.ChargeState(
                cell.ratio, cell.current, cell.voltage, cell.energyUsed, cell.cycles, cell.temperature
            )
        state = state_message(self.machine.state)
        return Mobility.FunctionStatus(
            stamp(now), self.RobotId, iso_time(now), state, charge, properties_message(extras)
        )
