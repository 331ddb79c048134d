"""A V4L2 device, through OpenCV."""

from __future__ import annotations

import math
import os
import time

import cv2

from guideless.errors import InputError
from guideless.geometry.arrays import Image
from guideless.hardware.feed import PATIENCE, CameraGone, CameraSettings

# From Linux's videodev2.h and v4l2-controls.h.
_DEEP_GREYS = [cv2.VideoWriter.fourcc(*f"Y{bits} ") for bits in (10, 12, 14, 16)]
_MANUAL_EXPOSURE = 1
_EXPOSURE_STEP = 1e-4  # seconds
_NEAR_ENOUGH = 0.05  # of a rate or an exposure, which a sensor rounds to whole lines


class Device:
    def __init__(self, source: str, settings: CameraSettings) -> None:
        code = settings.pixel_format
        if code is not None and (len(code) not in (3, 4) or not code.isascii()):
            raise InputError(f"PixelFormat: {code!r} is no four-letter code, such as MJPG, YUYV or Y16")
        # OpenCV would wait 10 s for a frame, and has no other way to be told.
        os.environ.setdefault("OPENCV_VIDEOIO_V4L_SELECT_TIMEOUT", str(PATIENCE))
        self.name = f"/dev/video{source}" if source.isdecimal() else source
        self.complaints: list[str] = []
        self._settings = settings
        self._format = cv2.VideoWriter.fourcc(*code.ljust(4)) if code else None

    def open(self) -> None:
        self._capture = cv2.VideoCapture(self.name, cv2.CAP_V4L2)
        self._is_set_up = self._is_deep = False
        if not self._capture.isOpened():
            raise CameraGone.at_opening(self.name)
        width, height = self._settings.size or (None, None)
        # In this order, as each limits what the next can be.
        for key, value in (
            (cv2.CAP_PROP_FOURCC, self._format),
            (cv2.CAP_PROP_FRAME_WIDTH, width),
            (cv2.CAP_PROP_FRAME_HEIGHT, height),
            (cv2.CAP_PROP_FPS, self._settings.rate),
        ):
            if value is not None:
                self._capture.set(key, value)

    def grab(self) -> bool:
        if not self._capture.grab():
            raise CameraGone.at_reading(self.name)
        if not self._is_set_up:  # Only now, as many cameras reset their controls when they start.
            self._set_up()
        return True

    def stamped_age(self) -> float | None:
        return time.monotonic() - self._capture.get(cv2.CAP_PROP_POS_MSEC) / 1000

    def samples(self) -> Image | None:
        try:
            is_whole, image = self._capture.retrieve()
        except cv2.error:  # a JPEG that the bus has cut short
            return None
        # OpenCV gives a format that it does not know as one row of bytes.
        if is_whole and self._is_deep and len(image) == 1:
            width, height = map(
                int, map(self._capture.get, (cv2.CAP_PROP_FRAME_WIDTH, cv2.CAP_PROP_FRAME_HEIGHT))
            )
            is_whole = image.size % (2 * height) == 0
            return image.view("<u2").reshape(height, -1)[:, :width] if is_whole else None
        return image if is_whole else None

    def close(self) -> None:
        self._capture.release()

    def _set_up(self) -> None:
        capture, wanted = self._capture, self._settings
        self._is_set_up, self.complaints = True, []
        pixel_format = capture.get(cv2.CAP_PROP_FOURCC)
        if pixel_format in _DEEP_GREYS:  # of which OpenCV would keep the high byte, however few bits are used
            self._is_deep = True
            capture.set(cv2.CAP_PROP_CONVERT_RGB, 0)
        if self._format not in (None, pixel_format):
            self._complain(f"PixelFormat {wanted.pixel_format}", "--list-formats-ext")
        if wanted.rate is not None:
            rate = capture.get(cv2.CAP_PROP_FPS)
            if not math.isclose(rate, wanted.rate, rel_tol=_NEAR_ENOUGH):
                self._complain(f"FrameRate {wanted.rate:g}", "--list-formats-ext", rate)
        if wanted.exposure is not None:
            capture.set(cv2.CAP_PROP_AUTO_EXPOSURE, _MANUAL_EXPOSURE)
            self._control("Exposure", cv2.CAP_PROP_EXPOSURE, wanted.exposure, _EXPOSURE_STEP, _NEAR_ENOUGH)
        if wanted.gain is not None:
            self._control("Gain", cv2.CAP_PROP_GAIN, wanted.gain)
        if wanted.focus is not None:
            capture.set(cv2.CAP_PROP_AUTOFOCUS, 0)
            self._control("Focus", cv2.CAP_PROP_FOCUS, wanted.focus)
        if capture.get(cv2.CAP_PROP_AUTOFOCUS) == 1:
            mend = "give Focus" if wanted.focus is None else "it will not stop, so use another camera"
            self.complaints.append(f"{self.name} focuses by itself, which undoes its calibration; {mend}")

    def _control(
        self, parameter: str, key: int, value: float, step: float = 1.0, within: float = 0.0
    ) -> None:
        """A driver may take a value and use another, so it is read back."""
        steps = round(value / step)
        is_taken, found = self._capture.set(key, steps), self._capture.get(key)
        if not (is_taken and math.isclose(found, steps, rel_tol=within)):
            self._complain(f"{parameter} {value:g}", "--list-ctrls", found * step)

    def _complain(self, setting: str, listing: str, found: float | None = None) -> None:
        # OpenCV's -1 is "unknown".
        instead = f", and has {found:g}" if found is not None and found >= 0 else ""
        self.complaints.append(
            f"{self.name} refuses {setting}{instead}; see what it takes with `v4l2-ctl -d {self.name} {listing}`"
        )
