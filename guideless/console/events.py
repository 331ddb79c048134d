"""The stream of server-sent events. The system is asked once for all listeners, however many there are."""

from __future__ import annotations

import asyncio
import contextlib
import math
import time
from collections import deque
from collections.abc import AsyncIterator, Callable, Collection, Mapping
from typing import NamedTuple

from pydantic import BaseModel
from starlette.concurrency import run_in_threadpool

from guideless.console.backend import Backend, NotFound
from guideless.console.models import Problem
from guideless.errors import GuidelessError

KINDS = ("order", "status", "obstacles")
_PERIOD = 0.2  # seconds
_REST = 3  # times as long as a look has taken, so that thousands of orders leave the processor to others
_ENDED_ORDERS = 20  # that a new listener hears of
_KEPT_LOOKS = 100  # for a listener that lags. One that lags by more hears how things stand again.
_CHUNK = 1 << 16  # bytes, between which other requests are served


class _Look(NamedTuple):
    """Events, as they are sent."""

    whole: bytes  # for a new listener
    changes: bytes  # since the last look


class _Feed:
    """Looks for one kind of event while anybody listens. Only the server's event loop calls it."""

    def __init__(self, look: Callable[[], _Look]) -> None:
        self._look = look
        self._task: asyncio.Task[None] | None = None
        self._due = -math.inf
        self._whole, self._changes = b"", deque[bytes](maxlen=_KEPT_LOOKS)
        self._count = 0  # of looks that have succeeded
        self.trouble = b""

    def refresh(self) -> asyncio.Task[None]:
        if self._task is None or (self._task.done() and time.monotonic() >= self._due):
            self._task = asyncio.create_task(self._refresh())
        return self._task

    def since(self, count: int | None) -> tuple[list[bytes], int | None]:
        """What a listener has missed that has had so many looks, and how many it has had then."""
        is_outdated = self.trouble or time.monotonic() > self._due + 2 * _PERIOD
        if count is None and is_outdated:
            return [], None
        if count is None or self._count - count > len(self._changes):
            return [self._whole], self._count
        return [self._changes[i] for i in range(count - self._count, 0)], self._count

    async def _refresh(self) -> None:
        began = time.monotonic()
        try:
            self._whole, changes = await run_in_threadpool(self._look)
        except GuidelessError as error:
            self.trouble, self._due = _event("trouble", Problem.of(error.reason)), began + _PERIOD
            return
        self._changes.append(changes)
        self._count, self.trouble = self._count + 1, b""
        took = time.monotonic() - began
        self._due = began + max(_PERIOD, (1 + _REST) * took)


class _Orders:
    def __init__(self, backend: Backend) -> None:
        self._backend = backend
        self._known: dict[int, bytes] = {}

    def __call__(self) -> _Look:
        listed = {order.id: _event("order", order) for order in self._backend.orders(_ENDED_ORDERS)}
        # An old order can end, and so leave the list, behind many newer ones.
        left = {}
        for number in self._known.keys() - listed.keys():
            with contextlib.suppress(NotFound):  # FleetManager has started afresh.
                left[number] = _event("order", self._backend.order(number))
        changes = [event for number, event in (left | listed).items() if self._known.get(number) != event]
        self._known = listed
        return _Look(b"".join(listed.values()), b"".join(changes))


class _Obstacles:
    def __init__(self, backend: Backend) -> None:
        self._backend = backend
        self._known: tuple[BaseModel | None, bytes] = (None, b"")

    def __call__(self) -> _Look:
        if (obstacles := self._backend.obstacles()) is self._known[0]:
            return _Look(self._known[1], b"")
        self._known = (obstacles, _event("obstacles", obstacles))
        return _Look(self._known[1], self._known[1])


class Events:
    """Each listener first hears how things stand, and then what changes; so reconnecting loses nothing open."""

    def __init__(self, backend: Backend, is_closing: Callable[[], bool]) -> None:
        self._is_closing = is_closing
        self._feeds: Mapping[str, _Feed] = {
            "status": _Feed(lambda: _Look(*[_event("status", backend.status())] * 2)),
            "order": _Feed(_Orders(backend)),
            "obstacles": _Feed(_Obstacles(backend)),
        }

    async def stream(self, kinds: Collection[str]) -> AsyncIterator[bytes]:
        feeds = {kind: feed for kind, feed in self._feeds.items() if kind in kinds}
        counts: dict[str, int | None] = dict.fromkeys(feeds)
        while not self._is_closing():
            await asyncio.wait([feed.refresh() for feed in feeds.values()], timeout=_PERIOD)
            news = [next((feed.trouble for feed in feeds.values() if feed.trouble), b"")]
            for kind, feed in feeds.items():
                missed, counts[kind] = feed.since(counts[kind])
                news += missed if kind == "order" else [each for each in missed if each][-1:]
            for text in [each for each in news if each] or [b": nothing new\n\n"]:
                for first in range(0, len(text), _CHUNK):
                    yield text[first : first + _CHUNK]
                    await asyncio.sleep(0)
            await asyncio.sleep(_PERIOD)


def _event(kind: str, data: BaseModel) -> bytes:
    return f"event: {kind}\ndata: {data.model_dump_json()}\n\n".encode()
