"""Which ways the body may face, from the level lines in its images alone.

A line in an image lies in a plane through the camera, with the normal n. If the line is level in the world, it runs
along n x z. So each line votes for a direction, and the votes pile up at those of the beams, pallets and walls.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import cv2
import numpy as np
from scipy import ndimage

from guideless.geometry.arrays import Floats
from guideless.localisation.belief import Steps
from guideless.localisation.view import View
from guideless.site.model import SiteModel

# Of half a degree. Racks have lines both along and across, so directions count up to a quarter turn.
_BINS = 180
_BLUR = 2.0  # bins
_MOST, _AT_LEAST = 3, 0.6  # peaks; and the share of the highest that another must reach
_FLAT = 0.05  # A line this near to the horizon's plane may run in any direction.


def likely_headings(views: Sequence[View], model: SiteModel) -> Steps[list[float]]:
    """Four for each peak, a quarter turn apart."""
    seen = np.zeros(_BINS)
    for view in views:
        yield
        seen += _votes(*_level_lines(view))
    drawn = _votes(model.row_yaws[model.landmark], np.ones(model.landmark.sum()))
    scores = np.fft.irfft(np.fft.rfft(drawn) * np.fft.rfft(seen).conj(), _BINS)
    is_peak = (scores == ndimage.maximum_filter1d(scores, 13, mode="wrap")) & (
        scores > _AT_LEAST * scores.max()
    )
    peaks = sorted(np.flatnonzero(is_peak), key=lambda peak: -scores[peak])[:_MOST]
    return [(peak / _BINS + quarter) * math.pi / 2 for peak in peaks for quarter in range(4)]


def _level_lines(view: View) -> tuple[Floats, Floats]:
    """Each line's direction in the body's frame, if it is level; and how well it shows that."""
    grey = cv2.resize(
        cv2.cvtColor(view.image, cv2.COLOR_BGR2GRAY), None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA
    )
    if (segments := cv2.createLineSegmentDetector().detect(grey)[0]) is None:
        return np.empty(0), np.empty(0)
    rays = view.lens.rays(2 * segments.reshape(-1, 2) + 0.5) @ view.body_from_camera[:3, :3].T
    rays /= np.linalg.norm(rays, axis=1, keepdims=True)
    normals = np.nan_to_num(np.cross(rays[::2], rays[1::2]))
    lengths = np.linalg.norm(normals, axis=1) + 1e-9
    tilts, rises = np.hypot(*normals[:, :2].T) / lengths, abs(normals[:, 2]) / lengths
    # An upright line has a level normal, and says nothing.
    tells = (tilts > _FLAT) & (rises > 0.15)
    return np.arctan2(-normals[:, 0], normals[:, 1]), lengths * np.minimum(tilts, 0.3) * tells


def _votes(directions: Floats, weights: Floats) -> Floats:
    bins = np.rint(directions / (math.pi / 2) * _BINS).astype(int) % _BINS
    return ndimage.gaussian_filter1d(np.bincount(bins, weights, _BINS).astype(float), _BLUR, mode="wrap")
