"""guideless survey"""

from __future__ import annotations

import argparse
import os
from collections import Counter
from dataclasses import astuple
from pathlib import Path

from tqdm import tqdm

from guideless.cli.calibrate import camera_report
from guideless.cli.first_start import compile_ahead
from guideless.cli.recordings import add_recording, add_site_and_robot, read_drives
from guideless.cli.survey_report import frame_words, report_page
from guideless.errors import InputError
from guideless.files.robot import write_with_cameras
from guideless.files.site_writer import write_surveyed_site, write_table
from guideless.files.text import write_atomically
from guideless.localisation.survey.as_built import as_built
from guideless.localisation.survey.calibration import Rounds
from guideless.localisation.survey.control import read_control
from guideless.localisation.survey.findings import changes_in, leaning, unseen
from guideless.localisation.survey.site_survey import survey


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_recording(parser, several=True)
    add_site_and_robot(parser)
    parser.add_argument(
        "--control", type=Path, metavar="control.csv", help="id, x and y of a few taped objects"
    )
    parser.add_argument(
        "--out", type=Path, required=True, metavar="FOLDER", help="new, empty, or an earlier survey's"
    )


def run(options: argparse.Namespace) -> int:
    model, robot, drives = read_drives(options)
    control = read_control(options.control, model) if options.control else {}
    folder: Path = options.out
    _prepare(folder, [options.site, options.robot, *options.recordings, *filter(None, [options.control])])
    compile_ahead(["Localizer"])
    with tqdm(desc="surveying", unit=" frames", disable=None, leave=False) as progress:
        result = survey(
            model.site, Rounds(robot.cameras, drives, options.rack_tolerance, progress.update), control
        )
    changes, cameras = changes_in(result), camera_report(robot.cameras, result.adjustment)
    write_atomically(folder / "report.html", report_page(result, changes, cameras, drives, control))
    write_table(folder / "changes.csv", ["id", "change", "detail"], map(astuple, changes))
    write_with_cameras(options.robot, folder / "robot.yaml", result.adjustment.cameras)
    write_surveyed_site(options.site, as_built(model.site, result), folder)
    counts = ", ".join(
        f"{count} {change}" for change, count in Counter(each.change for each in changes).items()
    )
    print(f"{len(result.adjustment.shots)} of {sum(len(drive.rows) for drive in drives)} frames used.")
    print(f"{len(result.measured)} objects measured; {len(unseen(result))} landmarks not seen well enough.")
    print(f"Changes: {counts or 'none'}. Leaning beyond H/350: {len(leaning(result))}.")
    print(*frame_words(result, control), *(line for line in cameras if line.startswith("warning")), sep="\n")
    print(f"wrote site.yaml, robot.yaml and changes.csv in {folder}; open {folder / 'report.html'}")
    return 0


def _prepare(folder: Path, inputs: list[Path]) -> None:
    """Before the work, so that none is lost. Only an earlier survey is replaced, and not if it is this one's input."""
    if any(each.is_file() and each.resolve().parent == folder.resolve() for each in inputs):
        raise InputError(
            f"{folder}: holds this survey's input, which is never overwritten; choose another folder"
        )
    try:
        folder.mkdir(parents=True, exist_ok=True)
        is_in_use = any(folder.iterdir()) and not (folder / "report.html").is_file()
    except OSError as error:
        raise InputError(f"{folder}: cannot be used as a folder: {error.strerror}") from None
    if is_in_use:
        raise InputError(f"{folder}: holds files that are no survey's; choose a new or empty folder")
    if not os.access(folder, os.W_OK):
        raise InputError(f"{folder}: cannot be written to; choose another folder")
