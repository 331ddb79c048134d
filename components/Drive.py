import numpy as np

from guideless.drive.kinematics import Kinematics, Wheels
from guideless.drive.odometry import Odometry
from guideless.drive.protective_stop import guarded
from guideless.drive.steering import Steering
from guideless.files.robot import read_robot
from guideless.geometry.pose import Twist
from guideless.mapping.warm_up import warm_map
from guideless.rtm import (
    RTC,
    FileParameter,
    Guideless,
    InPort,
    MapIdl,
    OutPort,
    Parameter,
    Provider,
    exports,
    run_alone,
)
from guideless.rtm.map_messages import MapConsumer
from guideless.rtm.messages import fresh_pose, stamp, time_of, timed_pose, twist_of


class Drive(MapConsumer):
    """Turns a body velocity into steering angles and wheel speeds, and wheel motion into odometry.

    It has the last word. A guard whose port has been connected must go on being heard, or it brakes.
    """

    targetVelocity = InPort(RTC.TimedVelocity2D, "The velocity that the planner wants, in the body's frame.")
    manualVelocity = InPort(
        RTC.TimedVelocity2D, "The velocity that a person wants. It counts under a manual permit."
    )
    permit = InPort(
        Guideless.Permit, "Which of the two may move the wheels, if either. Unconnected, the planner's."
    )
    wheelState = InPort(Guideless.WheelState, "The encoders.", keep=50)
    currentPose = InPort(RTC.TimedPose2D, "The robot's pose, to place it on the 2D map.")
    obstacleWatch = InPort(RTC.TimedBoolean, "ObstacleDetection's proof of life.")
    bumpWatch = InPort(RTC.TimedBoolean, "BumpDetection's proof of life.")
    wheelCommand = OutPort(Guideless.WheelCommand, "Steering angles and wheel rates.")
    odometry = OutPort(RTC.TimedPose2D, "The summed motion of the wheels, in a frame of its own.")
    status = OutPort(Guideless.DriveStatus, "The measured velocity, and why the robot is held, if it is.")
    mapUpdates = Provider(MapIdl.MapMaintenanceDrive, "Takes the 2D map.")

    RobotFile = FileParameter("The robot file.")
    CommandTimeout = Parameter(
        0.2, unit="s", within=(0.05, 2.0), doc="Brake when commands, permit, pose or encoders are older."
    )
    SensorTimeout = Parameter(
        0.22, unit="s", within=(0.05, 2.0), doc="Brake when a detector has been silent for longer."
    )

    def on_activated(self, now: float) -> None:
        warm_map()
        self._robot = read_robot(self.file("RobotFile"))
        self._kinematics = Kinematics(self._robot.wheel_positions, self._robot.wheel_radius)
        self._steering, self._odometry = (
            Steering(self._kinematics, self._robot.limits),
            Odometry(self._kinematics),
        )
        self._wheels: Wheels | None = None
        self._stepped = self.clock.steady()

    def on_execute(self, now: float) -> None:
        for state in self.wheelState.take_all():
            values = np.array([state.angles, state.rates, state.rotations])
            if np.isfinite(values).all():
                self._wheels = Wheels(values[0], values[1])
                pose = self._odometry.update(time_of(state.tm), values[0], values[2])
                self.odometry.write(timed_pose(time_of(state.tm), pose))
        elapsed, self._stepped = min(self.clock.steady() - self._stepped, 0.1), self.clock.steady()
        if self._wheels is not None:
            present = self._kinematics.twist(self._wheels)
            wanted, held = self._allowed(present)
            wheels = self._steering.step(wanted, self._wheels.angles, elapsed)
            self.wheelCommand.write(
                Guideless.WheelCommand(stamp(now), wheels.angles.tolist(), wheels.rates.tolist())
            )
            if self.wheelState.age <= self.CommandTimeout:
                self.status.write(
                    Guideless.DriveStatus(
                        stamp(now), RTC.Velocity2D(present.vx, present.vy, present.turn), held
                    )
                )

    def on_deactivated(self, now: float) -> None:
        if self._wheels is not None:
            self.wheelCommand.write(
                Guideless.WheelCommand(stamp(now), self._wheels.angles.tolist(), [0.0] * 4)
            )

    def _allowed(self, present: Twist) -> tuple[Twist, str]:
        """The velocity to drive at, and what keeps it at zero."""
        timeout = self.CommandTimeout
        permit = self.permit.fresh(timeout)
        source = permit.source if permit else Guideless.NOBODY if self.permit.in_use else Guideless.PLANNER
        command = (self.manualVelocity if source == Guideless.PERSON else self.targetVelocity).fresh(timeout)
        if source == Guideless.NOBODY or command is None or self.wheelState.age > timeout:
            return Twist(), ""
        wanted, pose = twist_of(command.data), fresh_pose(self.currentPose, timeout)
        if not wanted.is_finite() or wanted == Twist():
            return Twist(), ""
        # A person may move a robot that is lost, and so has blind detectors.
        if source == Guideless.PLANNER:
            for name, watch in (("obstacle", self.obstacleWatch), ("floor", self.bumpWatch)):
                if watch.in_use and (watch.age > self.SensorTimeout or self.obstacles is None):
                    return Twist(), f"the {name} scanner's readings are not arriving"
            if pose is None and self.currentPose.in_use:
                return Twist(), "there is no pose"
        if pose is not None and self.obstacles is not None:
            wanted = guarded(
                wanted, present, pose, self.obstacles, self._robot.body.footprint, self._robot.limits.braking
            )
        return wanted, "" if wanted != Twist() else "an obstacle is within the stopping distance"


drive_spec, DriveInit = exports(Drive)

if __name__ == "__main__":
    run_alone(Drive)
