"""The 3D grid of obstacle probabilities, and its projection onto the floor."""

from __future__ import annotations

import math

import numpy as np

from guideless.errors import InputError
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.compiler import compiled, subroutine
from guideless.mapping.volume import Volume


class ProbabilityGrid:
    """A column's risk is its greatest probability; below the floor it is missing ground that counts, 1 - p."""

    def __init__(self, volume: Volume, revision: str = "") -> None:
        self.volume, self.revision = volume, revision
        self.cells = np.zeros(volume.shape, np.float32)
        self.given = np.zeros(volume.frame.shape, bool)  # the given columns with something above the floor
        self.risk = np.zeros(volume.frame.shape, np.float32)
        self.outlines = np.zeros((0, 5))  # the rectangles that the given columns were drawn from

    def set_given(self, rows: slice, solid: Flags) -> None:
        self.given[rows] = solid[..., self.volume.below :].any(axis=2)
        self.set_probabilities(rows, solid)

    def set_probabilities(self, rows: slice, values: Floats) -> None:
        if not 0 <= values.min() <= values.max() <= 1:
            raise InputError("a probability is NaN, or outside 0 to 1")
        self.cells[rows] = values
        _project(self.cells[rows], self.volume.below, self.risk[rows])

    def add(self, x: Integers, y: Integers, z: Integers, values: Floats, sigma: float) -> Integers:
        """Apply readings in order, and give the flat indices of the columns that they touched.

        A reading at layer m adds value * exp(-((z - m) * cell)^2 / (2 sigma^2)) to each layer z on its own
        side of the floor. It does nothing at all if its own cell is already as low, or as high, as can be.
        """
        if not len(x) == len(y) == len(z) == len(values):
            raise InputError(
                f"X, Y, Z and value have unequal lengths: {len(x)}, {len(y)}, {len(z)}, {len(values)}"
            )
        if (bad := _first_unusable(x, y, z, values, self.volume.shape)) >= 0:
            reading = f"reading {bad} is {values[bad]} at ({x[bad]}, {y[bad]}, {z[bad]})"
            raise InputError(f"{reading}: not a finite value on a map of {self.volume}")
        return _add(self.cells, self.risk, self.volume.below, x, y, z, values, sigma / self.volume.frame.cell)

    def blocked(self, threshold: float, columns: Integers | None = None) -> Flags:
        # In the grid's own precision, so that a reading of exactly the threshold reaches it.
        return (self.risk if columns is None else self.risk.ravel()[columns]) >= np.float32(threshold)

    def are_low(self, columns: Integers) -> Flags:
        """Whether each column's risk is greatest on or under the floor, as a step's or a pit's is."""
        cells, below = self.cells.reshape(-1, self.volume.shape[2])[columns], self.volume.below
        return np.argmax(np.hstack([1 - cells[:, :below], cells[:, below:]]), axis=1) <= below


@compiled
def _first_unusable(
    x: Integers, y: Integers, z: Integers, values: Floats, shape: tuple[int, int, int]
) -> int:
    for i in range(len(x)):
        if not (
            0 <= x[i] < shape[1]
            and 0 <= y[i] < shape[0]
            and 0 <= z[i] < shape[2]
            and math.isfinite(values[i])
        ):
            return i
    return -1


@subroutine
def _risk(cells: Floats, y: int, x: int, below: int) -> np.float32:
    risk = np.float32(0)
    for z in range(cells.shape[2]):
        risk = max(risk, np.float32(1) - cells[y, x, z] if z < below else cells[y, x, z])
    return risk


@compiled
def _project(cells: Floats, below: int, risk: Floats) -> None:
    for y in range(cells.shape[0]):
        for x in range(cells.shape[1]):
            risk[y, x] = _risk(cells, y, x, below)


@compiled
def _add(
    cells: Floats,
    risk: Floats,
    below: int,
    x: Integers,
    y: Integers,
    z: Integers,
    values: Floats,
    sigma: float,
) -> Integers:
    """`sigma` is in layers."""
    layers = cells.shape[2]
    spread = np.zeros(layers)
    spread[0] = 1.0
    for distance in range(1, layers if sigma > 0 else 0):
        spread[distance] = math.exp(-0.5 * (distance / sigma) ** 2)
    touched, count = np.empty(len(x), np.int64), 0
    for i in range(len(x)):
        present = cells[y[i], x[i], z[i]]
        if (present == 0 and values[i] < 0) or (present == 1 and values[i] > 0):
            continue
        for layer in range(0, below) if z[i] < below else range(below, layers):
            changed = cells[y[i], x[i], layer] + values[i] * spread[abs(layer - z[i])]
            cells[y[i], x[i], layer] = min(max(changed, 0.0), 1.0)
        risk[y[i], x[i]] = _risk(cells, y[i], x[i], below)
        column = y[i] * cells.shape[1] + x[i]
        if count == 0 or touched[count - 1] != column:
            touched[count] = column
            count += 1
    return touched[:count]
