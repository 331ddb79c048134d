"""The floor that a fleet has granted to a robot for one move."""

from __future__ import annotations

import json
from dataclasses import dataclass

import shapely

from guideless.errors import InputError

_LONGEST_TEXT = 200_000


@dataclass(frozen=True)
class Lane:
    outline: shapely.Polygon  # in which the robot's centre stays
    goes_on: bool = False  # The goal is only a stop on the way.
    backs_off: bool = False  # If asked, the fleet takes the robot back to look at a low thing again.

    def __str__(self) -> str:
        outline = shapely.to_wkt(self.outline, rounding_precision=3)
        return json.dumps({"outline": outline, "goesOn": self.goes_on, "backsOff": self.backs_off})

    @classmethod
    def parse(cls, text: str) -> Lane:
        try:
            values = json.loads(text[:_LONGEST_TEXT])
            outline = shapely.from_wkt(values["outline"])
        except (ValueError, TypeError, KeyError, RecursionError, shapely.errors.ShapelyError):
            raise InputError(
                "a lane is a JSON object whose `outline` is a polygon in well-known text"
            ) from None
        if not isinstance(outline, shapely.Polygon) or not 0 < outline.area < 1e12:
            raise InputError("a lane's outline must be one polygon with a finite area")
        return cls(outline, values.get("goesOn") is True, values.get("backsOff") is True)
