"""Turns sensor_msgs and nav_msgs into images, lenses and poses."""

import math
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import Any

import cv2
import numpy as np
from rosbags.typesys import Stores, get_typestore
from rosbags.typesys.store import Typestore

from guideless.errors import InputError
from guideless.files.calibration import lens_of
from guideless.files.images import BitDepth, decode_image, to_8_bits
from guideless.files.recordings.bag.storage import Topic
from guideless.geometry.arrays import Image
from guideless.geometry.camera import Lens
from guideless.geometry.pose import Pose

IMAGE, COMPRESSED_IMAGE = "sensor_msgs/msg/Image", "sensor_msgs/msg/CompressedImage"
CAMERA_INFO, ODOMETRY = "sensor_msgs/msg/CameraInfo", "nav_msgs/msg/Odometry"
READ_TYPES = (IMAGE, COMPRESSED_IMAGE, CAMERA_INFO, ODOMETRY)

# ROS names a Bayer pattern by its first two rows and columns, and OpenCV by the second and third.
_BAYER = {
    "bayer_rggb": cv2.COLOR_BayerBG2BGR,
    "bayer_bggr": cv2.COLOR_BayerRG2BGR,
    "bayer_gbrg": cv2.COLOR_BayerGR2BGR,
    "bayer_grbg": cv2.COLOR_BayerGB2BGR,
}
# The channels, and the conversion to BGR, of the encodings that come in 8 and in 16 bits.
_LAYOUTS: dict[str, tuple[int, int | None]] = {
    "mono": (1, cv2.COLOR_GRAY2BGR),
    "bgr": (3, None),
    "rgb": (3, cv2.COLOR_RGB2BGR),
    "bgra": (4, cv2.COLOR_BGRA2BGR),
    "rgba": (4, cv2.COLOR_RGBA2BGR),
    **{name: (1, conversion) for name, conversion in _BAYER.items()},
}
# Bytes to a sample, channels, and the conversion.
_ENCODINGS = {
    **{f"{name}{8 * size}": (size, *layout) for name, layout in _LAYOUTS.items() for size in (1, 2)},
    **{
        f"{8 * size}uc{_LAYOUTS[name][0]}": (size, *_LAYOUTS[name])
        for name in ("mono", "bgr", "bgra")
        for size in (1, 2)
    },
    **dict.fromkeys(("yuv422", "uyvy"), (1, 2, cv2.COLOR_YUV2BGR_UYVY)),
    **dict.fromkeys(("yuv422_yuy2", "yuyv"), (1, 2, cv2.COLOR_YUV2BGR_YUY2)),
    "nv12": (1, 1, cv2.COLOR_YUV2BGR_NV12),
    "nv21": (1, 1, cv2.COLOR_YUV2BGR_NV21),
}


def parse(topic: Topic, content: bytes) -> Any:
    """None if it is damaged."""
    store = _types(topic.is_ros1)
    deserialise = store.deserialize_ros1 if topic.is_ros1 else store.deserialize_cdr
    with suppress(Exception):  # The parsers are generated, and fail in any way.
        return deserialise(content, topic.type)
    if topic.is_ros1 and topic.type == IMAGE:
        with suppress(Exception):  # RealSense's own recorder adds a float32 to the end of an image.
            return deserialise(content[:-4], topic.type)
    return None


@cache
def _types(is_ros1: bool) -> Typestore:
    """The four types that are read have been the same in every release, and old ROS 2 bags do not define them."""
    return get_typestore(Stores.ROS1_NOETIC if is_ros1 else Stores.ROS2_HUMBLE)


def stamp_of(message: Any) -> int:
    """In nanoseconds."""
    return message.header.stamp.sec * 10**9 + message.header.stamp.nanosec


def encoding_of(message: Any) -> str:
    return message.format if hasattr(message, "format") else message.encoding


def image_of(message: Any, source: str, depth: BitDepth | None = None) -> Image:
    return (_decompressed if hasattr(message, "format") else _unpacked)(message, source, depth)


def _unpacked(message: Any, source: str, depth: BitDepth | None) -> Image:
    encoding = message.encoding.lower()
    if encoding not in _ENCODINGS:
        raise InputError(f"{source}: the encoding {message.encoding!r} is not read; record bgr8 or mono8")
    size, channels, conversion = _ENCODINGS[encoding]
    # NV12 and NV21 have a plane of colours below the grey one.
    rows = message.height * 3 // 2 if encoding.startswith("nv") else message.height
    used = message.width * channels * size
    # Some drivers leave `step` at 0, or give it in pixels.
    step = message.step if message.step >= used else len(message.data) // max(rows, 1)
    misfit = InputError(
        f"{source}: {len(message.data)} bytes are no {encoding} image of {message.width} x {message.height}"
    )
    if not 0 < rows * used <= rows * step <= len(message.data):
        raise misfit
    lines = np.array(message.data[: rows * step].reshape(rows, step)[:, :used])
    samples = lines.view(f"{'>' if message.is_bigendian else '<'}u{size}").reshape(
        rows, message.width, channels
    )
    image = samples if size == 1 else to_8_bits(samples, depth)
    try:
        return image if conversion is None else cv2.cvtColor(image, conversion)
    except cv2.error:  # an odd size, where pixels share their colour
        raise misfit from None


def _decompressed(message: Any, source: str, depth: BitDepth | None) -> Image:
    """compressed_image_transport's `format` is like "rgb8; jpeg compressed bgr8": before, and as it is stored."""
    form = message.format.lower()
    if any(word in form for word in ("264", "265", "hevc", "compresseddepth")):
        raise InputError(
            f"{source}: the format {message.format!r} is not read; record JPEG, PNG or raw images"
        )
    image = decode_image(message.data.tobytes(), source, depth)
    stored = form.partition("compressed")[2].strip() or form
    if bayer := _BAYER.get(stored[: len("bayer_rggb")]):
        return cv2.cvtColor(image[..., 0], bayer)
    return cv2.cvtColor(image, cv2.COLOR_RGB2BGR) if "compressed rgb" in form else image


def lens_in(info: Any, is_rectified: bool, source: str) -> Lens:
    """The lens of the images that go with a CameraInfo, which itself describes the whole sensor (REP 104)."""
    values = {name.lower(): value for name, value in vars(info).items()}  # ROS 1 has K, and ROS 2 k.
    values = {name: values[name] for name in ("width", "height", "distortion_model", "d", "k", "p")}
    model = info.distortion_model.lower()
    if is_rectified:
        matrix = values["p"].reshape(3, 4)[:, :3] if values["p"].any() else values["k"]
        values |= {"k": matrix, "distortion_model": "none"}
    elif model == "brown conrady":  # as RealSense's own recorder has it
        values["distortion_model"] = "plumb_bob"
    elif model.endswith("brown conrady") and not values["d"].any():  # its inverse and modified kinds
        values["distortion_model"] = "none"
    lens, roi = lens_of(values, source), info.roi
    if roi.width and roi.height:
        lens = replace(
            lens, width=roi.width, height=roi.height, cx=lens.cx - roi.x_offset, cy=lens.cy - roi.y_offset
        )
    across, down = max(info.binning_x, 1), max(info.binning_y, 1)
    width, height = lens.width // across, lens.height // down
    if (across, down) == (1, 1) or not width * height:
        return lens
    return replace(lens, width=width * across, height=height * down).resized(width, height)


def pose_of(odometry: Any) -> Pose | None:
    """In the plane. None if it is not finite, or has no orientation."""
    position, q = odometry.pose.pose.position, odometry.pose.pose.orientation
    sine, cosine = 2 * (q.w * q.z + q.x * q.y), q.w * q.w + q.x * q.x - q.y * q.y - q.z * q.z
    pose = Pose(position.x, position.y, math.atan2(sine, cosine))
    return pose if pose.is_finite() and (sine or cosine) else None
