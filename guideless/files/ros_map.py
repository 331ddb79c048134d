"""ROS maps, read as Nav2's map_server reads them."""

from __future__ import annotations

import io
import logging
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

import numpy as np
import pydantic
from PIL import Image

from guideless.errors import InputError
from guideless.files.document import ANY_CASE, Document, Number, Positive
from guideless.files.text import LARGEST_IMAGE, beside, read_bytes
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose

FREE, OCCUPIED, UNKNOWN = 0, 100, -1
MOST_PIXELS = 50_000_000

_UNSEEN = 1 - 205 / 255  # the occupancy of the grey in which map_saver draws unknown cells
_ROUNDING = 1e-9  # so that a shade exactly on a threshold counts as on it
_LUMA = np.array([0.299, 0.587, 0.114], np.float32)  # ITU-R BT.601

_log = logging.getLogger(__name__)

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
    mode: Annotated[Literal["trinary", "scale", "raw"], ANY_CASE] = "trinary"

    def occupancy(self, shade: Floats) -> Floats:
        return shade if self.negate else 1 - shade

    def is_free(self, shade: Floats) -> Flags:
        return self.occupancy(shade) <= self.free_thresh + _ROUNDING


@dataclass(frozen=True, eq=False)
class _Pixels:
    shade: Floats  # the mean of the colours, from 0 to 1
    opaque: Flags
    colours: Integers | None = None  # red, green and blue, unless the file is a grey one


def read_ros_map(path: Path) -> OccupancyMap:
    document = Document.read(path)
    file = document.parse(_MapFile)
    if file.free_thresh > file.occupied_thresh:
        raise document.error(["free_thresh"], "is above occupied_thresh; swap them")
    pixels = _read_pixels(beside(path, file.image))
    if file.mode == "raw":
        values = np.rint(255 * pixels.shade)
        values[values > OCCUPIED] = UNKNOWN
    else:
        values = _thresholded(file, pixels)
        _warn_of_free_grey(path, file, pixels, values == FREE)
        _warn_of_colours(path, file, pixels)
    frame = GridFrame(Pose(*file.origin), file.resolution, values.shape[1], values.shape[0])
    # An image's first row is the top.
    return OccupancyMap(frame, np.ascontiguousarray(values[::-1], np.int8))


def _thresholded(file: _MapFile, pixels: _Pixels) -> Floats:
    occupancy = file.occupancy(pixels.shade)
    if file.mode == "scale":
        span = file.occupied_thresh - file.free_thresh + 1e-12
        values = np.rint(OCCUPIED * (occupancy - file.free_thresh) / span)
    else:
        values = np.full(occupancy.shape, UNKNOWN)
    values[file.is_free(pixels.shade)] = FREE
    values[occupancy >= file.occupied_thresh - _ROUNDING] = OCCUPIED
    values[~pixels.opaque] = UNKNOWN
    return values


def _warn_of_free_grey(path: Path, file: _MapFile, pixels: _Pixels, free: Flags) -> None:
    if count := np.count_nonzero(np.abs(file.occupancy(pixels.shade[free]) - _UNSEEN) < 0.5 / 255):
        _log.warning(
            "%s: free_thresh %g makes %d cells free that have map_saver's grey for unknown (%d), "
            "so routes may cross what was never seen; set `free_thresh: 0.196` to keep them unknown",
            path,
            file.free_thresh,
            count,
            50 if file.negate else 205,
        )


def _warn_of_colours(path: Path, file: _MapFile, pixels: _Pixels) -> None:
    """ROS 1 and older Nav2 take the mean of the colours, and newer Nav2 their brightness."""
    if pixels.colours is None:
        return
    coloured = pixels.opaque & (np.ptp(pixels.colours, axis=2) > 0)
    brightness = np.rint(pixels.colours[coloured] @ _LUMA).astype(float) / 255
    if count := np.count_nonzero(file.is_free(brightness) != file.is_free(pixels.shade[coloured])):
        _log.warning(
            "%s: versions of map_server disagree on whether %d coloured cells are free; "
            "the mean of red, green and blue is taken here; save the image in grey",
            path,
            count,
        )


def _read_pixels(path: Path) -> _Pixels:
    content = read_bytes(path, LARGEST_IMAGE)
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(io.BytesIO(content), formats=["PPM", "PNG", "BMP", "JPEG", "TIFF"])
        if image.width * image.height > MOST_PIXELS:
            raise Image.DecompressionBombError
        if image.mode.startswith("I"):
            grey = np.asarray(image)
            return _Pixels(grey / 65535, grey != image.info.get("transparency", -1))
        if image.mode in ("1", "L") and not image.has_transparency_data:
            return _Pixels(np.asarray(image.convert("L")) / 255, np.ones(image.size[::-1], bool))
        channels = np.asarray(image.convert("RGBA"))
    except Image.DecompressionBombError:
        raise InputError(
            f"{path}: over the limit of {MOST_PIXELS:,} cells; use a coarser resolution"
        ) from None
    except (OSError, ValueError, SyntaxError):
        raise InputError(f"{path}: not a whole PGM or PNG image; save the map again") from None
    colours = channels[..., :3]
    return _Pixels(colours.sum(axis=2) / 765, channels[..., 3] == 255, colours)
