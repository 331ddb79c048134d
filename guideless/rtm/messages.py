"""Between the library's values and the IDL's structures."""

from __future__ import annotations

import math
from dataclasses import astuple
from typing import Any

import cv2
import numpy as np

from guideless.errors import InputError
from guideless.geometry.arrays import Floats, Image
from guideless.geometry.pose import Pose, Twist
from guideless.planning.progress import Progress, State
from guideless.planning.route import Route, Waypoint
from guideless.rtm.idl import RTC, Guideless, Img
from guideless.rtm.ports import InPort

_BINDING = -1.0  # as the first waypoint's headingTolerance, which means nothing else


def stamp(time: float) -> Any:
    return RTC.Time(*divmod(round(time * 1e6) * 1000, 10**9))


def time_of(tm: Any) -> float:
    return round(tm.sec + tm.nsec * 1e-9, 6)


def pose_message(pose: Pose) -> Any:
    return RTC.Pose2D(RTC.Point2D(float(pose.x), float(pose.y)), float(pose.yaw))


def pose_of(message: Any) -> Pose:
    return Pose(message.position.x, message.position.y, message.heading)


def covariance_of(message: Any) -> Floats:
    c = message
    return np.array([[c.xx, c.xy, c.xt], [c.xy, c.yy, c.yt], [c.xt, c.yt, c.tt]])


def timed_pose(time: float, pose: Pose) -> Any:
    return RTC.TimedPose2D(stamp(time), pose_message(pose))


def timed_velocity(time: float, twist: Twist) -> Any:
    return RTC.TimedVelocity2D(stamp(time), RTC.Velocity2D(*map(float, astuple(twist))))


def twist_of(message: Any) -> Twist:
    return Twist(message.vx, message.vy, message.va)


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


# A waypoint's maxSpeed is a Velocity2D in OpenRTM 2 and a Pose2D in older IDL: the same three doubles.
def path_message(time: float, route: Route) -> Any:
    def limit(speed: float) -> Any:
        speed = speed if math.isfinite(speed) else 0.0
        return (
            _SPEED_TYPE(speed, speed, 0.0)
            if _SPEED_TYPE is RTC.Velocity2D
            else pose_message(Pose(speed, speed))
        )

    waypoints = [
        RTC.Waypoint2D(
            pose_message(each.pose),
            each.tolerance,
            _BINDING if each.is_binding else each.turn_tolerance,
            stamp(0),
            limit(each.speed),
        )
        for each in route
    ]
    return RTC.Path2D(stamp(time), waypoints)


def route_of(message: Any) -> Route:
    route: list[Waypoint] = []
    for each in message.waypoints:
        speed = each.maxSpeed.vx if _SPEED_TYPE is RTC.Velocity2D else each.maxSpeed.position.x
        if not pose_of(each.target).is_finite():
            raise InputError(f"waypoint {len(route) + 1} of the path is not finite")
        distance, turn = (
            value if 0 < value < math.inf else 0.0
            for value in (each.distanceTolerance, each.headingTolerance)
        )
        is_binding = each.headingTolerance == _BINDING
        route.append(
            Waypoint(pose_of(each.target), distance, turn, speed if speed > 0 else math.inf, is_binding)
        )
    return route


_SPEED_TYPE = RTC.Velocity2D if RTC._tc_Waypoint2D.member_type(4).name() == "Velocity2D" else RTC.Pose2D


def progress_message(time: float, request: Any, progress: Progress) -> Any:
    state = getattr(Guideless, progress.state.name)
    return Guideless.Progress(
        stamp(time), request, state, progress.cause, progress.reason, progress.remaining
    )


def progress_of(message: Any) -> Progress:
    return Progress(State[str(message.state)], message.cause, message.reason, message.remaining)


def fresh_pose(port: InPort, timeout: float) -> Pose | None:
    message = port.fresh(timeout)
    return pose if message and (pose := pose_of(message.data)).is_finite() else None
