"""Drives one trial in lock-step, as a warehouse system would: it gives all orders at once, and watches them."""

from __future__ import annotations

import contextlib
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from benchmarks.trials.generator import Trial
from benchmarks.trials.judge import Judge
from guideless.cli.scenario_run import ScenarioRun, profile_for, running_scenario
from guideless.errors import GuidelessError
from guideless.files.profile import PortName
from guideless.files.scenario import Scenario, read_scenario
from guideless.geometry.pose import Pose
from guideless.rtm import Fleet, Guideless, PeerError
from guideless.rtm.clock import LockStepClock
from guideless.wiring.messages.fleet import destination_message
from guideless.wiring.messages.geometry import pose_of

_LONGEST = 150.0  # seconds
# Seconds without a move after which nothing more will happen: more than `GiveUp` and any fault
_SETTLED = 26.0
_MUTE = 20.0  # seconds for which an order may get nowhere without a reason
_ENDED = (Fleet.DONE, Fleet.FAILED, Fleet.CANCELLED)


@dataclass(frozen=True)
class Outcome:
    faults: list[str]  # breaches of an invariant
    unseen: list[str]
    orders: Counter[str]  # by how they stand in the end
    reasons: list[str]  # of those that are not done
    seconds: float


def run(
    trial: Trial, seed: int = 0, watch: Callable[[ScenarioRun, Judge], None] = lambda *_: None
) -> Outcome:
    scenario = read_scenario(trial.scenario)
    keys = {f"Guideless.all.conf.default.{name}": str(value) for name, value in trial.settings.items()}
    profile, judge = profile_for(scenario, "InventGUI", "ScenarioPlayer"), Judge(scenario, trial.keep_out)
    with running_scenario(trial.scenario, scenario, profile, LockStepClock(), seed, keys) as stage:
        robots = range(1, len(scenario.missions) + 1)
        truths = {
            n: stage.assembly.listen(PortName(f"Simulator{n - 1}", "truth"), Guideless.Truth) for n in robots
        }
        office = _Office(stage, scenario, judge)
        while stage.time < _LONGEST and not judge.faults and not judge.unseen and not office.is_over():
            stage.pass_time(0.1)
            poses = {robot: pose_of(port.latest.pose) for robot, port in truths.items()}
            judge.observe(truths[1].latest.time, poses)
            office.look(poses)
            watch(stage, judge)
            try:
                stage.raise_any_failure()
            except GuidelessError as error:
                judge.faults.append(str(error))
        if stage.time >= _LONGEST:
            office.check_the_end()
    states = [
        "waiting" if each.state not in _ENDED else str(each.state).lower() for each in office.orders.values()
    ]
    reasons = [each.reason for each in office.orders.values() if each.state != Fleet.DONE]
    return Outcome(judge.faults, judge.unseen, Counter(states), reasons, stage.time)


class _Office:
    def __init__(self, stage: ScenarioRun, scenario: Scenario, judge: Judge) -> None:
        self._stage, self._judge = stage, judge
        self._fleet = stage.assembly.service(PortName("FleetManager0", "dispatching"), Fleet.Dispatching)
        self.orders: dict[int, Any] = {}
        for robot, mission in enumerate(scenario.missions, 1):
            for goal in mission.goals:
                order = self._fleet().submit(destination_message(goal.pose), robot, "")
                self.orders[order.id] = order
        self._moved = {robot: (0.0, mission.start) for robot, mission in enumerate(scenario.missions, 1)}
        self._explained = dict.fromkeys(self.orders, 0.0)

    def is_over(self) -> bool:
        is_settled = self._stage.time - max(time for time, _ in self._moved.values()) > _SETTLED
        return is_settled or all(each.state in _ENDED for each in self.orders.values())

    def look(self, poses: dict[int, Pose]) -> None:
        now = self._stage.time
        for robot, pose in poses.items():
            if (
                pose.distance_to(self._moved[robot][1]) > 0.3
                or abs(pose.turn_to(self._moved[robot][1])) > 0.5
            ):
                self._moved[robot] = (now, pose)
        with contextlib.suppress(PeerError):  # FleetManager may be down.
            for order in self._fleet().getOrders(100) if round(10 * now) % 5 == 0 else ():
                was, self.orders[order.id] = self.orders[order.id], order
                if (
                    order.state == Fleet.DONE != was.state
                    and pose_of(order.to.pose).distance_to(poses[order.robot]) > 0.05
                ):
                    self._judge.faults.append(f"order {order.id} is done at {now:.0f} s, away from its goal")
                if order.reason or order.state == Fleet.DONE:
                    self._explained[order.id] = now
                elif now - max(self._explained[order.id], self._moved[order.robot][0]) > _MUTE:
                    self._judge.faults.append(
                        f"order {order.id} gets nowhere at {now:.0f} s, and does not say why"
                    )

    def check_the_end(self) -> None:
        for number, explained in self._explained.items():
            if self._stage.time - explained > 60:
                self._judge.faults.append(f"order {number} does not end, and does not say why")
