"""Corrects the members' evidence where they are not independent of each other."""

from __future__ import annotations

import math

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.compiler import compiled
from guideless.localisation.edges.members import Verdicts
from guideless.localisation.edges.probes import Probes

_CELL = 2  # pixels, within which two matches are one image edge


def credited(probes: Probes, verdicts: Verdicts) -> Floats:
    """Each member's evidence, so that it can be summed."""
    nearest_first = np.lexsort((-probes.scale[probes.firsts[:-1]], probes.member_views))
    return _allowing_for_goods(probes, _without_doubles(probes, verdicts, nearest_first))


@compiled
def _without_doubles(probes: Probes, verdicts: Verdicts, nearest_first: Integers) -> Floats:
    """Posts that stand in line all find the nearest one's edges. Their evidence counts for that one alone."""
    firsts, pixels, normals, views = probes.firsts, probes.pixels, probes.normals, probes.member_views
    spans = probes.points.spans
    tangents = probes.points.tangents
    offsets = verdicts.offsets
    weights = verdicts.weights
    evidence, side, view = verdicts.evidence.copy(), 1, -1
    for i in range(len(weights)):
        if weights[i] > 0:
            side = max(side, int((max(pixels[i, 0], pixels[i, 1]) + abs(offsets[i])) / _CELL) + 2)
    taken = np.zeros((side, side), np.uint8)  # a bit for upright edges, and one for the others
    for member in nearest_first:
        if evidence[member] <= 0:
            continue
        if views[member] != view:
            taken[:], view = 0, views[member]
        bit, own, total = 1 + int(abs(tangents[firsts[member], 2]) > 0.7), 0.0, 1e-9
        for is_marking in (False, True):
            for i in range(firsts[member], firsts[member + 1]):
                if weights[i] == 0:
                    continue
                normal_u, normal_v = normals[i, 0], normals[i, 1]
                u = (pixels[i, 0] + offsets[i] * normal_u) / _CELL
                v = (pixels[i, 1] + offsets[i] * normal_v) / _CELL
                if not is_marking:
                    own, total = own + weights[i] * (taken[int(v), int(u)] & bit == 0), total + weights[i]
                    continue
                steps = int(spans[i] / 2 / _CELL) + 1
                for step in range(-steps, steps + 1):
                    for aside in (-0.4, 0.4):
                        column = u - step * normal_v + aside * normal_u
                        row = v + step * normal_u + aside * normal_v
                        if 0 <= column < side and 0 <= row < side:
                            taken[int(row), int(column)] |= bit
        evidence[member] *= (own / total) ** 2
    return evidence


@compiled
def _allowing_for_goods(probes: Probes, evidence: Floats) -> Floats:
    """A full rack hides all that is behind it. So in one image those members have log(1/2 + exp(sum) / 2) together."""
    firsts, cover, allowed = probes.firsts, probes.points.cover, evidence.copy()
    sums = np.full(len(probes.views), 1e-6)
    for member, view in enumerate(probes.member_views):
        sums[view] += evidence[member] * (cover[firsts[member]] > 0)
    for member, view in enumerate(probes.member_views):
        if cover[firsts[member]] > 0:
            allowed[member] *= (np.logaddexp(0.0, sums[view]) - math.log(2)) / sums[view]
    return allowed
