"""Surveys a site from drives: first the cameras, then the plain changes, then everything to the millimetre."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from guideless.files.site import Site, SiteObject
from guideless.files.surveyed import Heights, Surveyed
from guideless.geometry.arrays import Floats
from guideless.localisation.edges.tolerances import Tolerances
from guideless.localisation.survey.adjustment import Adjustment
from guideless.localisation.survey.calibration import Rounds
from guideless.localisation.survey.changes import ChangeFinder, Changes
from guideless.localisation.survey.control import blunders_among
from guideless.localisation.survey.drive import Shot
from guideless.localisation.survey.inspection import Inspector
from guideless.localisation.survey.structure import Expectation
from guideless.site.model import SiteModel

_NEW_VIEWPOINT = (0.15, math.radians(8))
_SAME_VIEWPOINT = 3  # shots in a row; more would only repeat the same errors
# Points. Between these, an object must come out better known than it is drawn.
_LEAST_SIGHTINGS, _AMPLE_SIGHTINGS = 60, 600
_UNDERSTATED = 1.5  # Formal sigmas assume independent errors.
# Metres. Under the least lie the errors of an edge's own look, which no survey removes.
_TOLERANCES = (0.002, 0.05)
_MEASURED = 0.003  # metres, one sigma, for a level's height


@dataclass(frozen=True, eq=False)
class Measured:
    """An object as the survey found it."""

    object: SiteObject  # of the drawn type
    shift: Floats  # from the drawing, apart from what the whole site has
    sigma: float  # of its position, in the frame of the site


@dataclass(frozen=True, eq=False)
class Survey:
    drawn: SiteModel
    measured: dict[str, Measured]  # by id; the others were not seen well enough
    changes: Changes
    adjustment: Adjustment
    control_misses: dict[str, Floats]  # by id: surveyed less taped
    blunders: set[str]  # the control points that were left out


def survey(site: Site, rounds: Rounds, control: Mapping[str, Floats]) -> Survey:
    """A site that has been surveyed before counts as a drawing, with its objects where they were found then."""
    objects = (replace(o, type=site.types[o.type].drawn_as or o.type, surveyed=None) for o in site.objects)
    drawn = SiteModel(replace(site, objects=tuple(objects)))
    cameras = rounds.rough_cameras(drawn)
    first = rounds.adjusted(drawn, cameras, _from_new_viewpoints(rounds.followed(drawn, cameras)))
    changes = ChangeFinder(
        drawn, Inspector(first.shots, first.cameras, rounds.rack_tolerance, rounds.row_done)
    ).find()
    coarse = changes.applied_to(drawn.site)
    moves = np.array([changes.shifts.get(each.id, (0.0, 0.0)) for each in coarse.site.objects])
    expected = Expectation(coarse.poses[:, :2], moves)
    # Beside a misplaced row some frames may not have tracked, and now do.
    shots = _from_new_viewpoints(rounds.followed(coarse, first.cameras))
    result = rounds.adjusted(coarse, first.cameras, shots, expected)
    taped = {coarse.index_of[name]: at for name, at in control.items() if name in coarse.index_of}
    blunders = blunders_among(taped, expected.places + result.racks.placements.shifts)
    expected = replace(expected, control={i: at for i, at in taped.items() if i not in blunders})
    result = rounds.adjusted(_refined(coarse, result), result.cameras, result.shots, expected)
    places = expected.places + result.racks.placements.shifts
    misses = {coarse.site.objects[i].id: places[i] - at for i, at in taped.items()}
    measured = _measured(drawn, coarse, changes, result, Tolerances.as_drawn(coarse, rounds.rack_tolerance))
    return Survey(drawn, measured, changes, result, misses, {coarse.site.objects[i].id for i in blunders})


def _from_new_viewpoints(shots: Sequence[Shot]) -> list[Shot]:
    kept, last, repeats = [], shots[0].stance.pose, 0
    for shot in shots:
        pose = shot.stance.pose
        if pose.distance_to(last) > _NEW_VIEWPOINT[0] or abs(pose.turn_to(last)) > _NEW_VIEWPOINT[1]:
            last, repeats = pose, 0
        repeats += 1
        if repeats <= _SAME_VIEWPOINT:
            kept.append(shot)
    return kept


def _refined(coarse: SiteModel, result: Adjustment) -> SiteModel:
    """With all that a round has found, so that the next matches more members, and more surely."""
    (shifts, leans, _), sags = result.racks.placements, result.racks.sag * coarse.landmark
    objects = (
        replace(
            each, pose=each.pose.shifted([*shift, 0]), surveyed=Surveyed(2 * _TOLERANCES[0], tuple(lean), sag)
        )
        for each, shift, lean, sag in zip(coarse.site.objects, shifts, leans, sags, strict=True)
    )
    return SiteModel(replace(coarse.site, objects=tuple(objects)))


def _measured(
    drawn: SiteModel, coarse: SiteModel, changes: Changes, result: Adjustment, as_drawn: Tolerances
) -> dict[str, Measured]:
    racks, measured = result.racks, {}
    (shifts, leans, frame), is_seen = racks.placements, racks.sightings >= _LEAST_SIGHTINGS
    # An error that all objects share moves the robot and its goals alike, so it is no part of their tolerance.
    own_errors = racks.errors.shifts - np.average(racks.errors.shifts, axis=0, weights=racks.sightings)
    tolerances = np.clip(_UNDERSTATED * own_errors.std(axis=2).max(axis=1), *_TOLERANCES)
    is_seen &= (tolerances < as_drawn.flaws[:, 0]) | (racks.sightings >= _AMPLE_SIGHTINGS)
    sigmas = _UNDERSTATED * racks.errors.shifts.std(axis=2).max(axis=1)
    rises: dict[int, dict[float, float]] = {}
    for (owner, level), (rise, sigma) in racks.rises.items():
        if sigma < _MEASURED or coarse.types[coarse.type_of[owner]].drawn_as:
            rises.setdefault(owner, {})[level] = float(rise)
    for i, each in enumerate(coarse.site.objects):
        if is_seen[i] or each.id in changes.shifts or each.id in changes.levels:
            heights = _heights(changes.levels.get(each.id, {}), rises.get(i, {}))
            surveyed = Surveyed(
                float(tolerances[i]), tuple(leans[i].tolist()), racks.sag * bool(heights), heights
            )
            original = drawn.site.objects[drawn.index_of[each.id]]
            found = replace(original, pose=each.pose.shifted([*shifts[i], 0]), surveyed=surveyed)
            shift = original.pose.offset_to(found.pose)[:2] - frame[i]
            measured[each.id] = Measured(found, shift, float(sigmas[i]))
    return measured


def _heights(altered: Mapping[float, float | None], rises: Mapping[float, float]) -> Heights:
    """`rises` are by the heights that the levels have after `altered`."""
    heights: dict[float, float | None] = {
        at: at + rise for at, rise in rises.items() if at not in altered.values()
    }
    heights |= {drawn: found and found + rises.get(found, 0.0) for drawn, found in altered.items()}
    return tuple(sorted(heights.items()))
