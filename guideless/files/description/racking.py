"""Pallet racking as its supplier gives it, and the shapes of its frames and bays."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, Literal

import pydantic

from guideless.files.description.lengths import Height, between
from guideless.files.document import ANY_CASE, Number, Section
from guideless.files.object_types import ObjectType, Part, WrittenColour

_BRACE = 0.03  # metres across
_Section = Annotated[Number, between(0.01, 0.5)]


class _PostSection(Section):
    width: _Section  # along the row
    depth: _Section
    colour: WrittenColour = (28, 74, 150)


class _BeamSection(Section):
    height: _Section
    depth: _Section
    colour: WrittenColour = (232, 100, 27)


class Racking(Section):
    """A type's origin is on the floor, midway between the row's two faces, with x along the row."""

    depth: Annotated[Number, between(0.2, 5)]
    height: Height
    post: _PostSection
    beam: _BeamSection
    levels: list[Height] = pydantic.Field(min_length=1, max_length=50)
    braces: list[Height] = pydantic.Field([], max_length=50)
    levels_measured: Annotated[Literal["middle", "top"], ANY_CASE] = "middle"
    bays_measured: Annotated[Literal["centres", "clear"], ANY_CASE] = "centres"

    @pydantic.model_validator(mode="after")
    def _can_be_built(self) -> Racking:
        if 2 * max(self.post.depth, self.beam.depth) >= self.depth:
            raise ValueError("its front and back posts or beams meet; `depth` is that of the whole frame")
        if max(self.braces, default=0.0) > self.height:
            raise ValueError(f"a brace is above the posts, which are {self.height:g} m high")
        self.middles_of(self.levels)
        return self

    def pitch_of(self, bay: float) -> float:
        """From the middle of one frame to that of the next."""
        return bay + self.post.width if self.bays_measured == "clear" else bay

    def middles_of(self, levels: Sequence[float]) -> list[float]:
        """From the lowest up. Raises `ValueError` if beams cannot hang there."""
        middles = sorted(each - self.beam.height / 2 * (self.levels_measured == "top") for each in levels)
        if any(upper - lower <= self.beam.height for lower, upper in pairwise(middles)):
            raise ValueError("two levels' beams overlap; give each level's height above the floor, once")
        if middles and not self.beam.height / 2 <= middles[0] <= middles[-1] <= self.height:
            raise ValueError(f"a level is not on the posts, which are {self.height:g} m high")
        return middles

    def frame(self) -> ObjectType:
        post, aside = self.post, (self.depth - self.post.depth) / 2
        size, brace = (post.width, post.depth, self.height), (_BRACE, self.depth - 2 * post.depth, _BRACE)
        posts = (Part.box(size, (0, y, self.height / 2), post.colour) for y in (-aside, aside))
        return ObjectType(
            "frame", True, (*posts, *(Part.box(brace, (0, 0, z), post.colour) for z in self.braces))
        )

    def bay(self, pitch: float, middles: Sequence[float], is_a_tunnel: bool) -> ObjectType:
        size = (pitch - self.post.width, self.beam.depth, self.beam.height)
        aside = (self.depth - self.beam.depth) / 2
        beams = tuple(Part.box(size, (0, y, z), self.beam.colour) for z in middles for y in (-aside, aside))
        return ObjectType("tunnel" if is_a_tunnel else "beams", True, beams, overhead=is_a_tunnel)
