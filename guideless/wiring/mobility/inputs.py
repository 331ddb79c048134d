"""What MobilityManager hears from the robot's other components, as values."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from guideless.causes import NO_REASON, Cause, Reason
from guideless.geometry.pose import Pose
from guideless.mobility.machine import Machine
from guideless.mobility.supervisor import Observed, doubt_about
from guideless.mobility.terms import Driver, Result
from guideless.rtm import Guideless, InPort
from guideless.wiring.guards import is_needed
from guideless.wiring.messages.geometry import covariance_of, fresh_pose
from guideless.wiring.messages.paths import progress_of
from guideless.wiring.mobility.planner_link import PlannerLink

FRESH = 0.5  # seconds for which a pose or a battery reading counts
_GUARD_TIMEOUT = 0.18  # seconds; with one period of MobilityManager and of Drive, braking begins within 0.3 s
_AT_REST = (0.003, 0.01)  # m/s and rad/s
_NO_POSE = Reason(Cause.NO_POSE, "it has no pose")


@dataclass(frozen=True, eq=False)
class RobotInputs:
    current_pose: InPort
    localization: InPort
    hardware: InPort
    drive_status: InPort
    progress: InPort
    findings: InPort

    @property
    def pose(self) -> Pose | None:
        return fresh_pose(self.current_pose, FRESH)

    @property
    def is_place_confirmed(self) -> bool | None:
        """None if the localiser does not say."""
        return bool(findings.placeConfirmed) if (findings := self.findings.fresh(2.0)) else None

    @property
    def is_charging(self) -> bool:
        return bool((hardware := self.hardware.fresh(FRESH)) and hardware.charging)

    def observed(
        self, machine: Machine, planners: PlannerLink, guards: str, goal_sigma: float, cut: Reason
    ) -> Observed:
        """`cut` names the links that it needs and lacks."""
        progress = planners.progress
        drive, localization = self.drive_status.fresh(1.0), self.localization.fresh(1.0)
        by_hand, state = machine.driver is Driver.PERSON, progress.state if progress else None
        hindrance = Reason.parse(drive.held) if drive else NO_REASON
        # A person who drives a lost robot needs Drive's warning more than the Localizer's reason.
        if localization and localization.status == Guideless.LOST and not (by_hand and hindrance):
            hindrance = (Reason.parse(localization.problem) or _NO_POSE).after("lost")
        elif state == Guideless.WAITING:
            hindrance = progress_of(progress).reason
        doubt = ""
        if state == Guideless.ARRIVED and localization and machine.goal:
            doubt = doubt_about(covariance_of(localization.covariance), machine.goal.accuracy, goal_sigma)
        return Observed(
            at_rest=drive is None or _stands(drive.velocity),  # Without Drive, the PLC's watchdog has braked.
            is_blocked=state == Guideless.BLOCKED,
            outcome=_outcome_of(progress) if progress else None,
            silent=(NO_REASON if by_hand else cut) or self._silent_guard(guards, by_hand) or planners.lapse,
            hindrance=hindrance,
            is_charging=self.is_charging,
            doubt=doubt,
        )

    def _silent_guard(self, guards: str, by_hand: bool) -> Reason:
        # The controller comes before Drive, because Drive falls silent without it.
        parts = [
            (self.progress, "GlobalPath", Cause.GLOBAL_PATH_SILENT),
            (self.hardware, "the vehicle's controller", Cause.CONTROLLER_SILENT),
            (self.drive_status, "Drive", Cause.DRIVE_SILENT),
        ]
        for port, name, cause in parts[1:] if by_hand else parts:
            if is_needed(port, guards) and port.timely(_GUARD_TIMEOUT) is None:
                if port.age <= _GUARD_TIMEOUT:
                    return Reason(Cause.LATE, f"the messages of {name} arrive late, or its clock is behind")
                return Reason(cause, f"{name} is silent; check that it runs and is connected")
        return NO_REASON


def _stands(velocity: Any) -> bool:
    return math.hypot(velocity.vx, velocity.vy) < _AT_REST[0] and abs(velocity.va) < _AT_REST[1]


def _outcome_of(progress: Any) -> tuple[Result, Reason] | None:
    if progress.state == Guideless.FAILED:
        return Result.ABORTED, Reason(Cause.of(progress.cause), f"{progress.cause}: {progress.reason}")
    return (Result.SUCCEEDED, NO_REASON) if progress.state == Guideless.ARRIVED else None
