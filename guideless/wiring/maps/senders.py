"""MapMaintenance's outgoing calls. Each consumer has a thread, so a dead or slow one holds nobody up."""

from __future__ import annotations

import contextlib
import math
import threading

from guideless.mapping.feed import News
from guideless.mapping.probability_grid import ProbabilityGrid
from guideless.mapping.shared_grid import LARGEST_SHORT, SharedGrid
from guideless.mapping.volume import pack_bits, pack_floats
from guideless.rtm.component import Component
from guideless.rtm.ports import Consumer, PeerError, PeerLacksOperation
from guideless.rtm.stamps import stamp
from guideless.rtm.worker import Worker
from guideless.wiring.messages.volumes import map_info

_RETRY = 0.25  # seconds
_VOUCHING_PERIOD = 0.015  # seconds at least


class _Sender:
    def __init__(self, owner: Component, port: Consumer, shared: SharedGrid, lock: threading.Lock) -> None:
        self._owner, self._port, self._shared, self._lock = owner, port, shared, lock
        self._retry_at = 0.0
        self._worker = Worker(f"{owner.name}.{port.name}", self._attempt, owner.clock.is_simulated)

    def wake(self) -> None:
        if (
            self._port.connected
            and self._shared.has_map
            and self._owner.clock.steady() >= self._retry_at
            and self._is_due()
        ):
            self._worker.wake()

    def close(self) -> None:
        """Waits for a call that is under way, which must not overtake those of the next activation."""
        self._worker.close(wait=True)

    def _attempt(self) -> None:
        try:
            if self._owner.active and self._is_due():
                self._send()
        except PeerError as error:
            self._retry_at = self._owner.clock.steady() + _RETRY
            self._owner.log.debug("will try again: %s", error)

    def _is_due(self) -> bool:
        raise NotImplementedError

    def _send(self) -> None:
        raise NotImplementedError


class UpdateSender(_Sender):
    _generation = -1
    _vouched_at = -math.inf

    def _is_due(self) -> bool:
        is_silent = self._vouches and self._owner.clock.steady() - self._vouched_at >= _VOUCHING_PERIOD
        return is_silent or self._has_news

    @property
    def _vouches(self) -> bool:
        """Drive must be able to tell a map in which nothing changes from one that no longer reaches it."""
        return hasattr(self._port.idl_type, "_d_MapIsCurrent")

    @property
    def _has_news(self) -> bool:
        return self._port.generation != self._generation or self._shared.feeds[self._port.name].has_news

    def _send(self) -> None:
        as_of, self._vouched_at = stamp(self._owner.clock.now()), self._owner.clock.steady()
        if self._has_news:
            self._send_the_news()
        if self._vouches:
            with contextlib.suppress(PeerLacksOperation):
                self._port().MapIsCurrent(as_of.sec, as_of.nsec)

    def _send_the_news(self) -> None:
        feed = self._shared.feeds[self._port.name]
        with self._lock:
            if self._port.generation != self._generation:
                self._generation = self._port.generation
                feed.start_afresh()
            news = feed.take(self._shared.grid, self._shared.threshold)
        try:
            self._tell(news)
        except PeerError:
            with self._lock:
                feed.failed(news)
            raise

    def _tell(self, news: News) -> None:
        peer, grid = self._port(), news.grid
        if news.whole is not None:
            with contextlib.suppress(PeerLacksOperation):
                peer.NewMap(
                    map_info(grid.volume, grid.revision), pack_bits(grid.given), pack_bits(news.whole)
                )
                if len(grid.outlines):
                    peer.NewOutlines(len(grid.outlines), pack_floats(grid.outlines))
        calls = [("UpdateMap", news.changed, news.states.astype(int))]
        if hasattr(self._port.idl_type, "_d_UpdateProbability"):
            calls.append(("UpdateProbability", news.touched, news.risks))
        if hasattr(self._port.idl_type, "_d_UpdateLow"):
            blocked = news.touched[news.risks >= self._shared.threshold - 1e-6]
            calls.append(("UpdateLow", blocked, grid.are_low(blocked).astype(int)))
        for operation, columns, values in calls:
            for first in range(0, len(columns), LARGEST_SHORT):
                part = slice(first, first + LARGEST_SHORT)
                with contextlib.suppress(PeerLacksOperation):
                    getattr(peer, operation)(
                        *(each.tolist() for each in (*grid.volume.frame.split(columns[part]), values[part]))
                    )


class ExportSender(_Sender):
    """An export that cannot be delivered is tried again until it is."""

    _asked = 0
    _pending: ProbabilityGrid | None = (
        None  # the grid that was asked for, though a new map may have come since
    )

    def ask(self) -> None:
        if self._shared.readings:
            self._asked, self._pending = self._asked + 1, self._shared.grid

    def _is_due(self) -> bool:
        return self._pending is not None

    def _send(self) -> None:
        with self._lock:
            asked, grid = self._asked, self._pending
        assert grid is not None
        for rows in grid.volume.tiles():
            with self._lock:
                tile = grid.cells[rows].copy()
            self._port().ExportTile(
                map_info(grid.volume, grid.revision), rows.start, len(tile), pack_floats(tile)
            )
        with self._lock:
            if self._asked == asked:
                self._pending = None
