"""Drives one trial in lock-step, with its disturbances."""

from __future__ import annotations

import contextlib
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from benchmarks.trials.bus import shared_registers
from benchmarks.trials.generator import Trial
from benchmarks.trials.judge import Judge
from benchmarks.trials.office import ENDED, Office
from guideless.cli.scenario_run import ScenarioRun, profile_for, running_scenario
from guideless.errors import GuidelessError
from guideless.files.profile import PortName, SystemProfile
from guideless.files.scenario import Scenario, read_scenario
from guideless.rtm import Fleet, Guideless
from guideless.rtm.clock import LockStepClock
from guideless.rtm.hosts.builtin.host import LOCK_STEP
from guideless.rtm.hosts.builtin.naming import free_port
from guideless.wiring.messages.geometry import pose_of

_LONGEST = 150.0  # seconds
_STEPS_TO_A_LOOK = 5


@dataclass(frozen=True)
class Outcome:
    faults: list[str]  # breaches of an invariant
    unseen: list[str]
    walked_into: int  # by people, while it stood
    orders: Counter[str]  # by how they stand in the end
    reasons: list[str]  # of those that are not done
    seconds: float


def run(
    trial: Trial, seed: int = 0, watch: Callable[[ScenarioRun, Judge], None] = lambda *_: None
) -> Outcome:
    scenario = read_scenario(trial.scenario)
    keys = {f"Guideless.all.conf.default.{name}": str(value) for name, value in trial.settings.items()}
    keys |= {
        f"Guideless.Drive.conf.default.{name}": str(value) for name, value in trial.drive_settings.items()
    }
    plc = str(free_port())
    keys |= {f"Guideless.{name}.conf.default.Port": plc for name in ("PlcLink", "SimulatedPlc")}
    judge = Judge(scenario, trial.keep_out, trial.disturbances, trial.drive_settings)
    with (
        contextlib.redirect_stdout(None),  # the console's link
        shared_registers(),
        running_scenario(
            trial.scenario, scenario, _profile(trial, scenario), LockStepClock(), seed, keys
        ) as stage,
    ):
        robots = range(1, len(scenario.missions) + 1)
        truths = {
            n: stage.assembly.listen(PortName(f"Simulator{n - 1}", "truth"), Guideless.Truth) for n in robots
        }
        office = Office(stage, scenario, judge, trial)
        with contextlib.closing(_steps(stage, trial)) as steps:
            while stage.time < _LONGEST and not judge.faults and not judge.unseen and not office.is_over():
                for _ in range(_STEPS_TO_A_LOOK):
                    next(steps)
                poses = {robot: pose_of(port.latest.pose) for robot, port in truths.items()}
                judge.observe(truths[1].latest.time, poses)
                office.look(poses)
                watch(stage, judge)
                try:
                    stage.raise_any_failure()
                except GuidelessError as error:
                    # One that is started anew on such a disk may refuse to, and is then restarted by its host.
                    judge.faults += [str(error)] * (not office.may_lack_its_disk(error))
        if not judge.faults and not judge.unseen:
            office.check_the_end(is_cut_short=stage.time >= _LONGEST)
    states = [
        "waiting" if each.state not in ENDED else str(each.state).lower() for each in office.orders.values()
    ]
    reasons = [each.reason for each in office.orders.values() if each.state != Fleet.DONE]
    return Outcome(judge.faults, judge.unseen, judge.walked_into, Counter(states), reasons, stage.time)


def _profile(trial: Trial, scenario: Scenario) -> SystemProfile:
    """The console and the PLC take time, so they are there only when a link of theirs is struck."""
    struck = trial.struck_components
    has_a_console = "InventGUI0" in struck or not scenario.pose_from_truth
    name = "simulation-plc" if struck & {"PlcLink0", "SimulatedPlc0"} else "simulation"
    return profile_for(scenario, "ScenarioPlayer", *["InventGUI"] * (not has_a_console), shipped=name)


def _steps(stage: ScenarioRun, trial: Trial) -> Iterator[None]:
    waiting, acting = list(trial.disturbances), []
    try:
        while True:
            for due in [each for each in waiting if each.start <= stage.time]:
                waiting.remove(due)
                acting.append(due.acting(stage))
            acting = [each for each in acting if next(each, StopIteration) is not StopIteration]
            stage.pass_time(LOCK_STEP)
            yield
    finally:
        for each in acting:
            each.close()
