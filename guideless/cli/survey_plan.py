"""The plan in a survey's report, as SVG."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape
from itertools import pairwise

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.localisation.survey.findings import Change, leaning, unseen
from guideless.localisation.survey.site_survey import Survey

_FILLS = {
    "measured": "#c4d0e4",
    "moved": "#f0a040",
    "missing": "#e05a50",
    "altered": "#b070d8",
    "not seen": "#ffffff",
}
_SHIFT, _DRIVE, _LEAN, _CONTROL, _WALL = "#14284b", "#148246", "#d01818", "#0a78d2", "#787c82"
_MAGNIFIED, _LONGEST_ARROW = 50, 1.2  # and metres on the plan
_GAP = 3.0  # metres between two shots, over which the drive is not drawn
LEGEND = {
    **{words: colour for words, colour in _FILLS.items() if words != "not seen"},
    "not seen: drive there again": "repeating-linear-gradient(45deg,#fff,#fff 2px,#999 2px,#999 3px)",
    f"shift, {_MAGNIFIED} times as long (at most {_LONGEST_ARROW} m)": _SHIFT,
    "leans beyond H/350": _LEAN,
    "control point": _CONTROL,
    "the drive": _DRIVE,
}


def plan_svg(survey: Survey, changes: Sequence[Change]) -> str:
    floor = survey.drawn.site.floor
    origin = np.array([floor.x[0], floor.y[1]])
    width, height = np.ptp(floor.x), np.ptp(floor.y)
    dot, border = max(width, height) / 260, 0.6
    hatching = (
        '<pattern id="unseen" width=".25" height=".25" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">'
        '<rect width=".25" height=".25" fill="#fff"/><rect width=".05" height=".25" fill="#999"/></pattern>'
    )
    shapes = [*_objects(survey, changes, origin), *_drive(survey, origin), *_marks(survey, origin, dot)]
    box = f"{-border} {-border} {width + 2 * border:.2f} {height + 2 * border:.2f}"
    return f'<svg viewBox="{box}" stroke-width="{dot / 4:.3f}">{hatching}{"".join(shapes)}</svg>'


def _points(points: Floats, origin: Floats) -> str:
    """From a corner of the floor, as browsers draw in single precision; and with y down."""
    return " ".join(f"{x:.3f},{-y:.3f}" for x, y in np.reshape(points, (-1, 2)) - origin)


def _objects(survey: Survey, changes: Sequence[Change], origin: Floats) -> Iterator[str]:
    model, changed, not_seen = survey.drawn, {each.id: each for each in changes}, set(unseen(survey))
    for i, (each, corners) in enumerate(zip(model.site.objects, model.footprint_corners(), strict=True)):
        fill, words = _FILLS["measured"] if model.landmark[i] else _WALL, each.id
        if measured := survey.measured.get(each.id):
            words += ": shifted by {:+.1f} and {:+.1f} mm".format(*1000 * measured.shift)
        if change := changed.get(each.id):
            fill, words = _FILLS[change.change], f"{each.id}: {change.change} {change.detail}"
        elif i in not_seen:
            fill, words = "url(#unseen)", f"{each.id}: not seen well enough"
        style = f'fill="{"none" if model.overhead[i] and not model.landmark[i] else fill}" stroke="{_WALL}"'
        yield f'<polygon points="{_points(corners, origin)}" {style}><title>{escape(words)}</title></polygon>'


def _drive(survey: Survey, origin: Floats) -> Iterator[str]:
    poses = [shot.stance.pose for shot in survey.adjustment.shots]
    steps = (np.array([(a.x, a.y), (b.x, b.y)]) for a, b in pairwise(poses) if a.distance_to(b) < _GAP)
    yield f'<path d="{"".join(f"M{_points(step, origin)}" for step in steps)}" stroke="{_DRIVE}" fill="none"/>'


def _marks(survey: Survey, origin: Floats, dot: float) -> Iterator[str]:
    leans = leaning(survey)
    for name, each in survey.measured.items():
        at, arrow = survey.drawn.poses[survey.drawn.index_of[name], :2], _MAGNIFIED * each.shift
        arrow *= min(1.0, _LONGEST_ARROW / (np.hypot(*arrow) + 1e-9))
        centre = 'cx="{}" cy="{}"'.format(*_points(at, origin).split(","))
        yield f'<polyline points="{_points(np.array([at, at + arrow]), origin)}" stroke="{_SHIFT}"/>'
        yield f'<circle {centre} r="{dot / 2:.3f}" fill="{_SHIFT}" pointer-events="none"/>'
        for applies, colour, radius in (
            (name in leans, _LEAN, 2),
            (name in survey.control_misses, _CONTROL, 3),
        ):
            if applies:
                yield f'<circle {centre} r="{radius * dot:.3f}" fill="none" stroke="{colour}"/>'
