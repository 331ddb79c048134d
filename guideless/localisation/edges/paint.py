"""What each paint of the site looks like to each camera.

A colour is described by two opponent chromas, which shade leaves as they are, and the logarithm of its brightness.
A paint is a Gaussian in these. It starts wide, about the type's `colour`, and moves to what is seen on members whose
place is sure. A grey image has only brightness, which is taken relative to the image's median, as exposure is not
known. Where the type's colour proves no help, a paint starts as any colour at all.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from guideless.files.object_types import UNSTATED_COLOUR, Colour
from guideless.geometry.arrays import Floats, Image, Integers
from guideless.geometry.compiler import compiled
from guideless.geometry.rays import Vector, cross, dot, vector_at
from guideless.localisation.view import View

_DARK = 15.0  # grey levels, added to the brightness so that noise in shadows is no colour
_FADED = 0.75  # of its chroma a paint keeps under dust, glare and blur
_CHROMA_SIGMA, _BRIGHTNESS_SIGMA = 0.08, 0.9  # white balance; and exposure, a factor of 2.5
_SATURATION_SIGMA, _HUE_SIGMA = 0.3, 0.15  # as shares of the chroma
_LUMA = (0.299, 0.587, 0.114)  # of red, green and blue (ITU-R BT.601)
_MID_GREY = 128  # the paint that a scene's median brightness is taken for
_SHADE_SIGMA = 0.3  # of a paint's brightness relative to that median
_LEAST_SIGMAS = np.array([0.06, 0.06, 0.6])  # so that what was learned holds in the next aisle's light
_RIGHT_HINT = 4.0  # times all that was seen
_STRAY = 2.5  # times the median distance from the median
_HINT_WORTH, _MEMORY = 100.0, 3000.0  # in samples
# The moments of one sample.
_ANY_COLOUR = np.diag([4.0, 4.0, 9.0, 0.0]) + np.outer((0, 0, 4.5, 1), (0, 0, 4.5, 1))
_LOG_BRIGHTNESS = np.log(np.arange(766) / 3 + _DARK)  # by the sum of the channels

Gaussian: TypeAlias = tuple[Vector, Vector, Vector, Vector]


class Palette(NamedTuple):
    """The paints, as one image shows them."""

    gaussians: Floats  # (paints, 12): the mean, and the rows of the inverse covariance
    usual: Floats  # (paints,): the mean `likeness` over the image


class Paints:
    def __init__(self, colours: Sequence[Colour], trusted: bool = True) -> None:
        """Unless the `colours` are trusted, every paint starts as any colour at all."""
        self._colours = colours
        self._shades = np.log((np.reshape(colours, (-1, 3)) @ _LUMA + _DARK) / (_MID_GREY + _DARK))
        self._has_a_shade = np.array([trusted and tuple(each) != UNSTATED_COLOUR for each in colours], bool)
        self._hinted = np.array([_moments_of_hint(colour) for colour in colours]).reshape(-1, 4, 4)
        self._at_first = self._hinted if trusted else np.tile(_ANY_COLOUR, (len(colours), 1, 1))
        self._moments: dict[str, Floats] = {}  # by camera: (paints, 4, 4), sums of [f, 1] [f, 1]^T
        self._gaussians: dict[str, Floats] = {}
        self._hints, self._unlearned = _gaussians(self._hinted), _gaussians(self._at_first)

    def unknown(self) -> Paints:
        return Paints(self._colours, trusted=False)

    def palette(self, view: View) -> Palette:
        gaussians = self._gaussians.get(view.camera, self._unlearned)
        if view.is_grey:
            by_shade, level = np.zeros_like(gaussians), np.log(np.median(view.colours[:, 0]) + _DARK)
            by_shade[:, 2], by_shade[:, -1] = self._shades + level, _SHADE_SIGMA**-2
            gaussians = np.where(self._has_a_shade[:, None], by_shade, gaussians)
        return Palette(gaussians, _usual_likeness(view.colours, gaussians))

    def learn(self, camera: str, paints: Integers, features: Floats) -> None:
        """Labels and guards are on the members too, so only the samples near each paint's median count."""
        moments = self._moments.setdefault(camera, self._at_first.copy())
        for paint in np.unique(paints):
            samples = features[paints == paint]
            off = np.linalg.norm(samples[:, :2] - np.median(samples[:, :2], axis=0), axis=1)
            samples = samples[off <= _STRAY * np.median(off)]
            samples = np.column_stack([samples, np.ones(len(samples))])
            moments[paint] += samples.T @ samples
            moments[paint] *= min(1.0, _MEMORY / moments[paint, 3, 3])
        # A hint that proves right keeps its say: it holds in any light, and what was seen only in this.
        means = moments[:, :3, 3] / moments[:, 3, 3:]
        agrees = np.array([likeness(paint_at(self._hints, i), tuple(mean)) for i, mean in enumerate(means)])
        say = _RIGHT_HINT * agrees * moments[:, 3, 3] / _HINT_WORTH
        self._gaussians[camera] = _gaussians(moments + say[:, None, None] * self._hinted)


@compiled
def features_of(blue: int, green: int, red: int) -> Vector:
    total = int(blue) + int(green) + int(red)
    scale = 1 / (total / 3 + _DARK)
    return (float(red) - green) * scale, ((float(red) + green) / 2 - blue) * scale, _LOG_BRIGHTNESS[total]


@compiled
def paint_at(gaussians: Floats, paint: int) -> Gaussian:
    mean, first = vector_at(gaussians, paint, 0), vector_at(gaussians, paint, 3)
    return mean, first, vector_at(gaussians, paint, 6), vector_at(gaussians, paint, 9)


@compiled
def likeness(paint: Gaussian, features: Vector) -> float:
    """From 0 to 1. The tail is heavier than the Gaussian's, for labels, rust and glare."""
    off = (features[0] - paint[0][0], features[1] - paint[0][1], features[2] - paint[0][2])
    return 1 / (1 + dot(off, (dot(paint[1], off), dot(paint[2], off), dot(paint[3], off))) / 8) ** 4


def _moments_of_hint(colour: Colour) -> Floats:
    red, green, blue = np.array(colour, np.uint8)
    *chroma, brightness = features_of(blue, green, red)
    along, across = np.array([*chroma, 0.0]), np.array([-chroma[1], chroma[0], 0.0])
    moments = np.outer(*[np.array([*(_FADED * along[:2]), brightness - 0.3, 1.0])] * 2)
    moments[:3, :3] += _SATURATION_SIGMA**2 * np.outer(along, along)
    moments[:3, :3] += _HUE_SIGMA**2 * np.outer(across, across)
    moments[:3, :3] += np.diag(np.square([_CHROMA_SIGMA, _CHROMA_SIGMA, _BRIGHTNESS_SIGMA]))
    return _HINT_WORTH * moments


@compiled
def _gaussians(moments: Floats) -> Floats:
    gaussians, spread = np.empty((len(moments), 12)), np.empty((3, 3))
    for paint in range(len(moments)):
        for a in range(3):
            gaussians[paint, a] = moments[paint, a, 3] / moments[paint, 3, 3]
            for b in range(a + 1):
                moment = moments[paint, a, b] / moments[paint, 3, 3] + (a == b) * _LEAST_SIGMAS[a] ** 2
                spread[a, b] = spread[b, a] = moment - gaussians[paint, a] * gaussians[paint, b]
        for a in range(3):  # the inverse, by cofactors
            row = cross(vector_at(spread, (a + 1) % 3, 0), vector_at(spread, (a + 2) % 3, 0))
            for b in range(3):
                gaussians[paint, 3 + 3 * a + b] = row[b] / dot(row, vector_at(spread, a, 0))
    return gaussians


@compiled
def _usual_likeness(colours: Image, gaussians: Floats) -> Floats:
    usual = np.full(len(gaussians), 0.01)  # No paint is so rare that one likeness proves it.
    for paint in range(len(gaussians)):
        gaussian = paint_at(gaussians, paint)
        for i in range(len(colours)):
            usual[paint] += likeness(
                gaussian, features_of(colours[i, 0], colours[i, 1], colours[i, 2])
            ) / len(colours)
    return usual
