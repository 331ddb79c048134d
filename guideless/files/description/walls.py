"""Walls along polylines, as a box to each straight piece."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Annotated, Literal

import numpy as np
import pydantic
import shapely

from guideless.files.description.drawing import Drawing, tidy
from guideless.files.description.lengths import ONE_OR_A_LIST, Height, Point, between
from guideless.files.document import ANY_CASE, Number, Section
from guideless.files.layout import SiteObject
from guideless.files.object_types import ObjectType, Part, WrittenColour
from guideless.geometry.pose import Pose, wrap

_STRAIGHT = 0.001  # metres by which a point may be off a line and still be on it


class WallSection(Section):
    points: Annotated[list[Point], pydantic.Field(min_length=2)] | None = None
    layer: Annotated[list[str], ONE_OR_A_LIST] = []
    closed: bool = False
    side: Annotated[Literal["middle", "left", "right", "outside", "inside"], ANY_CASE] = "middle"
    thickness: Annotated[Number, between(0.005, 5)] = 0.2
    height: Height
    colour: WrittenColour = (216, 214, 207)

    @pydantic.model_validator(mode="after")
    def _has_one_source(self) -> WallSection:
        if (self.points is None) == (not self.layer):
            raise ValueError("give either `points`, or the `layer` of a DXF plan")
        return self


def add_wall(drawing: Drawing, section: WallSection, name: str, points: Sequence[Point]) -> None:
    """Raises `ValueError`."""
    line = shapely.LineString([*points, points[0]] if section.closed else points)
    if line.length < 10 * _STRAIGHT:
        raise ValueError("its points are all in one place")
    for n, (centre, length) in enumerate(_pieces(line, section), 1):
        part = Part.box(
            (length, section.thickness, section.height), (0, 0, section.height / 2), section.colour
        )
        drawing.add(SiteObject(f"{name}-{n}", drawing.type_like(ObjectType("wall", False, (part,))), centre))


def _pieces(line: shapely.LineString, section: WallSection) -> Iterator[tuple[Pose, float]]:
    """At a corner the longer piece runs on to the outer face, and the shorter ends where they first touch.

    A face that is d to the left of the line meets the next piece's d tan(turn / 2) before the corner.
    """
    corners = shapely.get_coordinates(line.simplify(_STRAIGHT))
    steps = np.diff(corners, axis=0)
    lengths, yaws = np.hypot(*steps.T).tolist(), np.arctan2(steps[:, 1], steps[:, 0]).tolist()
    offset, count = _leftward(line, section.side) * section.thickness / 2, len(steps)
    faces = (offset - section.thickness / 2, offset + section.thickness / 2)

    def run_on(own: int, before: int) -> float:
        """Past the corner that follows the piece `before`."""
        if not line.is_closed and before in (-1, count - 1):
            return 0.0
        pair = (before % count, (before + 1) % count)
        half_turn = np.clip(wrap(yaws[pair[1]] - yaws[pair[0]]) / 2, -math.pi / 3, math.pi / 3)
        covers_it = own == max(pair, key=lambda i: (round(lengths[i], 6), -i))
        reaches = [-face * math.tan(half_turn) for face in faces]
        # Only at a right angle does one piece fill the whole corner.
        is_square = abs(abs(half_turn) - math.pi / 4) < 1e-3
        return min(reaches) if is_square and not covers_it else max(reaches)

    for i in range(count):
        start, end = -run_on(i, i - 1), lengths[i] + run_on(i, i)
        if end - start > _STRAIGHT:
            centre = Pose(float(corners[i, 0]), float(corners[i, 1]), yaws[i]) @ Pose(
                (start + end) / 2, offset
            )
            yield (
                tidy(Pose(centre.x, centre.y, round(yaws[i], 12) % round(math.pi, 12))),
                round(end - start, 4),
            )


def _leftward(line: shapely.LineString, side: str) -> int:
    if side in ("outside", "inside"):
        if not line.is_closed:
            raise ValueError(f"an open line has no {side}; close it, or give `side` as left, right or middle")
        return 1 if shapely.is_ccw(line) == (side == "inside") else -1
    return {"left": 1, "middle": 0, "right": -1}[side]
