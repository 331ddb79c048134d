"""Range scans of the simulated world: its objects, the scenario's things, other robots and the floor."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from guideless.files.mesh import box_triangles
from guideless.files.robot import RangeSensor
from guideless.files.scenario import Scenario
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose
from guideless.geometry.rays import Scene
from guideless.mapping.scan import Scan, fan
from guideless.sim.things import Things
from guideless.sim.world import World

_NOISE = 0.004  # metres
_AWAY = -1000.0  # the height of a thing that is not there


class Scanners:
    def __init__(
        self, scenario: Scenario, world: World, random: np.random.Generator, robots: int = 0
    ) -> None:
        """There may be more `robots` than the scenario lists, in other processes."""
        self._fixed, self._random = world.model.scene, random
        self._noise = 0.0 if "noise-free" in scenario.habits else _NOISE
        self._boxes = Things([thing for thing in world.things if thing.box])
        self._holes = [thing for thing in world.things if thing.hole]
        self.robots = range(1, max(robots, len(scenario.missions)) + 1)
        bodies = [scenario.robot_of(number).body for number in self.robots]
        sizes = self._boxes.sizes.tolist() + [(body.length, body.width, body.height) for body in bodies]
        distinct, shape_of = np.unique(sizes, axis=0, return_inverse=True)
        shapes = [box_triangles(size, (0, 0, size[2] / 2)) for size in distinct]
        self._loose = Scene.build(shapes, shape_of.ravel(), np.zeros((len(sizes), 4)))

    def scan(
        self, sensor: RangeSensor, site_from_body: Floats, time: float, others: Mapping[int, Pose]
    ) -> Scan:
        mount = site_from_body @ sensor.body_from_sensor
        origin = mount[:3, 3]
        directions = fan(sensor.first_angle, sensor.angle_step, sensor.beams) @ mount[:3, :3].T
        heights = np.where(self._boxes.present_at(time), 0.0, _AWAY)
        boxes = np.column_stack([self._boxes.centres_at(time), heights, 0 * heights])
        robots = [
            (p.x, p.y, 0.0, p.yaw) if (p := others.get(robot)) else (0.0, 0.0, _AWAY, 0.0)
            for robot in self.robots
        ]
        to_floor = self._to_floor(origin, directions, time)
        reach = min(sensor.range, float(to_floor.max()))
        scenes = (self._fixed, self._loose.placed(np.vstack([boxes, robots])))
        ranges = np.minimum.reduce([to_floor, *(scene.ranges(origin, directions, reach) for scene in scenes)])
        ranges = np.where(
            ranges <= sensor.range, ranges + self._random.normal(0, self._noise, len(ranges)), np.inf
        )
        return Scan(
            time, sensor.body_from_sensor, sensor.first_angle, sensor.angle_step, ranges, sensor.range
        )

    def _to_floor(self, origin: Floats, directions: Floats, time: float) -> Floats:
        ranges = origin[2] / np.maximum(-directions[:, 2], 1e-9)
        for hole in (hole for hole in self._holes if hole.holds_at(time)):
            centre, half = np.array([*hole.centre_at(time), 0.0]), np.multiply(hole.size, (0.5, 0.5, 1.0))
            inside = (np.abs(origin + ranges[:, None] * directions - centre)[:, :2] < half[:2]).all(axis=1)
            into = directions[inside] + 1e-12
            ranges[inside] = ((centre + np.sign(into) * half - origin) / into).min(axis=1)
        return ranges
