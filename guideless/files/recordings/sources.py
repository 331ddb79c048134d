"""Turns the names that a user gives into recordings."""

import os
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from guideless.errors import InputError, unknown_name
from guideless.files.recordings.endings import is_bag, is_video
from guideless.files.recordings.folder import Folder
from guideless.files.recordings.frames import Source
from guideless.files.recordings.names import cameras_named_in
from guideless.files.recordings.video import Videos
from guideless.geometry.pose import Pose


def open_sources(
    paths: Sequence[Path], cameras: Collection[str], topics: Mapping[str, str], places: Mapping[str, Pose]
) -> list[Source]:
    """One for each drive. Videos that follow each other are of one drive, until a camera comes again."""
    if topics and not any(map(is_bag, paths)):
        raise InputError(f"{paths[0]}: is no bag; leave out --topic")
    sources: list[Source] = []
    for path in paths:
        if is_bag(path):
            from guideless.files.recordings.bag.reader import Bag  # loads rosbags

            sources.append(Bag(path, cameras, topics))
        elif is_video(path):
            camera, file = _camera_and_file(path, cameras)
            if sources and isinstance(last := sources[-1], Videos) and camera not in last.files:
                sources[-1] = Videos({**last.files, camera: file})
            else:
                sources.append(Videos({camera: file}))
        else:
            sources.append(Folder(path, places))
    return sources


def _camera_and_file(video: Path, cameras: Collection[str]) -> tuple[str, Path]:
    """`video` may be written CAMERA=FILE."""
    camera, is_named, file = str(video).partition("=")
    if is_named and os.sep not in camera and not os.path.lexists(video):
        if camera not in cameras:
            raise InputError(f"{video}: {unknown_name('camera', camera, cameras)}")
        return camera, Path(file).expanduser()
    meant = list(cameras) if len(cameras) == 1 else cameras_named_in(video.stem, cameras)
    if len(meant) != 1:
        raise InputError(
            f"{video}: may be of any of the cameras {', '.join(meant or cameras)}; "
            f"say which, as in {next(iter(meant or cameras))}={video}"
        )
    return meant[0], video
