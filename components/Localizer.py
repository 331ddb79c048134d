import itertools
import math
import time
from functools import partial
from typing import Any

from guideless.causes import Cause, Reason
from guideless.errors import InputError, unknown_name
from guideless.files.robot import read_robot
from guideless.geometry.pose import Pose
from guideless.localisation import tracker
from guideless.localisation.belief import Steps
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.frame_batch import FrameBatch
from guideless.localisation.frame_gate import ADVICE, Frame, cause_of
from guideless.localisation.methods import METHODS, make_method
from guideless.localisation.tracker import Estimate, Status, Tracker
from guideless.localisation.warm_up import warm_up
from guideless.rtm import (
    RTC,
    Consumer,
    FileParameter,
    Guideless,
    InPort,
    OutPort,
    Parameter,
    Provider,
    exports,
    run_alone,
)
from guideless.rtm.parameter import FolderParameter
from guideless.rtm.stamps import stamp, time_of
from guideless.site.model import SiteModel
from guideless.wiring.maps.site_subscription import SiteSubscription
from guideless.wiring.messages.findings import findings_message
from guideless.wiring.messages.geometry import pose_message, pose_of, timed_pose
from guideless.wiring.messages.images import jpeg_message
from guideless.wiring.remote_comparer import RemoteComparer
from guideless.wiring.sensors.camera_consumer import CameraConsumer
from guideless.wiring.sensors.hint_intake import HintIntake
from guideless.wiring.sensors.standpoint_keeper import StandpointKeeper

_SHOWN_FOR, _FINDINGS_PERIOD = 2.0, 0.5  # seconds
# In one period, after which a search waits for the next so that poses go out. A simulated clock stands still meanwhile.
_WORK_FOR, _LOCK_STEPS = 0.012, 4


class Localizer(CameraConsumer):
    """Finds the pose at which the site's model matches the cameras' images, with odometry between them."""

    odometry = InPort(RTC.TimedPose2D, "Cumulative, in any frame. A pose goes out for each.", keep=100)
    poseHint = InPort(RTC.TimedPose2D, "About where the robot is. The same message twice insists.", keep=4)
    estimatedPose = OutPort(RTC.TimedPose2D, "The pose in the site's frame. Silent while lost.")
    localization = OutPort(
        Guideless.Localization, "The pose with its covariance and status, also while lost."
    )
    findings = OutPort(Guideless.Findings, "Candidate places, a refused hint, and objects that disagree.")
    views = Provider(Guideless.CameraViews, "Each camera's last image, for people to look at.")
    siteMap = Consumer(Guideless.SiteMap, "The model.")
    rendering = Consumer(Guideless.Rendering, "Draws and compares for the reference-line methods.")

    RobotFile = FileParameter("The robot file, for its cameras.")
    Method = Parameter(METHODS[0], choices=METHODS, doc="How images are matched to the model.")
    RackTolerance = Parameter(
        RACK_TOLERANCE,
        unit="m",
        within=(0.0, 0.05),
        doc="How far racks stand off the layout, one sigma. The default is ordinary racks'.",
    )
    CoastTime = Parameter(
        tracker.COAST_TIME, unit="s", within=(0.0, 10.0), doc="Lost after this long without a match."
    )
    CoastSigma = Parameter(
        tracker.COAST_SIGMA, unit="m", within=(0.01, 1.0), doc="Lost when less certain than this."
    )
    StateFolder = FolderParameter("state", "Where the last pose is kept, with what was seen there.")
    SearchSite = Parameter(True, doc="Search the whole site while there has been no hint.")

    def on_activated(self, now: float) -> None:
        cameras = read_robot(self.file("RobotFile")).cameras
        for name in self.images:
            if name not in cameras:
                raise InputError(f"Cameras: {unknown_name('camera', name, cameras)}")
        self._cameras = {name: cameras[name] for name in self.images}
        warm_up(*self._cameras.values())
        self._site = SiteSubscription(self.siteMap, SiteModel.prepare_for_cameras)
        self._tracker = Tracker(None, self._cameras)
        self._batch = FrameBatch(list(self._cameras), self.clock.steady())
        self._seen: dict[str, tuple[Frame, Pose, float]] = {}
        self._choice: tuple[str, float] | None = None
        self._hints = HintIntake(self.poseHint, self._tracker, now)
        self._keeper = StandpointKeeper(
            self.file("StateFolder") / self.name / "standpoint.npz",
            partial(self.warn_on_change, "standpoint"),
            self.clock.is_simulated,
        )
        self._tracker.stored = self._keeper.stored
        self._update_time = self._longest_step = 0.0
        # When the findings last went out, and whether they confirmed the place.
        self._told = (-math.inf, False)
        self._update: Steps[None] | None = None
        self._pose: Pose | None = None  # the last that went out, unless it has been lost since
        self._keep_method_current()

    def on_execute(self, now: float) -> None:
        self._keep_method_current()
        self._tracker.coast_time, self._tracker.coast_sigma = self.CoastTime, self.CoastSigma
        self._tracker.searches_site = self.SearchSite
        for reading in self.odometry.take_all():
            moment = time_of(reading.tm)
            if self._tracker.add_odometry(moment, pose_of(reading.data), now):
                self._publish(self._tracker.estimate(moment))
        if self._hints.take(now):
            self._drop_update()
        if self._update is None and (frames := self._gather()):
            self._update, self._longest_step = self._updating(frames), 0.0
        if self._update is not None:
            self._work_a_little(self._update)

    def on_deactivated(self, now: float) -> None:
        self._site.close()
        self._keeper.close()

    def on_clock_step(self, now: float) -> None:
        """All that it holds is dated by the old clock. So it starts again, from the pose that it has."""
        pose = self._pose
        self._drop_update()
        self.on_deactivated(now)
        self.on_activated(now)
        self.log.warning("%s", Reason(Cause.CLOCK_STEP, "the clock has been set, so the pose is found again"))
        if pose is not None:
            self._tracker.hint(now, pose)

    def getView(self, camera: str) -> Any:
        if camera not in self._cameras:
            raise InputError(unknown_name("camera", camera, self._cameras), Cause.NOT_FOUND)
        if camera not in self._seen or self.clock.steady() - self._seen[camera][2] > _SHOWN_FOR:
            raise InputError(f"no image has come from camera {camera!r} lately", Cause.NO_IMAGES)
        frame, pose, _ = self._seen[camera]
        return Guideless.CameraView(jpeg_message(frame.time, frame.image), pose_message(pose))

    def _keep_method_current(self) -> None:
        is_new_site = self._site.changed()
        if is_new_site or self._choice != (self.Method, self.RackTolerance):
            self._drop_update()
            self._choice, model = (self.Method, self.RackTolerance), self._site.model
            comparer = RemoteComparer(self.rendering)
            self._tracker.method = (
                make_method(self.Method, model, self._cameras, self.RackTolerance, comparer)
                if model
                else None
            )
        if is_new_site:
            stored, model = self._keeper.stored, self._site.model
            self._tracker.stored = stored if stored and model and stored.site == model.site.name else None
            self._tracker.doubt()

    def _updating(self, frames: list[Frame]) -> Steps[None]:
        yield from self._tracker.updating(frames, self.clock.now())
        for frame in frames:
            pose = self._tracker.estimate(self._tracker.capture_time(frame)).belief.pose
            self._seen[frame.camera] = (frame, pose, self.clock.steady())
            fault = self._tracker.gate.faults[frame.camera]
            words = fault and f"{frame.camera}Image is set aside, {fault}: {ADVICE[fault]}"
            self.warn_on_change(f"{frame.camera}Image", words and Reason(cause_of([fault]), words))
        if self._site.model is not None:
            estimate = self._tracker.estimate(max(map(self._tracker.capture_time, frames)))
            self._keeper.note(self._site.model.site.name, estimate, [each[0] for each in self._seen.values()])
        if not self.odometry.in_use:
            self._publish(self._tracker.estimate(self.clock.now()))

    def _work_a_little(self, update: Steps[None]) -> None:
        began, due = time.perf_counter(), self.clock.steady() + _WORK_FOR
        try:
            for _ in range(_LOCK_STEPS) if self.clock.is_simulated else itertools.count():
                next(update)
                if self.clock.steady() > due:
                    break
        except StopIteration:
            self._update = None
        self._longest_step = max(self._longest_step, time.perf_counter() - began)
        if self._update is None:
            self._update_time = self._longest_step

    def _drop_update(self) -> None:
        if self._update is not None:
            self._update.close()
        self._update = None

    def _gather(self) -> list[Frame]:
        for name, camera in self._cameras.items():
            try:
                if frame := self.take_frame(name):
                    camera.check_size(frame.image)
                    self._batch.add(frame, self.clock.steady())
                    self.warn_on_change(name, "")
            except InputError as error:
                self._tracker.gate.set_aside["unusable image"] += 1
                self.warn_on_change(name, Reason(Cause.BAD_IMAGES, f"{name}Image: {error}"))
        return self._batch.take(self.clock.steady())

    def _publish(self, estimate: Estimate) -> None:
        self.warn_on_change(
            "localisation", estimate.problem.after("lost") if estimate.status is Status.LOST else ""
        )
        if (
            self.clock.steady() - self._told[0] >= _FINDINGS_PERIOD
            or estimate.is_place_confirmed != self._told[1]
        ):
            self._tell_findings(estimate)
        self._pose = None if estimate.status is Status.LOST else estimate.belief.pose
        if estimate.status is not Status.LOST:
            self._hints.note_a_pose(estimate.time)
            self.estimatedPose.write(timed_pose(estimate.time, estimate.belief.pose))
        self.localization.write(self._report(estimate))

    def _tell_findings(self, estimate: Estimate) -> None:
        findings = findings_message(self._tracker, estimate)
        self._told = (self.clock.steady(), estimate.is_place_confirmed)
        self.findings.write(findings)
        refusal = Reason(Cause.HINT_REFUSED, "the images do not prefer the hint to the pose that is held")
        self.warn_on_change("hint", refusal if findings.refusedHint else "")
        names = ", ".join(each.name for each in findings.disagreeing)
        self.warn_on_change("model", names and f"not as the site file has them, and left out: {names}")

    def _report(self, estimate: Estimate) -> Any:
        (xx, xy, xt), (_, yy, yt), (_, _, tt) = estimate.belief.covariance.tolist()
        return Guideless.Localization(
            stamp(estimate.time),
            pose_message(estimate.belief.pose),
            RTC.Covariance2D(xx, xy, xt, yy, yt, tt),
            getattr(Guideless, estimate.status.name),
            str(estimate.problem),
            self._hints.stamp,
            list(self._cameras),
            list(estimate.cameras),
            [Guideless.Count(*each) for each in self._tracker.gate.set_aside.items()],
            self._update_time,
        )


localizer_spec, LocalizerInit = exports(Localizer)

if __name__ == "__main__":
    run_alone(Localizer)
