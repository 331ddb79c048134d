"""guideless localize"""

from __future__ import annotations

import argparse
import math
import statistics
from collections import Counter
from pathlib import Path

import numpy as np
from tqdm import tqdm

from guideless.cli.first_start import compile_ahead
from guideless.cli.recordings import add_recording, add_site_and_robot, read_rows, read_site_and_robot
from guideless.files.images import write_image
from guideless.files.text import write_atomically
from guideless.localisation.methods import METHODS, make_method
from guideless.localisation.overlay import overlay, tiled, visible_segments
from guideless.localisation.replay import Replayed, replay
from guideless.localisation.tracker import Status, Tracker
from guideless.rendering.visibility import Visibility

HEADER = "time,x,y,yaw_deg,sigma_x,sigma_y,sigma_yaw_deg,status,ms"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_recording(parser)
    add_site_and_robot(parser)
    parser.add_argument("--out", type=Path, required=True, metavar="poses.csv")
    parser.add_argument("--method", choices=METHODS, default=METHODS[0])
    parser.add_argument(
        "--overlay", type=Path, metavar="DIR", help="write each frame with the model drawn over it"
    )


def run(options: argparse.Namespace) -> int:
    model, robot = read_site_and_robot(options)
    frames, odometry = read_rows(options.recording, robot, model)
    compile_ahead(["Localizer"])
    tracker = Tracker(
        make_method(options.method, model, robot.cameras, options.rack_tolerance), robot.cameras
    )
    visibility = Visibility(model)
    lines, milliseconds, statuses = [HEADER], [], Counter[Status]()
    for number, row in enumerate(
        replay(tracker, tqdm(frames, unit="frame", disable=None, leave=False), odometry)
    ):
        lines.append(_line(row))
        milliseconds.append(1000 * row.seconds)
        statuses[row.estimate.status] += 1
        if options.overlay and row.frames:
            write_image(options.overlay / f"{number:04d}.jpg", _picture(row, tracker, visibility))
    write_atomically(options.out, "\n".join(lines) + "\n")
    counts = ", ".join(f"{statuses[status]} {status.value}" for status in Status if statuses[status])
    print(
        f"{len(frames)} frames: {counts}; median {statistics.median(milliseconds):.1f} ms; wrote {options.out}"
    )
    if (last := tracker.estimate(frames[-1].time)).status is Status.LOST:
        print(f"lost in the end: {last.problem}")
    for reason, count in tracker.gate.set_aside.items():
        print(f"set aside: {count} x {reason}")
    return 0


def _line(row: Replayed) -> str:
    pose, (sigma_x, sigma_y, sigma_yaw) = (
        row.estimate.belief.pose,
        np.sqrt(np.diag(row.estimate.belief.covariance)),
    )
    return (
        f"{row.estimate.time!r},{pose.x:.5f},{pose.y:.5f},{math.degrees(pose.yaw):.4f},"
        f"{sigma_x:.5f},{sigma_y:.5f},{math.degrees(sigma_yaw):.4f},"
        f"{row.estimate.status.value},{1000 * row.seconds:.2f}"
    )


def _picture(row: Replayed, tracker: Tracker, visibility: Visibility) -> np.ndarray:
    pictures, marks = [], row.fix.marks()
    for frame in row.frames:
        name, captured = frame.camera, tracker.capture_time(frame)
        pose = tracker.estimate(captured).belief.pose
        segments = visible_segments(
            visibility, tracker.cameras[name], pose, tracker.twist_at(captured), walls=True
        )
        caption = f"{name}: {row.estimate.status.value}" + ("" if name in row.fix.cameras else ", not used")
        pictures.append(overlay(frame.image, segments, marks.get(name), caption))
    return tiled(pictures, math.ceil(math.sqrt(len(pictures))))
