"""Racks as they are erected, on a floor as it is poured: the scenario key `world: as-built`.

Every row is within EN 15620 class 400. On a site large enough to outvote them, the drawing also has the mistakes that
drawings have: a bay without beams, a level hung higher, a last bay taken down, and a row 150 mm out. That row is
never beside a robot's start, where it might be one of only two in sight and nothing could tell which is right.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from guideless.files.mesh import box_triangles
from guideless.files.object_types import Part
from guideless.files.site import Site
from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.pose import Pose, transform
from guideless.rendering.raster import Mesh
from guideless.site.model import SiteModel

_FRONTAGE, _BAY_LENGTH, _LEAN, _SAG = 0.01, 0.003, 1 / 350, 1 / 200  # the standard's limits
_WALL = 0.015  # metres, at most
_ROW_OUT, _REHUNG = 0.15, 0.225  # metres; the second is three holes of a post
_ROWS_TO_OUTVOTE, _OBJECTS_OF_A_ROW = 4, 5
_AISLE = 3.0  # metres from its middle to the middle of its racks, at most
_BEAM = 1.0  # metres; a level member at least this long carries goods, and sags
_PIECES = 6  # in which a beam bends
_GUARD, _GUARD_STRIPE, _LABEL = (230, 190, 20), (25, 25, 25), (240, 240, 236)
_FLOOR_WAVES = np.array([(1.1, 0.4), (-0.5, 1.3), (2.3, -1.7)])  # radians for each metre
_FLOOR_RISE = 0.0012  # metres, of each wave


@dataclass(frozen=True, eq=False)
class AsBuilt:
    site: Site  # where each object's foot stands, without those that are missing
    leans: Floats  # (objects, 2): metres along x and y for each metre of height
    rehung: set[str] = field(default_factory=set)  # the objects whose lowest beams hang higher
    changes: dict[str, str] = field(default_factory=dict)  # by id: moved, missing or altered

    @classmethod
    def of(cls, drawn: Site, random: np.random.Generator, starts: Sequence[Pose] = ()) -> AsBuilt:
        model = SiteModel(drawn)
        shifts, leans = random.uniform(-_WALL, _WALL, (len(model.rows), 2)), np.zeros((len(model.rows), 2))
        rows = list(_rows_in_order(model))
        for row in rows:
            along = Pose(yaw=model.row_yaws[row[0]])
            walk = np.cumsum(random.uniform(-1, 1, (len(row), 2)) * _BAY_LENGTH / 3, axis=0)
            shifts[row] = along.apply(
                np.clip(random.uniform(-0.7, 0.7, 2) * _FRONTAGE + walk, -_FRONTAGE, _FRONTAGE)
            )
            leans[row] = (random.uniform(-0.6, 0.6, 2) + random.uniform(-0.4, 0.4, (len(row), 2))) * _LEAN
        changes: dict[int, str] = {}
        long_rows = [row for row in rows if len(row) >= _OBJECTS_OF_A_ROW]
        if len(long_rows) >= _ROWS_TO_OUTVOTE:
            shuffled = [long_rows[i] for i in random.permutation(len(long_rows))]
            out, emptied, rehung, shortened = sorted(shuffled, key=partial(_is_beside, model, starts))[:4]
            shifts[out] += Pose(yaw=model.row_yaws[out[0]]).apply(
                np.array([random.choice([-1, 1]) * _ROW_OUT, 0])
            )
            changes |= dict.fromkeys(out.tolist(), "moved") | dict.fromkeys(
                shortened[-2:].tolist(), "missing"
            )
            for row, change in ((emptied, "missing"), (rehung, "altered")):
                bays = [i for i in row.tolist() if any(map(_is_a_beam, model.types[model.type_of[i]].parts))]
                changes |= {int(random.choice(bays)): change} if bays else {}
        standing = [i for i in range(len(shifts)) if changes.get(i) != "missing"]
        objects = (
            replace(drawn.objects[i], pose=drawn.objects[i].pose.shifted([*shifts[i], 0])) for i in standing
        )
        by_id = {drawn.objects[i].id: change for i, change in changes.items()}
        rehung_ids = {name for name, change in by_id.items() if change == "altered"}
        return cls(replace(drawn, objects=tuple(objects)), leans[standing], rehung_ids, by_id)

    def mesh(self, random: np.random.Generator) -> Mesh:
        """With sagging, labelled beams, and guards at the feet of the posts."""
        meshes = []
        for each, lean in zip(self.site.objects, self.leans, strict=True):
            kind = self.site.types[each.type]
            lowest = min(
                (part.triangles[..., 2].min() for part in kind.parts if _is_a_beam(part)), default=math.nan
            )
            parts = []
            for part in kind.parts:
                if kind.landmark and _is_a_beam(part):
                    is_rehung = each.id in self.rehung and part.triangles[..., 2].min() == lowest
                    parts += _loaded_beam(part, _REHUNG * is_rehung, random)
                else:
                    parts.append(Mesh.painted(part.triangles, part.colour))
            parts += _guards(kind.triangles) if kind.landmark and each.z == 0 else []
            placed = Mesh.joined(parts).moved(
                transform((each.pose.x, each.pose.y, each.z), (0, 0, each.pose.yaw))
            )
            placed.triangles[..., :2] += placed.triangles[..., 2:] * lean
            meshes.append(placed)
        return Mesh.joined([*meshes, Mesh.of_floor(self.site.floor)])


def on_the_floor(pose: Pose) -> Floats:
    """`site_from_body`, on a floor that is a few millimetres uneven."""
    phases = _FLOOR_WAVES @ (pose.x, pose.y)
    forward, left = Pose(yaw=-pose.yaw).apply(_FLOOR_RISE * np.cos(phases) @ _FLOOR_WAVES)
    return transform((pose.x, pose.y, _FLOOR_RISE * np.sin(phases).sum()), (left, -forward, pose.yaw))


def _rows_in_order(model: SiteModel) -> Iterator[Integers]:
    for number in np.unique(model.rows[model.landmark]):
        row = np.flatnonzero(model.rows == number)
        along = Pose(yaw=-model.row_yaws[row[0]]).apply(model.poses[row, :2])[:, 0]
        yield row[np.argsort(along, kind="stable")]


def _is_beside(model: SiteModel, starts: Sequence[Pose], row: Integers) -> bool:
    return any(math.dist(at, (start.x, start.y)) < _AISLE for at in model.poses[row, :2] for start in starts)


def _is_a_beam(part: Part) -> bool:
    size = np.ptp(part.triangles, axis=(0, 1))
    return bool(len(part.triangles) == 12 and size[:2].max() > _BEAM and np.sort(size)[1] < 0.25)


def _loaded_beam(part: Part, raised: float, random: np.random.Generator) -> list[Mesh]:
    low, high = part.triangles.min(axis=(0, 1)), part.triangles.max(axis=(0, 1))
    size, middle, axis = high - low, (low + high) / 2, int(np.argmax(high - low))
    step = np.eye(3)[axis] * size[axis] / _PIECES
    piece = np.where(step > 0, step, size)
    beam = np.concatenate(
        [box_triangles(piece, middle + step * (i - (_PIECES - 1) / 2)) for i in range(_PIECES)]
    )
    label_size = np.where(step > 0, 0.2, size * (1.04, 1.04, 0.7))
    labels = np.concatenate([box_triangles(label_size, middle + step * side) for side in (-1.5, 1.5)])
    sag = random.uniform(0, _SAG) * size[axis]
    for triangles in (beam, labels):
        share = (triangles[..., axis] - low[axis]) / size[axis]
        triangles[..., 2] += raised - sag * 4 * share * (1 - share)
    return [Mesh.painted(beam, part.colour), Mesh.painted(labels, _LABEL)]


def _guards(triangles: Floats) -> list[Mesh]:
    """A striped sleeve round the foot of each post of a tall frame."""
    feet = triangles[(triangles[..., 2] < 0.001).all(axis=1)]
    if triangles[..., 2].max() < 3 or not len(feet) or np.ptp(feet, axis=1).max() > 0.2:
        return []
    middles = np.unique(((feet.min(axis=1) + feet.max(axis=1)) / 2).round(3), axis=0)
    return [
        Mesh.painted(box_triangles((0.15, 0.14, 0.2), (x, y, 0.1 + 0.2 * stripe)), colour)
        for x, y, _ in middles
        for stripe, colour in enumerate((_GUARD, _GUARD_STRIPE))
    ]
