"""Everything that is drawn from one site model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property

from guideless.geometry.arrays import Floats, Image
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose
from guideless.localisation.overlay import visible_segments
from guideless.localisation.reference_line.features import FeatureComparer, RackColours
from guideless.rendering.gl import drawing
from guideless.rendering.raster import Mesh
from guideless.rendering.render import ModelRenderer, ModelView
from guideless.rendering.visibility import Visibility
from guideless.site.aisles import FloorPlan
from guideless.site.model import SiteModel

NARROWEST_AISLE = 0.5  # metres


class SiteViews:
    def __init__(self, model: SiteModel, cameras: Mapping[str, Camera]) -> None:
        self._model, self._cameras = model, cameras
        self._visibility = Visibility(model)
        self._renderer = ModelRenderer()
        self._loaded: dict[object, int | None] = {}  # the aisle that each renderer holds

    @cached_property
    def _comparer(self) -> FeatureComparer:
        return FeatureComparer(RackColours.of(self._model))

    @cached_property
    def plan(self) -> FloorPlan:
        return FloorPlan(self._model.in_the_way_of(0.0), NARROWEST_AISLE)

    def render(self, viewpoints: Sequence[tuple[Camera, Pose]], own_aisle: bool = False) -> list[ModelView]:
        """With `own_aisle`, only what is seen from the first pose's aisle is drawn."""
        with drawing():
            self._load(
                self._renderer, self.plan.aisle_of(viewpoints[0][1]) if own_aisle and viewpoints else None
            )
            return self._renderer.render(
                [(c.lens, pose.matrix() @ c.body_from_camera) for c, pose in viewpoints]
            )

    def agreement(self, trials: Sequence[tuple[str, Image, Sequence[Pose]]]) -> list[Floats]:
        """See `FeatureComparer.agreement`. Only the aisle of the last trial's middle pose is drawn."""
        drawn = []
        for name, image, poses in trials:
            camera = self._cameras[name]
            lens = camera.lens.resized(image.shape[1], image.shape[0])
            drawn.append((lens, image, [pose.matrix() @ camera.body_from_camera for pose in poses]))
        with drawing():
            self._load(self._comparer, self.plan.aisle_of(poses[len(poses) // 2]))
            return self._comparer.agreement(drawn)

    def visible_edges(self, camera: Camera, pose: Pose) -> Floats:
        return visible_segments(self._visibility, camera, pose)

    def _load(self, renderer: ModelRenderer | FeatureComparer, aisle: int | None) -> None:
        if self._loaded.get(renderer, -1) != aisle:
            renderer.load(Mesh.of_site(self._model if aisle is None else self.plan.seen_from(aisle)).lit())
            self._loaded[renderer] = aisle
