"""A survey's report: one HTML file that loads nothing from outside."""

from __future__ import annotations

import statistics
from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import escape
from itertools import groupby

import numpy as np

from guideless.cli.survey_plan import LEGEND, plan_svg
from guideless.geometry.arrays import Floats
from guideless.localisation.survey.drive import Drive
from guideless.localisation.survey.findings import Change, leaning, unseen
from guideless.localisation.survey.site_survey import Survey

_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #2d323a; max-width: 1200px; margin: 2em auto; padding: 0 1em }
svg { width: 100%; border: 1px solid #d0d4da; background: #fafaf8 }
table { border-collapse: collapse }
th, td { text-align: left; padding: 2px 18px 2px 0; border-bottom: 1px solid #e4e6ea }
.key { white-space: nowrap; margin-right: 1.2em }
.key i { display: inline-block; width: 1em; height: 1em; vertical-align: -2px }
"""
_LOOSE_CONTROL = 0.005  # metres


def report_page(
    survey: Survey,
    changes: Sequence[Change],
    cameras: Sequence[str],
    drives: Sequence[Drive],
    control: Mapping[str, Floats],
) -> str:
    title = escape(f"Survey of {survey.drawn.site.name}")
    keys = (
        f'<span class="key"><i style="background:{colour}"></i> {words}</span>'
        for words, colour in LEGEND.items()
    )
    frames = f"{len(survey.adjustment.shots)} of {sum(len(drive.rows) for drive in drives)} frames were used"
    misses = [
        (name, *_millimetres(miss), "left out" if name in survey.blunders else "")
        for name, miss in survey.control_misses.items()
    ]
    sections = [
        f"<h1>{title}</h1><p>{frames}, and {len(survey.measured)} objects measured.</p>",
        plan_svg(survey, changes),
        f"<p>{' '.join(keys)}</p><p>Point at an object for its figures.</p>",
        _section("Changes", _table(["objects", "change", "detail"], _gathered(survey, changes))),
        _section(
            "Leaning beyond H/350",
            _table(["object", "lean"], [(n, f"H/{1 / lean:.0f}") for n, lean in leaning(survey).items()]),
        ),
        _section(
            "Frame and scale", "".join(f"<p>{escape(line)}</p>" for line in frame_words(survey, control))
        ),
        _table(["control point", "surveyed less taped: x, mm", "y, mm", ""], misses) if misses else "",
        _section(
            "Where to drive again", _table(["objects", "from x, y", "to x, y"], _stretches_unseen(survey))
        ),
        _section("Cameras", f"<pre>{escape(chr(10).join(cameras))}</pre>"),
        f"<details><summary>Every measured object</summary>{_table(_OBJECT_COLUMNS, _objects(survey))}</details>",
    ]
    head = (
        f'<!doctype html><html lang="en"><meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style>'
    )
    return "\n".join([head, *sections, "</html>\n"])


def frame_words(survey: Survey, control: Mapping[str, Floats]) -> Iterator[str]:
    """What fixes the frame, and how well."""
    sigmas = [
        1000 * each.sigma
        for name, each in survey.measured.items()
        if survey.drawn.landmark[survey.drawn.index_of[name]]
    ]
    known = f"{statistics.median(sigmas or [np.nan]):.1f} mm (one sigma, for a typical object)"
    used = {
        name: float(np.hypot(*miss))
        for name, miss in survey.control_misses.items()
        if name not in survey.blunders
    }
    if not used:
        yield (
            f"Without control points, the drawing fixes frame and scale on average, to {known}. Whatever all racks are "
            "off by together is not found. That costs nothing at places tied to racks, and as much at taped ones."
        )
    else:
        fixes = "fixes the origin, and the drawing the rest" if len(used) == 1 else "fix frame and scale"
        count = "One control point" if len(used) == 1 else f"{len(used)} control points"
        yield f"{count} {fixes}, to {known}. The largest residual is {1000 * max(used.values()):.1f} mm."
    for name in control:
        if name in survey.blunders:
            off = 1000 * np.hypot(*survey.control_misses[name])
            yield f"warning: the control point {name} is {off:.0f} mm off the others, and was left out; tape it again"
        elif name not in survey.measured:
            yield f"warning: the control point {name} was not seen, so it fixes little; choose one beside the drive"
        elif used[name] > _LOOSE_CONTROL:
            yield f"warning: the control point {name} fits badly; tape the points again, and give at least four"


_OBJECT_COLUMNS = (
    "object",
    "shift: x, mm",
    "y, mm",
    "lean: x, mm in a metre",
    "y, mm in a metre",
    "sigma, mm",
)


def _objects(survey: Survey) -> Iterator[Sequence[str]]:
    for name, each in survey.measured.items():
        lean = each.object.surveyed.lean if each.object.surveyed else (0.0, 0.0)
        yield name, *_millimetres(each.shift), *_millimetres(lean), f"{1000 * each.sigma:.1f}"


def _gathered(survey: Survey, changes: Sequence[Change]) -> Iterator[Sequence[str]]:
    """A moved row takes one line."""
    model = survey.drawn
    for _, group in groupby(
        changes, lambda c: model.rows[model.index_of[c.id]] if c.change == "moved" else c.id
    ):
        first, *rest = group
        details = f"{first.id} {first.detail}; {rest[-1].id} {rest[-1].detail}" if rest else first.detail
        yield _span([each.id for each in (first, *rest)]), first.change, details


def _stretches_unseen(survey: Survey) -> Iterator[Sequence[str]]:
    model = survey.drawn
    for _, row in groupby(sorted(unseen(survey), key=model.rows.__getitem__), model.rows.__getitem__):
        members = list(row)
        corners = (
            f"{x:.1f}, {y:.1f}" for x, y in (f(model.poses[members, :2], axis=0) for f in (np.min, np.max))
        )
        yield _span([model.site.objects[i].id for i in members]), *corners


def _span(names: Sequence[str]) -> str:
    return ", ".join(names) if len(names) <= 4 else f"{len(names)} objects, from {names[0]} to {names[-1]}"


def _millimetres(values: Iterable[float]) -> list[str]:
    return [f"{1000 * value:+.1f}" for value in values]


def _section(heading: str, body: str) -> str:
    return f"<h2>{heading}</h2>{body}"


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    body = "".join(f"<tr>{''.join(f'<td>{escape(cell)}' for cell in row)}" for row in rows)
    return f"<table><tr>{''.join(f'<th>{cell}' for cell in header)}{body}</table>" if body else "<p>None.</p>"
