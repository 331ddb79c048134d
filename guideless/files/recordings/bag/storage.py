"""The topics and the serialised messages of a bag."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Protocol

from rosbags import rosbag1, rosbag2


@dataclass(frozen=True)
class Topic:
    name: str
    type: str  # as ROS 2 spells it: sensor_msgs/msg/Image
    is_ros1: bool  # how its messages are serialised
    count: int = 0


Message = tuple[str, int, bytes]  # its topic, when the recorder received it in nanoseconds, and its content


class Storage(Protocol):
    @property
    def topics(self) -> dict[str, Topic]: ...

    def messages(self, topics: Collection[str]) -> Iterator[Message]:
        """In the same order each time. Several of these may be under way at once."""


class Refused(Exception):
    """rosbags cannot read this bag, or no further."""


def counted(parts: Collection[Topic]) -> dict[str, Topic]:
    """One for each name that has messages. A topic has a part for each publisher and file."""
    topics: dict[str, Topic] = {}
    for part in sorted((each for each in parts if each.count), key=lambda each: each.name):
        topics[part.name] = (
            replace(part, count=part.count + topics[part.name].count) if part.name in topics else part
        )
    return topics


class Indexed:
    """A bag that was closed properly."""

    def __init__(self, path: Path) -> None:
        self._path, self._is_ros1 = path, path.is_file() and path.suffix not in (".mcap", ".db3")
        self._reader = self._open()
        self.topics = counted(
            [
                Topic(each.topic, each.msgtype, self._is_ros1, each.msgcount)
                for each in self._reader.connections
            ]
        )

    def messages(self, topics: Collection[str]) -> Iterator[Message]:
        # In an MCAP file without chunks, two readings through one reader would move each other's place.
        is_mcap = self._path.suffix == ".mcap" or any(self._path.glob("*.mcap"))
        reader = self._open() if is_mcap else self._reader
        try:
            if connections := [each for each in reader.connections if each.topic in topics]:
                for connection, received, content in reader.messages(connections):
                    yield connection.topic, received, content
        except Exception as error:  # Damage surfaces as the error of any decompressor or parser.
            raise Refused(error) from error
        finally:
            if is_mcap:
                reader.close()

    def _open(self) -> rosbag1.Reader | rosbag2.Reader:
        try:
            reader = rosbag1.Reader(self._path) if self._is_ros1 else rosbag2.Reader(self._path)
            reader.open()
        except Exception as error:
            raise Refused(error) from error
        return reader
