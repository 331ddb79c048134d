"""A site: its floor, its objects, and the places and rules on it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from guideless.causes import Cause
from guideless.errors import InputError, unknown_name
from guideless.files.layout import (
    LONGEST_SIDE,
    MOST_OBJECTS,
    SiteObject,
)
from guideless.files.markers import Marker
from guideless.files.object_types import Colour, ObjectType
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose


@dataclass(frozen=True)
class Floor:
    x: tuple[float, float]
    y: tuple[float, float]
    colour: Colour = (148, 148, 148)


@dataclass(frozen=True)
class Area:
    x: tuple[float, float]
    y: tuple[float, float]

    @property
    def corners(self) -> Floats:
        (x0, x1), (y0, y1) = self.x, self.y
        return np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1)])

    def contains(self, x: float, y: float) -> bool:
        return self.x[0] <= x <= self.x[1] and self.y[0] <= y <= self.y[1]


@dataclass(frozen=True)
class TrafficRule:
    area: Area
    one_way: tuple[float, float] = (0.0, 0.0)  # the direction that is allowed
    capacity: int = 0  # robots at a time; 0 is any number
    speed: float = math.inf
    closed: bool = False


@dataclass(frozen=True, eq=False)
class Site:
    name: str
    floor: Floor
    types: dict[str, ObjectType]
    objects: tuple[SiteObject, ...]
    places: dict[str, Pose] = field(default_factory=dict)
    keep_out: tuple[Area, ...] = ()
    traffic: tuple[TrafficRule, ...] = ()
    ties: dict[str, str] = field(default_factory=dict)  # by place: the object that it moves with
    markers: tuple[Marker, ...] = ()
    skipped: tuple[str, ...] = ()  # what its DXF plan has besides
    chargers: tuple[str, ...] = ()  # of the places

    def place(self, name: str) -> Pose:
        if name not in self.places:
            raise InputError(
                f"site {self.name}: {unknown_name('place', name, self.places)}", Cause.UNKNOWN_PLACE
            )
        return self.places[name]


def check_site(site: Site) -> Site:
    """The checks that `read_site` makes, for a site that has come some other way."""
    numbers = [value for each in site.objects for value in (each.pose.x, each.pose.y, each.pose.yaw, each.z)]
    problems = {
        "its floor has no size, or is too large": not all(
            0 < b - a <= LONGEST_SIDE for a, b in (site.floor.x, site.floor.y)
        ),
        f"it has over {MOST_OBJECTS:,} objects": len(site.objects) > MOST_OBJECTS,
        "a keep-out area has no size": not all(
            0 < b - a < math.inf for area in site.keep_out for a, b in (area.x, area.y)
        ),
        "an object is of an unknown type": any(each.type not in site.types for each in site.objects),
        "an object's place is not finite": not np.isfinite(numbers).all(),
        "a type has no parts, or parts that are not finite": not all(
            kind.parts and np.isfinite(kind.triangles).all() for kind in site.types.values()
        ),
    }
    for problem, applies in problems.items():
        if applies:
            raise InputError(f"site {site.name}: {problem}")
    return site
