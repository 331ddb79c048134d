"""Tells videos and bags from other files, without loading the libraries that read them."""

import os
import re
from pathlib import Path

_VIDEO = re.compile(
    r"\.(mp4|m4v|mov|mkv|webm|avi|3gp|mts|m2ts|ts|mpe?g|wmv|mjpe?g|h26[45]|hevc)", re.IGNORECASE
)
_BAG = re.compile(r"[^.].*\.(bag|bag\.active|mcap|db3)", re.IGNORECASE)  # .active: ROS 1 was stopped in it
_TABLES = {"frames.csv", "frames.tsv", "frames.xlsx"}
_SIDE_FILES = {"odometry.csv", "odometry.tsv", "odometry.xlsx", "metadata.yaml"}


def is_video(path: Path) -> bool:
    return bool(_VIDEO.fullmatch(path.suffix)) and not os.path.isdir(path)  # noqa: PTH112, as Path may raise


def is_bag(path: Path) -> bool:
    if (names := _names_in(path)) is None:
        return bool(_BAG.fullmatch(path.name))
    has_parts = any(_BAG.fullmatch(name.removesuffix(".zstd")) for name in names)
    return has_parts and _TABLES.isdisjoint(names)


def parts_of(bag: Path) -> list[Path]:
    """The files into which a recorder has split it, in their order: _2 comes before _10."""
    if (names := _names_in(bag)) is None:
        return [bag]
    padded = {re.sub(r"\d+", lambda digits: digits[0].zfill(20), name): name for name in names}
    return [bag / name for _, name in sorted(padded.items()) if _BAG.fullmatch(name)]


def files_of(recording: Path) -> list[Path]:
    """Those that it is read from, but for a folder's images."""
    if (names := _names_in(recording)) is None:
        return [recording, *(recording.parent / name for name in _SIDE_FILES)]
    known = _TABLES | _SIDE_FILES
    return [recording / name for name in names if name in known or _BAG.fullmatch(name.removesuffix(".zstd"))]


def _names_in(folder: Path) -> list[str] | None:
    try:
        return [each.name for each in folder.iterdir()]
    except OSError:
        return None
