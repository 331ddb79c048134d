"""Control points: objects whose origins have been measured with a tape."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from guideless.errors import InputError, unknown_name
from guideless.files.layout import FOR_MILLIMETRES, half_width
from guideless.files.table import METRES, read_table
from guideless.geometry.arrays import Floats
from guideless.site.model import SiteModel

BLUNDER = 0.015  # metres
_FURTHEST = 0.5  # metres from the drawing


def read_control(path: Path, model: SiteModel) -> dict[str, Floats]:
    points: dict[str, Floats] = {}
    for row in read_table(path, ("id", "x", "y")).rows:
        name, at = half_width(row.text("id")), np.array([row.number(axis, METRES) for axis in "xy"])
        if name not in model.index_of:
            raise row.error(unknown_name("object", name, model.index_of))
        if name in points:
            raise row.error(f"{name} is listed twice; keep one")
        if (off := np.linalg.norm(at - model.poses[model.index_of[name], :2])) > _FURTHEST:
            mend = FOR_MILLIMETRES if off > 100 else "measure the object's origin, in the drawing's frame"
            raise row.error(f"{name} is {off:.1f} m from where it is drawn; {mend}")
        points[name] = at
    if not points:
        raise InputError(f"{path}: has a header but no points")
    return points


def blunders_among(taped: Mapping[int, Floats], places: Floats) -> set[int]:
    """The points that do not fit the others, given where the images put each object.

    A similarity z' = a + b z is fitted to all points but one, for each in turn. It takes four to tell which is wrong.
    """
    owners = np.array(list(taped), int)
    found, given = places[owners] @ (1, 1j), np.reshape(list(taped.values()), (-1, 2)) @ (1, 1j)
    while len(owners) >= 4:
        basis = np.column_stack([np.ones(len(found)), found - found.mean()])
        others = ~np.eye(len(found), dtype=bool)
        misses = np.array(
            [abs(basis @ np.linalg.lstsq(basis[row], given[row], rcond=None)[0] - given) for row in others]
        )
        worst = int((misses * others).max(axis=1).argmin())
        if misses[worst, worst] < max(BLUNDER, 4 * misses[worst, others[worst]].max()):
            break
        owners, found, given = (each[others[worst]] for each in (owners, found, given))
    return set(taped) - set(owners.tolist())
