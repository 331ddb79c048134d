"""Images from a V4L2 device, a network stream, a GStreamer pipeline or a video file."""

from __future__ import annotations

import re
import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import cv2
import numpy as np

from guideless.errors import InputError
from guideless.files.images import BitDepth, to_8_bits
from guideless.files.recordings.video import frames_of, silence_ffmpeg
from guideless.geometry.arrays import Image
from guideless.hardware.backlog import OLDEST, Ages
from guideless.hardware.feed import PATIENCE, CameraGone, CameraSettings, Feed, without_password
from guideless.hardware.gstreamer import Pipeline, is_pipeline
from guideless.hardware.v4l2 import Device


def is_live(source: str) -> bool:
    return bool(re.match(r"\d+$|/dev/|[a-z][a-z0-9]+://", source)) or is_pipeline(source)


class LiveCamera:
    """To be read without pause, so that buffers stay empty. Frames that did wait in one are dropped."""

    def __init__(self, source: str, settings: CameraSettings | None = None) -> None:
        silence_ffmpeg()  # It would print each failed try, with any password; the caller says it once.
        self._feed = _feed_of(source, settings or CameraSettings())
        self._is_open = False
        self._ages, self._depth = Ages(time.monotonic()), BitDepth()

    @property
    def complaints(self) -> list[str]:
        """What is amiss with a camera that gives images all the same."""
        if not self._ages.has_another_clock:
            return self._feed.complaints
        clock = f"{self._feed.name} stamps by another clock, so its images are stamped on arrival; give its Latency"
        return [*self._feed.complaints, clock]

    def grab(self) -> float | None:
        """Wait for the next frame, opening the camera if need be. Gives its age in seconds, or None if stale."""
        if not self._is_open:
            self._ages = Ages(time.monotonic())
            self._feed.open()
            self._is_open = True
        try:
            return self._next_age()
        except CameraGone:
            self.close()
            raise

    def image(self) -> Image | None:
        """The frame whose age `grab` has just given."""
        if (image := self._feed.samples()) is None:
            return None
        if image.dtype == np.uint16:
            image = to_8_bits(image, self._depth)
        return cv2.cvtColor(image, cv2.COLOR_GRAY2BGR) if image.shape[2:] in ((), (1,)) else image

    def close(self) -> None:
        if self._is_open:
            self._feed.close()
        self._is_open = False

    def _next_age(self) -> float | None:
        began, worked = time.monotonic(), time.thread_time()
        if not self._feed.grab():
            return None
        ended, working, stamped = time.monotonic(), time.thread_time() - worked, self._feed.stamped_age()
        age = self._ages.of(began, ended, working, stamped)
        # Unlike a driver, a pipeline has queues of any length. Its old stamps may well be true.
        if isinstance(self._feed, Pipeline) and self._ages.has_another_clock and (stamped or 0.0) > OLDEST:
            raise CameraGone(
                f"{self._feed.name} gives its images over {OLDEST} s late; lower its `latency`, make its queues "
                "leaky, or give its source do-timestamp=true. It will be opened again"
            )
        return age


def _feed_of(source: str, settings: CameraSettings) -> Feed:
    if not is_pipeline(source) and "://" not in source:
        return Device(source, settings)
    feed = Pipeline(source) if is_pipeline(source) else _Stream(source)
    if replace(settings, size=None) != CameraSettings():
        where = "in the pipeline" if is_pipeline(source) else "on the camera itself"
        feed.complaints.append(
            f"{feed.name} takes no PixelFormat, FrameRate, Exposure, Gain or Focus; set them {where}"
        )
    return feed


class _Stream:
    """A network camera, through OpenCV's FFmpeg."""

    def __init__(self, url: str) -> None:
        self._url, self.name = url, without_password(url)
        self.complaints: list[str] = []

    def open(self) -> None:
        options = [
            cv2.CAP_PROP_OPEN_TIMEOUT_MSEC,
            1000 * PATIENCE,
            cv2.CAP_PROP_READ_TIMEOUT_MSEC,
            1000 * PATIENCE,
        ]
        # One thread, as each further one holds a frame back.
        self._capture = cv2.VideoCapture(self._url, cv2.CAP_FFMPEG, [*options, cv2.CAP_PROP_N_THREADS, 1])
        if not self._capture.isOpened():
            raise CameraGone.at_opening(self.name)

    def grab(self) -> bool:
        if not self._capture.grab():
            raise CameraGone.at_reading(self.name)
        return True

    def stamped_age(self) -> None:
        """Its stamps count from the stream's start."""

    def samples(self) -> Image | None:
        return self._capture.retrieve()[1]

    def close(self) -> None:
        self._capture.release()


class VideoFile:
    """Played at its own pace."""

    def __init__(self, path: Path) -> None:
        self._frames = frames_of(path)
        self._next = next(self._frames, None)
        if self._next is None:
            raise InputError(f"{path}: is no video, recording or camera; check Source")

    def frame_at(self, elapsed: float) -> tuple[float, Image] | None:
        """The newest frame that is due and has not been given, with its time in the file."""
        frame = None
        while self._next is not None and self._next[0] <= elapsed:
            due, retrieve = self._next
            with suppress(InputError):  # A broken frame costs only itself.
                frame = due, retrieve()
            self._next = next(self._frames, None)
        return frame
