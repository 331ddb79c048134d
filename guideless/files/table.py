"""Tables as spreadsheets and warehouse systems export them."""

import csv
import io
import math
import re
import unicodedata
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import Path

from guideless.errors import InputError
from guideless.files.text import read_text

_DELIMITERS = ",;\t|"
_MOST_LINES_ABOVE_HEADER = 30
_HEADER_WITH_UNIT = re.compile(r"(.*?)\s*[\[(]\s*(.*?)\s*[\])]")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE)

# What a column may be given in, and the factor to the unit that its plain name means.
Units = Mapping[str, float]
METRES: Units = {"m": 1.0, "cm": 0.01, "mm": 0.001}
DEGREES: Units = {"deg": 1.0, "°": 1.0, "度": 1.0, "rad": 180 / math.pi}
SECONDS: Units = {"s": 1.0, "sec": 1.0, "ms": 0.001}


@dataclass(frozen=True)
class Table:
    path: Path
    units: dict[str, str]  # of every column; empty where the header gives none
    decimal_comma: bool


@dataclass(frozen=True)
class Row:
    table: Table
    line: int
    cells: dict[str, str]

    def text(self, column: str) -> str:
        return self.cells.get(column_name(column), "")

    def number(self, column: str, units: Units) -> float:
        written, unit = self.text(column), self.table.units[column]
        if unit and unit not in units:
            raise self.error(f"column {column} is in {unit!r}; use one of {', '.join(units)}")
        digits = unicodedata.normalize("NFKC", written).replace("\u2212", "-")
        if self.table.decimal_comma:
            digits = digits.replace(",", ".")
        if not _NUMBER.fullmatch(digits) or not math.isfinite(float(digits)):
            found = f"is {written!r}" if written else "is empty"
            raise self.error(f"{column} {found}; write a plain number, such as 1250.5")
        return float(digits) * units.get(unit, 1.0)

    def error(self, problem: str) -> InputError:
        return InputError(f"{self.table.path}, line {self.line}: {problem}")


def column_name(header: str) -> str:
    """A header as it is compared: in lower case and half width, with underscores for spaces."""
    return re.sub(r"[\s-]+", "_", unicodedata.normalize("NFKC", header).strip().casefold())


def read_table(path: Path, required: Collection[str]) -> list[Row]:
    """The rows under the first line that names all of `required`. Empty rows are passed over."""
    lines = read_text(path).split("\n")
    start, delimiter, header = _find_header(path, lines, [column_name(name) for name in required])
    names = [name for name, _ in header]
    for name in names:
        if name and names.count(name) > 1:
            raise InputError(f"{path}, line {start + 1}: two columns are called {name!r}; rename one")
    table = Table(path, dict(header), decimal_comma=delimiter != ",")
    reader = csv.reader(
        io.StringIO("\n".join(lines[start + 1 :])), delimiter=delimiter, skipinitialspace=True
    )
    rows = []
    try:
        for cells in reader:
            cells = [cell.strip() for cell in cells]
            row = Row(table, start + 1 + reader.line_num, dict(zip(names, cells, strict=False)))
            if any(cells[len(names) :]):
                raise row.error(f"{len(cells)} cells under {len(names)} headers; quote any {delimiter!r}")
            if any(cells):
                rows.append(row)
    except csv.Error as error:
        raise InputError(f"{path}, line {start + 1 + reader.line_num}: {error}") from None
    return rows


def _find_header(path: Path, lines: list[str], required: list[str]) -> tuple[int, str, list[tuple[str, str]]]:
    fewest_missing = required
    for number, line in enumerate(lines[:_MOST_LINES_ABOVE_HEADER]):
        for delimiter in _DELIMITERS:
            cells = next(csv.reader([line[:10_000]], delimiter=delimiter, skipinitialspace=True), [])
            header = [_name_and_unit(cell) for cell in cells]
            missing = [name for name in required if name not in dict(header)]
            if not missing:
                return number, delimiter, header
            fewest_missing = min(fewest_missing, missing, key=len)
    raise InputError(
        f"{path}: no column called {', '.join(fewest_missing)}; the header needs {', '.join(required)}"
    )


def _name_and_unit(cell: str) -> tuple[str, str]:
    match = _HEADER_WITH_UNIT.fullmatch(unicodedata.normalize("NFKC", cell).strip())
    return (column_name(match[1]), match[2].casefold()) if match else (column_name(cell), "")
