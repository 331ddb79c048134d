"""Pictures of the simulated world from poses of one's own choosing, for tests and benchmarks."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from guideless.files.site import Site
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose, Twist
from guideless.localisation.frame_gate import Frame
from guideless.sim.as_built import AsBuilt, on_the_floor
from guideless.sim.cameras import Conditions, Photographer
from guideless.sim.vehicle import ODOMETRY_ERROR
from guideless.sim.world import World


class PhotoSession:
    def __init__(
        self,
        site: Site,
        cameras: Mapping[str, Camera],
        seed: int = 0,
        conditions: Conditions | None = None,
        as_built: bool = False,
    ) -> None:
        self.cameras = cameras
        self._random = np.random.default_rng(seed)
        self.world = World(site, (), self._random, AsBuilt.of(site, self._random) if as_built else None)
        self._photographer = Photographer(self.world, self._random, conditions)

    def frame(self, camera: str, time: float, pose: Pose, twist: Twist | None = None) -> Frame:
        """Taken at `time`, and stamped as late as the camera stamps."""
        site_from_body = on_the_floor(pose) if self.world.as_built else pose.matrix()
        image = self._photographer.photograph(self.cameras[camera], site_from_body, time, twist=twist)
        return Frame(camera, time + self.cameras[camera].delay, image)

    def frames(self, time: float, pose: Pose) -> list[Frame]:
        return [self.frame(camera, time, pose) for camera in self.cameras]


def odometry_along(poses: Sequence[Pose]) -> Iterator[Pose]:
    """What the simulated vehicle's wheels would make of this track."""
    total, last, gain = Pose(), poses[0], 1 + ODOMETRY_ERROR
    for pose in poses:
        step, last = last.inverse() @ pose, pose
        total @= Pose(gain * step.x, gain * step.y, gain * step.yaw)
        yield total
