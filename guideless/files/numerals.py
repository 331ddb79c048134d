"""Numbers in a table's cells, where a comma may mark the decimals or the thousands."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE | re.ASCII)
_NUMERIC = re.compile(r"[+-]?[\d.,]*(e[+-]?\d+)?", re.IGNORECASE)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")  # 1,250 is read both ways


@dataclass(frozen=True)
class Numerals:
    """How one table writes its numbers."""

    decimal_marks: str  # those that it can be seen to use

    @classmethod
    def of(cls, columns: Iterable[Sequence[str]], delimiter: str) -> Numerals:
        halved = ([_half_width(cell) for cell in column] for column in columns)
        cells = [cell for column in halved if all(map(_NUMERIC.fullmatch, column)) for cell in column]
        marks = {_decimal_mark(cell) for cell in cells if not _EITHER.fullmatch(cell)} - {""}
        if marks:
            return cls("".join(marks))
        if delimiter == "," or not any("," in cell for cell in cells):
            return cls(".")
        return cls("," if delimiter == ";" else "")

    def value(self, written: str) -> float:
        """Raises ValueError with the rest of a sentence about the cell."""
        digits = _half_width(written)
        mark = _decimal_mark(digits)
        if _EITHER.fullmatch(digits):
            # A point for thousands is rare enough not to be assumed.
            if len(self.decimal_marks) != 1 or (mark, self.decimal_marks) == (".", ","):
                raise ValueError(f"is {written!r}, which may be thousands or decimals; write 1250 or 1.25")
            mark = self.decimal_marks
        group = "." if mark == "," else ","
        if re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}([{group}]\d{{3}})+([^\d{group}]\d*)?", digits):
            digits = digits.replace(group, "")
        digits = digits.replace(",", ".")
        if not _PLAIN.fullmatch(digits) or not math.isfinite(float(digits)):
            found = f"is {written!r}" if written else "is empty"
            raise ValueError(f"{found}; write a plain number, such as 1250.5")
        return float(digits)


def _half_width(cell: str) -> str:
    return cell if cell.isascii() else unicodedata.normalize("NFKC", cell).replace("\u2212", "-")


def _decimal_mark(digits: str) -> str:
    """The last comma or point, unless it is repeated and so marks thousands."""
    last = max(".,", key=digits.rfind)
    return last if digits.count(last) == 1 else ""
