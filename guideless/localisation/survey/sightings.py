"""The edges that one shot shows, as the adjustment needs them."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.camera import Camera
from guideless.localisation.belief import Belief
from guideless.localisation.edges.fit import Fit
from guideless.localisation.edges.fitter import EdgeFitter, Start
from guideless.localisation.edges.normal_equations import match_weights
from guideless.localisation.survey.cameras import lens_jacobian
from guideless.localisation.survey.drive import Shot

_PROBES, _SEARCH = 1200, 12.0
_TRACKED = (0.01, math.radians(0.2))  # one sigma: how near the tracker's pose is
_CAMERA_SEES = 3.0  # the evidence without which an image's matches may all be luck


class Sightings(NamedTuple):
    """One matched point to a row. Offsets are from the drawing, seen from the shot's stance."""

    cameras: Integers
    offsets: Floats
    weights: Floats  # inverse variances
    by_stance: Floats  # (n, 6)
    by_camera: Floats  # (n, 16), in the order of `VALUES`
    by_point: Floats  # (n, 3): by a move of the point along the site's axes
    positions: Floats  # (n, 3)
    shares: Floats  # along the edge
    objects: Integers
    edges: Integers
    members: Integers  # which of the shot's, so that they can be judged whole


def fit_of(fitter: EdgeFitter, cameras: Mapping[str, Camera], shot: Shot) -> Fit | None:
    """A thorough fit, beginning at the shot's stance. The fitter learns from it."""
    views, pose = shot.views(cameras), shot.stance.pose
    if not views:
        return None
    effort = replace(fitter.effort_for(views, pose, _PROBES, (1, 1)), reach=_SEARCH)
    tracked = Belief.about(pose, *_TRACKED)
    fit = fitter.fit(views, Start(shot.stance, Start.level(tracked).window), tracked, effort)
    if fit is None or fit.log_odds < 0:
        return None
    fitter.learn(fit)
    fitter.learn_paints(fit)
    return fit


def measure(fitter: EdgeFitter, cameras: Mapping[str, Camera], shot: Shot) -> tuple[Shot, Sightings] | None:
    """The shot at the stance from which the offsets count."""
    if (fit := fit_of(fitter, cameras, shot)) is None:
        return None
    stance = fit.stance.moved(-fit.solution.body.motion)
    seen = _sightings(fitter, cameras, fit, stance.matrix())
    return (replace(shot, stance=stance), seen) if len(seen.offsets) else None


def _sightings(
    fitter: EdgeFitter, cameras: Mapping[str, Camera], fit: Fit, site_from_body: Floats
) -> Sightings:
    probes, verdicts, points = fit.probes, fit.solution.verdicts, fit.probes.points
    sees = fit.by_view > _CAMERA_SEES
    trust = (
        verdicts.found
        * (verdicts.found > 0.5)
        * fitter.rows.member_weights(fit.groups)
        * sees[probes.member_views]
    )
    members = np.repeat(np.arange(len(trust)), np.diff(probes.firsts))
    weights = match_weights(probes, verdicts) * trust[members]
    seen_by, by_camera = np.empty(len(weights), int), np.empty((len(weights), 16))
    for view, first, end in zip(fit.views, probes.views, probes.views[1:], strict=False):
        camera = cameras[view.camera]
        own = slice(first, end)
        site_from_camera = site_from_body @ view.body_from_camera
        rays = (points.positions[own] - site_from_camera[:3, 3]) @ site_from_camera[:3, :3]
        by_time = probes.jacobian[own] @ view.velocity
        seen_by[own] = list(cameras).index(view.camera)
        by_camera[own] = np.column_stack(
            [
                probes.jacobian[own] @ view.body_at_capture.adjoint() @ camera.motion_from_mount,
                lens_jacobian(camera.lens, rays, probes.normals[own]),
                -by_time,
                by_time * (probes.pixels[own, 1] / view.lens.height - 0.5),
            ]
        )
    by_point = -probes.jacobian[:, :3] @ site_from_body[:3, :3].T
    columns = (seen_by, verdicts.offsets, weights, probes.jacobian, by_camera, by_point)
    columns_of_points = (points.positions, points.shares, points.objects, points.edges, members)
    return Sightings(*(each[weights > 0] for each in (*columns, *columns_of_points)))
