"""The site as it really stands: racks a little off the drawing, and loaded with goods."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from guideless.files.mesh import box_triangles
from guideless.files.object_types import ObjectType
from guideless.files.scenario import Thing
from guideless.files.site import Site
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import transform
from guideless.rendering.raster import Mesh
from guideless.sim.as_built import AsBuilt
from guideless.sim.markers import hung
from guideless.site.model import SiteModel

PLACEMENT_ERROR = 0.002  # metres, one sigma
_GOODS_COLOURS = (
    (176, 136, 88),
    (160, 120, 76),
    (225, 222, 214),
    (30, 84, 160),
    (214, 100, 30),
    (52, 56, 62),
)
_PALLET, _LABEL, _THING = (150, 112, 62), (240, 240, 236), (200, 170, 40)
_PALLET_HEIGHT = 0.12
_CLEARANCE = 0.08  # metres between goods and their rack
_OVERHANG = -0.05  # A 1.2 m pallet on a 1.1 m frame stands out on both sides.
_SHARE_LOADED = 0.75


class World:
    def __init__(
        self,
        site: Site,
        things: Sequence[Thing],
        random: np.random.Generator,
        as_built: AsBuilt | None = None,
    ) -> None:
        self.things, self.as_built = things, as_built
        self._building_seed = int(random.integers(2**32)) if as_built else 0
        self.model = SiteModel(self.as_built.site if self.as_built else _nearly(site, random))
        clearance = _OVERHANG if as_built else _CLEARANCE
        shelves = [list(_shelves(kind, clearance)) for kind in self.model.types]
        loads = [
            Mesh.joined(list(_load(shelf, random))).moved(transform(pose[:3], (0, 0, pose[3])))
            for kind, pose in zip(self.model.type_of, self.model.poses, strict=True)
            for shelf in shelves[kind]
            if random.random() < _SHARE_LOADED
        ]
        self.goods = Mesh.joined(loads)
        self.markers = hung(site.markers, random)

    @property
    def building(self) -> Mesh:
        if self.as_built is None:
            return Mesh.of_site(self.model)
        return self.as_built.mesh(np.random.default_rng(self._building_seed))

    def things_at(self, time: float) -> Mesh:
        """The scenario's boxes. A hole is drawn as a dark patch."""
        meshes = []
        for thing in self.things:
            if thing.holds_at(time):
                size = thing.box or (*thing.size[:2], 0.004)
                triangles = box_triangles(size, (*thing.centre_at(time), size[2] / 2))
                meshes.append(Mesh.painted(triangles, _THING if thing.box else (15, 15, 15)))
        return Mesh.joined(meshes)


def _nearly(site: Site, random: np.random.Generator) -> Site:
    shifted = (
        replace(each, pose=each.pose.shifted([*random.normal(0, PLACEMENT_ERROR, 2), 0]))
        for each in site.objects
    )
    return replace(site, objects=tuple(shifted))


def _shelves(kind: ObjectType, front_clearance: float) -> Iterator[Floats]:
    """The boxes (lowest and highest corner) inside a rack in which a pallet can stand."""
    triangles = kind.triangles
    low, high = triangles.min(axis=(0, 1)), triangles.max(axis=(0, 1))
    if not kind.landmark or (high - low)[:2].min() < 0.5 or (kind.overhead and (high - low)[:2].min() > 2):
        return
    # Members that are long across the floor carry a level; the space between two levels is a shelf.
    level = triangles[np.ptp(triangles[..., :2], axis=1).max(axis=1) > 0.5][..., 2]
    members = sorted(zip(level.min(axis=1), level.max(axis=1), strict=True))
    floor = low[2] if kind.overhead else 0.0
    pallets = max(1, round((high[0] - low[0]) / 1.3))
    sides = np.linspace(low[0], high[0], pallets + 1)
    for bottom, top in members:
        if bottom - floor > 0.6:
            for left, right in pairwise(sides):
                inset = np.array([_CLEARANCE, front_clearance, 0])
                yield np.array([(left, low[1], floor) + inset, (right, high[1], bottom - _CLEARANCE) - inset])
        floor = max(floor, top)


def _load(shelf: Floats, random: np.random.Generator) -> Iterator[Mesh]:
    """A pallet with two labelled stacks of cartons."""
    size = (shelf[1] - shelf[0]) * (random.uniform(0.85, 1), random.uniform(0.9, 1), random.uniform(0.5, 1))
    x, y = shelf.mean(axis=0)[:2]
    floor, height = shelf[0, 2], size[2] - _PALLET_HEIGHT
    yield Mesh.painted(
        box_triangles((*size[:2], _PALLET_HEIGHT), (x, y, floor + _PALLET_HEIGHT / 2)), _PALLET
    )
    colour = np.array(_GOODS_COLOURS[random.integers(len(_GOODS_COLOURS))])
    for side in (-1, 1):
        centre = np.array([x + side * size[0] / 4, y, floor + _PALLET_HEIGHT + height / 2])
        stack = box_triangles((size[0] / 2 - 0.02, size[1] - 0.03, height), centre)
        yield Mesh.painted(stack, colour * random.uniform(0.85, 1.05))
    label = centre + (0, 0, random.uniform(-0.3, 0.3) * height)
    yield Mesh.painted(box_triangles((0.12, size[1] - 0.025, 0.08), label), _LABEL)
