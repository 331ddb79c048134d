"""Finds image edges near the model's, by searching along each model edge's normal."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats, Image, Integers, compiled
from guideless.geometry.camera import project_point
from guideless.geometry.rays import cross, dot, vector_at
from guideless.localisation.view import View
from guideless.rendering.visibility import EdgePoints

CANDIDATES = 5
LONGEST_SEARCH = 24  # pixels each way
_SIDE_LINE = 2.5  # pixels along the edge, from the middle search line to the outer two


class Probes(NamedTuple):
    """Model edge points as the cameras should see them. Offsets are pixels along `normals`."""

    views: Integers
    positions: Floats  # (n, 3), in the site's frame
    trust: Floats  # less for blurred edges, and for those that goods may hide
    objects: Integers
    cover: Integers
    pixels: Floats  # (n, 2); NaN where the lens does not look
    normals: Floats  # (n, 2)
    gradients: Floats  # (n, 3): the offset that a metre's move of the point causes


class Candidates(NamedTuple):
    """The strongest image edges near each probe. Unused slots have no confidence."""

    offsets: Floats  # (n, CANDIDATES)
    confidence: Floats  # (n, CANDIDATES), from 0 to 1
    searched: Floats  # the length of the search, or 0 where it fell off the image


def probe(views: Sequence[View], site_from_body: Floats, points: Sequence[EdgePoints]) -> Probes:
    parts = [
        (
            np.full(len(each.objects), i),
            each.positions,
            each.trust,
            each.objects,
            each.cover,
            *_project(
                view.lens.packed, site_from_body @ view.body_from_camera, each.positions, each.tangents
            ),
        )
        for i, (view, each) in enumerate(zip(views, points, strict=True))
    ]
    return Probes(*map(np.concatenate, zip(*parts, strict=True)))


def search(views: Sequence[View], probes: Probes, reach: Floats | float) -> Candidates:
    """Look `reach` pixels to either side of each probe."""
    count = len(probes.views)
    steps = np.full(count, reach)
    found = Candidates(np.zeros((count, CANDIDATES)), np.zeros((count, CANDIDATES)), np.zeros(count))
    ends = probes.views.searchsorted(range(len(views) + 1)).tolist()
    for view, first, end in zip(views, ends, ends[1:], strict=False):
        _search(view.image, view.threshold, probes.pixels, probes.normals, steps, first, end, found)
    return found


@compiled
def _project(lens: Floats, m: Floats, positions: Floats, tangents: Floats) -> tuple[Floats, Floats, Floats]:
    count = len(positions)
    pixels, normals, gradients = np.empty((count, 2)), np.zeros((count, 2)), np.zeros((count, 3))
    forward, left, up = (m[0, 0], m[1, 0], m[2, 0]), (m[0, 1], m[1, 1], m[2, 1]), (m[0, 2], m[1, 2], m[2, 2])
    tiny = 1e-5
    for i in range(count):
        ray = (positions[i, 0] - m[0, 3], positions[i, 1] - m[1, 3], positions[i, 2] - m[2, 3])
        along = vector_at(tangents, i, 0)
        # A move along the edge or along the ray leaves the image line where it is, so only `across` counts.
        across = cross(along, ray)
        x, y, z = dot(ray, forward), dot(ray, left), dot(ray, up)
        u, v = project_point(lens, x, y, z)
        u_along, v_along = project_point(
            lens, x + tiny * dot(along, forward), y + tiny * dot(along, left), z + tiny * dot(along, up)
        )
        u_across, v_across = project_point(
            lens, x + tiny * dot(across, forward), y + tiny * dot(across, left), z + tiny * dot(across, up)
        )
        length = math.sqrt((u_along - u) ** 2 + (v_along - v) ** 2)
        normal_u, normal_v = (v - v_along) / length, (u_along - u) / length
        rate = ((u_across - u) * normal_u + (v_across - v) * normal_v) / (tiny * dot(across, across))
        if not math.isfinite(rate):
            pixels[i, 0] = pixels[i, 1] = math.nan
            continue
        pixels[i, 0], pixels[i, 1], normals[i, 0], normals[i, 1] = u, v, normal_u, normal_v
        for axis in range(3):
            gradients[i, axis] = rate * across[axis]
    return pixels, normals, gradients


@compiled
def _search(
    image: Image,
    threshold: float,
    pixels: Floats,
    normals: Floats,
    steps: Floats,
    first: int,
    end: int,
    found: Candidates,
) -> None:
    """Walk along image rows or columns, whichever cross the edge more squarely.

    Whole pixels need no interpolation, which would blur the edge and cost most of the time. Three
    lines are read, sheared to follow the edge; a peak counts only if all three agree on it.
    """
    offsets, confidence, searched = found
    flat, height, width = image.reshape(-1), image.shape[0], image.shape[1]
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
        half = min(int(steps[i] / abs(normal_u)), LONGEST_SEARCH) + 1
        low, high = max(int(crossing + 0.5) - half, 5), min(int(crossing + 0.5) + half, extent - 7)
        count = high - low + 1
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
        searched[i] = max(count - 2, 0) * abs(normal_u)
        per_grey_level = 108 * normal_u**2  # 3 channels x (3 lines x 2 pixels)^2, on a slanted walk
        for step in range(1, count - 1):
            peak = strength[step]
            if (
                peak < per_grey_level * threshold**2
                or peak <= strength[step - 1]
                or peak < strength[step + 1]
            ):
                continue
            least = peak
            for k in range(3):
                shared = np.float32(0.0)
                for channel in range(3):
                    total = slopes[0, channel, step] + slopes[1, channel, step] + slopes[2, channel, step]
                    shared += slopes[k, channel, step] * total
                least = min(least, shared)
            if 3 * least < 0.4 * peak:
                continue
            contrast = math.sqrt(peak / per_grey_level) / threshold
            trust, weakest = contrast / (contrast + 4), 0
            for slot in range(1, CANDIDATES):
                if confidence[i, slot] < confidence[i, weakest]:
                    weakest = slot
            if trust > confidence[i, weakest]:
                # A blurred edge's gradient is a Gaussian, so its logarithm is a parabola.
                before = math.log(max(strength[step - 1] / peak, 0.02))
                after = math.log(max(strength[step + 1] / peak, 0.02))
                exact = low + step + 0.5 * (before - after) / (before + after)
                offsets[i, weakest], confidence[i, weakest] = (exact - crossing) * normal_u, trust
