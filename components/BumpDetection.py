import contextlib

import numpy as np

from guideless.errors import InputError
from guideless.files.robot import RangeSensor
from guideless.geometry.arrays import Flags
from guideless.geometry.pose import Pose
from guideless.mapping import bump_detector
from guideless.mapping.bump_detector import BumpDetector
from guideless.mapping.scan import Readings, Scan
from guideless.mapping.volume import Volume
from guideless.mapping.warm_up import warm_up_detectors
from guideless.rtm import RTC, InPort, Parameter, exports, run_alone
from guideless.wiring.sensors.detection import Detection


class BumpDetection(Detection):
    """Turns the beams of a scanner that is tilted at the floor into readings of pits and steps."""

    operation = "BumpProbability"

    levelRange = InPort(RTC.RangeData, "The level scanner. What it sees too is left to ObstacleDetection.")

    LeastBump = Parameter(
        bump_detector.LEAST_BUMP, unit="m", within=(0.01, 0.3), doc="The least height or depth that counts."
    )
    MaxRange = Parameter(
        bump_detector.MAX_RANGE, unit="m", within=(0.5, 10.0), doc="Beams that go further are not used."
    )

    _detector: BumpDetector
    _revision: str | None = None  # of the map that `_detector` has; both outlast deactivation

    def on_activated(self, now: float) -> None:
        super().on_activated(now)
        warm_up_detectors()

    def sensor(self) -> RangeSensor:
        return self.robot.floor_scanner

    def begin(self, volume: Volume, revision: str, given: Flags, scan: Scan) -> None:
        pits = self.layer(volume, volume.below - 1) < 0.5 if volume.below else np.zeros_like(given)
        is_tall = self.layer(volume, volume.layer_at(self.robot.level_scanner.at[2])) > 0
        steps = (self.layer(volume, volume.below) > 0.5) & ~is_tall
        detector = BumpDetector(volume, given, pits, steps, self.robot.body.footprint)
        # A MapMaintenance that has restarted lacks the pit before which the robot stands.
        if self._revision == revision:
            self.send(detector.take_over(self._detector), scan.time)
        self._detector, self._revision = detector, revision

    def readings(self, scan: Scan, pose: Pose) -> Readings:
        self._detector.least_bump, self._detector.max_range = self.LeastBump, self.MaxRange
        return self._detector.readings(scan, pose, self._level_scan())

    def _level_scan(self) -> tuple[Scan, Pose] | None:
        with contextlib.suppress(InputError):  # ObstacleDetection reports it.
            if message := self.levelRange.fresh(0.25):
                scan = self.scan_from(self.levelRange, message, self.robot.level_scanner)
                if pose := self.poses.at(scan.time):
                    return scan, pose
        return None


bumpdetection_spec, BumpDetectionInit = exports(BumpDetection)

if __name__ == "__main__":
    run_alone(BumpDetection)
