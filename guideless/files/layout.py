"""The layout table: the warehouse system's export, in which a row places one object."""

from __future__ import annotations

import logging
import math
import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from guideless.errors import InputError
from guideless.files.surveyed import Surveyed
from guideless.files.table import DEGREES, METRES, Row, read_table
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose

COLUMNS = ("id", "type", "x", "y", "yaw_deg")
MOST_OBJECTS = 100_000
LONGEST_SIDE = 2000.0  # of the floor, in metres
FOR_MILLIMETRES = "if these are millimetres, head the columns `x [mm]`, `y [mm]` and `z [mm]`"
_MOST_NAMED = 5
_BATCH = 100

Bounds = Mapping[str, tuple[Floats, Floats]]  # each type's lowest and highest corner

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class SiteObject:
    id: str
    type: str
    pose: Pose
    z: float = 0.0
    surveyed: Surveyed | None = None


def is_plan(path: Path) -> bool:
    """Whether a layout is a CAD drawing, and no table."""
    return path.suffix.lower() in (".dxf", ".dwg")


def read_layout(path: Path) -> dict[SiteObject, Row]:
    """Each object, with the row that an error about it should name."""
    rows = read_table(path, COLUMNS).rows
    if len(rows) > MOST_OBJECTS:
        raise InputError(f"{path}: {len(rows):,} objects, over the limit of {MOST_OBJECTS:,}")
    objects: dict[SiteObject, Row] = {}
    first_lines: dict[str, int] = {}
    for row in rows:
        each = _object(row)
        if first_lines.setdefault(each.id, row.line) != row.line:
            raise row.error(f"id {each.id!r} is also on line {first_lines[each.id]}; rename one")
        first = next(iter(objects), each).pose
        if (apart := max(abs(each.pose.x - first.x), abs(each.pose.y - first.y))) > LONGEST_SIDE:
            raise row.error(f"{each.id} stands {apart:,.0f} m from the first object; {FOR_MILLIMETRES}")
        objects[each] = row
    return objects


def extents(objects: Sequence[SiteObject], bounds: Bounds) -> tuple[NDArray[Any], Floats, Floats]:
    """Each object's rectangle on the floor, and the heights of its bottom and its top."""
    low, high = np.array([bounds[each.type] for each in objects]).reshape(-1, 2, 3).transpose(1, 0, 2)
    x, y, yaw, z = np.array([(o.pose.x, o.pose.y, o.pose.yaw, o.z) for o in objects]).reshape(-1, 4).T
    corners = np.stack(
        [a[:, 0] + 1j * b[:, 1] for a, b in ((low, low), (high, low), (high, high), (low, high))]
    )
    corners = (corners * np.exp(1j * yaw) + x + 1j * y).T
    return shapely.polygons(np.stack([corners.real, corners.imag], axis=-1)), low[:, 2] + z, high[:, 2] + z


def warn_of_overlaps(path: Path, objects: Sequence[SiteObject], bounds: Bounds) -> None:
    """Racks that share an upright do not count."""
    if not objects:
        return
    shapes, bottoms, tops = extents(objects, bounds)
    tree, areas = shapely.STRtree(shapes), shapely.area(shapes)
    pairs: list[str] = []
    for start in range(0, len(objects), _BATCH):  # so that a heap of objects in one place ends early
        a, b = tree.query(shapes[start : start + _BATCH]) + np.array([[start], [0]])
        level = (a < b) & (np.minimum(tops[a], tops[b]) - np.maximum(bottoms[a], bottoms[b]) > 0.05)
        a, b = a[level][:10_000], b[level][:10_000]
        shared = shapely.area(shapely.intersection(shapes[a], shapes[b])) > 0.1 * np.maximum(
            areas[a], areas[b]
        )
        pairs += [f"{objects[i].id} and {objects[k].id}" for i, k in zip(a[shared], b[shared], strict=True)]
        if len(pairs) > _MOST_NAMED:
            pairs[_MOST_NAMED:] = ["and more"]
            break
    if pairs:
        _log.warning("%s: objects overlap: %s; check their x, y and yaw_deg", path, ", ".join(pairs))


def half_width(name: str) -> str:
    """Letters and digits in half width, and kana in full width, as most people type them."""
    return re.sub("[\uff00-\uffef]+", lambda run: unicodedata.normalize("NFKC", run[0]), name)


def _object(row: Row) -> SiteObject:
    for column in ("id", "type"):
        if not row.text(column):
            raise row.error(f"{column} is empty; fill it in, or delete the row")
    place = {axis: row.number(axis, METRES) if axis != "z" or row.text("z") else 0.0 for axis in "xyz"}
    units = row.table.units
    for axis, value in place.items():
        if value and not units[axis] and {units.get(other) for other in place} & {"cm", "mm"}:
            raise row.error(f"{axis} has no unit, though another column has; head it `{axis} [mm]` or `[m]`")
    pose = Pose(place["x"], place["y"], math.radians(row.number("yaw_deg", DEGREES)))
    return SiteObject(half_width(row.text("id")), half_width(row.text("type")), pose, place["z"])
