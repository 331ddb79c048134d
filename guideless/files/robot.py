"""The robot file: body, wheels, limits and cameras."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any

import numpy as np
import pydantic
import yaml
from numpy.typing import ArrayLike

from guideless.errors import unknown_name
from guideless.files.calibration import MODELS_BY_NAME, model_named, read_lens, warn_if_guessed, write_lens
from guideless.files.document import ANY_CASE, Document, Number, Positive, Section, Whole
from guideless.files.text import beside, write_atomically
from guideless.geometry.arrays import Floats
from guideless.geometry.camera import Camera, CameraSigmas, Lens
from guideless.geometry.footprint import Footprint
from guideless.geometry.lens_model import GUESSABLE
from guideless.geometry.pose import transform, wrap

# By the kind of drive, in the order of every array of wheels.
WHEEL_NAMES = {"four-steered": ("fl", "fr", "rl", "rr"), "differential": ("left", "right")}

_STATED_TIME = 0.003  # seconds, one sigma, of a delay or read-out time that is given without one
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
    def steers_freely(self) -> bool:
        """Far enough for the body to turn as it runs sideways, without a wheel having to swing round."""
        return self.steer_deg >= 135

    @property
    def steer_rate(self) -> float:
        return math.radians(self.steer_rate_deg)


class Load(Section):
    """The body's size with a load on it, and the limits that then hold. What is left out stays as it is."""

    length: _Size | None = None
    width: _Size | None = None
    height: _Size | None = None
    wheel_speed: Positive | None = None
    acceleration: Positive | None = None
    braking: Positive | None = None


class Action(Section):
    code: Annotated[Whole, pydantic.Field(ge=1, le=65535)]
    timeout: Annotated[Positive, pydantic.Field(le=86_400)] = 60.0  # seconds


LOAD_ACTIONS = {"pick": Action(code=1), "drop": Action(code=2)}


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

    def reach_ahead(self, height: float = 0.0) -> float:
        """The body's x at which the beams' plane comes down to `height` on its centre line; 0 if it does not."""
        normal, (x, y, z) = self.body_from_sensor[:3, 2], self.at
        if normal[0] * normal[2] < 1e-6:
            return 0.0
        return max(float(x + (normal[1] * y + normal[2] * (z - height)) / normal[0]), 0.0)

    def looks_toward(self, bearing: float) -> bool:
        return abs(wrap(bearing - self.rpy[2])) <= math.radians(self.fov_deg) / 2


@dataclass(frozen=True, eq=False)
class Robot:
    body: Body
    wheel_radius: float
    wheel_positions: Floats  # (wheels, 2)
    limits: Limits
    cameras: dict[str, Camera]
    level_scanner: RangeSensor
    floor_scanner: RangeSensor
    stated_scanners: tuple[RangeSensor, ...] = ()  # those that the file gives; the others are the usual ones
    drive: str = "four-steered"
    load: Load | None = None
    actions: Mapping[str, Action] = field(default_factory=lambda: LOAD_ACTIONS)

    @property
    def headroom(self) -> float:
        """What is lower than a load would be is kept clear of at all times, so that one map serves."""
        return self.laden.body.height

    @cached_property
    def laden(self) -> Robot:
        if self.load is None:
            return self
        body = self.body.model_copy(
            update=self.load.model_dump(include=set(Body.model_fields), exclude_none=True)
        )
        limits = self.limits.model_copy(
            update=self.load.model_dump(include=set(Limits.model_fields), exclude_none=True)
        )
        return replace(self, body=body, limits=limits, load=None)


class _Wheels(Section):
    diameter: Annotated[Positive, pydantic.Field(le=3)]
    at: dict[str, tuple[_Offset, _Offset]]


_Sigma = Annotated[Number, pydantic.Field(ge=0, le=0.2)]  # More is millimetres or milliseconds.
_AngleSigma = Annotated[Number, pydantic.Field(ge=0, le=3)]
_USUAL = CameraSigmas()


class _CameraSigmas(Section):
    at: tuple[_Sigma, _Sigma, _Sigma] = _USUAL.at
    rpy_deg: tuple[_AngleSigma, _AngleSigma, _AngleSigma] = (math.degrees(_USUAL.rpy[0]),) * 3
    focal: _Sigma = _USUAL.focal
    delay: _Sigma | None = None
    readout: _Sigma | None = None


class _RigSigmas(Section):
    x: _Sigma = 0.0
    y: _Sigma = 0.0
    yaw_deg: _AngleSigma = 0.0


class _CameraSection(Section):
    calibration: str | None = None  # A bag may bring its own.
    calibration_camera: str | None = None  # which one of a Kalibr chain
    lens_model: Annotated[str, ANY_CASE] | None = None  # for a calibration that does not say
    at: tuple[_Offset, _Offset, _Offset]
    rpy_deg: tuple[Number, Number, Number]
    delay: Annotated[Number, pydantic.Field(ge=-0.5, le=0.5)] | None = None
    readout: Annotated[Number, pydantic.Field(ge=-0.2, le=0.2)] | None = None
    sigma: _CameraSigmas = _CameraSigmas()

    def camera(self, name: str, lens: Lens, rig: _RigSigmas) -> Camera:
        def of_time(sigma: float | None, time: float | None, unmeasured: float) -> float:
            return sigma if sigma is not None else unmeasured if time is None else _STATED_TIME

        sigmas = CameraSigmas(
            self.sigma.at,
            _radians(self.sigma.rpy_deg),
            self.sigma.focal,
            of_time(self.sigma.delay, self.delay, _USUAL.delay),
            of_time(self.sigma.readout, self.readout, _USUAL.readout),
            (rig.x, rig.y, math.radians(rig.yaw_deg)),
        )
        return Camera(
            name, lens, self.at, _radians(self.rpy_deg), self.delay or 0.0, self.readout or 0.0, sigmas
        )


def _radians(degrees: tuple[float, float, float]) -> tuple[float, float, float]:
    return math.radians(degrees[0]), math.radians(degrees[1]), math.radians(degrees[2])


class _RangeSensors(Section):
    level: RangeSensor | None = None
    floor: RangeSensor | None = None


class _RobotFile(Section):
    format: Whole
    drive: Annotated[str, ANY_CASE] = "four-steered"
    body: Body
    wheels: _Wheels
    limits: Limits = Limits()
    load: Load | None = None
    actions: dict[str, Action] = {}
    range_sensors: _RangeSensors = _RangeSensors()
    cameras: dict[str, _CameraSection] = pydantic.Field(default_factory=dict)
    rig_sigma: _RigSigmas = _RigSigmas()


def read_robot(path: Path, lenses: Mapping[str, Lens] | None = None) -> Robot:
    """`lenses` are a recording's own, by camera. They serve where the file names no `calibration`."""
    document = Document.read(path)
    file = document.parse(_RobotFile)
    positions, cameras = _wheel_positions(document, file), {}
    for name, section in file.cameras.items():
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_-]*", name):
            raise document.error(["cameras", name], "a camera names a port, so use only A-Z, 0-9, _ and -")
        lens = _lens(document, name, section, (lenses or {}).get(name))
        cameras[name] = section.camera(name, lens, file.rig_sigma)
    body, height = file.body, min(file.body.height, 0.8)
    level = file.range_sensors.level or RangeSensor(at=(0, 0, min(0.2, 0.8 * body.height)))
    tilt = (0, math.degrees(math.atan2(height, _FLOOR_LINE)), 0)
    floor = file.range_sensors.floor or RangeSensor(
        at=(body.length / 2, 0, height), rpy_deg=tilt, fov_deg=130, beams=261
    )
    stated = tuple(filter(None, (file.range_sensors.level, file.range_sensors.floor)))
    parts = (
        body,
        file.wheels.diameter / 2,
        positions,
        file.limits,
        cameras,
        level,
        floor,
        stated,
        file.drive,
    )
    return _with_a_load(document, file, Robot(*parts))


def _lens(document: Document, name: str, section: _CameraSection, recorded: Lens | None) -> Lens:
    source: str | Path
    if section.calibration is not None:
        source = beside(document.path, section.calibration)
        lens = read_lens(source, section.calibration_camera)
    elif recorded is not None:
        source, lens = f"{name}'s CameraInfo", recorded
    else:
        problem = "is missing; name the lens's file, as only a bag with its CameraInfo can do without"
        raise document.error(["cameras", name, "calibration"], problem)
    if section.lens_model is None:
        warn_if_guessed(lens, source)
        return lens
    place, model = ["cameras", name, "lens_model"], model_named(section.lens_model)
    if model is None:
        raise document.error(place, unknown_name("model", section.lens_model, MODELS_BY_NAME))
    possible = GUESSABLE if lens.model_is_guessed else (lens.model,)
    if model not in possible:
        held = " or ".join(each.value for each in possible)
        raise document.error(
            place, f"is {model.value}, but {source} is of the model {held}; mend the wrong one"
        )
    return lens.read_as(model)


def _wheel_positions(document: Document, file: _RobotFile) -> Floats:
    if file.drive not in WHEEL_NAMES:
        raise document.error(["drive"], unknown_name("drive", file.drive, WHEEL_NAMES))
    names, given = WHEEL_NAMES[file.drive], file.wheels.at
    if given.keys() != set(names):
        fitting = next((kind for kind, others in WHEEL_NAMES.items() if given.keys() == set(others)), None)
        mend = f"; these would be `drive: {fitting}`" if fitting else f", not {', '.join(given) or 'none'}"
        raise document.error(
            ["wheels", "at"], f"a {file.drive} drive has the wheels {', '.join(names)}{mend}"
        )
    positions = np.array([given[name] for name in names], float)
    if len(np.unique(positions, axis=0)) < len(positions):
        raise document.error(["wheels", "at"], "two wheels are in the same place")
    if file.drive == "differential" and (positions[:, 0].any() or positions[0, 1] <= positions[1, 1]):
        problem = (
            "the body's origin is on the axle, and y is to the left: give x as 0, and `left` the greater y"
        )
        raise document.error(["wheels", "at"], problem)
    return positions


def _with_a_load(document: Document, file: _RobotFile, robot: Robot) -> Robot:
    for key, value in (file.load.model_dump(exclude_none=True) if file.load else {}).items():
        if key in Body.model_fields and value < getattr(robot.body, key):
            raise document.error(
                ["load", key], f"is less than the body's; give the {key} of the body with its load"
            )
        if key in Limits.model_fields and value > getattr(robot.limits, key):
            raise document.error(["load", key], "is more than without a load; lower it, or leave it out")
    actions = LOAD_ACTIONS | file.actions
    for name, action in file.actions.items():
        if name == "wait":
            raise document.error(["actions", name], "waiting is the fleet's own action; choose another name")
        if name in LOAD_ACTIONS and action.code != LOAD_ACTIONS[name].code:
            raise document.error(["actions", name], f"its code is {LOAD_ACTIONS[name].code}")
        if sum(other.code == action.code for other in actions.values()) > 1:
            raise document.error(["actions", name], f"another action has the code {action.code}")
    return replace(robot, load=file.load, actions=actions)


def write_with_cameras(source: Path, target: Path, cameras: Mapping[str, Camera]) -> None:
    """Copy a robot file with new cameras. Each lens gets a file beside it, such as `robot-front.yaml`."""
    values = Document.read(source).parse(_RobotFile).model_dump(mode="json", exclude_unset=True)
    for name, camera in cameras.items():
        lens_file, sigmas = target.with_name(f"{target.stem}-{name}.yaml"), camera.sigmas
        write_lens(lens_file, camera.lens)
        values["cameras"][name] = {
            "calibration": lens_file.name,
            "at": _rounded(camera.at),
            "rpy_deg": _rounded(np.degrees(camera.rpy), 4),
            "delay": _rounded(camera.delay),
            "readout": _rounded(camera.readout),
            "sigma": {
                "at": _rounded(sigmas.at),
                "rpy_deg": _rounded(np.degrees(sigmas.rpy), 4),
                **{key: _rounded(getattr(sigmas, key)) for key in ("focal", "delay", "readout")},
            },
        }
        x, y, yaw = sigmas.rig
        values["rig_sigma"] = {"x": _rounded(x), "y": _rounded(y), "yaw_deg": _rounded(math.degrees(yaw), 4)}
    write_atomically(
        target, yaml.safe_dump(values, sort_keys=False, default_flow_style=None, allow_unicode=True)
    )


def _rounded(values: ArrayLike, digits: int = 5) -> Any:
    return np.asarray(values, float).round(digits).tolist()
