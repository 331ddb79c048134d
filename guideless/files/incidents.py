"""The recordings that the Recorder saves by itself, within a limit of disk space."""

from __future__ import annotations

import re
import shutil
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from guideless.causes import Cause
from guideless.errors import InputError
from guideless.files.recordings.writer import RecordingWriter, Take
from guideless.files.text import LARGEST_IMAGE, read_bytes
from guideless.geometry.pose import Pose

TIME_FORMAT = "%Y%m%dT%H%M%S.%fZ"
_NAME = re.compile(r"(\d{8}T\d{6}\.\d{6}Z)-[a-z-]+")
_BLOCK = 4096  # bytes, in which a disk is taken up
_ODOMETRY_ROW, _FRAME_ROW = 60, 150  # bytes at most; the latter for each camera


@dataclass(frozen=True)
class Incident:
    what: str
    time: float
    cameras: Sequence[str]
    takes: Sequence[Take]
    odometry: Sequence[tuple[float, Pose]]


class IncidentShelf:
    """Only folders that it has named are ever deleted, so one that is renamed is kept."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def times(self) -> dict[str, float]:
        """By name, oldest first."""
        try:
            names = sorted(each.name for each in self._folder.iterdir() if each.is_dir())
            found = filter(None, map(_NAME.fullmatch, names))
            return {
                each[0]: datetime.strptime(each[1], TIME_FORMAT).replace(tzinfo=UTC).timestamp()
                for each in found
            }
        except (OSError, ValueError):
            return {}

    def files_of(self, name: str) -> list[str]:
        if name not in self.times():
            raise InputError(f"there is no recording {name!r}", Cause.NOT_FOUND)
        return sorted(
            each.relative_to(self._folder / name).as_posix() for each in _files_in(self._folder / name)
        )

    def read(self, name: str, file: str) -> bytes:
        path = self._folder / name / file
        if not (_NAME.fullmatch(name) and path.resolve().is_relative_to((self._folder / name).resolve())):
            raise InputError(f"recording {name!r} has no file {file!r}", Cause.NOT_FOUND)
        return read_bytes(path, LARGEST_IMAGE)

    def size_of(self, name: str) -> int:
        try:
            return sum(_on_disk(each.stat().st_size) for each in _files_in(self._folder / name))
        except OSError:  # It is being deleted.
            return 0

    def save(self, incident: Incident, limit: float) -> Path:
        """The oldest make way first. Of one that is too large by itself, the end is kept."""
        needed, takes = _on_disk(_ODOMETRY_ROW * len(incident.odometry)) + 2 * _BLOCK, list[Take]()
        for take in reversed(incident.takes):
            size = sum(_on_disk(len(jpeg)) for jpeg in take.jpegs.values()) + _FRAME_ROW * (
                len(incident.cameras) + 1
            )
            if needed + size > limit:
                break
            needed += size
            takes.insert(0, take)
        if not takes:
            raise InputError("not one row of images fits into IncidentDisk; raise it")
        name = f"{datetime.fromtimestamp(incident.time, UTC).strftime(TIME_FORMAT)}-{incident.what}"
        draft = self._folder / ".draft"
        shutil.rmtree(draft, ignore_errors=True)
        self._shrink_to(limit - needed)
        _write(RecordingWriter(draft, incident.cameras), takes, incident.odometry)
        try:
            return draft.rename(self._folder / name)
        except OSError as error:
            raise InputError(f"{self._folder / name}: cannot be written: {error.strerror}") from None

    def _shrink_to(self, limit: float) -> None:
        sizes = {name: self.size_of(name) for name in self.times()}
        for name in list(sizes):
            if sum(sizes.values()) > limit:
                shutil.rmtree(self._folder / name, ignore_errors=True)
                del sizes[name]


def _write(writer: RecordingWriter, takes: Sequence[Take], odometry: Sequence[tuple[float, Pose]]) -> None:
    unwritten = deque(odometry)
    for take in takes:
        while unwritten and unwritten[0][0] <= take.newest.time:
            writer.add_odometry(*unwritten.popleft())
        writer.add(take)
    for reading in unwritten:
        writer.add_odometry(*reading)
    writer.flush()


def _files_in(folder: Path) -> list[Path]:
    return [each for each in folder.rglob("*") if each.is_file()]


def _on_disk(size: int) -> int:
    return -(-size // _BLOCK) * _BLOCK
