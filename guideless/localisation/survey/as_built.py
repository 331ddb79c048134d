"""The site as a survey has found it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from guideless.files.site import Area, Site
from guideless.geometry.arrays import Floats
from guideless.localisation.survey.site_survey import Survey

_PIECES = 8  # of a footprint that stands askew, as a keep-out area is square to the axes


def as_built(site: Site, survey: Survey) -> Site:
    """What was not seen stays as `site` has it. Goods may stand where a rack is missing, so robots still keep out."""
    missing, measured, drawn = survey.changes.missing, survey.measured, survey.drawn
    objects = tuple(
        measured[o.id].object if o.id in measured else o for o in site.objects if o.id not in missing
    )
    places = dict(site.places)
    for place, name in site.ties.items():
        if name in measured:
            before = site.objects[drawn.index_of[name]].pose
            places[place] = places[place].shifted(before.offset_to(measured[name].object.pose))
    gone = sorted(drawn.index_of[name] for name in missing if not drawn.overhead[drawn.index_of[name]])
    vacated = (area for corners in drawn.footprint_corners()[gone] for area in _areas_over(corners))
    ties = {place: name for place, name in site.ties.items() if name not in missing}
    return replace(site, objects=objects, places=places, ties=ties, keep_out=(*site.keep_out, *vacated))


def _areas_over(corners: Floats) -> Iterator[Area]:
    if np.linalg.norm(corners[1] - corners[0]) < np.linalg.norm(corners[3] - corners[0]):
        corners = np.roll(corners, 1, axis=0)
    along = corners[1] - corners[0]
    is_square = abs(math.sin(2 * math.atan2(along[1], along[0]))) < 0.03
    for shares in pairwise(np.linspace(0, 1, 2 if is_square else _PIECES + 1)):
        piece = np.concatenate([corners[[0, 3]] + share * along for share in shares]).round(3)
        (x0, y0), (x1, y1) = piece.min(axis=0).tolist(), piece.max(axis=0).tolist()
        yield Area((x0, x1), (y0, y1))
