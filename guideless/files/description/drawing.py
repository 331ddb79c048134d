"""Gathers the types, objects and places that the sections of a site file give."""

from __future__ import annotations

import itertools
from collections.abc import Hashable, Iterable
from dataclasses import replace

import numpy as np

from guideless.files.layout import MOST_OBJECTS, SiteObject, half_width
from guideless.files.object_types import ObjectType
from guideless.geometry.pose import Pose

MOST_PLACES = 200_000
_DECIMALS = 9  # Sums of lengths leave noise beyond these.
_ONE_SPOT = 1e-3  # metres and radians


class Drawing:
    """Its methods raise `ValueError`, for the caller to say where in which file."""

    def __init__(self, types: Iterable[ObjectType]) -> None:
        self.types = {kind.name: kind for kind in types}
        self.objects: dict[str, SiteObject] = {}
        self.places: dict[str, Pose] = {}
        self.ties: dict[str, str] = {}
        self._names_by_shape: dict[Hashable, str] = {}
        for kind in self.types.values():
            self._names_by_shape.setdefault(shape_of(kind), kind.name)

    def type_like(self, kind: ObjectType) -> str:
        """The name of a type of this shape. Equal shapes share one, which is how bays are known to look alike."""
        if (shape := shape_of(kind)) not in self._names_by_shape:
            names = itertools.chain([kind.name], (f"{kind.name}-{n}" for n in itertools.count(2)))
            taken = set(map(half_width, self.types))
            name = self._names_by_shape[shape] = next(each for each in names if half_width(each) not in taken)
            self.types[name] = replace(kind, name=name)
        return self._names_by_shape[shape]

    def add(self, each: SiteObject) -> None:
        if each.id in self.objects:
            raise ValueError(f"there are two objects with the id {each.id!r}; rename or renumber one")
        if len(self.objects) == MOST_OBJECTS:
            raise ValueError(f"the site has more objects than the limit of {MOST_OBJECTS:,}")
        self.objects[each.id] = each

    def add_place(self, name: str, pose: Pose, tied_to: str = "") -> bool:
        """False if the name is that of a place elsewhere."""
        if name in self.places:
            return is_one_spot(self.places[name], pose)
        if len(self.places) == MOST_PLACES:
            raise ValueError(f"the site has more places than the limit of {MOST_PLACES:,}")
        self.places[name] = pose
        if tied_to:
            self.ties[name] = tied_to
        return True


def tidy(pose: Pose) -> Pose:
    return Pose(round(pose.x, _DECIMALS) + 0.0, round(pose.y, _DECIMALS) + 0.0, pose.yaw + 0.0)


def is_one_spot(a: Pose, b: Pose) -> bool:
    return a.distance_to(b) < _ONE_SPOT and abs(a.turn_to(b)) < _ONE_SPOT


def shape_of(kind: ObjectType) -> Hashable:
    """The same for types that have the same painted corners, to 0.1 mm, in whatever order and parts."""
    corners = np.vstack(
        [
            np.column_stack(
                [part.triangles.reshape(-1, 3) * 1e4, np.tile(part.colour, (part.triangles.size // 3, 1))]
            )
            for part in kind.parts
        ]
    )
    return kind.landmark, kind.overhead, np.unique(np.rint(corners).astype(np.int64), axis=0).tobytes()
