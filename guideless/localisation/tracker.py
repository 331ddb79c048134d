"""Keeps the pose from a stream of images and odometry, and says how far it can be trusted."""

from __future__ import annotations

import enum
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief, Fix, Method
from guideless.localisation.frame_gate import CLOCK_SLACK, OLDEST, Frame, FrameGate
from guideless.localisation.pose_filter import HISTORY, OdometryLog, PoseFilter
from guideless.localisation.view import View

COAST_TIME = 1.5  # seconds
COAST_SIGMA = 0.1  # metres
_FRESH = 0.75  # seconds from capture: a slow camera's period and its delay
_AUDIT_PERIOD = 0.9  # seconds
_NOWHERE = Belief.about(Pose(), 1000.0, math.pi)
_UNCONFIRMED = (0.5, math.radians(10))  # sigmas

# Where to look, in turn, when the images do not match near the expected pose.
_FURTHER_AFIELD = (
    *(Pose(x, y) for x, y in ((1.3, 0), (-1.3, 0), (0, 1.3), (0, -1.3))),
    *(Pose(yaw=math.radians(sign * angle)) for angle in (30, 60, 90, 120, 150) for sign in (1, -1)),
    Pose(yaw=math.pi),
)


class Status(enum.Enum):
    TRACKING = "tracking"  # recent images confirm the pose
    COASTING = "coasting"  # odometry only
    LOST = "lost"  # not to be driven by


@dataclass(frozen=True)
class Estimate:
    time: float
    belief: Belief
    status: Status
    cameras: tuple[str, ...] = ()
    problem: str = ""


class Tracker:
    def __init__(self, method: Method | None, cameras: Mapping[str, Camera]) -> None:
        """Without a method, as while there is no site model, it stays lost."""
        self.method = method
        self.coast_time, self.coast_sigma = COAST_TIME, COAST_SIGMA
        self.gate = FrameGate()
        self.cameras = cameras
        self._odometry = OdometryLog()
        self._filter: PoseFilter | None = None
        self._fix = Fix(problem="waiting for a hint")
        self._confirmed_at: float | None = None  # None while the pose is a mere hint, or contradicted
        self._audited_at = -math.inf
        self._trusted = False
        self._searches = 0

    def hint(self, time: float, pose: Pose) -> None:
        """Start afresh. The pose is `lost` until images confirm it."""
        if pose.is_finite():
            self._filter = PoseFilter(self._odometry, time, Belief.about(pose, *_UNCONFIRMED))
            self._fix = Fix(problem="waiting for images to confirm the hint")
            self._confirmed_at, self._trusted, self._searches = None, True, 0

    def doubt(self) -> None:
        """Treat the present pose as a hint, as when the model has changed under it."""
        if self._filter is not None:
            self.hint(self._filter.time, self._filter.predict(self._filter.time).pose)

    def add_odometry(self, time: float, pose: Pose, now: float) -> bool:
        """False if the reading was set aside. One stamp from the future would shut out all that follow."""
        usable = abs(time - now) <= HISTORY and time <= now + CLOCK_SLACK and self._odometry.add(time, pose)
        if not usable:
            self.gate.set_aside["odometry with a bad stamp or value"] += 1
        if usable and self._filter is not None and time - self._filter.time > 2 * OLDEST:
            self._filter.advance(time - OLDEST)  # before the log forgets where the filter stands
        return usable

    def update(self, frames: Sequence[Frame], now: float) -> Fix:
        """Take at most one new image from each camera. Each counts at its own time of capture."""
        frames = [frame for frame in frames if self.gate.has_good_stamp(frame, now)]
        if self._filter is None or not frames:
            return Fix(problem=self._fix.problem or "no image has a usable stamp")
        state = self._filter
        state.advance(max(frame.time for frame in frames))
        views = [
            View.of(self.cameras[frame.camera], frame.image, state.motion(state.time, frame.time))
            for frame in frames
            if self.gate.is_live(frame, state.motion)
        ]
        views = [view for view in views if not view.blank]
        if self.method is None:
            self._fix = Fix(problem="there is no site model")
        elif not views:
            self._fix = Fix(problem="the images are dark, blurred or frozen")
        elif self._confirmed_at is None:
            self._fix = self._search(self.method, state, views)
        else:
            self._fix = self._follow(self.method, state, views, self._confirmed_at)
        return self._fix

    def estimate(self, time: float) -> Estimate:
        if self._filter is None:
            return Estimate(time, _NOWHERE, Status.LOST, problem=self._fix.problem)
        belief = self._filter.predict(time)
        age = math.inf if self._confirmed_at is None else time - self._confirmed_at
        if self._fix.belief is not None and age <= _FRESH and belief.position_sigma <= self.coast_sigma:
            return Estimate(time, belief, Status.TRACKING, self._fix.cameras)
        may_coast = age <= self.coast_time and belief.position_sigma <= self.coast_sigma
        status = Status.COASTING if may_coast else Status.LOST
        return Estimate(time, belief, status, problem=self._fix.problem or "no images are arriving")

    def _follow(self, method: Method, state: PoseFilter, views: list[View], confirmed_at: float) -> Fix:
        prior = state.predict(state.time)
        audit = state.time - self._audited_at >= _AUDIT_PERIOD or self._fix.belief is None
        fix = method.track(views, prior, audit)
        if fix.belief is not None:
            state.correct(fix.belief)
            self._confirmed_at = state.time
            if audit:
                self._audited_at = state.time
        elif fix.contradicts or state.time - confirmed_at > self.coast_time:
            # The search waits for the next images, so that the robot hears of this at once.
            state.relocate(Belief.about(prior.pose, *_UNCONFIRMED))
            self._confirmed_at, self._trusted, self._searches = None, not fix.elsewhere, 0
        return fix

    def _search(self, method: Method, state: PoseFilter, views: list[View]) -> Fix:
        expected = state.predict(state.time).pose
        tried, afield = divmod(max(self._searches - 1, 0), 2)
        self._searches += 1
        if afield:
            fix = method.find(views, expected @ _FURTHER_AFIELD[tried % len(_FURTHER_AFIELD)], False)
        else:
            fix = method.find(views, expected, self._trusted)
        if fix.belief is not None:
            state.relocate(fix.belief)
            self._confirmed_at = self._audited_at = state.time
        return fix
