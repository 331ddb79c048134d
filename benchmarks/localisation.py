"""Both methods on the shared recordings: accuracy, honesty, and time against decoding the images."""

from __future__ import annotations

import math
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import cv2
import numpy as np

from benchmarks.common import guideless, milliseconds, print_table, read_rows, shared
from benchmarks.sites import with_annexes
from guideless.files.recordings.folder import read_odometry, read_recording
from guideless.files.recordings.frames import RecordedFrame
from guideless.files.robot import read_robot
from guideless.files.site_reader import read_site
from guideless.geometry.pose import Pose, Twist, wrap
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.methods import METHODS, make_method
from guideless.localisation.replay import replay
from guideless.localisation.tracker import Status, Tracker
from guideless.site.model import SiteModel
from tests.support.photo_session import PhotoSession, odometry_along
from tests.support.set_ups import WHOLE, SetUp

RECORDINGS = ("course-stills", "course-drive", "depot-drive", "course-traps", "depot-kidnap", "cube-photos")
HEADER = ("tracking", "wrong", "median", "worst", "in 3 sigma", "update, to decoding", "start")
_WRONG = 0.1  # metres
_PEAK = "import sys; from guideless.cli.main import main; main(sys.argv[1:]); print(open('/proc/self/status').read())"


def files(recording: str) -> tuple[Path, Path, Path]:
    site = recording.partition("-")[0]
    robot = shared(f"robots/{ {'cube': 'cube', 'hall': 'c'}.get(site, 'a') }/robot.yaml")
    return shared(f"recordings/{recording}"), shared(f"sites/{site}/site.yaml"), robot


def decoding(frame: RecordedFrame) -> float:
    contents = [np.fromfile(file, np.uint8) for file in frame.files.values()]
    return milliseconds(lambda: [cv2.imdecode(each, cv2.IMREAD_COLOR) for each in contents])


def figures(recording: str, method: str, copies: int = 1, robot_file: Path | None = None) -> list[object]:
    folder, site_file, usual_robot = files(recording)
    return figures_of(folder, site_file, robot_file or usual_robot, method, copies)


def figures_of(
    recording: Path, site_file: Path, robot_file: Path, method: str, copies: int = 1, set_up: SetUp = WHOLE
) -> list[object]:
    cameras, folder = (
        set_up.cameras(read_robot(robot_file).cameras),
        recording if recording.is_dir() else recording.parent,
    )
    model, frames = SiteModel(with_annexes(read_site(site_file), copies)), read_recording(recording, cameras)
    tracker = Tracker(make_method(method, model, cameras, RACK_TOLERANCE), cameras)
    errors, within, starts, updates, decodes = [], [], [], [], []
    for frame, truth, row in zip(
        frames,
        read_rows(folder / "truth.csv"),
        replay(tracker, frames, set_up.odometry(read_odometry(recording, frames))),
        strict=True,
    ):
        (starts if frame.hint else updates).append(1000 * row.seconds)
        decodes.append(decoding(frame))
        if row.estimate.status is Status.TRACKING:
            pose, sigmas = row.estimate.belief.pose, np.sqrt(np.diag(row.estimate.belief.covariance))
            turn = wrap(pose.yaw - math.radians(float(truth["yaw_deg"])))
            error = np.abs([pose.x - float(truth["x"]), pose.y - float(truth["y"]), turn])
            errors.append((math.hypot(*error[:2]), math.degrees(error[2])))
            within.append((error <= 3 * sigmas).all())
    right = np.array([each for each in errors if each[0] <= _WRONG]).reshape(-1, 2)
    median = statistics.median(updates) if updates else math.nan
    return [
        f"{len(errors)} of {len(frames)}",
        len(errors) - len(right),
        f"{1000 * np.median(right[:, 0]):.1f} mm" if len(right) else "",
        f"{1000 * right[:, 0].max():.1f} mm, {right[:, 1].max():.3f}°" if len(right) else "",
        f"{np.mean(within):.0%}" if within else "",
        f"{median:.1f} ms, {median / statistics.median(decodes):.2f} x" if updates else "",
        f"{statistics.median(starts):.0f} ms",
    ]


def worst_error_while_turning(delays: tuple[float, ...]) -> float:
    _, site_file, robot_file = files("depot-drive")
    site, cameras = read_site(site_file), read_robot(robot_file).cameras
    photos, start, twist, epoch = PhotoSession(site, cameras), Pose(14, 0), Twist(0.6, 0, 0.5), 1000.0
    tracker = Tracker(make_method("edges", SiteModel(site), cameras, RACK_TOLERANCE), cameras)
    times, errors = np.arange(70) / 20, []
    for step, (now, odometry) in enumerate(
        zip(times, odometry_along(list(map(twist.over, times))), strict=True)
    ):
        tracker.add_odometry(epoch + now, odometry, epoch + now)
        if step == 0:
            tracker.hint(epoch, start)
        elif step % 5 == 0:
            taken = zip(cameras, (max(now - delay, 0) for delay in delays), strict=True)
            frames = [photos.frame(camera, then, start @ twist.over(then)) for camera, then in taken]
            tracker.update([replace(frame, time=epoch + frame.time) for frame in frames], epoch + now)
            errors.append(tracker.estimate(epoch + now).belief.pose.distance_to(start @ twist.over(now)))
    return max(errors[3:])


def calibrated(recording: str, taped: Path, out: Path) -> Path:
    folder, site, _ = files(recording)
    began = time.perf_counter()
    result = guideless("calibrate", folder, "--site", site, "--robot", taped, "--out", out)
    result.check_returncode()
    print(f"\ncalibrate on {recording}, in {time.perf_counter() - began:.0f} s:\n{result.stdout}")
    return out


def main() -> None:
    cases = [
        (each, method) for method in METHODS for each in RECORDINGS if method == "edges" or "cube" not in each
    ]
    print_table(["recording", "method", *HEADER], ([*case, *figures(*case)] for case in cases))
    folder, site, robot = files("depot-drive")
    with tempfile.TemporaryDirectory() as name:
        tape = shared("robots/a/tape-measured.yaml")
        in_depot = calibrated("depot-drive", tape, Path(name) / "a.yaml")
        in_hall = calibrated("hall-survey", shared("robots/c/robot.yaml"), Path(name) / "c.yaml")
        variants = {
            **{each: (each, "edges", 1, in_hall) for each in ("hall-survey", "hall-monday", "hall-stills")},
            "hall-stills, taped mounts": ("hall-stills", "edges"),
            "depot-drive, site ten times as large": ("depot-drive", "edges", 10),
            "course-stills, taped mounts": ("course-stills", "edges", 1, tape),
            "course-stills, calibrated on depot-drive": ("course-stills", "edges", 1, in_depot),
        }
        print_table(["edges", *HEADER], ([label, *figures(*case)] for label, case in variants.items()))
        command = ["localize", folder, "--site", site, "--robot", robot, "--out", Path(name) / "poses.csv"]
        status = subprocess.check_output([sys.executable, "-c", _PEAK, *command], text=True)
    print(
        f"\npeak memory of localize on depot-drive: {int(status.partition('VmHWM:')[2].split()[0]) / 1024:.0f} MB"
    )
    prompt, late = (
        1000 * worst_error_while_turning(each) for each in ((0, 0, 0, 0), (0.05, 0.3, 0.13, 0.22))
    )
    print(f"worst error while turning: {prompt:.1f} mm, and {late:.1f} mm with cameras 50 to 300 ms late")


if __name__ == "__main__":
    main()
