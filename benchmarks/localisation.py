"""Both methods on the shared recordings: accuracy, honesty, and time against decoding the images."""

from __future__ import annotations

import math
import statistics
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import cv2
import numpy as np

from benchmarks.common import guideless, milliseconds, print_table, read_rows, shared
from benchmarks.sites import with_annexes
from guideless.files.recording import RecordedFrame, read_recording
from guideless.files.robot import read_robot
from guideless.files.site import read_site
from guideless.geometry.pose import Pose, Twist, wrap
from guideless.localisation.methods import METHODS, RACK_TOLERANCE, make_method
from guideless.localisation.replay import replay
from guideless.localisation.tracker import Status, Tracker
from guideless.sim.photo_session import PhotoSession, odometry_along
from guideless.site.model import SiteModel

RECORDINGS = ("course-stills", "course-drive", "depot-drive", "course-traps", "depot-kidnap", "cube-photos")
_WRONG = 0.1  # metres
_PEAK = "import sys; from guideless.cli.main import main; main(sys.argv[1:]); print(open('/proc/self/status').read())"


def files(recording: str) -> tuple[Path, Path, Path]:
    site = recording.partition("-")[0]
    robot = shared(f"robots/{'cube' if site == 'cube' else 'a'}/robot.yaml")
    return shared(f"recordings/{recording}"), shared(f"sites/{site}/site.yaml"), robot


def decoding(frame: RecordedFrame) -> float:
    contents = [np.fromfile(file, np.uint8) for file in frame.files.values()]
    return milliseconds(lambda: [cv2.imdecode(each, cv2.IMREAD_COLOR) for each in contents])


def figures(recording: str, method: str, copies: int = 1, robot_file: Path | None = None) -> list[object]:
    folder, site_file, usual_robot = files(recording)
    cameras = read_robot(robot_file or usual_robot).cameras
    model, frames = SiteModel(with_annexes(read_site(site_file), copies)), read_recording(folder, cameras)
    tracker = Tracker(make_method(method, model, cameras, RACK_TOLERANCE), cameras)
    errors, within, starts, updates, decodes = [], [], [], [], []
    for frame, truth, row in zip(
        frames, read_rows(folder / "truth.csv"), replay(tracker, frames), strict=True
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
        f"{1000 * right[:, 0].max():.1f} mm, {right[:, 1].max():.3f}°" if len(right) else "",
        f"{np.mean(within):.0%}" if within else "",
        f"{median:.1f} ms, {median / statistics.median(decodes):.2f} x" if updates else "",
        f"{max(updates):.0f} ms" if updates else "",
        f"{max(starts):.0f} ms",
    ]


def worst_error_while_turning(delays: tuple[float, ...]) -> float:
    _, site_file, robot_file = files("depot-drive")
    site, cameras = read_site(site_file), read_robot(robot_file).cameras
    photos, start, twist, epoch = PhotoSession(site, cameras), Pose(14, 0), Twist(0.6, 0, 0.5), 1000.0
    tracker = Tracker(make_method("edges", SiteModel(site), cameras, RACK_TOLERANCE), cameras)
    times, errors = np.arange(70) / 20, []
    for step, (time, odometry) in enumerate(
        zip(times, odometry_along(list(map(twist.over, times))), strict=True)
    ):
        tracker.add_odometry(epoch + time, odometry, epoch + time)
        if step == 0:
            tracker.hint(epoch, start)
        elif step % 5 == 0:
            taken = zip(cameras, (max(time - delay, 0) for delay in delays), strict=True)
            frames = [photos.frame(camera, then, start @ twist.over(then)) for camera, then in taken]
            tracker.update([replace(frame, time=epoch + frame.time) for frame in frames], epoch + time)
            errors.append(tracker.estimate(epoch + time).belief.pose.distance_to(start @ twist.over(time)))
    return max(errors[3:])


def main() -> None:
    header = [
        "tracking",
        "wrong",
        "worst of the rest",
        "in 3 sigma",
        "update, to decoding",
        "longest",
        "start",
    ]
    cases = [
        (each, method) for method in METHODS for each in RECORDINGS if method == "edges" or "cube" not in each
    ]
    print_table(["recording", "method", *header], ([*case, *figures(*case)] for case in cases))
    folder, site, robot = files("depot-drive")
    with tempfile.TemporaryDirectory() as name:
        tape, calibrated = shared("robots/a/tape-measured.yaml"), Path(name) / "robot.yaml"
        guideless(
            "calibrate", folder, "--site", site, "--robot", tape, "--out", calibrated
        ).check_returncode()
        variants = {
            "depot-drive, site ten times as large": ("depot-drive", "edges", 10),
            "course-stills, tape-measured mounts": ("course-stills", "edges", 1, tape),
            "course-stills, mounts calibrated on depot-drive": ("course-stills", "edges", 1, calibrated),
        }
        print_table(["edges", *header], ([label, *figures(*case)] for label, case in variants.items()))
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
