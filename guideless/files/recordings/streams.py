"""What videos and bags share: each camera is a stream of its own, which can only be read forwards."""

import logging
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Generic, NamedTuple, TypeVar

import cv2

from guideless.errors import InputError
from guideless.files.recordings.frames import Capture, Embedded, RecordedFrame
from guideless.geometry.arrays import Image
from guideless.geometry.camera import Camera, Lens

_LONGEST_SET = 0.5  # seconds; half the age at which the tracker sets an image aside
_CLEARLY = 2.0  # times longer than another, for a pause to be more than jitter
_ROUNDING = 0.005  # by which the scales of width and height may differ, as encoders want even sizes

_log = logging.getLogger(__name__)
_Item = TypeVar("_Item")

Stream = Sequence[tuple[float, Embedded]]  # one camera's images, with their times


class Reel(Generic[_Item]):
    """Gives a stream's items by number, and holds only the last `kept`. To go further back, it starts again.

    A calibration goes through a drive several times, but always forwards, so each round costs one reading.
    """

    def __init__(self, play: Callable[[], Iterator[_Item]], source: str, kept: int = 1) -> None:
        self._play, self._source = play, source
        self._items: Iterator[_Item] | None = None
        self._recent: deque[_Item] = deque(maxlen=kept)
        self._taken = 0

    def __getitem__(self, number: int) -> _Item:
        if self._items is None or number < self._taken - len(self._recent):
            self._items, self._taken = self._play(), 0
            self._recent.clear()
        while self._taken <= number:
            if (item := next(self._items, None)) is None:
                raise InputError(f"{self._source}: has changed since it was opened; run this again")
            self._recent.append(item)
            self._taken += 1
        return self._recent[number - self._taken]


class _Picture(NamedTuple):
    time: float
    camera: str
    image: Embedded


def in_sets(streams: Mapping[str, Stream]) -> list[RecordedFrame]:
    """Rows with at most one image of each camera, timed by their newest. Each stream's times must differ."""
    pictures = (_Picture(time, camera, image) for camera, each in streams.items() for time, image in each)
    rows, waiting = [], list[_Picture]()
    for picture in sorted(pictures, key=lambda each: each.time):
        waiting.append(picture)
        if size := _complete_set(waiting):
            rows.append(_row(waiting[:size]))
            del waiting[:size]
    return [*rows, _row(waiting)] if waiting else rows


def _complete_set(pictures: Sequence[_Picture]) -> int:
    """How many of `pictures` make a set that the last cannot join; 0 if it can join them all."""
    *earlier, new = pictures
    rivals = [
        i
        for i, each in enumerate(earlier)
        if each.camera == new.camera or new.time - each.time >= _LONGEST_SET
    ]
    if not rivals:
        return 0
    # Cut at a clear pause, or one dropped image would leave cameras that fire together out of step for good.
    pauses = [b.time - a.time for a, b in pairwise(pictures[rivals[-1] :])]
    return rivals[-1] + 1 + pauses.index(max(pauses)) if max(pauses) > _CLEARLY * pauses[-1] else len(earlier)


def _row(pictures: Sequence[_Picture]) -> RecordedFrame:
    time = pictures[-1].time
    captures = {each.camera: Capture(each.time, None) for each in pictures if each.time != time}
    return RecordedFrame(time, {each.camera: each.image for each in pictures}, None, None, captures)


def is_scaled(lens: Lens, width: int, height: int) -> bool:
    """Whether an image of this size has the shape that `lens` was calibrated for."""
    return abs(width / lens.width * lens.height / height - 1) <= _ROUNDING


def fitted(camera: Camera, stream: Stream, size: tuple[int, int], source: str) -> tuple[Camera, Stream]:
    """Brings a lens and images of `size` to the smaller of their sizes. More pixels would only cost time."""
    lens = camera.lens
    if size == (lens.width, lens.height):
        return camera, stream
    sizes = (
        f"{source}: its images are {size[0]} x {size[1]}, "
        f"but {camera.name}'s calibration is for {lens.width} x {lens.height}"
    )
    if not is_scaled(lens, *size):
        raise InputError(f"{sizes}, which is another shape; calibrate in the mode that is recorded")
    _log.warning("%s; the larger is scaled to fit, which holds unless either was cropped", sizes)
    if size[0] < lens.width:
        return replace(camera, lens=lens.resized(*size)), stream

    def shrunk(fetch: Embedded) -> Image:
        if (image := fetch()).shape[1::-1] != size:
            return image  # to be set aside
        return cv2.resize(image, (lens.width, lens.height), interpolation=cv2.INTER_AREA)

    return camera, [(time, partial(shrunk, fetch)) for time, fetch in stream]
