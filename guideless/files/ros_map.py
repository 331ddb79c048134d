"""ROS maps, read as map_server reads them."""

from __future__ import annotations

import io
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

import numpy as np
import pydantic
from PIL import Image

from guideless.errors import InputError
from guideless.files.document import Document, Number, Positive
from guideless.files.recording import LARGEST_IMAGE
from guideless.files.text import beside, read_bytes
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose

FREE, OCCUPIED, UNKNOWN = 0, 100, -1
MOST_PIXELS = 50_000_000

_Share = Annotated[Number, pydantic.Field(ge=0, le=1)]


@dataclass(frozen=True, eq=False)
class OccupancyMap:
    frame: GridFrame
    values: Integers  # from FREE to OCCUPIED, or UNKNOWN

    @property
    def impassable(self) -> Flags:
        """All that is not known to be free."""
        return self.values != FREE


class _MapFile(pydantic.BaseModel):
    image: str
    resolution: Positive
    origin: tuple[Number, Number, Number]
    negate: bool = False
    occupied_thresh: _Share
    free_thresh: _Share
    mode: Literal["trinary", "scale", "raw"] = "trinary"

    @pydantic.field_validator("mode", mode="before")
    @classmethod
    def _in_any_case(cls, mode: object) -> object:
        return mode.lower() if isinstance(mode, str) else mode


def read_ros_map(path: Path) -> OccupancyMap:
    document = Document.read(path)
    file = document.parse(_MapFile)
    if file.free_thresh > file.occupied_thresh:
        raise document.error(["free_thresh"], "is above occupied_thresh; swap them")
    shade, opacity = _read_shades(beside(path, file.image))
    if file.mode == "raw":
        values = np.where(np.rint(255 * shade) <= OCCUPIED, np.rint(255 * shade), UNKNOWN)
    else:
        if file.mode == "trinary" and opacity is not None:
            shade = (3 * shade + opacity) / 4  # map_server takes alpha for a fourth colour
        occupancy = shade if file.negate else 1 - shade
        scaled = np.rint(
            OCCUPIED * (occupancy - file.free_thresh) / (file.occupied_thresh - file.free_thresh + 1e-12)
        )
        values = scaled if file.mode == "scale" else np.full(shade.shape, UNKNOWN)
        values[occupancy > file.occupied_thresh], values[occupancy < file.free_thresh] = OCCUPIED, FREE
        if file.mode == "scale" and opacity is not None:
            values[opacity < 1] = UNKNOWN
    frame = GridFrame(Pose(*file.origin), file.resolution, shade.shape[1], shade.shape[0])
    return OccupancyMap(
        frame, np.ascontiguousarray(values[::-1], np.int8)
    )  # An image's first row is the top.


def _read_shades(path: Path) -> tuple[Floats, Floats | None]:
    """The mean of the colours, and the opacity if there is one, each from 0 to 1."""
    content = read_bytes(path, LARGEST_IMAGE)
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(io.BytesIO(content), formats=["PPM", "PNG", "BMP", "JPEG", "TIFF"])
        if image.width * image.height > MOST_PIXELS:
            raise Image.DecompressionBombError
        if image.mode.startswith("I"):
            return np.asarray(image) / 65535, None
        if image.mode in ("1", "L") and not image.has_transparency_data:
            return np.asarray(image.convert("L")) / 255, None
        channels = np.asarray(image.convert("RGBA"))
    except Image.DecompressionBombError:
        raise InputError(
            f"{path}: over the limit of {MOST_PIXELS:,} cells; use a coarser resolution"
        ) from None
    except (OSError, ValueError, SyntaxError):
        raise InputError(f"{path}: not a whole PGM or PNG image; save the map again") from None
    return channels[..., :3].sum(axis=2) / 765, channels[
        ..., 3
    ] / 255 if image.has_transparency_data else None
