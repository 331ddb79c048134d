from guideless.errors import InputError
from guideless.files.robot import read_robot
from guideless.geometry.pose import Twist
from guideless.planning import follower
from guideless.planning.follower import Follower, Following
from guideless.planning.navigator import Progress, State
from guideless.planning.route import Route
from guideless.planning.trajectory import MotionLimits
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
from guideless.rtm.messages import pose_of, progress_message, route_of, stamp, timed_velocity

_OUTCOMES = {
    Following.IDLE: Progress(),
    Following.ARRIVED: Progress(State.ARRIVED),
    Following.OFF_ROUTE: Progress(State.FAILED, "OffRoute", "the robot is too far from its route"),
    Following.UNSETTLED: Progress(
        State.FAILED, "Unsettled", "the robot cannot stop as accurately as was asked"
    ),
}


class LocalPath(Component):
    """Follows a route within speed and acceleration limits, steering heading and travel independently."""

    path = InPort(RTC.Path2D, "The route to follow. An empty one means stop.")
    currentPose = InPort(RTC.TimedPose2D, "The robot's pose.")
    targetVelocity = OutPort(RTC.TimedVelocity2D, "The velocity to drive at, in the body's frame.")
    progress = OutPort(Guideless.Progress, "Moving, arrived, blocked or failed, in every period.")

    RobotFile = FileParameter("The robot file, for its body and limits.")
    MaxSpeed = Parameter(1.0, unit="m/s", within=(0.01, 3.0), doc="The top speed.")
    MaxAcceleration = Parameter(0.8, unit="m/s^2", within=(0.05, 3.0), doc="Also for slowing down.")
    MaxTurnRate = Parameter(0.8, unit="rad/s", within=(0.05, 3.0), doc="The top rate of turn.")
    GoalTolerance = Parameter(
        follower.GOAL_TOLERANCE, unit="m", within=(0.001, 0.2), doc="Unless the path gives one."
    )
    TurnTolerance = Parameter(0.005, unit="rad", within=(0.001, 0.5), doc="Unless the path gives one.")
    PoseTimeout = Parameter(0.2, unit="s", within=(0.05, 2.0), doc="Stop when the pose is older.")

    def on_activated(self, now: float) -> None:
        self._robot = read_robot(self.file("RobotFile"))
        self._follower = Follower(self._limits())
        self._request = stamp(0)
        self._new_route: Route | None = None
        self._refusal: Progress | None = None

    def on_execute(self, now: float) -> None:
        self._follower.limits = self._limits()
        self._follower.goal_tolerance, self._follower.turn_tolerance = self.GoalTolerance, self.TurnTolerance
        if path := self.path.take():
            self._request, self._refusal = path.tm, None
            try:
                self._new_route = route_of(path)
            except InputError as error:
                self._new_route, self._refusal = [], Progress(State.FAILED, "BadPath", str(error))
        twist, progress = self._step()
        self.targetVelocity.write(timed_velocity(now, twist))
        self.progress.write(progress_message(now, self._request, self._refusal or progress))

    def on_deactivated(self, now: float) -> None:
        self.targetVelocity.write(timed_velocity(now, Twist()))

    def _step(self) -> tuple[Twist, Progress]:
        message = self.currentPose.fresh(self.PoseTimeout)
        if message is None or not (pose := pose_of(message.data)).is_finite():
            self._follower.halt()
            has_work = (
                self._follower.state is Following.MOVING if self._new_route is None else bool(self._new_route)
            )
            waiting = Progress(State.WAITING, "NoPose", "waiting for a pose", self._follower.remaining)
            return Twist(), waiting if has_work else Progress()
        if self._new_route is not None:
            self._follower.follow(self._new_route, pose)
            self._new_route = None
        twist = self._follower.step(self.clock.steady(), pose)
        return twist, _OUTCOMES.get(self._follower.state) or Progress(
            State.MOVING, remaining=self._follower.remaining
        )

    def _limits(self) -> MotionLimits:
        vehicle = self._robot.limits
        return MotionLimits(
            min(self.MaxSpeed, vehicle.wheel_speed),
            min(self.MaxAcceleration, vehicle.acceleration, vehicle.braking),
            self.MaxTurnRate,
            vehicle.steer_rate,
            self._robot.body.footprint.outer_radius,
        )


localpath_spec, LocalPathInit = exports(LocalPath)

if __name__ == "__main__":
    run_alone(LocalPath)
