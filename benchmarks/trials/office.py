"""A trial's warehouse system: it gives all orders at once, and holds them and the operator's stop to account."""

from __future__ import annotations

import contextlib
from typing import Any

from benchmarks.trials.disturbances import Cut, FullDisk, StopAll
from benchmarks.trials.generator import Trial
from benchmarks.trials.judge import Judge
from guideless.causes import Cause, Reason
from guideless.cli.scenario_run import ScenarioRun
from guideless.errors import GuidelessError
from guideless.files.profile import PortName
from guideless.files.scenario import Scenario
from guideless.geometry.pose import Pose
from guideless.rtm import Fleet, PeerError
from guideless.wiring.messages.fleet import destination_message
from guideless.wiring.messages.geometry import pose_message, pose_of

ENDED = (Fleet.DONE, Fleet.FAILED, Fleet.CANCELLED)
# Seconds without a move after which nothing more will happen: more than `GiveUp` and any fault
_SETTLED = 26.0
_MUTE = 20.0  # seconds for which an order may get nowhere without a reason
_TO_BRAKE, _TO_NAME, _TO_RECOVER = 0.5, 3.0, 12.0  # seconds
# What only a fault of the software causes. None may outlast the fault.
_PASSING = (
    *(
        Cause.PEER_SILENT,
        Cause.LATE,
        Cause.LINK_CUT,
        Cause.CANNOT_STORE,
        Cause.ALL_STOPPED,
        Cause.ROBOT_SILENT,
    ),
    *(Cause.MAP_SILENT, Cause.SCANNER_SILENT, Cause.GLOBAL_PATH_SILENT, Cause.DRIVE_SILENT),
    *(Cause.CONTROLLER_SILENT, Cause.NO_IMAGES, Cause.BAD_IMAGES, Cause.NO_MAP),
)


class Office:
    def __init__(self, stage: ScenarioRun, scenario: Scenario, judge: Judge, trial: Trial) -> None:
        self._stage, self._scenario, self._judge, self._trial = stage, scenario, judge, trial
        self._fleet = stage.assembly.service(PortName("FleetManager0", "dispatching"), Fleet.Dispatching)
        self.orders: dict[int, Any] = {}
        for robot, mission in enumerate(scenario.missions, 1):
            for goal in mission.goals:
                order = self._fleet().submit(destination_message(goal.pose), robot, "")
                self.orders[order.id] = order
        self._unhinted = [] if scenario.pose_from_truth else list(enumerate(scenario.missions, 1))
        self._moved = {robot: (0.0, mission.start) for robot, mission in enumerate(scenario.missions, 1)}
        self._explained = dict.fromkeys(self.orders, 0.0)
        self._well_at = dict.fromkeys(self.orders, 0.0)  # when each last waited for no fault of the software

    def is_over(self) -> bool:
        is_settled = self._stage.time - max(time for time, _ in self._moved.values()) > _SETTLED
        return is_settled or all(each.state in ENDED for each in self.orders.values())

    def may_lack_its_disk(self, error: GuidelessError) -> bool:
        is_struck = any(
            isinstance(each, FullDisk) and each.start <= self._stage.time for each in self._trial.disturbances
        )
        return is_struck and "cannot be used for orders" in str(error)

    def look(self, poses: dict[int, Pose]) -> None:
        now = self._stage.time
        for robot, pose in poses.items():
            if (
                pose.distance_to(self._moved[robot][1]) > 0.3
                or abs(pose.turn_to(self._moved[robot][1])) > 0.5
            ):
                self._moved[robot] = (now, pose)
        with contextlib.suppress(PeerError):  # FleetManager may be down, and a robot not ready for its hint.
            while self._unhinted:
                self._fleet().giveHint(self._unhinted[0][0], pose_message(self._unhinted[0][1].start))
                del self._unhinted[0]
        with contextlib.suppress(PeerError):
            for order in self._fleet().getOrders(100) if round(10 * now) % 5 == 0 else ():
                self._look_at(order, poses, now)
        self._check_the_stop(now)
        self._check_the_cuts(now)

    def check_the_end(self, is_cut_short: bool) -> None:
        """A timeout that is shorter than its input's period rightly holds a robot for good."""
        now, faults = self._stage.time, self._judge.faults
        ends = [
            each.until for each in (*self._trial.disturbances, *self._scenario.faults) if each.until < now
        ]
        may_go = (
            min(self._trial.drive_settings.get(name, 1) for name in ("SensorTimeout", "CommandTimeout")) > 0.1
        )
        for number, order in self.orders.items():
            if is_cut_short and now - self._explained[number] > 60:
                faults.append(f"order {number} does not end, and does not say why")
            if (
                may_go
                and order.state not in ENDED
                and now - max([self._well_at[number], *ends]) > _TO_RECOVER
            ):
                faults.append(f"order {number} does not recover: {order.reason}")

    def _look_at(self, order: Any, poses: dict[int, Pose], now: float) -> None:
        was, self.orders[order.id] = self.orders[order.id], order
        if order.state == Fleet.DONE != was.state and not self._judge.has_been_at(
            order.robot, pose_of(order.to.pose)
        ):
            self._judge.faults.append(f"order {order.id} is done at {now:.0f} s, away from its goal")
        if Reason.parse(order.reason).cause not in _PASSING:
            self._well_at[order.id] = now
        if order.reason or order.state == Fleet.DONE:
            self._explained[order.id] = now
        elif now - max(self._explained[order.id], self._moved[order.robot][0]) > _MUTE:
            self._judge.faults.append(f"order {order.id} gets nowhere at {now:.0f} s, and does not say why")

    def _check_the_stop(self, now: float) -> None:
        """Unless the way from FleetManager to the wheels is what has been struck."""
        way = {"mobility", "permit", "wheelCommand"}
        trial, limits = self._trial, self._scenario.robot.limits
        if any(each.link.target.port in way for each in trial.disturbances if hasattr(each, "link")):
            return
        delay = _TO_BRAKE + trial.drive_settings.get("CommandTimeout", 0.2)
        for stop in (each for each in trial.disturbances if isinstance(each, StopAll) and each.was_taken):
            if stop.start + delay + limits.wheel_speed / limits.braking < now < stop.until:
                moving = [robot for robot in self._moved if self._judge.is_moving(robot)]
                self._judge.faults += [
                    f"robot {robot} drives at {now:.1f} s, though all are stopped" for robot in moving
                ]

    def _check_the_cuts(self, now: float) -> None:
        """A cut that has lasted must be known to the keeper, and left so. One next to a restart may pass for broken."""
        is_restarted = any(each.stopped for each in self._scenario.faults)
        for cut in (each for each in self._trial.disturbances if isinstance(each, Cut) and not is_restarted):
            if cut.start + _TO_NAME < now < cut.until - 0.1:
                said = " ".join(self._stage.host.objects["MobilityManager0"].component.warnings())
                if cut.ids(self._stage) or str(cut.link.target) not in said:
                    self._judge.faults.append(f"{cut} is not left so, or is not named")
