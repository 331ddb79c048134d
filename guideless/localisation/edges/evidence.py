"""How well a pose explains the images."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from guideless.geometry.arrays import Flags, Floats, Integers, compiled
from guideless.localisation.edges.search import CANDIDATES, Candidates, Probes
from guideless.rendering.visibility import MOST_COVER

SEARCH = 7.0  # pixels each way: far enough to see how cluttered an edge's surroundings are
_TOLERANCE = 1.0  # pixels
_BLUR = 2.5  # pixels
_WALL_PLACEMENT = 0.02  # metres; walls are not surveyed as racks are
_HIDDEN = -3.0  # the evidence of an object that is not seen at all
_BEHIND_GOODS = -0.7  # and of an image in which nothing behind the goods is
_WALL = MOST_COVER + 1  # the kinds of probe are landmarks under each depth of cover, then walls under each
_USUAL_RATES = np.array([0.7, 0.3, 0.15, 0.5, 0.2, 0.1])
_WITHOUT_ONE_CAMERA = 0.7  # what support is worth that holds only once a camera is left out
_WITHOUT_TWO_CAMERAS = 0.6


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
        cls, probes: Probes, found: Candidates, shifts: Floats, landmark: Flags, placement: float
    ) -> Tally:
        """`shifts` are how far the probes have moved since the search; `landmark` is by object."""
        return cls(probes, *_judged(probes, found, shifts, landmark, placement))

    def without_doubles(self) -> Tally:
        """Where two model edges fall on one image edge, only the nearer takes the credit."""
        return replace(self, counted=_single(self.probes, self.counted, np.argsort(self.probes.pixels[:, 0])))

    def rates(self) -> Floats:
        """For each kind of probe, the share that is really seen. Dim light and full racks lower it."""
        weight, kinds = 20.0, len(_USUAL_RATES)
        beyond_luck = np.bincount(self.kinds, self.counted * (self.hits - self.luck), kinds)
        possible = np.bincount(self.kinds, self.counted * (1 - self.luck), kinds)
        return np.clip((beyond_luck + weight * _USUAL_RATES) / (possible + weight), 0.05, _USUAL_RATES)

    def evidence(self, rates: Floats = _USUAL_RATES) -> float:
        """The log of how much likelier the hits and misses are at this pose than at a wrong one.

        A person can hide a whole post, so one object's misses in one image count only so far. A full rack
        hides all that is behind it, so such misses count for next to nothing in a whole image.
        """
        seen = rates[self.kinds]
        each = np.log(1 - seen + seen * self.hits / self.luck) * self.counted
        sightings = np.cumsum(np.diff(self.probes.objects, prepend=-1) != 0)
        in_the_open = self.probes.cover == 0
        objects = np.maximum(np.bincount(sightings, each * in_the_open), _HIDDEN)
        behind_goods = np.maximum(np.bincount(self.probes.views, each * ~in_the_open), _BEHIND_GOODS)
        return float(objects.sum() + behind_goods.sum())

    def support(self, jacobian: Floats) -> float:
        """The share of open landmark edges that are seen beyond luck, in the direction where it is least.

        Slid along an aisle, every beam still fits and only the posts do not. A plain share would hide that.
        Someone standing before one camera may hide all its posts, so each camera is also left out in turn.
        A load across the aisle hides those of two as the robot turns before it, so each pair is left out too.
        """
        used = self.counted & (self.kinds == 0)
        if np.count_nonzero(used) < 10:
            return 0.0
        seen, possible = _by_direction(jacobian, self.probes.views, used, self.hits, self.luck)
        shares = _least_shares(seen, possible)
        support = max(shares[-1], _WITHOUT_ONE_CAMERA * shares.max()) if len(shares) > 3 else shares[-1]
        if len(shares) > 4 and support < _WITHOUT_TWO_CAMERAS:
            a, b = np.triu_indices(len(shares) - 1, 1)
            pairs = _least_shares(seen[a] + seen[b] - seen[-1], possible[a] + possible[b] - possible[-1])
            support = max(support, _WITHOUT_TWO_CAMERAS * pairs.max())
        return float(support)


def _least_shares(seen: Floats, possible: Floats) -> Floats:
    return np.linalg.eigvals(np.linalg.solve(possible, seen)).real.min(axis=1)


@compiled
def _judged(
    probes: Probes, found: Candidates, shifts: Floats, landmark: Flags, placement: float
) -> tuple[Integers, Flags, Flags, Floats]:
    count = len(shifts)
    kinds, luck = np.empty(count, np.int64), np.empty(count)
    counted, hits = np.empty(count, np.bool_), np.zeros(count, np.bool_)
    for i in range(count):
        is_wall = not landmark[probes.objects[i]]
        slack = _nearness(probes.gradients, i) * (_WALL_PLACEMENT if is_wall else 1.5 * placement)
        tolerance, edges = min(math.hypot(_TOLERANCE, slack), SEARCH / 2), 0
        for k in range(CANDIDATES):
            if found.confidence[i, k] > 0:
                edges += 1
                hits[i] |= abs(found.offsets[i, k] - shifts[i]) < tolerance
        # Other edges nearby make a hit likelier; one more is assumed, as the search is short.
        luck[i] = min((edges - hits[i] + 1) * 2 * tolerance / (found.searched[i] + SEARCH), 0.9)
        kinds[i], counted[i] = probes.cover[i] + _WALL * is_wall, found.searched[i] > 0
    return kinds, counted, hits, luck


@compiled
def _nearness(gradients: Floats, i: int) -> float:
    return math.sqrt(gradients[i, 0] ** 2 + gradients[i, 1] ** 2 + gradients[i, 2] ** 2)


@compiled
def _single(probes: Probes, counted: Flags, left_to_right: Integers) -> Flags:
    single, pixels = counted.copy(), probes.pixels
    for rank, i in enumerate(left_to_right):
        for k in left_to_right[rank + 1 :]:
            if not pixels[k, 0] - pixels[i, 0] < _BLUR:
                break
            if probes.views[i] == probes.views[k] and abs(pixels[k, 1] - pixels[i, 1]) < _BLUR:
                single[i if _nearness(probes.gradients, i) < _nearness(probes.gradients, k) else k] = False
    return single


@compiled
def _by_direction(
    jacobian: Floats, views: Integers, used: Flags, hits: Flags, luck: Floats
) -> tuple[Floats, Floats]:
    """The information on x, y and yaw that was seen, and that could have been: less each view, then in all."""
    weights, spread, count = np.ones(len(used)), np.zeros((3, 3)), 0
    # Tyler's weights give every probe the same say, so that neither units nor near points rule.
    for _ in range(3):
        spread[:], count = 0.0, 0
        for i in range(len(used)):
            if used[i]:
                count += 1
                for a in range(3):
                    for b in range(3):
                        spread[a, b] += weights[i] * jacobian[i, a] * jacobian[i, b]
        for a in range(3):
            spread[a, a] += 1e-9 * (spread[0, 0] + spread[1, 1] + spread[2, 2]) + 1e-12
        inverse = np.linalg.inv(spread)
        for i in range(len(used)):
            leverage = 1e-12
            for a in range(3):
                for b in range(3):
                    leverage += jacobian[i, a] * inverse[a, b] * jacobian[i, b]
            weights[i] = 3 / (count * leverage)
    seen, possible = np.zeros((views[-1] + 2, 3, 3)), np.zeros((views[-1] + 2, 3, 3))
    for left_out in range(len(seen)):
        for a in range(3):
            for b in range(3):
                possible[left_out, a, b] = (
                    6 * spread[a, b] / count
                )  # two misses each way: few probes prove little
                for i in range(len(used)):
                    if used[i] and views[i] != left_out:
                        information = weights[i] * jacobian[i, a] * jacobian[i, b]
                        seen[left_out, a, b] += (hits[i] - luck[i]) * information
                        possible[left_out, a, b] += (1 - luck[i]) * information
    return seen, possible
