"""Lens calibration, as ROS's camera_info files give it."""

from pathlib import Path
from typing import Annotated, Literal

import pydantic

from guideless.files.document import Document, Number, Whole
from guideless.geometry.camera import Lens

_Pixels = Annotated[Whole, pydantic.Field(ge=16, le=16384)]
_COEFFICIENT_COUNTS = {"plumb_bob": (0, 4, 5), "rational_polynomial": (8, 12, 14), "equidistant": (4,)}


class _Matrix(pydantic.BaseModel):
    data: list[Number]


class _CameraInfo(pydantic.BaseModel):
    image_width: _Pixels
    image_height: _Pixels
    camera_matrix: _Matrix
    distortion_model: Literal["plumb_bob", "rational_polynomial", "equidistant"] = "plumb_bob"
    distortion_coefficients: _Matrix


def read_lens(path: Path) -> Lens:
    document = Document.read(path)
    info = document.parse(_CameraInfo)
    matrix, distortion = info.camera_matrix.data, info.distortion_coefficients.data
    if len(matrix) != 9 or min(matrix[0], matrix[4]) <= 0 or any(matrix[i] for i in (1, 3, 6, 7)):
        raise document.error(
            ["camera_matrix"], "expected fx, 0, cx, 0, fy, cy, 0, 0, 1 with fx and fy over 0"
        )
    counts = _COEFFICIENT_COUNTS[info.distortion_model]
    if len(distortion) not in counts:
        wanted = " or ".join(map(str, counts))
        problem = f"{info.distortion_model} has {wanted} coefficients, not {len(distortion)}"
        raise document.error(["distortion_coefficients"], problem)
    if any(distortion[8:]):
        problem = "thin-prism and tilt terms are not modelled; calibrate with 8 coefficients"
        raise document.error(["distortion_coefficients"], problem)
    return Lens(
        info.image_width,
        info.image_height,
        fx=matrix[0],
        fy=matrix[4],
        cx=matrix[2],
        cy=matrix[5],
        distortion=tuple(distortion[:8]),
        fisheye=info.distortion_model == "equidistant",
    )
