"""Reads the site file, and the tables and the plan that it names."""

from __future__ import annotations

import logging
import math
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import pydantic

from guideless.errors import some_of, unknown_name
from guideless.files.description.drawing import Drawing
from guideless.files.description.lengths import Point, between
from guideless.files.description.place_table import PlaceTableSection, add_places
from guideless.files.description.racking import Racking
from guideless.files.description.rows import RowBuilder, RowsSection, Stand
from guideless.files.description.walls import WallSection, add_wall
from guideless.files.document import ANY_CASE, Document, Number, PoseSection, Positive, Section, Whole
from guideless.files.layout import (
    FOR_MILLIMETRES,
    LONGEST_SIDE,
    SiteObject,
    half_width,
    is_plan,
    read_layout,
    warn_of_overlaps,
)
from guideless.files.markers import Marker, MarkerSection
from guideless.files.object_types import TypeSection, WrittenColour, read_type
from guideless.files.site import Area, Floor, Site, TrafficRule
from guideless.files.surveyed import surveyed_in
from guideless.files.table import METRES
from guideless.files.text import beside
from guideless.geometry.pose import Pose

_OFF_THE_FLOOR = 50.0  # An object this far out is a mistaken unit, not a wall just outside.
_PLAN_UNITS = {**METRES, "in": 0.0254, "ft": 0.3048}

_log = logging.getLogger(__name__)

if TYPE_CHECKING:
    from guideless.files.description.plan_layout import PlanLayout


def _span(ends: tuple[float, float]) -> tuple[float, float]:
    if not 0 < ends[1] - ends[0] <= LONGEST_SIDE:
        raise ValueError(f"give [lowest, highest] in metres, at most {LONGEST_SIDE:.0f} m apart")
    return ends


_Span = Annotated[tuple[Number, Number], pydantic.AfterValidator(_span)]


class _AreaSection(Section):
    x: _Span
    y: _Span


class _FloorSection(_AreaSection):
    colour: WrittenColour = Floor.colour


class _TrafficSection(_AreaSection):
    one_way: Annotated[Literal["+x", "-x", "+y", "-y"], ANY_CASE] | None = None
    capacity: Annotated[Whole, pydantic.Field(ge=1, le=20)] | None = None
    speed: Positive = math.inf
    closed: bool = False

    @property
    def rule(self) -> TrafficRule:
        directions = {"+x": (1, 0), "-x": (-1, 0), "+y": (0, 1), "-y": (0, -1), None: (0, 0)}
        return TrafficRule(
            Area(self.x, self.y), directions[self.one_way], self.capacity or 0, self.speed, self.closed
        )


class _PlaceSection(PoseSection):
    tied_to: str = ""
    charger: bool = False


def _one_point_or_more(at: Any) -> Any:
    return [at] if isinstance(at, list) and at and not isinstance(at[0], list) else at


class _ObjectsSection(Section):
    type: str
    at: Annotated[list[Point], pydantic.Field(min_length=1), pydantic.BeforeValidator(_one_point_or_more)]
    yaw_deg: Number = 0.0
    z: Annotated[Number, between(-_OFF_THE_FLOOR, _OFF_THE_FLOOR)] = 0.0


class SiteFile(Section):
    format: Whole
    name: str = ""
    floor: _FloorSection
    layout: str = ""
    layout_unit: Annotated[Literal["m", "cm", "mm", "in", "ft"], ANY_CASE] | None = None
    surveyed: bool = False
    types: dict[str, TypeSection] = {}
    objects: list[_ObjectsSection] | None = None
    walls: list[WallSection] | None = None
    racking: dict[str, Racking] | None = None
    rows: list[RowsSection] | None = None
    places: dict[str, _PlaceSection] | None = None
    place_table: PlaceTableSection | None = None
    keep_out: list[_AreaSection] | None = None
    traffic: list[_TrafficSection] | None = None
    markers: list[MarkerSection] | None = None


def read_site(path: Path) -> Site:
    return _Reading(Document.read(path)).site()


class _Reading:
    def __init__(self, document: Document) -> None:
        self._document, self._file = document, document.parse(SiteFile)
        self._floor = Floor(self._file.floor.x, self._file.floor.y, self._file.floor.colour)
        self._drawing = Drawing(read_type(document, name, each) for name, each in self._file.types.items())
        self._type_names = {half_width(name): name for name in self._file.types}
        self._layout = beside(document.path, self._file.layout) if self._file.layout else None

    def site(self) -> Site:
        document, file, drawing = self._document, self._file, self._drawing
        if not (file.layout or file.rows or file.walls or file.objects):
            raise document.error(["layout"], "is missing; add it, or give `rows`, `walls` or `objects`")
        plan = self._add_layout()
        self._add_walls(plan)
        self._add_listed_objects()
        self._add_places(self._add_rows())
        objects = tuple(drawing.objects.values())
        bounds = {name: kind.bounds for name, kind in drawing.types.items()}
        warn_of_overlaps(self._layout or document.path, objects, bounds)
        if plan and plan.skipped:
            _log.warning("%s: skipped %s", self._layout, some_of(plan.skips()))
        return Site(
            file.name or document.path.stem,
            self._floor,
            drawing.types,
            objects,
            drawing.places,
            tuple(Area(section.x, section.y) for section in file.keep_out or ()),
            tuple(section.rule for section in file.traffic or ()),
            drawing.ties,
            _markers(document, file.markers or (), self._floor),
            tuple(plan.skips() if plan else ()),
            tuple(name for name, place in (file.places or {}).items() if place.charger),
        )

    def _add_layout(self) -> PlanLayout | None:
        file = self._file
        if self._layout is None or not is_plan(self._layout):
            if file.layout_unit:
                raise self._document.error(
                    ["layout_unit"], "is for a DXF plan; a table gives units in its header"
                )
            if self._layout is not None:
                self._add_table(self._layout)
            return None
        from guideless.files.description.plan_layout import PlanLayout  # ezdxf is slow to import

        blocks = {name: section.blocks for name, section in file.types.items()}
        plan = PlanLayout(self._layout, _PLAN_UNITS.get(file.layout_unit or ""), blocks, file.walls or ())
        plan.add_objects(self._drawing, self._is_on_the_site)
        if not self._drawing.objects and not any(wall.layer for wall in file.walls or ()):
            found = some_of(plan.skips()) or "nothing"
            raise self._document.error(
                ["layout"], f"no block is named as a type, or in its `blocks`; it has {found}"
            )
        return plan

    def _add_table(self, path: Path) -> None:
        types = self._drawing.types
        for each, row in read_layout(path).items():
            if each.type not in self._type_names:
                raise row.error(unknown_name("type", each.type, self._file.types))
            x, y = each.pose.x, each.pose.y
            if not self._is_on_the_site(x, y) or abs(each.z) > _OFF_THE_FLOOR:
                raise row.error(f"({x:g}, {y:g}, {each.z:g}) m is far off the floor; {FOR_MILLIMETRES}")
            placed = replace(each, surveyed=surveyed_in(row) if self._file.surveyed else None)
            try:
                kind = types[self._type_names[each.type]].as_found(placed)
            except ValueError as error:
                raise row.error(f"beam_heights: the type {each.type} {error}") from None
            types[kind.name] = kind
            self._drawing.add(replace(placed, type=kind.name))

    def _add_walls(self, plan: PlanLayout | None) -> None:
        for i, section in enumerate(self._file.walls or ()):
            with self._at("walls", i):
                if section.points is not None:
                    self._check_near(section.points)
                    add_wall(self._drawing, section, f"W{i + 1}", section.points)
                elif plan is not None:
                    plan.add_walls(self._drawing, section, f"W{i + 1}", self._is_on_the_site)
                else:
                    raise ValueError("`layer` needs a DXF plan as the `layout`")

    def _add_listed_objects(self) -> None:
        counts: Counter[str] = Counter()
        for i, section in enumerate(self._file.objects or ()):
            with self._at("objects", i):
                if (kind := half_width(section.type)) not in self._type_names:
                    raise ValueError(unknown_name("type", section.type, self._file.types))
                self._check_near(section.at)
                for x, y in section.at:
                    counts[kind] += 1
                    while f"{kind}-{counts[kind]}" in self._drawing.objects:
                        counts[kind] += 1
                    pose = Pose(x, y, math.radians(section.yaw_deg))
                    self._drawing.add(
                        SiteObject(f"{kind}-{counts[kind]}", self._type_names[kind], pose, section.z)
                    )

    def _add_rows(self) -> list[Stand]:
        builder, rackings = RowBuilder(self._drawing), self._file.racking or {}
        for i, section in enumerate(self._file.rows or ()):
            with self._at("rows", i):
                name = section.racking or (next(iter(rackings)) if len(rackings) == 1 else "")
                if name not in rackings:
                    raise ValueError(f"racking: {unknown_name('racking', name, rackings)}")
                before = len(self._drawing.objects)
                builder.add(section, rackings[name])
                for each in islice(self._drawing.objects.values(), before, None):
                    if _distance_off(self._floor, each.pose.x, each.pose.y) > rackings[name].depth:
                        raise ValueError(
                            f"{each.id} would stand at {each.pose}, off the floor; check `start`, `direction_deg`, "
                            "`bays` and `count`. Further rows lie to the left of the first"
                        )
        return builder.stands

    def _add_places(self, stands: Sequence[Stand]) -> None:
        """One that is listed by hand overrules one of the same name from a pattern or a table."""
        drawing, listed = self._drawing, self._file.places or {}
        if table := self._file.place_table:
            add_places(drawing, beside(self._document.path, table.file), table, stands)
        ties = {name: half_width(each.tied_to) for name, each in listed.items() if each.tied_to}
        for name, tie in ties.items():
            if tie not in drawing.objects:
                raise self._document.error(
                    ("places", name, "tied_to"), unknown_name("object", tie, drawing.objects)
                )
        drawing.ties = ties | {name: tie for name, tie in drawing.ties.items() if name not in listed}
        others = {name: pose for name, pose in drawing.places.items() if name not in listed}
        drawing.places = {name: section.pose for name, section in listed.items()} | others

    def _is_on_the_site(self, x: float, y: float) -> bool:
        return _distance_off(self._floor, x, y) <= _OFF_THE_FLOOR

    def _check_near(self, points: Sequence[Point]) -> None:
        for x, y in points:
            if not self._is_on_the_site(x, y):
                raise ValueError(f"({x:g}, {y:g}) is far off the floor; give metres")

    @contextmanager
    def _at(self, *place: str | int) -> Iterator[None]:
        try:
            yield
        except ValueError as error:
            raise self._document.error(place, str(error)) from None


def _markers(document: Document, sections: Sequence[MarkerSection], floor: Floor) -> tuple[Marker, ...]:
    for i, each in enumerate(sections):
        if any(each.id == other.id for other in sections[:i]):
            raise document.error(
                ("markers", i), f"marker {each.id} is listed twice; each must hang in one place only"
            )
        if _distance_off(floor, each.x, each.y) > 1.0:
            raise document.error(
                ("markers", i), f"marker {each.id} is off the floor; give its place in metres"
            )
    return tuple(each.marker for each in sections)


def _distance_off(floor: Floor, x: float, y: float) -> float:
    return max(floor.x[0] - x, x - floor.x[1], floor.y[0] - y, y - floor.y[1])
