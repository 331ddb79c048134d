"""Finds the cameras' mounts, lenses and timing from an ordinary drive.

Taped mounts are too far off to follow a whole drive with, but near enough to follow its start. So the cameras are
adjusted to ever longer beginnings of it, and each time they follow further.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from guideless.errors import GuidelessError
from guideless.geometry.camera import Camera, CameraSigmas
from guideless.localisation.edges.fitter import EdgeFitter
from guideless.localisation.edges.method import EdgeMethod
from guideless.localisation.survey.adjustment import Adjustment, adjust
from guideless.localisation.survey.cameras import FOCAL, GIVEN_SIGMAS, SHARED_TIMING_SIGMAS
from guideless.localisation.survey.drive import Drive, Shot
from guideless.localisation.survey.sightings import measure
from guideless.site.model import SiteModel

MOST_SHOTS = 600  # of a longer drive, so many are taken, evenly
_BEGINNINGS = (4, 12, 40)  # shots
_LEAST_SHARE = 0.2  # of the rows, that must match
_TAPED = CameraSigmas(
    tuple(GIVEN_SIGMAS[:3]),
    tuple(GIVEN_SIGMAS[3:6]),
    float(GIVEN_SIGMAS[FOCAL]),
    *SHARED_TIMING_SIGMAS.tolist(),
)
_ROOM = math.radians(0.25)  # added to each mount's sigma between rounds, so that early errors can be undone


def calibrate(
    model: SiteModel,
    given: Mapping[str, Camera],
    drive: Drive,
    rack_tolerance: float,
    row_done: Callable[[], object] = lambda: None,
) -> Adjustment:
    def adjusted(cameras: Mapping[str, Camera], shots: Sequence[Shot]) -> Adjustment:
        fitter, measured = EdgeFitter(model, rack_tolerance), []
        for shot in shots[:: math.ceil(len(shots) / MOST_SHOTS) or 1]:
            row_done()
            if (found := measure(fitter, cameras, shot)) and len(found[2].offsets):
                measured.append((found[0], found[2]))
        if not measured:
            raise _too_few()
        return adjust(model, fitter.tolerances, given, cameras, measured)

    cameras = {name: replace(camera, sigmas=_TAPED) for name, camera in given.items()}
    for enough in (*_BEGINNINGS, math.inf):
        shots = drive.follow(EdgeMethod(model, rack_tolerance), cameras, enough, row_done)
        cameras = _with_room(adjusted(cameras, shots).cameras)
    result = adjusted(cameras, drive.follow(EdgeMethod(model, rack_tolerance), cameras, math.inf, row_done))
    if len(result.shots) < _LEAST_SHARE * min(len(drive.rows), MOST_SHOTS):
        raise _too_few()
    return adjusted(result.cameras, result.shots)


def _with_room(cameras: Mapping[str, Camera]) -> dict[str, Camera]:
    return {
        name: replace(
            camera, sigmas=replace(camera.sigmas, rpy=tuple(np.hypot(camera.sigmas.rpy, _ROOM).tolist()))
        )
        for name, camera in cameras.items()
    }


def _too_few() -> GuidelessError:
    return GuidelessError(
        "too few frames match the site's model; check the site, that the hint is within 0.5 m and 10 degrees, "
        "that the given mounts are within 2 degrees, and that images and odometry are stamped within 0.1 s"
    )
