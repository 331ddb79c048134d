"""The types that a site's objects are of, and how the site file gives their shapes."""

from __future__ import annotations

import logging
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Any, Literal

import numpy as np
import pydantic

from guideless.files.document import ANY_CASE, Document, Number, Place, Positive, Section
from guideless.files.layout import (
    LONGEST_SIDE,
    SiteObject,
)
from guideless.files.mesh import box_triangles, read_mesh
from guideless.files.surveyed import levels_of, rehung
from guideless.files.table import METRES
from guideless.files.text import beside
from guideless.geometry.arrays import Floats

_log = logging.getLogger(__name__)

Colour = tuple[int, int, int]  # red, green, blue
UNSTATED_COLOUR = (128, 128, 128)


@dataclass(frozen=True, eq=False)
class Part:
    triangles: Floats  # (n, 3, 3), in the object's frame
    colour: Colour

    @classmethod
    def box(cls, size: Sequence[float], centre: Sequence[float], colour: Colour) -> Part:
        return cls(box_triangles(size, centre), colour)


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


def _colour(text: Any) -> Colour:
    if not isinstance(text, str) or not re.fullmatch("#[0-9a-fA-F]{6}", text):
        raise ValueError("write a colour in quotes, like '#1f5fbf'")
    return int(text[1:3], 16), int(text[3:5], 16), int(text[5:7], 16)


WrittenColour = Annotated[Colour, pydantic.BeforeValidator(_colour)]


class _PartSection(Section):
    box: tuple[Positive, Positive, Positive] | None = None
    mesh: str | None = None
    unit: Annotated[Literal["m", "cm", "mm"], ANY_CASE] = "m"
    up: Annotated[Literal["y", "z"], ANY_CASE] = "z"
    at: tuple[Number, Number, Number] = (0.0, 0.0, 0.0)
    colour: WrittenColour = UNSTATED_COLOUR


class TypeSection(Section):
    landmark: bool = False
    overhead: bool = False
    parts: list[_PartSection] = pydantic.Field(min_length=1)
    blocks: list[str] = []  # of a DXF plan, besides the one of the type's own name


def read_type(document: Document, name: str, section: TypeSection) -> ObjectType:
    parts = (_part(document, ("types", name, "parts", i), part) for i, part in enumerate(section.parts))
    return ObjectType(name, section.landmark, tuple(parts), section.overhead)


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
