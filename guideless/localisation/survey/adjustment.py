"""Adjusts the cameras, the body's stance in every shot, and the racks, all together.

The offset of each matched point is linear in small changes of these:

    z = J_stance d + J_camera c + g^T (the point's move, as in `structure`) + noise

With the odometry's equations and the priors, that is one sparse least-squares problem: a bundle adjustment (Triggs et
al. 2000). Wrong matches and wheel slips are weighed down by Cauchy's function, in rounds of reweighting.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.camera import Camera
from guideless.localisation.edges.stance import HEAVE, SWAY
from guideless.localisation.edges.tolerances import Tolerances
from guideless.localisation.survey import cameras as values
from guideless.localisation.survey.cameras import GIVEN_SIGMAS, SHARED_TIMING_SIGMAS, TIMING, VALUES
from guideless.localisation.survey.drive import Shot
from guideless.localisation.survey.least_squares import Equations, Solved, Unknowns
from guideless.localisation.survey.odometry import FAULT_SIGMAS, odometry_equations
from guideless.localisation.survey.sightings import Sightings
from guideless.localisation.survey.structure import Expectation, Placements, Structure
from guideless.site.model import SiteModel

_REWEIGHTINGS = 4
_ERROR_DRAWS = 50  # which give a sigma to a tenth
_CAUCHY = 2.4  # sigmas; 95 % efficient on Gaussian noise
_STANCE_SIGMAS = np.array([1.0, 1.0, HEAVE, SWAY, SWAY, 1.0])
# One sigma, in seconds. A delay or read-out time that is less certain keeps its given value, unless it clearly differs.
_DETERMINED = 0.01


@dataclass(frozen=True, eq=False)
class Racks:
    placements: Placements
    errors: Placements  # random draws of their error
    sightings: Integers  # by object
    rises: dict[tuple[int, float], tuple[float, float]]  # by object and level: in metres, with its sigma
    sag: float

    @classmethod
    def of(cls, structure: Structure, solved: Solved) -> Racks:
        solution, errors = solved.values, solved.errors(_ERROR_DRAWS)
        rises = zip(solution[structure.by_level], errors[structure.by_level].std(axis=1), strict=True)
        return cls(
            structure.placements(solution),
            structure.placements(errors),
            structure.sightings,
            dict(zip(structure.levels, rises, strict=False)),
            float(solution[structure.usual_sag[0]]),
        )


@dataclass(frozen=True, eq=False)
class Adjustment:
    cameras: dict[str, Camera]  # with their sigmas
    shots: list[Shot]
    residuals: dict[str, Floats]  # pixels, by camera
    racks: Racks


def adjust(
    model: SiteModel,
    tolerances: Tolerances,
    given: Mapping[str, Camera],
    cameras: Mapping[str, Camera],
    measured: Sequence[tuple[Shot, Sightings]],
    expected: Expectation,
) -> Adjustment:
    """`measured` was seen through `cameras`. What it leaves open stays as `given`."""
    shots = [shot for shot, _ in measured]
    seen = Sightings(*map(np.concatenate, zip(*(each for _, each in measured), strict=True)))
    shot_of = np.repeat(np.arange(len(shots)), [len(each.offsets) for _, each in measured])
    unknowns = Unknowns()
    by_camera, shared_timing = unknowns.add(len(cameras), len(VALUES)), unknowns.add(2)
    stances, faults = unknowns.add(len(shots), 6), unknowns.add(len(FAULT_SIGMAS))
    structure = Structure(unknowns, model, tolerances, seen, expected)
    terms = [
        (by_camera[seen.cameras], seen.by_camera),
        (stances[shot_of], seen.by_stance),
        *structure.terms(),
    ]
    images = Equations.of(unknowns, terms, structure.offsets(), seen.weights**-0.5)
    odometry = odometry_equations(unknowns, shots, stances, faults)
    level = [(0, 0, -shot.stance.heave, -shot.stance.roll, -shot.stance.pitch, 0) for shot in shots]
    priors = [
        _camera_priors(unknowns, by_camera, shared_timing, given, cameras),
        Equations.prior(unknowns, stances, _STANCE_SIGMAS, np.array(level)),
        Equations.prior(unknowns, faults, FAULT_SIGMAS),
        *structure.priors(unknowns),
    ]
    members = np.unique(shot_of * (seen.members.max() + 1) + seen.members, return_inverse=True)[1]
    parts = [*priors, images, odometry]
    solved = Solved(unknowns, parts)
    solution = solved.values
    for again in range(_REWEIGHTINGS):
        solution = solved.reweighted(parts, solution) if again else solution
        parts[-2] = images.weighted(_whole_member_weights(images.residuals(solution), members))
        parts[-1] = odometry.weighted(_odometry_weights(odometry.residuals(solution)))
    del solved  # so that two factorisations are never held at once
    solved = Solved(unknowns, parts)
    sigmas = values.sigmas_of(list(cameras.values()), solved.covariance(by_camera))
    spread = np.sqrt(np.diag(solved.covariance(shared_timing)))
    if (is_open := (spread > _DETERMINED) & (abs(solved.values[shared_timing]) < 3 * spread)).any():
        solved = Solved(unknowns, [*parts, Equations.prior(unknowns, shared_timing[is_open], 1e-5)])
    residuals = images.residuals(solved.values) * seen.weights**-0.5
    return Adjustment(
        {
            name: replace(values.changed(camera, solved.values[by_camera[i]]), sigmas=sigmas[i])
            for i, (name, camera) in enumerate(cameras.items())
        },
        [replace(shot, stance=shot.stance.moved(solved.values[stances[i]])) for i, shot in enumerate(shots)],
        {name: residuals[seen.cameras == i] for i, name in enumerate(cameras)},
        Racks.of(structure, solved),
    )


def _camera_priors(
    unknowns: Unknowns,
    by_camera: Integers,
    shared_timing: Integers,
    given: Mapping[str, Camera],
    cameras: Mapping[str, Camera],
) -> Equations:
    """Each value is as given, but for its own error; and each time also but for the error that all cameras share."""
    is_timing = np.zeros((len(VALUES), 2))
    is_timing[TIMING] = np.eye(2)
    parts = [Equations.prior(unknowns, shared_timing, SHARED_TIMING_SIGMAS)]
    for own, (name, camera) in zip(by_camera, cameras.items(), strict=True):
        terms = [(own, np.eye(len(VALUES))), (shared_timing, -is_timing)]
        parts.append(Equations.of(unknowns, terms, -values.difference(given[name], camera), GIVEN_SIGMAS))
    return Equations.joined(parts)


def _whole_member_weights(residuals: Floats, members: Integers) -> Floats:
    """A member is matched or mistaken as a whole. Its points' weights allow for that, so their sum is small."""
    return 1 / (1 + np.bincount(members, residuals**2)[members] / (2 * _CAUCHY**2))


def _odometry_weights(residuals: Floats) -> Floats:
    """With the noise of these wheels on this floor, which is measured from the median residual."""
    steps = residuals.reshape(-1, 3)
    if len(steps) == 0:
        return residuals
    # Counted as if twenty more steps had the usual noise, so that a short drive does not make the wheels seem perfect.
    variances = (len(steps) * (np.median(abs(steps), axis=0) / 0.6745) ** 2 + 20) / (len(steps) + 20)
    return (
        1 / variances / (1 + (steps**2 / variances).sum(axis=1, keepdims=True) / (3 * _CAUCHY**2))
    ).ravel()
