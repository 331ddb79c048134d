"""Adjusts all mounts, the body's stance in every frame and each object's small misplacement, together.

Images alone cannot say where the body's origin is among the cameras, or which way is ahead. Odometry can,
as far as the robot ran and turned; what it leaves open stays at the given mounts' mean. Level is where the
body's sway averages zero.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from scipy import sparse

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose
from guideless.localisation.edges.alignment import FINEST_SCATTER, object_jacobian, stance_jacobian
from guideless.localisation.edges.fit import SWAY, EdgeFitter
from guideless.localisation.edges.search import Probes, probe, search
from guideless.localisation.survey.shots import Shot, odometry_between
from guideless.site.model import SiteModel

GIVEN_SIGMAS = np.array([0.01] * 3 + [math.radians(1)] * 3)  # of mounts measured with a tape
_ODOMETRY_SIGMAS = np.array([0.008, 0.008, math.radians(0.5)])  # after a metre; they grow with its root
_CORRELATED = 4  # neighbouring points of an edge that share one error
_DENSITY = 3.0


@dataclass(frozen=True, eq=False)
class Adjustment:
    cameras: dict[str, Camera]
    shots: list[Shot]
    sigmas: dict[str, Floats]  # of each mount's six values, with the body's frame taken as known
    frame_sigmas: Floats  # of the body frame's x, y and yaw among the cameras
    residuals: dict[str, Floats]  # pixels, of the edges that were found
    sought: dict[str, int]


def adjust(
    model: SiteModel,
    fitter: EdgeFitter,
    given: Mapping[str, Camera],
    cameras: Mapping[str, Camera],
    shots: Sequence[Shot],
    scatter: float,
) -> Adjustment:
    """One round of matching and robust least squares. `scatter` is how far off edges may be, in pixels."""
    gain = _odometry_gain(shots)
    shots = [_remounted(shot, cameras, gain) for shot in shots]
    probes = [
        probe(s.views, s.stance.matrix(), fitter.points(s.views, s.stance.pose, _DENSITY)) for s in shots
    ]
    found = [search(shot.views, each, 3 * scatter + 3) for shot, each in zip(shots, probes, strict=True)]
    offsets, confidence = (np.concatenate([each[column] for each in found]) for column in (0, 1))
    names = list(cameras)
    seen_by = [
        np.array([names.index(view.camera) for view in s.views])[p.views]
        for s, p in zip(shots, probes, strict=True)
    ]
    objects = np.unique(np.concatenate([each.objects for each in probes]))
    layout = _Layout(len(names), len(shots), len(objects))
    jacobian = sparse.vstack(
        [
            layout.rows(
                (layout.mount(seen_by[i]), _mount_jacobian(shot, each, cameras)),
                (layout.stance(np.full(len(each.views), i)), stance_jacobian(shot.stance, each)),
                (
                    layout.object(np.searchsorted(objects, each.objects)),
                    object_jacobian(each, model.scene.boxes),
                ),
            )
            for i, (shot, each) in enumerate(zip(shots, probes, strict=True))
        ]
    ).tocsr()
    trust = np.concatenate([each.trust for each in probes]) / _CORRELATED
    prior_rows, prior_values = _priors(layout, given, cameras, shots, max(fitter.placement, 1e-4))
    step = np.zeros(layout.size)
    for _ in range(10):
        predicted = jacobian @ step
        misses = offsets - predicted[:, None]
        likelihoods = confidence * np.exp(-0.25 * (misses / scatter) ** 2)
        mass = likelihoods.sum(axis=1)
        residuals, sure = (likelihoods * misses).sum(axis=1) / (mass + 1e-12), mass / (mass + 0.2)
        weighted = jacobian.T.multiply(trust * sure / scatter**2).tocsr()
        information = (weighted @ jacobian + prior_rows.T @ prior_rows).toarray()
        step = np.linalg.solve(information, weighted @ (residuals + predicted) + prior_rows.T @ prior_values)
        scatter = max(
            0.8 * scatter, math.sqrt((sure * residuals**2).sum() / (sure.sum() + 1e-9)), FINEST_SCATTER
        )
    owner = np.concatenate(seen_by)
    sigmas, frame_sigmas = _uncertainty(layout, information)
    return Adjustment(
        {name: cameras[name].moved(step[layout.mount(i)]) for i, name in enumerate(names)},
        [replace(shot, stance=shot.stance.shifted(step[layout.stance(i)])) for i, shot in enumerate(shots)],
        dict(zip(names, sigmas, strict=True)),
        frame_sigmas,
        {name: residuals[(owner == i) & (sure > 0.5)] for i, name in enumerate(names)},
        {name: int((owner == i).sum()) for i, name in enumerate(names)},
    )


class _Layout:
    """Where each unknown is: mounts, stances, objects, and last the odometry's two gains."""

    def __init__(self, cameras: int, shots: int, objects: int) -> None:
        self.cameras, self.shots, self.objects = cameras, shots, objects
        self.size = 6 * cameras + 5 * shots + 4 * objects + 2

    def mount(self, index: Integers | int) -> Integers:
        return np.add.outer(6 * index, np.arange(6))

    def stance(self, index: Integers | int) -> Integers:
        return np.add.outer(6 * self.cameras + 5 * index, np.arange(5))

    def object(self, index: Integers) -> Integers:
        return np.add.outer(6 * self.cameras + 5 * self.shots + 4 * index, np.arange(4))

    def rows(self, *blocks: tuple[Integers, Floats]) -> sparse.csr_array:
        values = np.hstack([values for _, values in blocks])
        columns = np.hstack([np.broadcast_to(columns, each.shape) for columns, each in blocks])
        starts = np.arange(len(values) + 1) * values.shape[1]
        return sparse.csr_array((values.ravel(), columns.ravel(), starts), shape=(len(values), self.size))


def _odometry_gain(shots: Sequence[Shot]) -> float:
    """True distance for each metre of odometry."""
    steps = [(a, b, odometry_between(a.row, b.row)) for a, b in pairwise(shots)]
    lengths = [
        (a.stance.pose.distance_to(b.stance.pose), Pose().distance_to(moved))
        for a, b, moved in steps
        if moved
    ]
    return float(np.median([seen / told for seen, told in lengths if told > 0.1] or [1.0]))


def _remounted(shot: Shot, cameras: Mapping[str, Camera], gain: float) -> Shot:
    mounts = (
        Pose().towards(v.body_at_capture, gain).matrix() @ cameras[v.camera].body_from_camera
        for v in shot.views
    )
    return replace(
        shot,
        views=[replace(view, body_from_camera=mount) for view, mount in zip(shot.views, mounts, strict=True)],
    )


def _mount_jacobian(shot: Shot, probes: Probes, cameras: Mapping[str, Camera]) -> Floats:
    """How each offset follows its camera's x, y, z, roll, pitch and yaw."""
    jacobian = np.zeros((len(probes.views), 6))
    for i, view in enumerate(shot.views):
        own, camera = probes.views == i, cameras[view.camera]
        site_from_body, mount = shot.stance.matrix() @ view.body_at_capture.matrix(), camera.body_from_camera
        gradients = probes.gradients[own] @ site_from_body[:3, :3]
        arms = (probes.positions[own] - site_from_body[:3, 3]) @ site_from_body[:3, :3] - camera.at
        axes = np.column_stack(
            [mount[:3, 0], (-math.sin(camera.rpy[2]), math.cos(camera.rpy[2]), 0), (0, 0, 1)]
        )
        jacobian[own] = np.hstack([-gradients, np.cross(gradients, arms) @ axes])
    return jacobian


def _priors(
    layout: _Layout,
    given: Mapping[str, Camera],
    cameras: Mapping[str, Camera],
    shots: Sequence[Shot],
    placement: float,
) -> tuple[sparse.csr_array, Floats]:
    """Rows and values, divided by their sigmas, for all that is known apart from the images."""
    sigmas, values = np.full(layout.size, 0.05), np.zeros(layout.size)
    sigmas[layout.object(np.arange(layout.objects))] = placement
    for i, (name, camera) in enumerate(cameras.items()):
        sigmas[layout.mount(i)], values[layout.mount(i)] = GIVEN_SIGMAS, given[name].mount - camera.mount
    for i, shot in enumerate(shots):
        sigmas[layout.stance(i)] = 1.0, 1.0, 1.0, SWAY, SWAY
        values[layout.stance(i)[3:]] = -shot.stance.roll, -shot.stance.pitch
    rows, right = [sparse.diags_array(1 / sigmas)], [values / sigmas]
    for i, (a, b) in enumerate(pairwise(shots)):
        measured, seen = odometry_between(a.row, b.row), a.stance.pose.inverse() @ b.stance.pose
        if measured is None or b.row.hint is not None:
            continue
        distance, miss = math.hypot(seen.x, seen.y), seen.offset_to(measured)
        spread = _ODOMETRY_SIGMAS * math.sqrt(distance + 0.3 * abs(seen.yaw) + 0.01)
        if (np.abs(miss) > 6 * spread + 0.06 * np.array([distance, distance, abs(seen.yaw)])).any():
            continue  # a slip, or a fit to the wrong bay
        cos, sin = math.cos(a.stance.pose.yaw), math.sin(a.stance.pose.yaw)
        by_second = np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
        by_first = np.column_stack([-by_second[:, :2], (seen.y, -seen.x, -1)])
        by_gains = np.array([(seen.x, 0), (seen.y, 0), (0, seen.yaw)])
        columns = layout.stance(i)[:3], layout.stance(i + 1)[:3], np.arange(layout.size - 2, layout.size)
        rows.append(
            layout.rows(
                *zip(
                    columns, (each / spread[:, None] for each in (by_first, by_second, by_gains)), strict=True
                )
            )
        )
        right.append(miss / spread)
    return sparse.vstack(rows).tocsr(), np.concatenate(right)


def _uncertainty(layout: _Layout, information: Floats) -> tuple[Floats, Floats]:
    anchor = layout.stance(layout.shots // 2)[:3]
    frame_sigmas = np.sqrt(np.diag(np.linalg.inv(information))[anchor])
    others = np.delete(np.arange(layout.size), anchor)
    variances = np.diag(np.linalg.inv(information[np.ix_(others, others)]))
    return np.sqrt(variances[: 6 * layout.cameras]).reshape(-1, 6), frame_sigmas
