"""How well a robot's cameras could localise at a pose, foretold from the model alone.

Each post or beam m in view measures the body's small motion x through its probes' offsets J x. It may stand off by s
pixels, and shows with the chance w. With P0 for the body's sway, the pose's covariance is

    P = (P0^-1 + sum_m w_m mean(J^T J) / s_m^2)^-1

A bay is told from one that looks alike by the members that only one of them shows, as in `edges/lookalikes`, or by a
marker. docs/benchmarks.md compares both forecasts with what the tracker does.
"""

from __future__ import annotations

import bisect
import enum
import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import accumulate

import numpy as np
from scipy.spatial import KDTree

from guideless.files.markers import Marker
from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief
from guideless.localisation.edges.probes import Probes, probe
from guideless.localisation.edges.stance import Stance
from guideless.localisation.edges.tolerances import RACK_TOLERANCE, Tolerances
from guideless.localisation.view import View
from guideless.rendering.visibility import Visibility
from guideless.site.model import SiteModel
from guideless.site.repeats import Repeats

_SPACING = 40.0  # pixels between probes
_EDGE_ERROR = 0.6  # pixels
_WHOLE_LINE = 60.0  # pixels; a shorter member counts for less
# Pixels across, under which it counts for less: toward the pose, and toward the place.
_BROAD, _PLAIN = 2.0, 6.0
_SAME_EDGE = 2.0  # pixels
_RIVALS, _RIVALS_WITHIN = 12, 9.0  # and metres
_TELLING = 6.5  # members, whose evidence makes up the look-alikes' margin
_READABLE = 16.0  # pixels of a marker's side


class Grade(enum.IntEnum):
    GOOD = 0
    FAIR = 1
    POOR = 2  # A robot may lose its pose, or stop without being sure of it.
    LOST = 3  # well past the tracker's `COAST_SIGMA`

    @classmethod
    def of(cls, sigma: float) -> Grade:
        return cls(bisect.bisect(GRADE_LIMITS, sigma))


GRADE_LIMITS = (0.01, 0.03, 0.15)  # metres, one sigma


class Forecaster:
    def __init__(self, model: SiteModel, cameras: Mapping[str, Camera]) -> None:
        self._model, self._visibility = model, Visibility(model)
        self._tolerances = Tolerances.of(model, RACK_TOLERANCE)
        self._views = [
            View.of(each, np.zeros((each.lens.height, each.lens.width, 3), np.uint8))
            for each in cameras.values()
        ]

    def sigma_at(self, pose: Pose) -> float:
        """Metres, in the worst direction."""
        if not self._model.landmark.any():  # The Localizer does not start on such a site.
            return math.inf
        probes = self._probes(pose, self._views)
        shows, members = _chances(probes, _BROAD), _members_of(probes)
        counts, jacobian = np.diff(probes.firsts), np.nan_to_num(probes.jacobian)
        variances = _EDGE_ERROR**2 + np.bincount(members, (probes.flaws**2).sum(axis=1)) / counts
        sway = Stance(Pose()).expecting(Belief.about(Pose(), 10.0, 1.0))[1]
        weighted = jacobian * (shows / variances / counts)[members, None]
        covariance = np.linalg.inv(np.linalg.inv(sway) + weighted.T @ jacobian)
        return math.sqrt(np.linalg.eigvalsh(covariance[:2, :2])[-1])

    def tells_its_place(self, pose: Pose) -> bool:
        """Whether the images there rule out the bays and aisles round it."""
        if any(self._reads(marker, pose) for marker in self._model.site.markers):
            return True
        own = [self._probes(pose, [view]) for view in self._views]
        rivals = self._repeats.lookalikes(pose, _RIVALS_WITHIN, turned=False)
        return all(
            any(count > _TELLING for count in accumulate(self._differences(own, each)))
            for each in rivals[:_RIVALS]
        )

    def _differences(self, own: Sequence[Probes], rival: Pose) -> Iterator[float]:
        """Camera by camera, as the first often settles it."""
        for seen, view in zip(own, self._views, strict=True):
            other = self._probes(rival, [view])
            yield _unmatched(seen, other)
            yield _unmatched(other, seen)

    def _reads(self, marker: Marker, pose: Pose) -> bool:
        seen, distance = marker.pose.inverse() @ pose, marker.pose.distance_to(pose)
        is_legible = seen.x > 0.25 * distance and any(
            view.lens.fx * marker.size > _READABLE * distance for view in self._views
        )
        return is_legible and self._model.is_in_sight(pose, marker.pose @ Pose(0.1))

    @cached_property
    def _repeats(self) -> Repeats:
        return Repeats(self._model)

    def _probes(self, pose: Pose, views: Sequence[View]) -> Probes:
        site_from_body, see = pose.matrix(), self._visibility.edge_points
        seen = [see(view.lens, site_from_body @ view.body_from_camera, _SPACING) for view in views]
        return probe(views, Stance(pose), seen, self._model.edges, self._tolerances)


def _members_of(probes: Probes) -> Integers:
    return np.repeat(np.arange(len(probes.member_views)), np.diff(probes.firsts))


def _chances(probes: Probes, broad: float) -> Floats:
    """w, for each member."""
    members, is_in_view = _members_of(probes), np.isfinite(probes.pixels[:, 0])
    breadth = np.minimum(np.maximum(abs(probes.widths), probes.points.faces) / broad, 1.0)
    return np.minimum(np.bincount(members, probes.points.spans * breadth**2 * is_in_view) / _WHOLE_LINE, 1.0)


def _unmatched(own: Probes, other: Probes) -> float:
    """The members of `own` that lie on no edge of `other`. Both are of one camera."""
    if not (len(own.scale) and len(other.scale)):
        return float(_chances(own, _PLAIN).sum())
    places, others = np.nan_to_num(own.pixels), np.nan_to_num(other.pixels)
    distances, near = KDTree(others).query(places, range(1, min(len(others), 6) + 1))
    across = abs(((others[near] - places[:, None]) * own.normals[:, None]).sum(axis=2))
    is_parallel = abs((other.normals[near] * own.normals[:, None]).sum(axis=2)) > 0.98
    is_matched = ((distances < _SPACING) & (across < _SAME_EDGE) & is_parallel).any(axis=1)
    return float(
        _chances(own, _PLAIN) @ (np.bincount(_members_of(own), is_matched) < 0.25 * np.diff(own.firsts))
    )
