import math
from datetime import UTC, datetime

from guideless.causes import Cause, Reason
from guideless.errors import InputError
from guideless.files.recording import Capture
from guideless.files.recording_writer import RecordingWriter
from guideless.geometry.pose import Pose
from guideless.geometry.pose_history import PoseHistory
from guideless.localisation.frame_batch import FrameBatch
from guideless.localisation.frame_gate import Frame
from guideless.rtm import RTC, InPort, Parameter, exports, run_alone
from guideless.rtm.stamps import time_of
from guideless.wiring.messages.geometry import pose_of
from guideless.wiring.sensors.camera_consumer import CameraConsumer

_HINT_IS_WEIGHED = 0.3  # seconds within which the Localizer has heard it


class Recorder(CameraConsumer):
    """Records a run in the recording format, for `guideless localize` and `guideless calibrate`."""

    odometry = InPort(RTC.TimedPose2D, "Cumulative, in any frame.", keep=100)
    poseHint = InPort(RTC.TimedPose2D, "Becomes the next row's hint.")
    estimatedPose = InPort(RTC.TimedPose2D, "Becomes the first row's hint, where there is one.")

    Folder = Parameter("recordings", doc="Each recording gets a folder in this, named for when it began.")
    Record = Parameter(False, doc="Record while this is YES.")
    MaxRate = Parameter(4.0, unit="Hz", within=(0.1, 30.0), doc="Of rows.")

    def on_activated(self, now: float) -> None:
        self._odometry = PoseHistory(3.0)
        self._writer: RecordingWriter | None = None
        self._site_from_odometry: Pose | None = None  # by the last hint or estimate
        self._owes_a_hint, self._last_row = False, 0.0
        # A robot that holds a pose may refuse a hint, so the pose that follows is recorded in its place.
        self._outcome_after = math.inf

    def on_execute(self, now: float) -> None:
        for reading in self.odometry.take_all():
            self._odometry.add(time_of(reading.tm), pose_of(reading.data))
        hint, estimate = self.poseHint.take(), self.estimatedPose.take()
        if hint and self.estimatedPose.age < _HINT_IS_WEIGHED:
            hint, self._outcome_after = None, now + _HINT_IS_WEIGHED
        is_outcome = estimate and time_of(estimate.tm) > self._outcome_after
        told = hint or (estimate if is_outcome or not (self._writer and self._site_from_odometry) else None)
        self._outcome_after = math.inf if hint or is_outcome else self._outcome_after
        if told and pose_of(told.data).is_finite():
            odometry = self._odometry_near(time_of(told.tm))
            self._site_from_odometry, self._owes_a_hint = pose_of(told.data) @ odometry.inverse(), True
        if not self.Record:
            self.on_deactivated(now)
            for port in (*self.images.values(), *self.timedImages.values()):
                port.take()  # A camera that has died must not put its last image into the next recording.
            return
        if self._writer is None:
            folder = self.file("Folder") / datetime.fromtimestamp(now, UTC).strftime("%Y%m%dT%H%M%S.%fZ")
            self._writer, self._owes_a_hint = RecordingWriter(folder, list(self.images)), True
            self._batch, self._last_row = FrameBatch(list(self.images), self.clock.steady()), 0.0
            self._last_reading = -math.inf
            self.log.info("recording to %s", folder)
        for time, pose in self._odometry.since(self._last_reading):
            self._writer.add_odometry(time, pose)
            self._last_reading = time
        frames = self._gather()
        if frames and max(frame.time for frame in frames) >= self._last_row + 0.9 / self.MaxRate:
            self._write(self._writer, frames)

    def on_deactivated(self, now: float) -> None:
        writer, self._writer = self._writer, None
        if writer is not None:
            writer.flush()

    def _odometry_near(self, time: float) -> Pose:
        return self._odometry.at(time) or (self._odometry.newest or (0, Pose()))[1]

    def _gather(self) -> list[Frame]:
        for name in self.images:
            try:
                if frame := self.take_frame(name):
                    self._batch.add(frame, self.clock.steady())
                    self.warn_on_change(name, "")
            except InputError as error:
                self.warn_on_change(name, Reason(Cause.BAD_IMAGES, f"{name}Image: {error}"))
        return self._batch.take(self.clock.steady())

    def _write(self, writer: RecordingWriter, frames: list[Frame]) -> None:
        self._last_row, hint = max(frame.time for frame in frames), None
        if self._owes_a_hint and self._site_from_odometry is not None:
            hint, self._owes_a_hint = self._site_from_odometry @ self._odometry_near(self._last_row), False
        captures = {frame.camera: Capture(frame.time, self._odometry.at(frame.time)) for frame in frames}
        writer.add({frame.camera: frame.image for frame in frames}, captures, hint)


recorder_spec, RecorderInit = exports(Recorder)

if __name__ == "__main__":
    run_alone(Recorder)
