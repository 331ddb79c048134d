import numpy as np

from guideless.drive.chassis import Wheels
from guideless.drive.kinds import chassis_of
from guideless.drive.odometry import Odometry
from guideless.files.robot import read_robot
from guideless.geometry.pose import Pose
from guideless.rtm import (
    RTC,
    Component,
    FileParameter,
    Guideless,
    InPort,
    OutPort,
    Parameter,
    exports,
    run_alone,
)
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.geometry import timed_pose

_TRACK = 0.4


class KobukiRTC(Component):
    """The simulator's vehicle, with the habits of the public component of this name.

    It stamps nothing, repeats its pose between readings, keeps the last velocity for ever, and ignores vy.
    """

    rate = 200.0

    targetVelocity = InPort(RTC.TimedVelocity2D, "")
    currentPose = OutPort(RTC.TimedPose2D, "")
    bumper = OutPort(RTC.TimedBooleanSeq, "")
    wheelState = InPort(Guideless.WheelState, "The device.")
    wheelCommand = OutPort(Guideless.WheelCommand, "The device.")

    RobotFile = FileParameter("")
    Unplugged = Parameter(False, doc="It goes on sending, and the base stops.")

    def on_activated(self, now):
        self._chassis = chassis_of(read_robot(self.file("RobotFile")))
        self._odometry, self._pose, self._wheels = Odometry(self._chassis), Pose(), Wheels()

    def on_execute(self, now):
        if wanted := self.targetVelocity.take():
            rims = wanted.data.vx + wanted.data.va * _TRACK / 2 * np.array([-1, 1])
            self._wheels = Wheels(rates=np.pad(rims.round(3) / self._chassis.wheel_radius, (0, 2)))
        if not self.Unplugged:
            self.wheelCommand.write(
                Guideless.WheelCommand(stamp(now), [0.0] * 4, self._wheels.rates.tolist())
            )
            if state := self.wheelState.take():
                self._pose = self._odometry.update(time_of(state.tm), np.zeros(4), np.array(state.rotations))
        self.currentPose.write(timed_pose(0, self._pose))
        self.bumper.write(RTC.TimedBooleanSeq(stamp(0), [False] * 3))


kobukirtc_spec, KobukiRTCInit = exports(KobukiRTC)

if __name__ == "__main__":
    run_alone(KobukiRTC)
