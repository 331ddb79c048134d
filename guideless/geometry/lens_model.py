"""The models in which lenses are calibrated.

Each takes a ray (x, y, 1), with r^2 = x^2 + y^2, to the point s (x, y), which the camera matrix takes to a pixel.
Usenko, Demmel and Cremers, "The Double Sphere Camera Model" (2018), set them side by side.

| model   | coefficients        | s                                                        |
|---------|---------------------|----------------------------------------------------------|
| pinhole | k1 k2 p1 p2 k3 ...  | 1; then OpenCV's radial and tangential distortion        |
| fisheye | k1 k2 k3 k4         | (t + k1 t^3 + k2 t^5 + k3 t^7 + k4 t^9) / r,  t = atan r |
| fov     | w                   | atan(2 r tan(w / 2)) / (w r)                             |
| omni    | k1 k2 p1 p2 xi      | 1 / m, with alpha = 0; then the pinhole's distortion     |
| ds      | xi alpha            | 1 / m, with beta = 1                                     |
| eucm    | alpha beta          | 1 / m, with xi = 0                                       |

The last three are one:  m = alpha sqrt(beta r^2 + z^2) + (1 - alpha) z,  z = 1 + xi sqrt(r^2 + 1).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum

# Where the equations hold.
BOUNDS = {"xi": (-0.99, 100.0), "alpha": (0.0, 1.0), "beta": (0.001, 100.0), "w": (0.0, 3.0)}


class LensModel(Enum):
    PINHOLE = "pinhole"  # Brown and Conrady
    FISHEYE = "fisheye"  # Kannala and Brandt; ROS and Kalibr say `equidistant`
    FOV = "fov"  # Devernay and Faugeras
    OMNI = "omni"  # Mei and Rives's unified model; OpenCV says `omnidir`
    DOUBLE_SPHERE = "ds"  # Usenko, Demmel and Cremers
    EUCM = "eucm"  # Khomutenko, Garcia and Martinet's extended unified model

    @property
    def coefficients(self) -> tuple[str, ...]:
        return _COEFFICIENTS[self]

    def named(self, values: Sequence[float]) -> dict[str, float]:
        """Every coefficient, by name. Those that `values` leaves out are 0."""
        return dict.fromkeys(self.coefficients, 0.0) | dict(zip(self.coefficients, values, strict=False))

    def axial_scale(self, values: Sequence[float]) -> float:
        """s at r = 0. A file's focal length times this is the pixels to a radian near the axis."""
        named = self.named(values)
        if w := named.get("w"):
            return 2 * math.tan(w / 2) / w
        return 1 / (1 + named.get("xi", 0.0))


GUESSABLE = (LensModel.PINHOLE, LensModel.FISHEYE)  # OpenCV stores both as four unnamed coefficients.

_COEFFICIENTS = {
    LensModel.PINHOLE: (
        *("k1", "k2", "p1", "p2", "k3", "k4", "k5", "k6"),
        *("s1", "s2", "s3", "s4", "tau_x", "tau_y"),
    ),
    LensModel.FISHEYE: ("k1", "k2", "k3", "k4"),
    LensModel.FOV: ("w",),
    LensModel.OMNI: ("k1", "k2", "p1", "p2", "xi"),
    LensModel.DOUBLE_SPHERE: ("xi", "alpha"),
    LensModel.EUCM: ("alpha", "beta"),
}
