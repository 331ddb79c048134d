"""Location codes such as `07-12-3`: made from a pattern, and taken apart by one."""

from __future__ import annotations

import re
import string
import unicodedata
from collections.abc import Mapping

from guideless.errors import unknown_name

FIELDS = ("aisle", "row", "side", "bay", "level", "slot")
LEFT, RIGHT = 1, 2  # the values of `side`
_SIDES = dict.fromkeys(["L", "LEFT", "左"], LEFT) | dict.fromkeys(["R", "RIGHT", "右"], RIGHT)
_ANYTHING = "any"

Fields = Mapping[str, int]


class Pattern:
    """`{bay}` is a number, `{bay:02}` one of two digits, and `{bay:A}` a letter. `{side}` is L or R."""

    def __init__(self, text: str, to_read: bool = False) -> None:
        """Raises `ValueError`. One that is only `to_read` codes may pass over a part of them with `{any}`."""
        try:
            pieces = list(string.Formatter().parse(text))
        except ValueError:
            raise ValueError("its braces do not pair; write it like '{aisle:02}-{bay:02}-{level}'") from None
        known = [*FIELDS, *[_ANYTHING] * to_read]
        for _, field, style, conversion in pieces:
            if field is not None and field not in known:
                raise ValueError(unknown_name("field", field, known))
            if conversion or not re.fullmatch(r"(0[1-9]d?|A)?", style or ""):
                raise ValueError(
                    f"write {{{field}}}, {{{field}:02}} for two digits, or {{{field}:A}} for a letter"
                )
        self._pieces = [(words, field or "", style or "") for words, field, style, _ in pieces]
        self.fields = [field for _, field, _ in self._pieces if field in FIELDS]
        if "bay" not in self.fields:
            raise ValueError("it needs {bay}, as in '{aisle:02}-{bay:02}-{level}'")
        self._expression = re.compile(
            "".join(re.escape(_plain(words)) + _expression_for(*field) for words, *field in self._pieces),
            re.I,
        )

    def code(self, values: Fields) -> str:
        return "".join(
            words + (_written(field, values[field], style) if field else "")
            for words, field, style in self._pieces
        )

    def parts_of(self, code: str) -> Fields | None:
        if not (match := self._expression.fullmatch(_plain(code)[:200])):
            return None
        return {field: value_of(field, text) for field, text in zip(self.fields, match.groups(), strict=True)}


def value_of(field: str, text: str) -> int:
    """Letters count from A = 1, as a spreadsheet's columns do. Raises `ValueError`."""
    text = _plain(text).upper()
    if field == "side" and text in _SIDES:
        return _SIDES[text]
    if re.fullmatch(r"[0-9]{1,9}(\.0+)?", text):
        return int(float(text))
    if not re.fullmatch("[A-Z]{1,3}", text):
        raise ValueError(f"{field} {text!r} is neither a number nor a letter")
    return sum((ord(letter) - ord("A") + 1) * 26**i for i, letter in enumerate(reversed(text)))


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _written(field: str, value: int, style: str) -> str:
    if style == "A":
        if value < 1:
            raise ValueError(f"{field} {value} has no letter; number it from 1")
        more, letter = divmod(value - 1, 26)
        return (_written(field, more, style) if more else "") + string.ascii_uppercase[letter]
    return "LR"[value - 1] if field == "side" and not style else format(value, style)


def _expression_for(field: str, style: str) -> str:
    if field in ("", _ANYTHING):
        return ".*?" if field else ""
    if style:
        return "([A-Z]{1,3}?)" if style == "A" else f"([0-9]{{{style[1]},9}}?)"
    return f"({'|'.join(_SIDES)})" if field == "side" else "([0-9]{1,9})"
