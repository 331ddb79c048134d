"""A scenario's world and vehicle, run forward in fixed steps."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from guideless.drive.chassis import Wheels
from guideless.files.scenario import Scenario, Thing
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose, Twist
from guideless.localisation.frame_gate import Frame
from guideless.mapping.scan import Scan
from guideless.sim.as_built import AsBuilt, on_the_floor
from guideless.sim.cameras import Photographer
from guideless.sim.scanner_driver import ScannerDriver
from guideless.sim.scanners import Scanners
from guideless.sim.shutter import as_sold
from guideless.sim.vehicle import Vehicle
from guideless.sim.world import World

STEP, SCAN_PERIOD = 0.02, 0.1  # seconds


@dataclass(frozen=True, eq=False)
class Moment:
    time: float
    true_pose: Pose
    wheels: Wheels
    rotations: Floats


class Simulation:
    def __init__(self, scenario: Scenario, seed: int, robot: int = 1, frame_rate: float = 4.0) -> None:
        """Simulations of different robots with one seed have the same world."""
        own = scenario.robot_of(robot)
        vehicle_random, camera_random = np.random.default_rng([seed, robot]).spawn(2)
        random, starts = np.random.default_rng(seed), [mission.start for mission in scenario.missions]
        as_built = AsBuilt.of(scenario.site, random, starts) if scenario.as_built else None
        self.world = World(scenario.site, scenario.things, random, as_built)
        self.vehicle = Vehicle(own, scenario.missions[robot - 1].start, vehicle_random)
        self.image_delay = 0.06  # seconds
        self._scenario, self._steps = scenario, 0
        self.sensors = {"level": own.level_scanner, "floor": own.floor_scanner}
        self._faults = [fault for fault in scenario.faults if fault.strikes(robot)]
        self._pushes = [fault for fault in self._faults if fault.push is not None]
        self._cameras = [] if scenario.pose_from_truth else list(own.cameras.values())
        if scenario.as_built:
            self._cameras = [as_sold(camera, camera_random) for camera in self._cameras]
        self._photographer = Photographer(self.world, camera_random) if self._cameras else None
        self.others: dict[int, Pose] = {}  # where the other robots truly are
        self._scanner_random = vehicle_random.spawn(1)[0]
        self._scanners = Scanners(scenario, self.world, self._scanner_random)
        self._drivers = {name: ScannerDriver(scenario.habits, self._scanner_random) for name in self.sensors}
        self._scanned = -SCAN_PERIOD
        self._scanners.scan(own.level_scanner, self.vehicle.site_from_body, 0.0, {})  # compiles its loops
        self._in_transit: deque[tuple[float, Frame]] = deque()
        self._period = 1 / frame_rate
        # The cameras run free, each at its own phase.
        self._due = [self._period * i / len(self._cameras) for i in range(len(self._cameras))]
        if self._photographer is not None:
            for camera in self._cameras:  # The first picture builds the lens's tables.
                self._photographer.photograph(camera, self._site_from_body, twist=Twist(1.0))

    @property
    def time(self) -> float:
        return self._steps * STEP

    def add_to_the_scenario(self, things: Sequence[Thing]) -> None:
        """Instead of those that were added before."""
        self.world.things = (*self._scenario.things, *things)
        self._scanners = Scanners(self._scenario, self.world, self._scanner_random)

    def run_until(self, time: float) -> Iterator[Moment]:
        while self.time + STEP <= time + 1e-6:
            self._steps += 1
            self.vehicle.step(STEP)
            for fault in [fault for fault in self._pushes if fault.start <= self.time]:
                self._pushes.remove(fault)
                assert fault.push is not None
                self.vehicle.pose = self.vehicle.pose.shifted(Pose().offset_to(fault.push.pose))
            yield Moment(self.time, self.vehicle.pose, self.vehicle.wheels, self.vehicle.rotations)

    def scans(self) -> dict[str, Scan]:
        """What the scanners' components send now, by the names in `sensors`."""
        if self.time - self._scanned >= SCAN_PERIOD - 1e-6:
            self._scanned = self.time
            if (last := max(self.others, default=0)) > len(self._scanners.robots):
                self._scanners = Scanners(self._scenario, self.world, self._scanner_random, last)
            for name, sensor in self.sensors.items():
                is_frozen = any(name in fault.frozen and fault.holds_at(self.time) for fault in self._faults)
                scan = self._scanners.scan(sensor, self.vehicle.site_from_body, self.time, self.others)
                self._drivers[name].take(scan, is_frozen)
        return {name: sent for name, driver in self._drivers.items() if (sent := driver.give(self.time))}

    def frames(self) -> Iterator[Frame]:
        """Take the picture that is most overdue, and give those whose delay has passed."""
        if self._photographer is not None and min(self._due) <= self.time + 1e-6:
            i = int(np.argmin(self._due))
            camera = self._cameras[i]
            self._due[i] = max(self._due[i] + self._period, self.time + self._period / 2)
            dark = any(camera.name in fault.dark and fault.holds_at(self.time) for fault in self._faults)
            image = self._photographer.photograph(
                camera, self._site_from_body, self.time, dark, self.vehicle.twist
            )
            # No image comes before its own stamp, however late that is.
            arrival = self.time + max(self.image_delay, camera.delay)
            self._in_transit.append((arrival, Frame(camera.name, self.time + camera.delay, image)))
        while self._in_transit and self._in_transit[0][0] <= self.time + 1e-6:
            yield self._in_transit.popleft()[1]

    @property
    def _site_from_body(self) -> Floats:
        return on_the_floor(self.vehicle.pose) if self._scenario.as_built else self.vehicle.site_from_body
