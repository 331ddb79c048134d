"""Finds the cameras' mounts, lenses and timing from ordinary drives.

Taped mounts are too far off to follow a whole drive with, but near enough to follow its start. So the cameras are
adjusted to ever longer beginnings of it, and each time they follow further.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from guideless.errors import GuidelessError
from guideless.geometry.camera import Camera, CameraSigmas
from guideless.geometry.lens_model import GUESSABLE, LensModel
from guideless.localisation.edges.fitter import EdgeFitter
from guideless.localisation.edges.method import EdgeMethod
from guideless.localisation.edges.tolerances import Tolerances
from guideless.localisation.survey.adjustment import Adjustment, adjust
from guideless.localisation.survey.cameras import FOCAL, GIVEN_SIGMAS, SHARED_TIMING_SIGMAS
from guideless.localisation.survey.drive import Drive, Shot
from guideless.localisation.survey.sightings import fit_of, measure
from guideless.localisation.survey.structure import Expectation
from guideless.site.model import SiteModel

MOST_SHOTS = 600  # of a longer drive, so many are taken for the cameras, evenly
_BEGINNINGS = (4, 12, 40, 200)  # shots
_LEAST_SHARE = 0.2  # of the rows, that must match
_TAPED = CameraSigmas(
    tuple(GIVEN_SIGMAS[:3]),
    tuple(GIVEN_SIGMAS[3:6]),
    float(GIVEN_SIGMAS[FOCAL]),
    *SHARED_TIMING_SIGMAS.tolist(),
)
_ROOM = math.radians(0.25)  # added to each mount's sigma between rounds, so that early errors can be undone
_TELLING_SHOTS = 12  # under each model that a lens may be of
# Of one model's evidence over the other's, in a shot and as a factor. The right one has had 1.27 to 9 times as much.
_TELLING_LEAD, _TELLING_RATIO = 2.0, 1.15


@dataclass(frozen=True, eq=False)
class Rounds:
    """The steps of which a calibration and a survey are made."""

    given: Mapping[str, Camera]
    drives: Sequence[Drive]
    rack_tolerance: float
    row_done: Callable[[], object] = lambda: None

    def rough_cameras(self, model: SiteModel) -> dict[str, Camera]:
        """Good enough to follow every drive with."""
        cameras = {name: replace(camera, sigmas=_TAPED) for name, camera in self.given.items()}
        if any(camera.lens.model_is_guessed for camera in cameras.values()):
            cameras = self._with_models_told(model, cameras)
        for enough in _BEGINNINGS:
            cameras = _with_room(self.adjusted(model, cameras, self.followed(model, cameras, enough)).cameras)
        return cameras

    def followed(
        self, model: SiteModel, cameras: Mapping[str, Camera], enough: float = math.inf
    ) -> list[Shot]:
        """The rows that track, until there are `enough`."""
        shots: list[Shot] = []
        for drive in self.drives:
            if len(shots) < enough:
                method = EdgeMethod(model, self.rack_tolerance)
                shots += drive.follow(method, cameras, enough - len(shots), self.row_done)
        if enough == math.inf and len(shots) < _LEAST_SHARE * sum(len(drive.rows) for drive in self.drives):
            raise _too_few()
        return shots

    def adjusted(
        self,
        model: SiteModel,
        cameras: Mapping[str, Camera],
        shots: Sequence[Shot],
        expected: Expectation | None = None,
    ) -> Adjustment:
        """Measure the shots through `cameras`, and adjust."""
        fitter, measured = EdgeFitter(model, self.rack_tolerance), []
        for shot in shots:
            self.row_done()
            if found := measure(fitter, cameras, shot):
                measured.append(found)
        if not measured:
            raise _too_few()
        drawn = Tolerances.as_drawn(model, self.rack_tolerance)
        return adjust(model, drawn, self.given, cameras, measured, expected or Expectation.as_drawn(model))

    def _with_models_told(self, model: SiteModel, cameras: Mapping[str, Camera]) -> dict[str, Camera]:
        """Each lens whose file names no model gets the one through which the racks clearly fit better.

        At 30 degrees from the axis a pinhole and a fisheye differ by 9 %, which no error of the mount makes up for.
        """
        rigs = {
            each: {name: _read_as(camera, each) for name, camera in cameras.items()} for each in GUESSABLE
        }
        shots = [shot for rig in rigs.values() for shot in self.followed(model, rig, _TELLING_SHOTS)]
        evidence = {each: self._evidence(model, rig, shots) for each, rig in rigs.items()}
        told = dict(cameras)
        for name in cameras:
            worse, better = sorted(GUESSABLE, key=lambda each: evidence[each][name])
            if evidence[better][name] > _TELLING_RATIO * evidence[worse][name] + _TELLING_LEAD:
                told[name] = rigs[better][name]
        return told

    def _evidence(
        self, model: SiteModel, cameras: Mapping[str, Camera], shots: Sequence[Shot]
    ) -> dict[str, float]:
        """Each camera's mean evidence, over the shots, that it sees the racks."""
        fitter, evidence = EdgeFitter(model, self.rack_tolerance), dict.fromkeys(cameras, 0.0)
        for shot in shots:
            self.row_done()
            if fit := fit_of(fitter, cameras, shot):
                for view, own in zip(fit.views, fit.by_view, strict=True):
                    evidence[view.camera] += max(float(own), 0.0) / len(shots)
        return evidence


def calibrate(model: SiteModel, rounds: Rounds) -> Adjustment:
    cameras = rounds.rough_cameras(model)
    shots = rounds.followed(model, cameras)
    result = rounds.adjusted(model, cameras, shots[:: math.ceil(len(shots) / MOST_SHOTS)])
    return rounds.adjusted(model, result.cameras, result.shots)


def _read_as(camera: Camera, model: LensModel) -> Camera:
    return replace(camera, lens=camera.lens.read_as(model)) if camera.lens.model_is_guessed else camera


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
