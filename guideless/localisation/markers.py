"""Printed ArUco markers: what they look like, and where an image shows them.

A marker hangs only roughly where the site file says. It tells one bay or aisle from the next, and gives no pose.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from guideless.files.markers import Marker
from guideless.geometry.arrays import Flags, Floats
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Steps
from guideless.localisation.view import View

CELLS = 6  # along a side: four of the code, and the black border
_DICTIONARY = cv2.aruco.getPredefinedDictionary(cv2.aruco.DICT_4X4_250)
_SMALLEST = 14.0  # pixels of height
_ROUGHLY, _OF_THE_RANGE = 0.7, 0.08  # metres by which it may hang elsewhere; and the error of its distance
_CORNERS = np.array([(-1, 1, 0), (1, 1, 0), (1, -1, 0), (-1, -1, 0)]) / 2  # in OpenCV's order


def white_cells(marker_id: int) -> Flags:
    """(CELLS, CELLS), from the top left."""
    return np.asarray(cv2.aruco.generateImageMarker(_DICTIONARY, marker_id, CELLS)) > 0


@dataclass(frozen=True, eq=False)
class Sighting:
    marker: Marker
    position: Floats  # x and y, in the body's frame

    def supports(self, pose: Pose) -> bool:
        """Whether a body at `pose` would see the marker so: in that place, and from its front."""
        seen = self.marker.pose.inverse() @ pose
        return seen.x > 0 and math.hypot(*seen.apply(self.position)) < self.tolerance

    @property
    def tolerance(self) -> float:
        return _ROUGHLY + _OF_THE_RANGE * math.hypot(*self.position)


class MarkerReader:
    def __init__(self, markers: Sequence[Marker]) -> None:
        self._markers = {each.id: each for each in markers}
        options = cv2.aruco.DetectorParameters()
        options.errorCorrectionRate = 0.0  # Cartons and braces would pass for damaged markers.
        options.cornerRefinementMethod = cv2.aruco.CORNER_REFINE_SUBPIX
        options.cornerRefinementWinSize = 2
        self._detector = cv2.aruco.ArucoDetector(_DICTIONARY, options)

    def sightings(self, views: Sequence[View]) -> Steps[list[Sighting]]:
        """Of the site's own markers, each at about its height."""
        found = []
        for view in views if self._markers else ():
            yield
            squares, ids, _ = self._detector.detectMarkers(cv2.cvtColor(view.image, cv2.COLOR_BGR2GRAY))
            for square, number in zip(squares, [] if ids is None else map(int, ids.ravel()), strict=True):
                if number in self._markers and np.ptp(square[0], axis=0).max() >= _SMALLEST:
                    found += _sighting_in(view, self._markers[number], square[0])
        return found


def _sighting_in(view: View, marker: Marker, corners: Floats) -> list[Sighting]:
    rays = view.lens.rays(corners.astype(float))
    rays /= np.linalg.norm(rays, axis=1, keepdims=True)
    # The square is seen by an ideal camera that looks straight at it, which serves a fisheye too.
    ahead = rays.sum(axis=0) / np.linalg.norm(rays.sum(axis=0))
    axes = np.linalg.svd(ahead[None])[2][1]
    turned = rays @ np.column_stack([axes, np.cross(ahead, axes), ahead])
    is_solved, _, place = cv2.solvePnP(
        marker.size * _CORNERS,
        turned[:, :2] / turned[:, 2:],
        np.eye(3),
        np.zeros(4),
        flags=cv2.SOLVEPNP_SQPNP,
    )
    x, y, z, _ = view.body_from_camera @ [*ahead * np.linalg.norm(place), 1.0]
    return [Sighting(marker, np.array([x, y]))] if is_solved and abs(z - marker.z) < _ROUGHLY else []
