"""What is known of the window's states apart from the points: the racks' edges, the odometry, and that a body has mass.

The unknowns are the odometry's two gains, and then six values for each state, as in `reprojection`. Each function
gives normal equations [H | g] for a step from the present values.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.localisation.belief import Measurement
from guideless.localisation.edges.stance import PLANAR
from guideless.localisation.pose_filter import ACCELERATION, UNKNOWN_VELOCITY, Step

GAINS = 2
SWAYING = slice(2, 5)  # heave, roll and pitch among a state's values
_STAMP_ERROR = 0.5  # s, as a share of a step
_SHORTEST_STEP = 0.02  # seconds; stamps that are closer tell when a driver handed its frames over
_CAUCHY = 4.0  # sigmas of a whole factor's residual, at which its weight is a half


def inertia(states: Floats, times: Floats, sway: Floats) -> Floats:
    """The body stands about level, within the sigmas `sway`, and neither is very fast nor changes its velocity at once.

    v_k = (x_k+1 - x_k) / dt_k ~ N(0, V^2),    v_k+1 - v_k ~ N(0, (A (dt_k + dt_k+1) / 2)^2 + (s u)^2)

    The last term is for frames that a video has dropped without saying so. u is the greater of the two velocities.
    """
    count, spans = len(times), np.maximum(np.diff(times), _SHORTEST_STEP)[:, None]
    velocities = np.diff(np.eye(count), axis=0) / spans
    changes, speeds = np.diff(velocities, axis=0), abs(velocities @ states[:, PLANAR])
    variances = (ACCELERATION * (spans[1:] + spans[:-1]) / 2) ** 2
    variances += (_STAMP_ERROR * np.maximum(speeds[1:], speeds[:-1])) ** 2
    # The speed hardly changes within the window, so its prior counts once for all steps together.
    by_speed = velocities.T @ velocities / count
    information = np.diag(np.tile([0, 0, *sway**-2, 0], count))
    for axis, speed, variance in zip(PLANAR, 2 * UNKNOWN_VELOCITY, variances.T, strict=True):
        information[axis::6, axis::6] = by_speed / speed**2 + (changes.T / variance) @ changes
    return of_states(information, -information @ states.ravel())


def edges(states: Floats, measurements: Sequence[tuple[int, float, Measurement]], origin: Floats) -> Floats:
    """Each measurement comes with its state's index, and the share of it that is new evidence."""
    information, pull = np.zeros((states.size, states.size)), np.zeros(states.size)
    for index, share, each in measurements:
        own, residuals = slice(6 * index, 6 * index + 6), each.residuals(states[index] + origin)
        weight = share / (1 + residuals @ residuals / _CAUCHY**2)
        information[own, own], pull[own] = weight * each.information, -weight * residuals @ each.root
    return of_states(information, pull)


def odometry(states: Floats, gains: Floats, steps: Sequence[Step | None]) -> tuple[Floats, Floats]:
    """`steps` lead from each state to the next. Also gives by how many sigmas each disagrees with the states.

    r = (R(yaw)^T (p' - p) - g_distance step_xy,    yaw' - yaw - g_turn step_yaw) / sigma
    """
    rows = np.zeros((len(steps), 3, GAINS + states.size + 1))  # [J | -r]
    for i, step in enumerate(steps):
        if step is not None:
            (dx, dy, *_, turn), first = (states[i + 1] - states[i]).tolist(), GAINS + 6 * i
            cos, sin = np.cos(states[i, 5]), np.sin(states[i, 5])
            x, y, (told_x, told_y, told_turn) = cos * dx + sin * dy, cos * dy - sin * dx, step.motion
            rows[i, :, first : first + 12] = (
                (-cos, -sin, 0, 0, 0, y, cos, sin, 0, 0, 0, 0),
                (sin, -cos, 0, 0, 0, -x, -sin, cos, 0, 0, 0, 0),
                (0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 1),
            )
            rows[i, :, :GAINS] = (-told_x, 0), (-told_y, 0), (0, -told_turn)
            rows[i, :, -1] = gains[0] * told_x - x, gains[0] * told_y - y, gains[1] * told_turn - turn
            rows[i] /= np.sqrt(step.variances)[:, None]
    sigmas = np.linalg.norm(rows[:, :, -1], axis=1)
    rows = (rows / np.hypot(1, sigmas / _CAUCHY)[:, None, None]).reshape(-1, rows.shape[2])
    return rows[:, :-1].T @ rows, sigmas


def of_states(information: Floats, pull: Floats) -> Floats:
    """Equations that do not concern the gains."""
    equations = np.zeros((GAINS + len(pull), GAINS + len(pull) + 1))
    equations[GAINS:, GAINS:-1], equations[GAINS:, -1] = information, pull
    return equations


def without(equations: Floats, index: int) -> Floats:
    """With one state eliminated, by its Schur complement."""
    own = np.arange(GAINS + 6 * index, GAINS + 6 * index + 6)
    block = equations[np.ix_(own, own)]
    block += 1e-9 * (np.trace(block) + 1) * np.eye(6)  # A prior may say nothing of some of its values.
    reduced = equations - equations[:, own] @ np.linalg.solve(block, equations[own])
    return np.delete(np.delete(reduced, own, axis=0), own, axis=1)
