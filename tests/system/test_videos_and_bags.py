"""The commands give from a video or a bag what they give from a folder."""

import csv
import math
import os
import re
import shutil
from decimal import Decimal

import cv2
import numpy as np
import pytest

from guideless.files.images import read_image, write_image
from guideless.files.recordings.folder import read_recording
from guideless.files.recordings.video import Video
from guideless.files.robot import read_robot
from tests.support.bags import EPOCH, bag_of
from tests.support.commands import guideless, one_line_error
from tests.support.marks import long
from tests.support.paths import COURSE, ROBOT
from tests.support.videos import write_video


def localize(recordings, site, robot, out, *options):
    result = guideless("localize", *recordings, "--site", site, "--robot", robot, "--out", out, *options)
    assert result.returncode == 0, result.stderr
    with out.open() as file:
        return list(csv.DictReader(file))


def places(rows):
    return np.array([(float(row["x"]), float(row["y"])) for row in rows])


def hint_of(folder):
    hint = read_recording(folder, [])[0].hint
    return f"--hint={hint.x},{hint.y},{math.degrees(hint.yaw)}"


def without_calibrations(robot, copy):
    copy.write_text(re.sub(r" *calibration: .*\n", "", robot.read_text()))
    return copy


@pytest.fixture(scope="module")
def monday(shared, hall_robot, tmp_path_factory):
    inputs = (shared / "recordings/hall-monday", shared / "sites/hall/site.yaml", hall_robot)
    return *inputs, localize(inputs[:1], *inputs[1:], tmp_path_factory.mktemp("folder") / "poses.csv")


@pytest.mark.parametrize("kind", ["ros1.bag", "mcap", *long("sqlite3")])
def test_a_bag_gives_the_poses_of_its_folder(monday, tmp_path, kind):
    folder, site, robot, expected = monday
    bag = bag_of(folder, read_robot(robot).cameras, tmp_path / kind)
    rows = localize([bag], site, robot, tmp_path / "poses.csv", hint_of(folder))
    assert [(Decimal(row["time"]) - EPOCH, row["status"]) for row in rows] == [
        (Decimal(row["time"]), row["status"]) for row in expected
    ]
    assert sum(row["status"] == "tracking" for row in rows) == len(rows)
    assert np.linalg.norm(places(rows) - places(expected), axis=1).max() < 0.001


def test_a_phones_videos_track_and_give_an_overlay_and_tum_poses(shared, robot, tmp_path):
    folder = shared / "recordings/course-drive"
    frames = read_recording(folder, robot.cameras)[:8]
    videos = []
    for name, rotation in (("front", 90), ("left", 180), ("right", 0)):
        larger = [(row.time, cv2.resize(row.image(name), None, fx=1.25, fy=1.25)) for row in frames]
        videos.append(f"{name}={write_video(tmp_path / f'{rotation}.mov', larger, 'libx265', rotation)}")
    outputs = ("--overlay", tmp_path / "overlay.mp4", "--tum", tmp_path / "poses.tum")
    rows = localize(videos, COURSE, ROBOT, tmp_path / "poses.csv", hint_of(folder), *outputs)
    with (folder / "truth.csv").open() as file:
        truth = list(csv.DictReader(file))[:8]
    assert [row["status"] for row in rows] == ["tracking"] * 8
    assert abs(places(rows) - places(truth)).max() < 0.01
    times = [row.time - frames[0].time for row in frames]
    assert Video(tmp_path / "overlay.mp4").times() == pytest.approx(times)
    tum = np.loadtxt(tmp_path / "poses.tum")
    np.testing.assert_allclose(tum[:, :3], np.column_stack([times, places(rows)]))
    yaws = np.degrees(2 * np.arctan2(tum[:, 6], tum[:, 7]))
    np.testing.assert_allclose(yaws, [float(row["yaw_deg"]) for row in rows], atol=1e-3)


def test_calibrate_takes_a_bag_and_its_camera_info(shared, robot, tmp_path):
    folder, out = shared / "recordings/course-drive", tmp_path / "out/robot.yaml"
    taped = without_calibrations(shared / "robots/a/tape-measured.yaml", tmp_path / "taped.yaml")
    bag = bag_of(folder, robot.cameras, tmp_path / "mcap")
    arguments = ("calibrate", bag, "--site", COURSE, "--robot", taped, "--out", out)
    assert "--hint=X,Y,YAW_DEG" in one_line_error(guideless(*arguments))
    result = guideless(*arguments, hint_of(folder))
    assert result.returncode == 0, result.stderr
    for name, camera in read_robot(out).cameras.items():
        assert camera.rpy[:2] == pytest.approx(robot.cameras[name].rpy[:2], abs=math.radians(0.2))


@pytest.fixture
def dark(tmp_path):
    return write_video(
        tmp_path / "front.mp4", [(i / 10, np.zeros((480, 640, 3), np.uint8)) for i in range(2)]
    )


def test_a_lost_row_has_no_tum_pose_and_no_model_drawn_unless_at_its_hint(dark, tmp_path):
    outputs = ("--overlay", tmp_path / "frames", "--tum", tmp_path / "poses.tum")
    localize([dark], COURSE, ROBOT, tmp_path / "poses.csv", "--hint=1,0,0", *outputs)
    assert (tmp_path / "poses.tum").read_text() == "# timestamp tx ty tz qx qy qz qw\n"
    assert [read_image(tmp_path / f"frames/000{i}.jpg")[40:].max() > 100 for i in (0, 1)] == [True, False]


def test_a_hint_replaces_that_of_a_folder(shared, tmp_path):
    folder = shared / "recordings/course-drive"
    header, first = (folder / "frames.csv").read_text().splitlines()[:2]
    (tmp_path / "frames.csv").write_text(f"{header}\n{first}\n")  # Its images are not here.
    rows = localize([tmp_path], COURSE, ROBOT, tmp_path / "poses.csv", "--hint", "-1.5,0.25,30")
    assert [float(rows[0][key]) for key in ("x", "y", "yaw_deg")] == [-1.5, 0.25, 30]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--hint=1,2"], "write x,y,yaw_deg"),
        (["--hint=1,2,3", "--hint=1,2,3"], "one --hint for each recording"),
        (["--topic", "/image"], "as in front=/image"),
        (["--topic", "front=/image"], "is no bag"),
        (["--overlay", "front.mp4"], "never overwritten"),
        (["--tum", "poses.csv"], "two outputs"),
        (["front.mp4"], "a second recording"),
    ],
)
def test_a_slip_on_the_command_line_is_named(dark, arguments, words):
    files = ("--site", COURSE, "--robot", ROBOT, "--out", "poses.csv")
    assert words in one_line_error(guideless("localize", dark, *arguments, *files, cwd=dark.parent))


def test_a_video_whose_path_is_not_utf_8_is_read_and_written(dark, tmp_path):
    folder = tmp_path / os.fsdecode("倉庫".encode("shift_jis"))
    folder.mkdir()
    video, overlay = dark.rename(folder / dark.name), folder / "overlay.mp4"
    files = ("--site", COURSE, "--robot", ROBOT, "--out", folder / "poses.csv", "--overlay", overlay)
    for command in (("localize", video, "--hint=1,0,0", *files), ("check", overlay)):
        result = guideless(*command, PYTHONIOENCODING="utf-8:strict")  # as in any locale but C
        assert result.returncode == 0, result.stderr
    assert "frames: 2" in result.stdout


@pytest.mark.parametrize(
    "arguments",
    [
        "localize drive --out drive/frames.csv",
        "localize drive --out poses.csv --overlay drive/front",
        "localize front.mp4 --out course/site.yaml",
        "localize bag --out poses.csv --tum bag/bag.db3",
        "calibrate front=front.mp4 --out front.mp4",
    ],
)
def test_no_output_replaces_an_input(dark, tmp_path, arguments):
    cameras = read_robot(ROBOT).cameras
    shutil.copytree(COURSE.parent, tmp_path / "course")
    write_image(tmp_path / "drive/front/0000.jpg", np.zeros((480, 640, 3), np.uint8))
    (tmp_path / "drive/frames.csv").write_text(
        f"time,{','.join(cameras)}\n0{',front/0000.jpg' * len(cameras)}\n"
    )
    bag_of(tmp_path / "drive", cameras, tmp_path / "bag")
    before = {file: file.read_bytes() for file in tmp_path.rglob("*.*")}
    files = ("--hint=1,0,0", "--site", "course/site.yaml", "--robot", ROBOT)
    result = guideless(*arguments.split(), *files, cwd=tmp_path)
    assert result.returncode == 2 and "never overwritten" in result.stderr
    assert {file: file.read_bytes() for file in tmp_path.rglob("*.*")} == before
