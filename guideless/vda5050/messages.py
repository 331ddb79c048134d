"""Reads what a master control sends. One set of models serves all versions, with each one's spellings."""

from __future__ import annotations

import contextlib
import json
import math
from itertools import pairwise
from typing import Annotated, Any, Literal, Self, TypeVar

import pydantic
from pydantic import AliasChoices, BaseModel, ConfigDict, Field, model_validator
from pydantic.alias_generators import to_camel

from guideless.geometry.pose import Pose
from guideless.vda5050.dialect import Dialect, Kind, Rejection

LARGEST_MESSAGE, LONGEST_ID = 2**20, 200  # bytes; characters
MOST_NODES, MOST_ACTIONS, MOST_CONTROL_POINTS = 1000, 100, 200

_Id = Annotated[str, Field(max_length=LONGEST_ID)]
_Count = Annotated[int, Field(ge=0, lt=2**32)]
_Coordinate = Annotated[float, Field(ge=-1e8, le=1e8)]
_Length = Annotated[float, Field(ge=0)]


def _or_else(*spellings: str) -> Any:
    return Field(None, validation_alias=AliasChoices(*spellings))


class _Model(BaseModel):
    model_config = ConfigDict(alias_generator=to_camel, strict=True, allow_inf_nan=False, frozen=True)


class _Parameter(_Model):
    key: str
    value: Any


class Action(_Model):
    action_type: _Id = Field(validation_alias=AliasChoices("actionType", "actionName"))
    action_id: _Id
    blocking_type: Literal["NONE", "SOFT", "SINGLE", "HARD"]
    action_parameters: list[_Parameter] | None = None

    def parameter(self, key: str) -> Any:
        return next((each.value for each in self.action_parameters or () if each.key == key), None)

    def number(self, key: str) -> float | None:
        """Some master controls send every value as text. Raises `ValueError`."""
        if (value := self.parameter(key)) is None:
            return None
        with contextlib.suppress(ValueError, TypeError, OverflowError):
            if abs(number := float(value)) <= 1e8 and not isinstance(value, bool):
                return number
        raise ValueError(f"the parameter {key} is not a number")


_Actions = Annotated[list[Action], Field(max_length=MOST_ACTIONS)]


class _Ellipse(_Model):
    a: _Length
    b: _Length
    theta: float


class Position(_Model):
    x: _Coordinate
    y: _Coordinate
    map_id: _Id
    theta: float | None = None
    deviation: _Length | _Ellipse | None = _or_else("allowedDeviationXY", "allowedDeviationXy")
    allowed_deviation_theta: float | None = None

    @property
    def radius(self) -> float:
        """Of the largest circle within the allowed deviation."""
        return (
            min(self.deviation.a, self.deviation.b)
            if isinstance(self.deviation, _Ellipse)
            else self.deviation or 0.0
        )

    def admits(self, pose: Pose, least: float) -> bool:
        """Whether a position is within the allowed deviation, or within `least`."""
        shape = (
            self.deviation
            if isinstance(self.deviation, _Ellipse)
            else _Ellipse(a=self.radius, b=self.radius, theta=0.0)
        )
        offset = Pose(self.x, self.y, shape.theta).inverse() @ pose
        return math.hypot(offset.x / max(shape.a, least), offset.y / max(shape.b, least)) <= 1


class Node(_Model):
    node_id: _Id
    sequence_id: _Count
    released: bool
    node_position: Position | None = None
    actions: _Actions


class _ControlPoint(_Model):
    x: _Coordinate
    y: _Coordinate
    weight: Annotated[float, Field(ge=0, le=1e8)] | None = None


class Trajectory(_Model):
    degree: Annotated[float, Field(ge=1, le=20)] | None = None
    knot_vector: list[float] | None = None
    control_points: list[_ControlPoint] = Field(min_length=2, max_length=MOST_CONTROL_POINTS)


class Edge(_Model):
    edge_id: _Id
    sequence_id: _Count
    released: bool
    start_node_id: str | None = None
    end_node_id: str | None = None
    max_speed: float | None = _or_else("maxSpeed", "maximumSpeed")
    max_rotation_speed: float | None = _or_else("maxRotationSpeed", "maximumRotationSpeed")
    max_height: float | None = _or_else("maxHeight", "maximumMobileRobotHeight")
    min_height: float | None = _or_else("minHeight", "minimumLoadHandlingDeviceHeight")
    orientation: float | None = None
    orientation_type: Literal["GLOBAL", "TANGENTIAL"] | None = None
    rotation_allowed: bool | None = None
    reach_orientation_before_entering: bool | None = None
    trajectory: Trajectory | None = None
    actions: _Actions


class _Header(_Model):
    header_id: int
    timestamp: str
    version: str
    manufacturer: str
    serial_number: str


class Order(_Header):
    order_id: _Id = Field(min_length=1)
    order_update_id: _Count
    nodes: list[Node] = Field(min_length=1, max_length=MOST_NODES)
    edges: list[Edge]

    @model_validator(mode="after")
    def _is_one_row(self) -> Self:
        if len(self.edges) != len(self.nodes) - 1 or not self.nodes[0].released:
            raise ValueError(
                "there must be one edge between each two nodes, and the first node must be released"
            )
        for (start, end), edge in zip(pairwise(self.nodes), self.edges, strict=True):
            if (edge.sequence_id - 1, end.sequence_id - 2) != (start.sequence_id,) * 2:
                raise ValueError(f"the sequence ids do not count on by one at edge {edge.edge_id}")
            if edge.start_node_id not in (None, start.node_id) or edge.end_node_id not in (None, end.node_id):
                raise ValueError(f"edge {edge.edge_id} does not join the nodes before and after it")
            if edge.released != end.released or end.released > start.released:
                raise ValueError(
                    f"at edge {edge.edge_id}, what is released does not all come first and end with a node"
                )
        return self


class InstantActions(_Header):
    # The first edition of 2.0 and `vda-5050-lib` have the second spelling.
    actions: _Actions = Field(validation_alias=AliasChoices("actions", "instantActions"))


_Message = TypeVar("_Message", Order, InstantActions)


def read_message(kind: type[_Message], payload: bytes, dialect: Dialect) -> _Message:
    if len(payload) > LARGEST_MESSAGE:
        raise Rejection(Kind.OVERSIZED, f"the message is over {LARGEST_MESSAGE:,} bytes")
    try:
        message = kind.model_validate_json(payload)
    except pydantic.ValidationError as error:
        first = error.errors()[0]
        words = f"{'.'.join(map(str, first['loc'])) or 'the message'}: {first['msg']}"
        raise Rejection(Kind.OVERSIZED if first["type"] == "too_long" else Kind.MALFORMED, words) from None
    if message.version.partition(".")[0] != dialect.version[0]:
        raise Rejection(
            Kind.MALFORMED, f"this vehicle speaks version {dialect.version}, not {message.version}"
        )
    if (message.manufacturer, message.serial_number) != (dialect.manufacturer, dialect.serial_number):
        raise Rejection(Kind.MALFORMED, "the header names another vehicle than the topic does")
    return message


def references_in(payload: bytes) -> dict[str, object]:
    """What tells a master control which of its messages is meant, as far as that can be read."""
    with contextlib.suppress(ValueError, RecursionError, AttributeError):
        values = json.loads(payload[: LARGEST_MESSAGE + 1])
        keys = ("headerId", "orderId", "orderUpdateId")
        return {key: values[key] for key in keys if isinstance(values.get(key), int | str)}
    return {}
