"""The outlook over a whole floor, and where a landmark or a marker would help."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from scipy import ndimage
from scipy.spatial import KDTree

from guideless.geometry.pose import Pose
from guideless.localisation.outlook import Forecaster, Grade
from guideless.site.model import SiteModel

_MOST_SQUARES, _SMALLEST_SQUARE = 2000, 0.5  # and metres
_POINTS_ALONG_A_SQUARE = 7
_LANDMARK_SERVES = 12.0  # metres; one of 0.3 m is then ten pixels wide
_MARKER_SERVES = 15.0  # metres that a robot may have to drive before it reads one
_WORTHWHILE = 3  # squares that a piece of advice must serve
_POST = 0.6  # metres; the thickest landmark that counts as a post, at which no goods stand


@dataclass(frozen=True)
class Spot:
    pose: Pose
    square: shapely.Polygon  # that it stands for
    sigma: float
    tells_its_place: bool

    @property
    def grade(self) -> Grade:
        return Grade.of(self.sigma)


def squares_of(floor: shapely.Geometry) -> list[tuple[Pose, shapely.Polygon]]:
    """Squares that cover `floor`, each with its point that is furthest from the edge."""
    if floor.is_empty:
        return []
    (x0, y0, x1, y1), n = floor.bounds, _POINTS_ALONG_A_SQUARE
    side = max(math.sqrt((x1 - x0) * (y1 - y0) / _MOST_SQUARES), _SMALLEST_SQUARE)
    columns, rows = math.ceil((x1 - x0) / side), math.ceil((y1 - y0) / side)
    xs, ys = (low + (np.arange(count * n) + 0.5) * side / n for low, count in ((x0, columns), (y0, rows)))
    room = ndimage.distance_transform_edt(np.pad(shapely.contains_xy(floor, *np.meshgrid(xs, ys)), 1))[
        1:-1, 1:-1
    ]
    blocks = room.reshape(rows, n, columns, n).swapaxes(1, 2).reshape(rows, columns, n * n)
    squares = []
    for row, column in np.argwhere(blocks.max(axis=2) > 0).tolist():
        up, along = divmod(int(blocks[row, column].argmax()), n)
        left, bottom = x0 + column * side, y0 + row * side
        pose = Pose(float(xs[column * n + along]), float(ys[row * n + up]))
        squares.append((pose, shapely.box(left, bottom, left + side, bottom + side)))
    return squares


def spots_in(
    squares: Iterable[tuple[Pose, shapely.Polygon]], model: SiteModel, forecaster: Forecaster
) -> Iterator[Spot]:
    """The robot faces along the nearest row, as it does when it drives there."""
    for point, square in squares:
        nearest = model.footprints.query_nearest(shapely.Point(point.x, point.y))
        pose = Pose(point.x, point.y, float(model.row_yaws[nearest[0]]) if len(nearest) else 0.0)
        sigma = forecaster.sigma_at(pose)
        yield Spot(pose, square, sigma, Grade.of(sigma) is Grade.LOST or forecaster.tells_its_place(pose))


def landmarks_wanted(spots: Sequence[Spot], model: SiteModel) -> list[Pose]:
    poor = [spot.pose for spot in spots if spot.grade >= Grade.POOR]
    return _serving(poor, [], _LANDMARK_SERVES, model.is_in_sight)


def markers_wanted(spots: Sequence[Spot], model: SiteModel) -> list[Pose]:
    """Each hangs on a post and faces the aisle."""
    alike = [spot.pose for spot in spots if not spot.tells_its_place]
    hung = [marker.pose @ Pose(0.5) for marker in model.site.markers]
    is_a_post = model.landmark & ((model.local_boxes[:, 3:5] - model.local_boxes[:, :2]).min(axis=1) < _POST)
    holders = model.only(np.flatnonzero((is_a_post if is_a_post.any() else model.landmark) & ~model.overhead))
    chosen = _serving(alike, hung, _MARKER_SERVES, model.is_in_sight) if len(holders.poses) else []
    return [_on_the_nearest(holders, pose) for pose in chosen]


def _serving(
    needy: Sequence[Pose],
    served_from: Sequence[Pose],
    reach: float,
    is_in_sight: Callable[[Pose, Pose], bool],
) -> list[Pose]:
    """Few of `needy` that have the rest within reach and sight: the greedy set cover."""
    needy = [
        a for a in needy if not any(a.distance_to(b) <= reach and is_in_sight(a, b) for b in served_from)
    ]
    if not needy:
        return []
    tree = KDTree([(pose.x, pose.y) for pose in needy])
    tried = range(0, len(needy), math.ceil(len(needy) / 600))
    serves = {
        i: {k for k in tree.query_ball_point(tree.data[i], reach) if is_in_sight(needy[i], needy[k])}
        for i in tried
    }
    left, chosen = set(range(len(needy))), []
    while len(served := max((each & left for each in serves.values()), key=len)) >= _WORTHWHILE:
        middle = tree.data[list(served)].mean(axis=0)
        as_good = (i for i in serves if served <= serves[i])
        chosen.append(needy[min(as_good, key=lambda i: math.dist(tree.data[i], middle))])
        left -= served
    return sorted(chosen, key=lambda pose: (round(pose.y), pose.x))


def _on_the_nearest(holders: SiteModel, pose: Pose) -> Pose:
    """The middle of the face that looks most toward `pose`."""
    corners = holders.footprint_corners()[holders.footprints.query_nearest(shapely.Point(pose.x, pose.y))[0]]
    faces = [
        Pose(float(a[0] + b[0]) / 2, float(a[1] + b[1]) / 2, math.atan2(a[0] - b[0], b[1] - a[1]))
        for a, b in zip(corners, np.roll(corners, -1, axis=0), strict=True)
    ]
    return min(faces, key=pose.distance_to)
