"""guideless localize"""

from __future__ import annotations

import argparse
import math
import statistics
from collections import Counter
from contextlib import ExitStack, closing
from decimal import Decimal
from pathlib import Path

import numpy as np
from tqdm import tqdm

from guideless.causes import NO_REASON
from guideless.cli.first_start import compile_ahead
from guideless.cli.localize_overlay import OverlayWriter
from guideless.cli.recordings import add_recording, add_site_and_robot, check_outputs, read_recordings
from guideless.files.text import write_atomically
from guideless.localisation.methods import METHODS, make_method
from guideless.localisation.replay import replay
from guideless.localisation.tracker import Estimate, Status, Tracker

HEADER = "time,x,y,yaw_deg,sigma_x,sigma_y,sigma_yaw_deg,status,ms"
_TUM_HEADER = "# timestamp tx ty tz qx qy qz qw"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_recording(parser)
    add_site_and_robot(parser)
    parser.add_argument("--out", type=Path, required=True, metavar="poses.csv")
    parser.add_argument(
        "--tum", type=Path, metavar="FILE", help="also write the poses in TUM's format, for evo"
    )
    parser.add_argument("--method", choices=METHODS, default=METHODS[0])
    parser.add_argument(
        "--overlay",
        type=Path,
        metavar="DIR|VIDEO",
        help="write each frame with the model drawn over it; a name such as overlay.mp4 gives a video",
    )


def run(options: argparse.Namespace) -> int:
    model, robot, (recording,) = read_recordings(options)
    outputs = [each for each in (options.out, options.tum, options.overlay) if each]
    check_outputs(outputs, options.recordings, recording.rows, [options.site, options.robot])
    compile_ahead(["Localizer"])
    tracker = Tracker(
        make_method(options.method, model, robot.cameras, options.rack_tolerance), robot.cameras
    )
    lines, tum_lines, milliseconds, statuses = [HEADER], [_TUM_HEADER], [], Counter[Status]()
    first_problem = NO_REASON
    with ExitStack() as stack:
        overlay = options.overlay and stack.enter_context(
            closing(OverlayWriter(options.overlay, model, recording))
        )
        rows = tqdm(recording.rows, unit="frame", disable=None, leave=False)
        for number, row in enumerate(replay(tracker, rows, recording.odometry)):
            time = _stamp(recording.epoch, row.estimate.time)
            milliseconds.append(1000 * row.seconds)
            statuses[row.estimate.status] += 1
            lines.append(_line(time, row.estimate, milliseconds[-1]))
            first_problem = first_problem or row.estimate.problem
            if row.estimate.status is not Status.LOST:
                tum_lines.append(_tum_line(time, row.estimate))
            if overlay:
                overlay.add(number, row, tracker)
    write_atomically(options.out, "\n".join(lines) + "\n")
    if options.tum:
        write_atomically(options.tum, "\n".join(tum_lines) + "\n")
    counts = ", ".join(f"{statuses[status]} {status.value}" for status in Status if statuses[status])
    print(
        f"{statuses.total()} frames: {counts}; median {statistics.median(milliseconds):.1f} ms; wrote {options.out}"
    )
    if first_problem and statuses.keys() == {Status.LOST}:  # Later rows are far from the hint, and say less.
        print(f"lost from the start: {first_problem}")
    if (last := tracker.estimate(recording.rows[-1].time)).status is Status.LOST:
        print(f"lost in the end: {last.problem}")
    for reason, count in tracker.gate.set_aside.items():
        print(f"set aside: {count} x {reason}")
    return 0


def _stamp(epoch: int, time: float) -> str:
    """With every digit that the recording had."""
    return f"{epoch + Decimal(repr(time)):f}" if epoch else repr(time)


def _line(time: str, estimate: Estimate, milliseconds: float) -> str:
    pose, (sigma_x, sigma_y, sigma_yaw) = estimate.belief.pose, np.sqrt(np.diag(estimate.belief.covariance))
    return (
        f"{time},{pose.x:.5f},{pose.y:.5f},{math.degrees(pose.yaw):.4f},"
        f"{sigma_x:.5f},{sigma_y:.5f},{math.degrees(sigma_yaw):.4f},{estimate.status.value},{milliseconds:.2f}"
    )


def _tum_line(time: str, estimate: Estimate) -> str:
    pose = estimate.belief.pose
    return f"{time} {pose.x:.5f} {pose.y:.5f} 0 0 0 {math.sin(pose.yaw / 2):.8f} {math.cos(pose.yaw / 2):.8f}"
