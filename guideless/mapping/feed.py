"""What one consumer has yet to be told about the 2D map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.mapping.probability_grid import ProbabilityGrid

_UNKNOWN = 2  # the state of a column whose update may or may not have arrived


@dataclass(frozen=True, eq=False)
class News:
    grid: ProbabilityGrid
    whole: Flags | None  # every column's state, for a consumer that starts afresh
    changed: Integers  # flat indices
    states: Flags
    touched: Integers
    risks: Floats


class Feed:
    """It remembers columns, not calls, so a slow consumer gets the latest state and costs bounded memory."""

    def __init__(self) -> None:
        self._held = np.zeros((0, 0), np.int8)  # what the consumer is believed to hold
        self._touched: list[Integers] = []
        self._afresh, self._everything = True, False

    @property
    def has_news(self) -> bool:
        return self._afresh or self._everything or bool(self._touched)

    def touch(self, columns: Integers) -> None:
        if len(columns) and not self._afresh:
            self._touched.append(columns)
            if len(self._touched) > 64:
                self._touched = [np.unique(np.concatenate(self._touched))]

    def judge_again(self) -> None:
        """The threshold has changed."""
        self._everything = True

    def start_afresh(self) -> None:
        """There is a new map, or a consumer that is new or has restarted."""
        self._afresh = True

    def leave(self, grid: ProbabilityGrid) -> None:
        """The grid is being replaced. A consumer that has just restarted holds its given map still."""
        self._fit(grid)
        self._held[self._held != grid.given] = _UNKNOWN

    def take(self, grid: ProbabilityGrid, threshold: float) -> News:
        whole = None
        if self._afresh or self._everything:
            blocked = grid.blocked(threshold)
            self._fit(grid)
            if self._afresh:
                # The consumer may have its earlier state or only the given map. These updates correct both.
                self._held[(blocked != grid.given)] = _UNKNOWN
                whole = blocked
                self._touched.append(np.flatnonzero(grid.risk != grid.given))
            self._touched.append(np.flatnonzero(blocked != self._held))
        touched = np.unique(np.concatenate([np.zeros(0, np.int64), *self._touched]))
        self._touched, self._afresh, self._everything = [], False, False
        states = grid.blocked(threshold, touched)
        differs = states != self._held.ravel()[touched]
        self._held.ravel()[touched] = states
        return News(grid, whole, touched[differs], states[differs], touched, grid.risk.ravel()[touched])

    def failed(self, news: News) -> None:
        if self._held.shape == news.grid.risk.shape:
            self._held.ravel()[news.changed] = _UNKNOWN
        self.start_afresh()

    def _fit(self, grid: ProbabilityGrid) -> None:
        if self._held.shape != grid.given.shape:
            self._held = grid.given.astype(np.int8)
