"""What the adjustment may change about a camera: its mount, its lens and its timing."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.geometry.camera import Camera, CameraSigmas, Lens
from guideless.geometry.lens_model import BOUNDS, LensModel
from guideless.localisation.edges.stance import PLANAR
from guideless.localisation.view import working_lens

# The order of a camera's values. Those of the lens are in focal lengths, but for the distortion.
# Another model's first coefficients stand in the place of k1, k2, p1 and p2.
VALUES = (
    "x",
    "y",
    "z",
    "roll",
    "pitch",
    "yaw",
    "focal",
    "aspect",
    "cx",
    "cy",
    "k1",
    "k2",
    "p1",
    "p2",
    "delay",
    "readout",
)
MOUNT, LENS, TIMING = slice(0, 6), slice(6, 14), slice(14, 16)
FOCAL, CX, CY, DELAY, READOUT = map(VALUES.index, ("focal", "cx", "cy", "delay", "readout"))

# One sigma of each: of a taped mount, of a chessboard calibration, and between two cameras' timings.
GIVEN_SIGMAS = np.array(
    [
        *[0.01] * 3,
        *[math.radians(1)] * 3,
        0.005,
        0.0005,
        0.005,
        0.005,
        0.005,
        0.005,
        0.0005,
        0.0005,
        0.02,
        0.005,
    ]
)
SHARED_TIMING_SIGMAS = np.array([0.06, 0.02])  # of the delay and the read-out time that all have in common
# Formal sigmas assume independent errors. In simulation the true errors are twice as large.
_UNDERSTATED = 2.0
# How many of a model's coefficients are adjusted. A fisheye's others are higher terms, which only the corners show.
_FREE = {
    **dict.fromkeys((LensModel.PINHOLE, LensModel.OMNI), 4),
    **dict.fromkeys((LensModel.FISHEYE, LensModel.DOUBLE_SPHERE, LensModel.EUCM), 2),
    LensModel.FOV: 1,
}


def changed(camera: Camera, step: Floats) -> Camera:
    delay, readout = np.add((camera.delay, camera.readout), step[TIMING]).tolist()
    return replace(
        camera.moved(step[MOUNT]), lens=_changed_lens(camera.lens, step[LENS]), delay=delay, readout=readout
    )


def difference(before: Camera, after: Camera) -> Floats:
    """The inverse of `changed`."""
    a, b = before.lens, after.lens
    focal = math.log(b.fx / a.fx)
    lens = [focal, math.log(b.fy / a.fy) - focal, (b.cx - a.cx) / a.fx, (b.cy - a.cy) / a.fy]
    distortion = np.subtract(_first_four(b), _first_four(a))
    timing = (after.delay - before.delay, after.readout - before.readout)
    return np.concatenate([after.mount - before.mount, lens, distortion, timing])


def lens_jacobian(lens: Lens, rays: Floats, normals: Floats) -> Floats:
    """(n, 8): how the offsets of points in the camera's frame follow the lens's values, in the working image."""
    tiny, pixels = 1e-5, working_lens(lens).project(rays)
    columns = [((each.project(rays) - pixels) * normals).sum(axis=1) / tiny for each in _nudged(lens, tiny)]
    return np.nan_to_num(np.column_stack(columns))


def sigmas_of(cameras: Sequence[Camera], covariance: Floats) -> list[CameraSigmas]:
    """Split the covariance S of all cameras' values into what the rig has as a whole, and each camera's own.

    With H the mounts' change for a small motion of the whole rig, that motion has the covariance
    R = (H^T S^-1 H)^-1, and S - H R H^T is left. A wrong image centre counts as the turn that it looks like.
    """
    size = len(VALUES)
    seeming = np.zeros((len(cameras), 6, len(cameras) * size))
    for i in range(len(cameras)):
        own = seeming[i, :, i * size : (i + 1) * size]
        own[:, MOUNT], own[5, CX], own[4, CY] = np.eye(6), 1.0, -1.0
    mounts = np.vstack(list(seeming)) @ covariance @ np.vstack(list(seeming)).T
    by_rig = np.vstack([np.linalg.inv(camera.motion_from_mount) for camera in cameras])
    rig = np.linalg.inv(by_rig.T @ np.linalg.solve(mounts, by_rig))
    own_sigmas = _UNDERSTATED * np.sqrt(np.maximum(np.diag(mounts - by_rig @ rig @ by_rig.T), 0)).reshape(
        -1, 6
    )
    own_sigmas = np.clip(own_sigmas, [0.0005] * 3 + [math.radians(0.02)] * 3, GIVEN_SIGMAS[MOUNT])
    others = np.sqrt(np.diag(covariance)).reshape(-1, size)
    x, y, yaw = np.sqrt(np.diag(rig))[PLANAR].tolist()
    return [
        CameraSigmas(
            tuple(mount[:3].tolist()),
            tuple(mount[3:].tolist()),
            min(_UNDERSTATED * float(rest[FOCAL]), float(GIVEN_SIGMAS[FOCAL])),
            float(rest[DELAY]),
            float(rest[READOUT]),
            (x, y, yaw),
        )
        for mount, rest in zip(own_sigmas, others, strict=True)
    ]


@lru_cache(maxsize=16)
def _nudged(lens: Lens, by: float) -> list[Lens]:
    return [working_lens(_changed_lens(lens, by * axis)) for axis in np.eye(LENS.stop - LENS.start)]


def _changed_lens(lens: Lens, step: Floats) -> Lens:
    focal, aspect, cx, cy, *bends = step.tolist()
    distortion = [*lens.distortion, *[0.0] * (_FREE[lens.model] - len(lens.distortion))]
    for i, name in enumerate(lens.model.coefficients[: _FREE[lens.model]]):
        least, most = BOUNDS.get(name, (-math.inf, math.inf))
        distortion[i] = min(max(distortion[i] + bends[i], least), most)
    return replace(
        lens,
        fx=lens.fx * math.exp(focal),
        fy=lens.fy * math.exp(focal + aspect),
        cx=lens.cx + cx * lens.fx,
        cy=lens.cy + cy * lens.fy,
        distortion=tuple(distortion),
    )


def _first_four(lens: Lens) -> tuple[float, ...]:
    return (lens.distortion + (0.0,) * 4)[:4]
