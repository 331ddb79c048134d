from typing import Any

from guideless.causes import Cause
from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.files.robot import read_robot
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose
from guideless.localisation.site_views import SiteViews
from guideless.rendering.gl import renderer_name
from guideless.rtm import Component, Consumer, FileParameter, Guideless, Provider, exports, run_alone
from guideless.wiring.maps.site_subscription import SiteSubscription
from guideless.wiring.messages.geometry import pose_of
from guideless.wiring.messages.images import image_of

MOST_VIEWS = 64  # in one call


class ModelRender(Component):
    """Draws the site's model off screen as the robot's cameras would see it, and finds its visible edges."""

    rate = 10.0

    siteMap = Consumer(Guideless.SiteMap, "The model.")
    rendering = Provider(Guideless.Rendering, "Views of the model for given poses.")

    RobotFile = FileParameter("The robot file, for its cameras.")

    def on_activated(self, now: float) -> None:
        self._cameras = read_robot(self.file("RobotFile")).cameras
        self.log.info("drawing with %s", renderer_name())
        self._site = SiteSubscription(self.siteMap)
        self._views: SiteViews | None = None
        self.on_execute(now)

    def on_execute(self, now: float) -> None:
        if self._site.changed():
            self._views = SiteViews(self._site.model, self._cameras) if self._site.model else None

    def on_deactivated(self, now: float) -> None:
        self._site.close()

    def render(self, views: list[Any], own_aisle: bool) -> list[Any]:
        return [
            Guideless.ModelView(
                *view.depth.shape[::-1],
                view.colour.tobytes(),
                view.landmark.tobytes(),
                view.depth.astype("<f4").tobytes(),
            )
            for view in self._ready().render(self._viewpoints(views), own_aisle)
        ]

    def visibleEdges(self, view: Any) -> bytes:
        return self._ready().visible_edges(*self._viewpoints([view])[0]).astype("<f4").tobytes()

    def agreement(self, trials: list[Any]) -> list[list[Any]]:
        self._viewpoints(
            [Guideless.ViewRequest(each.camera, pose) for each in trials for pose in each.candidates]
        )
        if not (trials and all(each.candidates for each in trials)):
            raise InputError("give at least one image, and at least one pose for each")
        asked = [(each.camera, image_of(each.image), list(map(pose_of, each.candidates))) for each in trials]
        return [
            [Guideless.Agreement(*row) for row in rows.tolist()] for rows in self._ready().agreement(asked)
        ]

    def _ready(self) -> SiteViews:
        if self._views is None:
            raise GuidelessError("there is no site model yet; activate MapBuilder", Cause.NO_MAP)
        return self._views

    def _viewpoints(self, requests: list[Any]) -> list[tuple[Camera, Pose]]:
        if len(requests) > MOST_VIEWS:
            raise InputError(f"{len(requests)} views are over the limit of {MOST_VIEWS} in one call")
        for request in requests:
            if request.camera not in self._cameras:
                raise InputError(unknown_name("camera", request.camera, self._cameras))
            if not pose_of(request.pose).is_finite():
                raise InputError("a pose is not finite")
        return [(self._cameras[request.camera], pose_of(request.pose)) for request in requests]


modelrender_spec, ModelRenderInit = exports(ModelRender)

if __name__ == "__main__":
    run_alone(ModelRender)
