"""A run of the live system is recorded, and the commands read it."""

import csv
import math

import pytest

from guideless.files.robot import read_robot
from tests.console.launch import on_the_course
from tests.support.commands import guideless
from tests.support.paths import COURSE, ROBOT

pytestmark = pytest.mark.realtime


@pytest.fixture(scope="module")
def recording(tmp_path_factory):
    folder = tmp_path_factory.mktemp("recorder")
    recorder = {"Record": "YES", "Folder": folder / "recordings", "MaxRate": 2}
    with on_the_course(folder, "simulation", Recorder=recorder) as system:
        system.wait_for_orders(1)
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
        assert camera.rpy[:2] == pytest.approx(robot.cameras[name].rpy[:2], abs=math.radians(0.1))
