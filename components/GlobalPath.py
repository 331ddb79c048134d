import math
from collections import deque
from typing import Any

from guideless.causes import Cause, Reason
from guideless.drive.kinds import chassis_of
from guideless.errors import InputError, unknown_name
from guideless.files.robot import read_robot
from guideless.geometry.footprint import Footprint
from guideless.geometry.lane import Lane
from guideless.planning import headings
from guideless.planning.progress import Progress, State
from guideless.planning.route import MARGIN, Waypoint
from guideless.planning.routing import global_planner
from guideless.planning.routing.aisle_router import AisleRouter
from guideless.planning.routing.global_planner import GlobalPlanner
from guideless.planning.routing.route_finder import RouteFinder
from guideless.planning.warm_up import warm_up_dodging, warm_up_free_space
from guideless.rtm import (
    RTC,
    Consumer,
    FileParameter,
    Guideless,
    InPort,
    MapIdl,
    OutPort,
    Parameter,
    PeerError,
    Provider,
    exports,
    run_alone,
)
from guideless.rtm.stamps import stamp, time_of
from guideless.rtm.worker import Worker
from guideless.wiring.load import LoadPort, as_loaded
from guideless.wiring.maps.map_consumer import MapConsumer
from guideless.wiring.maps.site_subscription import SiteSubscription
from guideless.wiring.messages.geometry import fresh_pose, pose_of
from guideless.wiring.messages.paths import path_message, progress_message, progress_of
from guideless.wiring.messages.site import places_of

POSE_TIMEOUT = 0.5  # seconds
_PATH_ECHO = 1.0  # seconds within which LocalPath reports on a path that it has heard
_UNHEARD = Reason(
    Cause.PEER_SILENT, "LocalPath does not report on the path; check that it runs and is connected"
)


class GlobalPath(MapConsumer):
    """Finds the shortest route through the aisles to a pose or a place, and another when that one is blocked."""

    rate = 25.0

    goal = InPort(Guideless.Goal, "A pose or a place to go to, or the word to stop.")
    goalPose = InPort(RTC.TimedPose2D, "A pose to go to, from components that know only standard types.")
    currentPose = InPort(RTC.TimedPose2D, "The robot's pose.")
    pathProgress = InPort(Guideless.Progress, "How LocalPath is getting on.")
    actionState = LoadPort()
    path = OutPort(RTC.Path2D, "Each new route. An empty one means stop.")
    progress = OutPort(Guideless.Progress, "How the last goal stands, in every period.")
    siteMap = Consumer(Guideless.SiteMap, "The model and the places.")
    mapUpdates = Provider(MapIdl.MapMaintenanceGlobalPath, "Takes the 2D map.")

    RobotFile = FileParameter("The robot file, for its body.")
    Margin = Parameter(MARGIN, unit="m", within=(0.01, 0.5), doc="The least gap between body and anything.")
    FaceTravelBeyond = Parameter(
        headings.FACE_TRAVEL_BEYOND,
        unit="m",
        within=(0.0, 1000.0),
        doc="Shorter runs are made without turning to face them.",
    )
    Patience = Parameter(
        global_planner.PATIENCE,
        unit="s",
        within=(0.0, 600.0),
        doc="How long to wait before a long way round.",
    )
    GiveUp = Parameter(
        global_planner.GIVE_UP,
        unit="s",
        within=(0.0, 3600.0),
        doc="How long to wait when there is no way round.",
    )

    def on_activated(self, now: float) -> None:
        warm_up_dodging()
        warm_up_free_space()
        robot = self._robot = read_robot(self.file("RobotFile"))
        self._routers: dict[Footprint, AisleRouter] = {}
        finder = RouteFinder(robot.body.footprint, agility=chassis_of(robot).agility)
        self._planner = GlobalPlanner(finder, robot.floor_scanner.reach_ahead())
        self._site = SiteSubscription(self.siteMap)
        self._goals: deque[Any] = deque(maxlen=1)
        self._request = self._path_stamp = stamp(0)
        self._path_sent = self._echoed_at = -math.inf
        self._trusted_at = self.clock.steady()  # when LocalPath last had nothing to report on
        self._report = (self._request, Progress())
        # A long search must not silence `progress`, by which others know that this is alive.
        self._thinker = Worker(self.name, self._think, self.clock.is_simulated)

    def on_execute(self, now: float) -> None:
        if plain := self.goalPose.take():
            self._goals.append(Guideless.Goal(plain.tm, Guideless.TO_POSE, plain.data, "", 0.0, 0.0, False))
        self._goals.extend(self.goal.take_all())
        self._thinker.wake()
        self._thinker.raise_any_failure()
        request, progress = self._report
        self.warn_on_change("planning", progress.reason if progress.state is State.FAILED else "")
        self.progress.write(progress_message(now, request, progress))

    def on_deactivated(self, now: float) -> None:
        self.path.write(path_message(now, []))
        # A search that went on would share the planner with the next activation's thread.
        self._thinker.close(wait=True)
        self._site.close()

    def _think(self) -> None:
        if not self.active:
            return
        planner, now = self._planner, self.clock.steady()
        self._tune(planner, planner.finder)
        if self._goals:
            self._take(self._goals.pop())
        is_overdue = now - self._path_sent > _PATH_ECHO
        if (heard := self.pathProgress.take()) and time_of(heard.request) == time_of(self._path_stamp):
            self._echoed_at = now
            planner.hear(now, progress_of(heard))
        elif heard and is_overdue:  # LocalPath has been restarted, or the path was lost on the way.
            planner.hear(now, Progress())
        route = planner.step(now, fresh_pose(self.currentPose, POSE_TIMEOUT))
        if route is None and heard and is_overdue and self._echoed_at < now and heard.state != Guideless.IDLE:
            route = []  # It must not go on along an older one.
        if route is not None and self.active:
            self._path_stamp, self._path_sent = stamp(self.clock.now()), self.clock.steady()
            self.path.write(path_message(time_of(self._path_stamp), route))
        is_under_way = planner.progress.state in (State.MOVING, State.BLOCKED)
        if not (is_under_way and self.pathProgress.in_use):
            self._trusted_at = now
        is_unheard = now - max(self._echoed_at, self._trusted_at) > _PATH_ECHO
        self._report = (self._request, Progress(State.WAITING, _UNHEARD) if is_unheard else planner.progress)

    def _tune(self, planner: GlobalPlanner, finder: RouteFinder) -> None:
        if is_outdated := self._site.changed() or finder.margin != self.Margin:
            model = self._site.model and self._site.model.in_the_way_of(self._robot.headroom)
            footprints = {self._robot.body.footprint, self._robot.laden.body.footprint}
            self._routers = {each: AisleRouter(model, each, self.Margin) for each in footprints if model}
        footprint = as_loaded(self._robot, self.actionState).body.footprint
        if is_outdated or footprint != finder.footprint:
            finder.margin = self.Margin
            finder.footprint = footprint
            finder.router = self._routers.get(footprint)
            planner.replan()
        finder.obstacles, finder.face_travel_beyond = self.obstacles, self.FaceTravelBeyond
        planner.patience, planner.give_up = self.Patience, self.GiveUp

    def _take(self, goal: Any) -> None:
        self._request, pose = goal.tm, pose_of(goal.pose)
        if goal.kind == Guideless.STOP:
            return self._planner.stop()
        if goal.kind == Guideless.TO_PLACE:
            try:
                places = places_of(self.siteMap().getPlaces())
            except PeerError as error:
                return self._fail(Cause.NO_MAP, f"the places are not known: {error}")
            if goal.place not in places:
                return self._fail(Cause.UNKNOWN_PLACE, unknown_name("place", goal.place, places))
            pose = places[goal.place]
        try:
            lane = (
                Lane.parse(goal.place)
                if goal.kind == Guideless.TO_POSE and goal.keepToLane and goal.place
                else None
            )
        except InputError as error:
            return self._fail(Cause.BAD_LANE, str(error))
        return self._planner.go(Waypoint(pose, goal.accuracy, goal.turnAccuracy), goal.keepToLane, lane)

    def _fail(self, cause: Cause, words: str) -> None:
        self._planner.stop(Progress(State.FAILED, Reason(cause, words)))


globalpath_spec, GlobalPathInit = exports(GlobalPath)

if __name__ == "__main__":
    run_alone(GlobalPath)
