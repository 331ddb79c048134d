"""Video files, through OpenCV's FFmpeg."""

import logging
import math
import os
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import cv2

from guideless.errors import InputError
from guideless.files.recordings.frames import Embedded, Recording
from guideless.files.recordings.streams import Reel, fitted, in_sets, is_scaled
from guideless.files.text import check_readable
from guideless.geometry.arrays import Image
from guideless.geometry.camera import Camera, Lens
from guideless.geometry.pose import wrap

_USUAL_RATE = 30.0  # frames a second, for a bare stream that states none
_MOST_FAILURES = 300  # frames in a row that cannot be decoded, before that is taken as the end; 10 s at 30 Hz
_LENGTH_SLACK = 0.5  # seconds by which a whole video may fall short of its header, as after trimming
_FATAL_ONLY = 1  # OpenCV's LOG_LEVEL_FATAL

_log = logging.getLogger(__name__)


def silence_ffmpeg() -> None:
    """It would print a line of its own for each fault that is reported here once."""
    os.environ.setdefault("OPENCV_FFMPEG_LOGLEVEL", "-8")
    getattr(cv2.utils, "logging", cv2).setLogLevel(_FATAL_ONLY)  # OpenCV 4.13 has moved it.


@contextmanager
def name_for_ffmpeg(path: Path) -> Iterator[str]:
    """To open `path` by. OpenCV crashes on a name that is not UTF-8, as from a ZIP file made on Windows."""
    name = str(path.absolute())  # FFmpeg would take the start of a name such as 12:30.mp4 for a protocol.
    if name.encode(errors="replace") == os.fsencode(name):
        yield name
        return
    with tempfile.TemporaryDirectory() as folder:
        link = Path(folder, "video" + path.suffix.encode("ascii", "ignore").decode())
        link.symlink_to(name)
        yield str(link)


def frames_of(path: Path, upright: bool = True) -> Iterator[tuple[float, Embedded]]:
    """Each frame's time, rising from 0, and its image, which can be had until the next frame is taken.

    A phone's rate varies with the light, so the times are the frames' own stamps.
    The images are `upright`, as a player shows them, or else as they are stored.
    """
    capture = _open(path, upright)

    def retrieve() -> Image:
        is_decoded, image = capture.retrieve()
        if not is_decoded:
            raise InputError(f"{path}: a frame cannot be decoded")
        return image

    period = _period_of(capture)
    time, zero = -period, None
    while any(capture.grab() for _ in range(_MOST_FAILURES)):
        stamp = capture.get(cv2.CAP_PROP_POS_MSEC) / 1000
        if zero is None or round(stamp - zero, 6) <= time:  # the first, one without a stamp, or a splice
            zero = stamp - (time + period)
        time = round(stamp - zero, 6) + 0.0
        yield time, retrieve


def _open(path: Path, upright: bool) -> cv2.VideoCapture:
    silence_ffmpeg()
    with name_for_ffmpeg(path) as name:
        capture = cv2.VideoCapture(name, cv2.CAP_FFMPEG)
    capture.set(cv2.CAP_PROP_ORIENTATION_AUTO, int(upright))
    return capture


def _period_of(capture: cv2.VideoCapture) -> float:
    rate = capture.get(cv2.CAP_PROP_FPS)
    return 1 / (rate if 0 < rate < math.inf else _USUAL_RATE)


class Video:
    """What is known of one file. A player turns its frames clockwise by `rotation` degrees."""

    def __init__(self, path: Path) -> None:
        check_readable(path)
        self.path = path
        capture = _open(path, upright=False)
        is_read, first = capture.read()
        if not is_read:
            raise InputError(
                f"{path}: is no video that can be decoded; if it was cut short, copy it again or repair it "
                "with untrunc, and otherwise convert it to H.264"
            )
        self.height, self.width = first.shape[:2]
        self.rotation = round(capture.get(cv2.CAP_PROP_ORIENTATION_META)) % 360
        fourcc = int(capture.get(cv2.CAP_PROP_FOURCC))
        self.codec = fourcc.to_bytes(8, "little", signed=True)[:4].decode("latin-1")
        self._period = _period_of(capture)
        self._stated_seconds = capture.get(cv2.CAP_PROP_FRAME_COUNT) * self._period

    def size(self, upright: bool = True) -> tuple[int, int]:
        return (self.height, self.width) if upright and self.rotation % 180 else (self.width, self.height)

    def times(self) -> list[float]:
        """Of all frames. Warns if the file has lost its end."""
        times = [time for time, _ in frames_of(self.path)]
        if times[-1] + self._period < self._stated_seconds - _LENGTH_SLACK:
            _log.warning(
                "%s: only %.1f of its %.1f s can be decoded, and are used; if it was cut short, copy it again",
                *(self.path, times[-1] + self._period, self._stated_seconds),
            )
        return times


@dataclass(frozen=True)
class Videos:
    """A video for each camera. They are taken to start at the same moment."""

    files: Mapping[str, Path]

    @property
    def path(self) -> Path:
        return next(iter(self.files.values()))

    def lenses(self) -> dict[str, Lens]:
        return {}

    def read(self, cameras: Mapping[str, Camera]) -> Recording:
        streams, seen = {}, {}
        for name, path in self.files.items():
            video = Video(path)
            upright = _is_calibrated_upright(video, cameras[name])
            reel = Reel(partial(frames_of, path, upright), str(path))
            stream = [(time, partial(_image, reel, i)) for i, time in enumerate(video.times())]
            seen[name], streams[name] = fitted(cameras[name], stream, video.size(upright), str(path))
        return Recording(in_sets(streams), [], seen)


def _image(reel: Reel[tuple[float, Embedded]], number: int) -> Image:
    _, retrieve = reel[number]
    return retrieve()


def _is_calibrated_upright(video: Video, camera: Camera) -> bool:
    """A phone that is held upright stores its frames on their side. The calibration's shape tells which it is for."""
    if is_scaled(camera.lens, *video.size(upright=True)) or not is_scaled(camera.lens, *video.size(False)):
        return True
    roll = wrap(math.radians(video.rotation))
    if abs(wrap(camera.rpy[0] - roll)) > math.pi / 4:
        _log.warning(
            "%s: %s's calibration is for the frames as they are stored, on their side; if the video plays "
            "upright, give its rpy_deg a roll of %.0f",
            *(video.path, camera.name, math.degrees(roll)),
        )
    return False
