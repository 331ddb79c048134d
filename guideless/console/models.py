"""What the HTTP API takes and gives. Lengths are metres, and angles degrees."""

from __future__ import annotations

import math
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, model_validator

from guideless.causes import Reason
from guideless.geometry.pose import Pose

_Coordinate = Annotated[float, Field(ge=-1e8, le=1e8)]  # Survey grids reach tens of millions.
_Name = Annotated[str, Field(min_length=1, max_length=200, pattern=r"^[^\x00]*$")]
Point = tuple[float, float]
_Code = Annotated[
    str, Field(description="A code from docs/causes.md, or empty. Later releases may add codes.")
]


class _Request(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


class Position(_Request):
    x: _Coordinate
    y: _Coordinate
    yaw_deg: _Coordinate = 0.0

    @classmethod
    def of(cls, pose: Pose) -> Position:
        return cls.model_construct(
            x=round(pose.x, 4), y=round(pose.y, 4), yaw_deg=round(math.degrees(pose.yaw), 3)
        )

    @property
    def pose(self) -> Pose:
        return Pose(self.x, self.y, math.radians(self.yaw_deg))


class Hint(_Request):
    """Either a `place`, or `x` and `y` with `yaw_deg`."""

    place: _Name | None = None
    x: _Coordinate | None = None
    y: _Coordinate | None = None
    yaw_deg: _Coordinate = 0.0
    insist: bool = Field(False, description="Overrule a pose that the robot holds.")

    @model_validator(mode="after")
    def _is_one_of_them(self) -> Hint:
        has_a_pose = self.model_fields_set & {"x", "y", "yaw_deg"}
        if has_a_pose if self.place else None in (self.x, self.y):
            raise ValueError("give either place, or x and y")
        return self

    @property
    def at(self) -> str | Pose:
        return self.place or Pose(self.x or 0.0, self.y or 0.0, math.radians(self.yaw_deg))


class Redirection(_Request):
    to: _Name | Position = Field(description="A place's name, or a pose.", examples=["dock"])

    @property
    def destination(self) -> str | Pose:
        return self.to if isinstance(self.to, str) else self.to.pose


class _Assignment(_Request):
    robot: int | None = Field(None, ge=1, lt=2**31, description="Left out, the nearest idle robot goes.")
    client_id: _Name | None = Field(
        None, description="Your own id. An order with one that is known is not made again."
    )


class NewOrder(_Assignment, Redirection):
    pass


class Stop(Redirection):
    action: _Name | None = Field(default=None, description="pick, drop, wait, or one of the robot file's.")
    argument: int = Field(
        default=0, ge=0, le=65535, strict=True, description="For the vehicle's controller, such as a level."
    )
    seconds: float | None = Field(
        default=None, gt=0, description="Of a wait. Left out, it lasts until it is said to be done."
    )
    path: list[tuple[_Coordinate, _Coordinate]] = Field(
        default=[], description="Points to come by, in straight lines."
    )
    speed: float | None = Field(default=None, gt=0, description="The limit on the way to this stop, in m/s.")


class NewJob(_Assignment):
    stops: list[Stop] = Field(min_length=1)
    priority: int = Field(0, ge=0, le=9, description="Each step is worth a minute of waiting.")


class Jog(_Request):
    """A velocity in the body's frame. It holds for 0.3 s, so it has to be sent again and again."""

    vx: float = Field(0.0, ge=-2, le=2)
    vy: float = Field(0.0, ge=-2, le=2)
    turn_deg: float = Field(0.0, ge=-120, le=120)


class Order(BaseModel):
    id: int
    client_id: str | None
    to: str | Position
    pose: Position
    robot: int | None
    to_charge: bool
    state: Literal["queued", "running", "paused", "done", "failed", "cancelled"]
    reason: str
    cause: _Code
    created: str
    updated: str
    stops: list[Stop] = Field([], description="`to` and `pose` are those of the present one.")
    present_stop: int = Field(0, description="From 0.")
    priority: int = 0
    phase: Literal["driving", "arrived", "started", "unsettled"] = Field(
        "driving",
        description="At the present stop. If unsettled, say whether its action is done or to be tried again.",
    )


class Robot(BaseModel):
    id: int
    state: str
    localization: str
    pose: Position | None
    sigma: float | None
    battery: float | None
    order: int | None
    route: list[Point]
    reserved: list[Point] = Field(description="The way that the fleet has reserved for it.")
    cameras: dict[str, bool] = Field(description="Whether each is contributing to the pose.")
    problem: str
    cause: _Code
    set_aside: list[str] = Field([], description="Why images, or odometry, have been set aside lately.")
    place_confirmed: bool | None = Field(
        None,
        description="False while lost, or while only a hint says which bay or aisle. Null if it does not say.",
    )
    candidates: list[Position] = Field([], description="While lost: the places that fit, likeliest first.")
    refused_hint: Position | None = Field(None, description="For a minute after it was refused.")
    disagreeing: dict[str, Position] = Field(
        {}, description="By id: objects that are not as the site file says."
    )
    in_service: bool = True
    slides: bool = Field(True, description="Whether it can move sideways.")
    loaded: bool | None = Field(None, description="Null if its controller does not say.")
    body: Point | None = Field(None, description="Its length and width, with its load.")


class Event(BaseModel):
    id: int
    time: str
    kind: str = Field(description="order, stop, pose, fault or start. Later releases may add kinds.")
    what: str
    robot: int | None
    order: int | None
    to: str | None
    reason: str
    cause: _Code
    pose: Position | None = Field(description="The robot's last known one.")
    recording: str | None = Field(description="The address of the seconds before it, while they are kept.")


class Recording(BaseModel):
    name: str
    time: str
    bytes: int
    url: str


class Status(BaseModel):
    stopped: bool
    robots: list[Robot]
    boxes: dict[int, Position] | None = Field(description="Dropped into the simulation; null on a real site.")


class Site(BaseModel):
    name: str
    floor: list[Point]
    racks: list[list[Point]]
    walls: list[list[Point]]
    keep_out: list[list[Point]]
    aisles: list[tuple[Point, Point]]
    places: dict[str, Position]
    body: Point = Field(description="A robot's length and width.")
    overhead: list[list[Point]] = Field([], description="What robots pass under.")


class Obstacles(BaseModel):
    cell: float
    yaw_deg: float
    cells: list[tuple[float, float, float]] = Field(description="Centre x and y, and the probability.")


class Problem(BaseModel):
    detail: str
    cause: _Code

    @classmethod
    def of(cls, reason: Reason) -> Problem:
        return cls(detail=reason.words, cause=reason.cause.value)
