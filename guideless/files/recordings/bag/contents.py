"""Goes through a bag once, and keeps all that is needed of it but the images."""

import logging
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from guideless.errors import InputError, some_of
from guideless.files.images import BitDepth
from guideless.files.recordings.bag import messages
from guideless.files.recordings.bag.salvage import Salvaged, has_open_log
from guideless.files.recordings.bag.stamps import mended
from guideless.files.recordings.bag.storage import Indexed, Message, Refused, Storage, Topic
from guideless.files.recordings.endings import parts_of
from guideless.files.recordings.streams import Reel
from guideless.files.text import check_readable
from guideless.geometry.arrays import Image

_REORDERED = 4  # images that are held, so that a few which came out of order do not restart the reading

_log = logging.getLogger(__name__)


@dataclass
class Track:
    """One topic's messages, in the order of their receipt."""

    topic: Topic
    source: str  # to name it by
    first: Any = None  # message
    stamps: list[int] = field(default_factory=list)
    received: list[int] = field(default_factory=list)
    values: list[Any] = field(default_factory=list)  # a pose, or else the message's number in the topic
    unusable: int = 0

    @property
    def count(self) -> int:
        return len(self.values) + self.unusable

    def add(self, received: int, content: bytes) -> None:
        message = messages.parse(self.topic, content)
        is_odometry = self.topic.type == messages.ODOMETRY
        kept = messages.pose_of(message) if message and is_odometry else self.count
        if message is None or kept is None:
            self.unusable += 1
            return
        self.first = self.first or message
        self.stamps.append(messages.stamp_of(message))
        self.received.append(received)
        self.values.append(kept)

    def timed(self) -> list[tuple[int, Any]]:
        """The values by their time in nanoseconds, which rises. Says what had to be mended."""
        if not self.values:
            raise InputError(
                f"{self.source}: none of its {self.unusable} messages can be used; choose with --topic"
            )
        times = mended(self.stamps, self.received)
        by_time = dict(zip(reversed(times), reversed(self.values), strict=True))
        faults = {
            "are damaged or not finite, and are left out": self.unusable,
            "have no stamp, or one from a clock that has jumped, and are timed by their receipt; "
            "have the driver stamp them at capture": sum(
                a != b for a, b in zip(times, self.stamps, strict=True)
            ),
            "repeat a stamp, and are left out": len(times) - len(by_time),
        }
        for words, count in faults.items():
            if count:
                _log.warning("%s: %d of %d messages %s", self.source, count, self.count, words)
        return sorted(by_time.items())


class Contents:
    def __init__(self, path: Path, wanted: Callable[[dict[str, Topic]], Collection[Topic]]) -> None:
        """`wanted` picks from the bag's topics those to keep a track of."""
        self._path, parts = path, parts_of(path)
        if parts == [path]:
            check_readable(path)
        try:
            if any(map(has_open_log, parts)):
                raise Refused("rosbags would overlook SQLite's write-ahead log")
            self._scan(Indexed(path), wanted)
            if parts and any(each.count < each.topic.count for each in self.tracks.values()):
                raise Refused("its index does not lead to all of its messages")
        except Refused as refusal:
            if not parts:
                raise InputError(f"{path}: cannot be read ({refusal}); unpack its files with zstd") from None
            if packed := [each.name for each in path.glob("*.zstd") if each.with_suffix("") not in parts]:
                _log.warning("%s: is read without %s; unpack them with zstd", path, some_of(sorted(packed)))
            self._scan(Salvaged(parts), wanted)

    def image_reader(self, topic: Topic) -> Callable[[int], Image]:
        """Gives the topic's images by their number."""
        source, depth = self.tracks[topic.name].source, BitDepth()
        reel = Reel(partial(self._messages, topic), source, _REORDERED)
        return lambda number: messages.image_of(messages.parse(topic, reel[number][2]), source, depth)

    def image_size(self, topic: Topic) -> tuple[int, int]:
        """The width and height of most of its first images. If none can be decoded, the fault is the topic's."""
        image, sizes, errors = self.image_reader(topic), [], []
        for number in self.tracks[topic.name].values[:3]:
            try:
                height, width = image(number).shape[:2]
                sizes.append((width, height))
            except InputError as error:
                errors.append(error)
        if not sizes:
            raise errors[0]
        return max(sizes, key=sizes.count)

    def _messages(self, topic: Topic) -> Iterator[Message]:
        try:
            yield from self._storage.messages([topic.name])
        except (Refused, OSError) as error:
            raise InputError(f"{self._path}: can no longer be read ({error}); run this again") from None

    def _scan(self, storage: Storage, wanted: Callable[[dict[str, Topic]], Collection[Topic]]) -> None:
        self._storage, self.topics = storage, storage.topics
        if not self.topics:
            raise InputError(
                f"{self._path}: has no messages; check the names of the topics that were recorded"
            )
        self.tracks = {each.name: Track(each, f"{self._path}, {each.name}") for each in wanted(self.topics)}
        for name, received, content in storage.messages(self.tracks):
            self.tracks[name].add(received, content)
