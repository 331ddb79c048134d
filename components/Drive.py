import math

from guideless.causes import NO_REASON, Cause, Reason
from guideless.drive import governor
from guideless.drive.arbiter import Assurance, Assurances, arbitrate
from guideless.drive.governor import Envelope, Scanners, Surroundings
from guideless.drive.kinds import chassis_of
from guideless.drive.lookout import Lookout
from guideless.files.conf import items_of
from guideless.files.robot import read_robot
from guideless.geometry.pose import Pose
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
from guideless.rtm.stamps import lag_of, stamp, time_of
from guideless.wiring.drive.assurances import assurance, permit_at, pose_at, scan_at, velocity_at
from guideless.wiring.drive.base_link import BaseLink
from guideless.wiring.drive.wheel_link import WheelLink
from guideless.wiring.guards import GuardsParameter, is_needed
from guideless.wiring.load import LoadPort
from guideless.wiring.maps.map_consumer import MapConsumer
from guideless.wiring.messages.geometry import timed_pose
from guideless.wiring.sensors.arrival import ArrivalStamps

_LOAD_TIMEOUT = 1.0  # seconds for which "there is no load" counts
_LAPSE_SHOWN = (
    0.15  # seconds; an input that lapses between any two of its messages would otherwise go unreported
)
_STUCK = Reason(
    Cause.CONTROLLER_SILENT,
    "the base is told to move, but its pose stays the same; check its cable and power",
)


class Drive(MapConsumer):
    """Turns a body velocity into commands for the wheels, or for a base's own component, and gives the odometry.

    It has the last word: `drive/arbiter.py` has the rule.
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
    Guards = GuardsParameter("permit", "currentPose", "obstacleWatch", "bumpWatch", "mapUpdates")
    CommandTimeout = Parameter(
        0.2, unit="s", within=(0.05, 2.0), doc="Brake when commands, permit, pose or encoders are older."
    )
    SensorTimeout = Parameter(
        governor.SENSOR_TIMEOUT,
        unit="s",
        within=(0.05, 2.0),
        doc="Brake when a detector or the map has been silent for longer.",
    )
    BlindSpeed = Parameter(
        governor.BLIND_SPEED,
        unit="m/s",
        within=(0.05, 3.0),
        doc="The top speed sideways and backward, over floor that has not been seen.",
    )
    CrawlSpeed = Parameter(
        governor.CRAWL_SPEED,
        unit="m/s",
        within=(0.0, 1.0),
        doc="A person's top speed while the pose or a detector is missing.",
    )

    BaseLatency = Parameter(
        0.02, unit="s", within=(0.0, 0.25), doc="The age of a base's pose that has no stamp."
    )

    _map_vouched: tuple[float, float] | None = None  # when that last arrived, and its lag

    def on_activated(self, now: float) -> None:
        self._robot = read_robot(self.file("RobotFile"))
        self._chassis = chassis_of(self._robot)
        self._wheels = WheelLink(self.wheelState, self.wheelCommand, self._chassis)
        self._base = BaseLink(
            self.basePose, self.baseVelocity, self._chassis, ArrivalStamps(self, "BaseLatency")
        )
        self._lookout, self._envelope, self._said_top = Lookout(self._robot), Envelope(self._robot), ""
        self._stepped, self._lapse = self.clock.steady(), (NO_REASON, -math.inf)

    def on_execute(self, now: float) -> None:
        vehicle = self._vehicle
        for time, summed in vehicle.odometry():
            self.odometry.write(timed_pose(time, summed))
        steady = self.clock.steady()
        elapsed, self._stepped = min(steady - self._stepped, 0.1), steady
        heard = self._assurances(steady)
        wanted, held = arbitrate(heard, self._present_envelope(heard), steady)
        vehicle.command(now, wanted, elapsed)
        if held and heard.encoders.value and held.cause not in (Cause.PROTECTIVE_STOP, Cause.CRAWLING):
            self._lapse = (held, steady)
        held = held or (self._lapse[0] if steady - self._lapse[1] < _LAPSE_SHOWN else NO_REASON)
        self.warn_on_change("a person's driving", held if held.cause is Cause.CRAWLING else NO_REASON)
        self.warn_on_change("the base", _STUCK if self._base.is_stuck else "")
        if (present := heard.encoders.value) and vehicle.feedback.age <= self.CommandTimeout:
            velocity = RTC.Velocity2D(present.vx, present.vy, present.turn)
            self.status.write(
                Guideless.DriveStatus(stamp(now), velocity, str(_STUCK if self._base.is_stuck else held))
            )
            if vehicle is self._base:
                self.hardware.write(self._base.hardware_message(now, self.baseBumper.latest))

    def on_deactivated(self, now: float) -> None:
        self._wheels.stop(now)
        self._base.stop(now)

    def MapIsCurrent(self, sec: int, nsec: int) -> None:
        self._map_vouched = (self.clock.steady(), lag_of(time_of(RTC.Time(sec, nsec)), self.clock.now()))

    @property
    def _vehicle(self) -> WheelLink | BaseLink:
        return self._base if self.basePose.in_use else self._wheels

    def _assurances(self, now: float) -> Assurances:
        timeout, vehicle = self.CommandTimeout, self._vehicle
        pose = pose_at(self.currentPose, timeout) if is_needed(self.currentPose, self.Guards) else None
        level, floor = (
            scan_at(watch, self.SensorTimeout) if is_needed(watch, self.Guards) else None
            for watch in (self.obstacleWatch, self.bumpWatch)
        )
        has_a_map = level or floor or self.obstacles or "mapUpdates" in items_of(self.Guards)
        return Assurances(
            encoders=assurance(vehicle.feedback, timeout, lambda _: vehicle.velocity),
            planner=velocity_at(self.targetVelocity, timeout),
            person=velocity_at(self.manualVelocity, timeout),
            permit=permit_at(self.permit, timeout) if is_needed(self.permit, self.Guards) else None,
            pose=pose,
            level_scan=level,
            floor_scan=floor,
            map=self._map_at(now, pose.at(now) if pose else None) if has_a_map else None,
        )

    def _map_at(self, now: float, pose: Pose | None) -> Assurance[Surroundings]:
        if (obstacles := self.obstacles) is None:
            return Assurance()
        # A sender of an earlier release does not vouch for its map. That one counts while it is connected.
        is_trusted = not (self.mapUpdates.is_cut_off or "mapUpdates" in items_of(self.Guards))
        arrived, lag = self._map_vouched or (now if is_trusted else -math.inf, 0.0)
        terms = (arrived, self.SensorTimeout, lag, self.SensorTimeout)
        is_current = Assurance(True, *terms).at(now)
        level, floor = self.obstacleWatch.take(), self.bumpWatch.take()
        if level and level.data and is_current:
            self._lookout.note_a_level_scan(now, self.SensorTimeout)
        if floor and floor.data and is_current and pose:
            self._lookout.note_a_floor_scan(now, pose, obstacles)
        return Assurance(self._lookout.surroundings(now, pose, obstacles), *terms)

    def _present_envelope(self, heard: Assurances) -> Envelope:
        load = self.actionState.fresh(_LOAD_TIMEOUT)
        robot = self._robot if load and not load.loaded else self._robot.laden
        self._chassis.limits = robot.limits
        scanners = Scanners(bool(heard.level_scan), bool(heard.floor_scan), self.SensorTimeout)
        settings, old = (robot, scanners, self.BlindSpeed, self.CrawlSpeed), self._envelope
        if settings != (old.robot, old.scanners, old.blind_speed, old.crawl_speed) or not self._said_top:
            self._envelope = Envelope(*settings)
            self._say_the_top_speed(self._envelope)
        return self._envelope

    def _say_the_top_speed(self, envelope: Envelope) -> None:
        top = envelope.top_speed()
        words = f"the top speed is {top.speed:.2f} m/s, set by {top.cause}"
        if envelope.scanners.floor:
            words += (
                f"; sideways and backward over unseen floor it is {min(self.BlindSpeed, top.speed):g} m/s"
            )
        if words != self._said_top:
            self._said_top = words
            self.log.info("%s", words)


drive_spec, DriveInit = exports(Drive)

if __name__ == "__main__":
    run_alone(Drive)
