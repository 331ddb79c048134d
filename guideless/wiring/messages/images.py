"""Camera images, in the two types that OpenRTM components use."""

from __future__ import annotations

from typing import Any

import cv2
import numpy as np

from guideless.errors import InputError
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
    return RTC.CameraImage(tm, image.width, image.height, 24, "rgb8", 1.0, image.raw_data)


def image_of(message: Any) -> Image:
    """BGR from grey, BGR, RGB, JPEG or PNG. Components differ in what they put in `format` and `bpp`."""
    data, pixels = np.frombuffer(message.pixels, np.uint8), message.width * message.height
    if not message.pixels.startswith((b"\xff\xd8\xff", b"\x89PNG")) or len(data) in (pixels, 3 * pixels):
        if pixels == 0 or len(data) not in (pixels, 3 * pixels, 4 * pixels):
            raise InputError(
                f"{len(data)} bytes are no grey or colour image of {message.width} x {message.height}"
            )
        image = data.reshape(message.height, message.width, -1)
        if image.shape[2] == 1:
            return cv2.cvtColor(image, cv2.COLOR_GRAY2BGR)
        is_rgb = message.format.lower().startswith("rgb")
        return np.ascontiguousarray(image[..., 2::-1] if is_rgb else image[..., :3])
    try:
        decoded = cv2.imdecode(data, cv2.IMREAD_COLOR | cv2.IMREAD_IGNORE_ORIENTATION)
    except cv2.error:  # a header with a size past OpenCV's limit
        decoded = None
    if decoded is None:
        raise InputError("a compressed image cannot be decoded")
    return decoded
