"""A pose at which the robot stood, with what its cameras saw there.

The racks look the same a bay further on; the goods, labels and floor marks do not. So images are compared at their
corners, by normalised cross-correlation (Lewis 1995), which a change of light leaves alone.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
from scipy.spatial import KDTree

from guideless.errors import InputError
from guideless.files.store import read_store, write_store
from guideless.geometry.arrays import Floats, Image
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Marks, Steps
from guideless.localisation.view import View

_WIDTH = 320  # pixels, as the lengths below
_PATCH, _SHIFT, _OFF_THE_RACKS = 6, 3, 5.0  # each way from a corner
_CORNERS, _FEWEST = 150, 10  # in an image
_ALIKE = 0.85  # correlation
_MOST_CORNERS, _MOST_CAMERAS = 0.75, 0.75  # the shares that must agree. Somebody may stand before one camera.


@dataclass(frozen=True, eq=False)
class Standpoint:
    site: str
    pose: Pose
    is_confirmed: bool  # Its bay and aisle were beyond doubt.
    pictures: Mapping[str, Image]  # by camera

    @classmethod
    def of(cls, site: str, pose: Pose, is_confirmed: bool, images: Mapping[str, Image]) -> Standpoint:
        return cls(site, pose, is_confirmed, {camera: _small(image) for camera, image in images.items()})

    @classmethod
    def read(cls, path: Path) -> Standpoint | None:
        if (stored := read_store(path)) is None:
            return None
        try:
            pictures = {str(name): stored[f"picture{i}"] for i, name in enumerate(stored["cameras"])}
            x, y, yaw = map(float, stored["pose"])
            found = cls(str(stored["site"]), Pose(x, y, yaw), bool(stored["confirmed"]), pictures)
            if found.pose.is_finite() and all(p.ndim == 2 and p.dtype == np.uint8 for p in pictures.values()):
                return found
        except (KeyError, TypeError, ValueError):
            pass
        raise InputError(f"{path}: is no stored pose; delete it to start afresh")

    def write(self, path: Path) -> None:
        write_store(
            path,
            site=self.site,
            pose=[self.pose.x, self.pose.y, self.pose.yaw],
            confirmed=self.is_confirmed,
            cameras=list(self.pictures),
            **{f"picture{i}": each for i, each in enumerate(self.pictures.values())},
        )

    def is_shown_by(
        self, views: Sequence[View], apart_from: Mapping[str, Marks] | None = None
    ) -> Steps[bool]:
        """`apart_from` marks the racks' edges, which prove nothing. A camera that shows nothing else has no vote."""
        now, votes = {view.camera: view.image for view in views}, []
        for camera, before in self.pictures.items():
            yield
            corners = _corners_of(before, (apart_from or {}).get(camera))
            if len(corners) >= _FEWEST:
                votes.append(
                    camera in now and share_alike(before, _small(now[camera]), corners) >= _MOST_CORNERS
                )
        return bool(votes) and sum(votes) >= _MOST_CAMERAS * len(votes)


def share_alike(before: Image, after: Image, corners: Floats) -> float:
    if before.shape != after.shape:
        return 0.0
    alike = 0
    for u, v in corners.astype(int).tolist():
        patch, around = (
            each[v - reach : v + reach + 1, u - reach : u + reach + 1]
            for each, reach in ((before, _PATCH), (after, _PATCH + _SHIFT))
        )
        alike += bool(cv2.matchTemplate(around, patch, cv2.TM_CCOEFF_NORMED).max() > _ALIKE)
    return alike / len(corners)


def _corners_of(picture: Image, racks: Marks | None) -> Floats:
    border, inside = _PATCH + _SHIFT, np.zeros_like(picture)
    inside[border:-border, border:-border] = 1
    found = cv2.goodFeaturesToTrack(picture, 2 * _CORNERS, 0.01, _PATCH, mask=inside)
    corners = np.empty((0, 2)) if found is None else np.asarray(found, float).reshape(-1, 2)
    if racks is not None and len(racks.pixels):
        corners = corners[KDTree(_WIDTH * racks.pixels).query(corners)[0] > _OFF_THE_RACKS]
    return corners[:_CORNERS]


def _small(image: Image) -> Image:
    grey = cv2.cvtColor(image, cv2.COLOR_BGR2GRAY) if image.ndim == 3 else image
    height = round(_WIDTH * grey.shape[0] / grey.shape[1])
    return cv2.resize(grey, (_WIDTH, height), interpolation=cv2.INTER_AREA)
