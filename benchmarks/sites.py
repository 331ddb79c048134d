"""Larger sites, made of the example depot's racks."""

from __future__ import annotations

from dataclasses import replace

from benchmarks.common import EXAMPLES
from guideless.files.site import Floor, Site, SiteObject
from guideless.files.site_reader import read_site
from guideless.geometry.pose import Pose


def depot() -> Site:
    return read_site(EXAMPLES / "sites/depot/site.yaml")


def warehouse(aisles: int, bays: int, halls: int = 1) -> Site:
    """Aisles 2.4 m wide, with a cross aisle before, between and behind the halls, and a place at each bay."""
    objects, places, hall = [], {}, 2.7 * bays + 4
    for first in (hall * i for i in range(halls)):
        for y in (4.8 * aisle + side for aisle in range(aisles) for side in (-1.75, 1.75)):
            objects += [("frame", Pose(first + 2.7 * bay, y)) for bay in range(bays + 1)]
            objects += [("beams", Pose(first + 2.7 * bay + 1.35, y)) for bay in range(bays)]
        poses = (
            Pose(first + 2.7 * bay + 1.35, 4.8 * aisle) for aisle in range(aisles) for bay in range(bays)
        )
        places |= {f"{pose.x:.0f}/{pose.y:.0f}": pose for pose in poses}
    floor = Floor((-4, hall * halls), (-2.4, 4.8 * aisles - 2.4))
    placed = tuple(SiteObject(str(i), kind, pose) for i, (kind, pose) in enumerate(objects))
    return replace(depot(), name="warehouse", floor=floor, objects=placed, places=places)


def with_annexes(site: Site, copies: int) -> Site:
    """The same rooms again and again beside it, so that the view from within stays the same."""
    pitch = site.floor.y[1] - site.floor.y[0] + 0.4
    objects = tuple(
        replace(each, pose=each.pose.shifted((0, pitch * i, 0)))
        for i in range(copies)
        for each in site.objects
    )
    return replace(
        site,
        objects=objects,
        floor=replace(site.floor, y=(site.floor.y[0], site.floor.y[0] + pitch * copies)),
    )
