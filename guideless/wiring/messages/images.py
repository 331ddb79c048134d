"""Camera images, in the two types that OpenRTM components use."""

from __future__ import annotations

import re
from typing import Any

import cv2
import numpy as np

from guideless.errors import InputError
from guideless.files.images import BitDepth, decode_image, to_8_bits
from guideless.geometry.arrays import Image
from guideless.rtm.idl import RTC, Img
from guideless.rtm.stamps import stamp, time_of


def image_message(time: float, image: Image) -> Any:
    return RTC.CameraImage(stamp(time), image.shape[1], image.shape[0], 24, "bgr8", 1.0, image.tobytes())


def jpeg_message(time: float, image: Image) -> Any:
    pixels = cv2.imencode(".jpg", image, [cv2.IMWRITE_JPEG_QUALITY, 85])[1].tobytes()
    return RTC.CameraImage(stamp(time), image.shape[1], image.shape[0], 24, "jpeg", 1.0, pixels)


def timed_image_message(time: float, image: Image) -> Any:
    data = Img.ImageData(image.shape[1], image.shape[0], Img.CF_RGB, image[..., ::-1].tobytes())
    lens = Img.CameraIntrinsicParameter([0.0] * 5, [])
    return Img.TimedCameraImage(stamp(time), Img.CameraImage(stamp(time), data, lens, np.eye(4).tolist()), 0)


def as_camera_image(message: Any) -> Any:
    """An `Img::TimedCameraImage` as an `RTC::CameraImage`."""
    image, captured = message.data.image, message.data.captured_time
    if message.error_code or min(image.width, image.height) < 0:
        raise InputError(f"its component reports the error {message.error_code}, or a negative size")
    tm = captured if time_of(captured) else message.tm
    bits, name = (8, "mono") if image.format in (Img.CF_GRAY, Img.GREY, Img.Y16) else (24, "rgb8")
    return RTC.CameraImage(tm, image.width, image.height, bits, name, 1.0, image.raw_data)


def image_of(message: Any, depth: BitDepth | None = None) -> Image:
    """BGR from grey, BGR, RGB, JPEG or PNG. Components differ in what they put in `format` and `bpp`.

    Samples of 16 bits are little-endian, and `depth` is their camera's.
    """
    size, pixels, name = len(message.pixels), message.width * message.height, message.format.lower()
    if message.pixels.startswith((b"\xff\xd8\xff", b"\x89PNG")) and size not in (pixels, 3 * pixels):
        return decode_image(message.pixels, "a compressed image", depth)
    # YUYV and RGB565 have two bytes to a pixel too.
    is_grey = re.search("mono|gr[ae]y|^y1|16u", name) or (
        name in ("", "raw", "bitmap") and 8 < message.bpp <= 16
    )
    is_deep = size == 6 * pixels or (size == 2 * pixels and is_grey)
    if pixels == 0 or not (is_deep or size in (pixels, 3 * pixels, 4 * pixels)):
        raise InputError(f"{size} bytes are no grey or colour image of {message.width} x {message.height}")
    image = np.frombuffer(message.pixels, "<u2" if is_deep else np.uint8).reshape(
        message.height, message.width, -1
    )
    if is_deep:
        image = to_8_bits(image, depth)
    if image.shape[2] == 1:
        return cv2.cvtColor(image, cv2.COLOR_GRAY2BGR)
    return np.ascontiguousarray(image[..., 2::-1] if name.startswith("rgb") else image[..., :3])
