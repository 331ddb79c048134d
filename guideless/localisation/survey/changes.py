"""Finds what the drawing has plainly wrong: objects that stand elsewhere or are gone, and beams that hang elsewhere.

These are beyond the reach of the adjustment, which needs edges within a few pixels of the model's. A piece that is
seldom found in plain sight is a suspect. The images vote on where else it may be, and the best few places are tried as
the drawing was. A place counts only if the piece is then found about as often as any other.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

import numpy as np
import shapely

from guideless.files.site import Site
from guideless.files.surveyed import REHUNG, Surveyed
from guideless.geometry.arrays import Flags, Floats
from guideless.localisation.survey.inspection import Inspector, Piece, Record, heights_of
from guideless.site.model import SiteModel

FURTHEST_MOVE, FURTHEST_REHANGING = 0.45, 0.75  # metres
_STEP = 0.015  # metres between the moves that are voted on
_TRIES = 3
_LEVELS_APART = 0.2  # metres, at least
# Shares of its sightings in which a piece is found. One that is there has over 0.6, and one that is not has about 0.1.
_SUSPECT, _ABSENT, _GAIN = 0.6, 0.3, 0.25


@dataclass
class Changes:
    """By the objects' ids."""

    shifts: dict[str, Floats] = field(default_factory=dict)
    levels: dict[str, dict[float, float | None]] = field(default_factory=dict)  # drawn and found heights
    missing: set[str] = field(default_factory=set)
    doubtful: set[str] = field(default_factory=set)  # seldom found, but neither elsewhere nor surely gone

    def applied_to(self, site: Site) -> SiteModel:
        types, objects = dict(site.types), []
        for each in (each for each in site.objects if each.id not in self.missing):
            heights = tuple(self.levels.get(each.id, {}).items())
            kind = types[each.type].as_found(replace(each, surveyed=Surveyed(0.0, beam_heights=heights)))
            types[kind.name] = kind
            objects.append(
                replace(each, type=kind.name, pose=each.pose.shifted([*self.shifts.get(each.id, (0, 0)), 0]))
            )
        return SiteModel(replace(site, types=types, objects=tuple(objects)))


class ChangeFinder:
    def __init__(self, drawn: SiteModel, inspector: Inspector) -> None:
        self._drawn, self._inspector, self._changes = drawn, inspector, Changes()
        self._records = inspector.records(drawn)

    def find(self) -> Changes:
        if suspects := self._suspects(of_posts=True):
            self._find_moves(suspects)
        if suspects := self._suspects(of_posts=False):
            self._find_rehung_levels(suspects)
        self._find_what_is_gone()
        return self._changes

    def _suspects(self, of_posts: bool) -> dict[Piece, Record]:
        return {
            p: each
            for p, each in self._records.items()
            if (p.level is None) == of_posts and each.share < _SUSPECT
        }

    def _find_moves(self, suspects: Mapping[Piece, Record]) -> None:
        steps = np.arange(-FURTHEST_MOVE, FURTHEST_MOVE + _STEP / 2, _STEP)
        moves = np.column_stack(
            [np.dstack(np.meshgrid(steps, steps)).reshape(-1, 2), np.zeros(len(steps) ** 2)]
        )
        votes, tries = self._inspector.votes(self._drawn, suspects, moves), {}
        row_of = {piece: self._drawn.rows[self._drawn.index_of[piece.object]] for piece in suspects}
        for piece, own in votes.items():
            has_room = self._has_room(piece.object, moves)
            of_its_row = [votes[other] for other in votes if row_of[other] == row_of[piece]]
            together = islice(_peaks(np.sum(of_its_row, axis=0), moves, has_room), len(of_its_row) > 1)
            tries[piece] = [move[:2] for move in (*together, *_peaks(own, moves, has_room))]

        def with_moves(chosen: Mapping[Piece, Floats]) -> Changes:
            return replace(
                self._changes, shifts=self._with_followers({p.object: move for p, move in chosen.items()})
            )

        self._try(suspects, tries, with_moves, lambda piece, _: piece)
        if self._changes.shifts:  # A row that has moved across shows its beams only now.
            self._records = self._inspector.records(self._changes.applied_to(self._drawn.site))

    def _find_rehung_levels(self, suspects: Mapping[Piece, Record]) -> None:
        rises = np.arange(-FURTHEST_REHANGING, FURTHEST_REHANGING + _STEP / 4, _STEP / 2)
        moves, tries = np.outer(rises, (0, 0, 1)), {}
        for piece, votes in self._inspector.votes(
            self._changes.applied_to(self._drawn.site), suspects, moves
        ).items():
            heights = (piece.level or 0.0) + rises
            kept = [
                each for each in self._heights_of(piece.object) if Piece(piece.object, each) not in suspects
            ]
            is_free = (abs(heights[:, None] - [0.0, *kept]) > _LEVELS_APART).all(axis=1) & (heights > 0)
            tries[piece] = [round(float(piece.level + move[2]), 3) for move in _peaks(votes, moves, is_free)]

        def with_heights(chosen: Mapping[Piece, float]) -> Changes:
            levels: dict[str, dict[float, float | None]] = {}
            for piece, height in chosen.items():
                levels.setdefault(piece.object, {})[piece.level or 0.0] = height
            return replace(self._changes, levels=levels)

        self._try(suspects, tries, with_heights, lambda piece, height: Piece(piece.object, height))

    def _try(
        self,
        suspects: Mapping[Piece, Record],
        tries: Mapping[Piece, list[Any]],
        changed: Callable[[Mapping[Piece, Any]], Changes],
        renamed: Callable[[Piece, Any], Piece],
    ) -> None:
        """Give each suspect the first of its `tries` at which it is found. All suspects are tried at once."""
        accepted: dict[Piece, Any] = {}
        for attempt in range(_TRIES):
            trial = {p: own[attempt] for p, own in tries.items() if p not in accepted and attempt < len(own)}
            shots = {number for piece in trial for number in suspects[piece].shots}
            records = self._inspector.records(changed(accepted | trial).applied_to(self._drawn.site), shots)
            for piece, value in trial.items():
                record = records.get(renamed(piece, value))
                if record and record.share >= max(_SUSPECT, suspects[piece].share + _GAIN):
                    accepted[piece], self._records[piece] = value, record
        self._changes = changed(accepted)

    def _has_room(self, name: str, moves: Floats) -> Flags:
        """A post that is gone must not be found again in the post of the row behind it."""
        model, owner = self._drawn, self._drawn.index_of[name]
        own = model.footprints.geometries[owner]
        near = model.footprints.query(own, "dwithin", 2 * FURTHEST_MOVE)
        others = near[(model.rows[near] != model.rows[owner]) & ~model.overhead[near]]
        taken = shapely.union_all(model.footprints.geometries[others]).difference(own)
        moved = shapely.polygons(model.footprint_corners()[owner] + moves[:, None, :2])
        return shapely.area(shapely.intersection(moved, taken)) < 0.03 * own.area

    def _with_followers(self, shifts: Mapping[str, Floats]) -> dict[str, Floats]:
        """Beams, and posts that were not judged, move with the nearest judged posts to both sides, if all those do."""
        model, followed = self._drawn, dict(shifts)
        rows, counts = np.unique([model.rows[model.index_of[name]] for name in shifts], return_counts=True)
        for row in rows[counts > 1]:
            members = np.flatnonzero(model.rows == row)
            yaw = model.row_yaws[members[0]]
            along = model.footprint_corners()[members].mean(axis=1) @ (np.cos(yaw), np.sin(yaw))
            names = [model.site.objects[i].id for i in members[np.argsort(along, kind="stable")]]
            judges = [(i, name) for i, name in enumerate(names) if name in shifts or self._stands(name)]
            for i, name in enumerate(names):
                sides = [*[n for k, n in judges if k <= i][-1:], *[n for k, n in judges if k > i][:1]]
                if name not in shifts and all(side in shifts for side in sides):
                    followed[name] = np.mean([shifts[side] for side in sides], axis=0)
        return followed

    def _stands(self, name: str) -> bool:
        return Piece(name) in self._records and self._records[Piece(name)].share >= _SUSPECT

    def _heights_of(self, name: str) -> list[float]:
        return heights_of(
            self._drawn.types[self._drawn.type_of[self._drawn.index_of[name]]].triangles
        ).tolist()

    def _find_what_is_gone(self) -> None:
        changes, model = self._changes, self._drawn
        judged: dict[str, dict[float | None, float]] = defaultdict(dict)
        for piece, record in self._records.items():
            judged[piece.object][piece.level] = record.share
        names = [each.id for each in model.site.objects]
        unheld = {
            names[beams]
            for post, beams in model.joints[:, :2].tolist()
            if judged.get(names[post], {}).get(None, 1.0) < _ABSENT
        }
        for name, shares in judged.items():
            absent = [level for level, share in shares.items() if share < _ABSENT]
            # Beams without a post, of which none is where it is drawn, were only mistaken for the goods behind them.
            if name in unheld and set(shares) <= {*absent, *changes.levels.get(name, {})}:
                changes.missing.add(name)
                changes.levels.pop(name, None)
            elif len(absent) == len(shares) and (
                None in absent or len(absent) >= min(len(self._heights_of(name)), 2)
            ):
                changes.missing.add(name)
            elif len(absent) == len(shares):  # One level alone does not tell whether the others are there.
                changes.doubtful.add(name)
            elif gone := [level for level in absent if level is not None]:
                changes.levels.setdefault(name, {}).update(dict.fromkeys(gone))
            elif shares.get(None, 1.0) < _SUSPECT:
                changes.doubtful.add(name)
        # Beams need their posts. So a post that holds beams which are found is only hidden, as by a parked pallet.
        only_beams = {name for name, shares in judged.items() if None not in shares} - changes.missing
        for name in [name for name in changes.missing if None in judged[name]]:
            if any(
                model.site.objects[i].id in only_beams
                for i in model.joints[model.joints[:, 0] == model.index_of[name], 1]
            ):
                changes.missing.remove(name)
                changes.doubtful.add(name)


def _peaks(votes: Floats, moves: Floats, is_possible: Flags) -> Iterator[Floats]:
    """The best few moves, none of which is near another or near no move at all."""
    is_left = is_possible & (np.linalg.norm(moves, axis=1) > REHUNG + 1e-3)
    for _ in range(_TRIES):
        if is_left.any():
            yield (best := moves[np.where(is_left, votes, -np.inf).argmax()])
            is_left &= np.linalg.norm(moves - best, axis=1) > 2 * REHUNG
