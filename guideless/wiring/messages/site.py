"""The site model on its way between components."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from guideless.errors import InputError
from guideless.files.object_types import ObjectType, Part
from guideless.files.site import Area, Floor, Site, SiteObject, check_site
from guideless.geometry.pose import Pose
from guideless.rtm.idl import RTC, Guideless
from guideless.wiring.messages.geometry import pose_message, pose_of
from guideless.wiring.messages.site_details import details_of, with_details


def site_message(site: Site) -> Any:
    types = [
        Guideless.ObjectType(
            kind.name,
            kind.landmark,
            [
                Guideless.Part(Guideless.Colour(*p.colour), p.triangles.astype("<f8").tobytes())
                for p in kind.parts
            ],
        )
        for kind in site.types.values()
    ]
    objects = [
        Guideless.SiteObject(each.id, each.type, pose_message(each.pose), each.z) for each in site.objects
    ]
    areas = (Area(site.floor.x, site.floor.y), *site.keep_out)
    floor, *keep_out = (Guideless.Area(*map(RTC.Point2D, area.x, area.y)) for area in areas)
    return Guideless.Site(site.name, floor, Guideless.Colour(*site.floor.colour), types, objects, keep_out)


def overhead_types(site: Site) -> list[str]:
    return [kind.name for kind in site.types.values() if kind.overhead]


def site_of(message: Any, details: Mapping[str, str] | None = None) -> Site:
    def part(each: Any) -> Part:
        if not each.triangles or len(each.triangles) % 72:
            raise InputError(f"site {message.name}: a part's triangles are not nine doubles each")
        return Part(np.frombuffer(each.triangles, "<f8").reshape(-1, 3, 3), _colour_of(each.paint))

    extent, *keep_out = (
        Area((a.low.x, a.high.x), (a.low.y, a.high.y)) for a in (message.floor, *message.keepOut)
    )
    floor = Floor(extent.x, extent.y, _colour_of(message.floorColour))
    types = {
        kind.name: ObjectType(kind.name, bool(kind.landmark), tuple(map(part, kind.shape)))
        for kind in message.types
    }
    objects = tuple(SiteObject(each.id, each.type, pose_of(each.pose), each.z) for each in message.objects)
    site = check_site(Site(message.name, floor, types, objects, keep_out=tuple(keep_out)))
    return with_details(site, details or {})


def details_message(site: Site) -> list[Any]:
    return [Guideless.Detail(*each) for each in details_of(site).items()]


def places_message(places: Mapping[str, Pose]) -> list[Any]:
    return [Guideless.Place(name, pose_message(pose)) for name, pose in places.items()]


def places_of(message: list[Any]) -> dict[str, Pose]:
    return {place.name: pose_of(place.pose) for place in message}


def _colour_of(message: Any) -> tuple[int, int, int]:
    return message.red, message.green, message.blue
