"""Fits the model's edges to all cameras' images at once."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief
from guideless.localisation.edges import evidence, wide_search
from guideless.localisation.edges.alignment import (
    GRID_SIGMAS,
    Stance,
    best_on_grid,
    object_jacobian,
    solve,
    stance_jacobian,
)
from guideless.localisation.edges.evidence import Tally
from guideless.localisation.edges.search import probe, search
from guideless.localisation.edges.wide_search import Window
from guideless.localisation.view import View
from guideless.rendering.visibility import MOST_COVER, EdgePoints, Visibility
from guideless.site.model import SiteModel

SWAY = math.radians(0.3)  # of the body on its tyres, one sigma
PEAK = Belief.about(Pose(), 0.5 * wide_search.POSITION_STEP, 0.6 * wide_search.CELL).covariance

_POINTS = 300
_CLOSEST = 4.0  # pixels between points; closer ones would read the same pixels
_TALLY_SPACING = 42.0  # pixels


@dataclass(frozen=True, eq=False)
class Fit:
    stance: Stance
    covariance: Floats
    tally: Tally
    support: float

    @property
    def pose(self) -> Pose:
        return self.stance.pose

    @property
    def sigma(self) -> float:
        return Belief(self.pose, self.covariance).position_sigma

    @property
    def merit(self) -> float:
        """For choosing among nearby fits."""
        return self.tally.evidence() / len(self.tally.hits)


class EdgeFitter:
    def __init__(self, model: SiteModel, placement: float) -> None:
        """`placement` is how far landmarks stand off the drawing: one sigma, in metres."""
        self.placement = placement
        self._landmark, self._boxes = model.landmark, model.scene.boxes
        self._visibility = Visibility(model)
        self._spacing = 40.0  # pixels between points, adapted so that their number stays about the same

    def fit(self, views: Sequence[View], start: Belief, prior: Belief, density: float = 1.0) -> Fit | None:
        """Grid search within `start`, then Gauss-Newton; again from there if that moved the edges far."""
        points = self.points(views, start.pose, density)
        if sum(len(each.objects) for each in points) < 10:
            return None
        information = np.diag([0.0, 0.0, 0.0, SWAY**-2, SWAY**-2])
        information[:3, :3] = np.linalg.inv(prior.covariance)
        stance = Stance(start.pose)
        for is_first in (True, False):
            probes = probe(views, stance.matrix(), points)
            jacobian = stance_jacobian(stance, probes)
            step = np.zeros(5)
            if is_first:
                spread = np.sqrt(((jacobian[:, :3] @ start.covariance) * jacobian[:, :3]).sum(axis=1))
                found = search(views, probes, np.maximum(GRID_SIGMAS * spread + 2, evidence.SEARCH))
                step[:3] = best_on_grid(jacobian[:, :3], start.covariance, probes.trust, found)
            else:
                found = search(views, probes, evidence.SEARCH)
            towards_prior = (stance.offset_to(Stance(prior.pose)), information)
            whole = np.concatenate([jacobian, object_jacobian(probes, self._boxes)], axis=1)
            solution = solve(
                whole, probes, found, towards_prior, step, 1.5 if is_first else 0.7, self.placement
            )
            stance, shifts = stance.shifted(solution.step), jacobian @ solution.step
            if np.count_nonzero(np.abs(shifts) > found.searched / 2 - 2) < 0.15 * len(shifts):
                break
        tally = Tally.of(probes, found, shifts, self._landmark, self.placement)
        covariance = np.linalg.inv(solution.information + information)[:3, :3]
        return Fit(stance, covariance, tally, tally.support(jacobian))

    def peaks(self, views: Sequence[View], centre: Pose, window: Window, count: int) -> list[Pose]:
        """The poses in a window that are most worth fitting, each good to about `PEAK`."""
        scores = sum(
            wide_search.score_window(view, points, centre, window)
            for view, points in zip(views, self.points(views, centre, density=2.0), strict=True)
        )
        return wide_search.best_poses(np.asarray(scores), centre, wide_search.pivot_of(views), count)

    def tally(self, views: Sequence[View], stance: Stance) -> Tally:
        """Hits and misses on everything that the model says is in view, walls too."""
        site_from_body = stance.matrix()
        points = self._visible(views, site_from_body, _TALLY_SPACING, MOST_COVER, walls=True)
        probes = probe(views, site_from_body, points)
        found = search(views, probes, evidence.SEARCH)
        return Tally.of(
            probes, found, np.zeros(len(probes.views)), self._landmark, self.placement
        ).without_doubles()

    def points(self, views: Sequence[View], pose: Pose, density: float = 1.0) -> list[EdgePoints]:
        for _ in range(2):
            points = self._visible(
                views, pose.matrix(), max(self._spacing / density, _CLOSEST), most_cover=0, walls=False
            )
            excess = sum(len(each.objects) for each in points) / (_POINTS * density)
            before, self._spacing = self._spacing, min(max(self._spacing * excess, _CLOSEST), 80.0)
            if self._spacing > before / 2:
                break
        return points

    def _visible(
        self, views: Sequence[View], site_from_body: Floats, spacing: float, most_cover: int, walls: bool
    ) -> list[EdgePoints]:
        see = self._visibility.edge_points
        return [see(v.lens, site_from_body @ v.body_from_camera, spacing, most_cover, walls) for v in views]
