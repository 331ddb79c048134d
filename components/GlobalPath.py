from typing import Any

from guideless.errors import unknown_name
from guideless.files.robot import read_robot
from guideless.planning import aisle_router
from guideless.planning.aisle_router import AisleRouter
from guideless.planning.navigator import Navigator, Progress, State
from guideless.planning.route import Waypoint
from guideless.rtm import (
    RTC,
    Component,
    Consumer,
    FileParameter,
    Guideless,
    InPort,
    OutPort,
    Parameter,
    PeerError,
    exports,
    run_alone,
)
from guideless.rtm.messages import path_message, pose_of, progress_message, progress_of, stamp, time_of
from guideless.rtm.site_messages import SiteSubscription, places_of

POSE_TIMEOUT = 0.5  # seconds


class GlobalPath(Component):
    """Finds the shortest route through the aisles to a pose or a named place."""

    rate = 25.0

    goal = InPort(Guideless.Goal, "A pose or a place to go to, or the word to stop.")
    goalPose = InPort(RTC.TimedPose2D, "A pose to go to, from components that know only standard types.")
    currentPose = InPort(RTC.TimedPose2D, "The robot's pose.")
    pathProgress = InPort(Guideless.Progress, "How LocalPath is getting on.")
    path = OutPort(RTC.Path2D, "Each new route. An empty one means stop.")
    progress = OutPort(Guideless.Progress, "How the last goal stands, in every period.")
    siteMap = Consumer(Guideless.SiteMap, "The model and the places.")

    RobotFile = FileParameter("The robot file, for its body.")
    Margin = Parameter(
        aisle_router.MARGIN, unit="m", within=(0.0, 0.5), doc="The least gap between body and anything."
    )
    FaceTravelBeyond = Parameter(
        aisle_router.FACE_TRAVEL_BEYOND,
        unit="m",
        within=(0.0, 1000.0),
        doc="Shorter runs are made without turning to face them.",
    )

    def on_activated(self, now: float) -> None:
        self._footprint = read_robot(self.file("RobotFile")).body.footprint
        self._site = SiteSubscription(self.siteMap)
        self._router: AisleRouter | None = None
        self._margin = self.Margin
        self._navigator = Navigator()
        self._request = self._path_stamp = stamp(0)

    def on_execute(self, now: float) -> None:
        if self._site.changed() or self._margin != self.Margin:
            self._margin = self.Margin
            self._router = (
                AisleRouter(self._site.model, self._footprint, self.Margin) if self._site.model else None
            )
            self._navigator.replan()
        if self._router:
            self._router.face_travel_beyond = self.FaceTravelBeyond
        if plain := self.goalPose.take():
            self._take(Guideless.Goal(plain.tm, Guideless.TO_POSE, plain.data, "", 0.0, 0.0))
        if goal := self.goal.take():
            self._take(goal)
        if (heard := self.pathProgress.take()) and time_of(heard.request) == time_of(self._path_stamp):
            self._navigator.hear(progress_of(heard))
        pose = self.currentPose.fresh(POSE_TIMEOUT)
        route = self._navigator.step(pose and pose_of(pose.data), self._router)
        if route is not None:
            self._path_stamp = stamp(now)
            self.path.write(path_message(now, route))
        progress = self._navigator.progress
        self.warn_on_change("planning", progress.reason if progress.state is State.FAILED else "")
        self.progress.write(progress_message(now, self._request, progress))

    def on_deactivated(self, now: float) -> None:
        self.path.write(path_message(now, []))
        self._site.close()

    def _take(self, goal: Any) -> None:
        self._request, pose = goal.tm, pose_of(goal.pose)
        if goal.kind == Guideless.STOP:
            return self._navigator.stop()
        if goal.kind == Guideless.TO_PLACE:
            try:
                places = places_of(self.siteMap().getPlaces())
            except PeerError as error:
                return self._navigator.stop(
                    Progress(State.FAILED, "NoMap", f"the places are not known: {error}")
                )
            if goal.place not in places:
                reason = unknown_name("place", goal.place, places)
                return self._navigator.stop(Progress(State.FAILED, "UnknownPlace", reason))
            pose = places[goal.place]
        return self._navigator.go(Waypoint(pose, goal.accuracy, goal.turnAccuracy))


globalpath_spec, GlobalPathInit = exports(GlobalPath)

if __name__ == "__main__":
    run_alone(GlobalPath)
