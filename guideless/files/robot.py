"""The robot file: body, wheels, limits and cameras."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import numpy as np
import pydantic
import yaml

from guideless.files.calibration import read_lens
from guideless.files.document import Document, Number, Positive, Section, Whole
from guideless.files.text import beside, write_atomically
from guideless.geometry.arrays import Floats
from guideless.geometry.camera import Camera
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import transform

WHEEL_NAMES = ("fl", "fr", "rl", "rr")  # the order of every array of wheels

_FLOOR_LINE = 1.6  # metres ahead of the body, where the usual tilted scanner meets the floor

_Size = Annotated[Positive, pydantic.Field(le=20)]  # More than this is millimetres given as metres.
_Offset = Annotated[Number, pydantic.Field(ge=-20, le=20)]


class Body(Section):
    length: _Size
    width: _Size
    height: _Size

    @property
    def footprint(self) -> Footprint:
        return Footprint(self.length, self.width)


class Limits(Section):
    """What the vehicle can do. The planners may be set to less."""

    wheel_speed: Positive = 1.5  # m/s at the rim
    acceleration: Positive = 1.0  # m/s^2 at the rim
    braking: Positive = 2.0  # m/s^2 at the rim
    steer_deg: Annotated[Number, pydantic.Field(ge=90, le=360)] = 180.0  # either side of straight ahead
    steer_rate_deg: Positive = 180.0

    @property
    def steer(self) -> float:
        return math.radians(self.steer_deg)

    @property
    def steer_rate(self) -> float:
        return math.radians(self.steer_rate_deg)


class RangeSensor(Section):
    """A scanner whose beams fan out evenly about its x axis."""

    at: tuple[_Offset, _Offset, _Size]
    rpy_deg: tuple[Number, Number, Number] = (0.0, 0.0, 0.0)
    fov_deg: Annotated[Positive, pydantic.Field(le=360)] = 360.0
    beams: Annotated[Whole, pydantic.Field(ge=2, le=10_000)] = 720
    range: Annotated[Positive, pydantic.Field(le=100)] = 10.0

    @property
    def rpy(self) -> list[float]:
        return [math.radians(angle) for angle in self.rpy_deg]

    @property
    def body_from_sensor(self) -> Floats:
        return transform(self.at, self.rpy)

    @property
    def angle_step(self) -> float:
        return math.radians(self.fov_deg) / self.beams

    @property
    def first_angle(self) -> float:
        return -self.angle_step * (self.beams - 1) / 2


@dataclass(frozen=True, eq=False)
class Robot:
    body: Body
    wheel_radius: float
    wheel_positions: Floats  # (4, 2)
    limits: Limits
    cameras: dict[str, Camera]
    level_scanner: RangeSensor
    floor_scanner: RangeSensor


class _WheelPositions(Section):
    fl: tuple[_Offset, _Offset]
    fr: tuple[_Offset, _Offset]
    rl: tuple[_Offset, _Offset]
    rr: tuple[_Offset, _Offset]


class _Wheels(Section):
    diameter: Annotated[Positive, pydantic.Field(le=3)]
    at: _WheelPositions


class _CameraSection(Section):
    calibration: str
    calibration_camera: str | None = None  # which one of a Kalibr chain
    at: tuple[_Offset, _Offset, _Offset]
    rpy_deg: tuple[Number, Number, Number]


class _RangeSensors(Section):
    level: RangeSensor | None = None
    floor: RangeSensor | None = None


class _RobotFile(Section):
    format: Whole
    body: Body
    wheels: _Wheels
    limits: Limits = Limits()
    range_sensors: _RangeSensors = _RangeSensors()
    cameras: dict[str, _CameraSection] = pydantic.Field(default_factory=dict)


def read_robot(path: Path) -> Robot:
    document = Document.read(path)
    file = document.parse(_RobotFile)
    positions = np.array([getattr(file.wheels.at, name) for name in WHEEL_NAMES])
    if len(np.unique(positions, axis=0)) < len(positions):
        raise document.error(["wheels", "at"], "two wheels are in the same place")
    cameras = {}
    for name, section in file.cameras.items():
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_-]*", name):
            raise document.error(["cameras", name], "a camera names a port, so use only A-Z, 0-9, _ and -")
        roll, pitch, yaw = map(math.radians, section.rpy_deg)
        lens = read_lens(beside(path, section.calibration), section.calibration_camera)
        cameras[name] = Camera(name, lens, section.at, (roll, pitch, yaw))
    body, height = file.body, min(file.body.height, 0.8)
    level = file.range_sensors.level or RangeSensor(at=(0, 0, min(0.2, 0.8 * body.height)))
    tilt = (0, math.degrees(math.atan2(height, _FLOOR_LINE)), 0)
    floor = file.range_sensors.floor or RangeSensor(
        at=(body.length / 2, 0, height), rpy_deg=tilt, fov_deg=130, beams=261
    )
    return Robot(body, file.wheels.diameter / 2, positions, file.limits, cameras, level, floor)


def write_with_mounts(source: Path, target: Path, cameras: Mapping[str, Camera]) -> None:
    """Copy a robot file with new mounts, and with its paths led from the new place."""
    values = Document.read(source).parse(_RobotFile).model_dump(mode="json", exclude_unset=True)
    for name, section in values["cameras"].items():
        lens_file = beside(source, section["calibration"]).resolve()
        section["calibration"] = Path(os.path.relpath(lens_file, target.parent.resolve())).as_posix()
        section["at"] = [round(value, 5) for value in cameras[name].at]
        section["rpy_deg"] = [round(math.degrees(value), 4) for value in cameras[name].rpy]
    write_atomically(
        target, yaml.safe_dump(values, sort_keys=False, default_flow_style=None, allow_unicode=True)
    )
