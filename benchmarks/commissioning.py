"""In closed loop in the as-built depot: record a drive, survey it, and then stop at 20 places."""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np

from benchmarks.common import EXAMPLES, guideless, print_table, write_yaml
from guideless.cli.scenario_run import profile_for, running_scenario
from guideless.files.profile import PortName, read_profile
from guideless.files.scenario import read_scenario
from guideless.installation import DATA_FOLDER
from guideless.rtm.clock import LockStepClock
from guideless.rtm.idl import Guideless
from guideless.sim.as_built import AsBuilt
from tests.support.surveys import changes_in, post_errors, write_control

_SITE, _ROBOTS, _SEED = EXAMPLES / "sites/depot/site.yaml", EXAMPLES / "robots/a", 0
_START = (-2, 0, 0)
_TOUR = [(15.5, 0, 90), (15.5, 4.8, 180), (-2, 4.8, 90), (-2, 9.6, 0), (15.5, 9.6, 180)]
_BAYS = [1.35 + 2.7 * bay for bay in range(5)]
_PLACES = [
    *((x, 0, 0) for x in _BAYS),
    *((15.5, 0, 90), (15.5, 4.8, 180)),
    *((x, 4.8, 180) for x in _BAYS[::-1]),
    *((-2, 4.8, 90), (-2, 9.6, 0)),
    *((x, 9.6, 0) for x in _BAYS),
    (15.5, 9.6, 0),
]


def _scenario(path: Path, goals: list[tuple[float, float, int]]) -> Path:
    start, *rest = ({"x": x, "y": y, "yaw_deg": yaw} for x, y, yaw in [_START, *goals])
    robots = [{"start": start, "goals": rest}]
    return write_yaml(path, site=_SITE, robot=_ROBOTS / "robot.yaml", world="as-built", robots=robots)


def _stop_errors(file: Path, settings: dict[str, object], records: bool = False) -> np.ndarray:
    """The simulator keeps the scenario's own files, whatever the robot is given."""
    scenario = read_scenario(file)
    profile = (
        read_profile(DATA_FOLDER / "rtsystems/simulation.xml")
        if records
        else profile_for(scenario, "InventGUI")
    )
    keys = {
        f"Guideless.all.conf.default.{name}": str(value) for name, value in (settings | {"Port": 0}).items()
    }
    with running_scenario(file, scenario, profile, LockStepClock(), _SEED, keys) as stage:
        reports = stage.assembly.listen(PortName("ScenarioPlayer0", "report"), Guideless.ScenarioReport)
        while reports.latest is None or not reports.latest.finished:
            stage.pass_time(0.5)
            stage.raise_any_failure()
        assert not reports.latest.failure, reports.latest.failure
        return 1000 * np.array(reports.latest.stopErrors)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        tour, places = _scenario(folder / "tour.yaml", _TOUR), _scenario(folder / "places.yaml", _PLACES)
        _stop_errors(
            tour, {"Record": "YES", "Folder": folder / "drives", "MaxRate": 2, "TraceFile": ""}, True
        )
        scenario, out = read_scenario(tour), folder / "surveyed"
        built = AsBuilt.of(scenario.site, np.random.default_rng(_SEED), [scenario.missions[0].start])
        control = write_control(folder / "control.csv", built, [(0, -2), (14, -2), (0, 12), (14, 12)])
        files = [
            "--site",
            _SITE,
            "--robot",
            _ROBOTS / "tape-measured.yaml",
            "--control",
            control,
            "--out",
            out,
        ]
        result = guideless("survey", *(folder / "drives").iterdir(), *files)
        assert result.returncode == 0, result.stderr
        posts = 1000 * post_errors(out, built)
        print(f"{len(posts)} frames: median {np.median(posts):.1f} mm, worst {posts.max():.1f} mm")
        print("changes missed or invented:", dict(changes_in(out).items() ^ built.changes.items()) or "none")
        errors = _stop_errors(
            places, {"SiteFile": out / "site.yaml", "RobotFile": out / "robot.yaml", "TraceFile": ""}
        )
    print_table(
        ["stops", "median mm", "worst mm"], [[len(errors), f"{np.median(errors):.1f}", f"{errors.max():.1f}"]]
    )
