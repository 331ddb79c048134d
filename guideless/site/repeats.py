"""Where else a site looks the same."""

from __future__ import annotations

import math

import numpy as np
import shapely
from scipy.spatial import KDTree

from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel

_NEIGHBOURS = 12  # the landmarks that make a place look as it does
_LEAST_SHARED = 0.45
_SAME_PLACE = 0.03  # metres
_APART = 1000.0  # keeps the types apart in one tree


class Repeats:
    def __init__(self, model: SiteModel) -> None:
        self._model = model
        self._objects = np.flatnonzero(model.landmark)
        boxes = model.scene.boxes[self._objects]
        self._centres = model.footprint_corners()[self._objects].mean(axis=1)
        self._kinds = np.column_stack([model.type_of[self._objects] * _APART, boxes[:, 2]])
        self._by_place = KDTree(self._centres)
        self._by_kind_and_place = KDTree(np.hstack([self._centres, self._kinds]))

    def lookalikes(self, pose: Pose, within: float, turned: bool) -> list[Pose]:
        """Poses, nearest first, that have the same landmarks about them: a bay along, an aisle across.

        With `turned`, also those that face another way.
        """
        count = min(_NEIGHBOURS, len(self._objects))
        if count < 2:
            return []
        around = self._by_place.query((pose.x, pose.y), count)[1]
        # Two anchors, as the nearest object may be one of a kind.
        unlike = np.flatnonzero(self._kinds[around, 0] != self._kinds[around[0], 0])
        anchors = [around[0], *around[unlike[:1]]]
        seen = pose.inverse().apply(self._centres[around])
        poses = np.concatenate([self._moved_to_twins(pose, anchor, within, turned) for anchor in anchors])
        cos, sin = np.cos(poses[:, 2:]), np.sin(poses[:, 2:])
        x = poses[:, :1] + cos * seen[:, 0] - sin * seen[:, 1]
        y = poses[:, 1:2] + sin * seen[:, 0] + cos * seen[:, 1]
        expected = np.dstack([x, y, np.broadcast_to(self._kinds[around], (*x.shape, 2))])
        misses = self._by_kind_and_place.query(expected, distance_upper_bound=_SAME_PLACE)[0]
        poses = poses[np.isfinite(misses).mean(axis=1) >= _LEAST_SHARED]
        found = [pose]
        for each in sorted((Pose(*row) for row in self._on_open_floor(poses).tolist()), key=pose.distance_to):
            if pose.distance_to(each) <= within and all(_differ(each, other) for other in found):
                found.append(each)
        return found[1:]

    def _moved_to_twins(self, pose: Pose, anchor: int, within: float, turned: bool) -> Floats:
        """The poses that stand to each of the anchor's twins as `pose` does to the anchor."""
        arm = np.array([pose.x, pose.y]) - self._centres[anchor]
        key = [*self._centres[anchor], *self._kinds[anchor]]
        twins = np.array(self._by_kind_and_place.query_ball_point(key, within + 2 * math.hypot(*arm)))
        twins = twins[abs(self._kinds[twins, 1] - self._kinds[anchor, 1]) < _SAME_PLACE]
        yaws = self._model.poses[self._objects[twins], 3] - self._model.poses[self._objects[anchor], 3]
        turns = np.concatenate([yaws, yaws + math.pi])  # A rack looks the same from its other side.
        cos, sin = np.cos(turns), np.sin(turns)
        arms = np.column_stack([cos * arm[0] - sin * arm[1], sin * arm[0] + cos * arm[1]])
        poses = np.column_stack([np.tile(self._centres[twins], (2, 1)) + arms, pose.yaw + turns])
        return poses if turned else poses[cos > 0.99]

    def _on_open_floor(self, poses: Floats) -> Floats:
        floor, (x, y) = self._model.site.floor, poses[:, :2].T
        free = (floor.x[0] < x) & (x < floor.x[1]) & (floor.y[0] < y) & (y < floor.y[1])
        free[self._model.footprints.query(shapely.points(x, y), predicate="intersects")[0]] = False
        return poses[free]


def _differ(a: Pose, b: Pose) -> bool:
    return a.distance_to(b) > 0.2 or abs(a.turn_to(b)) > 0.2
