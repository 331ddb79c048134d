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
    "course-traps": "--min-tracking 0.6",
    "depot-kidnap": "--min-tracking 0.9",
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
        return np.array([[float(row[name] or "nan") for name in names] for row in csv.DictReader(file)])


def share_in_three_sigma(poses, truth):
    errors = columns(poses, "x", "y", "yaw_deg") - columns(truth, "x", "y", "yaw_deg")
    errors[:, 2] = (errors[:, 2] + 180) % 360 - 180
    within = (abs(errors) <= 3 * columns(poses, "sigma_x", "sigma_y", "sigma_yaw_deg")).all(axis=1)
    return within[[",tracking," in line for line in poses.read_text().splitlines()[1:]]].mean()


@pytest.mark.parametrize("recording", LIMITS)
def test_edges(shared, tmp_path, recording):
    out = tmp_path / "poses.csv"
    truth = localize(shared, recording, out)
    score("poses", truth, out, *LIMITS[recording].split())
    assert share_in_three_sigma(out, truth) >= 0.95


@pytest.mark.parametrize(
    ("folder", "site", "least"),
    [
        ("aisle-1", "site.yaml", 0.8),
        ("aisle-2", "site.yaml", 0.8),
        ("aisle-3", "site.yaml", 0.5),
        ("corridor", "site.yaml", 0.8),
        ("corridor", "site-posters.yaml", 0.5),
    ],
)
def test_real_photographs_track_and_other_warehouses_never_do(shared, tmp_path, folder, site, least):
    folder, out = shared / "photos" / folder, tmp_path / "poses.csv"
    files = ("--site", folder / site, "--robot", folder / "robot.yaml", "--out", out)
    assert guideless("localize", folder, *files).returncode == 0
    score("poses", folder / "truth.csv", out, "--max-mm", 100, "--max-deg", 1, "--min-tracking", least)
    if (folder / "elsewhere").is_dir():
        assert guideless("localize", folder / "elsewhere", *files).returncode == 0
        assert "tracking" not in out.read_text()


@pytest.mark.long
def test_the_hall_as_built_tracks_from_its_drawing_after_one_calibration(shared, tmp_path):
    robot, out = tmp_path / "robot.yaml", tmp_path / "poses.csv"
    taped = inputs(shared, "hall-survey", shared / "robots/c/robot.yaml")
    assert guideless("calibrate", *taped, "--out", robot, timeout=600).returncode == 0
    for recording, least in (("hall-survey", 0.95), ("hall-monday", 0.85), ("hall-stills", 0.85)):
        truth = localize(shared, recording, out, robot=robot)
        score("poses", truth, out, "--max-mm", 50, "--max-deg", 1, "--min-tracking", least)
        assert share_in_three_sigma(out, truth) >= 0.95


def test_the_reports_method_reaches_the_reports_accuracy(shared, tmp_path):
    truth = localize(shared, "course-stills", tmp_path / "poses.csv", "--method", "reference-line")
    score("poses", truth, tmp_path / "poses.csv", "--max-mm", 15)


@pytest.mark.long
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
