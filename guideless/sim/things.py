"""A scenario's things as arrays, since a cluttered world has hundreds."""

from collections.abc import Sequence

import numpy as np

from guideless.files.scenario import Thing
from guideless.geometry.arrays import Flags, Floats


class Things:
    def __init__(self, things: Sequence[Thing]) -> None:
        rows = np.array(
            [(*each.size, *each.at, *each.velocity, each.start, each.until) for each in things]
        ).reshape(-1, 9)
        self.sizes, self._at, self._velocities, self._start, self._until = np.split(
            rows, [3, 5, 7, 8], axis=1
        )

    def centres_at(self, time: float) -> Floats:
        return self._at + self._velocities * (time - self._start)

    def present_at(self, time: float) -> Flags:
        return ((self._start <= time) & (time < self._until)).ravel()
