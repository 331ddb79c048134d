"""Judges each post and beam as a whole: where it is in the image, and how far beyond luck that is.

Racks are full of lines that run beside the model's: pallets, cartons, bracing. So a point on an image edge proves
nothing, and luck is measured where it acts, by sliding each line sideways through its own surroundings.

    h(d) = the mean confidence of the image edges that a line meets when it is slid by d
    b(d) = 1 - p + p h(d)^3 / mean(h^3)       p: the chance that such a line shows at all
    c    = 1 - r + r (likeness of the member's face to its paint) / (that of its surroundings)
    B    = c sum_d N(d; 0, s^2) prod b(d)     s: how far the member may stand off; the product is over its lines
    e    = log(1 - q + q B)                   q: the chance that the member is neither hidden, moved nor missing

At a wrong pose every d is as good as any other, so each factor has the mean 1, and so has exp(e) as far as they are
independent. It is an e-value (Vovk and Wang 2021, Annals of Statistics 49). The choice of p, q, r and the power decides
how much a true pose gains, but not that mean. A member that is not there costs log(1 - q) and no more, so the others
outvote it.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.compiler import compiled, subroutine
from guideless.localisation.edges.probes import FLAWS, Probes
from guideless.localisation.edges.search import CANDIDATES, LONGEST_SEARCH, Candidates
from guideless.localisation.edges.tolerances import SECTION

_SHOWS_OUTLINE, _SHOWS_CREASE = 0.8, 0.4  # p. A crease has the same paint on both sides,
_BROAD_FACE = 10.0  # pixels; but broad faces take the light differently, and theirs shows as an outline does.
_SHOWS_PAINT = 0.7  # r
_PRESENT = np.array([0.7, 0.3, 0.15])  # q: in the open, behind one rack's goods, behind two
# The share of mean(h^3) that is measured at the line itself. The rest is measured over all lines of its paint, so that
# a faint line in a blank patch counts less.
_OWN_LUCK = 0.3
_BIN = 0.5  # pixels
_MIDDLE = int((LONGEST_SEARCH + 4) / _BIN)
_BINS = 2 * _MIDDLE + 1
_MEETS = 2.0  # pixels, at which an image edge no longer counts as on a line: the width of a blurred edge
# One sigma, in pixels, of the error that blur and the lens leave in the place of a member, and of each line on it.
_MODEL_ERROR = 0.6
_WHOLE_LINE = 30.0  # pixels; a shorter line shares its image edges with its neighbours, and counts for less
_PARTS, _IN_PART = 3, 0.8  # A line that goods hide but for a third may count by that third, at a discount.
THIN = 3.0  # pixels; a thinner member's two outlines are one piece of evidence


class Verdicts(NamedTuple):
    evidence: Floats  # (members,): e
    found: Floats  # (members,): the chance that the member is where its matches are
    sigmas: Floats  # (members,): s, in pixels
    offsets: Floats  # (n,): of each probe's match
    weights: Floats  # (n,): how surely that is the edge, given the member; from 0 to 1
    slots: Integers  # (n,): which candidate it is
    usual_luck: Floats  # mean(h^3) of the lines in the open, for each paint's outlines and its creases


@compiled
def judge(
    probes: Probes, found: Candidates, predicted: Floats, doubt: Floats, known_luck: Floats
) -> Verdicts:
    """`predicted` is each probe's offset at the pose and shape that are tried, and `doubt` its variance.

    `known_luck` is a `usual_luck` to judge by, so that two poses are judged alike; its zeros are measured here.
    """
    lines = probes.lines
    members = probes.members
    widths = probes.widths
    scale = probes.scale
    paints = probes.paints
    spans, faces, kinds = probes.points.spans, probes.points.faces, 2 * paints + (widths == 0)
    cubes, luck, points = _profiles(lines, scale, spans, found, predicted)
    usual_luck = _usual_luck(known_luck, luck, points, lines, kinds, probes.points.cover)
    own, extra, painted, cover = _by_member(probes, found, doubt)
    evidence, is_found = np.zeros(len(own)), np.zeros(len(own))
    shifts, is_seen = np.zeros(len(luck)), np.zeros(len(luck))  # of each line, at its member's best place
    joint = np.empty(_BINS)
    for member in range(len(own)):
        if own[member] == 0:
            continue
        sigma, mass, longest = math.sqrt(own[member] + extra[member]) / _BIN, 0.0, 0.0
        low, high = max(_MIDDLE - int(3.5 * sigma), 0), min(_MIDDLE + int(3.5 * sigma) + 1, _BINS)
        for d in range(low, high):
            joint[d] = math.exp(-0.5 * ((d - _MIDDLE) / sigma) ** 2)
            mass += joint[d]
        for line in range(members[member], members[member + 1]):
            i, longest = lines[line], max(longest, points[line] * spans[lines[line]])
            shows = _shows(widths[i], faces[i]) * (points[line] > 0)
            weight = shows / (_OWN_LUCK * luck[line] + (1 - _OWN_LUCK) * usual_luck[kinds[i]] + 1e-7)
            is_shared = 0 < abs(widths[i]) < THIN and members[member + 1] - members[member] > 1
            # Binomial smoothing, for the line's own error. Each pass adds half a bin squared of variance.
            for passes in range(
                min(round(2 * (_MODEL_ERROR**2 + (SECTION * scale[i]) ** 2) / _BIN**2), 16), 0, -1
            ):
                before = cubes[line, max(low - passes, 0)]
                for d in range(max(low - passes + 1, 1), min(high + passes - 1, _BINS - 1)):
                    before, cubes[line, d] = (
                        cubes[line, d],
                        (before + 2 * cubes[line, d] + cubes[line, d + 1]) / 4,
                    )
            for d in range(low, high):
                cubes[line, d] = 1 - shows + weight * cubes[line, d]
                joint[d] *= math.sqrt(cubes[line, d]) if is_shared else cubes[line, d]
        best, total, peak = low, 0.0, 0.0
        for d in range(low, high):
            total, best = total + joint[d], d if joint[d] > joint[best] else best
        for d in range(max(best - 3, low), min(best + 4, high)):
            peak += joint[d]
        present = _PRESENT[cover[member]]
        weight = present * (1 - _SHOWS_PAINT + _SHOWS_PAINT * painted[member]) / mass
        evidence[member] = min(1.0, longest / _WHOLE_LINE) * math.log(1 - present + weight * total)
        is_found[member] = weight * peak / (1 - present + weight * total)
        for line in range(members[member], members[member + 1]):
            shifts[line] = (best - _MIDDLE) * _BIN
            is_seen[line] = 1 - (1 - _shows(widths[lines[line]], faces[lines[line]])) / cubes[line, best]
    offsets, weights, slots = _matches(probes, found, predicted, shifts, is_seen)
    return Verdicts(evidence, is_found, np.sqrt(own), offsets, weights, slots, usual_luck)


@subroutine
def _shows(width: float, face: float) -> float:
    return _SHOWS_CREASE if width == 0 and face < _BROAD_FACE else _SHOWS_OUTLINE


@subroutine
def _meets(scale: float) -> float:
    return math.sqrt(_MEETS**2 + (2 * SECTION * scale) ** 2)


@subroutine
def _profiles(
    lines: Integers, scale: Floats, spans: Floats, found: Candidates, predicted: Floats
) -> tuple[Floats, Floats, Floats]:
    """For each line: h^3 by bin, its mean over what was searched, and the number of probes that were."""
    count, offsets, confidence, searched = len(lines) - 1, found.offsets, found.confidence, found.searched
    cubes, luck, points = np.zeros((count, _BINS), np.float32), np.zeros(count), np.zeros(count)
    parts = np.zeros((_PARTS, _BINS), np.float32)
    for line in range(count):
        first, end = lines[line], lines[line + 1]
        length, lowest, highest = 0.0, _BINS, 0
        for i in range(first, end):
            points[line], length = points[line] + (searched[i] > 0), length + searched[i]
            reach, part = _meets(scale[i]) / _BIN, (i - first) * _PARTS // (end - first)
            for k in range(CANDIDATES):
                if confidence[i, k] == 0:
                    break
                at = (offsets[i, k] - predicted[i]) / _BIN + _MIDDLE
                low, high = max(int(at - reach + 1), 0), min(int(at + reach + 1), _BINS)
                lowest, highest = min(lowest, low), max(highest, high)
                for d in range(low, high):
                    parts[part, np.uint64(d)] += confidence[i, k] * (1 - ((d - at) / reach) ** 2) ** 2
        # As if half a whole line more had met nothing: a few points in a row are easily had.
        unmet, total = _WHOLE_LINE / 2 / spans[first], np.float32(0)
        of_whole = np.float32(1 / (points[line] + unmet))
        of_part = np.float32(_IN_PART / (math.ceil((end - first) / _PARTS) + 2 * unmet))
        for d in range(lowest, highest):
            a, b, c = parts[0, np.uint64(d)], parts[1, np.uint64(d)], parts[2, np.uint64(d)]
            cubes[line, np.uint64(d)] = max((a + b + c) * of_whole, max(a, b, c) * of_part) ** 3
            total += cubes[line, np.uint64(d)]
        parts[:, lowest:highest] = 0.0
        luck[line] = total * _BIN * points[line] / max(length, 1.0)
    return cubes, luck, points


@subroutine
def _usual_luck(
    known: Floats, luck: Floats, points: Floats, lines: Integers, kinds: Integers, cover: Integers
) -> Floats:
    usual, weights = np.zeros(len(known)), np.zeros(len(known))
    for line in range(len(luck)):
        i = lines[line]
        weight = (points[line] > 0) * (1.0 if cover[i] == 0 else 0.001)
        usual[kinds[i]] += weight * luck[line]
        weights[kinds[i]] += weight
    for kind in range(len(known)):
        usual[kind] = known[kind] if known[kind] > 0 else usual[kind] / (weights[kind] + 1e-9)
    return usual


@subroutine
def _by_member(probes: Probes, found: Candidates, doubt: Floats) -> tuple[Floats, Floats, Floats, Integers]:
    """The variance of each one's place from its flaws and from the pose; the ratio in c; and its cover.

    All are zero for a member that is out of the image.
    """
    firsts, flaws, covers = probes.firsts, probes.flaws, probes.points.cover
    count, searched, faces = len(firsts) - 1, found.searched, found.faces
    own, extra, painted, cover = np.zeros(count), np.zeros(count), np.zeros(count), np.zeros(count, np.int64)
    for member in range(count):
        first, end = firsts[member], firsts[member + 1]
        points, depth, on_it, around = 0, 0, 1e-3, 1e-3
        for i in range(first, end):
            if searched[i] > 0:
                points, depth, extra[member] = points + 1, depth + covers[i], extra[member] + doubt[i]
                on_it, around = on_it + faces[i, 0], around + faces[i, 1]
        if points == 0:
            continue
        own[member], extra[member] = _MODEL_ERROR**2, extra[member] / points
        painted[member], cover[member] = on_it / around, int(depth / points + 0.5)
        for flaw in range(FLAWS):
            mean = 0.0
            for i in range(first, end):
                mean += flaws[i, flaw] * (searched[i] > 0) / points
            own[member] += mean**2
    return own, extra, painted, cover


@subroutine
def _matches(
    probes: Probes, found: Candidates, predicted: Floats, shifts: Floats, is_seen: Floats
) -> tuple[Floats, Floats, Integers]:
    """For each probe, the candidate that lies best on its line: offset, weight and slot."""
    lines = probes.lines
    scale = probes.scale
    flaws = probes.flaws
    candidates = found.offsets
    confidence = found.confidence
    offsets, weights, slots = np.zeros(len(scale)), np.zeros(len(scale)), np.zeros(len(scale), np.int64)
    for line in range(len(shifts)):
        for i in range(lines[line], lines[line + 1]):
            # The sag may not have been fitted yet.
            reach = math.sqrt(_meets(scale[i]) ** 2 + flaws[i, 2] ** 2)
            for k in range(CANDIDATES):
                miss = (candidates[i, k] - predicted[i] - shifts[line]) / reach
                weight = is_seen[line] * confidence[i, k] * max(1 - miss**2, 0.0) ** 2
                if weight > weights[i]:
                    offsets[i], weights[i], slots[i] = candidates[i, k], weight, k
    return offsets, weights, slots
