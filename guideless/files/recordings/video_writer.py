"""Writes pictures as a video that plays at their own pace."""

from __future__ import annotations

import statistics
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

import cv2

from guideless.errors import InputError
from guideless.files.recordings.video import name_for_ffmpeg, silence_ffmpeg
from guideless.files.text import write_atomically
from guideless.geometry.arrays import Image

# OpenCV's wheels have no H.264 encoder. Browsers play only the last.
_CODECS = {".mp4": "mp4v", ".mov": "mp4v", ".mkv": "mp4v", ".avi": "MJPG", ".webm": "VP80"}
_RATES = (1.0, 60.0)  # frames a second that players cope with
_LONGEST_HOLD = 10.0  # seconds of one picture; a longer pause is cut


class VideoWriter:
    """The file has an even rate, so a picture is repeated until the next is due."""

    def __init__(self, path: Path, times: Sequence[float]) -> None:
        """`times` are those at which pictures may come."""
        if path.suffix.lower() not in _CODECS:
            raise InputError(f"{path}: a video's name must end in one of {', '.join(_CODECS)}")
        period = statistics.median([b - a for a, b in pairwise(times)] or [1.0])
        self._path, self._rate = path, round(min(max(1 / period, _RATES[0]), _RATES[1]), 2)
        self._writer: cv2.VideoWriter | None = None
        self._shown: Image | None = None
        self._start, self._frames = times[0], 0

    def add(self, time: float, picture: Image) -> None:
        """All pictures must have one size."""
        self._writer = self._writer or self._open(picture)
        due = round((time - self._start) * self._rate)
        for _ in range(min(due - self._frames, round(_LONGEST_HOLD * self._rate))):
            self._writer.write(picture if self._shown is None else self._shown)
        self._shown, self._frames = picture, due

    def close(self) -> None:
        if self._writer is not None and self._shown is not None:
            self._writer.write(self._shown)
            self._writer.release()

    def _open(self, picture: Image) -> cv2.VideoWriter:
        write_atomically(self._path, b"")  # OpenCV would not say why it cannot.
        silence_ffmpeg()
        codec, size = cv2.VideoWriter.fourcc(*_CODECS[self._path.suffix.lower()]), picture.shape[1::-1]
        with name_for_ffmpeg(self._path) as name:
            writer = cv2.VideoWriter(name, cv2.CAP_FFMPEG, codec, self._rate, size)
        if not writer.isOpened():
            raise InputError(f"{self._path}: this OpenCV cannot encode such a video; end the name in .avi")
        return writer
