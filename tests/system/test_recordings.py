"""The commands on recordings from another renderer, and on real photographs, judged by the shared scorer."""

import csv

import numpy as np
import pytest

from tests.support.commands import guideless, score

LIMITS = {
    "course-stills": "--max-mm 2 --max-deg 0.05",
    "course-drive": "--max-mm 2 --max-deg 0.05",
    "depot-drive": "--max-mm 8 --max-deg 0.15",
    "cube-photos": "--max-mm 80 --max-deg 3 --min-tracking 0.9",
    "course-traps": "--min-tracking 0.3",
    "depot-kidnap": "--may-be-wrong 4 --min-tracking 0.7",
}


def inputs(shared, recording, robot=None):
    site = recording.split("-")[0]
    robot = robot or shared / "robots" / ("cube" if site == "cube" else "a") / "robot.yaml"
    return (
        shared / "recordings" / recording,
        "--site",
        shared / "sites" / site / "site.yaml",
        "--robot",
        robot,
    )


def localize(shared, recording, out, *options, robot=None):
    result = guideless("localize", *inputs(shared, recording, robot), "--out", out, *options)
    assert result.returncode == 0, result.stderr
    return shared / "recordings" / recording / "truth.csv"


def columns(path, *names):
    with path.open() as file:
        return np.array([[float(row[name]) for name in names] for row in csv.DictReader(file)])


@pytest.mark.parametrize("recording", LIMITS)
def test_edges(shared, tmp_path, recording):
    out = tmp_path / "poses.csv"
    truth = localize(shared, recording, out)
    score("poses", truth, out, *LIMITS[recording].split())
    if recording.endswith(("stills", "drive")):
        errors = np.abs(columns(out, "x", "y", "yaw_deg") - columns(truth, "x", "y", "yaw_deg"))
        assert (errors <= 3 * columns(out, "sigma_x", "sigma_y", "sigma_yaw_deg")).all(axis=1).mean() >= 0.95


def test_the_reports_method_reaches_the_reports_accuracy(shared, tmp_path):
    truth = localize(shared, "course-stills", tmp_path / "poses.csv", "--method", "reference-line")
    score("poses", truth, tmp_path / "poses.csv", "--max-mm", 15)


def test_mounts_calibrated_in_the_depot_hold_on_the_course(shared, tmp_path):
    robot = tmp_path / "elsewhere" / "robot.yaml"
    result = guideless(
        "calibrate", *inputs(shared, "depot-drive", shared / "robots/a/tape-measured.yaml"), "--out", robot
    )
    assert "heading is fixed by odometry" in result.stdout
    assert "origin rests on the given mounts' mean" in result.stdout
    score(
        "poses",
        localize(shared, "course-stills", tmp_path / "p.csv", robot=robot),
        tmp_path / "p.csv",
        "--max-mm",
        8,
    )


def test_overlay_writes_each_frame(shared, tmp_path):
    localize(shared, "depot-kidnap", tmp_path / "poses.csv", "--overlay", tmp_path / "frames")
    assert len(list((tmp_path / "frames").iterdir())) == 14
