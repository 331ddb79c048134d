"""The body's last few states, estimated from tracked points, the racks' edges and the odometry together.

This is a sliding-window bundle adjustment, as in OKVIS (Leutenegger et al. 2015) and VINS-Mono (Qin, Li and Shen 2018).
It holds keyframes and the last three sets of images. What the oldest keyframe knew is kept as a prior on the others.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.pose import Pose, Twist, transform
from guideless.geometry.small_matrices import solved
from guideless.localisation.belief import Belief, Measurement, novelty_of
from guideless.localisation.edges.stance import HEAVE, PLANAR, SWAY
from guideless.localisation.points import factors
from guideless.localisation.points.factors import GAINS, SWAYING
from guideless.localisation.points.reprojection import USUAL_INVERSE_DEPTH, Points, Reprojection, reproject
from guideless.localisation.pose_filter import Step

_KEYFRAMES, _RECENT = 9, 3
_KEY_NOVELTY = 0.3  # as `novelty_of` has it: 0.15 m, or 9 degrees
_KEY_OVERLAP = 0.7  # the share of the points that the last keyframe must have seen too
_NOISE = (0.2, 1.0)  # pixels: the least and the most that is believed of the tracking
_CUTOFF = 4.0  # times that noise
_DRIFT = 2.5  # times that noise is a point's sigma: tracking drifts, so its errors do not average away
_MOST_ITERATIONS, _SETTLED = 6, 3e-4  # and metres or radians
_LEAST_SWAY = np.array([HEAVE, SWAY, SWAY])
_LEARNING = 0.1  # of the noise and the sway, in each update


@dataclass(eq=False)
class _Frame:
    time: float
    step: Step | None  # by odometry, from the frame before
    measurement: Measurement | None = None
    novelty: float = 0.0  # of its measurement; 0 unless it is a keyframe


class Window:
    def __init__(
        self, time: float, belief: Belief, gains: Floats, gain_variances: Floats, has_scale: bool
    ) -> None:
        self._has_scale = has_scale
        self._origin = np.array([belief.pose.x, belief.pose.y, 0, 0, 0, 0])  # as a site may be in UTM
        self._frames = [_Frame(time, None, novelty=1.0)]
        self._values = np.array([*gains, 0, 0, 0, 0, 0, belief.pose.yaw])
        planar, information = GAINS + np.array(PLANAR), np.diag([*1 / gain_variances, *[0.0] * 6])
        information[np.ix_(planar, planar)] = np.linalg.inv(belief.covariance)
        # Normal equations for the values themselves, not for a step from them.
        self._prior = np.column_stack([information, information @ self._values])
        self._covariance = np.diag([*gain_variances, 0, 0, *_LEAST_SWAY**2, 0])
        self._covariance[np.ix_(planar, planar)] = belief.covariance
        self._points = Points(np.empty((0, 3)), np.empty((0, 4)), np.empty((0, 1, 3)), np.empty((0, 1, 3)))
        self.ids: Integers = np.empty(0, int)  # of the points, ascending
        self._next_id = 0
        self._noise, self._sway = _NOISE[1] / 2, _LEAST_SWAY
        self._before, self.revision_sigmas = belief, 0.0  # by which the newest frame has moved the one before
        self.odometry_sigmas = 0.0  # by which the last steps disagree with the odometry

    @property
    def time(self) -> float:
        return self._frames[-1].time

    @property
    def belief(self) -> Belief:
        planar = len(self._values) - 6 + np.array(PLANAR)
        return Belief(self._pose(-1), self._covariance[np.ix_(planar, planar)])

    @property
    def sway(self) -> Floats:
        """Heave, roll and pitch."""
        return self._states[-1, SWAYING].copy()

    @property
    def twist(self) -> Twist:
        return self._pose(-2).twist_to(self._pose(-1), self.time - self._frames[-2].time)

    @property
    def gains(self) -> tuple[Floats, Floats]:
        """And their variances."""
        return self._values[:GAINS].copy(), np.diag(self._covariance)[:GAINS]

    def extend(self, time: float, guess: Pose, step: Step | None) -> None:
        """Begin a new frame, to which the body has moved by about `guess`."""
        self._before = self.belief
        self._slide()
        last = self._states[-1]
        moved = Pose(yaw=last[5]) @ guess
        self._frames.append(_Frame(time, step))
        self._values = np.append(self._values, last + (moved.x, moved.y, 0, 0, 0, guess.yaw))
        prior, self._prior = self._prior, np.zeros((len(self._values), len(self._values) + 1))
        self._prior[:-6, :-7], self._prior[:-6, -1] = prior[:, :-1], prior[:, -1]
        unseen = np.zeros((len(self.ids), 1, 3))
        anchors, places, eyes, rays = self._points
        self._points = Points(anchors, places, np.hstack([eyes, unseen]), np.hstack([rays, unseen]))

    def directions(self, ids: Integers, body_from_camera: Floats) -> Floats:
        """In which a camera should see these points now, in its own frame."""
        rows, site_from_camera = np.searchsorted(self.ids, ids), self._site_from_body() @ body_from_camera
        anchors, places = self._points.anchors[rows], self._points.places[rows]
        along_the_site = places[:, :3] + places[:, 3:] * (anchors - site_from_camera[:3, 3])
        return along_the_site @ site_from_camera[:3, :3]

    def see(self, ids: Integers, eyes: Floats, rays: Floats) -> None:
        """Points in the newest frame, as `Points` has them."""
        rows = np.searchsorted(self.ids, ids)
        self._points.eyes[rows, -1], self._points.rays[rows, -1] = eyes, rays

    def add_points(self, eyes: Floats, rays: Floats) -> Integers:
        ids, site_from_body = self._next_id + np.arange(len(rays)), self._site_from_body()
        directions = rays @ site_from_body[:3, :3].T / np.linalg.norm(rays, axis=1, keepdims=True)
        new = Points(
            eyes @ site_from_body[:3, :3].T + site_from_body[:3, 3],
            np.column_stack([directions, np.full(len(ids), USUAL_INVERSE_DEPTH)]),
            *np.zeros((2, len(ids), len(self._frames), 3)),
        )
        self._points = Points(*map(np.concatenate, zip(self._points, new, strict=True)))
        self.ids, self._next_id = np.append(self.ids, ids), self._next_id + len(ids)
        self.see(ids, eyes, rays)
        return ids

    def settle(self, proven: Integers, tracked: Integers) -> Integers:
        """Fit the newest frame to the `proven` points, and then to all that agree with those. Gives the others.

        Of the points that have ended, only those that are still `tracked` by some camera are kept for long.
        """
        sightings = self._is_seen.sum(axis=1)
        self._keep((sightings > 1) | np.isin(self.ids, tracked))
        is_new = self._is_seen[:, -1]
        voters = np.isin(self.ids, proven) & is_new if len(proven) else is_new
        misses = self._solve(trust=(voters | ~is_new).astype(float), voters=voters)
        is_astray = is_new & (misses.max(axis=1) > _CUTOFF * self._noise)
        self._points.rays[is_astray, -1] = 0.0
        if (voters & ~is_astray).any():
            noise = 1.5 * np.median(misses[voters, -1])
            self._noise = float(np.clip(self._noise + _LEARNING * (noise - self._noise), *_NOISE))
        self._solve()
        self.revision_sigmas = self._before.sigmas_to(self._pose(-2))
        spread = self.sway**2 + np.diag(self._covariance)[-6:][SWAYING]
        self._sway = np.maximum(np.sqrt(self._sway**2 + _LEARNING * (spread - self._sway**2)), _LEAST_SWAY)
        return self.ids[is_astray]

    def measure(self, measurement: Measurement) -> None:
        """What the racks say of the newest frame."""
        self._frames[-1].measurement = measurement
        self._solve()

    @property
    def _states(self) -> Floats:
        return self._values[GAINS:].reshape(-1, 6)

    @property
    def _is_seen(self) -> Flags:
        return np.asarray(self._points.rays.any(axis=2))

    @property
    def _cutoffs(self) -> Floats:
        return np.full(len(self._frames), _CUTOFF * self._noise)

    def _pose(self, index: int) -> Pose:
        return Pose(*(self._states[index] + self._origin)[PLANAR].tolist())

    def _site_from_body(self) -> Floats:
        return transform(self._states[-1, :3], self._states[-1, 3:])

    def _keep(self, points: Flags) -> None:
        self._points, self.ids = Points(*(each[points] for each in self._points)), self.ids[points]

    def _solve(self, trust: Floats | None = None, voters: Flags | None = None) -> Floats:
        """Gauss-Newton. Gives the points' misses. While the `voters` miss widely, so may any point."""
        trust, cutoffs = np.ones(len(self.ids)) if trust is None else trust, self._cutoffs
        for _ in range(_MOST_ITERATIONS):
            if is_voting := voters is not None and voters.any():
                misses = self._reprojected(0 * trust, cutoffs).misses[voters]
                cutoffs[:] = max(_CUTOFF * self._noise, 2 * np.median(misses.max(axis=1)))
            seen = self._reprojected(trust, cutoffs, refits=0 if is_voting else 1)
            equations = self._equations(seen)
            step = solved(equations[:, :-1], equations[:, -1])
            self._values += step
            if abs(step[-6:]).max() < _SETTLED:
                break
        self._covariance = np.linalg.inv(equations[:, :-1])
        return seen.misses

    def _reprojected(self, trust: Floats, cutoffs: Floats, refits: int = 1) -> Reprojection:
        return reproject(self._points, self._states, trust, cutoffs, self._has_scale, refits)

    def _equations(self, seen: Reprojection) -> Floats:
        frames, states = self._frames, self._states
        measured = [(i, each.novelty, each.measurement) for i, each in enumerate(frames) if each.measurement]
        if measured:  # Wherever the body has got to, the newest holds it there.
            measured[-1] = (measured[-1][0], 1.0, measured[-1][2])
        equations, sigmas = factors.odometry(states, self._values[:GAINS], [each.step for each in frames[1:]])
        self.odometry_sigmas = float(sigmas[-_RECENT:].max(initial=0.0))
        equations += factors.of_states(seen.information, seen.pull) / (_DRIFT * self._noise) ** 2
        equations += factors.edges(states, measured, self._origin)
        equations += factors.inertia(states, np.array([each.time for each in frames]), self._sway)
        equations += self._prior
        equations[:, -1] -= self._prior[:, :-1] @ self._values
        return equations

    def _slide(self) -> None:
        """Make room for a frame."""
        frames, is_seen = self._frames, self._is_seen
        last_key = max(i for i, each in enumerate(frames) if each.novelty)
        novelty = novelty_of(self._pose(last_key).inverse() @ self._pose(-1))
        is_shared = is_seen[is_seen[:, -1], last_key]
        if novelty > _KEY_NOVELTY or is_shared.sum() < _KEY_OVERLAP * len(is_shared):
            frames[-1].novelty = max(novelty, 1e-3)
        if len(frames) >= _RECENT and not frames[-_RECENT].novelty:
            before, after = frames[-_RECENT], frames[-_RECENT + 1]
            after.step = before.step and after.step and before.step.then(after.step)
            self._prior = factors.without(self._prior, len(frames) - _RECENT)
            self._remove(len(frames) - _RECENT)
        if sum(each.novelty > 0 for each in frames) > _KEYFRAMES:
            self._marginalise_the_oldest()

    def _marginalise_the_oldest(self) -> None:
        """The new prior is all that was known, less what the remaining frames say. So nothing counts twice."""
        seen = self._reprojected(np.ones(len(self.ids)), self._cutoffs)
        known = factors.without(self._equations(seen), 0)
        self._remove(0)
        self._prior = np.zeros_like(known)
        rest = self._reprojected(seen.weights, np.inf * self._cutoffs, refits=0)
        prior = known - self._equations(rest)
        prior[:, -1] += prior[:, :-1] @ self._values
        self._prior = prior

    def _remove(self, index: int) -> None:
        del self._frames[index]
        self._values = np.delete(self._values, np.s_[GAINS + 6 * index : GAINS + 6 * index + 6])
        anchors, places, eyes, rays = self._points
        self._points = Points(anchors, places, np.delete(eyes, index, axis=1), np.delete(rays, index, axis=1))
