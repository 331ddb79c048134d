"""Carries the pose by points that are tracked from image to image, and says when they can be relied on.

A new point must first agree with the motion that the proven ones show. So what walks or drives into view is dropped
before it has a say, however much of the image it fills.
"""

from __future__ import annotations

import enum
import math
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.pose import Pose, Twist
from guideless.localisation.belief import Belief, Measurement, Steps
from guideless.localisation.points.flow import Picture, likeliest_turn
from guideless.localisation.points.window import Window
from guideless.localisation.pose_filter import PoseFilter
from guideless.localisation.view import View

_POINTS = 160  # in one camera; several have somewhat fewer each
_REPLENISH = 0.75  # the share of those under which new ones are sought
_FEWEST = 12  # proven points that may carry the pose
_SHUNNED_FOR = 4  # pictures
_MOST_SWAY = 0.1  # metres or radians
_GATE = 5.0  # sigmas from the odometry, or from what was believed
# Shares of the way since racks were last measured. Without odometry, the tracking's small biases add up in the scale;
# and without any scale, the way rests on a guess at how far off things are.
_SCALE_DRIFT, _SCALE_GUESS = 0.01, 0.6
_SURE_TURN = 0.05  # radians, one sigma; a turn that is less sure may take a point beyond the tracking's reach


class Hold(enum.Enum):
    """What the points have made of the last move."""

    FIRM = "firm"  # They have measured it.
    UNSCALED = "unscaled"  # They show it, but since they last lost hold nothing has given them a scale.
    DISPUTED = "disputed"  # They show another than the odometry does.
    ASTRAY = "astray"  # So do new ones, which may all be on something that moves; or the window has run off.
    NONE = "none"  # Too few are proven.


@dataclass(eq=False)
class _Tracks:
    """One camera's points, in its last picture."""

    picture: Picture
    ids: Integers
    pixels: Floats
    ages: Integers  # in pictures
    # Where points have lately gone astray. The truck's own mast or load would otherwise take all new ones.
    shunned: deque[Floats] = field(default_factory=lambda: deque(maxlen=_SHUNNED_FOR))

    def keep(self, which: Flags) -> None:
        self.ids, self.pixels, self.ages = self.ids[which], self.pixels[which], self.ages[which]


class VisualOdometry:
    def __init__(
        self, time: float, belief: Belief, views: Sequence[View], motion: PoseFilter, is_a_fix: bool = True
    ) -> None:
        """Begins with `views`, which show the body at `time`, about where it is believed."""
        self._motion, self._window = motion, Window(time, belief, *motion.gains, is_a_fix)
        self._tracks: dict[str, _Tracks] = {}
        self._common = np.zeros((3, 3))
        self.began_at_a_fix = is_a_fix
        self._has_scale, self._measured_at = is_a_fix, belief.pose
        self._has_odometry = True  # all the way since then
        self.hold, self._is_under_way = Hold.NONE, False
        self._replenish([Picture(view) for view in views])

    @property
    def time(self) -> float:
        return self._window.time

    @property
    def belief(self) -> Belief:
        own = self._window.belief
        share = 0.0 if self._has_odometry else _SCALE_DRIFT if self._has_scale else _SCALE_GUESS
        drift = share * self._measured_at.offset_to(own.pose) * (1, 1, 0)
        return Belief(own.pose, own.covariance + self._common + np.outer(drift, drift))

    @property
    def rates(self) -> tuple[Twist, Floats, Floats]:
        """The velocity, and the odometry's gains with their variances."""
        return self._window.twist, *self._window.gains

    def advance(self, time: float, views: Sequence[View]) -> Steps[None]:
        try:
            yield from self._advance(time, views)
        except np.linalg.LinAlgError:  # Nothing holds the window, as after hours without images.
            self.hold = Hold.ASTRAY

    def _advance(self, time: float, views: Sequence[View]) -> Steps[None]:
        window, motion = self._window, self._motion
        step, guess = motion.step(window.time, time), motion.motion(window.time, time)
        pictures = [Picture(view) for view in views]
        pairs = [
            (self._tracks[each.view.camera], each) for each in pictures if each.view.camera in self._tracks
        ]
        if step is None and (sigma := motion.unmeasured(time - window.time)[2]) > _SURE_TURN:
            guess @= Pose(yaw=likeliest_turn([(own.picture, new) for own, new in pairs], guess, sigma))
        window.extend(time, guess, step)
        for tracks, picture in pairs:
            yield
            self._follow(tracks, picture)
        yield
        proven = self._ids(least_age=2)
        astray = window.settle(proven if len(proven) >= _FEWEST else proven[:0], self._ids())
        for tracks in self._tracks.values():
            is_astray = np.isin(tracks.ids, astray)
            tracks.shunned.append(tracks.pixels[is_astray])
            tracks.keep(~is_astray)
        least_age = 2 if step is None or self._is_under_way else 1  # Odometry vouches for the first move.
        self._is_under_way = True
        self._has_odometry &= step is not None
        is_held = sum(int(np.count_nonzero(tracks.ages >= least_age)) for tracks, _ in pairs) >= _FEWEST
        self._has_scale = step is not None or (self._has_scale and is_held)
        if not self._is_sound():
            self.hold = Hold.ASTRAY
        elif window.odometry_sigmas > _GATE:
            self.hold = Hold.DISPUTED if len(proven) >= _FEWEST else Hold.ASTRAY
        else:
            self.hold = Hold.NONE if not is_held else Hold.FIRM if self._has_scale else Hold.UNSCALED
        yield
        self._replenish(pictures)

    def measure(self, measurement: Measurement, is_a_fix: bool) -> None:
        self._window.measure(measurement)
        self._common = measurement.common
        if is_a_fix:
            self._has_scale, self._measured_at = True, self._window.belief.pose
            self._has_odometry = True

    def tilted(self, views: Sequence[View]) -> list[View]:
        return [view.tilted(self._window.sway) for view in views]

    def _is_sound(self) -> bool:
        """A window that has run off tips the body over, or moves where it has been."""
        window = self._window
        is_upright = abs(window.sway).max() < _MOST_SWAY
        return (
            is_upright
            and window.revision_sigmas < _GATE
            and np.linalg.eigvalsh(window.belief.covariance)[0] > 0
        )

    def _ids(self, least_age: int = 0) -> Integers:
        return np.concatenate([each.ids[each.ages >= least_age] for each in self._tracks.values()])

    def _follow(self, tracks: _Tracks, picture: Picture) -> None:
        view = picture.view
        expected = view.lens.project(self._window.directions(tracks.ids, view.body_from_camera))
        tracks.pixels, is_found = picture.follow(tracks.picture, tracks.pixels, expected)
        tracks.picture, tracks.ages = picture, tracks.ages + 1
        tracks.keep(is_found)
        eyes, rays, is_in_view = _lines_of_sight(view, tracks.pixels)
        tracks.keep(is_in_view)
        self._window.see(tracks.ids, eyes, rays)

    def _replenish(self, pictures: Sequence[Picture]) -> None:
        wanted = round(_POINTS / math.sqrt(len(pictures)))
        for picture in pictures:
            view, none = picture.view, np.empty(0, int)
            tracks = self._tracks.setdefault(view.camera, _Tracks(picture, none, np.empty((0, 2)), none))
            if len(tracks.ids) < _REPLENISH * wanted:
                spacing = 0.4 * math.sqrt(view.lens.width * view.lens.height / wanted)
                shunned = np.vstack([np.empty((0, 2)), *tracks.shunned])
                new = picture.corners(wanted - len(tracks.ids), spacing, tracks.pixels, shunned)
                eyes, rays, is_in_view = _lines_of_sight(view, new)
                tracks.ids = np.append(tracks.ids, self._window.add_points(eyes, rays))
                tracks.pixels = np.vstack([tracks.pixels, new[is_in_view]])
                tracks.ages = np.append(tracks.ages, np.zeros(len(rays), int))


def _lines_of_sight(view: View, pixels: Floats) -> tuple[Floats, Floats, Flags]:
    """The `eyes` and `rays` of `Points`, and which pixels have any: a fisheye's corners do not.

    A rolling shutter sees each row from where the body is at that moment.
    """
    if not len(pixels):
        return np.empty((0, 3)), np.empty((0, 3)), np.empty(0, bool)
    rays, eye = view.lens.rays(pixels) @ view.body_from_camera[:3, :3].T, view.body_from_camera[:3, 3]
    later = view.readout * (pixels[:, 1:] / view.lens.height - 0.5)
    spin = view.velocity[5] * np.array([[0, 1, 0], [-1, 0, 0], [0, 0, 0]])
    rays += later * (rays @ spin)
    rays *= view.lens.fx / np.linalg.norm(rays, axis=1, keepdims=True)
    eyes, is_in_view = eye + later * (view.velocity[:3] + eye @ spin), np.isfinite(rays[:, 0])
    return eyes[is_in_view], rays[is_in_view], is_in_view
