import math
import time

from guideless.causes import Cause, Reason
from guideless.errors import InputError, unknown_name
from guideless.files.recordings.folder import read_recording
from guideless.files.recordings.frames import RecordedFrame
from guideless.files.robot import read_robot
from guideless.geometry.arrays import Image
from guideless.hardware.capture import LiveCamera, VideoFile, is_live
from guideless.hardware.feed import CameraGone, CameraSettings
from guideless.rtm import RTC, Component, FileParameter, InPort, OutPort, Parameter, exports, run_alone
from guideless.rtm.parameter import OptionalNumber
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.geometry import timed_pose
from guideless.wiring.messages.images import image_message

_LEAD_IN = 0.5  # seconds for the other components to become ready
_REOPEN = 0.5  # seconds
_CATCHING_UP = 0.5  # seconds of dropping stale frames, after which the host gets its turn


class CameraInput(Component):
    """Gives one camera's images, stamped at capture: from a device, a stream, a pipeline, a video or a recording."""

    rate = 200.0  # Above any camera's, so that it is the camera that is waited for.

    image = OutPort(RTC.CameraImage, "BGR, stamped at capture.")
    odometry = OutPort(RTC.TimedPose2D, "A recording's odometry.")
    poseHint = OutPort(RTC.TimedPose2D, "A recording's hints.")
    replayStart = OutPort(RTC.TimedBoolean, "Its stamp is when this began to play its video or recording.")
    leaderStart = InPort(RTC.TimedBoolean, "Another camera's replayStart, to play in step with it.")

    Source = FileParameter(
        "/dev/video0 or the like, a stream's URL, a GStreamer pipeline, a video file, or a recording's folder."
    )
    Camera = Parameter(
        "front", doc="The camera's name in the robot file and in a recording.", when="at activation"
    )
    RobotFile = FileParameter("The robot file, for the size that the images must have. May be empty.")
    PixelFormat = Parameter(
        "", doc="To ask a device for, such as MJPG, which needs less of the USB bus.", when="at activation"
    )
    FrameRate = OptionalNumber(unit="Hz", within=(1, 1000), doc="To ask a device for.", when="at activation")
    Exposure = OptionalNumber(
        unit="s", within=(0.0001, 1), doc="Turns a device's automatic exposure off.", when="at activation"
    )
    Gain = OptionalNumber(within=(0, 65535), doc="A device's gain, in its own steps.", when="at activation")
    Focus = OptionalNumber(
        within=(0, 65535), doc="Turns a device's autofocus off; in its own steps.", when="at activation"
    )
    MaxRate = Parameter(
        10.0, unit="Hz", within=(0.1, 100.0), doc="Of a live camera's images; the rest are dropped."
    )
    Latency = Parameter(
        0.0, unit="s", within=(0.0, 1.0), doc="A live camera's own delay, to take off its stamps."
    )

    def on_activated(self, now: float) -> None:
        cameras = read_robot(self.file("RobotFile")).cameras if self.RobotFile else {}
        if self.RobotFile and self.Camera not in cameras:
            raise InputError(f"Camera: {unknown_name('camera', self.Camera, cameras)}")
        self._camera, path = cameras.get(self.Camera), self.file("Source")
        self._source: LiveCamera | VideoFile | list[RecordedFrame]
        if is_live(self.Source):
            size = (self._camera.lens.width, self._camera.lens.height) if self._camera else None
            numbers = (self.FrameRate, self.Exposure, self.Gain, self.Focus)
            settings = CameraSettings(
                size, self.PixelFormat or None, *(float(n) if n else None for n in numbers)
            )
            self._source = LiveCamera(self.Source, settings)
        elif path.is_dir() or path.suffix.lower() in (".csv", ".tsv", ".xlsx") or not path.suffix:
            self._source = read_recording(path, [self.Camera])[::-1]
            self._zero = self._source[-1].time
        else:
            self._source = VideoFile(path)
        self._start: float | None = None
        self._due = self._announced = -math.inf

    def on_execute(self, now: float) -> None:
        if isinstance(self._source, LiveCamera):
            self._watch(self._source)
        elif (start := self._started(now)) is None:
            return
        elif isinstance(self._source, list):
            self._replay(self._source, start - self._zero, now)
        elif frame := self._source.frame_at(now - start):
            self._publish(start + frame[0], frame[1])

    def on_deactivated(self, now: float) -> None:
        if isinstance(self._source, LiveCamera):
            self._source.close()

    def _watch(self, camera: LiveCamera) -> None:
        try:
            age = _newest(camera)
        except CameraGone as error:
            self.warn_on_change("the camera", error.reason)
            time.sleep(_REOPEN)
            return
        now, steady = self.clock.now(), self.clock.steady()
        if age is not None:
            self.warn_on_change("the camera", "")
            self.warn_on_change("the camera's settings", ". ".join(camera.complaints))
        if age is not None and steady >= self._due and (image := camera.image()) is not None:
            self._due = max(self._due + 1 / self.MaxRate, steady + 0.5 / self.MaxRate)
            self._publish(now - age - self.Latency, image)

    def _started(self, now: float) -> float | None:
        if self._start is None and (self.leaderStart.latest or not self.leaderStart.in_use):
            self._start = time_of(self.leaderStart.latest.tm) if self.leaderStart.latest else now + _LEAD_IN
        if self._start is not None and now - self._announced >= 0.1:
            self._announced = now
            self.replayStart.write(RTC.TimedBoolean(stamp(self._start), True))
        return self._start

    def _replay(self, rows: list[RecordedFrame], offset: float, now: float) -> None:
        if not rows or offset + rows[-1].time > now:
            return
        row = rows.pop()
        for capture in row.moments:
            if capture.odometry is not None:
                self.odometry.write(timed_pose(offset + capture.time, capture.odometry))
        if row.hint is not None:
            self.poseHint.write(timed_pose(offset + row.time, row.hint))
        for image in row.images().values():
            self._publish(offset + row.capture_of(self.Camera).time, image)

    def _publish(self, captured: float, image: Image) -> None:
        try:
            if self._camera is not None:
                self._camera.check_size(image)
        except InputError as error:
            self.warn_on_change("the image size", Reason(Cause.BAD_IMAGES, str(error)))
        else:
            self.warn_on_change("the image size", "")
            self.image.write(image_message(captured, image))


def _newest(camera: LiveCamera) -> float | None:
    """Stale frames are there at once, so this soon reaches one that is new. Gives its age."""
    until = time.monotonic() + _CATCHING_UP
    for _ in range(100):
        if (age := camera.grab()) is not None or time.monotonic() > until:
            return age
    return None


camerainput_spec, CameraInputInit = exports(CameraInput)

if __name__ == "__main__":
    run_alone(CameraInput)
