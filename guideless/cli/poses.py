"""A pose as it is typed on the command line."""

import math
import unicodedata
from collections.abc import Mapping
from pathlib import Path

from guideless.errors import InputError, unknown_name
from guideless.geometry.pose import Pose


def parse_pose(text: str, places: Mapping[str, Pose], file: Path, needs_yaw: bool = False) -> Pose:
    """`places` are those of `file`."""
    if text in places:
        return places[text]
    words = unicodedata.normalize("NFKC", text).split(",")
    if len(words) == 1:
        raise InputError(f"{file}: {unknown_name('place', text, places)}")
    try:
        x, y, yaw = map(float, [*words, "0"] if len(words) == 2 and not needs_yaw else words)
    except ValueError:
        x = y = yaw = math.nan
    if not math.isfinite(x + y + yaw):
        raise InputError(f"{text!r} is not a pose; write {'' if needs_yaw else 'x,y or '}x,y,yaw_deg")
    return Pose(x, y, math.radians(yaw))
