"""Finds corners in an image, and finds them again in the next: Shi and Tomasi 1994, with Lucas-Kanade pyramids."""

from __future__ import annotations

from collections.abc import Sequence

import cv2
import numpy as np

from guideless.geometry.arrays import Flags, Floats, Image
from guideless.geometry.pose import Pose
from guideless.localisation.view import View

_PATCH = 13  # pixels
_LEVELS = 3  # of halving, so a point may be some 50 pixels from where it was expected
_UNTIL = (cv2.TERM_CRITERIA_COUNT | cv2.TERM_CRITERIA_EPS, 12, 0.02)
_ROUND_TRIP = 0.7  # pixels by which a point that is tracked back may miss its start
_BORDER = 8  # pixels
_SURROUNDINGS = 31  # pixels, over which the brightness is evened out
_WEAKEST = 0.02  # of the best corner's strength
_FAINTEST = 2e-4  # OpenCV's least eigenvalue; the noise of a plain wall stays under it
# 255 log(1 + grey / 16) / log(17). The offset of 16 keeps the noise in shadows from becoming texture.
_LOGARITHM = (255 * np.log1p(np.arange(256) / 16) / np.log(17)).round().astype(np.uint8)

_THUMBNAIL = 16  # pixels to a cell
_TURN_STEP, _TURN_SIGMAS, _WIDEST_TURN = 0.025, 4.0, 0.8  # radians, but for the second
_TURN_COST = 0.05  # of correlation, at the end of the search, so that the guess stands where nothing matches
_USUAL_DEPTH = 4.0  # metres


class Picture:
    """An image's local contrast, which a change of exposure leaves as it is."""

    def __init__(self, view: View) -> None:
        self.view = view
        grey = cv2.LUT(cv2.cvtColor(view.image, cv2.COLOR_BGR2GRAY), _LOGARITHM)
        self._grey = grey
        self.contrast: Image = cv2.addWeighted(grey, 2, cv2.blur(grey, (_SURROUNDINGS,) * 2), -2, 128)

    def thumbnail(self) -> Floats:
        """Its coarse contrast, with a variance of 1."""
        small = cv2.resize(self._grey, None, None, 1 / _THUMBNAIL, 1 / _THUMBNAIL, cv2.INTER_AREA)
        small = small.astype(np.float32)
        small = cv2.GaussianBlur(small, (0, 0), 0.7) - cv2.GaussianBlur(small, (0, 0), 3)
        return np.asarray(small / (small.std() + 1e-3))

    def corners(self, count: int, spacing: float, taken: Floats, shunned: Floats) -> Floats:
        """At most `count` pixels, `spacing` from each other and from those `taken`, and further from the `shunned`."""
        half = cv2.pyrDown(self.contrast)  # a quarter of the work, and less noise
        free = np.zeros_like(half)
        free[_BORDER:-_BORDER, _BORDER:-_BORDER] = 1
        for pixels, radius in ((taken, spacing), (shunned, 2 * spacing)):
            for u, v in (pixels / 2).astype(int).tolist():
                cv2.circle(free, (u, v), round(radius / 2), 0, -1)
        found, strengths = cv2.goodFeaturesToTrackWithQuality(
            half, count, _WEAKEST, spacing / 2, free, blockSize=5
        )
        if found is None:
            return np.empty((0, 2))
        return np.asarray(2.0 * found.reshape(-1, 2)[strengths.ravel() > _FAINTEST])

    def follow(self, earlier: Picture, pixels: Floats, expected: Floats) -> tuple[Floats, Flags]:
        """Where the `pixels` of the earlier picture are in this one, and which of them were found."""
        found, is_found = expected.astype(np.float32), self._shows(expected)
        if is_found.any():
            start = pixels[is_found].astype(np.float32)
            there, went = _flow(earlier.contrast, self.contrast, start, found[is_found], _LEVELS)
            back, came = _flow(self.contrast, earlier.contrast, there, start.copy(), 1)
            found[is_found] = there
            is_found[is_found] = went & came & (np.hypot(*(back - start).T) < _ROUND_TRIP)
        return found.astype(float), is_found & self._shows(found)

    def _shows(self, pixels: Floats) -> Flags:
        ends = np.subtract(self.contrast.shape[::-1], _BORDER)
        return np.asarray(((pixels >= _BORDER) & (pixels < ends)).all(axis=1))


def _flow(before: Image, after: Image, pixels: Floats, guess: Floats, levels: int) -> tuple[Floats, Flags]:
    found, status, _ = cv2.calcOpticalFlowPyrLK(
        before,
        after,
        pixels,
        guess,
        None,
        None,
        (_PATCH, _PATCH),
        levels,
        _UNTIL,
        cv2.OPTFLOW_USE_INITIAL_FLOW,
    )
    return found, status.ravel() > 0


def likeliest_turn(pairs: Sequence[tuple[Picture, Picture]], guess: Pose, sigma: float) -> float:
    """How much further than `guess` the body has turned between each earlier and later picture.

    Coarse samples of the two are correlated, as if all that they show stood at one distance.
    """
    reach = min(_TURN_SIGMAS * sigma, _WIDEST_TURN)
    turns = np.arange(-round(reach / _TURN_STEP), round(reach / _TURN_STEP) + 1) * _TURN_STEP
    scores = -_TURN_COST * (turns / reach) ** 2
    for earlier, later in pairs:
        lens, before, after = earlier.view.lens, earlier.thumbnail(), later.thumbnail()
        cells = np.mgrid[1 : before.shape[1] : 2, 1 : before.shape[0] : 2].reshape(2, -1).T
        rays = lens.rays((cells + 0.5) * _THUMBNAIL)
        rays *= _USUAL_DEPTH / np.linalg.norm(rays, axis=1, keepdims=True)
        spots = np.column_stack([rays, np.ones(len(rays))]) @ earlier.view.body_from_camera.T
        bodies = np.array([(guess @ Pose(yaw=turn)).matrix() for turn in turns])
        moves = np.linalg.inv(bodies @ later.view.body_from_camera)
        pixels = lens.project((spots @ moves[:, :3].transpose(0, 2, 1)).reshape(-1, 3))
        places = np.nan_to_num(pixels / _THUMBNAIL - 0.5, nan=-9.0).astype(np.float32)
        seen = cv2.remap(after, places.reshape(len(turns), -1, 2), None, cv2.INTER_LINEAR)
        scores += (seen * before[cells[:, 1], cells[:, 0]]).mean(axis=1) / len(pairs)
    return float(turns[scores.argmax()])
