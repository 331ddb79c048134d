"""Pictures of the simulated world, with a real camera's faults."""

from __future__ import annotations

from dataclasses import dataclass
from string import Template

import cv2
import numpy as np

from guideless.geometry.arrays import Floats, Image
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Twist
from guideless.rendering.raster import Mesh, Raster, flat_lens, pixel_map
from guideless.sim.shutter import NEAREST, exposed
from guideless.sim.world import World

_OVERSAMPLING = 1.25
_CEILING = (0.42, 0.41, 0.40, 0.0)
_SUN = 0.9  # the light that a skylight adds
_NOISE_MARGIN = 64  # pixels by which the stored noise is larger than an image

_SHADER = Template("""
uniform float haze;
uniform float sun;
varying vec4 v_paint;
varying vec3 v_position;
varying float v_depth;
void main() {
    vec2 lamps = cos(v_position.xy * vec2(1.46, 1.28));
    float light = 0.9 + 0.09 * (lamps.x + lamps.y) + 0.02 * v_position.z;
    vec2 skylights = fract((v_position.xy + v_position.z * vec2(0.45, 0.3)) / vec2(7.3, 5.9));
    light += sun * step(skylights.x, 0.22) * step(skylights.y, 0.17);
    gl_FragColor = vec4(mix(vec3(0.6), v_paint.bgr * light, 1.0 / (1.0 + haze * v_depth)), $nearest / v_depth);
}
""").substitute(nearest=NEAREST)


@dataclass(frozen=True)
class Conditions:
    brightness: float = 1.0
    haze: float = 0.0  # for each metre
    noise: float = 2.0  # grey levels


class Photographer:
    def __init__(
        self, world: World, random: np.random.Generator, conditions: Conditions | None = None
    ) -> None:
        self._world, self._random, self._conditions = world, random, conditions or Conditions()
        self._fixed = Mesh.joined([world.building, world.goods, world.markers]).lit(
            light=(0.45, 0.85, -0.1), ambient=0.8
        )
        self._things: Floats | None = None
        self._raster = Raster(_SHADER)
        self._noise: dict[tuple[int, ...], Image] = {}

    def photograph(
        self,
        camera: Camera,
        site_from_body: Floats,
        time: float = 0.0,
        dark: bool = False,
        twist: Twist | None = None,
    ) -> Image:
        lens, flat = camera.lens, flat_lens(camera.lens, _OVERSAMPLING)
        if dark:
            return self._noisy(np.zeros((lens.height, lens.width, 3), np.uint8))
        things = self._world.things_at(time)
        if self._things is None or not np.array_equal(things.triangles, self._things):
            self._things = things.triangles
            self._raster.load(Mesh.joined([self._fixed, things.lit()]))
        view = (flat, site_from_body @ camera.body_from_camera)
        (picture,) = self._raster.draw(
            [view],
            _CEILING,
            [{"haze": self._conditions.haze, "sun": _SUN * (self._world.as_built is not None)}],
        )
        smooth = cv2.GaussianBlur(np.ascontiguousarray(picture), (3, 3), 0.8)
        if twist is not None and twist != Twist() and camera.readout:
            bent = exposed(smooth, flat, pixel_map(lens, flat), camera, twist)
        else:
            bent = cv2.remap(smooth, *pixel_map(lens, flat), cv2.INTER_LINEAR)
        return self._noisy(cv2.cvtColor(bent, cv2.COLOR_BGRA2BGR))

    def _noisy(self, image: Image) -> Image:
        # Fresh noise costs more than the drawing, so each image takes a random window of a stored field.
        height, width = image.shape[:2]
        if image.shape not in self._noise:
            field = self._random.normal(
                128, self._conditions.noise, (height + _NOISE_MARGIN, width + _NOISE_MARGIN, 3)
            )
            self._noise[image.shape] = field.round().clip(0, 255).astype(np.uint8)
        top, left = self._random.integers(_NOISE_MARGIN, size=2)
        noise = self._noise[image.shape][top : top + height, left : left + width]
        return cv2.addWeighted(image, self._conditions.brightness, noise, 1.0, -128)
