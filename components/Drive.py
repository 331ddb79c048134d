from guideless.causes import NO_REASON, Cause, Reason
from guideless.drive import governor
from guideless.drive.braking import corner_speed
from guideless.drive.governor import Governor, Scanners
from guideless.drive.kinds import chassis_of
from guideless.drive.oncoming import Lookout
from guideless.files.robot import read_robot
from guideless.geometry.pose import Pose, Twist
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
from guideless.wiring.drive.base_link import BaseLink
from guideless.wiring.drive.wheel_link import WheelLink
from guideless.wiring.guards import GuardsParameter, is_needed
from guideless.wiring.load import LoadPort, as_loaded
from guideless.wiring.maps.map_consumer import MapConsumer
from guideless.wiring.messages.geometry import fresh_pose, timed_pose, twist_of
from guideless.wiring.sensors.arrival import ArrivalStamps

_STUCK = Reason(
    Cause.CONTROLLER_SILENT,
    "the base is told to move, but its pose stays the same; check its cable and power",
)


class Drive(MapConsumer):
    """Turns a body velocity into commands for the wheels, or for a base's own component, and gives the odometry.

    It has the last word. It brakes when one of its guards is not heard.
    """

    targetVelocity = InPort(RTC.TimedVelocity2D, "The velocity that the planner wants, in the body's frame.")
    manualVelocity = InPort(
        RTC.TimedVelocity2D, "The velocity that a person wants. It counts under a manual permit."
    )
    permit = InPort(
        Guideless.Permit, "Which of the two may move the wheels, if either. If it is no guard, the planner's."
    )
    wheelState = InPort(Guideless.WheelState, "The encoders.", keep=50)
    currentPose = InPort(RTC.TimedPose2D, "The robot's pose, to place it on the 2D map.")
    obstacleWatch = InPort(RTC.TimedBoolean, "ObstacleDetection's proof of life.")
    bumpWatch = InPort(RTC.TimedBoolean, "BumpDetection's proof of life.")
    actionState = LoadPort()
    wheelCommand = OutPort(Guideless.WheelCommand, "Steering angles and wheel rates.")
    odometry = OutPort(RTC.TimedPose2D, "The summed motion of the wheels, in a frame of its own.")
    status = OutPort(
        Guideless.DriveStatus, "The measured velocity, and why the robot is held or crawls, if it does."
    )
    basePose = InPort(
        RTC.TimedPose2D, "The odometry of a base's own component. It counts instead of `wheelState`."
    )
    baseBumper = InPort(RTC.TimedBooleanSeq, "That base's bumpers.")
    baseVelocity = OutPort(RTC.TimedVelocity2D, "For that base, in every period.")
    hardware = OutPort(
        Guideless.Hardware, "While that base is heard: a fault stop for a bumper, or if it is stuck."
    )
    mapUpdates = Provider(MapIdl.MapMaintenanceDrive, "Takes the 2D map.")

    RobotFile = FileParameter("The robot file.")
    Guards = GuardsParameter("permit", "currentPose", "obstacleWatch", "bumpWatch")
    CommandTimeout = Parameter(
        0.2, unit="s", within=(0.05, 2.0), doc="Brake when commands, permit, pose or encoders are older."
    )
    SensorTimeout = Parameter(
        governor.SENSOR_TIMEOUT,
        unit="s",
        within=(0.05, 2.0),
        doc="Brake when a detector has been silent for longer.",
    )
    BlindSpeed = Parameter(
        governor.BLIND_SPEED,
        unit="m/s",
        within=(0.05, 3.0),
        doc="The top speed sideways and backward, over floor that has not been seen.",
    )
    CrawlSpeed = Parameter(
        0.15,
        unit="m/s",
        within=(0.0, 1.0),
        doc="A person's top speed while the pose or a detector is missing.",
    )

    BaseLatency = Parameter(
        0.02, unit="s", within=(0.0, 0.25), doc="The age of a base's pose that has no stamp."
    )

    def on_activated(self, now: float) -> None:
        self._robot = read_robot(self.file("RobotFile"))
        self._chassis = chassis_of(self._robot)
        self._wheels = WheelLink(self.wheelState, self.wheelCommand, self._chassis)
        self._base = BaseLink(
            self.basePose, self.baseVelocity, self._chassis, ArrivalStamps(self, "BaseLatency")
        )
        self._governor, self._said_top = Governor(self._robot), ""
        self._lookout = Lookout()
        self._stepped = self.clock.steady()

    def on_execute(self, now: float) -> None:
        vehicle = self._vehicle
        for time, summed in vehicle.odometry():
            self.odometry.write(timed_pose(time, summed))
        elapsed, self._stepped = min(self.clock.steady() - self._stepped, 0.1), self.clock.steady()
        pose, present = fresh_pose(self.currentPose, self.CommandTimeout), vehicle.velocity
        self._keep_the_governor_current(pose)
        wanted, held = self._allowed(present, pose) if present is not None else (Twist(), NO_REASON)
        vehicle.command(now, wanted, elapsed)
        self.warn_on_change("the base", _STUCK if self._base.is_stuck else "")
        if present is not None and vehicle.feedback.age <= self.CommandTimeout:
            velocity = RTC.Velocity2D(present.vx, present.vy, present.turn)
            self.status.write(
                Guideless.DriveStatus(stamp(now), velocity, str(_STUCK if self._base.is_stuck else held))
            )
            if vehicle is self._base:
                self.hardware.write(self._base.hardware_message(now, self.baseBumper.latest))

    def on_deactivated(self, now: float) -> None:
        self._wheels.stop(now)
        self._base.stop(now)

    @property
    def _vehicle(self) -> WheelLink | BaseLink:
        return self._base if self.basePose.in_use else self._wheels

    def _keep_the_governor_current(self, pose: Pose | None) -> None:
        robot = as_loaded(self._robot, self.actionState)
        self._chassis.limits = robot.limits
        level, floor = (is_needed(watch, self.Guards) for watch in (self.obstacleWatch, self.bumpWatch))
        self._governor.tune(robot, Scanners(level, floor, self.SensorTimeout), self.BlindSpeed)
        top = f"the top speed is {self._governor.top.speed:.2f} m/s, set by {self._governor.top.cause}"
        if floor:
            top += f"; sideways and backward over unseen floor it is {self.BlindSpeed:g} m/s"
        if top != self._said_top:
            self._said_top = top
            self.log.info("%s", top)
        if (proof := self.bumpWatch.take()) and proof.data and pose and self.obstacles:
            self._governor.floor_was_scanned(self.clock.steady(), pose, self.obstacles)
        if self._vouches(self.obstacleWatch):
            self._lookout.note_scanning(self.clock.steady())

    def _allowed(self, present: Twist, pose: Pose | None) -> tuple[Twist, Reason]:
        """The velocity to drive at, and what keeps it at zero or at a crawl."""
        timeout = self.CommandTimeout
        unasked = Guideless.NOBODY if is_needed(self.permit, self.Guards) else Guideless.PLANNER
        source = permit.source if (permit := self.permit.fresh(timeout)) else unasked
        command = (self.manualVelocity if source == Guideless.PERSON else self.targetVelocity).fresh(timeout)
        wanted, missing = twist_of(command.data) if command else Twist(), self._missing_guard(pose)
        wanted = wanted if self._chassis.agility.slides else Twist(wanted.vx, 0.0, wanted.turn)
        crawls = missing and source == Guideless.PERSON
        crawling = Reason(Cause.CRAWLING, f"crawling, as {missing.words}") if crawls else NO_REASON
        self.warn_on_change("the guards of a person's driving", crawling)
        if (
            source == Guideless.NOBODY
            or self._vehicle.feedback.age > timeout
            or not wanted.is_finite()
            or wanted == Twist()
        ):
            return Twist(), crawling
        if crawling:  # A robot that is lost has blind detectors, and must still be moved.
            speed = corner_speed(wanted, self._governor.footprint)
            wanted = wanted.scaled(min(1.0, self.CrawlSpeed / speed))
        elif missing:
            return Twist(), missing
        if pose is not None and self.obstacles is not None and wanted != Twist():
            wanted = self._governor.allowed(self.clock.steady(), wanted, present, pose, self.obstacles)
            if wanted == Twist():
                return wanted, Reason(Cause.PROTECTIVE_STOP, "an obstacle is within the stopping distance")
        return wanted, crawling

    def _missing_guard(self, pose: Pose | None) -> Reason:
        if pose is None and is_needed(self.currentPose, self.Guards):
            return Reason(Cause.NO_POSE, "there is no pose")
        for name, watch in (("obstacle", self.obstacleWatch), ("floor", self.bumpWatch)):
            if is_needed(watch, self.Guards) and not self._vouches(watch):
                return Reason(Cause.SCANNER_SILENT, f"the {name} scanner's readings are not arriving")
        if self._lookout.is_catching_up(self.clock.steady()):
            return Reason(Cause.SCANNER_SILENT, "the obstacle scanner's readings have only just come back")
        return NO_REASON

    def _vouches(self, watch: InPort) -> bool:
        proof = watch.fresh(self.SensorTimeout)
        return bool(proof and proof.data and self.obstacles)


drive_spec, DriveInit = exports(Drive)

if __name__ == "__main__":
    run_alone(Drive)
