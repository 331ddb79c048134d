"""MapMaintenance's state: the grid, a map on its way in, and each consumer's feed."""

from __future__ import annotations

import zlib
from collections.abc import Iterable

import numpy as np

from guideless.errors import InputError
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.mapping.feed import Feed
from guideless.mapping.probability_grid import ProbabilityGrid
from guideless.mapping.volume import Volume, from_flat, unpack_bits, unpack_floats, unpack_outlines

LARGEST_SHORT = 32_767


class SharedGrid:
    def __init__(self, consumers: Iterable[str], threshold: float) -> None:
        self.feeds = {name: Feed() for name in consumers}
        self.threshold = threshold
        self.loads = 0
        self.readings = 0  # calls that have changed the grid since it was set
        self._grid: ProbabilityGrid | None = None
        self._draft: tuple[ProbabilityGrid, Flags] | None = None  # and which of its rows have come

    @property
    def has_map(self) -> bool:
        return self._grid is not None

    @property
    def grid(self) -> ProbabilityGrid:
        if self._grid is None:
            raise InputError("there is no map yet; call SetMap first")
        return self._grid

    def set_map(self, volume: Volume, flat: Integers) -> None:
        solid = from_flat(flat, volume.shape)
        if flat.min() < 0 or flat.max() > 1:
            raise InputError("MapData holds a value other than 0 and 1")
        grid = ProbabilityGrid(volume, f"{volume}, {zlib.crc32(flat.data):08x}")
        grid.set_given(slice(None), solid)
        self._install(grid)

    def set_probabilities(self, flat: Floats, num: int) -> None:
        grid = self.grid
        _check_count(len(flat), num)
        before = grid.risk.copy()
        grid.set_probabilities(slice(None), from_flat(flat, grid.volume.shape))
        self.loads += 1
        self._touch(np.flatnonzero(grid.risk != before))

    def add(self, x: Integers, y: Integers, z: Integers, values: Floats, num: int, sigma: float) -> None:
        grid = self.grid
        _check_count(len(values), num)
        touched = grid.add(x, y, z, values, sigma)
        self.readings += len(touched) > 0
        self._touch(touched)

    def set_threshold(self, threshold: float) -> None:
        if threshold != self.threshold:
            self.threshold = threshold
            for feed in self.feeds.values():
                feed.judge_again()

    def begin(self, volume: Volume, revision: str) -> None:
        self._draft = (ProbabilityGrid(volume, revision), np.zeros(volume.frame.rows, bool))

    def set_map_tile(self, first_row: int, rows: int, bits: bytes) -> None:
        grid, arrived = self._begun()
        where, shape = grid.volume.tile(first_row, rows)
        grid.set_given(where, unpack_bits(bits, shape))
        arrived[where] = True

    def set_probability_tile(self, first_row: int, rows: int, packed: bytes) -> None:
        grid, arrived = self._begun()
        where, shape = grid.volume.tile(first_row, rows)
        if not arrived[where].all():
            raise InputError("give these rows with SetMapTile before their probabilities")
        grid.set_probabilities(where, unpack_floats(packed, shape))

    def set_outlines(self, count: int, packed: bytes) -> None:
        self._begun()[0].outlines = unpack_outlines(count, packed)

    def commit(self) -> None:
        grid, arrived = self._begun()
        if not arrived.all():
            raise InputError(f"row {np.argmin(arrived)} has not been given; call SetMapTile for it")
        self._install(grid)

    def _begun(self) -> tuple[ProbabilityGrid, Flags]:
        if self._draft is None:
            raise InputError("no map has been begun; call BeginMap first")
        return self._draft

    def _install(self, grid: ProbabilityGrid) -> None:
        for feed in self.feeds.values():
            if self._grid is not None:
                feed.leave(self._grid)
            feed.start_afresh()
        self._grid, self._draft, self.readings = grid, None, 0
        self.loads += 1

    def _touch(self, columns: Integers) -> None:
        for feed in self.feeds.values():
            feed.touch(columns)


def _check_count(length: int, num: int) -> None:
    if length <= LARGEST_SHORT and num != length:
        raise InputError(f"num is {num}, but {length} values were given")
