"""Brings mounts that are a degree or two off near enough for edges to be matched."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from scipy import ndimage

from guideless.files.recording import RecordedFrame
from guideless.geometry.arrays import Floats
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose
from guideless.localisation.edges import wide_search
from guideless.localisation.edges.fit import EdgeFitter
from guideless.localisation.edges.wide_search import CELL, Window
from guideless.localisation.survey.shots import expected_pose, views_of
from guideless.localisation.view import View

_CELLS = 6  # each way, by which a camera may be turned or tilted: 2.4 degrees
_WINDOW = Window(0.25, math.radians(7))
_MOST_FRAMES = 10


def roughly_aimed(
    fitter: EdgeFitter, cameras: Mapping[str, Camera], rows: Sequence[RecordedFrame]
) -> dict[str, Camera]:
    """Search for the pose with each camera free to turn and tilt, and give each its median turn and tilt."""
    found: dict[str, list[Floats]] = {name: [] for name in cameras}
    last: tuple[RecordedFrame, Pose] | None = None
    for row in [row for row in rows if row.hint or row.odometry][:_MOST_FRAMES]:
        expected = expected_pose(row, last)
        views = views_of(row, cameras)
        if expected is None or not views:
            continue
        scores = [_scores_by_tilt(fitter, cameras[view.camera], view, expected) for view in views]
        freed = [ndimage.maximum_filter1d(each.max(axis=0), 2 * _CELLS + 1, axis=2) for each in scores]
        x, y, turn = np.unravel_index(np.argmax(sum(freed)), freed[0].shape)
        first = max(turn - _CELLS, 0)
        aims = []
        for each in scores:
            near = each[:, x, y, first : turn + _CELLS + 1]
            aims.append(
                np.add(np.unravel_index(near.argmax(), near.shape), (-_CELLS, first - each.shape[3] // 2))
            )
        body_turn = float(np.median([aim[1] for aim in aims]))
        for view, aim in zip(views, aims, strict=True):
            found[view.camera].append(CELL * np.array([0, aim[0], aim[1] - body_turn]))
        steps = np.subtract((x, y), freed[0].shape[0] // 2) * wide_search.POSITION_STEP
        last = (row, expected.shifted([*steps, body_turn * CELL]))
    return {
        name: _turned(camera, np.median(found[name] or [np.zeros(3)], axis=0))
        for name, camera in cameras.items()
    }


def _scores_by_tilt(fitter: EdgeFitter, camera: Camera, view: View, pose: Pose) -> Floats:
    (points,) = fitter.points([view], pose)
    mounts = (
        _turned(camera, np.array([0, cells * CELL, 0])).body_from_camera
        for cells in range(-_CELLS, _CELLS + 1)
    )
    scores = [
        wide_search.score_window(
            replace(view, body_from_camera=view.body_at_capture.matrix() @ mount), points, pose, _WINDOW
        )
        for mount in mounts
    ]
    return np.array(scores)


def _turned(camera: Camera, by: Floats) -> Camera:
    return camera.moved(np.concatenate([np.zeros(3), by]))
