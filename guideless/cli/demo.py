"""guideless demo"""

from __future__ import annotations

import argparse
import contextlib
import statistics
import sys
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from tqdm import tqdm

from guideless.cli.demo_picture import DemoObserver
from guideless.cli.demo_vda5050 import StartHints
from guideless.cli.first_start import compile_ahead
from guideless.cli.run import add_overrides, overrides_of
from guideless.cli.scenario_run import ScenarioRun, profile_for, running_scenario
from guideless.errors import GuidelessError
from guideless.files.images import write_image
from guideless.files.profile import PortName
from guideless.files.scenario import Scenario, read_scenario
from guideless.installation import DATA_FOLDER
from guideless.rendering.gl import renderer_name
from guideless.rtm.clock import Clock, LockStepClock
from guideless.rtm.component import CATEGORY
from guideless.rtm.idl import Guideless
from guideless.rtm.ports import InPort
from guideless.site.clearance import SiteClearance
from guideless.site.errors import PlanningError
from guideless.site.model import SiteModel
from guideless.wiring.vda5050.broker import Address

_USUAL_SCENARIO = DATA_FOLDER / "examples" / "scenarios" / "depot-as-built.yaml"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--scenario", type=Path, default=_USUAL_SCENARIO, metavar="FILE")
    parser.add_argument(
        "--lockstep", action="store_true", help="run on simulated time, the same for the same seed"
    )
    parser.add_argument("--seed", type=int, default=0, metavar="N")
    parser.add_argument(
        "--out", type=Path, default=Path("out"), metavar="DIR", help="for trace.csv and demo.png"
    )
    orders = parser.add_mutually_exclusive_group()
    orders.add_argument(
        "--console", type=int, metavar="PORT", help="serve the operator's page, and keep running for orders"
    )
    orders.add_argument(
        "--vda5050", metavar="URL", help="take orders from a master control, as at mqtt://127.0.0.1:1883"
    )
    add_overrides(parser)


def run(options: argparse.Namespace) -> int:
    scenario = read_scenario(options.scenario)
    model = SiteModel(scenario.site).in_the_way_of(scenario.robot.headroom)
    _check_poses(scenario, options.scenario)
    if speaks_vda5050 := options.vda5050 is not None:
        Address.parse(options.vda5050)
    profile = profile_for(scenario, *["InventGUI"] * (options.console is None), speaks_vda5050=speaks_vda5050)
    compile_ahead(member.type_name for member in profile.members)
    drawn_by = "true poses" if scenario.pose_from_truth else f"cameras drawn by {renderer_name()}"
    overrides = {
        f"{CATEGORY}.InventGUI.conf.default.Port": str(options.console or 0),
        f"{CATEGORY}.all.conf.default.TraceFile": str(options.out.absolute() / "trace.csv"),
        f"{CATEGORY}.Recorder.conf.default.Folder": str(options.out.absolute() / "recordings"),
        **(
            {f"{CATEGORY}.VdaVehicle.conf.default.Broker": options.vda5050, "logger.log_level": "WARN"}
            if speaks_vda5050
            else {}
        ),
        **overrides_of(options),
    }
    print(f"{options.scenario.name}: starting {len(profile.members)} components, {drawn_by}", flush=True)
    clock = LockStepClock() if options.lockstep else Clock()
    with running_scenario(options.scenario, scenario, profile, clock, options.seed, overrides) as stage:
        print(f"to see them with rtshell: rtls {stage.host.names.servers[0]}", flush=True)
        if options.console is not None:
            return _serve(stage, "open the console's link")
        if speaks_vda5050:
            return _serve(
                stage, f"the robots take VDA 5050 orders by {options.vda5050}", StartHints(stage, scenario)
            )
        reports = stage.assembly.listen(PortName("ScenarioPlayer0", "report"), Guideless.ScenarioReport)
        observer = DemoObserver(stage.assembly, scenario, model)
        report = _watch(stage, reports, observer)
        write_image(options.out / "demo.png", observer.picture())
    if report.stopErrors:
        print(f"stop error: {1000 * max(report.stopErrors):.1f} mm at worst, after {report.time:.1f} s")
    if milliseconds := [1000 * seconds for seconds in observer.update_times]:
        print(
            f"update time: median {statistics.median(milliseconds):.1f} ms, longest {max(milliseconds):.0f} ms"
        )
    print(f"wrote {options.out / 'trace.csv'} and {options.out / 'demo.png'}")
    if report.failure:
        raise GuidelessError(f"{options.scenario}: {report.failure}")
    return 0


def _check_poses(scenario: Scenario, path: Path) -> None:
    model_for = cache(SiteModel(scenario.site).in_the_way_of)
    for number, mission in enumerate(scenario.missions, 1):
        robot = scenario.robot_of(number)
        clearance = SiteClearance(model_for(robot.headroom), robot.body.footprint)
        try:
            clearance.check_start(mission.start)
            for goal in mission.goals:
                clearance.check_goal(goal.pose)
        except PlanningError as error:
            raise type(error)(f"{path}: robot {number}: {error}") from None


def _serve(stage: ScenarioRun, words: str, each_period: Callable[[], None] = lambda: None) -> int:
    print(f"{words}; Ctrl-C stops everything", flush=True)
    with contextlib.suppress(KeyboardInterrupt):
        while True:
            began = time.monotonic()
            stage.pass_time(0.1)
            each_period()
            # People watch, so lock-step keeps to wall time.
            time.sleep(max(began + 0.1 - time.monotonic(), 0))
    return 0


def _watch(stage: ScenarioRun, reports: InPort, observer: DemoObserver) -> Any:
    reached, said = 0, 0.0
    with tqdm(bar_format="{desc}", disable=None, leave=False) as line:
        while reports.latest is None or not reports.latest.finished:
            stage.pass_time(0.1)
            observer.look()
            stage.raise_any_failure()
            if (report := reports.latest) is None:
                continue
            for error in report.stopErrors[reached:]:
                reached += 1
                line.write(
                    f"{report.time:5.1f} s  goal {reached} of {report.goals} reached, {1000 * error:.1f} mm off"
                )
            line.set_description_str(f"{report.time:5.1f} s  {observer.summary()}")
            if not sys.stderr.isatty() and report.time >= said + 5:
                said += 5
                print(f"{report.time:5.1f} s  {observer.summary()}", flush=True)
    return reports.latest
