"""Gathers images from cameras that run free, each at its own rate and delay, into sets."""

from __future__ import annotations

from guideless.localisation.frame_gate import Frame

_LONGEST_WAIT = 0.3  # seconds that an image waits for the others
_SILENT = 1.0  # seconds after which a camera is no longer waited for


class FrameBatch:
    def __init__(self, cameras: list[str], now: float) -> None:
        self._waiting: dict[str, Frame] = {}
        self._heard = dict.fromkeys(cameras, now)
        self._since = now

    def add(self, frame: Frame, now: float) -> None:
        if not self._waiting:
            self._since = now
        self._waiting[frame.camera], self._heard[frame.camera] = frame, now

    def take(self, now: float) -> list[Frame]:
        """The newest image of each camera once all have one, or none yet."""
        awaited = [camera for camera, heard in self._heard.items() if now - heard < _SILENT]
        if any(camera not in self._waiting for camera in awaited) and now - self._since < _LONGEST_WAIT:
            return []
        frames, self._waiting = [self._waiting[name] for name in self._heard if name in self._waiting], {}
        return frames
