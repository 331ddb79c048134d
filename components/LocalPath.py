import math

from guideless.causes import Cause, Reason
from guideless.drive.kinds import chassis_of
from guideless.errors import InputError
from guideless.files.robot import Robot, read_robot
from guideless.geometry.pose import Twist
from guideless.planning.control import controller, local_planner
from guideless.planning.control.controller import TrajectoryController
from guideless.planning.control.local_planner import LocalPlanner
from guideless.planning.control.trajectory import MotionLimits
from guideless.planning.progress import Progress, State
from guideless.planning.route import MARGIN
from guideless.planning.warm_up import warm_up_dodging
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
from guideless.rtm.stamps import stamp
from guideless.wiring.load import LoadPort, as_loaded
from guideless.wiring.maps.map_consumer import MapConsumer
from guideless.wiring.messages.geometry import fresh_pose, timed_velocity
from guideless.wiring.messages.paths import progress_message, route_of


class LocalPath(MapConsumer):
    """Follows a route within its limits, steering heading and travel apart; slows near things, dodges or waits."""

    path = InPort(
        RTC.Path2D,
        "The route to follow. An empty one means stop; a first headingTolerance of -1, no dodging.",
    )
    currentPose = InPort(RTC.TimedPose2D, "The robot's pose.")
    pace = InPort(Guideless.Pace, "Lower limits than the parameters', until the next.")
    actionState = LoadPort()
    targetVelocity = OutPort(RTC.TimedVelocity2D, "The velocity to drive at, in the body's frame.")
    progress = OutPort(Guideless.Progress, "Moving, arrived, blocked or failed, in every period.")
    mapUpdates = Provider(MapIdl.MapMaintenanceLocalPath, "Takes the 2D map.")

    RobotFile = FileParameter("The robot file, for its body and limits.")
    MaxSpeed = Parameter(1.0, unit="m/s", within=(0.01, 3.0), doc="The top speed.")
    MaxAcceleration = Parameter(0.8, unit="m/s^2", within=(0.05, 3.0), doc="Also for slowing down.")
    MaxTurnRate = Parameter(0.8, unit="rad/s", within=(0.05, 3.0), doc="The top rate of turn.")
    GoalTolerance = Parameter(
        controller.GOAL_TOLERANCE, unit="m", within=(0.001, 0.2), doc="Unless the path gives one."
    )
    TurnTolerance = Parameter(
        controller.TURN_TOLERANCE, unit="rad", within=(0.001, 0.5), doc="Unless the path gives one."
    )
    Margin = Parameter(
        MARGIN, unit="m", within=(0.01, 0.5), doc="The least gap that a dodge is planned with."
    )
    StandOff = Parameter(
        local_planner.STAND_OFF, unit="m", within=(0.1, 3.0), doc="How far before an obstacle to wait."
    )
    PoseTimeout = Parameter(0.2, unit="s", within=(0.05, 2.0), doc="Stop when the pose is older.")

    _refusal: Progress | None

    def on_activated(self, now: float) -> None:
        warm_up_dodging()
        self._unladen = read_robot(self.file("RobotFile"))
        self._begin(self._unladen.laden)

    def on_execute(self, now: float) -> None:
        if (robot := as_loaded(self._unladen, self.actionState)) is not self._robot:
            self._begin(robot)
        planner, controller = self._planner, self._planner.controller
        planner.margin, planner.stand_off, controller.limits = self.Margin, self.StandOff, self._limits()
        controller.goal_tolerance, controller.turn_tolerance = self.GoalTolerance, self.TurnTolerance
        if path := self.path.take():
            self._request, self._refusal = path.tm, None
            try:
                planner.follow(route_of(path))
            except InputError as error:
                planner.follow([])
                self._refusal = Progress(State.FAILED, Reason(Cause.BAD_PATH, str(error)))
        pose = fresh_pose(self.currentPose, self.PoseTimeout)
        twist, progress = planner.step(self.clock.steady(), pose, self.obstacles)
        self.targetVelocity.write(timed_velocity(now, twist))
        self.progress.write(progress_message(now, self._request, self._refusal or progress))

    def on_deactivated(self, now: float) -> None:
        self.targetVelocity.write(timed_velocity(now, Twist()))

    def _begin(self, robot: Robot) -> None:
        """A route for another size of body is dropped. GlobalPath then sends a new one."""
        self._robot, self._agility = robot, chassis_of(robot).agility
        self._planner = LocalPlanner(TrajectoryController(self._limits()), robot.body.footprint)
        self._request = stamp(0)
        self._refusal = None

    def _limits(self) -> MotionLimits:
        vehicle, radius = self._robot.limits, self._robot.body.footprint.outer_radius
        names = ("speed", "turnRate", "acceleration", "turnAcceleration")
        asked = (getattr(self.pace.latest, name, 0.0) for name in names)
        speed, turn_rate, acceleration, turn_acceleration = (
            value if value > 0 else math.inf for value in asked
        )
        return MotionLimits(
            min(self.MaxSpeed, vehicle.wheel_speed, speed),
            min(
                self.MaxAcceleration,
                vehicle.acceleration,
                vehicle.braking,
                acceleration,
                turn_acceleration * radius,
            ),
            min(self.MaxTurnRate, turn_rate),
            vehicle.steer_rate if self._agility.slides else math.inf,
            radius,
            self._agility,
        )


localpath_spec, LocalPathInit = exports(LocalPath)

if __name__ == "__main__":
    run_alone(LocalPath)
