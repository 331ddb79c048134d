from guideless.files.recording import read_recording
from guideless.rtm import RTC, Component, FileParameter, InPort, OutPort, Parameter, exports, run_alone
from guideless.rtm.messages import image_message, stamp, time_of, timed_pose

_LEAD_IN = 0.5  # seconds for the other components to become ready


class CameraInput(Component):
    """Gives one camera's images, stamped at capture, from a recording."""

    image = OutPort(RTC.CameraImage, "BGR, stamped at capture.")
    odometry = OutPort(RTC.TimedPose2D, "A recording's odometry.")
    poseHint = OutPort(RTC.TimedPose2D, "A recording's hints.")
    replayStart = OutPort(RTC.TimedBoolean, "Its stamp is when this plays the recording's first row.")
    leaderStart = InPort(RTC.TimedBoolean, "Another camera's replayStart, to play in step with it.")

    Source = FileParameter("A recording's folder.")
    Camera = Parameter(
        "front", doc="The camera's name in the robot file and in a recording.", when="at activation"
    )

    def on_activated(self, now: float) -> None:
        self._rows = read_recording(self.file("Source"), [self.Camera])
        self._next = 0
        self._start: float | None = None

    def on_execute(self, now: float) -> None:
        if self._start is None:
            if self.leaderStart.in_use and self.leaderStart.latest is None:
                return
            self._start = time_of(self.leaderStart.latest.tm) if self.leaderStart.latest else now + _LEAD_IN
        self.replayStart.write(RTC.TimedBoolean(stamp(self._start), True))
        if self._next == len(self._rows):
            return
        row = self._rows[self._next]
        time = self._start + row.time - self._rows[0].time
        if time > now:
            return
        self._next += 1
        if row.odometry is not None:
            self.odometry.write(timed_pose(time, row.odometry))
        if row.hint is not None:
            self.poseHint.write(timed_pose(time, row.hint))
        for image in row.images().values():
            self.image.write(image_message(time, image))


camerainput_spec, CameraInputInit = exports(CameraInput)

if __name__ == "__main__":
    run_alone(CameraInput)
