"""What a survey has to tell a person: which objects differ from the drawing by more than their erection allows."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from guideless.geometry.pose import Pose
from guideless.localisation.survey.site_survey import Measured, Survey

MOST_LEAN = 1 / 350
# Twice what EN 15620 allows a rack's front, and EN 13670 a wall, so that the survey's own error invents nothing.
_RACK_LIMIT, _WALL_LIMIT = 0.02, 0.05  # metres
_FOR_EACH_METRE = 0.003 / 2.7  # of a row, whose length may be 3 mm a bay out


@dataclass(frozen=True)
class Change:
    id: str
    change: str  # moved, missing or altered
    detail: str


def changes_in(survey: Survey) -> list[Change]:
    """One for each object at most, in the order of the drawing."""
    moved, found = _moved(survey), []
    for each in survey.drawn.site.objects:
        measured = survey.measured.get(each.id)
        details = list(_alterations(measured)) if measured else []
        if each.id in survey.changes.missing:
            found.append(Change(each.id, "missing", ""))
        elif measured and each.id in moved:
            x, y = 1000 * measured.shift
            found.append(
                Change(each.id, "moved", "; ".join([f"by {x:+.0f} mm in x and {y:+.0f} mm in y", *details]))
            )
        elif details:
            found.append(Change(each.id, "altered", "; ".join(details)))
    return found


def leaning(survey: Survey) -> dict[str, float]:
    """The objects that stand on posts and lean by more than H/350 along or across their row, with that lean."""
    leans = {}
    for name, each in survey.measured.items():
        owner = survey.drawn.index_of[name]
        if (
            each.object.surveyed
            and survey.drawn.landmark[owner]
            and survey.drawn.local_boxes[owner, 2] < 0.05
        ):
            leans[name] = float(
                abs(Pose(yaw=-survey.drawn.row_yaws[owner]).apply(np.array(each.object.surveyed.lean))).max()
            )
    return {name: lean for name, lean in leans.items() if lean > MOST_LEAN}


def unseen(survey: Survey) -> list[int]:
    """The landmarks that stay as they were, or that could not be made out."""
    model, settled = survey.drawn, (survey.measured.keys() | survey.changes.missing) - survey.changes.doubtful
    return [i for i, each in enumerate(model.site.objects) if model.landmark[i] and each.id not in settled]


def _alterations(measured: Measured) -> Iterator[str]:
    for drawn, found in measured.object.surveyed.altered_levels if measured.object.surveyed else ():
        yield f"the beams at {drawn:.3f} m " + ("are gone" if found is None else f"hang at {found:.3f} m")


def _moved(survey: Survey) -> set[str]:
    """Errors of length add up, so along a row the limit grows from the object that is truest to the drawing."""
    model, moved = survey.drawn, set()
    rows: dict[int, list[Measured]] = {}
    for name, each in survey.measured.items():
        rows.setdefault(model.rows[model.index_of[name]], []).append(each)
    for row in rows.values():
        first = model.index_of[row[0].object.id]
        limit = _RACK_LIMIT if model.landmark[first] else _WALL_LIMIT
        along, across = abs(Pose(yaw=-model.row_yaws[first]).apply(np.array([each.shift for each in row]))).T
        truest = row[int(along.argmin())].object.pose
        for each, lengthwise, sideways in zip(row, along, across, strict=True):
            allowed = limit + _FOR_EACH_METRE * truest.distance_to(each.object.pose) * (along.min() < limit)
            doubt = 2 * (each.object.surveyed.tolerance if each.object.surveyed else math.inf)
            if lengthwise > allowed + doubt or sideways > limit + doubt:
                moved.add(each.object.id)
    return moved
