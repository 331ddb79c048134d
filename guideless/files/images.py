"""Image files."""

from pathlib import Path

import cv2
import numpy as np

from guideless.errors import InputError
from guideless.files.text import LARGEST_IMAGE, read_bytes, write_atomically
from guideless.geometry.arrays import Image


def read_image(path: Path) -> Image:
    content = np.frombuffer(read_bytes(path, LARGEST_IMAGE), np.uint8)
    # A calibration holds for the sensor's rows and columns, whichever way up the file says they are.
    flags = cv2.IMREAD_COLOR | cv2.IMREAD_IGNORE_ORIENTATION
    try:
        image = cv2.imdecode(content, flags)
    except cv2.error:  # empty, or past OpenCV's limit of pixels
        image = None
    if image is None:
        raise InputError(f"{path}: not an image that can be decoded")
    return image


def check_picture_name(path: Path) -> None:
    if path.suffix.lower() not in (".png", ".jpg", ".jpeg"):
        raise InputError(f"{path}: a picture's name must end in .png or .jpg")


def write_image(path: Path, image: Image) -> None:
    check_picture_name(path)
    write_atomically(path, cv2.imencode(path.suffix, image)[1].tobytes())
