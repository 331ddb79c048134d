"""The commands on recordings from another renderer, and on real photographs, judged by the shared scorer."""

import csv

import cv2
import numpy as np
import pytest

from guideless.files.recordings.folder import read_odometry, read_recording
from guideless.files.robot import read_robot
from guideless.files.site_reader import read_site
from guideless.geometry.pose import Pose
from guideless.localisation.edges.method import EdgeMethod
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.replay import replay
from guideless.localisation.tracker import Status, Tracker
from guideless.site.model import SiteModel
from tests.support.commands import guideless, score
from tests.support.set_ups import DEGRADED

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


@pytest.mark.parametrize("frames", ["frames.csv", "frames-odom.csv"])
@pytest.mark.parametrize(("site", "least"), [("site.yaml", 0.95), ("site-catalogue.yaml", 0.9)])
def test_a_real_drive_is_followed_behind_a_person(shared, tmp_path, frames, site, least):
    folder, out = shared / "drives/r2b", tmp_path / "poses.csv"
    files = ("--site", folder / site, "--robot", folder / "robot.yaml", "--out", out)
    assert guideless("localize", folder / frames, *files).returncode == 0
    score("poses", folder / "truth.csv", out, "--max-mm", 60, "--max-deg", 1, "--min-tracking", least)


@pytest.mark.parametrize(("folder", "least"), [("aisle-1", 0.9), ("aisle-3", 0.5)])
def test_real_photographs_track_in_grey_too(shared, tmp_path, folder, least):
    folder, out = shared / "photos" / folder, tmp_path / "poses.csv"
    rows = (folder / "frames.csv").read_text()
    (image,) = {line.split(",")[1] for line in rows.splitlines()[1:]}
    cv2.imwrite(str(tmp_path / "grey.png"), cv2.imread(str(folder / image), cv2.IMREAD_GRAYSCALE))
    (tmp_path / "frames.csv").write_text(rows.replace(image, "grey.png"))
    files = ("--site", folder / "site.yaml", "--robot", folder / "robot.yaml", "--out", out)
    assert guideless("localize", tmp_path, *files).returncode == 0
    score("poses", folder / "truth.csv", out, "--max-mm", 50, "--max-deg", 1, "--min-tracking", least)


@pytest.mark.long
@pytest.mark.parametrize(
    ("set_up", "is_taped", "least"),
    [
        ("no odometry", False, 55),
        ("the front camera alone", False, 20),
        ("odometry stamped 0.3 s late", False, 45),
        ("5 s without odometry", False, 58),
        ("5 s without odometry", True, 0),
    ],
)
def test_a_poorer_robot_beside_the_misplaced_row_is_never_wrong(shared, hall_robot, set_up, is_taped, least):
    folder, set_up = shared / "recordings/hall-monday", DEGRADED[set_up]
    cameras = set_up.cameras(read_robot(shared / "robots/c/robot.yaml" if is_taped else hall_robot).cameras)
    model, rows = SiteModel(read_site(shared / "sites/hall/site.yaml")), read_recording(folder, cameras)
    tracker = Tracker(EdgeMethod(model, RACK_TOLERANCE), cameras)
    replayed = replay(tracker, rows, set_up.odometry(read_odometry(folder, rows)))
    errors = [
        row.estimate.belief.pose.distance_to(Pose(*truth))
        for row, truth in zip(replayed, columns(folder / "truth.csv", "x", "y"), strict=True)
        if row.estimate.status is Status.TRACKING
    ]
    assert len(errors) >= least
    assert max(errors, default=0) < 0.05


@pytest.mark.long
def test_the_hall_as_built_tracks_from_its_drawing_after_one_calibration(shared, tmp_path, hall_robot):
    robot, out = hall_robot, tmp_path / "poses.csv"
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
