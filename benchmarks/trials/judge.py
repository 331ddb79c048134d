"""Holds the true tracks of a run against the invariants of contact and of the site's rules."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from benchmarks.trials.disturbances import Disturbance
from benchmarks.trials.generator import Box
from guideless.files.scenario import Scenario, Thing
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel

_MOVING = 0.03  # m/s at the fastest corner
_TO_NOTICE = 0.75  # seconds for which a walker must be in view before braking can begin
_LATELY = 0.7  # seconds; the orders are looked at every 0.5 s
_LINE = 0.15  # metres either side of the floor scanner's line

Track = list[tuple[float, Pose]]


@dataclass
class Judge:
    scenario: Scenario
    keep_out: Box | None = None
    disturbances: Sequence[Disturbance] = ()
    drive_settings: Mapping[str, Any] = field(default_factory=dict)
    walked_into: int = 0  # how often somebody walked into a robot that stood
    faults: list[str] = field(default_factory=list)
    unseen: list[str] = field(default_factory=list)  # contacts with what no scanner could have shown in time
    tracks: defaultdict[int, Track] = field(default_factory=lambda: defaultdict(list))

    def __post_init__(self) -> None:
        self._footprint = self.scenario.robot.body.footprint
        self._racks = shapely.union_all(SiteModel(self.scenario.site).footprints.geometries)
        self._touched: set[tuple[int, object]] = set()
        self._against: defaultdict[tuple[int, int], float] = defaultdict(float)

    def observe(self, time: float, poses: dict[int, Pose]) -> None:
        bodies = {robot: shapely.Polygon(self._footprint.corners(pose)) for robot, pose in poses.items()}
        for robot, pose in poses.items():
            self.tracks[robot].append((time, pose))
            for what, fault, is_unseen in (
                *self._contacts(robot, time, bodies),
                *self._breaches(robot, poses),
            ):
                if (robot, what) not in self._touched:
                    self._touched.add((robot, what))
                    said = f"robot {robot} {fault} at {time:.1f} s, {pose}, {self._speed(robot):.2f} m/s"
                    (self.unseen if is_unseen else self.faults).extend([said] if fault else [])

    def is_moving(self, robot: int) -> bool:
        return self._speed(robot) >= _MOVING

    def has_been_at(self, robot: int, goal: Pose) -> bool:
        since = self.tracks[robot][-1][0] - _LATELY
        return any(pose.distance_to(goal) <= 0.05 for time, pose in self.tracks[robot] if time >= since)

    def _speed(self, robot: int) -> float:
        (then, before), (now, after) = self.tracks[robot][-2:][0], self.tracks[robot][-1]
        moved = before.distance_to(after) + abs(before.turn_to(after)) * self._footprint.outer_radius
        return moved / max(now - then, 1e-9)

    def _contacts(
        self, robot: int, time: float, bodies: dict[int, shapely.Polygon]
    ) -> Iterator[tuple[object, str, bool]]:
        body = bodies[robot]
        solids = {"a rack": self._racks} | {f"robot {n}": each for n, each in bodies.items() if n != robot}
        if self.keep_out:
            solids["the keep-out area"] = shapely.box(*self.keep_out)
        yield from (
            (name, f"touched {name}", False) for name, solid in solids.items() if body.intersects(solid)
        )
        for number, thing in enumerate(self.scenario.things, 1):
            if (
                (robot, number) not in self._touched
                and thing.holds_at(time)
                and body.intersects(_shape(thing, time))
            ):
                if self._speed(robot) < _MOVING and any(thing.velocity):
                    self.walked_into += 1
                    yield number, "", False
                else:
                    at = body.intersection(_shape(thing, time)).centroid
                    yield number, f"touched thing {number}", not self._could_have_seen(robot, thing, at)

    def _could_have_seen(self, robot: int, thing: Thing, at: shapely.Point) -> bool:
        track, vehicle = self.tracks[robot], self.scenario.robot
        if any(thing.velocity):
            speeds = (a.distance_to(b) / (t1 - t0) for (t0, a), (t1, b) in pairwise(track[-12:]))
            fastest = max(speeds, default=0.0)
            since = track[-1][0] - _TO_NOTICE - fastest / vehicle.limits.braking
            recent = [(time, pose) for time, pose in track if time >= since]
            return thing.start <= since and all(
                self._is_in_view(t, p, thing.centre_at(t), thing) for t, p in recent
            )
        if thing.box and thing.box[2] > vehicle.level_scanner.at[2]:
            return True
        line, sensor = vehicle.floor_scanner.reach_ahead(), vehicle.floor_scanner
        half = (line - sensor.at[0]) * math.tan(math.radians(sensor.fov_deg) / 2)
        for time, pose in track:
            x, y = pose.inverse().apply(np.array([at.x, at.y]))
            is_crossed = line - _LINE < x < line - _LINE / 3 and abs(y) < min(half, 2.5)
            if (
                is_crossed
                and self._scans_the_floor(robot, time)
                and self._is_in_view(time, pose @ Pose(sensor.at[0]), (at.x, at.y), thing)
            ):
                return True
        return False

    def _scans_the_floor(self, robot: int, time: float) -> bool:
        blind = {"floor", "BumpDetection", "MapMaintenance"}
        faults = (
            each
            for each in self.scenario.faults
            if each.strikes(robot) and blind & {*each.frozen, *each.stopped}
        )
        return not any(fault.start - 0.2 <= time <= fault.until + 0.3 for fault in faults)

    def _is_in_view(self, time: float, eye: Pose, point: tuple[float, float], thing: Thing) -> bool:
        ray = shapely.LineString([(eye.x, eye.y), point])
        others = [
            _shape(t, time) for t in self.scenario.things if t is not thing and t.box and t.holds_at(time)
        ]
        for track in self.tracks.values():
            pose = min(track, key=lambda each: abs(each[0] - time))[1]
            if pose.distance_to(eye) > self._footprint.outer_radius:
                others.append(shapely.Polygon(self._footprint.corners(pose)))
        return not any(ray.intersects(each) for each in (self._racks, *others))

    def _breaches(self, robot: int, poses: dict[int, Pose]) -> Iterator[tuple[object, str, bool]]:
        (then, before), (now, pose) = self.tracks[robot][-2:][0], self.tracks[robot][-1]
        for number, rule in enumerate(self.scenario.site.traffic):
            if not rule.area.contains(pose.x, pose.y):
                continue
            self._against[robot, number] += max(-np.dot(rule.one_way, before.offset_to(pose)[:2]), 0)
            inside = sum(rule.area.contains(each.x, each.y) for each in poses.values())
            breaches = {
                "entered a closed area": rule.closed,
                "went over a metre against a one-way rule": self._against[robot, number] > 1,
                "broke a speed limit": before.distance_to(pose)
                > (1.1 * rule.speed + 0.03) * (now - then + 1e-9),
                "is one too many in an area": 0 < rule.capacity < inside,
            }
            yield from (((number, breach), breach, False) for breach, is_so in breaches.items() if is_so)


def _shape(thing: Thing, time: float) -> shapely.Polygon:
    (x, y), (length, width, _) = thing.centre_at(time), thing.size
    return shapely.box(x - length / 2, y - width / 2, x + length / 2, y + width / 2)
