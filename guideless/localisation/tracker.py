"""Keeps the pose from a stream of images and odometry, and says how far it can be trusted."""

from __future__ import annotations

import enum
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from guideless.causes import NO_REASON, Cause, Reason
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose, Twist
from guideless.localisation.belief import Belief, Fix, Method, Steps, finished
from guideless.localisation.estimator import Estimator
from guideless.localisation.frame_gate import CLOCK_SLACK, OLDEST, Frame, FrameGate
from guideless.localisation.pose_filter import HISTORY, OdometryLog
from guideless.localisation.searches import UNCONFIRMED, NearSearch, Search, SearchWithoutHint
from guideless.localisation.standpoint import Standpoint
from guideless.localisation.view import View

COAST_TIME = 1.5  # seconds
COAST_SIGMA = 0.1  # metres
_FRESH = 0.75  # seconds from capture: a slow camera's period and its delay
_AUDIT_PERIOD = 0.9  # seconds
_UPDATES_TO_AN_AUDIT = 3  # at least, so that slow cameras do not pay for one with every other image
_NEAR = (0.5, math.radians(30))  # A hint within this of the held pose means the same place.
_FALSE_START = 10  # failed looks that a pose counts as, if it falls apart before it is proven
_MAP_DELAY = 5.0  # seconds by which a new model may come after the hint that belongs to it
_NOWHERE = Belief.about(Pose(), 1000.0, math.pi)
_CARRIED_SIGMAS = 2.0  # of a pose that points carry must lie within `coast_sigma`, for it to be `tracking`
_CONFIRMING = Reason(Cause.CONFIRMING, "waiting for images to confirm the hint")
_SEARCHING = Reason(Cause.SEARCHING, "searching the site")
_TOO_FAR = Reason(Cause.LANDMARKS_TOO_FAR, "the landmarks in view are too far or too few for a sure pose")


class Status(enum.Enum):
    TRACKING = "tracking"  # recent images confirm the pose, by the racks or by points that were tracked since
    COASTING = "coasting"  # odometry only
    LOST = "lost"  # not to be driven by


@dataclass(frozen=True)
class Estimate:
    time: float
    belief: Belief
    status: Status
    cameras: tuple[str, ...] = ()
    problem: Reason = NO_REASON
    is_place_confirmed: bool = False  # Something that does not repeat has shown the bay and the aisle.


class Tracker:
    def __init__(self, method: Method | None, cameras: Mapping[str, Camera]) -> None:
        """Without a method, as while there is no site model, it stays lost."""
        self.method = method
        self.coast_time, self.coast_sigma = COAST_TIME, COAST_SIGMA
        self.searches_site = True  # while there has been no hint
        self.stored: Standpoint | None = None  # to be taken up while there has been no hint
        self.refused: tuple[float, Pose] | None = None  # the last hint, if it was refused, and when
        self.gate = FrameGate()
        self.cameras = cameras
        self._odometry = OdometryLog()
        self._state: Estimator | None = None
        self._fix = Fix.without_hint()
        self._confirmed_at: float | None = None  # None while the pose is a mere hint, or contradicted
        self._audited_at = -math.inf
        self._since_audit = 0
        self._search: Search | None = None
        self._challenge: Pose | None = None  # a hint that waits to be weighed against the held pose
        self._has_pose = self._has_rivals = self._is_busy = False

    @property
    def candidates(self) -> tuple[Pose, ...]:
        return self._fix.candidates

    def hint(self, time: float, pose: Pose, slack: float = 0.0) -> None:
        """Start afresh, `lost` until images confirm it. The robot may have been pushed by `slack` metres since."""
        if pose.is_finite():
            self._state = Estimator(self._odometry, time, Belief(pose, UNCONFIRMED.covariance))
            self._fix = Fix(problem=_CONFIRMING)
            self._search = NearSearch(True, slack=slack)
            self._has_pose = True
            self._confirmed_at = self._challenge = self.refused = None

    def suggest(self, time: float, pose: Pose) -> None:
        """A hint that overrules a held pose elsewhere only if the images prefer it. Until they say, it is `lost`."""
        if not pose.is_finite():
            return
        held = self._held(time)
        if held is None:
            self.hint(time, pose)
        elif held.distance_to(pose) < _NEAR[0] and abs(held.turn_to(pose)) < _NEAR[1]:
            self.hint(time, pose)
            self._search = NearSearch(True, from_confirmed=not self._has_rivals)
        else:
            self._challenge, self.refused = pose, None

    def doubt(self) -> None:
        """Treat the present pose as a hint, as when the model has changed under it."""
        if self._state is None or not self._has_pose:
            self._search = None
            return
        time = self._state.filter.time
        when, refused = self.refused or (-math.inf, None)
        meant = self._challenge or (refused if time - when < _MAP_DELAY else None)
        self.hint(time, meant or self._state.filter.predict(time).pose)

    def add_odometry(self, time: float, pose: Pose, now: float) -> bool:
        """False if the reading was set aside. One stamp from the future would shut out all that follow."""
        usable = abs(time - now) <= HISTORY and time <= now + CLOCK_SLACK and self._odometry.add(time, pose)
        if not usable:
            self.gate.set_aside["odometry with a bad stamp or value"] += 1
        if (
            usable
            and self._state is not None
            and not self._is_busy
            and time - self._state.filter.time > 2 * OLDEST
        ):
            self._state.filter.advance(time - OLDEST)  # before the log forgets where the filter stands
        return usable

    def update(self, frames: Sequence[Frame], now: float) -> Fix:
        """Take at most one new image from each camera. Each counts at its own time of capture."""
        return finished(self.updating(frames, now))

    def updating(self, frames: Sequence[Frame], now: float) -> Steps[Fix]:
        """`update`, in steps between which odometry and hints may come and estimates be asked for."""
        frames = [frame for frame in frames if self.gate.has_good_stamp(frame, now)]
        if not frames:
            return Fix(problem=self.gate.problem)
        captured = max(map(self.capture_time, frames))
        state = self._state = self._state or Estimator(self._odometry, captured, _NOWHERE)
        state.filter.advance(captured)
        views = [
            self._view(state, frame) for frame in frames if self.gate.is_live(frame, state.filter.motion)
        ]
        views = [view for view in views if self.gate.shows_something(view)]
        if self.method is None or not views:
            state.skip()
        if self.method is None:
            self._fix = Fix(problem=Reason(Cause.NO_MAP, "there is no site model"))
        elif not views:
            self._fix = Fix(problem=self.gate.problem)
        else:
            self._is_busy = True
            if isinstance(self._search, SearchWithoutHint) and self._has_lost_the_thread(state):
                self._search, self._confirmed_at, self._has_pose = None, None, False
            try:
                tilted = yield from state.carry(views)
                if state is self._state:  # No hint has come meanwhile.
                    work = self._seek if self._confirmed_at is None else self._follow
                    return (yield from work(self.method, state, tilted))
            finally:
                self._is_busy = False
        return self._fix

    def capture_time(self, frame: Frame) -> float:
        return frame.time - self.cameras[frame.camera].delay

    def estimate(self, time: float) -> Estimate:
        if self._state is None or not self._has_pose:
            is_first_search = self._is_busy and self.searches_site and self._problem.cause is Cause.NO_HINT
            return Estimate(
                time, _NOWHERE, Status.LOST, problem=_SEARCHING if is_first_search else self._problem
            )
        belief = self._state.filter.predict(time)
        if self._challenge is not None:
            return Estimate(time, belief, Status.LOST, problem=_CONFIRMING)
        age = math.inf if self._confirmed_at is None else time - self._confirmed_at
        if age <= _FRESH and self._is_sure(belief):
            cameras = self._fix.cameras or self._state.cameras
            return Estimate(time, belief, Status.TRACKING, cameras, NO_REASON, not self._has_rivals)
        may_coast = age <= self.coast_time and belief.position_sigma <= self.coast_sigma
        status = Status.COASTING if may_coast else Status.LOST
        is_vague = self._fix.belief is not None and age <= _FRESH
        problem = _TOO_FAR if is_vague else self._problem
        return Estimate(time, belief, status, (), problem, may_coast and not self._has_rivals)

    def _is_sure(self, belief: Belief) -> bool:
        if self._fix.belief is not None:
            return belief.position_sigma <= self.coast_sigma
        is_carried = self._state is not None and self._state.is_carried and self._state.is_proven
        return is_carried and _CARRIED_SIGMAS * belief.position_sigma <= self.coast_sigma

    @property
    def _problem(self) -> Reason:
        is_blind = self.gate.faults and all(self.gate.faults.values())
        return (
            self.gate.problem
            if is_blind
            else self._fix.problem or Reason(Cause.NO_IMAGES, "no images are arriving")
        )

    def twist_at(self, time: float) -> Twist:
        return self._state.filter.twist(time) if self._state else Twist()

    def _has_lost_the_thread(self, state: Estimator) -> bool:
        """After a long gap with neither images nor odometry, it may be in any bay."""
        return self._has_pose and state.belief.position_sigma > 2 * UNCONFIRMED.position_sigma

    def _held(self, time: float) -> Pose | None:
        if self._state is None or self._confirmed_at is None or time - self._confirmed_at > self.coast_time:
            return None
        return self._state.filter.predict(time).pose

    def _view(self, state: Estimator, frame: Frame) -> View:
        captured = self.capture_time(frame)
        camera = self.cameras[frame.camera]
        return View.of(
            camera,
            frame.image,
            state.filter.motion(state.filter.time, captured),
            state.filter.twist(captured),
        )

    def _follow(self, method: Method, state: Estimator, views: Sequence[View]) -> Steps[Fix]:
        prior = state.belief
        self._since_audit += 1
        is_due = (
            state.filter.time - self._audited_at >= _AUDIT_PERIOD
            and self._since_audit >= _UPDATES_TO_AN_AUDIT
        )
        audit = is_due or (self._fix.belief is None and not state.is_carried)
        fix = yield from method.track(views, prior, audit, state.is_carried)
        if state.doubts(fix):  # From a wide prior, a quick fit may have taken neighbouring edges.
            fix = yield from method.track(views, prior, audit, in_doubt=True)
        if state is not self._state or self._confirmed_at is None:  # A hint has come meanwhile.
            return self._fix
        if self._challenge is not None:
            fix = yield from self._weigh_hint(method, state, views, fix)
            if state is not self._state:
                return self._fix
        if not fix.contradicts:
            yield from state.correct(fix)
            if state is not self._state:
                return self._fix
        if fix.lacks_racks and not state.is_carried:
            fix = replace(fix, contradicts=True)
        if fix.contradicts:
            state.forget(Belief(prior.pose, UNCONFIRMED.covariance))
        self._fix = fix
        if fix.belief is not None or self._is_sure(state.belief):
            self._confirmed_at = state.filter.time
            self._has_rivals &= fix.belief is None or fix.has_rivals
        if audit and (fix.belief is not None or state.is_carried):
            self._audited_at, self._since_audit = state.filter.time, 0
        if fix.contradicts or state.filter.time - self._confirmed_at > self.coast_time:
            # The search waits for the next images, so that the robot hears of this at once.
            self._confirmed_at = None
            # A pose that fell apart before it was proven may have been luck, and counts as several misses.
            before = self._search.misses if isinstance(self._search, NearSearch) else 0
            misses = 0 if state.is_proven else before + _FALSE_START
            self._search = NearSearch(
                not fix.elsewhere, not (fix.elsewhere or self._has_rivals), misses=misses
            )
        return fix

    def _weigh_hint(self, method: Method, state: Estimator, views: Sequence[View], fix: Fix) -> Steps[Fix]:
        """`fix` is what the images say of the held pose."""
        assert self._challenge is not None
        hint = self._challenge
        if fix.belief is None or (yield from method.prefers(views, hint, fix.belief)):
            self.hint(state.filter.time, hint)
            return self._fix
        if hint is self._challenge:
            self._challenge, self.refused = None, (state.filter.time, hint)
        return fix

    def _seek(self, method: Method, state: Estimator, views: Sequence[View]) -> Steps[Fix]:
        search = self._search = self._search or SearchWithoutHint(
            self._odometry, self.stored, self.searches_site
        )
        fix = yield from search.step(method, views, state.filter.time, state.belief)
        if search is not self._search:  # A hint has come meanwhile.
            return self._fix
        if fix.belief is not None:
            state.relocate(fix, fix.belief)
            self.stored = None
            self._confirmed_at = self._audited_at = state.filter.time
            self._since_audit, self._has_rivals, self._has_pose = 0, fix.has_rivals, True
        elif fix.near_miss is not None:
            state.relocate(fix, fix.near_miss.belief)
        elif self._has_pose:
            state.drift()
        self._fix = fix
        return fix
