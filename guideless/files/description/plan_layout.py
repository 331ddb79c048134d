"""The objects and walls of a DXF plan. The plan says where things stand, and the site file what they look like."""

from __future__ import annotations

import itertools
import logging
import math
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path

import numpy as np
import shapely

from guideless.errors import InputError, some_of
from guideless.files.description.drawing import Drawing, shape_of, tidy
from guideless.files.description.walls import WallSection, add_wall
from guideless.files.dxf import FloorPlan, Reference, read_plan
from guideless.files.layout import SiteObject, half_width
from guideless.files.object_types import ObjectType, Part
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose

_UNITS = (1.0, 0.001, 0.01, 0.0254, 0.3048)  # metres to a unit in which a block may have been drawn
_AS_DRAWN = 0.1  # metres by which a block's outline may differ from its type's without a warning
_JOINED = 0.001  # metres between the ends of two lines of one wall

_log = logging.getLogger(__name__)


class PlanLayout:
    def __init__(
        self,
        path: Path,
        metres: float | None,
        blocks: Mapping[str, Sequence[str]],
        walls: Sequence[WallSection],
    ) -> None:
        """`blocks` has the names or wildcards that stand for each type."""
        self._path, self._blocks = path, blocks
        layers = [name for wall in walls for name in wall.layer]
        self._plan: FloorPlan = read_plan(
            path, metres, lambda block: bool(self._type_of(block)), lambda layer: _is_among(layer, layers)
        )
        self.skipped = self._plan.skipped

    def add_objects(self, drawing: Drawing, is_on_the_site: Callable[[float, float], bool]) -> None:
        """What is far off the floor is a legend or another view, and is skipped. Unless all is."""
        plan, shapes = self._plan, _Shapes(self._path, drawing, self._plan.metres)
        tags = Counter(half_width(each.tag) for each in plan.references)
        placed = [each for each in plan.references if is_on_the_site(*each.site_from_block[:2, 3])]
        if 2 * len(placed) < len(plan.references):
            x, y = np.median([each.site_from_block[:2, 3] for each in plan.references], axis=0)
            raise InputError(
                f"{self._path}: most blocks are far off the floor, about ({x:.6g}, {y:.6g}) m when a unit is "
                f"{plan.metres:g} m; check `floor`, or give the true unit as `layout_unit`"
            )
        for each in set(plan.references) - set(placed):
            self.skipped[f"block {each.block} far off the floor"] += 1
        if raised := [
            f"{each.block} at {z:g} m" for each in placed if abs(z := each.site_from_block[2, 3]) > _AS_DRAWN
        ]:
            _log.warning(
                "%s: blocks are inserted above or below the floor: %s",
                self._path,
                some_of(dict.fromkeys(raised)),
            )
        for each in placed:
            name, tag = self._type_of(each.block), half_width(each.tag)
            try:
                kind, pose = shapes.standing_as(each, drawing.types[name])
                unique = tag if tag and tags[tag] == 1 else f"{half_width(name)}-{each.handles}"
                drawing.add(SiteObject(unique, kind, pose, round(float(each.site_from_block[2, 3]), 6) + 0.0))
            except ValueError as error:
                x, y = each.site_from_block[:2, 3]
                raise InputError(
                    f"{self._path}: block {each.block} at ({x:.3f}, {y:.3f}) m: {error}"
                ) from None

    def add_walls(
        self,
        drawing: Drawing,
        section: WallSection,
        name: str,
        is_on_the_site: Callable[[float, float], bool],
    ) -> None:
        """Raises `ValueError`."""
        by_width: dict[float, dict[shapely.Geometry, shapely.Geometry]] = defaultdict(dict)
        for layer, found in self._plan.lines.items():
            for points, width in found if _is_among(layer, section.layer) else ():
                if not all(is_on_the_site(x, y) for x, y in points):
                    self.skipped[f"line far off the floor on layer {layer}"] += 1
                elif (line := shapely.LineString(np.rint(points / _JOINED) * _JOINED)).length > 0:
                    # Plans often have a line twice.
                    by_width[width if width > section.thickness else 0.0][line.normalize()] = line
        if not by_width:
            raise ValueError(
                f"{self._path} has no line on {' or '.join(section.layer)} near the floor; "
                f"it has {some_of(self.skips()) or 'nothing else'}"
            )
        numbers = itertools.count(1)
        for width, lines in by_width.items():
            own = section.model_copy(update={"thickness": width, "side": "middle"}) if width else section
            joined = shapely.line_merge(
                shapely.multilinestrings([*lines.values()]), own.side in ("left", "right")
            )
            for line in shapely.get_parts(joined):
                if line.length > 10 * _JOINED:
                    add_wall(drawing, own, f"{name}.{next(numbers)}", list(line.coords))

    def skips(self) -> list[str]:
        """Blocks first, as they may be things that stand on the floor."""
        ordered = sorted(self.skipped.items(), key=lambda each: ("block" not in each[0], -each[1], each[0]))
        return [f"{count} x {what}" for what, count in ordered]

    def _type_of(self, block: str) -> str:
        by_name = (name for name in self._blocks if _folded(name) == _folded(block))
        by_wildcard = (name for name, others in self._blocks.items() if _is_among(block, others))
        return next(by_name, "") or next(by_wildcard, "")


class _Shapes:
    """A reference that is mirrored or stretched gets a type of its own, unless it looks the same."""

    def __init__(self, path: Path, drawing: Drawing, metres: float) -> None:
        self._path, self._drawing, self._metres = path, drawing, metres
        self._made: dict[tuple[object, ...], tuple[str, float]] = {}

    def standing_as(self, reference: Reference, kind: ObjectType) -> tuple[str, Pose]:
        """The type's name and the pose. Raises `ValueError`."""
        matrix = reference.site_from_block
        (xx, yx), (xy, yy) = matrix[:2, :2].tolist()
        along, area = math.hypot(xx, xy), xx * yy - xy * yx
        if not (np.isfinite(matrix).all() and area and abs(xx * yx + xy * yy) < 1e-3 * abs(area)):
            raise ValueError("is flat or sheared; insert it square")
        if np.abs(matrix[2, :2]).max() > 1e-3 * along:
            raise ValueError("is tilted; objects stand upright")
        scales = np.array([along, area / along])
        key = (kind.name, id(reference.drawn), *np.log(abs(scales)).round(5), area > 0)
        if key not in self._made:
            self._made[key] = self._fitted(reference, kind, scales)
        name, turn = self._made[key]
        x, y = matrix[:2, 3].tolist()
        return name, tidy(Pose(x, y, round(math.atan2(xy, xx) + turn, 12)))

    def _fitted(self, reference: Reference, kind: ObjectType, scales: Floats) -> tuple[str, float]:
        """The type, and the turn from the block's x axis to the type's."""
        outline = np.array(kind.bounds)[:, :2]
        stretch = scales / self._unit_of(reference.drawn, outline, abs(scales))
        stretch = np.where(abs(abs(stretch) - 1) < 1e-4, np.sign(stretch), stretch)
        if reference.drawn is not None:
            drawn, shaped = (np.sort(each, axis=0) for each in (reference.drawn * scales, outline * stretch))
            if np.abs(drawn - shaped).max() > _AS_DRAWN:
                _log.warning(
                    "%s: block %s is drawn over %s from its base point, but the type %s covers %s; check its parts",
                    *(self._path, reference.block, _words(drawn), kind.name, _words(shaped)),
                )
        if (stretch == 1).all():
            return kind.name, 0.0
        # A mirror image in y is also one in x that is turned half round.
        for signs, turn in (((1, 1), 0.0), ((-1, -1), math.pi)):
            if shape_of(_scaled(kind, stretch * signs)) == shape_of(kind):
                return kind.name, turn
        how = "mirrored" if (abs(stretch) == 1).all() else "scaled"
        return self._drawing.type_like(replace(_scaled(kind, stretch), name=f"{kind.name}-{how}")), 0.0

    def _unit_of(self, drawn: Floats | None, outline: Floats, scales: Floats) -> float:
        """CAD scales a block that was drawn in other units as it is inserted. That is no stretch."""
        if drawn is not None and (size := np.ptp(drawn, axis=0).max()) > 0:
            wanted = np.ptp(outline, axis=0).max() / size
        else:
            wanted = scales.min()
        if any(math.isclose(each, self._metres, rel_tol=1e-4) for each in scales):
            return self._metres
        return min((self._metres, *_UNITS), key=lambda unit: abs(math.log(unit / wanted)))


def _scaled(kind: ObjectType, stretch: Floats) -> ObjectType:
    winding = -1 if stretch.prod() < 0 else 1
    parts = (Part((part.triangles * (*stretch, 1))[:, ::winding].copy(), part.colour) for part in kind.parts)
    return replace(kind, parts=tuple(parts))


def _words(corners: Floats) -> str:
    (x0, y0), (x1, y1) = corners + 0.0
    return f"x {x0:.2f} to {x1:.2f} and y {y0:.2f} to {y1:.2f} m"


def _is_among(name: str, wildcards: Sequence[str]) -> bool:
    return any(fnmatchcase(_folded(name), _folded(each).replace("[", "[[]")) for each in wildcards)


def _folded(name: str) -> str:
    return half_width(name).casefold()
