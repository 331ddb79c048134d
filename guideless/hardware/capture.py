"""Images from a V4L2 device, a network stream or a video file, through OpenCV."""

from __future__ import annotations

import os
import re
import time
from pathlib import Path

import cv2

from guideless.causes import Cause
from guideless.errors import GuidelessError, InputError
from guideless.geometry.arrays import Image
from guideless.hardware.backlog import OLDEST, Backlog

_PATIENCE = 2000  # milliseconds for a stream to open, or to give its next frame
_ERRORS_ONLY = 2  # OpenCV's LOG_LEVEL_ERROR


class CameraGone(GuidelessError):
    cause = Cause.NO_IMAGES


def is_live(source: str) -> bool:
    return bool(re.match(r"\d+$|/dev/|[a-z][a-z0-9]+://", source))


class LiveCamera:
    """To be read without pause, so that buffers stay empty. Frames that did wait in one are dropped."""

    def __init__(self, source: str, size: tuple[int, int] | None, pixel_format: str = "") -> None:
        if len(pixel_format) not in (0, 4) or not pixel_format.isascii():
            raise InputError(f"PixelFormat: {pixel_format!r} is no four-letter code, such as MJPG or YUYV")
        self._pixel_format = pixel_format
        # OpenCV and FFmpeg would print each failed try, with any password; the caller says it once.
        os.environ.setdefault("OPENCV_FFMPEG_LOGLEVEL", "0")
        getattr(cv2.utils, "logging", cv2).setLogLevel(_ERRORS_ONLY)  # OpenCV 4.13 has moved it.
        self._source, self._size, self._is_stream = source, size, "://" in source
        self._capture: cv2.VideoCapture | None = None
        self._backlog = Backlog(time.monotonic())

    def grab(self) -> float | None:
        """Wait for the next frame, opening the camera if need be. Gives its age in seconds, or None if stale."""
        if self._capture is None:
            self._backlog = Backlog(time.monotonic())
            self._capture = self._open()
        capture = self._capture
        began, worked = time.monotonic(), time.thread_time()
        if not capture.grab():
            self.close()
            raise CameraGone(
                f"{self._shown} has stopped giving images; check its cable. It will be opened again"
            )
        now, working = time.monotonic(), time.thread_time() - worked
        # V4L2 stamps a frame with the monotonic clock. Others say nothing.
        age = now - capture.get(cv2.CAP_PROP_POS_MSEC) / 1000
        if not self._is_stream and 0 <= age < 60:
            return age if age <= OLDEST else None
        return working if self._backlog.is_new(began, now, working) else None

    def image(self) -> Image | None:
        """The frame that was grabbed last."""
        return self._capture.retrieve()[1] if self._capture else None

    def close(self) -> None:
        if self._capture is not None:
            self._capture.release()
        self._capture = None

    @property
    def _shown(self) -> str:
        return re.sub(r"(?<=//)[^/]*@|\?.*", "", self._source)  # without a password

    def _open(self) -> cv2.VideoCapture:
        if self._is_stream:
            # One thread, as each further one holds a frame back.
            options = [cv2.CAP_PROP_OPEN_TIMEOUT_MSEC, _PATIENCE, cv2.CAP_PROP_READ_TIMEOUT_MSEC, _PATIENCE]
            capture = cv2.VideoCapture(self._source, cv2.CAP_FFMPEG, [*options, cv2.CAP_PROP_N_THREADS, 1])
        else:
            capture = cv2.VideoCapture(
                f"/dev/video{self._source}" if self._source.isdecimal() else self._source, cv2.CAP_V4L2
            )
            if self._pixel_format:
                capture.set(cv2.CAP_PROP_FOURCC, cv2.VideoWriter.fourcc(*self._pixel_format))
            for setting, value in zip(
                (cv2.CAP_PROP_FRAME_WIDTH, cv2.CAP_PROP_FRAME_HEIGHT), self._size or (), strict=False
            ):
                capture.set(setting, value)
        if not capture.isOpened():
            raise CameraGone(
                f"{self._shown} cannot be opened; check its cable, and Source. It will be tried again"
            )
        return capture


class VideoFile:
    """Played at its own pace."""

    def __init__(self, path: Path) -> None:
        self._capture = cv2.VideoCapture(str(path), cv2.CAP_FFMPEG)
        if not self._capture.grab():
            raise InputError(f"{path}: is no video, recording or camera; check Source")
        self._first = self._capture.get(cv2.CAP_PROP_POS_MSEC)
        self._next: float | None = 0.0

    def frame_at(self, elapsed: float) -> tuple[float, Image] | None:
        """The newest frame that is due and has not been given, with its time in the file."""
        frame = None
        while self._next is not None and self._next <= elapsed:
            frame = (self._next, self._capture.retrieve()[1])
            self._next = (
                (self._capture.get(cv2.CAP_PROP_POS_MSEC) - self._first) / 1000
                if self._capture.grab()
                else None
            )
        return frame
