"""Lengths in the site file, with bounds that catch a supplier's millimetres."""

from __future__ import annotations

from typing import Annotated, Any

import pydantic

from guideless.files.document import Number


def between(low: float, high: float) -> pydantic.AfterValidator:
    def checked(value: float) -> float:
        if not low <= value <= high:
            in_metres = f", as in {value / 1000:g}" if value > high and low <= value / 1000 <= high else ""
            raise ValueError(f"{value:g} is outside {low:g} to {high:g}; give metres{in_metres}")
        return value

    return pydantic.AfterValidator(checked)


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


ONE_OR_A_LIST = pydantic.BeforeValidator(_listed)
Height = Annotated[Number, between(0.01, 60)]
Point = tuple[Number, Number]
