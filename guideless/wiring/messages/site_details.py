"""What a released `Guideless::Site` has no field for. It travels beside it as named texts; see docs/formats.md."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated

import pydantic
from pydantic import Field

from guideless.errors import InputError
from guideless.files.markers import Marker, MarkerSection
from guideless.files.site import Site
from guideless.files.surveyed import LIMITS, Heights, Surveyed


class _Surveyed(pydantic.BaseModel, allow_inf_nan=False):
    tolerance: Annotated[float, Field(ge=LIMITS["tolerance"][0], le=LIMITS["tolerance"][1])]
    lean_x: Annotated[float, Field(ge=LIMITS["lean_x"][0], le=LIMITS["lean_x"][1])]
    lean_y: Annotated[float, Field(ge=LIMITS["lean_y"][0], le=LIMITS["lean_y"][1])]
    sag: Annotated[float, Field(ge=LIMITS["sag"][0], le=LIMITS["sag"][1])]
    beam_heights: Heights


_SURVEYED, _MARKERS = pydantic.TypeAdapter(dict[str, _Surveyed]), pydantic.TypeAdapter(list[MarkerSection])


def details_of(site: Site) -> dict[str, str]:
    """Only those that the site has, since stored maps are found by a hash of the message."""
    surveyed = {
        each.id: dict(
            zip(
                _Surveyed.model_fields,
                (found.tolerance, *found.lean, found.sag, found.beam_heights),
                strict=True,
            )
        )
        for each in site.objects
        if (found := each.surveyed)
    }
    details = {
        "overhead": "\n".join(kind.name for kind in site.types.values() if kind.overhead),
        "surveyed": json.dumps(surveyed) if surveyed else "",
        "markers": json.dumps([each.as_written() for each in site.markers]) if site.markers else "",
    }
    return {name: text for name, text in details.items() if text}


def with_details(site: Site, details: Mapping[str, str]) -> Site:
    try:
        surveyed = _SURVEYED.validate_json(details.get("surveyed", "{}"))
        markers: list[Marker] = [each.marker for each in _MARKERS.validate_json(details.get("markers", "[]"))]
    except pydantic.ValidationError as error:
        first = error.errors()[0]
        where = ".".join(map(str, first["loc"]))
        raise InputError(
            f"site {site.name}: its survey or markers cannot be read: {where}: {first['msg']}"
        ) from None
    overhead = details.get("overhead", "").split("\n")
    found = {
        name: Surveyed(each.tolerance, (each.lean_x, each.lean_y), each.sag, each.beam_heights)
        for name, each in surveyed.items()
    }
    return replace(
        site,
        types={name: replace(kind, overhead=name in overhead) for name, kind in site.types.items()},
        objects=tuple(replace(each, surveyed=found.get(each.id)) for each in site.objects),
        markers=tuple(markers),
    )
