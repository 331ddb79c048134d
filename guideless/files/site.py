"""The site file, and the layout table that places its types."""

from __future__ import annotations

import logging
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Annotated, Any, Literal

import numpy as np
import pydantic

from guideless.causes import Cause
from guideless.errors import InputError, unknown_name
from guideless.files.document import ANY_CASE, Document, Number, Place, PoseSection, Positive, Section, Whole
from guideless.files.layout import (
    FOR_MILLIMETRES,
    LONGEST_SIDE,
    MOST_OBJECTS,
    SiteObject,
    half_width,
    read_layout,
    warn_of_overlaps,
)
from guideless.files.markers import Marker, MarkerSection
from guideless.files.mesh import box_triangles, read_mesh
from guideless.files.surveyed import levels_of, rehung, surveyed_in
from guideless.files.table import METRES
from guideless.files.text import beside
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose

_OFF_THE_FLOOR = 50.0  # An object this far out is a mistaken unit, not a wall just outside.

_log = logging.getLogger(__name__)

Colour = tuple[int, int, int]  # red, green, blue


@dataclass(frozen=True, eq=False)
class Part:
    triangles: Floats  # (n, 3, 3), in the object's frame
    colour: Colour


@dataclass(frozen=True, eq=False)
class ObjectType:
    name: str
    landmark: bool
    parts: tuple[Part, ...]
    overhead: bool = False  # Nothing stands under it, as under a ceiling or a lintel.
    drawn_as: str = ""  # For the type of one object whose beams hang elsewhere: the type that its row names.

    @property
    def triangles(self) -> Floats:
        return np.concatenate([part.triangles for part in self.parts])

    @property
    def bounds(self) -> tuple[Floats, Floats]:
        return self.triangles.min(axis=(0, 1)), self.triangles.max(axis=(0, 1))

    def as_found(self, each: SiteObject) -> ObjectType:
        """The object's own type, if a survey found its beams elsewhere. Raises `ValueError` if that cannot be."""
        if each.surveyed is None or not (changes := each.surveyed.altered_levels):
            return self
        levels = levels_of(self.triangles)
        parts = [Part(rehung(part.triangles, levels, changes), part.colour) for part in self.parts]
        if not (left := tuple(part for part in parts if len(part.triangles))):
            raise ValueError("has nothing but those beams; delete the row")
        return replace(self, name=f"{self.name} of {each.id}", parts=left, drawn_as=self.name)


@dataclass(frozen=True)
class Floor:
    x: tuple[float, float]
    y: tuple[float, float]
    colour: Colour = (148, 148, 148)


@dataclass(frozen=True)
class Area:
    x: tuple[float, float]
    y: tuple[float, float]

    @property
    def corners(self) -> Floats:
        (x0, x1), (y0, y1) = self.x, self.y
        return np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1)])

    def contains(self, x: float, y: float) -> bool:
        return self.x[0] <= x <= self.x[1] and self.y[0] <= y <= self.y[1]


@dataclass(frozen=True)
class TrafficRule:
    area: Area
    one_way: tuple[float, float] = (0.0, 0.0)  # the direction that is allowed
    capacity: int = 0  # robots at a time; 0 is any number
    speed: float = math.inf
    closed: bool = False


@dataclass(frozen=True, eq=False)
class Site:
    name: str
    floor: Floor
    types: dict[str, ObjectType]
    objects: tuple[SiteObject, ...]
    places: dict[str, Pose] = field(default_factory=dict)
    keep_out: tuple[Area, ...] = ()
    traffic: tuple[TrafficRule, ...] = ()
    ties: dict[str, str] = field(default_factory=dict)  # by place: the object that it moves with
    markers: tuple[Marker, ...] = ()

    def place(self, name: str) -> Pose:
        if name not in self.places:
            raise InputError(
                f"site {self.name}: {unknown_name('place', name, self.places)}", Cause.UNKNOWN_PLACE
            )
        return self.places[name]


def check_site(site: Site) -> Site:
    """The checks that `read_site` makes, for a site that has come some other way."""
    numbers = [value for each in site.objects for value in (each.pose.x, each.pose.y, each.pose.yaw, each.z)]
    problems = {
        "its floor has no size, or is too large": not all(
            0 < b - a <= LONGEST_SIDE for a, b in (site.floor.x, site.floor.y)
        ),
        f"it has over {MOST_OBJECTS:,} objects": len(site.objects) > MOST_OBJECTS,
        "a keep-out area has no size": not all(
            0 < b - a < math.inf for area in site.keep_out for a, b in (area.x, area.y)
        ),
        "an object is of an unknown type": any(each.type not in site.types for each in site.objects),
        "an object's place is not finite": not np.isfinite(numbers).all(),
        "a type has no parts, or parts that are not finite": not all(
            kind.parts and np.isfinite(kind.triangles).all() for kind in site.types.values()
        ),
    }
    for problem, applies in problems.items():
        if applies:
            raise InputError(f"site {site.name}: {problem}")
    return site


def _colour(text: Any) -> Colour:
    if not isinstance(text, str) or not re.fullmatch("#[0-9a-fA-F]{6}", text):
        raise ValueError("write a colour in quotes, like '#1f5fbf'")
    return int(text[1:3], 16), int(text[3:5], 16), int(text[5:7], 16)


def _span(ends: tuple[float, float]) -> tuple[float, float]:
    if not 0 < ends[1] - ends[0] <= LONGEST_SIDE:
        raise ValueError(f"give [lowest, highest] in metres, at most {LONGEST_SIDE:.0f} m apart")
    return ends


_Colour = Annotated[Colour, pydantic.BeforeValidator(_colour)]
_Span = Annotated[tuple[Number, Number], pydantic.AfterValidator(_span)]


class _PartSection(Section):
    box: tuple[Positive, Positive, Positive] | None = None
    mesh: str | None = None
    unit: Annotated[Literal["m", "cm", "mm"], ANY_CASE] = "m"
    up: Annotated[Literal["y", "z"], ANY_CASE] = "z"
    at: tuple[Number, Number, Number] = (0.0, 0.0, 0.0)
    colour: _Colour = (128, 128, 128)


class _TypeSection(Section):
    landmark: bool = False
    overhead: bool = False
    parts: list[_PartSection] = pydantic.Field(min_length=1)


class _AreaSection(Section):
    x: _Span
    y: _Span


class _FloorSection(_AreaSection):
    colour: _Colour = Floor.colour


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


class SiteFile(Section):
    format: Whole
    name: str = ""
    floor: _FloorSection
    layout: str
    surveyed: bool = False
    types: dict[str, _TypeSection]
    places: dict[str, _PlaceSection] | None = None
    keep_out: list[_AreaSection] | None = None
    traffic: list[_TrafficSection] | None = None
    markers: list[MarkerSection] | None = None


def read_site(path: Path) -> Site:
    document = Document.read(path)
    file = document.parse(SiteFile)
    floor = Floor(file.floor.x, file.floor.y, file.floor.colour)
    types = {}
    for name, section in file.types.items():
        parts = (_part(document, ("types", name, "parts", i), part) for i, part in enumerate(section.parts))
        types[name] = ObjectType(name, section.landmark, tuple(parts), section.overhead)
    places = {name: section.pose for name, section in (file.places or {}).items()}
    keep_out = tuple(Area(section.x, section.y) for section in file.keep_out or ())
    objects = _layout(beside(path, file.layout), types, floor, file.surveyed)
    traffic = tuple(section.rule for section in file.traffic or ())
    ties, markers = _ties(document, file, objects), _markers(document, file.markers or (), floor)
    return Site(file.name or path.stem, floor, types, objects, places, keep_out, traffic, ties, markers)


def _ties(document: Document, file: SiteFile, objects: Sequence[SiteObject]) -> dict[str, str]:
    ids = dict.fromkeys(each.id for each in objects)
    ties = {name: half_width(each.tied_to) for name, each in (file.places or {}).items() if each.tied_to}
    for name, tie in ties.items():
        if tie not in ids:
            raise document.error(("places", name, "tied_to"), unknown_name("object", tie, ids))
    return ties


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


def _part(document: Document, place: Place, section: _PartSection) -> Part:
    if section.box is not None and section.mesh is None:
        triangles = box_triangles(section.box, (0, 0, 0))
    elif section.mesh is not None and section.box is None:
        triangles = read_mesh(beside(document.path, section.mesh))
        if section.mesh.strip().lower().endswith(".glb") and "up" not in section.model_fields_set:
            doubt = (
                f"{section.mesh} is taken with z up, but glTF has y up, so the part may lie on its side; "
                "add `up: y`, or `up: z` if it stands right"
            )
            _log.warning("%s", document.error(place, doubt))
    else:
        raise document.error(place, "give either `box` or `mesh`")
    if section.up == "y":
        triangles = triangles[..., [0, 2, 1]] * (1, -1, 1)
    triangles = triangles * METRES[section.unit] + section.at
    height = np.ptp(triangles[..., 2])
    if height > 60 or np.ptp(triangles, axis=(0, 1)).max() > 1.1 * LONGEST_SIDE:
        raise document.error(place, f"is {height:.0f} m high; if it is in millimetres, add `unit: mm`")
    return Part(triangles, section.colour)


def _layout(path: Path, types: dict[str, ObjectType], floor: Floor, surveyed: bool) -> tuple[SiteObject, ...]:
    """Adds the types of altered objects to `types`."""
    names = {half_width(name): name for name in types}
    objects = []
    for each, row in read_layout(path).items():
        if each.type not in names:
            raise row.error(unknown_name("type", each.type, types))
        x, y = each.pose.x, each.pose.y
        if max(_distance_off(floor, x, y), abs(each.z)) > _OFF_THE_FLOOR:
            raise row.error(f"({x:g}, {y:g}, {each.z:g}) m is far off the floor; {FOR_MILLIMETRES}")
        placed = replace(each, surveyed=surveyed_in(row) if surveyed else None)
        try:
            kind = types[names[each.type]].as_found(placed)
        except ValueError as error:
            raise row.error(f"beam_heights: the type {each.type} {error}") from None
        types[kind.name] = kind
        objects.append(replace(placed, type=kind.name))
    warn_of_overlaps(path, objects, {name: kind.bounds for name, kind in types.items()})
    return tuple(objects)
