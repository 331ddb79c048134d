"""What the commands that take recordings share."""

from __future__ import annotations

import argparse
import os
from collections.abc import Sequence
from dataclasses import replace
from itertools import dropwhile
from pathlib import Path

from guideless.cli.poses import parse_pose
from guideless.errors import InputError
from guideless.files.document import Document
from guideless.files.recordings.endings import files_of
from guideless.files.recordings.frames import RecordedFrame, Recording, Source
from guideless.files.recordings.sources import open_sources
from guideless.files.robot import Robot, read_robot
from guideless.files.site_reader import read_site
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.methods import check_usable
from guideless.localisation.survey.drive import Drive
from guideless.site.model import SiteModel


def add_recording(parser: argparse.ArgumentParser, several: bool = False) -> None:
    kinds = "a video, or CAMERA=VIDEO for each camera; a ROS bag; a folder with frames.csv, or that file"
    parser.set_defaults(takes_several=several)
    parser.add_argument(
        "recordings", nargs="+", type=Path, metavar="RECORDING", help=kinds + ". All of one robot" * several
    )
    parser.add_argument(
        "--hint",
        action="append",
        default=[],
        metavar="X,Y,YAW_DEG",
        help="roughly where it starts, or the name of that place" + "; one for each recording" * several,
    )
    parser.add_argument(
        "--topic",
        action="append",
        default=[],
        type=_name_and_topic,
        metavar="NAME=TOPIC",
        help="a bag's topic for a camera, for CAMERA.info or for odometry; NAME= leaves it out",
    )


def _name_and_topic(text: str) -> tuple[str, str]:
    name, has_sign, topic = text.partition("=")
    if not has_sign:
        raise argparse.ArgumentTypeError(f"say whose topic it is, as in front={text}")
    return name.strip(), topic.strip()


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


def read_recordings(
    options: argparse.Namespace, need_hints: bool = False
) -> tuple[SiteModel, Robot, list[Recording]]:
    """The robot's lenses are those for the recordings' images."""
    if not 0 <= options.rack_tolerance <= 0.05:
        raise InputError(f"--rack-tolerance {options.rack_tolerance} is outside 0 to 0.05 m")
    model = SiteModel(read_site(options.site))
    places = model.site.places
    hints = [parse_pose(text, places, options.site, needs_yaw=True) for text in options.hint]
    sources = open_sources(
        options.recordings, _camera_names(options.robot, model), dict(options.topic), places
    )
    if len(sources) > 1 and not options.takes_several:
        raise InputError(f"{sources[1].path}: is a second recording; give one, or one video for each camera")
    if len(hints) not in (0, len(sources)):
        raise InputError(
            f"give one --hint for each recording, in their order: {len(sources)}, not {len(hints)}"
        )
    robot = read_robot(
        options.robot, {name: lens for each in sources for name, lens in each.lenses().items()}
    )
    check_usable(model, robot.cameras)
    recordings = [source.read(robot.cameras) for source in sources]
    if hints:
        recordings = list(map(_started_at, hints, recordings))
    for source, recording in zip(sources, recordings, strict=True):
        if need_hints and not any(row.hint for row in recording.rows):
            raise InputError(f"{source.path}: no row has a hint; say where it starts with --hint=X,Y,YAW_DEG")
    return model, replace(robot, cameras=robot.cameras | _cameras_of(sources, recordings)), recordings


def read_drives(options: argparse.Namespace) -> tuple[SiteModel, Robot, list[Drive]]:
    """Each from its first hint on, as cameras that are only taped cannot search the whole site."""
    model, robot, recordings = read_recordings(options, need_hints=True)
    drives = [
        Drive(list(dropwhile(lambda row: not row.hint, each.rows)), each.odometry) for each in recordings
    ]
    return model, robot, drives


def check_outputs(
    outputs: Sequence[Path], recordings: Sequence[Path], rows: Sequence[RecordedFrame], others: Sequence[Path]
) -> None:
    """A slip of the hand must not cost the only copy of a drive, one of the `others` inputs, or a result."""
    named = [str(each).partition("=")[2] for each in recordings if "=" in str(each)]
    videos = [Path(os.path.expanduser(each)) for each in named]  # noqa: PTH111, as Path may raise
    parts = [file for each in recordings for file in files_of(each)]
    image_folders = {file.parent for row in rows for file in row.files.values() if isinstance(file, Path)}
    kept = {os.path.realpath(each) for each in (*videos, *parts, *image_folders, *others)}
    targets = [os.path.realpath(each) for each in outputs]
    for output, target in zip(outputs, targets, strict=True):
        if target in kept and os.path.lexists(target):
            raise InputError(f"{output}: holds input, which is never overwritten; choose another name")
        if targets.count(target) > 1 and not target.startswith(("/dev/", "/proc/")):
            raise InputError(f"{output}: is named for two outputs; give each its own name")


def _camera_names(robot: Path, model: SiteModel) -> list[str]:
    """Ahead of the rest of the file, which may need a bag's lenses."""
    cameras = Document.read(robot).values.get("cameras")
    if not (cameras and isinstance(cameras, dict)):
        check_usable(model, cameras := read_robot(robot).cameras)  # Either says what is wrong.
    return list(cameras)


def _started_at(hint: Pose, recording: Recording) -> Recording:
    return replace(recording, rows=[replace(recording.rows[0], hint=hint), *recording.rows[1:]])


def _cameras_of(sources: Sequence[Source], recordings: Sequence[Recording]) -> dict[str, Camera]:
    cameras: dict[str, Camera] = {}
    for source, recording in zip(sources, recordings, strict=True):
        for name, camera in recording.cameras.items():
            if cameras.setdefault(name, camera) != camera:
                raise InputError(
                    f"{source.path}: {name}'s images have another size than in the recordings before it; "
                    "record all in one mode"
                )
    return cameras
