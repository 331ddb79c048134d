import numpy as np

from guideless.drive.kinematics import Kinematics
from guideless.drive.odometry import Odometry
from guideless.drive.steering import Steering
from guideless.files.robot import read_robot
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Twist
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
from guideless.rtm.messages import stamp, time_of, timed_pose, twist_of


class Drive(Component):
    """Turns a body velocity into steering angles and wheel speeds, and wheel motion into odometry."""

    targetVelocity = InPort(RTC.TimedVelocity2D, "The velocity that the planner wants, in the body's frame.")
    wheelState = InPort(Guideless.WheelState, "The encoders.", keep=50)
    wheelCommand = OutPort(Guideless.WheelCommand, "Steering angles and wheel rates.")
    odometry = OutPort(RTC.TimedPose2D, "The summed motion of the wheels, in a frame of its own.")

    RobotFile = FileParameter("The robot file.")
    CommandTimeout = Parameter(
        0.2, unit="s", within=(0.05, 2.0), doc="Brake when commands or encoders are older."
    )

    def on_activated(self, now: float) -> None:
        robot = read_robot(self.file("RobotFile"))
        kinematics = Kinematics(robot.wheel_positions, robot.wheel_radius)
        self._steering, self._odometry = Steering(kinematics, robot.limits), Odometry(kinematics)
        self._angles: Floats | None = None
        self._stepped = self.clock.steady()

    def on_execute(self, now: float) -> None:
        for state in self.wheelState.take_all():
            if np.isfinite([state.angles, state.rotations]).all():
                self._angles = np.array(state.angles)
                pose = self._odometry.update(time_of(state.tm), self._angles, np.array(state.rotations))
                self.odometry.write(timed_pose(time_of(state.tm), pose))
        elapsed, self._stepped = min(self.clock.steady() - self._stepped, 0.1), self.clock.steady()
        if self._angles is not None:
            wheels = self._steering.step(self._wanted(), self._angles, elapsed)
            self.wheelCommand.write(
                Guideless.WheelCommand(stamp(now), wheels.angles.tolist(), wheels.rates.tolist())
            )

    def on_deactivated(self, now: float) -> None:
        if self._angles is not None:
            self.wheelCommand.write(Guideless.WheelCommand(stamp(now), self._angles.tolist(), [0.0] * 4))

    def _wanted(self) -> Twist:
        command = self.targetVelocity.fresh(self.CommandTimeout)
        if command is None or self.wheelState.age > self.CommandTimeout:
            return Twist()
        return twist_of(command.data)


drive_spec, DriveInit = exports(Drive)

if __name__ == "__main__":
    run_alone(Drive)
