"""Keeps how far pairs of rows have seemed to stand out along each other, until something says which one is misplaced.

One image measures that to 10 to 50 mm, and several from different places do better. It holds whatever the body's pose
is, so it is not forgotten with that.
"""

from __future__ import annotations

import math
from collections import defaultdict, deque
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np

from guideless.geometry.arrays import Flags, Integers
from guideless.geometry.pose import Pose
from guideless.localisation.belief import novelty_of

LEAST = 0.07  # metres; rows that are nearer to agreeing leave a fit between them within half of that
_APART, _TOGETHER = 4.0, 2.0  # sigmas: beyond nothing for a dispute, and under LEAST for an agreement
MOST = 0.3  # metres; rows that are further out do not match together, so the contest sees two peaks
_VAGUEST = 0.028  # metres, one sigma. In real video, vaguer shifts are off by several of their sigmas.
_KEPT = 5

Pair: TypeAlias = tuple[int, int]  # of groups of posts, ascending


class Shift(NamedTuple):
    size: float  # signed
    sigma: float
    gain: float  # of the log likelihood, when each row has a pose of its own
    seen_from: Pose


class Disputes:
    def __init__(self) -> None:
        self._shifts: defaultdict[Pair, deque[Shift]] = defaultdict(lambda: deque(maxlen=_KEPT))
        self.open: set[Pair] = set()
        self._outvoted: set[int] = set()
        # More than one row has vouched for the pose that is held, so that it may decide a dispute.
        self.is_corroborated = False

    def add(self, pair: Pair, shift: Shift) -> None:
        shifts = self._shifts[pair]
        shifts.append(shift)
        weights, views = np.array([each.sigma**-2 for each in shifts]), _viewpoints(shifts)
        sizes = np.array([each.size for each in shifts])
        mean = np.average(sizes, weights=weights)
        size, sigma = abs(mean), 1 / math.sqrt(weights.mean() * views)
        # The Birge ratio. Shifts that scatter more than their sigmas say are of fits that have run off.
        scatter = math.sqrt(max(weights @ (sizes - mean) ** 2 / max(len(shifts) - 1, 1), 1.0))
        # From one place, a few far posts fit in several ways. Their fits must have parted for a gain, not by chance.
        is_real = views >= 2 or sum(each.gain for each in shifts) > 0
        is_real &= min(each.sigma for each in shifts) < _VAGUEST
        if max(_APART * scatter * sigma, LEAST) < size < MOST and is_real:
            self.open.add(pair)
        elif size + _TOGETHER * sigma < LEAST:
            self.open.discard(pair)
            self.is_corroborated = True

    def settle(self, outvoted: Integers) -> None:
        for pair in [pair for pair in self.open if np.isin(pair, outvoted).any()]:
            self.open.remove(pair)
            self._outvoted |= set(pair) & set(outvoted.tolist())
            self.is_corroborated = True

    def acquit(self, stand_well: Flags) -> None:
        """`stand_well` has a flag to each group."""
        self._outvoted = {group for group in self._outvoted if not stand_well[group]}

    @property
    def culprits(self) -> Integers:
        """The groups that have lost a dispute, or are at odds with two others."""
        groups, counts = np.unique(np.array(list(self.open), int), return_counts=True)
        return np.array([*self._outvoted, *groups[counts > 1]], int)

    @property
    def in_doubt(self) -> Integers:
        """The groups whose dispute has no culprit."""
        return np.array([pair for pair in self.open if not np.isin(pair, self.culprits).any()], int).ravel()


def _viewpoints(shifts: Sequence[Shift]) -> float:
    return 1 + sum(novelty_of(a.seen_from.inverse() @ b.seen_from) for a, b in pairwise(shifts))
