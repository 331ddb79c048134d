"""Exported probabilities, kept on disk as their differences from the given map."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from guideless.errors import InputError
from guideless.files.store import read_store, write_store
from guideless.geometry.arrays import Floats, Integers
from guideless.mapping.given_map import GivenMap


class Learned:
    """Each given map has a file of its own, so a changed map starts clean and loses nothing of the old."""

    def __init__(self, folder: Path, given: GivenMap, *forerunners: GivenMap) -> None:
        """Until there is an export of `given`, the first of its `forerunners`' counts. All have one volume."""
        paths = [folder / f"probabilities-{each.revision}.npz" for each in (given, *forerunners)]
        self.path, self._given = paths[0], given
        self._cells_in_a_row = math.prod(given.volume.shape[1:])
        stored = next(filter(Path.exists, paths), self.path)
        self._differences = _read_differences(stored, math.prod(given.volume.shape))
        self._arriving: list[tuple[Integers, Floats]] = []
        self._next_row = 0

    def tile(self, rows: slice) -> Floats | None:
        """The probabilities of these rows, or None if they are the given map's."""
        cells, values = self._differences
        first, end = np.searchsorted(cells, np.multiply((rows.start, rows.stop), self._cells_in_a_row))
        if first == end:
            return None
        tile = self._given.solid(rows).astype(np.float32)
        tile.ravel()[cells[first:end] - rows.start * self._cells_in_a_row] = values[first:end]
        return tile

    def receive(self, rows: slice, tile: Floats) -> bool:
        """Take an export's next tile. True when that was the last, and all has been stored."""
        if rows.start == 0:
            self._arriving, self._next_row = [], 0
        if rows.start != self._next_row:
            raise InputError(f"row {self._next_row} was expected next, not {rows.start}")
        if not 0 <= tile.min() <= tile.max() <= 1:
            raise InputError("a probability is NaN, or outside 0 to 1")
        differs = tile != self._given.solid(rows)
        self._arriving.append((np.flatnonzero(differs) + rows.start * self._cells_in_a_row, tile[differs]))
        self._next_row = rows.stop
        if rows.stop < self._given.volume.frame.rows:
            return False
        cells, values = map(np.concatenate, zip(*self._arriving, strict=True))
        write_store(self.path, cells=cells, values=values)
        self._differences, self._arriving = (cells, values), []
        return True


def _read_differences(path: Path, size: int) -> tuple[Integers, Floats]:
    if (stored := read_store(path)) is None:
        return np.zeros(0, np.int64), np.zeros(0, np.float32)
    cells, values = (stored.get(name, np.array("")) for name in ("cells", "values"))
    if not (
        (cells.dtype.kind, values.dtype.kind) == ("i", "f")
        and cells.shape == values.shape == (cells.size,)
        and (np.diff(cells, prepend=-1, append=size) > 0).all()
        and ((values >= 0) & (values <= 1)).all()
    ):
        raise InputError(f"{path}: holds no probabilities of this map; delete it to start afresh")
    return cells, values
