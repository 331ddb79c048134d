"""The stream of server-sent events."""

from __future__ import annotations

import asyncio
import contextlib
from collections.abc import AsyncIterator, Callable, Collection, Iterator

from pydantic import BaseModel
from starlette.concurrency import run_in_threadpool

from guideless.console.backend import Backend, NotFound
from guideless.console.models import Problem
from guideless.errors import GuidelessError

KINDS = ("order", "status", "obstacles")
_PERIOD = 0.2  # seconds
_ENDED_ORDERS = 20  # that a new listener hears of


class _Watcher:
    """Each listener first hears how things stand, and then what changes; so reconnecting loses nothing open."""

    def __init__(self, backend: Backend, kinds: Collection[str]) -> None:
        self._backend, self._kinds = backend, kinds
        self._orders: dict[int, BaseModel] = {}
        self._obstacles: BaseModel | None = None

    def news(self) -> str:
        try:
            return "".join(_event(kind, data) for kind, data in self._changes()) or ": nothing new\n\n"
        except GuidelessError as error:
            return _event("trouble", Problem.of(error.reason))

    def _changes(self) -> Iterator[tuple[str, BaseModel]]:
        changes: list[tuple[str, BaseModel]] = (
            [("status", self._backend.status())] if "status" in self._kinds else []
        )
        if "order" in self._kinds:
            orders = {order.id: order for order in self._backend.orders(_ENDED_ORDERS)}
            # An old order can end, and so leave the list, behind many newer ones.
            left = []
            for number in self._orders.keys() - orders.keys():
                with contextlib.suppress(NotFound):  # FleetManager has started afresh.
                    left.append(self._backend.order(number))
            changes += [
                ("order", order) for order in (*left, *orders.values()) if self._orders.get(order.id) != order
            ]
            self._orders = dict(orders)
        if "obstacles" in self._kinds and (obstacles := self._backend.obstacles()) is not self._obstacles:
            self._obstacles = obstacles
            changes.append(("obstacles", obstacles))
        return iter(changes)


async def events(
    backend: Backend, kinds: Collection[str], is_closing: Callable[[], bool]
) -> AsyncIterator[str]:
    watcher = _Watcher(backend, kinds)
    while not is_closing():
        yield await run_in_threadpool(watcher.news)
        await asyncio.sleep(_PERIOD)


def _event(kind: str, data: BaseModel) -> str:
    return f"event: {kind}\ndata: {data.model_dump_json()}\n\n"
