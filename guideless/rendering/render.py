"""What the model looks like from given poses."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from guideless.geometry.arrays import Flags, Floats, Image
from guideless.geometry.camera import Lens
from guideless.rendering.raster import Mesh, Raster, flat_lens, pixel_map

# A float holds 24 bits exactly, so colour, mask and depth share one pixel and one read-back.
_SHADER = """
varying vec4 v_paint;
varying vec3 v_position;
varying float v_depth;
void main() {
    vec3 levels = floor(clamp(v_paint.rgb, 0.0, 1.0) * 255.0 + 0.5);
    gl_FragColor = vec4(dot(levels, vec3(65536.0, 256.0, 1.0)), v_paint.a, v_depth, 1.0);
}
"""


@dataclass(frozen=True, eq=False)
class ModelView:
    colour: Image
    landmark: Flags
    depth: Floats  # metres along the optical axis; 0 where there is nothing


class ModelRenderer:
    def __init__(self) -> None:
        self._raster = Raster(_SHADER, floats=True)

    def load(self, mesh: Mesh) -> None:
        self._raster.load(mesh)

    def render(self, views: Sequence[tuple[Lens, Floats]]) -> list[ModelView]:
        """One view for each lens and its `site_from_camera`, distorted as the lens distorts."""
        pictures = self._raster.draw(
            [(flat_lens(lens), site_from_camera) for lens, site_from_camera in views]
        )
        return [_through(lens, picture) for (lens, _), picture in zip(views, pictures, strict=True)]


def _through(lens: Lens, picture: Floats) -> ModelView:
    pixels = cv2.remap(np.ascontiguousarray(picture), *pixel_map(lens, flat_lens(lens)), cv2.INTER_NEAREST)
    colour = pixels[..., 0].astype("<u4")[..., None].view(np.uint8)[..., :3]
    return ModelView(np.ascontiguousarray(colour), pixels[..., 1] > 0.5, pixels[..., 2].copy())
