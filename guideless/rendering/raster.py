"""Draws one mesh from many viewpoints into the tiles of one off-screen picture."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from guideless.files.mesh import box_triangles
from guideless.files.object_types import Colour
from guideless.files.site import Floor
from guideless.geometry.arrays import Floats
from guideless.geometry.camera import Lens
from guideless.geometry.pose import transform
from guideless.rendering.gl import drawing
from guideless.site.model import SiteModel

NEAR, FAR = 0.05, 200.0  # metres
_WIDEST = math.tan(math.radians(75))  # that a flat picture is made to cover
_ORIGIN_GRID = 1024.0  # metres
_LARGEST_SIDE = 8192  # pixels; every OpenGL of this century manages it

_VERTEX_SHADER = """
uniform mat4 clip_from_site;
attribute vec3 position;
attribute vec4 paint;
varying vec4 v_paint;
varying vec3 v_position;
varying float v_depth;
void main() {
    gl_Position = clip_from_site * vec4(position, 1.0);
    v_paint = paint;
    v_position = position;
    v_depth = gl_Position.w;
}
"""


@dataclass(frozen=True, eq=False)
class Mesh:
    triangles: Floats  # (n, 3, 3), in the site's frame
    paints: Floats  # (n, 4): red, green and blue from 0 to 1, and 1 for a landmark

    @classmethod
    def painted(cls, triangles: Floats, colour: Colour | Floats, landmark: bool = False) -> Mesh:
        return cls(triangles, np.tile([*np.divide(colour, 255), landmark], (len(triangles), 1)))

    @classmethod
    def joined(cls, meshes: Sequence[Mesh]) -> Mesh:
        triangles = np.concatenate([np.empty((0, 3, 3)), *(mesh.triangles for mesh in meshes)])
        return cls(triangles, np.concatenate([np.empty((0, 4)), *(mesh.paints for mesh in meshes)]))

    @classmethod
    def of_site(cls, model: SiteModel) -> Mesh:
        kinds = [
            cls.joined([cls.painted(part.triangles, part.colour, kind.landmark) for part in kind.parts])
            for kind in model.types
        ]
        objects = [
            kinds[kind].moved(transform(pose[:3], (0, 0, pose[3])))
            for kind, pose in zip(model.type_of, model.poses, strict=True)
        ]
        for each, lean in zip(objects, model.bends[:, :2], strict=True):
            each.triangles[..., :2] += each.triangles[..., 2:] * lean
        return cls.joined([*objects, cls.of_floor(model.site.floor)])

    @classmethod
    def of_floor(cls, floor: Floor) -> Mesh:
        (x0, x1), (y0, y1) = floor.x, floor.y
        return cls.painted(
            box_triangles((x1 - x0, y1 - y0, 0.1), ((x0 + x1) / 2, (y0 + y1) / 2, -0.05)), floor.colour
        )

    def moved(self, motion: Floats) -> Mesh:
        return Mesh(self.triangles @ motion[:3, :3].T + motion[:3, 3], self.paints)

    def sky(self) -> Mesh:
        """A black box round all of this, seen from within."""
        low, high = self.triangles.min(axis=(0, 1)), self.triangles.max(axis=(0, 1))
        return Mesh.painted(box_triangles(high - low + 20, (low + high) / 2)[:, ::-1], (0, 0, 0))

    def lit(self, light: Sequence[float] = (0.35, 0.55, 0.75), ambient: float = 0.75) -> Mesh:
        """With each face shaded by how it faces a distant light."""
        normals = np.cross(
            self.triangles[:, 1] - self.triangles[:, 0], self.triangles[:, 2] - self.triangles[:, 0]
        )
        normals /= np.linalg.norm(normals, axis=1, keepdims=True) + 1e-12
        shade = ambient + (1 - ambient) * (normals @ np.asarray(light))
        return Mesh(self.triangles, self.paints * np.column_stack([shade, shade, shade, np.ones_like(shade)]))


class Raster:
    """`fragment_shader` is given `v_paint`, `v_position` and `v_depth`, and `tile` if it asks for it."""

    def __init__(self, fragment_shader: str, floats: bool = False, solids_only: bool = False) -> None:
        """`solids_only` skips the backs of faces: faster, but a mere sheet is then seen from one side only."""
        self._floats, self._solids_only = floats, solids_only
        self._target: Any = None
        self._shape, self._origin = (0, 0), np.zeros(3)
        with drawing() as gloo:
            self._program = gloo.Program(_VERTEX_SHADER, fragment_shader)

    def load(self, mesh: Mesh) -> None:
        # OpenGL has single precision, whose steps are a quarter of a metre in survey coordinates.
        self._origin = np.round(mesh.triangles.mean(axis=(0, 1)) / _ORIGIN_GRID) * _ORIGIN_GRID
        vertices = np.empty(3 * len(mesh.triangles), [("position", np.float32, 3), ("paint", np.float32, 4)])
        vertices["position"] = mesh.triangles.reshape(-1, 3) - self._origin
        vertices["paint"] = np.repeat(mesh.paints, 3, axis=0)
        with drawing() as gloo:
            self._program.bind(gloo.VertexBuffer(vertices))

    def texture(self, image: Floats) -> Any:
        with drawing() as gloo:
            return gloo.Texture2D(image, interpolation="nearest")

    def draw(
        self,
        views: Sequence[tuple[Lens, Floats]],
        background: Sequence[float] = (0, 0, 0, 0),
        uniforms: Sequence[dict[str, Any]] = (),
    ) -> list[Floats]:
        """A picture (rows, columns, 4) for each lens without distortion and its `site_from_camera`."""
        if not views:
            return []
        width, height = max(lens.width for lens, _ in views), max(lens.height for lens, _ in views)
        columns = math.ceil(len(views) / (_LARGEST_SIDE // height))
        rows = math.ceil(len(views) / columns)
        tiles = [
            (i // rows * width, i % rows * height, lens.width, lens.height)
            for i, (lens, _) in enumerate(views)
        ]
        with drawing() as gloo, self._frame_buffer(gloo, (rows * height, columns * width)):
            # Tiles are drawn upside down, so that their rows are read back top first.
            gloo.set_state(depth_test=True, blend=False, cull_face=self._solids_only, front_face="cw")
            gloo.clear(color=tuple(background), depth=True)
            for i, (lens, site_from_camera) in enumerate(views):
                gloo.set_viewport(*tiles[i])
                if "tile" in self._program:
                    self._program["tile"] = tiles[i]
                self._program["clip_from_site"] = (
                    _clip_from_camera(lens)
                    @ np.linalg.inv(site_from_camera)
                    @ transform(self._origin, (0, 0, 0))
                ).T
                for name, value in uniforms[i].items() if uniforms else ():
                    self._program[name] = value
                self._program.draw("triangles")
            whole = (0, 0, columns * width, rows * height)
            pixels = gloo.read_pixels(whole, out_type="float" if self._floats else "unsigned_byte")[::-1]
        return [pixels[y : y + h, x : x + w] for x, y, w, h in tiles]

    def _frame_buffer(self, gloo: Any, shape: tuple[int, int]) -> Any:
        if shape[0] > self._shape[0] or shape[1] > self._shape[1]:
            self._shape = (max(shape[0], self._shape[0]), max(shape[1], self._shape[1]))
            colour = gloo.Texture2D((*self._shape, 4), internalformat="rgba32f" if self._floats else "rgba8")
            depth = gloo.Texture2D(
                (*self._shape, 1), format="depth_component", internalformat="depth_component"
            )
            self._target = gloo.FrameBuffer(colour, depth)
        return self._target


@lru_cache(maxsize=32)
def flat_lens(lens: Lens, scale: float = 1.0) -> Lens:
    """A lens without distortion that sees all that `lens` does, at `scale` times its resolution."""
    u, v = np.meshgrid(np.linspace(0, lens.width - 1, 9), np.linspace(0, lens.height - 1, 9))
    pixels = np.column_stack([u.ravel(), v.ravel()])
    plane, outward = -lens.rays(pixels)[:, 1:], (pixels - (lens.cx, lens.cy)) / (lens.fx, lens.fy)
    # For a pixel that is past the rim of the lens's view, the rim stands in.
    past = np.isnan(plane[:, 0])
    plane[past] = math.tan(lens.half_angle) * outward[past] / np.hypot(*outward[past].T)[:, None]
    plane = np.clip(plane, -_WIDEST, _WIDEST)
    low, high = plane.min(axis=0), plane.max(axis=0)
    focal = scale * min(lens.fx, 1.6 * lens.width / (high[0] - low[0]))
    width, height = np.ceil((high - low) * focal + 3).astype(int).tolist()
    return Lens(width, height, focal, focal, float(1 - low[0] * focal), float(1 - low[1] * focal))


@lru_cache(maxsize=32)
def pixel_map(target: Lens, source: Lens) -> tuple[Floats, Floats]:
    """For `cv2.remap`: where each of `target`'s pixels is in a picture through `source`."""
    u, v = np.meshgrid(np.arange(target.width), np.arange(target.height))
    pixels = source.project(target.rays(np.column_stack([u.ravel(), v.ravel()])))
    columns, rows = np.nan_to_num(pixels, nan=-10.0).T.reshape(2, *u.shape)
    return np.ascontiguousarray(columns, np.float32), np.ascontiguousarray(rows, np.float32)


def _clip_from_camera(lens: Lens) -> Floats:
    return np.array(
        [
            [2 * (lens.cx + 0.5) / lens.width - 1, -2 * lens.fx / lens.width, 0, 0],
            [2 * (lens.cy + 0.5) / lens.height - 1, 0, -2 * lens.fy / lens.height, 0],
            [(FAR + NEAR) / (FAR - NEAR), 0, 0, -2 * FAR * NEAR / (FAR - NEAR)],
            [1, 0, 0, 0],
        ]
    )
