"""Watches a demo through the components' ports, and draws what it saw."""

from __future__ import annotations

import contextlib
import math
from typing import Any

import numpy as np

from guideless.files.profile import PortName
from guideless.files.scenario import Scenario
from guideless.geometry.arrays import Image
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.localisation.overlay import overlay, tiled
from guideless.rtm.hosts.builtin.assembly import Assembly
from guideless.rtm.idl import RTC, Guideless, Img
from guideless.rtm.ports import PeerError
from guideless.rtm.stamps import time_of
from guideless.site.model import SiteModel
from guideless.site.plan_picture import ESTIMATE, ROUTE, TRUE_TRACK, PlanPicture
from guideless.wiring.messages.geometry import pose_of
from guideless.wiring.messages.images import as_camera_image, image_of
from guideless.wiring.messages.paths import route_of

_KEEP = 1000  # messages between two looks
_HEIGHT = 720
_THING = (238, 200, 90)


class DemoObserver:
    def __init__(self, assembly: Assembly, scenario: Scenario, model: SiteModel) -> None:
        self._scenario, self._model = scenario, model
        robots = range(len(scenario.missions))
        self._truths = [
            assembly.listen(PortName(f"Simulator{i}", "truth"), Guideless.Truth, _KEEP) for i in robots
        ]
        self._paths = [assembly.listen(PortName(f"GlobalPath{i}", "path"), RTC.Path2D, _KEEP) for i in robots]
        self._progress = assembly.listen(PortName("GlobalPath0", "progress"), Guideless.Progress)
        self._true_tracks: list[list[Pose]] = [[] for _ in robots]
        self._routes: list[list[Pose]] = []
        self._estimates: list[Any] = []
        self._cameras = [] if scenario.pose_from_truth else list(scenario.robot.cameras)
        self._is_timed = "timed-images" in scenario.habits
        suffix, kind = ("Img", Img.TimedCameraImage) if self._is_timed else ("Image", RTC.CameraImage)
        self._images = {c: assembly.listen(PortName("Simulator0", c + suffix), kind) for c in self._cameras}
        if self._cameras:
            self._localization = assembly.listen(
                PortName("Localizer0", "localization"), Guideless.Localization, _KEEP
            )
            self._rendering = assembly.service(PortName("ModelRender0", "rendering"), Guideless.Rendering)

    @property
    def update_times(self) -> list[float]:
        return [seconds for seconds in dict.fromkeys(each.updateTime for each in self._estimates) if seconds]

    def look(self) -> None:
        for track, truth, paths in zip(self._true_tracks, self._truths, self._paths, strict=True):
            track += [pose_of(each.pose) for each in truth.take_all()[-1:]]
            self._routes += [[waypoint.pose for waypoint in route_of(each)] for each in paths.take_all()]
        if self._cameras:
            self._estimates += self._localization.take_all()

    def summary(self) -> str:
        progress = self._progress.latest
        words = [] if progress is None else [str(progress.state).lower(), f"{progress.remaining:.1f} m to go"]
        if self._estimates:
            words.append(f"{str(self._estimates[-1].status).lower()} at {pose_of(self._estimates[-1].pose)}")
        return ", ".join(words)

    def picture(self) -> Image:
        known = [each for each in self._estimates if each.status != Guideless.LOST]
        plan = PlanPicture.of_site(self._model, 960, _HEIGHT)
        for thing in self._scenario.things:
            plan.area(Footprint(*thing.size[:2]).corners(Pose(*thing.at)), _THING)
        for route in self._routes:
            plan.track(route, ROUTE, 9)
        for number, track in enumerate(self._true_tracks, 1):
            plan.track(track, TRUE_TRACK, 4)
            for pose in (*track[:1], *track[-1:]):
                plan.robot(pose, self._scenario.robot_of(number).body.footprint)
        plan.track([pose_of(each.pose) for each in known], ESTIMATE, 1)
        plan.legend({"route": ROUTE, "true track": TRUE_TRACK, "estimated track": ESTIMATE})
        views = [
            self._view(camera, known) for camera in self._cameras if known and self._images[camera].latest
        ]
        if not views:
            return plan.image
        rows = math.ceil(math.sqrt(len(views)))
        lens = self._scenario.robot_of(1).cameras[self._cameras[0]].lens
        sheet = tiled(views, math.ceil(len(views) / rows), _HEIGHT // rows * lens.width // lens.height)[
            :_HEIGHT
        ]
        return np.hstack([plan.image, np.pad(sheet, ((0, _HEIGHT - len(sheet)), (0, 0), (0, 0)))])

    def _view(self, camera: str, estimates: list[Any]) -> Image:
        image = self._images[camera].latest
        image = as_camera_image(image) if self._is_timed else image
        estimate = min(
            estimates[::-1], key=lambda each: time_of(image.tm) and abs(time_of(each.tm) - time_of(image.tm))
        )
        edges = b""
        with contextlib.suppress(PeerError):  # A scenario may have stopped ModelRender.
            edges = self._rendering().visibleEdges(Guideless.ViewRequest(camera, estimate.pose))
        return overlay(image_of(image), np.frombuffer(edges, "<f4").reshape(-1, 2, 2), caption=camera)
