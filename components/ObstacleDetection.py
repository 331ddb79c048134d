from guideless.files.robot import RangeSensor
from guideless.geometry.arrays import Flags
from guideless.geometry.pose import Pose
from guideless.mapping import obstacle_detector
from guideless.mapping.obstacle_detector import ObstacleDetector
from guideless.mapping.scan import Readings, Scan
from guideless.mapping.volume import Volume
from guideless.mapping.warm_up import warm_up_detectors
from guideless.rtm import Parameter, exports, run_alone
from guideless.wiring.sensors.detection import Detection


class ObstacleDetection(Detection):
    """Turns a level scanner's beams into readings: positive where they end, negative where they pass."""

    operation = "ObstacleProbability"

    Hit = Parameter(obstacle_detector.HIT, within=(0.05, 1.0), doc="What a return adds to its column.")
    Miss = Parameter(
        obstacle_detector.MISS, within=(0.01, 1.0), doc="What a scan that passes through takes away."
    )
    MaxRange = Parameter(
        obstacle_detector.MAX_RANGE, unit="m", within=(1.0, 50.0), doc="Returns from further are not marked."
    )

    def on_activated(self, now: float) -> None:
        super().on_activated(now)
        warm_up_detectors()

    def sensor(self) -> RangeSensor:
        return self.robot.level_scanner

    def begin(self, volume: Volume, revision: str, given: Flags, scan: Scan) -> None:
        seen = self.layer(volume, volume.layer_at(scan.body_from_sensor[2, 3]))
        self._detector = ObstacleDetector(volume, given, seen, self.robot.body.footprint)

    def readings(self, scan: Scan, pose: Pose) -> Readings:
        self._detector.hit, self._detector.miss, self._detector.max_range = self.Hit, self.Miss, self.MaxRange
        self._detector.check(scan)
        return self._detector.readings(scan, pose)


obstacledetection_spec, ObstacleDetectionInit = exports(ObstacleDetection)

if __name__ == "__main__":
    run_alone(ObstacleDetection)
