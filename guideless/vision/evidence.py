"""How well a pose explains the images."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import KDTree

from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.vision.edge_search import Candidates, Probes
from guideless.vision.visibility import MOST_COVER

SEARCH = 7.0  # pixels each way: far enough to see how cluttered an edge's surroundings are
_TOLERANCE = 1.0  # pixels
_BLUR = 2.5  # pixels
_WALL_PLACEMENT = 0.02  # metres; walls are not surveyed as racks are
_HIDDEN = -3.0  # the evidence of an object that is not seen at all
_WALL = MOST_COVER + 1  # the kinds of probe are landmarks under each depth of cover, then walls under each
_USUAL_RATES = np.array([0.7, 0.3, 0.15, 0.5, 0.2, 0.1])


@dataclass(frozen=True, eq=False)
class Tally:
    """Which model edges have an image edge on them, and how likely that is by luck."""

    probes: Probes
    kinds: Integers
    counted: Flags  # inside the image
    hits: Flags
    luck: Floats

    @classmethod
    def of(
        cls, probes: Probes, found: Candidates, shifts: Floats | float, landmark: Flags, placement: float
    ) -> Tally:
        """`shifts` are how far the probes have moved since the search; `landmark` is by object."""
        wall = ~landmark[probes.objects]
        slack = np.linalg.norm(probes.gradients, axis=1) * np.where(wall, _WALL_PLACEMENT, 1.5 * placement)
        tolerance = np.minimum(np.hypot(_TOLERANCE, slack), SEARCH / 2)
        present = found.confidence > 0
        misses = np.abs(found.offsets - np.reshape(shifts, (-1, 1)))
        hits = (present & (misses < tolerance[:, None])).any(axis=1)
        # An edge nearby makes a hit likelier; one more is assumed, as the search is short.
        others = present.sum(axis=1) - hits + 1.0
        luck = np.minimum(others * 2 * tolerance / (found.searched + SEARCH), 0.9)
        return cls(probes, probes.cover + _WALL * wall, found.searched > 0, hits, luck)

    def without_doubles(self) -> Tally:
        """Where two model edges fall on one image edge, only the nearer takes the credit."""
        probes, counted = self.probes, self.counted.copy()
        used = np.flatnonzero(counted)
        places = np.column_stack([probes.pixels[used], 10 * _BLUR * probes.views[used]])
        first, second = used[KDTree(places).query_pairs(_BLUR, output_type="ndarray").T]
        nearness = np.linalg.norm(probes.gradients, axis=1)
        counted[np.where(nearness[first] < nearness[second], first, second)] = False
        return replace(self, counted=counted)

    def rates(self) -> Floats:
        """For each kind of probe, the share that is really seen. Dim light and full racks lower it."""
        weight, kinds = 20.0, len(_USUAL_RATES)
        beyond_luck = np.bincount(self.kinds, self.counted * (self.hits - self.luck), kinds)
        possible = np.bincount(self.kinds, self.counted * (1 - self.luck), kinds)
        return np.clip((beyond_luck + weight * _USUAL_RATES) / (possible + weight), 0.05, _USUAL_RATES)

    def evidence(self, rates: Floats = _USUAL_RATES) -> float:
        """The log of how much likelier the hits and misses are at this pose than at a wrong one.

        A person can hide a whole post, so one object's misses in one image count only so far.
        """
        seen = rates[self.kinds]
        each = np.log(1 - seen + seen * self.hits / self.luck) * self.counted
        sightings = np.unique(self.probes.objects * 64 + self.probes.views, return_inverse=True)[1]
        return float(np.maximum(np.bincount(sightings, each), _HIDDEN).sum())

    def support(self, jacobian: Floats) -> float:
        """The share of open landmark edges that are seen beyond luck, in the direction where it is least.

        Slid along an aisle, every beam still fits and only the posts do not. A plain share would hide that.
        """
        used = self.counted & (self.kinds == 0)
        if used.sum() < 10:
            return 0.0
        rows = jacobian[used, :3]
        # Whitened and then scaled to one length, so that neither units nor near points rule.
        for _ in range(2):
            spread, axes = np.linalg.eigh(rows.T @ rows)
            rows = rows @ axes / np.sqrt(np.maximum(spread, 1e-9 * spread[-1]))
            rows /= np.linalg.norm(rows, axis=1, keepdims=True) + 1e-12
        possible = (rows.T * (1 - self.luck[used])) @ rows + 2 * np.eye(3)
        seen = (rows.T * (self.hits - self.luck)[used]) @ rows
        return float(np.linalg.eigvals(np.linalg.solve(possible, seen)).real.min())
