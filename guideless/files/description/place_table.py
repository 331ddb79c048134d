"""Places from a warehouse system's export: with coordinates, or by their aisle and bay."""

from __future__ import annotations

import logging
import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import pydantic

from guideless.errors import InputError, some_of, unknown_name
from guideless.files.description.codes import FIELDS, LEFT, RIGHT, Fields, Pattern, value_of
from guideless.files.description.drawing import Drawing, is_one_spot
from guideless.files.description.rows import Stand
from guideless.files.document import Section
from guideless.files.layout import half_width
from guideless.files.table import DEGREES, METRES, MissingColumns, Row, Table, column_name, read_table
from guideless.geometry.pose import Pose

_NAME_COLUMNS = ("location_code", "location", "code", "place", "name", "id")
_COLUMNS = ("name", "x", "y", "yaw_deg", "tied_to", *FIELDS)

_log = logging.getLogger(__name__)


class PlaceTableSection(Section):
    file: str
    pattern: str = ""
    columns: dict[str, str] = {}

    @pydantic.model_validator(mode="before")
    @classmethod
    def _may_be_the_file_alone(cls, values: Any) -> Any:
        return {"file": values} if isinstance(values, str) else values

    @pydantic.field_validator("pattern")
    @classmethod
    def _is_a_pattern(cls, pattern: str) -> str:
        Pattern(pattern, to_read=True)
        return pattern

    @pydantic.field_validator("columns")
    @classmethod
    def _are_known(cls, columns: dict[str, str]) -> dict[str, str]:
        for name in columns.keys() - _COLUMNS:
            raise ValueError(unknown_name("column", name, _COLUMNS))
        return columns


def add_places(drawing: Drawing, path: Path, section: PlaceTableSection, stands: Sequence[Stand]) -> None:
    """An export also lists what is in no rack here. Such rows are passed over, with a warning."""
    table, columns = _read(path, section)
    locator = _Locator(columns, Pattern(section.pattern, to_read=True) if section.pattern else None, stands)
    headings = [name for name in table.columns if re.search("yaw|heading|angle|theta|向き|角度", name)]
    if headings and columns["yaw_deg"] not in table.columns:
        _log.warning("%s: the column %s is not used; a heading's column is called yaw_deg", path, headings[0])
    passed_over = []
    for row in table.rows:
        if not (name := half_width(row.text(columns["name"]))):
            raise row.error(f"{columns['name']} is empty; fill it in, or delete the row")
        try:
            if (found := locator.of(row, name)) is None:
                passed_over.append(name)
            elif found[1] and found[1] not in drawing.objects:
                raise ValueError(f"tied_to: {unknown_name('object', found[1], drawing.objects)}")
            elif not drawing.add_place(name, *found):
                raise ValueError(f"{name!r} is at {found[0]} here, but is at {drawing.places[name]} already")
        except ValueError as error:
            raise row.error(str(error)) from None
    if len(passed_over) == len(table.rows):
        raise InputError(
            f"{path}: no row could be placed; it needs the columns x and y, or else rows of racking with `places` "
            "and either the columns aisle and bay or a `pattern` that fits its codes"
        )
    if passed_over:
        _log.warning("%s: passed over, as they name no bay of this site: %s", path, some_of(passed_over))


def _read(path: Path, section: PlaceTableSection) -> tuple[Table, dict[str, str]]:
    columns = {name: column_name(section.columns.get(name, name)) for name in _COLUMNS}
    if "name" in section.columns:
        return read_table(path, section.columns.values()), columns
    errors = []
    for name in _NAME_COLUMNS:
        try:
            return read_table(path, [name, *section.columns.values()]), columns | {"name": name}
        except MissingColumns as error:
            errors.append(error)
    raise InputError(
        f"{errors[-2]}; or name the codes' column in the site file, as in `columns: {{name: LOC}}`"
    )


class _Locator:
    def __init__(self, columns: dict[str, str], pattern: Pattern | None, stands: Sequence[Stand]) -> None:
        self._columns, self._pattern, self._stands = columns, pattern, stands
        self._index = cache(self._index_by)

    def of(self, row: Row, name: str) -> tuple[Pose, str] | None:
        """The pose, and the object that it is tied to. Raises `ValueError`."""
        x, y, yaw, tied_to = (self._columns[each] for each in ("x", "y", "yaw_deg", "tied_to"))
        heading = math.radians(row.number(yaw, DEGREES)) if row.text(yaw) else None
        if bool(row.text(x)) != bool(row.text(y)):
            raise ValueError(f"give both {x} and {y}, or neither")
        pose = Pose(row.number(x, METRES), row.number(y, METRES), heading or 0.0) if row.text(x) else None
        # An export that knows no coordinates fills them with zeros.
        if (pose is None or pose.x == pose.y == 0) and (stand := self._stand_of(row, name)):
            return stand.pose if heading is None else replace(stand.pose, yaw=heading), stand.tied_to
        return None if pose is None else (pose, half_width(row.text(tied_to)))

    def _stand_of(self, row: Row, name: str) -> Stand | None:
        fields = {key: value for key, value in self._fields(row, name).items() if key != "level"}
        if fields.get("side", LEFT) not in (LEFT, RIGHT):
            raise ValueError("its side is neither L, A or 1 for left, nor R, B or 2 for right")
        stands = self._index(tuple(fields)).get(tuple(fields.values())) if "bay" in fields else None
        if stands and (other := next((s for s in stands if not is_one_spot(s.pose, stands[0].pose)), None)):
            lacking = " or ".join(key for key in other.fields if other.fields[key] != stands[0].fields[key])
            raise ValueError(f"{name!r} may be at {stands[0].pose} or {other.pose}; give its {lacking} too")
        return stands[0] if stands else None

    def _fields(self, row: Row, name: str) -> Fields:
        if self._pattern is not None and (parts := self._pattern.parts_of(name)):
            return parts
        texts = {field: row.text(self._columns[field]) for field in FIELDS if field != "level"}
        try:
            return {field: value_of(field, text) for field, text in texts.items() if text}
        except ValueError:
            return {}

    def _index_by(self, fields: tuple[str, ...]) -> dict[tuple[int, ...], list[Stand]]:
        index = defaultdict(list)
        for stand in self._stands:
            index[tuple(stand.fields[field] for field in fields)].append(stand)
        return dict(index)
