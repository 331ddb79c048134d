"""A component's configuration parameters."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Generic, Self, TypeVar, overload

from guideless.errors import InputError, unknown_name
from guideless.files.conf import items_of

_Value = TypeVar("_Value", float, int, bool, str)
_TRUTHS = {
    "yes": True,
    "true": True,
    "on": True,
    "1": True,
    "no": False,
    "false": False,
    "off": False,
    "0": False,
}


class Parameter(Generic[_Value]):
    """Read from a component, it is the present value. `when` says when a change takes effect."""

    def __init__(
        self,
        default: _Value,
        *,
        doc: str,
        unit: str = "",
        within: tuple[float, float] | None = None,
        choices: Sequence[str] = (),
        when: str = "at once",
    ) -> None:
        self.default: _Value = default
        self.doc, self.unit, self.within, self.choices, self.when = doc, unit, within, choices, when
        self.name = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, component: None, owner: type) -> Self: ...
    @overload
    def __get__(self, component: object, owner: type) -> _Value: ...
    def __get__(self, component: object, owner: type) -> Any:
        # With no __set__, a value that has been set is found in the component itself, ahead of this.
        return self if component is None else self.default

    def parse(self, text: str) -> Any:
        if isinstance(self.default, str):
            if self.choices and text.strip() not in self.choices:
                raise InputError(f"{self.name}: {unknown_name('choice', text.strip(), self.choices)}")
            return text.strip()
        plain = unicodedata.normalize("NFKC", text).strip().lower()
        if isinstance(self.default, bool):
            if plain not in _TRUTHS:
                raise InputError(f"{self.name}: {text!r} is neither YES nor NO")
            return _TRUTHS[plain]
        try:
            value = type(self.default)(plain)
        except ValueError:
            kind = "a whole number" if isinstance(self.default, int) else "a number"
            raise InputError(f"{self.name}: {text!r} is not {kind}") from None
        low, high = self.within or (-math.inf, math.inf)
        if not (low <= value <= high and math.isfinite(value)):
            raise InputError(f"{self.name}: {text.strip()} is outside {low} to {high} {self.unit}".strip())
        return value

    @property
    def default_text(self) -> str:
        return ("YES" if self.default else "NO") if isinstance(self.default, bool) else str(self.default)

    @property
    def editor_notes(self) -> dict[str, str]:
        """What RT System Editor's Configuration View reads, by the pseudo-set that holds it."""
        choices = ("YES", "NO") if isinstance(self.default, bool) else self.choices
        widget, constraint = "text", ""
        if choices:
            widget, constraint = "radio", f"({','.join(choices)})"
        elif self.within:
            low, high = self.within
            step = 10.0 ** math.floor(math.log10((high - low) / 100))
            widget = "spin" if isinstance(self.default, int) else f"slider.{step:.6f}".rstrip("0").rstrip(".")
            constraint = f"{low}<=x<={high}"
        kind = {float: "double", int: "int"}.get(type(self.default), "string")
        description = self.doc + (f" [{self.unit}]" if self.unit else "")
        notes = {
            "__widget__": widget,
            "__constraints__": constraint,
            "__type__": kind,
            "__description__": description,
        }
        return {name: note for name, note in notes.items() if note}


def FileParameter(doc: str, default: str = "") -> Parameter[str]:
    return Parameter(default, doc=doc, when="at activation")


class FolderParameter(Parameter[str]):
    """A folder that the component writes to. `guideless doctor` looks at its disk."""

    def __init__(self, default: str, doc: str, when: str = "at activation") -> None:
        super().__init__(default, doc=doc, when=when)


class ListParameter(Parameter[str]):
    """Any of some names, with commas between them."""

    def __init__(self, names: Sequence[str], doc: str, when: str = "at once") -> None:
        super().__init__("", doc=f"{doc} Any of {', '.join(names)}.", when=when)
        self.names = names

    def parse(self, text: str) -> Any:
        for name in items_of(text):
            if name not in self.names:
                raise InputError(f"{self.name}: {unknown_name('name', name, self.names)}")
        return text.strip()


class OptionalNumber(Parameter[str]):
    """A number, or empty for none."""

    def __init__(
        self, *, doc: str, within: tuple[float, float], unit: str = "", when: str = "at once"
    ) -> None:
        super().__init__(
            "", doc=f"{doc} From {within[0]:g} to {within[1]:g}, or empty.", unit=unit, when=when
        )
        self._number = Parameter(0.0, doc=doc, unit=unit, within=within)

    def parse(self, text: str) -> Any:
        self._number.name = self.name
        return str(self._number.parse(text)) if text.strip() else ""


def path_of(text: str, folder: Path) -> Path:
    return folder / Path(text.replace("\\", "/")).expanduser()
