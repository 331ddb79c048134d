"""What a device, a network stream and a GStreamer pipeline have in common."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Protocol

from guideless.causes import Cause
from guideless.errors import GuidelessError
from guideless.geometry.arrays import Image

PATIENCE = 2  # seconds for a camera to give its next frame


class CameraGone(GuidelessError):
    cause = Cause.NO_IMAGES

    @classmethod
    def at_opening(cls, name: str) -> CameraGone:
        return cls(f"{name} cannot be opened; check its cable, and Source. It will be tried again")

    @classmethod
    def at_reading(cls, name: str) -> CameraGone:
        return cls(f"{name} has stopped giving images; check its cable. It will be opened again")


@dataclass(frozen=True)
class CameraSettings:
    """What a camera is asked for. None leaves it as it is."""

    size: tuple[int, int] | None = None
    pixel_format: str | None = None  # V4L2's code
    rate: float | None = None  # Hz
    exposure: float | None = None  # seconds
    gain: float | None = None  # in the device's own steps
    focus: float | None = None  # likewise


class Feed(Protocol):
    name: str  # for messages
    complaints: list[str]  # about the settings

    def open(self) -> None: ...

    def grab(self) -> bool:
        """Wait for the next frame. False if it is still starting up. Like `open`, it may raise `CameraGone`."""

    def stamped_age(self) -> float | None:
        """Of that frame, in seconds, if it has a stamp."""

    def samples(self) -> Image | None:
        """That frame, in grey or BGR, of 8 or 16 bits."""

    def close(self) -> None: ...


def without_password(text: str) -> str:
    return re.sub(r"(?<=//)[^/]*@|\?.*", "", text)
