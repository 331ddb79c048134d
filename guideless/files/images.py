"""Image files, and images of more than 8 bits."""

from pathlib import Path

import cv2
import numpy as np

from guideless.errors import InputError
from guideless.files.text import LARGEST_IMAGE, read_bytes, write_atomically
from guideless.geometry.arrays import Image, Integers

_DEPTHS = (8, 10, 12, 14, 16)  # bits that cameras put at the low end of 16
_HOT = 1e-4  # the share of a frame's samples that may be stuck or garbled


class BitDepth:
    """How many of its 16 bits one camera uses, which few formats say. Keep one for all of a camera's frames.

    It is the least that has held the samples so far, but for hot pixels. It never falls, so a dark frame is scaled
    like the rest.
    """

    def __init__(self, bits: int = _DEPTHS[0]) -> None:
        self.bits = bits

    def admit(self, samples: Integers) -> None:
        # Some cameras write a counter or a stamp over the start of the first row.
        rest = samples[1:]
        if int(rest.max(initial=0)).bit_length() > self.bits:
            held = (bits for bits in _DEPTHS if np.count_nonzero(rest >= 1 << bits) <= _HOT * rest.size)
            self.bits = max(self.bits, next(held))


def to_8_bits(samples: Integers, depth: BitDepth | None = None) -> Image:
    """The top 8 of the bits that 16-bit `samples` use, in the same shape. Without `depth`, this frame decides."""
    depth = depth or BitDepth()
    depth.admit(samples)
    return np.minimum(samples >> (depth.bits - 8), 255).astype(np.uint8)


def read_image(path: Path, depth: BitDepth | None = None) -> Image:
    return decode_image(read_bytes(path, LARGEST_IMAGE), str(path), depth)


def decode_image(content: bytes, source: str, depth: BitDepth | None = None) -> Image:
    """BGR from the bytes of a JPEG, PNG, TIFF or the like. `source` names them in an error."""
    data = np.frombuffer(content, np.uint8)
    # A calibration holds for the sensor's rows and columns, whichever way up the file says they are.
    flags = cv2.IMREAD_COLOR | cv2.IMREAD_IGNORE_ORIENTATION
    try:
        image = cv2.imdecode(data, flags | cv2.IMREAD_ANYDEPTH)
        if image is not None and image.dtype not in (np.uint8, np.uint16):
            image = cv2.imdecode(data, flags)
    except cv2.error:  # empty, or past OpenCV's limit of pixels
        image = None
    if image is None:
        raise InputError(f"{source}: not an image that can be decoded")
    return to_8_bits(image, depth) if image.dtype == np.uint16 else image


def check_picture_name(path: Path) -> None:
    if path.suffix.lower() not in (".png", ".jpg", ".jpeg"):
        raise InputError(f"{path}: a picture's name must end in .png or .jpg")


def write_image(path: Path, image: Image) -> None:
    check_picture_name(path)
    write_atomically(path, cv2.imencode(path.suffix, image)[1].tobytes())
