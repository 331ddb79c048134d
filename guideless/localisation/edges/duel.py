"""The odds between two fits to the same images.

They are the difference of the evidence, row by row, and of the priors. If a whole row stands off its drawing, all its
members support a wrong pose. So what one row contributes is limited to the odds against its being misplaced.
A row that is seen k times as well tells k times as many shifts apart, so its limit is ROW_LIMIT + log k.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from weakref import WeakKeyDictionary

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.localisation.edges.fit import Fit

# One row in fifteen is misplaced, and by any of ten amounts that can be told apart.
ROW_LIMIT = math.log(150)
STRONG = math.log(20)  # on the scale of Kass and Raftery 1995, Bayes factors


@dataclass(frozen=True, eq=False)
class Entry:
    fit: Fit
    log_odds: float  # against luck, with the prior
    log_prior: float  # of the pose, the sway and the cameras' errors
    # The group of posts that it takes to be misplaced, if it is one of a `Separation`.
    suspect: int | None = None
    _gaps: WeakKeyDictionary[Entry, Floats] = field(default_factory=WeakKeyDictionary, init=False)

    def gaps_to(self, other: Entry) -> Floats:
        """(rows, 2): by how much each row's beams, and its posts, prefer this pose.

        Members that look the same from both poses are left out. Their evidence differs only by noise.
        """
        if other not in self._gaps:
            self._gaps[other] = _gaps_between(self.fit, other.fit)
            other._gaps[self] = -self._gaps[other]
        return self._gaps[other]

    def lead_over(self, other: Entry) -> float:
        gaps = self.gaps_to(other).sum(axis=1)
        if self.suspect is not None and other.suspect is not None:
            # Either pose explains both rows, by moving one. Only other things can tell which it is.
            gaps[[self.suspect // 2, other.suspect // 2]] = 0.0
        # The limit is for a row that is misplaced. Rows that all speak against a pose are not.
        if gaps.min() < -1 and gaps.max() > 1:
            sizes = abs(gaps)
            gaps = np.sign(gaps) * np.minimum(sizes, ROW_LIMIT + np.log(np.maximum(sizes / ROW_LIMIT, 1)))
        return float(gaps.sum()) + self.log_prior - other.log_prior

    def splits_the_rows_with(self, other: Entry) -> bool:
        if self.suspect is not None and other.suspect is not None:
            return self is not other
        gaps = self.gaps_to(other).sum(axis=1)
        return bool(gaps.min() < -STRONG and gaps.max() > STRONG)


def _gaps_between(a: Fit, b: Fit) -> Floats:
    moved = [
        own.displaced_by(own.stance.motion_to(rival.stance)[:, None])[:, 0] for own, rival in ((a, b), (b, a))
    ]
    _, members = np.unique(np.concatenate([a.names, b.names]), return_inverse=True)
    weights = (np.bincount(members, np.concatenate(moved)) / np.bincount(members))[members]
    groups, evidence = np.concatenate([a.groups, b.groups]), np.concatenate([a.by_member, -b.by_member])
    return np.bincount(groups, weights * evidence, groups.max() // 2 * 2 + 2).reshape(-1, 2)
