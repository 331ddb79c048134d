"""Tables as spreadsheets and warehouse systems export them."""

from __future__ import annotations

import csv
import io
import math
import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path

from guideless.errors import InputError
from guideless.files.numerals import Numerals
from guideless.files.text import composed, read_text
from guideless.files.workbook import is_workbook, read_sheets

_DELIMITERS = ",;\t|"
_MOST_LINES_ABOVE_HEADER = 30
_HEADER_WITH_UNIT = re.compile(
    r"(.*?)\s*[\[(【〔]\s*(.*?)\s*[\])】〕]|(.*?[xyz])[_ /](mm|cm|m)", re.IGNORECASE
)

# What a column may be given in, and the factor to the unit that its plain name means.
Units = Mapping[str, float]
METRES: Units = {"m": 1.0, "cm": 0.01, "mm": 0.001}
DEGREES: Units = {"deg": 1.0, "°": 1.0, "度": 1.0, "rad": 180 / math.pi}
SECONDS: Units = {"s": 1.0, "sec": 1.0, "ms": 0.001}

_Lines = Sequence[tuple[int, list[str]]]  # cells, with the number of their line


class MissingColumns(InputError):
    """No line of the file names all the columns that are needed."""


@dataclass(frozen=True)
class Table:
    path: Path
    header: list[tuple[str, str]]  # each column's name, and its unit if it gives one
    lines: _Lines
    delimiter: str

    @cached_property
    def units(self) -> dict[str, str]:
        return dict(self.header)

    @cached_property
    def columns(self) -> dict[str, list[int]]:
        return {name: [i for i, each in enumerate(self.header) if each[0] == name] for name in self.units}

    @cached_property
    def numerals(self) -> Numerals:
        columns = ([cells[i] for _, cells in self.lines if i < len(cells)] for i in range(len(self.header)))
        return Numerals.of(columns, self.delimiter)

    @property
    def rows(self) -> list[Row]:
        return [Row(self, line, cells) for line, cells in self.lines]


@dataclass(frozen=True)
class Row:
    table: Table
    line: int
    cells: list[str]

    def text(self, column: str) -> str:
        places = self.table.columns.get(column_name(column), [])
        if len(places) > 1:
            raise InputError(f"{self.table.path}: two columns are called {column!r}; rename one")
        return self.cells[places[0]] if places and places[0] < len(self.cells) else ""

    def number(self, column: str, units: Units) -> float:
        written, unit = self.text(column), self.table.units[column]
        if unit and unit not in units:
            raise self.error(f"column {column} is in {unit!r}; use one of {', '.join(units)}")
        try:
            return self.table.numerals.value(written) * units.get(unit, 1.0)
        except ValueError as problem:
            if self.line == self.table.lines[0][0] and not re.search(r"\d", "".join(self.cells)):
                raise self.error(
                    "has no numbers; if it gives units, delete it and put them in the header, as in `x [mm]`"
                ) from None
            raise self.error(f"{column} {problem}") from None

    def error(self, problem: str) -> InputError:
        return InputError(f"{self.table.path}, line {self.line}: {problem}")


def column_name(header: str) -> str:
    """A header as it is compared: in lower case and half width, with underscores for spaces."""
    return re.sub(r"[\s-]+", "_", unicodedata.normalize("NFKC", header).strip().casefold())


def read_table(path: Path, required: Collection[str]) -> Table:
    """The rows under the first line that names all of `required`. Empty rows are passed over."""
    wanted = fewest_missing = [column_name(name) for name in required]
    tables: dict[str, Table] = {}
    for sheet, delimiter, lines in _readings(path):
        if sheet in tables:
            continue
        for _, cells in islice(lines, _MOST_LINES_ABOVE_HEADER):
            header = [_name_and_unit(cell) for cell in cells]
            missing = [name for name in wanted if name not in dict(header)]
            fewest_missing = min(fewest_missing, missing, key=len)
            if not missing:
                tables[sheet] = Table(path, header, [each for each in lines if any(each[1])], delimiter)
    if not tables:
        raise MissingColumns(
            f"{path}: no column called {', '.join(fewest_missing)}; the header needs {', '.join(wanted)}"
        )
    if len(tables) > 1:
        raise InputError(f"{path}: the sheets {', '.join(tables)} could each be meant; keep only one")
    (table,) = tables.values()
    for row in table.rows:
        if any(row.cells[len(table.header) :]):
            raise row.error(
                f"{len(row.cells)} cells under {len(table.header)} headers; quote any {table.delimiter!r}"
            )
    return table


def _readings(path: Path) -> Iterator[tuple[str, str, Iterator[tuple[int, list[str]]]]]:
    """The ways in which the file may hold a table: by sheet, or by delimiter."""
    if is_workbook(path):
        for name, rows in read_sheets(path).items():
            yield name, "", enumerate(rows, 1)
    else:
        text = composed(read_text(path, is_table=True))
        if not text.strip():
            raise InputError(f"{path}: is empty; export it again")
        for delimiter in _DELIMITERS:
            yield "", delimiter, _split(path, text, delimiter)


def _split(path: Path, text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    lines, used = io.StringIO(text), 0
    while lines.tell() < len(text):
        start = lines.tell()
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            for cells in reader:
                yield used + reader.line_num, [cell.strip() for cell in cells]
                start = lines.tell()
        except csv.Error:
            # A stray quote must not swallow the rows after it, so this one line is read by itself.
            lines.seek(start)
            used, line = text.count("\n", 0, start) + 1, lines.readline()
            try:
                cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
            except csv.Error as error:
                raise InputError(f"{path}, line {used}: {error}") from None
            yield used, [cell.strip() for cell in cells]


def _name_and_unit(cell: str) -> tuple[str, str]:
    match = _HEADER_WITH_UNIT.fullmatch(unicodedata.normalize("NFKC", cell[:200]).strip())
    if match is None:
        return column_name(cell), ""
    name, unit = column_name(match[1] or match[3] or ""), (match[2] or match[4] or "").casefold()
    return (f"{name}_deg" if name.endswith("yaw") and unit in DEGREES else name), unit
