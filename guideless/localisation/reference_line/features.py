"""Feature images: the pixels that have a rack's colour. And their agreement between camera and model."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from string import Template
from typing import Any

import cv2
import numpy as np

from guideless.errors import InputError
from guideless.geometry.arrays import Flags, Floats, Image
from guideless.geometry.camera import Lens
from guideless.rendering.raster import Mesh, Raster, flat_lens, pixel_map
from guideless.site.model import SiteModel

# Of hue, saturation and value, each from 0 to 1. Light changes the last most.
TOLERANCES = (0.035, 0.3, 0.62)
_DARKEST = 0.1  # below which a pixel has no reliable hue
_GREY = 0.25  # saturation, under which a rack's colour has no hue to tell it by
_PALEST = 0.12  # saturation
_WIDTH = 320  # pixels, at which images are compared

_SHADER = Template("""
uniform sampler2D photograph;
uniform vec4 tile;  // origin and size in the whole picture
varying vec4 v_paint;

vec3 hsv(vec3 c) {
    float high = max(c.r, max(c.g, c.b));
    float spread = high - min(c.r, min(c.g, c.b)) + 1e-6;
    vec2 hue = c.r == high ? vec2(0.0, c.g - c.b) : c.g == high ? vec2(2.0, c.b - c.r) : vec2(4.0, c.r - c.g);
    return vec3(fract((hue.x + hue.y / spread) / 6.0), spread / (high + 1e-6), high);
}

bool is_near(vec3 own, vec3 rack) {
    vec3 off = abs(own - rack);
    off.x = min(off.x, 1.0 - off.x);
    return all(lessThan(off, vec3$tolerances));
}

float feature(vec3 colour) {
    vec3 own = hsv(colour);
    return float(own.z >= $darkest && ($is_a_rack));
}

void main() {
    vec4 seen = texture2D(photograph, (gl_FragCoord.xy - tile.xy) / tile.zw);
    float in_camera = feature(seen.bgr);
    float in_model = feature(v_paint.rgb);
    gl_FragColor = step(0.99, seen.a) * vec4(abs(in_camera - in_model), max(in_camera, in_model), 1.0, 1.0);
}
""")


@dataclass(frozen=True, eq=False)
class RackColours:
    hsv: Floats  # (n, 3)

    @classmethod
    def of(cls, model: SiteModel) -> RackColours:
        colours = sorted({part.colour for kind in model.types if kind.landmark for part in kind.parts})
        hsv = _hsv(np.array([colours], np.uint8)[..., ::-1])[0]
        if not (hsv[:, 1] >= _GREY).any():
            raise InputError(
                f"site {model.site.name}: reference-line needs coloured racks; use the method edges"
            )
        return cls(hsv[hsv[:, 1] >= _GREY])

    def mask(self, image: Image, thin: bool = False) -> Flags:
        """With `thin`, also posts so far off that the wall behind them has washed their colour out."""
        hsv = _hsv(image)
        off = np.abs(hsv[..., None, :] - self.hsv)
        off[..., 0] = np.minimum(off[..., 0], 1 - off[..., 0])
        if thin:
            off[..., 1] = np.where(hsv[..., None, 1] >= _PALEST, 0.0, 1.0)
        return (off < TOLERANCES).all(axis=-1).any(axis=-1) & (hsv[..., 2] >= _DARKEST)


class FeatureComparer:
    """Drawing, HSV and differencing all happen in the shader; only the differences are read back, once."""

    def __init__(self, colours: RackColours) -> None:
        is_a_rack = " || ".join(f"is_near(own, vec3({h:f}, {s:f}, {v:f}))" for h, s, v in colours.hsv)
        shader = _SHADER.substitute(tolerances=TOLERANCES, darkest=_DARKEST, is_a_rack=is_a_rack)
        self._raster = Raster(shader, solids_only=True)

    def load(self, mesh: Mesh) -> None:
        # A pixel is compared only where something is drawn, so an inside-out box closes the sky.
        self._raster.load(Mesh.joined([mesh, mesh.sky()]))

    def agreement(self, trials: Sequence[tuple[Lens, Image, Sequence[Floats]]]) -> list[Floats]:
        """For each image, and each `site_from_camera`, a row of two shares.

        The first is the report's agreement: the pixels at which the two feature images do not differ.
        The second is that share among the rack pixels alone, which says whether the match is real.
        """
        views: list[tuple[Lens, Floats]] = []
        uniforms: list[dict[str, Any]] = []
        for lens, image, viewpoints in trials:
            flat = flat_lens(lens, _WIDTH / lens.width)
            smooth = cv2.cvtColor(
                cv2.blur(image, (math.ceil(lens.width / _WIDTH) | 1,) * 2), cv2.COLOR_BGR2BGRA
            )
            photograph = self._raster.texture(cv2.remap(smooth, *pixel_map(flat, lens), cv2.INTER_LINEAR))
            views += [(flat, site_from_camera) for site_from_camera in viewpoints]
            uniforms += [{"photograph": photograph}] * len(viewpoints)
        pictures = self._raster.draw(views, uniforms=uniforms)
        differing, rack, seen = np.array([cv2.sumElems(picture)[:3] for picture in pictures]).T
        shares = np.column_stack([1 - differing / (seen + 1), (rack - differing) / (rack + 1)])
        return np.split(shares, np.cumsum([len(viewpoints) for _, _, viewpoints in trials])[:-1])


def _hsv(image: Image) -> Floats:
    return cv2.cvtColor(image.astype(np.float32) / 255, cv2.COLOR_BGR2HSV) / np.array((360, 1, 1), np.float32)
