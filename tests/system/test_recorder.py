"""A run of the live system is recorded, and the commands read it."""

import csv
import math

import pytest

from guideless.cli.scenario_run import profile_for, running_scenario
from guideless.files.robot import read_robot
from guideless.files.scenario import read_scenario
from guideless.rtm.clock import LockStepClock
from guideless.wiring.simulated_system import without
from tests.support.commands import guideless
from tests.support.paths import COURSE, EXAMPLES, ROBOT


@pytest.fixture(scope="module")
def recording(tmp_path_factory):
    """In lock-step, so that the same frames are kept however busy the machine is."""
    folder, file = tmp_path_factory.mktemp("recorder"), EXAMPLES / "scenarios/course.yaml"
    values = {"Record": "YES", "Folder": str(folder / "recordings"), "MaxRate": "2"}
    keys = {f"Guideless.Recorder.conf.default.{name}": value for name, value in values.items()}
    scenario = read_scenario(file)
    profile = without(profile_for(scenario), "InventGUI")
    with running_scenario(file, scenario, profile, LockStepClock(), 0, keys) as stage:
        stage.pass_time(10.0)
    (recording,) = (folder / "recordings").iterdir()
    return recording


def test_localize_follows_it_to_where_the_robot_stopped(recording, tmp_path):
    result = guideless(
        "localize", recording, "--site", COURSE, "--robot", ROBOT, "--out", tmp_path / "poses.csv"
    )
    assert result.returncode == 0, result.stderr
    rows = list(csv.DictReader((tmp_path / "poses.csv").read_text().splitlines()))
    tracked = [(float(row["x"]), float(row["y"])) for row in rows if row["status"] == "tracking"]
    assert len(tracked) > 0.7 * len(rows)
    assert min(math.dist(each, (5.0, 0.5)) for each in tracked) < 0.05


def test_calibrate_finds_the_cameras_aim_from_it(recording, robot, tmp_path):
    rough = ROBOT.with_name("tape-measured.yaml")
    result = guideless(
        "calibrate", recording, "--site", COURSE, "--robot", rough, "--out", tmp_path / "robot.yaml"
    )
    assert result.returncode == 0, result.stderr
    for name, camera in read_robot(tmp_path / "robot.yaml").cameras.items():
        for axis in (0, 1):
            error, sigma = abs(camera.rpy[axis] - robot.cameras[name].rpy[axis]), camera.sigmas.rpy[axis]
            assert error < min(3 * sigma, math.radians(0.1))
