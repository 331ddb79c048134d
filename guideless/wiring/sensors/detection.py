"""What ObstacleDetection and BumpDetection share: scans in, readings out, and proof that both still flow."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, ClassVar

from guideless.causes import NO_REASON, Cause, Reason
from guideless.errors import InputError
from guideless.files.robot import RangeSensor, read_robot
from guideless.geometry.arrays import Flags, Floats
from guideless.geometry.pose import Pose
from guideless.geometry.pose_history import PoseHistory
from guideless.mapping.repeats import Repeats
from guideless.mapping.scan import Readings, Scan
from guideless.mapping.shared_grid import LARGEST_SHORT
from guideless.mapping.volume import Volume, unpack_bits, unpack_floats
from guideless.rtm.component import Component
from guideless.rtm.idl import RTC, MapIdl
from guideless.rtm.parameter import FileParameter, Parameter
from guideless.rtm.ports import Consumer, InPort, OutPort, PeerError
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.geometry import pose_of
from guideless.wiring.messages.scans import scan_of
from guideless.wiring.messages.volumes import volume_of
from guideless.wiring.sensors.arrival import ArrivalStamps

_OLDEST_SCAN = 0.3  # seconds behind the newest pose
_FAR_ENOUGH = 5.0  # metres, to stop in from any speed that the floor scanner allows


class Detection(Component):
    operation: ClassVar[str]

    range = InPort(RTC.RangeData, "The scanner. Its mount is in the robot file, or else in `geometry`.")
    currentPose = InPort(
        RTC.TimedPose2D, "The robot's pose; a scan is placed by the pose at its own time.", keep=100
    )
    watching = OutPort(
        RTC.TimedBoolean, "Sent for each scan that has reached the map. Drive brakes without it."
    )
    maintenance = Consumer(MapIdl.Maintenance, "Takes the readings.", timeout=1.0)

    RobotFile = FileParameter("The robot file, for its body and scanners.")
    ScanLatency = Parameter(
        0.03,
        unit="s",
        within=(0.0, 0.25),
        doc="From a scan's middle to its arrival, for scans that have no stamp.",
    )
    NoiseFree = Parameter(
        False, doc="YES for a simulated scanner, whose scans may repeat while the body moves."
    )

    def sensor(self) -> RangeSensor:
        raise NotImplementedError

    def begin(self, volume: Volume, revision: str, given: Flags, scan: Scan) -> None:
        """Start on a map that is new to this detector. `revision` names it."""
        raise NotImplementedError

    def readings(self, scan: Scan, pose: Pose) -> Readings:
        """Raises `InputError` for a scan that cannot be trusted."""
        raise NotImplementedError

    def on_activated(self, now: float) -> None:
        self.robot = read_robot(self.file("RobotFile"))
        self._map: object = None
        self._stamps = ArrivalStamps(self, "ScanLatency")
        self._forget_the_times()

    def on_execute(self, now: float) -> None:
        for message in self.currentPose.take_all():
            if (newest := self.poses.newest) and time_of(message.tm) < newest[0] - _OLDEST_SCAN:
                self._forget_the_times()  # The poses' clock has been set back.
            self.poses.add(time_of(message.tm), pose_of(message.data))
        if (message := self.range.take()) is None:
            return
        try:
            self._report(self.scan_from(self.range, message, self.sensor()))
        except PeerError as error:
            self._map = None  # The last readings may or may not have arrived.
            self.warn_on_change("scans", error.reason.after("scans do not reach the map"))
        except InputError as error:
            self.warn_on_change("scans", Reason(Cause.BAD_SCANS, str(error)))

    def layer(self, volume: Volume, z: int) -> Floats:
        return unpack_floats(self.maintenance().GetLayer(z), volume.frame.shape)

    def scan_from(self, port: InPort, message: Any, sensor: RangeSensor) -> Scan:
        scan = scan_of(message, sensor, sensor in self.robot.stated_scanners)
        return replace(scan, time=self._stamps.time_of(port, message.tm))

    def send(self, readings: Readings, time: float) -> None:
        x, y, z, values = (each.tolist() for each in readings)
        if values:
            tm, count = stamp(time), min(len(values), LARGEST_SHORT)
            getattr(self.maintenance(), self.operation)(x, y, z, values, count, tm.sec, tm.nsec)

    def _forget_the_times(self) -> None:
        self.poses, self._last_scan, self._repeats = PoseHistory(1.0), 0.0, Repeats()

    def _report(self, scan: Scan) -> None:
        pose, newest = self.poses.at(scan.time), self.poses.newest
        if newest is None or self.currentPose.age > _OLDEST_SCAN:
            return
        if pose is not None and not self.NoiseFree and not self._repeats.counts(scan, pose):
            if self._repeats.is_frozen(scan.time):
                raise InputError(
                    "the scanner repeats one scan; check its power and cable, or set NoiseFree if it is simulated"
                )
            return
        if pose is None or scan.time <= self._last_scan or scan.time < newest[0] - _OLDEST_SCAN:
            raise InputError(
                "a scan's stamp is repeated, or not near the poses'; check the clocks, and the computer's load"
            )
        self._last_scan, maintenance = scan.time, self.maintenance()
        info, loads = maintenance.GetMapInfo()
        if self._map != (identity := (self.maintenance.generation, info.Revision, loads)):
            volume = volume_of(info)
            self.begin(
                volume, info.Revision, unpack_bits(maintenance.GetGivenColumns(), volume.frame.shape), scan
            )
            self._map = identity
            self.warn_on_change("the scanner's sight", _shortfall(scan, self.sensor()))
        self.send(self.readings(scan, pose), scan.time)
        self.watching.write(RTC.TimedBoolean(stamp(scan.time), True))
        self.warn_on_change("scans", "")


def _shortfall(scan: Scan, sensor: RangeSensor) -> Reason:
    """Drive takes its speeds from the robot file, so that must not promise more than the scanner sees."""
    fov = math.degrees(abs(scan.angle_step)) * len(scan.ranges)
    moved = abs(scan.body_from_sensor - sensor.body_from_sensor).max() > 0.05
    if fov < 0.9 * sensor.fov_deg or scan.reach < min(sensor.range, _FAR_ENOUGH) or moved:
        at = ", ".join(f"{each:g}" for each in scan.body_from_sensor[:3, 3])
        return Reason(
            Cause.BAD_SCANS,
            f"the scanner is at [{at}] and covers {fov:.0f} degrees out to {scan.reach:g} m; "
            "say so under range_sensors in the robot file, from which Drive takes its speeds",
        )
    return NO_REASON
