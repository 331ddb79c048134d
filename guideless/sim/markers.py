"""The site's printed markers, hung as roughly as people would."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from guideless.files.markers import Marker
from guideless.files.mesh import box_triangles
from guideless.geometry.pose import transform
from guideless.localisation.markers import CELLS, white_cells
from guideless.rendering.raster import Mesh

_PAPER, _INK = (240, 240, 236), (25, 25, 25)
_ASIDE = 0.03  # metres, one sigma: sideways and up
# Metres before its listed place, so that a rack off its drawing does not swallow it.
_PROUD, _THICK = 0.03, 0.004


def hung(markers: Sequence[Marker], random: np.random.Generator) -> Mesh:
    meshes = []
    for each in markers:
        cells, cell = np.pad(white_cells(each.id), 1, constant_values=True), each.size / CELLS
        aside, up = random.normal(0, _ASIDE, 2) + np.array([-1, 1]) * cell * (CELLS + 1) / 2
        sheet = Mesh.joined(
            [
                Mesh.painted(
                    box_triangles((_THICK, cell, cell), (_PROUD, aside + column * cell, up - row * cell)),
                    _PAPER if is_white else _INK,
                )
                for (row, column), is_white in np.ndenumerate(cells)
            ]
        )
        back = Mesh.painted(
            box_triangles(
                (_THICK, *[cell * len(cells)] * 2), sheet.triangles.mean(axis=(0, 1)) - (2 * _THICK, 0, 0)
            ),
            _PAPER,
        )
        meshes.append(
            Mesh.joined([sheet, back]).moved(
                transform((each.pose.x, each.pose.y, each.z), (0, 0, each.pose.yaw))
            )
        )
    return Mesh.joined(meshes)
