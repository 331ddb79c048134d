"""Keeps the pose from a stream of images and odometry, and says how far it can be trusted."""

from __future__ import annotations

import enum
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from guideless.causes import NO_REASON, Cause, Reason
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose, Twist
from guideless.localisation.belief import Belief, Fix, Method, Peak, Steps, finished
from guideless.localisation.frame_gate import CLOCK_SLACK, OLDEST, Frame, FrameGate
from guideless.localisation.pose_filter import HISTORY, OdometryLog, PoseFilter
from guideless.localisation.view import View

COAST_TIME = 1.5  # seconds
COAST_SIGMA = 0.1  # metres
_FRESH = 0.75  # seconds from capture: a slow camera's period and its delay
_AUDIT_PERIOD = 0.9  # seconds
_UPDATES_TO_AN_AUDIT = 3  # at least, so that slow cameras do not pay for one with every other image
_NEW_VIEWPOINT = (0.5, math.radians(30))  # a move after which the images are new evidence
_NOWHERE = Belief.about(Pose(), 1000.0, math.pi)
_UNCONFIRMED = (0.5, math.radians(10))  # sigmas
_TOO_FAR = Reason(Cause.LANDMARKS_TOO_FAR, "the landmarks in view are too far or too few for a sure pose")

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
    problem: Reason = NO_REASON


class Tracker:
    def __init__(self, method: Method | None, cameras: Mapping[str, Camera]) -> None:
        """Without a method, as while there is no site model, it stays lost."""
        self.method = method
        self.coast_time, self.coast_sigma = COAST_TIME, COAST_SIGMA
        self.gate = FrameGate()
        self.cameras = cameras
        self._odometry = OdometryLog()
        self._filter: PoseFilter | None = None
        self._fix = Fix(problem=Reason(Cause.NO_HINT, "waiting for a hint"))
        self._confirmed_at: float | None = None  # None while the pose is a mere hint, or contradicted
        self._audited_at = -math.inf
        self._trusted = False
        self._searches = self._since_audit = 0
        self._undecided: tuple[Pose, tuple[Peak, ...]] = (Pose(), ())  # and the pose that was expected then
        self._is_busy = False

    def hint(self, time: float, pose: Pose) -> None:
        """Start afresh. The pose is `lost` until images confirm it."""
        if pose.is_finite():
            self._filter = PoseFilter(self._odometry, time, Belief.about(pose, *_UNCONFIRMED))
            self._fix = Fix(problem=Reason(Cause.CONFIRMING, "waiting for images to confirm the hint"))
            self._confirmed_at, self._trusted, self._searches = None, True, 0
            self._undecided = (pose, ())

    def doubt(self) -> None:
        """Treat the present pose as a hint, as when the model has changed under it."""
        if self._filter is not None:
            self.hint(self._filter.time, self._filter.predict(self._filter.time).pose)

    def add_odometry(self, time: float, pose: Pose, now: float) -> bool:
        """False if the reading was set aside. One stamp from the future would shut out all that follow."""
        usable = abs(time - now) <= HISTORY and time <= now + CLOCK_SLACK and self._odometry.add(time, pose)
        if not usable:
            self.gate.set_aside["odometry with a bad stamp or value"] += 1
        if (
            usable
            and self._filter is not None
            and not self._is_busy
            and time - self._filter.time > 2 * OLDEST
        ):
            self._filter.advance(time - OLDEST)  # before the log forgets where the filter stands
        return usable

    def update(self, frames: Sequence[Frame], now: float) -> Fix:
        """Take at most one new image from each camera. Each counts at its own time of capture."""
        return finished(self.updating(frames, now))

    def updating(self, frames: Sequence[Frame], now: float) -> Steps[Fix]:
        """`update`, in steps between which odometry and hints may come and estimates be asked for."""
        frames = [frame for frame in frames if self.gate.has_good_stamp(frame, now)]
        if not frames:
            return Fix(problem=self.gate.problem)
        if self._filter is None:
            return self._fix
        state = self._filter
        state.advance(max(map(self.capture_time, frames)))
        views = [self._view(state, frame) for frame in frames if self.gate.is_live(frame, state.motion)]
        views = [view for view in views if self.gate.shows_something(view)]
        if self.method is None:
            self._fix = Fix(problem=Reason(Cause.NO_MAP, "there is no site model"))
        elif not views:
            self._fix = Fix(problem=self.gate.problem)
        else:
            self._is_busy = True
            try:
                work = self._search if self._confirmed_at is None else self._follow
                return (yield from work(self.method, state, views))
            finally:
                self._is_busy = False
        return self._fix

    def capture_time(self, frame: Frame) -> float:
        return frame.time - self.cameras[frame.camera].delay

    def estimate(self, time: float) -> Estimate:
        if self._filter is None:
            return Estimate(time, _NOWHERE, Status.LOST, problem=self._problem)
        belief = self._filter.predict(time)
        age = math.inf if self._confirmed_at is None else time - self._confirmed_at
        if self._fix.belief is not None and age <= _FRESH and belief.position_sigma <= self.coast_sigma:
            return Estimate(time, belief, Status.TRACKING, self._fix.cameras)
        may_coast = age <= self.coast_time and belief.position_sigma <= self.coast_sigma
        status = Status.COASTING if may_coast else Status.LOST
        is_vague = self._fix.belief is not None and age <= _FRESH
        return Estimate(time, belief, status, problem=_TOO_FAR if is_vague else self._problem)

    @property
    def _problem(self) -> Reason:
        is_blind = self.gate.faults and all(self.gate.faults.values())
        return (
            self.gate.problem
            if is_blind
            else self._fix.problem or Reason(Cause.NO_IMAGES, "no images are arriving")
        )

    def twist_at(self, time: float) -> Twist:
        return self._filter.twist(time) if self._filter else Twist()

    def _view(self, state: PoseFilter, frame: Frame) -> View:
        captured = self.capture_time(frame)
        camera = self.cameras[frame.camera]
        return View.of(camera, frame.image, state.motion(state.time, captured), state.twist(captured))

    def _follow(self, method: Method, state: PoseFilter, views: list[View]) -> Steps[Fix]:
        prior = state.predict(state.time)
        self._since_audit += 1
        is_due = state.time - self._audited_at >= _AUDIT_PERIOD and self._since_audit >= _UPDATES_TO_AN_AUDIT
        audit = is_due or self._fix.belief is None
        fix = yield from method.track(views, prior, audit)
        if state is not self._filter or self._confirmed_at is None:  # A hint has come meanwhile.
            return self._fix
        if fix.belief is not None:
            state.correct(fix.belief)
            self._confirmed_at = state.time
            if audit:
                self._audited_at, self._since_audit = state.time, 0
        elif fix.contradicts or state.time - self._confirmed_at > self.coast_time:
            # The search waits for the next images, so that the robot hears of this at once.
            state.relocate(Belief.about(prior.pose, *_UNCONFIRMED))
            self._confirmed_at, self._trusted, self._searches = None, not fix.elsewhere, 0
        self._fix = fix
        return fix

    def _search(self, method: Method, state: PoseFilter, views: list[View]) -> Steps[Fix]:
        expected = state.predict(state.time).pose
        tried, afield = divmod(max(self._searches - 1, 0), 2)
        if afield:
            fix = yield from method.find(
                views, expected @ _FURTHER_AFIELD[tried % len(_FURTHER_AFIELD)], False
            )
        else:
            fix = yield from method.find(views, expected, self._trusted, self._carried_to(expected))
        if state is not self._filter:
            return self._fix
        if not afield:
            self._undecided = (expected, fix.undecided)
        # While peaks near the hint wait for a decision, the robot is not somewhere else.
        self._searches = 0 if self._undecided[1] else self._searches + 1
        if fix.belief is not None:
            state.relocate(fix.belief)
            self._confirmed_at = self._audited_at = state.time
            self._since_audit = 0
        self._fix = fix
        return fix

    def _carried_to(self, expected: Pose) -> list[Peak]:
        """The undecided peaks, moved by odometry. Their odds count as far as the viewpoint is a new one."""
        then, peaks = self._undecided
        step = then.inverse() @ expected
        novelty = min(1.0, math.hypot(step.x, step.y) / _NEW_VIEWPOINT[0] + abs(step.yaw) / _NEW_VIEWPOINT[1])
        return [Peak(peak.pose @ step, novelty * peak.log_odds) for peak in peaks]
