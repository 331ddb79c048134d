"""The running system, as the console reaches it through InventGUI's ports."""

from __future__ import annotations

import contextlib
import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar

import cv2
import numpy as np

from guideless.causes import NO_REASON, Cause, Reason
from guideless.console import models
from guideless.console.backend import NotFound, Unreachable
from guideless.console.plan import Risks, obstacles_of, route_ahead, site_plan
from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose, Twist
from guideless.localisation.overlay import overlay
from guideless.rtm.idl import Fleet, Guideless
from guideless.rtm.ports import (
    Consumer,
    InPort,
    PeerError,
    PeerLacksOperation,
    PeerRefused,
    PeerUnavailable,
)
from guideless.rtm.stamps import time_of
from guideless.site.model import SiteModel
from guideless.wiring.console.jogs import Jogs
from guideless.wiring.console.orders import as_a_job, asked_stop, shown_order
from guideless.wiring.console.past import archive_of, recordings_of, with_recordings
from guideless.wiring.messages.fleet import destination_message
from guideless.wiring.messages.geometry import pose_message, pose_of
from guideless.wiring.messages.images import image_of
from guideless.wiring.messages.paths import route_of
from guideless.wiring.messages.site import places_of, site_of

BOX_SIZE, MOST_BOXES = 0.6, 50
_MOVING = ("AUTONOMOUS_CONTROL", "USER_PAUSE", "OBSTACLE_PAUSE")
_LATELY = 3.0  # seconds
_Port = TypeVar("_Port")


@dataclass(frozen=True, eq=False)
class ConsolePorts:
    """Each mapping is by the robot's id."""

    dispatching: Consumer
    maintenance: dict[str, Consumer]
    paths: dict[str, InPort]
    localizations: dict[str, InPort]
    findings: dict[str, InPort]
    cameras: dict[str, Consumer]
    renderers: dict[str, Consumer]
    worlds: dict[str, Consumer]
    recorders: dict[str, Consumer]


class PortBackend:
    """It outlasts deactivation, because MapMaintenance sends only changes and the Simulator keeps its boxes."""

    def __init__(self, ports: ConsolePorts) -> None:
        self._ports, self._clock = ports, ports.dispatching.clock
        self.body = Footprint(0.0, 0.0)
        self.risks: dict[str, Risks] = {}
        self.jogs = Jogs(partial(self._fleet, "handOver"), self._clock)
        self._changes, self._obstacles = 0, (0, obstacles_of([]))
        self._boxes: dict[int, Pose] = {}
        # By robot and reason: the count of images set aside, and when it last rose.
        self._set_aside: dict[tuple[str, str], tuple[int, float]] = {}
        self._world_problems: dict[str, tuple[float, Reason]] = {}  # and when each was asked for
        self._box_ids = itertools.count(1)

    def obstacles_changed(self) -> None:
        self._changes += 1

    def obstacles(self) -> models.Obstacles:
        if self._obstacles[0] != self._changes:  # A change during the work is counted, and so not lost.
            self._obstacles = (self._changes, obstacles_of(list(self.risks.values())))
        return self._obstacles[1]

    def site(self) -> models.Site:
        site, places = self._fleet("getSite")
        overhead = None
        with contextlib.suppress(PeerLacksOperation):
            overhead = SiteModel(site_of(self._fleet("getOverhead")))
        return site_plan(SiteModel(site_of(site)), places_of(places), self.body, overhead)

    def status(self) -> models.Status:
        robots, stopped = self._fleet("getRobots")
        vehicles = {}
        with contextlib.suppress(PeerLacksOperation):
            vehicles = {each.id: _of_vehicle(each) for each in self._fleet("getVehicles")}
        shown = [self._robot(each).model_copy(update=vehicles.get(each.id)) for each in robots]
        boxes = {number: models.Position.of(pose) for number, pose in list(self._boxes.items())}
        return models.Status(stopped=stopped, robots=shown, boxes=boxes if self._worlds else None)

    def orders(self, ended: int) -> list[models.Order]:
        with contextlib.suppress(PeerLacksOperation):
            return list(map(shown_order, self._fleet("getJobs", ended)))
        return [shown_order(as_a_job(each)) for each in self._fleet("getOrders", ended)]

    def order(self, order_id: int) -> models.Order:
        try:
            with contextlib.suppress(PeerLacksOperation):
                return shown_order(self._fleet("getJob", order_id))
            return shown_order(as_a_job(self._fleet("getOrder", order_id)))
        except PeerRefused as refusal:
            raise NotFound(str(refusal)) from None

    def submit(self, to: str | Pose, robot: int, client_id: str) -> models.Order:
        return self._in_full(self._fleet("submit", destination_message(to), robot, client_id))

    def submit_job(self, job: models.NewJob) -> models.Order:
        stops = list(map(asked_stop, job.stops))
        return shown_order(self._fleet("submitJob", stops, job.robot or 0, job.client_id or "", job.priority))

    def settle(self, order_id: int, is_done: bool) -> models.Order:
        return shown_order(self._fleet("settleAction", order_id, is_done))

    def change_order(self, order_id: int, action: str) -> models.Order:
        return self._in_full(self._fleet(f"{action}Order", order_id))

    def redirect(self, order_id: int, to: str | Pose) -> models.Order:
        return self._in_full(self._fleet("redirectOrder", order_id, destination_message(to)))

    def stop_all(self, stopped: bool) -> None:
        self.jogs.stop_all()
        self._fleet("stopAll", stopped)

    def hint(self, robot: int, at: str | Pose, insists: bool) -> None:
        _of_robot(self._ports.paths, robot)
        if isinstance(at, Pose) and not insists:
            self._fleet("giveHint", robot, pose_message(at))  # which an older FleetManager has too
        else:
            self._fleet("hintAt", robot, destination_message(at), insists)

    def release(self, robot: int) -> None:
        _of_robot(self._ports.paths, robot)
        self._fleet("releaseFault", robot)

    def set_in_service(self, robot: int, is_in_service: bool) -> None:
        _of_robot(self._ports.paths, robot)
        self._fleet("setInService", robot, is_in_service)

    def jog(self, robot: int, twist: Twist) -> None:
        _of_robot(self._ports.paths, robot)
        if twist.vy and not all(each.slides for each in self.status().robots if each.id == robot):
            raise InputError(f"robot {robot} cannot move sideways; leave vy out")
        self.jogs.ask(robot, twist)

    def export(self, robot: int) -> None:
        with _reaching(f"robot {robot}'s MapMaintenance"):
            _of_robot(self._ports.maintenance, robot)().Export()

    def camera_view(self, robot: int, camera: str) -> bytes:
        with _reaching(f"robot {robot}'s Localizer"):
            view = _of_robot(self._ports.cameras, robot)().getView(camera)
        edges, heard = b"", _of_robot(self._ports.localizations, robot).latest
        if heard is None or time_of(heard.hint):  # Before any pose, the view's pose means nothing.
            with contextlib.suppress(PeerError):
                request = Guideless.ViewRequest(camera, view.pose)
                edges = _of_robot(self._ports.renderers, robot)().visibleEdges(request)
        picture = overlay(image_of(view.image), np.frombuffer(edges, "<f4").reshape(-1, 2, 2))
        return cv2.imencode(".jpg", picture)[1].tobytes()

    def history(self, count: int, before: int, robot: int, kinds: Sequence[str]) -> list[models.Event]:
        if robot:
            _of_robot(self._ports.paths, robot)
        events = self._fleet("getHistory", count, before, robot, list(kinds))
        return with_recordings(
            events, {name: port for name, port in self._ports.recorders.items() if port.connected}
        )

    def recordings(self, robot: int) -> list[models.Recording]:
        with _reaching(f"robot {robot}'s Recorder"):
            return list(recordings_of(robot, _of_robot(self._ports.recorders, robot)).values())

    def recording(self, robot: int, name: str) -> bytes:
        try:
            with _reaching(f"robot {robot}'s Recorder"):
                return archive_of(_of_robot(self._ports.recorders, robot), name)
        except PeerRefused as refusal:
            raise NotFound(str(refusal)) from None

    def drop_box(self, pose: Pose) -> int:
        if len(self._boxes) >= MOST_BOXES:
            raise GuidelessError(
                f"there are {MOST_BOXES} boxes already; take some away", Cause.TOO_MANY_BOXES
            )
        reach = self.body.outer_radius + BOX_SIZE / math.sqrt(2)
        if any(robot.pose and robot.pose.pose.distance_to(pose) < reach for robot in self.status().robots):
            raise GuidelessError("a robot is standing there; drop the box further off", Cause.BOX_ON_ROBOT)
        box = next(self._box_ids)
        self._set_boxes(self._boxes | {box: pose})
        return box

    def remove_box(self, box: int) -> None:
        if box not in self._boxes:
            raise NotFound(f"there is no box {box}")
        self._set_boxes({other: pose for other, pose in self._boxes.items() if other != box})

    @property
    def _worlds(self) -> list[Consumer]:
        return [port for port in self._ports.worlds.values() if port.connected]

    def _set_boxes(self, boxes: dict[int, Pose]) -> None:
        if not self._worlds:
            raise NotFound("this is not a simulation")
        for world in self._worlds:
            with _reaching("the Simulator"):
                world().setBoxes(list(map(pose_message, boxes.values())), BOX_SIZE)
        self._boxes = boxes

    def _fleet(self, operation: str, *arguments: object) -> Any:
        with _reaching("FleetManager", Cause.FLEET_MANAGER_SILENT):
            return getattr(self._ports.dispatching(), operation)(*arguments)

    def _in_full(self, order: Any) -> models.Order:
        """The order as the call left it, with its stops."""
        job = as_a_job(order)
        with contextlib.suppress(PeerLacksOperation):
            job = self._fleet("getJob", order.id)
        job.summary = order
        return shown_order(job)

    def _robot(self, robot: Any) -> models.Robot:
        name = str(robot.id)
        problem = self._problem_of_world(name) or Reason.parse(robot.problem)
        path = (
            self._ports.paths[name].latest if name in self._ports.paths and robot.state in _MOVING else None
        )
        localization = (
            self._ports.localizations[name].fresh(2.0) if name in self._ports.localizations else None
        )
        route = []
        with contextlib.suppress(InputError):  # LocalPath reports a bad path.
            route = [(each.pose.x, each.pose.y) for each in route_of(path)] if path else []
        return models.Robot(
            id=robot.id,
            state=robot.state.lower(),
            localization=robot.localization.lower(),
            pose=models.Position.of(pose_of(robot.pose[0])) if robot.pose else None,
            sigma=robot.sigma if math.isfinite(robot.sigma) else None,
            battery=round(robot.battery, 3) if math.isfinite(robot.battery) else None,
            order=robot.order or None,
            route=route_ahead(route, pose_of(robot.pose[0])) if robot.pose else route,
            reserved=[(each.position.x, each.position.y) for each in robot.route],
            cameras={camera: camera in localization.cameras for camera in localization.allCameras}
            if localization
            else {},
            problem=problem.words,
            cause=problem.cause.value,
            set_aside=self._set_aside_lately(name, localization.setAside) if localization else [],
            **self._findings(name),
        )

    def _problem_of_world(self, robot: str) -> Reason:
        """In a simulation, this goes before whatever the robot makes of it."""
        asked, problem = self._world_problems.get(robot, (-math.inf, NO_REASON))
        world = self._ports.worlds.get(robot)
        if world and world.connected and self._clock.steady() - asked > _LATELY:
            self._world_problems[robot] = (self._clock.steady(), problem)
            with contextlib.suppress(PeerError):
                problem = Reason.parse(world().getProblem())
                self._world_problems[robot] = (self._clock.steady(), problem)
        return problem

    def _findings(self, robot: str) -> dict[str, Any]:
        if (
            found := self._ports.findings[robot].fresh(2.0) if robot in self._ports.findings else None
        ) is None:
            return {}
        return {
            "place_confirmed": found.placeConfirmed,
            "candidates": [models.Position.of(pose_of(each)) for each in found.candidates],
            "refused_hint": next((models.Position.of(pose_of(each)) for each in found.refusedHint), None),
            "disagreeing": {
                name: models.Position.of(pose) for name, pose in places_of(found.disagreeing).items()
            },
        }

    def _set_aside_lately(self, robot: str, counts: list[Any]) -> list[str]:
        now, reasons = self._clock.steady(), []
        for each in counts:
            times, risen = self._set_aside.get((robot, each.reason), (each.times, -math.inf))
            risen = now if each.times != times else risen
            self._set_aside[robot, each.reason] = (each.times, risen)
            reasons += [each.reason] * (now - risen < _LATELY)
        return reasons


@contextlib.contextmanager
def _reaching(whom: str, cause: Cause = Cause.PEER_SILENT) -> Iterator[None]:
    try:
        yield
    except PeerUnavailable:
        raise Unreachable(
            f"{whom} does not answer; check that it is running, active and connected", cause
        ) from None


def _of_robot(ports: dict[str, _Port], robot: int) -> _Port:
    if str(robot) not in ports:
        raise NotFound(unknown_name("robot", str(robot), ports), Cause.UNKNOWN_ROBOT)
    return ports[str(robot)]


def _of_vehicle(vehicle: Any) -> dict[str, Any]:
    loaded = None if vehicle.load == Fleet.LOAD_UNKNOWN else vehicle.load == Fleet.LOADED
    return {
        "in_service": vehicle.inService,
        "slides": vehicle.slides,
        "loaded": loaded,
        "body": (vehicle.length, vehicle.width),
    }
