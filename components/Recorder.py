import math
import threading
from collections import deque
from datetime import UTC, datetime
from typing import Any

from guideless.causes import Cause, Reason
from guideless.errors import InputError
from guideless.files.incidents import TIME_FORMAT, Incident, IncidentShelf
from guideless.files.recordings.frames import Capture
from guideless.files.recordings.writer import RecordingWriter, Take
from guideless.geometry.pose import Pose
from guideless.geometry.pose_history import PoseHistory
from guideless.localisation import black_box
from guideless.localisation.black_box import BlackBox
from guideless.localisation.frame_batch import FrameBatch
from guideless.localisation.frame_gate import Frame
from guideless.rtm import RTC, Guideless, InPort, Mobility, Parameter, Provider, exports, run_alone
from guideless.rtm.parameter import FolderParameter
from guideless.rtm.stamps import time_of
from guideless.rtm.worker import Worker
from guideless.wiring.messages.geometry import pose_of
from guideless.wiring.sensors.camera_consumer import CameraConsumer

_HINT_IS_WEIGHED = 0.3  # seconds within which the Localizer has heard it


class Recorder(CameraConsumer):
    """Records a run when asked, and by itself the seconds before a loss or a fault stop, for `guideless localize`."""

    odometry = InPort(RTC.TimedPose2D, "Cumulative, in any frame.", keep=100)
    poseHint = InPort(RTC.TimedPose2D, "Becomes the next row's hint.")
    estimatedPose = InPort(
        RTC.TimedPose2D, "Becomes the first row's hint. When it falls silent, the pose is lost."
    )
    functionStatus = InPort(Mobility.FunctionStatus, "Tells of a fault stop or an emergency stop.", keep=20)
    incidents = Provider(Guideless.Incidents, "The recordings that it has saved by itself.")

    Folder = FolderParameter(
        "recordings", "Each recording gets a folder in this, named for when it began.", "at once"
    )
    Record = Parameter(False, doc="Record while this is YES.")
    MaxRate = Parameter(4.0, unit="Hz", within=(0.1, 30.0), doc="Of rows.")
    IncidentSeconds = Parameter(
        black_box.SECONDS,
        unit="s",
        within=(0.0, 120.0),
        doc="Kept in memory, to be saved on a loss or a fault stop. 0 is off.",
    )
    IncidentDisk = Parameter(
        1000, unit="MB", within=(1, 1_000_000), doc="For those recordings together. The oldest make way."
    )

    def on_activated(self, now: float) -> None:
        self._odometry, self._last_reading = PoseHistory(3.0), -math.inf
        self._batch, self._last_row = FrameBatch(list(self.images), self.clock.steady()), 0.0
        self._writer: RecordingWriter | None = None
        self._site_from_odometry: Pose | None = None  # by the last hint or estimate
        self._has_new_hint = False
        # A robot that holds a pose may refuse a hint, so the pose that follows is recorded in its place.
        self._outcome_after = math.inf
        self._black_box = BlackBox(list(self.images))
        self._unsaved: deque[Incident] = deque(maxlen=2)
        self._saving = threading.Lock()
        self._saver = Worker(f"{self.name} saving", self._save, self.clock.is_simulated)

    def on_execute(self, now: float) -> None:
        self._black_box.seconds = self.IncidentSeconds
        self._start_or_stop(now)
        self._take_odometry()
        self._take_poses(now)
        for status in self.functionStatus.take_all():
            self._black_box.note_a_stop(
                status.currentState in (Mobility.FAULT_STOP, Mobility.EMERGENCY_STOP), now
            )
        self._take_images()
        if (incident := self._black_box.incident(now)) and self.IncidentSeconds:
            self._unsaved.append(incident)
            self._saver.wake()

    def on_deactivated(self, now: float) -> None:
        self._saver.close()
        if (incident := self._black_box.incident(now, is_the_last_call=True)) and self.IncidentSeconds:
            self._unsaved.append(incident)
        self._save()
        self._stop_recording()

    def on_clock_step(self, now: float) -> None:
        """A recording's times must rise, so a new one begins."""
        self.on_deactivated(now)
        self.on_activated(now)

    def getIncidents(self) -> list[Any]:
        shelf, now = self._shelf, self.clock.now()
        return [
            Guideless.Incident(name, now - time, shelf.size_of(name)) for name, time in shelf.times().items()
        ]

    def getFiles(self, incident: str) -> list[str]:
        return self._shelf.files_of(incident)

    def getFile(self, incident: str, file: str) -> bytes:
        return self._shelf.read(incident, file)

    @property
    def _shelf(self) -> IncidentShelf:
        return IncidentShelf(self.file("Folder") / "incidents" / self.name)

    def _save(self) -> None:
        with self._saving:
            while self._unsaved:
                try:
                    self.log.info(
                        "saved %s", self._shelf.save(self._unsaved.popleft(), 1e6 * self.IncidentDisk)
                    )
                except InputError as error:
                    self.log.warning("%s", error.reason.after("the last seconds were not saved"))

    def _start_or_stop(self, now: float) -> None:
        if not self.Record:
            self._stop_recording()
        elif self._writer is None:
            folder = self.file("Folder") / datetime.fromtimestamp(now, UTC).strftime(TIME_FORMAT)
            self._writer, self._last_row = RecordingWriter(folder, list(self.images)), 0.0
            self._batch = FrameBatch(list(self.images), self.clock.steady())
            for reading in self._odometry.since(-math.inf):
                self._writer.add_odometry(*reading)
            self.log.info("recording to %s", folder)

    def _stop_recording(self) -> None:
        writer, self._writer = self._writer, None
        if writer is not None:
            writer.flush()

    def _take_odometry(self) -> None:
        for reading in self.odometry.take_all():
            self._odometry.add(time_of(reading.tm), pose_of(reading.data))
        for time, pose in self._odometry.since(self._last_reading):
            self._black_box.add_odometry(time, pose)
            if self._writer is not None:
                self._writer.add_odometry(time, pose)
            self._last_reading = time

    def _take_poses(self, now: float) -> None:
        hint, estimate = self.poseHint.take(), self.estimatedPose.take()
        if estimate:
            self._black_box.note_a_pose(now)
        if hint:
            self._black_box.note_a_hint(now)
        if hint and self.estimatedPose.age < _HINT_IS_WEIGHED:
            hint, self._outcome_after = None, now + _HINT_IS_WEIGHED
        is_a_start = bool(hint or (estimate and time_of(estimate.tm) > self._outcome_after))
        self._outcome_after = math.inf if is_a_start else self._outcome_after
        if (told := hint or estimate) and pose_of(told.data).is_finite():
            self._site_from_odometry = pose_of(told.data) @ self._odometry_near(time_of(told.tm)).inverse()
            self._has_new_hint |= is_a_start

    def _take_images(self) -> None:
        if self._writer is None and not self.IncidentSeconds:
            for port in (*self.images.values(), *self.timedImages.values()):
                port.take()  # A camera that has died must not put its last image into the next recording.
            return
        frames = self._gather()
        if frames and max(frame.time for frame in frames) >= self._last_row + 0.9 / self.MaxRate:
            take = self._take_of(frames)
            self._black_box.add_take(take)
            if self._writer is not None:
                self._writer.add(take)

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

    def _take_of(self, frames: list[Frame]) -> Take:
        self._last_row, frame_of_site = max(frame.time for frame in frames), self._site_from_odometry
        is_a_start, self._has_new_hint = self._has_new_hint, False
        return Take.of(
            {frame.camera: frame.image for frame in frames},
            {frame.camera: Capture(frame.time, self._odometry.at(frame.time)) for frame in frames},
            frame_of_site and frame_of_site @ self._odometry_near(self._last_row),
            is_a_start,
        )


recorder_spec, RecorderInit = exports(Recorder)

if __name__ == "__main__":
    run_alone(Recorder)
