"""Learns how truly a site's racks were erected.

Near members are measured far more finely than they are placed, so their misses show the racks' own scatter. Where that
is small, they are trusted over the far ones; where it is large, the pose's sigmas grow with it.
"""

from __future__ import annotations

import numpy as np

from guideless.geometry.arrays import Flags, Floats
from guideless.geometry.compiler import compiled
from guideless.localisation.edges.alignment import Solution
from guideless.localisation.edges.probes import Probes

_NEAR = 0.7  # pixels that one sigma of a member's shift must make, to be seen above an edge's noise
_LEAST, _MOST = 0.3, 2.0  # of the tolerance
_MEMORY, _TOLERANCE_WORTH = 300.0, 5.0  # in members
_MEAN_MISS = 0.8  # of a Gaussian, in sigmas


class Scatter:
    def __init__(self) -> None:
        self.share = 1.0  # of the tolerance
        self._misses, self._count = _MEAN_MISS * _TOLERANCE_WORTH, _TOLERANCE_WORTH

    def learn(self, probes: Probes, solution: Solution, is_steel: Flags) -> None:
        verdicts = solution.verdicts
        is_sure = is_steel & (verdicts.found > 0.9)
        misses = _misses(probes, verdicts.offsets - solution.predicted, verdicts.weights, is_sure)
        kept = min(1.0, _MEMORY / (self._count + len(misses)))
        self._misses, self._count = kept * (self._misses + misses.sum()), kept * (self._count + len(misses))
        self.share = min(max(self._misses / self._count / _MEAN_MISS, _LEAST), _MOST)


@compiled
def _misses(probes: Probes, residuals: Floats, weights: Floats, is_sure: Flags) -> Floats:
    """Of the near members, in sigmas of their shift."""
    firsts, flaws, misses, count = probes.firsts, probes.flaws, np.empty(len(is_sure)), 0
    for member in range(len(is_sure)):
        miss = sigma = total = 0.0
        for i in range(firsts[member], firsts[member + 1]):
            miss += weights[i] * residuals[i]
            sigma += weights[i] * flaws[i, 0]
            total += weights[i]
        if is_sure[member] and sigma > _NEAR * total:
            misses[count] = abs(miss) / sigma
            count += 1
    return misses[:count]
