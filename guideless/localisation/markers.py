"""Printed ArUco markers: what they look like, and where an image shows them.

A marker hangs only roughly where the site file says. It tells one bay or aisle from the next, and gives no pose.

The dictionary keeps its codes apart however they are turned, but not from their mirror images: 70 in a mirror is 124
upside down. So a code that a reflection could give counts only if it stands upright.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import cv2
import numpy as np

from guideless.files.markers import MARKER_IDS, Marker
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Steps
from guideless.localisation.view import View

CELLS = 6  # along a side: four of the code, and the black border
_DICTIONARY = cv2.aruco.getPredefinedDictionary(cv2.aruco.DICT_4X4_250)
_SMALLEST = 14.0  # pixels of height
_ROUGHLY, _OF_THE_RANGE = 0.7, 0.08  # metres by which it may hang elsewhere; and the error of its distance
_CORNERS = np.array([(-1, 1, 0), (1, 1, 0), (1, -1, 0), (-1, -1, 0)]) / 2  # in OpenCV's order
_UPRIGHT = math.radians(35)  # by which it may seem to lean; a turned code leans by a right angle
_GLARE = 1  # cells that a reflection may get wrong as well


def white_cells(marker_id: int) -> Flags:
    """(CELLS, CELLS), from the top left."""
    return np.asarray(cv2.aruco.generateImageMarker(_DICTIONARY, marker_id, CELLS)) > 0


def mirror_twins(marker_id: int) -> list[int]:
    """The ids as which a reflection of this marker can be read, turned one way or another. It may be one of them."""
    return [int(each) for each in np.flatnonzero(_cells_from_reflection(marker_id).min(axis=0) <= _GLARE)]


def upright_twins(marker_id: int) -> list[int]:
    """Those of `mirror_twins` that would stand upright, in an upright mirror or in a level one."""
    in_wall, _, in_floor, _ = _cells_from_reflection(marker_id) <= _GLARE
    in_floor[marker_id] = False  # That names the right place.
    return [int(each) for each in np.flatnonzero(in_wall | in_floor)]


def _cells_from_reflection(marker_id: int) -> Integers:
    """(4, MARKER_IDS): in how many cells each code differs from this one, mirrored and then turned by quarters."""
    turned = np.array([np.rot90(np.fliplr(_codes()[marker_id]), quarters) for quarters in range(4)])
    return np.asarray((turned[:, None] != _codes()).sum(axis=(2, 3)))


@cache
def _codes() -> Flags:
    return np.array([white_cells(each) for each in range(MARKER_IDS)])


@dataclass(frozen=True, eq=False)
class Sighting:
    marker: Marker
    position: Floats  # x and y, in the body's frame
    height: float
    is_upright: bool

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
        self._twins = {each.id: mirror_twins(each.id) for each in markers}
        options = cv2.aruco.DetectorParameters()
        options.errorCorrectionRate = 0.0  # Cartons and braces would pass for damaged markers.
        options.cornerRefinementMethod = cv2.aruco.CORNER_REFINE_SUBPIX
        options.cornerRefinementWinSize = 2
        self._detector = cv2.aruco.ArucoDetector(_DICTIONARY, options)

    def sightings(self, views: Sequence[View]) -> Steps[list[Sighting]]:
        """Of the site's own markers, each at about its height, and none that may be a reflection."""
        found = []
        for view in views if self._markers else ():
            yield
            squares, ids, _ = self._detector.detectMarkers(cv2.cvtColor(view.image, cv2.COLOR_BGR2GRAY))
            for square, number in zip(squares, [] if ids is None else map(int, ids.ravel()), strict=True):
                if number in self._markers and np.ptp(square[0], axis=0).max() >= _SMALLEST:
                    found += _sighting_in(view, self._markers[number], square[0])
        return [each for each in found if not self._may_be_reflection(each, found)]

    def _may_be_reflection(self, seen: Sighting, all_seen: Sequence[Sighting]) -> bool:
        """A floor shows it below the floor; a wall turned; and the top of a load under the marker that it is of."""
        twins = self._twins[seen.marker.id]
        is_under_twin = any(
            other.marker.id in twins
            and other.height > seen.height + seen.marker.size / 2
            and math.dist(other.position, seen.position) < seen.tolerance
            for other in all_seen
        )
        return seen.height < 0 or (bool(twins) and not seen.is_upright) or is_under_twin


def _sighting_in(view: View, marker: Marker, corners: Floats) -> list[Sighting]:
    rays = view.lens.rays(corners.astype(float))
    if np.isnan(rays).any():
        return []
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
    if not is_solved or abs(z - marker.z) >= _ROUGHLY:
        return []
    # Both as normals of planes through the line of sight: that of its sides, and the vertical one.
    sides = np.cross(ahead, rays[0] + rays[1] - rays[2] - rays[3])
    plumb = np.cross(ahead, view.body_from_camera[2, :3])
    is_upright = sides @ plumb > math.cos(_UPRIGHT) * np.linalg.norm(sides) * np.linalg.norm(plumb)
    return [Sighting(marker, np.array([x, y]), float(z), bool(is_upright))]
