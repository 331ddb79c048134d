"""Where a grid of square cells lies on the floor."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.pose import Pose


@dataclass(frozen=True)
class GridFrame:
    """Arrays on it are indexed [y, x]. In cell units, the centre of cell (0, 0) is at (0, 0)."""

    origin: Pose  # the outer corner of cell (0, 0)
    cell: float
    columns: int
    rows: int

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    @property
    def corners(self) -> Floats:
        return self.origin.apply(
            np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * (self.columns, self.rows) * self.cell
        )

    def to_cells(self, points: Floats) -> Floats:
        return self.origin.inverse().apply(points) / self.cell - 0.5

    def to_site(self, cells: Floats) -> Floats:
        return self.origin.apply((cells + 0.5) * self.cell)

    def contains(self, pose: Pose) -> bool:
        x, y = self.to_cells(np.array([pose.x, pose.y]))
        return bool(-0.5 <= x < self.columns - 0.5 and -0.5 <= y < self.rows - 0.5)

    def split(self, columns: Integers) -> tuple[Integers, Integers]:
        """x and y of flat indices."""
        y, x = np.divmod(columns, self.columns)
        return x, y
