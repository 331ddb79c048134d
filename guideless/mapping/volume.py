"""The shape of a 3D grid, and the flat order in which its cells travel."""

from __future__ import annotations

import math
import zlib
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from guideless.errors import InputError
from guideless.geometry.arrays import Flags, Floats
from guideless.geometry.grid import GridFrame

MOST_CELLS = 64_000_000
LONGEST_SIDE = 32_767  # cells; the manual's indices are shorts
_MOST_OUTLINES = 1_000_000
_CELLS_IN_A_TILE = 400_000  # as floats, under the 2 MiB that omniORB allows by default


@dataclass(frozen=True)
class Volume:
    """Arrays in it are indexed [y, x, z], so that a column is together in memory. z = 0 is the deepest."""

    frame: GridFrame
    above: int  # layers over the floor
    below: int

    def __post_init__(self) -> None:
        frame = self.frame
        if min(frame.columns, frame.rows, self.above) < 1 or self.below < 0:
            raise InputError(f"a map of {self} has no cells above the floor")
        if not (0 < frame.cell < math.inf and frame.origin.is_finite()):
            raise InputError(f"a grid size of {frame.cell} m at {frame.origin} cannot be used")
        if math.prod(self.shape) > MOST_CELLS or max(self.shape) > LONGEST_SIDE:
            raise InputError(
                f"a map of {self} is past the limit of {MOST_CELLS:,} cells, or {LONGEST_SIDE:,} along a side; "
                "use a larger grid size"
            )

    def __str__(self) -> str:
        return f"{self.frame.columns} x {self.frame.rows} x ({self.above} + {self.below}) cells"

    @property
    def shape(self) -> tuple[int, int, int]:
        return self.frame.rows, self.frame.columns, self.below + self.above

    def layer_at(self, height: float) -> int:
        return min(max(self.below + math.floor(height / self.frame.cell), 0), self.shape[2] - 1)

    def tiles(self) -> Iterator[slice]:
        rows = max(1, _CELLS_IN_A_TILE // math.prod(self.shape[1:]))
        return (slice(first, min(first + rows, self.frame.rows)) for first in range(0, self.frame.rows, rows))

    def tile(self, first_row: int, rows: int) -> tuple[slice, tuple[int, int, int]]:
        """The rows of a tile, and its shape."""
        if not 0 <= first_row < first_row + rows <= self.frame.rows:
            raise InputError(f"rows {first_row} to {first_row + rows - 1} are not on a map of {self}")
        return slice(first_row, first_row + rows), (rows, *self.shape[1:])


def from_flat(values: Floats, shape: tuple[int, ...]) -> Floats:
    """A flat map runs x first, then y, then z."""
    if values.size != math.prod(shape):
        raise InputError(f"{values.size:,} values were given for {math.prod(shape):,} cells")
    return (
        values.reshape(shape) if len(shape) == 2 else np.moveaxis(values.reshape(shape[2], *shape[:2]), 0, 2)
    )


def to_flat(values: Floats) -> Floats:
    return (values if values.ndim == 2 else np.moveaxis(values, 2, 0)).ravel()


def pack_bits(cells: Flags) -> bytes:
    return np.packbits(to_flat(cells)).tobytes()


def unpack_bits(packed: bytes, shape: tuple[int, ...]) -> Flags:
    if len(packed) != math.ceil(math.prod(shape) / 8):
        raise InputError(f"{len(packed):,} bytes are not a bit for each of {math.prod(shape):,} cells")
    return from_flat(np.unpackbits(np.frombuffer(packed, np.uint8), count=math.prod(shape)).view(bool), shape)


def pack_floats(values: Floats) -> bytes:
    return zlib.compress(to_flat(values).astype("<f4").tobytes(), 1)


def unpack_floats(packed: bytes, shape: tuple[int, ...]) -> Floats:
    try:
        values = np.frombuffer(zlib.decompressobj().decompress(packed, 4 * math.prod(shape) + 4), "<f4")
    except (zlib.error, ValueError):
        raise InputError("the values are not floats deflated with zlib") from None
    return from_flat(values, shape)


def unpack_outlines(count: int, packed: bytes) -> Floats:
    if count > _MOST_OUTLINES:
        raise InputError(f"a map has at most {_MOST_OUTLINES:,} outlines")
    outlines = unpack_floats(packed, (count, 5)).astype(float)
    if not np.isfinite(outlines).all() or (outlines[:, 3:] < 0).any():
        raise InputError("an outline is not finite, or has a negative size")
    return outlines
