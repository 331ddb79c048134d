"""Looks at the shots, whose poses are known, for single posts and levels of beams."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from guideless.files.surveyed import levels_of
from guideless.geometry.arrays import Flags, Floats
from guideless.geometry.camera import Camera
from guideless.localisation.edges.fitter import EdgeFitter, Effort
from guideless.localisation.edges.plain_sight import plain_sight
from guideless.localisation.edges.wide_search import Panorama
from guideless.localisation.survey.drive import Shot
from guideless.localisation.survey.sightings import fit_of
from guideless.rendering.visibility import EdgePoints
from guideless.site.model import SiteModel

_ON_A_LEVEL = 0.15  # metres from its middle
_LEAST_SIGHTINGS, _LEAST_WAY = 6, 1.0  # and the metres that their viewpoints must span
_SHOTS_TO_VOTE = 16  # for each piece
_DENSE = Effort(12.0, (0, 0), 0.0)


class Piece(NamedTuple):
    """An object's posts, or one level of its beams."""

    object: str
    level: float | None = None  # the height of its middle above the object's origin, to the millimetre


@dataclass
class Record:
    """An entry for each time that a piece was in plain sight."""

    shots: list[int] = field(default_factory=list)
    found: list[float] = field(default_factory=list)

    @property
    def share(self) -> float:
        return float(np.mean(self.found))


@dataclass(frozen=True, eq=False)
class Inspector:
    shots: Sequence[Shot]
    cameras: Mapping[str, Camera]
    rack_tolerance: float
    shot_done: Callable[[], object]

    def records(self, model: SiteModel, only: Collection[int] | None = None) -> dict[Piece, Record]:
        """How often each landmark's pieces are found where `model` has them, in all shots or `only` some.

        Those that were seen too little to be judged are left out.
        """
        fitter = EdgeFitter(model, self.rack_tolerance)
        levels = [heights_of(kind.triangles) for kind in model.types]
        records: dict[Piece, Record] = defaultdict(Record)
        for number in range(len(self.shots)) if only is None else sorted(only):
            self.shot_done()
            if (fit := fit_of(fitter, self.cameras, self.shots[number])) is None:
                continue
            for owner, is_post, height, found in zip(*plain_sight(fit), strict=True):
                own = levels[model.type_of[owner]]
                near = own[abs(own + model.poses[owner, 2] - height) < _ON_A_LEVEL]
                if model.landmark[owner] and (is_post or len(near)):
                    record = records[Piece(model.site.objects[owner].id, None if is_post else float(near[0]))]
                    record.shots.append(number)
                    record.found.append(found)
        return {piece: record for piece, record in records.items() if self._is_enough(record)}

    def votes(self, model: SiteModel, records: Mapping[Piece, Record], moves: Floats) -> dict[Piece, Floats]:
        """For each piece, how well the images would show it after each of `moves` (m, 3).

        Goods have edges too, but only the piece itself has its outline from every viewpoint.
        """
        fitter, wanted = EdgeFitter(model, self.rack_tolerance), defaultdict(list)
        for piece, record in records.items():
            shots = sorted(set(record.shots))
            for number in shots[:: max(len(shots) // _SHOTS_TO_VOTE, 1)]:
                wanted[number].append(piece)
        votes = {piece: np.zeros(len(moves)) for piece in records}
        for number, pieces in sorted(wanted.items()):
            self.shot_done()
            stance, views = self.shots[number].stance, self.shots[number].views(self.cameras)
            to_body = stance.matrix()[:3, :3]
            for view, points in zip(views, fitter.points(views, stance, _DENSE), strict=True):
                rays = (points.positions - (stance.matrix() @ view.body_from_camera)[:3, 3]) @ to_body
                outlines = {
                    piece: own for piece in pieces if (own := _outline_of(piece, model, points)).any()
                }
                if outlines:
                    paints = np.unique(
                        model.edges.paints[points.edges[np.any(list(outlines.values()), axis=0)]]
                    )
                    panorama = Panorama(view, fitter.paints.palette(view), paints)
                for piece, own in outlines.items():
                    votes[piece] += panorama.scores_if_moved(
                        rays[own], points.tangents[own] @ to_body, moves @ to_body
                    )
        return votes

    def _is_enough(self, record: Record) -> bool:
        poses = [self.shots[number].stance.pose for number in record.shots]
        way = np.hypot(*np.ptp([(pose.x, pose.y) for pose in poses], axis=0))
        return len(poses) >= _LEAST_SIGHTINGS and bool(way >= _LEAST_WAY)


def heights_of(triangles: Floats) -> Floats:
    """Of a type's levels, as `Piece` names them."""
    return levels_of(triangles).mean(axis=1).round(3)


def _outline_of(piece: Piece, model: SiteModel, points: EdgePoints) -> Flags:
    owner, is_post = model.index_of[piece.object], abs(points.tangents[:, 2]) > 0.7
    above = points.positions[:, 2] - model.poses[owner, 2] - (piece.level or 0.0)
    is_of_its_kind = is_post if piece.level is None else ~is_post & (abs(above) < _ON_A_LEVEL)
    return is_of_its_kind & (points.objects == owner) & (points.widths != 0)
