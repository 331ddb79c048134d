"""Reference lines: where the racks on either side of an aisle end, in the model and in an image."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from guideless.geometry.arrays import Floats, Image, Integers
from guideless.geometry.pose import Pose
from guideless.localisation.reference_line.features import RackColours
from guideless.localisation.view import View
from guideless.site.aisles import FloorPlan
from guideless.site.model import SiteModel

_FLUSH = 0.1  # metres from the aisle's side, within which an object lines it
_ROWS = 60  # of the recognition range
_RUN = 3  # half pixels of rack colour in a row, so that noise is not taken for a rack
_BLUR = 8  # half pixels


@dataclass(frozen=True, eq=False)
class Ends:
    points: Floats  # (2, 2): left and right, as the camera sees them
    heights: tuple[float, float]  # at which both have racks


class RowEnds:
    def __init__(self, model: SiteModel, plan: FloorPlan) -> None:
        self._plan = plan
        self._corners = model.footprint_corners()[model.landmark]
        self._tops = model.scene.boxes[model.landmark, 5]

    def seen(self, aisle: int, pose: Pose, view: View) -> Ends | None:
        """The far ends of the two rows, in the direction in which the view looks."""
        centre, width = self._plan.aisles[aisle].centre, self._plan.aisles[aisle].width
        camera = pose.matrix() @ view.body_from_camera
        if camera[:2, 0] @ (math.cos(centre.yaw), math.sin(centre.yaw)) < 0:
            centre = centre @ Pose(yaw=math.pi)
        corners, eye = centre.inverse().apply(self._corners), centre.inverse().apply(camera[:2, 3])
        points, tops = [], []
        for side in (1, -1):
            lining = np.abs(side * corners[..., 1] - width / 2) < _FLUSH
            if not lining.any() or corners[lining][:, 0].max() < eye[0] + 0.5:
                return None
            points.append(corners[lining][np.argmax(corners[lining][:, 0])])
            tops.append(self._tops[lining.any(axis=1)].max())
        return Ends(centre.apply(np.array(points)), (0.1 * min(tops), 0.9 * min(tops)))


def bearings_of_lines(view: View, colours: RackColours, last: Pose, ends: Ends) -> Floats | None:
    """Equation 2: the directions of the left and the right line, anticlockwise from the body's x.

    In each row of the recognition range, the search goes outward from the aisle's centre to the first rack
    pixel; a line is the mean of the middle half of these. The rows are resampled level and without
    distortion, so that the lines are upright as the equations assume.
    """
    mount = view.body_from_camera
    towards = last.inverse().apply(ends.points) - mount[:2, 3]
    distance, expected = np.linalg.norm(towards, axis=1).max(), np.arctan2(towards[:, 1], towards[:, 0])
    half_gap = abs(math.remainder(expected[0] - expected[1], math.tau)) / 2
    middle, step = expected[1] + half_gap, 0.5 / view.lens.fx
    count = round(min(half_gap + math.radians(8), math.radians(70)) / step)
    azimuths = middle + step * np.arange(-count, count + 1)
    slopes = np.clip((np.array(ends.heights) - mount[2, 3]) / distance, -0.45, 0.45)
    parts = np.cos(azimuths), np.sin(azimuths), np.linspace(slopes[0], slopes[1], _ROWS)[:, None]
    rays = np.stack(np.broadcast_arrays(*parts), axis=-1).reshape(-1, 3) @ mount[:3, :3]
    u, v = (
        np.nan_to_num(view.lens.project(rays), nan=-9).T.reshape(2, _ROWS, -1).astype(np.float32, order="C")
    )
    strip = cv2.remap(view.image, u, v, cv2.INTER_LINEAR)
    is_rack = colours.mask(strip, thin=True)
    bearings = []
    for side in (1, -1):
        outward = is_rack[:, count::side]
        solid = np.asarray(np.lib.stride_tricks.sliding_window_view(outward, _RUN, axis=1).all(axis=2))
        rows = np.flatnonzero(solid.any(axis=1))
        firsts = np.sort(_half_way(strip[rows, count::side], solid.argmax(axis=1)[rows]))
        if len(firsts) < _ROWS / 3:
            return None
        bearings.append(middle + side * step * firsts[len(firsts) // 4 : -(len(firsts) // 4)].mean())
    return np.array(bearings)


def _half_way(rows: Image, firsts: Integers) -> Floats:
    """Where each row is half way from the wall to the rack. Colour bleeds, so its threshold alone is a pixel off."""
    columns = np.clip(firsts[:, None] + np.arange(-_BLUR, _BLUR + 1), 0, rows.shape[1] - 1)
    near = rows[np.arange(len(rows))[:, None], columns].astype(np.float32)
    change = np.maximum.accumulate(np.linalg.norm(near - near[:, :1], axis=2), axis=1)
    crossings = [np.interp(each[-1] / 2, each, np.arange(len(each))) for each in change]
    return firsts - _BLUR + np.array(crossings)


def position_from_bearings(
    sightings: Sequence[tuple[View, Floats, Floats]], heading: float, last: Pose
) -> Pose:
    """Equation 1: with the heading given, each line's bearing puts the camera on a straight line.

    One camera's two cross in a point. With front and rear together, it is the best fit in angle.
    """
    rows, values = [], []
    for view, points, bearings in sightings:
        offset = Pose(yaw=heading).apply(view.body_from_camera[:2, 3])
        for point, bearing in zip(points, bearings, strict=True):
            normal = np.array([-math.sin(heading + bearing), math.cos(heading + bearing)])
            rows.append(normal / math.dist(point, (last.x, last.y)))
            values.append(rows[-1] @ (point - offset))
    x, y = np.linalg.lstsq(np.array(rows), np.array(values))[0].tolist()
    return Pose(x, y, heading)
