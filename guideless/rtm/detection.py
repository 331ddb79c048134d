"""What ObstacleDetection and BumpDetection share: scans in, readings out, and proof that both still flow."""

from __future__ import annotations

from typing import Any, ClassVar

from guideless.errors import InputError
from guideless.files.robot import RangeSensor, read_robot
from guideless.geometry.arrays import Flags, Floats
from guideless.geometry.pose import Pose
from guideless.geometry.pose_history import PoseHistory
from guideless.mapping.keeper import LARGEST_SHORT
from guideless.mapping.scan import Readings, Scan
from guideless.mapping.volume import Volume, unpack_bits, unpack_floats
from guideless.rtm.component import Component
from guideless.rtm.idl import RTC, MapIdl
from guideless.rtm.map_messages import scan_of, volume_of
from guideless.rtm.messages import pose_of, time_of
from guideless.rtm.parameter import FileParameter
from guideless.rtm.ports import Consumer, InPort, OutPort, PeerError

_OLDEST_SCAN = 0.3  # seconds behind the newest pose


class Detection(Component):
    operation: ClassVar[str]

    range = InPort(RTC.RangeData, "The scanner. Its mount is in `geometry`, or else in the robot file.")
    currentPose = InPort(
        RTC.TimedPose2D, "The robot's pose; a scan is placed by the pose at its own time.", keep=100
    )
    watching = OutPort(
        RTC.TimedBoolean, "Sent for each scan that has reached the map. Drive brakes without it."
    )
    maintenance = Consumer(MapIdl.Maintenance, "Takes the readings.", timeout=1.0)

    RobotFile = FileParameter("The robot file, for its body and scanners.")

    def sensor(self) -> RangeSensor:
        raise NotImplementedError

    def begin(self, volume: Volume, given: Flags, scan: Scan) -> None:
        """Start on a map that is new to this detector."""
        raise NotImplementedError

    def readings(self, scan: Scan, pose: Pose) -> Readings:
        raise NotImplementedError

    def on_activated(self, now: float) -> None:
        self.robot = read_robot(self.file("RobotFile"))
        self.poses = PoseHistory(1.0)
        self._map: object = None
        self._last_scan = 0.0

    def on_execute(self, now: float) -> None:
        for message in self.currentPose.take_all():
            self.poses.add(time_of(message.tm), pose_of(message.data))
        if (message := self.range.take()) is None:
            return
        try:
            self._report(scan_of(message, self.sensor()), message.tm)
            self.warn_on_change("scans", "")
        except PeerError as error:
            self._map = None  # The last readings may or may not have arrived.
            self.warn_on_change("scans", f"scans do not reach the map: {error}")
        except InputError as error:
            self.warn_on_change("scans", str(error))

    def layer(self, volume: Volume, z: int) -> Floats:
        return unpack_floats(self.maintenance().GetLayer(z), volume.frame.shape)

    def _report(self, scan: Scan, tm: Any) -> None:
        pose, newest = self.poses.at(scan.time), self.poses.newest
        if newest is None or self.currentPose.age > _OLDEST_SCAN:
            return
        if pose is None or scan.time <= self._last_scan or scan.time < newest[0] - _OLDEST_SCAN:
            raise InputError("a scan's stamp is repeated, or not near the poses'; check the clocks")
        self._last_scan, maintenance = scan.time, self.maintenance()
        info, loads = maintenance.GetMapInfo()
        if self._map != (identity := (self.maintenance.generation, info.Revision, loads)):
            volume = volume_of(info)
            self.begin(volume, unpack_bits(maintenance.GetGivenColumns(), volume.frame.shape), scan)
            self._map = identity
        x, y, z, values = (each.tolist() for each in self.readings(scan, pose))
        if values:
            getattr(maintenance, self.operation)(
                x, y, z, values, min(len(values), LARGEST_SHORT), tm.sec, tm.nsec
            )
        self.watching.write(RTC.TimedBoolean(tm, True))
