"""Where else a site looks the same."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
import shapely
from scipy.spatial import KDTree

from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel

_NEIGHBOURS = 12  # the landmarks that make a place look as it does
_LEAST_SHARED = 0.45
_SAME_PLACE = 0.03  # metres
_ONE_POSE = 0.2  # metres and radians
_APART = 10_000.0  # keeps the types apart in one tree
_FURTHEST = 10.0  # metres from a landmark, beyond which no search begins
_SAME_DISTANCE = 0.25  # metres
_MOSTLY = 0.65  # the share of the neighbours that must be as far from one place as from the other


def are_one_place(a: Pose, b: Pose) -> bool:
    """Within a search's reach of each other, and nearer than any two bays."""
    return a.distance_to(b) < 0.35 and abs(a.turn_to(b)) < 0.2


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
        return [Pose(*row) for row in self._lookalikes(pose, within, turned).tolist()]

    def search_spots(self, reach: float) -> Iterator[Pose]:
        """Few spots, such that all open floor near landmarks is within `reach` of one, or of a place just like one."""
        floor, step = self._model.site.floor, reach / 2
        grid = np.dstack(
            np.meshgrid(*(np.arange(low + step, high, step) for low, high in (floor.x, floor.y)))
        )
        cells = self._on_open_floor(grid.reshape(-1, 2))
        cells = cells[self._by_place.query(cells, distance_upper_bound=_FURTHEST)[0] < math.inf]
        tree, is_left = KDTree(cells), np.ones(len(cells), bool)
        while is_left.any():
            # Of the cells round the first that is left, the one that has the most others round it.
            near = np.array(tree.query_ball_point(cells[is_left.argmax()], 0.9 * reach, p=np.inf))
            gains = [
                is_left[each].sum() for each in tree.query_ball_point(cells[near], 0.9 * reach, p=np.inf)
            ]
            spot = Pose(*cells[near[np.argmax(gains)]].tolist())
            alike = np.vstack([(spot.x, spot.y), self._lookalikes(spot, math.inf, turned=True)[:, :2]])
            distances = self._by_place.query(alike, range(1, min(_NEIGHBOURS, len(self._objects)) + 1))[0]
            is_the_same = (abs(distances - distances[0]) < _SAME_DISTANCE).mean(axis=1) >= _MOSTLY
            for covered in tree.query_ball_point(alike[is_the_same], 0.9 * reach, p=np.inf):
                is_left[covered] = False
            yield spot

    def is_open(self, pose: Pose) -> bool:
        return len(self._on_open_floor(np.array([(pose.x, pose.y)]))) > 0

    def _lookalikes(self, pose: Pose, within: float, turned: bool) -> Floats:
        count = min(_NEIGHBOURS, len(self._objects))
        if count < 2:
            return np.empty((0, 3))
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
        poses = np.vstack([(pose.x, pose.y, pose.yaw), self._on_open_floor(poses)])
        distances = np.hypot(*(poses[:, :2] - poses[0, :2]).T)
        poses = poses[np.argsort(distances, kind="stable")[: np.count_nonzero(distances <= within)]]
        points = np.column_stack([poses[:, :2], np.cos(poses[:, 2]), np.sin(poses[:, 2])])
        repeated = KDTree(points).query_pairs(_ONE_POSE, output_type="ndarray").max(axis=1)
        return np.delete(poses, [0, *repeated], axis=0)

    def _moved_to_twins(self, pose: Pose, anchor: int, within: float, turned: bool) -> Floats:
        """The poses that stand to each of the anchor's twins as `pose` does to the anchor."""
        arm = np.array([pose.x, pose.y]) - self._centres[anchor]
        key = [*self._centres[anchor], *self._kinds[anchor]]
        twins = np.array(
            self._by_kind_and_place.query_ball_point(key, min(within, _APART / 2) + 2 * math.hypot(*arm))
        )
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
        inside, objects = self._model.footprints.query(shapely.points(x, y), predicate="intersects")
        free[inside[~self._model.overhead[objects]]] = False
        return poses[free]
