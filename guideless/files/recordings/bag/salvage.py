"""Reads the bags that rosbags refuses, record by record: above all those of a robot that was switched off.

A recorder writes its index last, but every message before that can stand alone.
The layouts are those of ROS's "Bags/Format/2.0" and of the MCAP specification.
"""

from __future__ import annotations

import logging
import mmap
import re
import sqlite3
import struct
from collections import Counter
from collections.abc import Callable, Collection, Generator, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from io import BytesIO
from pathlib import Path

from rosbags.rosbag1.reader import Header, RecordType, decompressors
from rosbags.rosbag2.storage_mcap import decompress, read_string, zstd
from rosbags.typesys.msg import normalize_msgtype

from guideless.errors import InputError
from guideless.files.recordings.bag.storage import Message, Topic, counted
from guideless.files.text import check_readable

_ROS1_MAGIC, _MCAP_MAGIC, _SQLITE_MAGIC = b"#ROSBAG V2.0\n", b"\x89MCAP0\r\n", b"SQLite format 3\0"
_ZSTD_MAGIC = b"\x28\xb5\x2f\xfd"
_SCHEMA, _CHANNEL, _MESSAGE, _CHUNK = 3, 4, 5, 6  # MCAP's opcodes
# How a chunk starts, to find the next one after damage.
_ROS1_CHUNK = re.compile(rb".\0\0\0(\x04\0\0\0op=\x05|.\0\0\0compression=)", re.DOTALL)
_MCAP_CHUNK = re.compile(rb"\x06.{4}\0{4}.{20}\0{4}.{4}(\0\0\0\0|\x04\0\0\0zstd|\x03\0\0\0lz4)", re.DOTALL)
_MAPPED = 16 << 20  # bytes; read pages are given back this often, or the whole file would stay in memory

_log = logging.getLogger(__name__)
_Buffer = bytes | mmap.mmap
_Found = tuple[int, int, bytes]  # a message, with its channel's number in place of its topic
_Record = Generator[_Found, None, int]  # yields the messages in one record, and returns where the next starts


class Salvaged:
    def __init__(self, files: Sequence[Path]) -> None:
        self._files = [_File(path) for path in files]
        self.topics = counted([topic for file in self._files for topic in file.survey()])

    def messages(self, topics: Collection[str]) -> Iterator[Message]:
        for file in self._files:
            for channel, received, content in file.messages():
                if (topic := file.channels.get(channel)) and topic.name in topics:
                    yield topic.name, received, _unpacked(content)


def _unpacked(content: bytes) -> bytes:
    """ROS 2 can compress each message, and says so only in the metadata, which may be lost."""
    with suppress(zstd.ZstdError):
        if content.startswith(_ZSTD_MAGIC):
            return zstd.decompress(content)
    return content


class _File:
    def __init__(self, path: Path) -> None:
        self.channels: dict[int, Topic] = {}
        self._path, self._is_damaged = path, False
        self._types: dict[int, str] = {}

    def survey(self) -> list[Topic]:
        counts = Counter(channel for channel, _, _ in self.messages())
        topics = [replace(topic, count=counts[channel]) for channel, topic in self.channels.items()]
        if self._is_damaged:
            found = sum(topic.count for topic in topics)
            _log.warning(
                "%s: is cut short or damaged; the %d messages that can be read are used", self._path, found
            )
        return topics

    def messages(self) -> Iterator[_Found]:
        if not self._path.stat().st_size:  # A recorder had only just begun this part.
            return
        check_readable(self._path)
        with self._path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
            passed = 0
            for message in self._messages_in(data):
                yield message
                if (passed := passed + len(message[2])) > _MAPPED:
                    data.madvise(mmap.MADV_DONTNEED)
                    passed = 0

    def _messages_in(self, data: mmap.mmap) -> Iterator[_Found]:
        start = data[: len(_SQLITE_MAGIC)]
        if start.startswith(_ROS1_MAGIC):
            return self._walk(data, len(_ROS1_MAGIC), len(data), self._ros1_record, _ROS1_CHUNK)
        if start.startswith(_MCAP_MAGIC):
            end = len(data) - len(_MCAP_MAGIC) * (data[-len(_MCAP_MAGIC) :] == _MCAP_MAGIC)
            return self._walk(data, len(_MCAP_MAGIC), end, self._mcap_record, _MCAP_CHUNK)
        if start == _SQLITE_MAGIC:
            return self._rows()
        raise InputError(f"{self._path}: is no ROS 1 bag of format 2.0, MCAP or SQLite file; check the path")

    def _walk(
        self,
        data: _Buffer,
        at: int,
        end: int,
        record: Callable[[_Buffer, int], _Record],
        chunk: re.Pattern[bytes] | None = None,
    ) -> Iterator[_Found]:
        while at < end:
            try:
                at = yield from record(data, at)
            except Exception:  # Damage surfaces as the error of any decompressor or parser.
                self._is_damaged = True
                at = found.start() if chunk and (found := chunk.search(data, at + 1)) else end

    def _ros1_record(self, data: _Buffer, at: int) -> _Record:
        middle = _end_of_block(data, at, "<I")
        header = Header.read(BytesIO(data[at:middle]))
        kind = RecordType(header.get_uint8("op"))
        end = _end_of_block(data, middle, "<I", may_be_cut=kind is RecordType.CHUNK)
        if kind is RecordType.MSGDATA:
            yield header.get_uint32("conn"), header.get_time("time"), data[middle + 4 : end]
        elif kind is RecordType.CONNECTION:
            spelt = normalize_msgtype(Header.read(BytesIO(data[middle:end])).get_string("type"))
            self.channels[header.get_uint32("conn")] = Topic(header.get_string("topic"), spelt, is_ros1=True)
        elif kind is RecordType.CHUNK:  # One that is still open has the size 0, and its records follow it.
            records = decompressors[header.get_string("compression")](data[middle + 4 : end])
            yield from self._walk(records, 0, len(records), self._ros1_record)
        return end

    def _mcap_record(self, data: _Buffer, at: int) -> _Record:
        if not (kind := data[at]):
            raise ValueError("no opcode is 0")
        end = _end_of_block(data, at + 1, "<Q", may_be_cut=kind == _CHUNK)
        body = BytesIO(data[at + 9 : end])
        if kind == _MESSAGE:
            channel, _, received, _ = struct.unpack("<HIQQ", body.read(22))
            yield channel, received, body.read()
        elif kind == _SCHEMA:
            (schema,) = struct.unpack("<H", body.read(2))
            self._types[schema] = normalize_msgtype(read_string(body))
        elif kind == _CHANNEL:
            channel, schema = struct.unpack("<HH", body.read(4))
            name, encoding = read_string(body), read_string(body)
            self.channels[channel] = Topic(name, self._types.get(schema, encoding), encoding == "ros1")
        elif kind == _CHUNK:
            _, _, size, checksum = struct.unpack("<QQQI", body.read(28))
            compression, records = read_string(body), body.read()[8:]
            if compression or len(records) == size:  # Of a plain chunk that is cut, the start can be used.
                records = decompress(records, compression, size, checksum)
            yield from self._walk(records, 0, len(records), self._mcap_record)
        return end

    def _rows(self) -> Iterator[_Found]:
        # The newest messages of a recorder that was killed are still in the write-ahead log.
        access = "mode=ro" if has_open_log(self._path) else "immutable=1"
        try:
            with closing(sqlite3.connect(f"{self._path.absolute().as_uri()}?{access}", uri=True)) as database:
                # Without this, a file that is cut short is refused whole.
                database.execute("PRAGMA writable_schema = ON")
                for channel, name, spelt in database.execute("SELECT id, name, type FROM topics"):
                    self.channels[channel] = Topic(str(name), str(spelt), is_ros1=False)
                yield from database.execute(
                    "SELECT topic_id, timestamp, data FROM messages "
                    "WHERE typeof(timestamp) = 'integer' AND typeof(data) = 'blob' ORDER BY id"
                )
        except sqlite3.Error:
            self._is_damaged = True


def has_open_log(database: Path) -> bool:
    log = database.with_name(f"{database.name}-wal")
    return log.is_file() and log.stat().st_size > 0


def _end_of_block(data: _Buffer, at: int, size_format: str, may_be_cut: bool = False) -> int:
    """Of the bytes that follow their own number."""
    end = at + struct.calcsize(size_format) + struct.unpack_from(size_format, data, at)[0]
    if end > len(data) and not may_be_cut:
        raise EOFError
    return end
