"""What the commands that take recordings share."""

from __future__ import annotations

import argparse
from pathlib import Path

from guideless.errors import InputError
from guideless.files.recordings.folder import check_image_sizes, read_odometry, read_recording
from guideless.files.recordings.frames import Capture, RecordedFrame
from guideless.files.robot import Robot, read_robot
from guideless.files.site_reader import read_site
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.methods import check_usable
from guideless.localisation.survey.drive import Drive
from guideless.site.model import SiteModel


def add_recording(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "recording", type=Path, metavar="RECORDING", help="a folder with frames.csv, or that file"
    )


def add_site_and_robot(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--site", type=Path, required=True, metavar="FILE")
    parser.add_argument("--robot", type=Path, required=True, metavar="FILE")
    parser.add_argument(
        "--rack-tolerance",
        type=float,
        default=RACK_TOLERANCE,
        metavar="M",
        help="how far landmarks stand off the layout, one sigma (default: %(default)s)",
    )


def read_site_and_robot(options: argparse.Namespace) -> tuple[SiteModel, Robot]:
    if not 0 <= options.rack_tolerance <= 0.05:
        raise InputError(f"--rack-tolerance {options.rack_tolerance} is outside 0 to 0.05 m")
    model, robot = SiteModel(read_site(options.site)), read_robot(options.robot)
    check_usable(model, robot.cameras)
    return model, robot


def read_rows(recording: Path, robot: Robot, model: SiteModel) -> tuple[list[RecordedFrame], list[Capture]]:
    rows = read_recording(recording, robot.cameras, model.site.places)
    check_image_sizes(rows, robot.cameras)
    return rows, read_odometry(recording, rows)


def read_drive(recording: Path, robot: Robot, model: SiteModel) -> Drive:
    """Cameras that are only taped cannot search the whole site, so this needs a hint."""
    rows, odometry = read_rows(recording, robot, model)
    if all(row.hint is None for row in rows):
        raise InputError(f"{recording}: no row has a hint; give hint_x, hint_y and hint_yaw_deg in the first")
    first = next(i for i, row in enumerate(rows) if row.hint)
    return Drive(rows[first:], odometry)
