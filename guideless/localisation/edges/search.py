"""Finds image edges near the model's, by searching along each probe's normal."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats, Image, Integers
from guideless.geometry.compiler import compiled, subroutine
from guideless.geometry.rays import Vector
from guideless.localisation.edges.paint import Palette, features_of, likeness, paint_at
from guideless.localisation.edges.probes import Probes
from guideless.localisation.view import View

CANDIDATES = 6
LONGEST_SEARCH = 24  # pixels each way
_SIDE_LINE = 2.5  # pixels along the edge, from the middle search line to the outer two
_INSIDE = 2.0  # pixels from an edge, where blur and JPEG no longer mix the two sides' colours
_UNPAINTED = 0.2  # what an edge of the wrong colour is still worth: a label, or a wrong hint
# A share of the brightness, for each pixel. By Weber's law, dark on dark counts as bright on bright.
_HALF_SURE = 0.06
_AROUND = 3  # samples of the surroundings' colour


class Candidates(NamedTuple):
    """The likeliest image edges near each probe. Unused slots come last, and have no confidence."""

    offsets: Floats  # (n, CANDIDATES)
    confidence: Floats  # (n, CANDIDATES), from 0 to 1: strong, and with the member's paint on the right side
    colours: Floats  # (n, CANDIDATES, 3): the features of that side
    faces: Floats  # (n, 2): the likeness to its paint of an outline's face, and of its surroundings
    searched: Floats  # the length of the search, or 0 where it fell off the image


def search(views: Sequence[View], palettes: Sequence[Palette], probes: Probes, reach: Floats) -> Candidates:
    """Look `reach` pixels to either side of each probe."""
    count = len(reach)
    offsets, confidence = np.zeros((2, count, CANDIDATES))
    found = Candidates(
        offsets, confidence, np.zeros((count, CANDIDATES, 3)), np.zeros((count, 2)), np.zeros(count)
    )
    for i, (view, palette) in enumerate(zip(views, palettes, strict=True)):
        walks = _find_edges(view.image, view.threshold, probes, i, reach, found.searched)
        _weigh_edges(view.image.reshape(-1), palette, probes, i, walks, found)
    return found


@compiled
def reach_for(jacobian: Floats, windows: Floats, least: float) -> Floats:
    """Far enough for the mean of the covariances in `windows`: 2.5 sigmas, and a member's own flaws."""
    window, reach = np.zeros((6, 6)), np.empty(len(jacobian))
    for view in range(len(windows)):
        for a in range(6):
            for b in range(6):
                window[a, b] += windows[view, a, b] / len(windows)
    for i in range(len(jacobian)):
        variance = 0.0
        for a in range(6):
            for b in range(6):
                variance += jacobian[i, a] * window[a, b] * jacobian[i, b]
        reach[i] = min(max(2.5 * math.sqrt(max(variance, 0.0)) + 3, least), LONGEST_SEARCH)
    return reach


class _Walks(NamedTuple):
    """One view's searches. Each runs along a row or a column of the image; places on it are in pixels."""

    starts: Integers  # (n, 2): the index of place 0 among the image's bytes, and the stride
    spans: Floats  # (n, 4): the first and last place; where the model's edge crosses; and the offset for each pixel
    edges: Floats  # (n, most edges, 2): each image edge's place and gradient; 0 after the last


@compiled
def _find_edges(
    image: Image, threshold: float, probes: Probes, view: int, reach: Floats, searched: Floats
) -> _Walks:
    """Walk along image rows or columns, whichever cross the edge more squarely.

    Whole pixels need no interpolation, which would blur the edge and cost most of the time. Three
    lines are read, sheared to follow the edge; a peak counts only if all three agree on it.
    """
    pixels, normals, first, end = probes.pixels, probes.normals, probes.views[view], probes.views[view + 1]
    flat, height, width = image.reshape(-1), image.shape[0], image.shape[1]
    starts, spans = np.zeros((end - first, 2), np.int64), np.zeros((end - first, 4))
    edges = np.zeros((end - first, LONGEST_SEARCH + 2, 2), np.float32)
    slopes = np.empty((3, 3, 2 * LONGEST_SEARCH + 5), np.float32)  # line, channel, step
    strength = np.empty(2 * LONGEST_SEARCH + 5, np.float32)
    for i in range(first, end):
        u, v, normal_u, normal_v = pixels[i, 0], pixels[i, 1], normals[i, 0], normals[i, 1]
        stride, side_stride, extent, side_extent = 3, 3 * width, width, height
        if abs(normal_v) > abs(normal_u):
            u, v, normal_u, normal_v = v, u, normal_v, normal_u
            stride, side_stride, extent, side_extent = side_stride, stride, side_extent, extent
        if not (6 <= u < extent - 6 and 4 <= v < side_extent - 5):
            continue
        shear, line = -normal_v / normal_u, int(v + 0.5)
        crossing, side = u + shear * (line - v), int(_SIDE_LINE * abs(normal_u) + 0.7)
        half = min(int(reach[i] / abs(normal_u)), LONGEST_SEARCH) + 1
        low, high = max(int(crossing + 0.5) - half, 5), min(int(crossing + 0.5) + half, extent - 7)
        count, own, hits = high - low + 1, i - first, 0
        searched[i] = max(count - 2, 0) * abs(normal_u)
        starts[own, 0], starts[own, 1] = line * side_stride, stride
        spans[own, 0], spans[own, 1], spans[own, 2], spans[own, 3] = low, high, crossing, normal_u
        for k in range(3):
            shift = shear * side * (k - 1)
            whole = math.floor(shift)
            blend = np.float32(shift - whole)
            base = (line + side * (k - 1)) * side_stride + (low + whole) * stride
            for channel in range(3):
                at = base + channel
                a, b, c = np.float32(flat[at - stride]), np.float32(flat[at]), np.float32(flat[at + stride])
                at += stride
                for step in range(count):
                    at += stride
                    d = np.float32(flat[np.uint64(at)])
                    slopes[k, channel, step] = c - a + blend * (d - b - c + a)
                    a, b, c = b, c, d
        for step in range(count):
            power = np.float32(0.0)
            for channel in range(3):
                power += (slopes[0, channel, step] + slopes[1, channel, step] + slopes[2, channel, step]) ** 2
            strength[step] = power
        per_grey_level = 108 * normal_u**2  # 3 channels x (3 lines x 2 pixels)^2, on a slanted walk
        for step in range(1, count - 1):
            peak = least = strength[step]
            if (
                peak < per_grey_level * threshold**2
                or peak <= strength[step - 1]
                or peak < strength[step + 1]
            ):
                continue
            for k in range(3):
                shared = np.float32(0.0)
                for channel in range(3):
                    total = slopes[0, channel, step] + slopes[1, channel, step] + slopes[2, channel, step]
                    shared += slopes[k, channel, step] * total
                least = min(least, shared)
            if 3 * least < 0.4 * peak:
                continue
            # A blurred edge's gradient is a Gaussian, so its logarithm is a parabola.
            before = math.log(max(strength[step - 1] / peak, np.float32(0.02)))
            after = math.log(max(strength[step + 1] / peak, np.float32(0.02)))
            curvature = min(before + after, -1e-6)  # On a ramp both can round to 0.
            edges[own, hits, 0] = low + step + 0.5 * (before - after) / curvature
            edges[own, hits, 1] = math.sqrt(peak / per_grey_level)
            hits += 1
    return _Walks(starts, spans, edges)


@compiled
def _weigh_edges(
    flat: Image, palette: Palette, probes: Probes, view: int, walks: _Walks, found: Candidates
) -> None:
    """An outline has its paint on the inner side and something else beyond. A crease has it on both."""
    offsets, confidence, colours, faces, searched = found
    (starts, spans, edges), (gaussians, usual) = walks, palette
    widths, paints, first = probes.widths, probes.paints, probes.views[view]
    for i in range(first, probes.views[view + 1]):
        if searched[i] == 0:
            continue
        own, paint, rarity = i - first, paint_at(gaussians, paints[i]), usual[paints[i]]
        low, high, crossing, normal = spans[own, 0], spans[own, 1], spans[own, 2], spans[own, 3]
        start, stride = starts[own, 0], starts[own, 1]
        inward = math.copysign(_INSIDE, widths[i]) / normal
        inner = inward * (1.0 if widths[i] == 0 else min(1.0, (abs(widths[i]) / 2 + 0.7) / _INSIDE))
        if widths[i] != 0:
            faces[i, 0] = likeness(
                paint,
                _features_at(flat, start, stride, min(max(crossing + 0.4 * widths[i] / normal, low), high)),
            )
            faces[i, 1] = rarity / 2
            for k in range(_AROUND):
                place = low + (k + (i % 4 + 0.5) / 4) * (high - low) / _AROUND
                faces[i, 1] += likeness(paint, _features_at(flat, start, stride, place)) / (2 * _AROUND)
        for k in range(edges.shape[1]):
            place, gradient = edges[own, k, 0], edges[own, k, 1]
            if gradient == 0:
                break
            within = _features_at(flat, start, stride, place + inner)
            beyond = _features_at(flat, start, stride, place - inward)
            inside, outside = likeness(paint, within), likeness(paint, beyond)
            if widths[i] == 0:
                painted = min(inside, outside) / (min(inside, outside) + rarity)
            else:
                painted = inside / (inside + rarity + 0.3 * outside)
            trust = gradient / (gradient + _HALF_SURE * math.exp((within[2] + beyond[2]) / 2))
            trust, weakest = trust * (_UNPAINTED + (1 - _UNPAINTED) * painted), min(k, CANDIDATES - 1)
            for slot in range(CANDIDATES if k >= CANDIDATES else 0):
                weakest = slot if confidence[i, slot] < confidence[i, weakest] else weakest
            if trust > confidence[i, weakest]:
                offsets[i, weakest], confidence[i, weakest] = (place - crossing) * normal, trust
                colours[i, weakest, 0], colours[i, weakest, 1], colours[i, weakest, 2] = within


@subroutine
def _features_at(flat: Image, start: int, stride: int, place: float) -> Vector:
    at = start + int(place + 0.5) * stride
    return features_of(flat[np.uint64(at)], flat[np.uint64(at + 1)], flat[np.uint64(at + 2)])
