"""The columns that `guideless survey` adds to a layout: how each object stands, beyond its position."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from guideless.files.table import METRES, Row
from guideless.geometry.arrays import Floats

COLUMNS = ("lean_x", "lean_y", "sag", "tolerance", "beam_heights")
SHORTEST_BEAM = 1.2  # metres; a frame's braces are shorter
REHUNG = 0.03  # metres; posts have a hole every 50 mm or more, so a smaller change is no other level
_DEEPEST_BEAM, _SHALLOWEST_BEAM = 0.25, 0.03  # metres
LIMITS = {"lean_x": (-0.05, 0.05), "lean_y": (-0.05, 0.05), "sag": (-0.02, 0.02), "tolerance": (1e-4, 0.05)}
_HEIGHTS = re.compile(r"(\d+(?:\.\d+)?)>(\d+(?:\.\d+)?|none)")

Heights = tuple[tuple[float, float | None], ...]  # of each level's middle: as drawn, and as found if it was


@dataclass(frozen=True)
class Surveyed:
    tolerance: float  # metres, one sigma
    lean: tuple[float, float] = (0.0, 0.0)  # metres along the site's x and y, for each metre of height
    sag: float = 0.0  # of its beams at their middle, as a share of their span
    beam_heights: Heights = ()

    @property
    def altered_levels(self) -> Heights:
        return tuple(
            (drawn, found)
            for drawn, found in self.beam_heights
            if found is None or abs(found - drawn) > REHUNG
        )

    @property
    def rise(self) -> float:
        """Of the other levels, on average."""
        rises = [found - drawn for drawn, found in set(self.beam_heights) - set(self.altered_levels) if found]
        return sum(sorted(rises)) / max(len(rises), 1)

    def cells(self) -> list[str]:
        heights = (
            f"{drawn:.3f}>{'none' if found is None else f'{found:.4f}'}" for drawn, found in self.beam_heights
        )
        return [
            *(f"{value:.5f}" for value in (*self.lean, self.sag)),
            f"{self.tolerance:.4f}",
            " ".join(heights),
        ]


def surveyed_in(row: Row) -> Surveyed | None:
    """None for an object that the survey did not see, which has no tolerance."""
    if not row.text("tolerance"):
        return None
    values = {
        column: row.number(column, METRES if column == "tolerance" else {}) if row.text(column) else 0.0
        for column in LIMITS
    }
    for column, (low, high) in LIMITS.items():
        if not low <= values[column] <= high:
            raise row.error(f"{column} {values[column]:g} is outside {low:g} to {high:g}")
    heights = []
    for text in row.text("beam_heights").split():
        if not (match := _HEIGHTS.fullmatch(text)):
            raise row.error(
                f"beam_heights has {text!r}; write drawn>found in metres, as in 1.3>1.525 or 1.3>none"
            )
        heights.append((float(match[1]), None if match[2] == "none" else float(match[2])))
    return Surveyed(values["tolerance"], (values["lean_x"], values["lean_y"]), values["sag"], tuple(heights))


def levels_of(triangles: Floats) -> Floats:
    """(n, 2): the bottom and the top of each level of beams, from the lowest up."""
    size = np.ptp(triangles, axis=1)
    heights = triangles[
        (np.hypot(size[:, 0], size[:, 1]) > SHORTEST_BEAM) & (size[:, 2] < _DEEPEST_BEAM), :, 2
    ]
    levels: list[list[float]] = []
    for bottom, top in sorted(zip(heights.min(axis=1), heights.max(axis=1), strict=True)):
        if levels and bottom <= levels[-1][1] + 1e-6:
            levels[-1][1] = max(levels[-1][1], top)
        else:
            levels.append([bottom, top])
    return np.array(
        [each for each in levels if _SHALLOWEST_BEAM <= each[1] - each[0] < _DEEPEST_BEAM]
    ).reshape(-1, 2)


def rehung(triangles: Floats, levels: Floats, changes: Heights) -> Floats:
    """With those of `levels` that `changes` names moved or taken out. Raises `ValueError` if it names another."""
    moved, kept = triangles.copy(), np.ones(len(triangles), bool)
    for drawn, found in changes:
        named = levels[abs(levels.mean(axis=1) - drawn) < REHUNG]
        if not len(named):
            raise ValueError(f"has no beams at {drawn:g} m")
        is_on_it = (abs(triangles[..., 2] - named[0].mean()) <= np.ptp(named[0]) / 2 + 1e-6).all(axis=1)
        kept &= ~is_on_it | (found is not None)
        moved[is_on_it, :, 2] += (found or drawn) - drawn
    return moved[kept]
