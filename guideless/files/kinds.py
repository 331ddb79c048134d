"""Recognises an input file, reads it with its one reader, and says what was understood."""

from __future__ import annotations

import os
from pathlib import Path

from guideless.errors import InputError
from guideless.files.document import Document
from guideless.files.facts import FACTS_BY_KIND, Facts
from guideless.files.mesh import MESH_KINDS
from guideless.files.profile import LARGEST_PROFILE
from guideless.files.recordings.endings import is_bag, is_video
from guideless.files.table import read_table
from guideless.files.text import read_text
from guideless.files.workbook import is_workbook
from guideless.files.xml import read_xml

_TELLING_KEYS = {
    "site": {"floor", "layout", "types", "places", "rows", "racking", "walls"},
    "robot": {"body", "wheels", "cameras"},
    "scenario": {"site", "robot", "robots"},
    "map": {"image", "resolution", "origin", "occupied_thresh"},
}
_KEYS_THAT_SETTLE = 3


def understand(path: Path) -> Facts:
    kind = kind_of(path)
    return {"kind": kind} | FACTS_BY_KIND[kind](path)


def kind_of(path: Path) -> str:
    ending = path.suffix.lower().lstrip(".")
    if is_bag(path):
        return "bag"
    if is_video(path):
        return "video"
    if os.path.isdir(path):  # noqa: PTH112, as Path raises where it may not look
        return "recording"
    if ending in MESH_KINDS:
        return "mesh"
    if ending in ("dxf", "dwg"):
        return "plan"
    if ending == "conf":
        return "conf"
    if ending in ("pgm", "png"):
        raise InputError(f"{path}: is an image; check the map's YAML or the recording that names it")
    if is_workbook(path) or ending in ("csv", "tsv"):
        return _kind_of_table(path)
    if read_text(path).lstrip().startswith("<"):
        return "calibration" if read_xml(path, LARGEST_PROFILE).tag == "opencv_storage" else "profile"
    if ending not in ("yaml", "yml") and (_has_columns(path, "x", "y") or _has_columns(path, "time")):
        return _kind_of_table(path)
    return _kind_of_document(path)


def _kind_of_document(path: Path) -> str:
    values = Document.read(path).values
    counts = {kind: len(keys & values.keys()) for kind, keys in _TELLING_KEYS.items()}
    kind = max(counts, key=counts.__getitem__)
    if counts[kind] < _KEYS_THAT_SETTLE:
        from guideless.files.calibration import is_calibration  # loads OpenCV

        if is_calibration(values):
            return "calibration"
    if not counts[kind]:
        raise InputError(f"{path}: is none of the files that guideless reads: {', '.join(FACTS_BY_KIND)}")
    return kind


def _kind_of_table(path: Path) -> str:
    if path.stem.lower() == "odometry":
        return "odometry"
    return "recording" if _has_columns(path, "time") and not _has_columns(path, "id", "type") else "layout"


def _has_columns(path: Path, *names: str) -> bool:
    try:
        read_table(path, names)
    except InputError:
        return False
    return True
