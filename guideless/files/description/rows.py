"""Rows of racking: their frames and bays, and where a robot stands before each bay."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import accumulate
from typing import Annotated, Any, Literal, NamedTuple

import pydantic

from guideless.files.description.codes import LEFT, RIGHT, Fields, Pattern
from guideless.files.description.drawing import MOST_PLACES, Drawing, tidy
from guideless.files.description.lengths import ONE_OR_A_LIST, Height, Point, between
from guideless.files.description.racking import Racking
from guideless.files.document import ANY_CASE, Number, Section, Whole
from guideless.files.layout import SiteObject
from guideless.geometry.pose import Pose

_MOST_BAYS = 2000  # in a row
_Count = Annotated[Whole, pydantic.Field(ge=1, le=_MOST_BAYS)]
_First = Annotated[Whole, pydantic.Field(ge=0, le=99_999)]


def _runs_written_out(bays: Any) -> Any:
    """`3 x 2.7` is three bays."""
    lengths: list[Any] = []
    entries = bays if isinstance(bays, list) else [bays]
    texts = [unicodedata.normalize("NFKC", str(each)) for each in entries]
    if comma := re.search(r"[xX*×] *[0-9]+,[0-9]+(?=,|$)", ",".join(texts)):
        raise ValueError(
            f"`{comma[0]}` may have a decimal comma; write lengths with a point, as in 2.7 or 3.0"
        )
    for each, text in zip(entries, texts, strict=True):
        run = re.fullmatch(r"([1-9][0-9]{0,8}) *[xX*×] *(.+)", text)
        lengths += [run[2]] * min(int(run[1]), _MOST_BAYS + 1) if run else [each]
        if len(lengths) > _MOST_BAYS:
            raise ValueError(
                f"a row has at most {_MOST_BAYS:,} bays; write the count first, as in `20 x 2.7`"
            )
    return lengths


class _ExceptionSection(Section):
    """Bays and rows count from 1 within their entry, however the places are numbered."""

    bay: Annotated[list[_Count], ONE_OR_A_LIST] | None = None
    row: Annotated[list[_Count], ONE_OR_A_LIST] | None = None
    levels: Annotated[list[Height], pydantic.Field(min_length=1, max_length=50)] | None = None
    tunnel: Height | None = None

    @pydantic.model_validator(mode="after")
    def _changes_something(self) -> _ExceptionSection:
        if self.levels is None and self.tunnel is None:
            raise ValueError(
                "give other `levels`, or `tunnel` with the height under which there are no beams"
            )
        return self

    def concerns(self, row: int, bay: int) -> bool:
        return row in (self.row or [row]) and bay in (self.bay or [bay])


class _FirstSection(Section):
    aisle: _First | None = None
    row: _First | None = None
    bay: _First = 1
    level: _First = 1
    slot: _First = 1


class _PlacesSection(Section):
    name: str = ""
    stand_off: Annotated[Number, between(0.05, 10)]
    heading: Annotated[Literal["along", "against", "toward", "away"], ANY_CASE] = "along"
    slots: Annotated[Whole, pydantic.Field(ge=1, le=20)] = 1
    floor_level: bool = False
    odd_bays: Annotated[Literal["left", "right"], ANY_CASE] | None = None

    @pydantic.field_validator("name")
    @classmethod
    def _is_a_pattern(cls, name: str) -> str:
        Pattern(name)
        return name


class RowsSection(Section):
    racking: str = ""
    start: Point
    direction_deg: Number = 0.0
    bays: Annotated[
        list[Annotated[Number, between(0.6, 5.5)]],
        pydantic.Field(min_length=1),
        pydantic.BeforeValidator(_runs_written_out),
    ]
    count: _Count | None = None
    aisle: Annotated[Number, between(0.3, 100)] | None = None
    back_to_back: Annotated[Number, between(0, 5)] | None = None
    faces: Annotated[Literal["left", "right"], ANY_CASE] | None = None
    exceptions: list[_ExceptionSection] = []
    first: _FirstSection = _FirstSection()
    places: _PlacesSection | None = None

    @property
    def row_count(self) -> int:
        return self.count or (1 if self.aisle is None and self.back_to_back is None else 2)

    def fronts(self) -> list[int]:
        """For each row, +1 if it is loaded from its left, and -1 from its right."""
        is_a_pair = self.back_to_back is not None and self.aisle is None
        first = -1 if (self.faces or ("right" if is_a_pair else "left")) == "right" else 1
        if self.back_to_back is not None:
            return [first * (-1) ** n for n in range(self.row_count)]
        return [first] * (self.row_count - 1) + [-1 if self.row_count > 1 else first]

    def gaps(self) -> Iterator[float]:
        """The clear distance from each row to the next."""
        for front in self.fronts()[:-1]:
            gap = self.back_to_back if front < 0 and self.back_to_back is not None else self.aisle
            if gap is None:
                raise ValueError("these rows have an aisle between them; give its clear width as `aisle`")
            yield gap


class Stand(NamedTuple):
    """Where a robot stands for one slot of a bay."""

    fields: Fields
    pose: Pose
    tied_to: str


@dataclass
class RowBuilder:
    """Rows and aisles are numbered on from one entry to the next. Raises `ValueError`."""

    drawing: Drawing
    stands: list[Stand] = field(default_factory=list)
    _next_row: int = 1
    _next_aisle: int = 1

    def add(self, section: RowsSection, racking: Racking) -> None:
        _check_exceptions(section)
        first, fronts = section.first, section.fronts()
        first_row = self._next_row if first.row is None else first.row
        aisle = self._next_aisle if first.aisle is None else first.aisle
        start = Pose(*section.start, math.radians(section.direction_deg))
        offsets = accumulate((racking.depth + gap for gap in section.gaps()), initial=0.0)
        shapes = _Shapes(self.drawing, racking)
        for n, (front, offset) in enumerate(zip(fronts, offsets, strict=True)):
            shares_its_aisle = n == 0 or (fronts[n - 1], front) == (1, -1)
            aisle += not shares_its_aisle
            numbers = {"row": first_row + n, "aisle": aisle, "side": RIGHT if front > 0 else LEFT}
            self._add_row(section, shapes, start @ Pose(0, offset), n + 1, numbers)
        self._next_row, self._next_aisle = first_row + len(fronts), aisle + 1

    def _add_row(self, section: RowsSection, shapes: _Shapes, start: Pose, nth: int, numbers: Fields) -> None:
        racking, row = shapes.racking, f"R{numbers['row']:02}"
        pitches = [racking.pitch_of(each) for each in section.bays]
        frames = list(accumulate(pitches, initial=0.0))
        for n, along in enumerate(frames, 1):
            self.drawing.add(SiteObject(f"{row}-F{n:02}", shapes.frame, tidy(start @ Pose(along))))
        for n, (along, pitch) in enumerate(zip(frames, pitches, strict=False), 1):
            levels, clear = _levels_of(section, racking, nth, n)
            centre, name = start @ Pose(along + pitch / 2), f"{row}-B{n:02}"
            if hung := tuple(each for each in levels if each >= clear):
                self.drawing.add(SiteObject(name, shapes.bay(pitch, hung, clear > 0), tidy(centre)))
            if hung and (places := section.places):
                heights = [0.0] * places.floor_level + levels
                stocked = [
                    level for level, height in enumerate(heights, section.first.level) if height >= clear
                ]
                fields = {**numbers, "bay": _bay_number(section, places, n, numbers["side"])}
                for slot, pose in enumerate(
                    _poses(places, racking, centre, pitch, fields), section.first.slot
                ):
                    self._add_stand(Stand({**fields, "slot": slot}, pose, name), places.name, stocked)

    def _add_stand(self, stand: Stand, pattern: str, levels: list[int]) -> None:
        if len(self.stands) == MOST_PLACES:
            raise ValueError(f"the site has more places than the limit of {MOST_PLACES:,}")
        self.stands.append(stand)
        for level in levels if pattern else ():
            name = _pattern(pattern).code({**stand.fields, "level": level})
            if not self.drawing.add_place(name, stand.pose, stand.tied_to):
                raise ValueError(
                    f"{name!r} would name both {self.drawing.places[name]} and {stand.pose}; "
                    "add {side}, {slot}, {aisle} or {row} to the name"
                )


_pattern = lru_cache(maxsize=16)(Pattern)


class _Shapes:
    """The names of one racking's types, each made once."""

    def __init__(self, drawing: Drawing, racking: Racking) -> None:
        self.racking, self.frame = racking, drawing.type_like(racking.frame())
        self.bay = cache(lambda *shape: drawing.type_like(racking.bay(*shape)))


def _check_exceptions(section: RowsSection) -> None:
    for each in section.exceptions:
        for kind, named, count in (
            ("bay", each.bay, len(section.bays)),
            ("row", each.row, section.row_count),
        ):
            if named and max(named) > count:
                raise ValueError(
                    f"an exception names {kind} {max(named)}, but the {kind}s here are 1 to {count}"
                )


def _levels_of(section: RowsSection, racking: Racking, row: int, bay: int) -> tuple[list[float], float]:
    """The middles of a bay's levels, and the height under which a tunnel leaves them out."""
    levels, clear = racking.levels, 0.0
    for each in section.exceptions:
        if each.concerns(row, bay):
            levels, clear = each.levels or levels, each.tunnel or clear
    # A tunnel's height is measured as the levels are, so a level at that very height stays.
    return racking.middles_of(levels), clear and max(clear - racking.beam.height / 2 - 1e-6, 1e-6)


def _bay_number(section: RowsSection, places: _PlacesSection, nth: int, side: int) -> int:
    if places.odd_bays is None:
        return section.first.bay + nth - 1
    return section.first.bay + 2 * (nth - 1) + ((side == LEFT) != (places.odd_bays == "left"))


def _poses(
    places: _PlacesSection, racking: Racking, centre: Pose, pitch: float, fields: Fields
) -> Iterator[Pose]:
    front, width = 1 if fields["side"] == RIGHT else -1, (pitch - racking.post.width) / places.slots
    quarter_turns = {"along": 0, "against": 2, "toward": -front, "away": front}[places.heading]
    for slot in range(places.slots):
        along, out = (slot - (places.slots - 1) / 2) * width, front * (racking.depth / 2 + places.stand_off)
        yield tidy(centre @ Pose(along, out, quarter_turns * math.pi / 2))
