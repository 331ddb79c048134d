"""A recording as a poorer robot would have made it, for tests and benchmarks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from guideless.files.recordings.frames import Capture
from guideless.geometry.camera import Camera


@dataclass(frozen=True)
class SetUp:
    only_camera: str | None = None
    has_odometry: bool = True
    odometry_late: float = 0.0  # seconds
    odometry_gap: tuple[float, float] = (0.0, 0.0)  # seconds from its start

    def cameras(self, cameras: Mapping[str, Camera]) -> dict[str, Camera]:
        return {name: each for name, each in cameras.items() if self.only_camera in (None, name)}

    def odometry(self, readings: Sequence[Capture]) -> list[Capture]:
        start, end = self.odometry_gap
        return [
            replace(each, time=each.time + self.odometry_late)
            for each in readings
            if self.has_odometry and not start < each.time - readings[0].time < end
        ]


WHOLE = SetUp()
DEGRADED = {
    "no odometry": SetUp(has_odometry=False),
    "the front camera alone": SetUp("front"),
    "the rear camera alone": SetUp("rear"),
    "odometry stamped 0.3 s late": SetUp(odometry_late=0.3),
    "5 s without odometry": SetUp(odometry_gap=(10, 15)),
}
