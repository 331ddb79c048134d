"""A site's printed markers, which name a place where the racks cannot."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Annotated

import pydantic

from guideless.files.document import Number, PoseSection, Whole
from guideless.geometry.pose import Pose

MARKER_IDS = 250  # in ArUco's dictionary DICT_4X4_250


@dataclass(frozen=True)
class Marker:
    """It hangs upright, and faces along its pose's heading."""

    id: int
    pose: Pose
    z: float  # of its middle
    size: float  # the side of its black square

    def as_written(self) -> dict[str, float]:
        place = {"x": self.pose.x, "y": self.pose.y, "z": self.z, "yaw_deg": math.degrees(self.pose.yaw)}
        return {"id": self.id, **place, "size": self.size}


class MarkerSection(PoseSection):
    id: Annotated[Whole, pydantic.Field(ge=0, lt=MARKER_IDS)]
    z: Annotated[Number, pydantic.Field(gt=0, le=20)] = 1.0
    size: Annotated[Number, pydantic.Field(ge=0.05, le=1.0)] = 0.15

    @property
    def marker(self) -> Marker:
        return Marker(self.id, self.pose, self.z, self.size)
