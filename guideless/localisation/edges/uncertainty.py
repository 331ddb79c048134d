"""How far a fit may be off, by the errors that no number of members averages away.

The fit's covariance P has the noise of the edges, each member's flaws and each camera's own error. An error e that it
does not estimate still moves it, by G e, and adds G cov(e) G^T: a consider analysis (Tapley, Schutz and Born 2004,
Statistical Orbit Determination, chapter 6). Such errors are the shift that a whole row has in common, and the error of
place and of delay that all cameras share.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg import lapack

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.compiler import compiled
from guideless.localisation.belief import Belief, Measurement
from guideless.localisation.edges.fit import Fit
from guideless.localisation.edges.stance import PLANAR


def belief_of(fit: Fit, prior: Belief, rows: Integers, row_shifts: Floats) -> Belief:
    """`rows` has each member's, and `row_shifts` how far that may be off."""
    solution, to_site = fit.solution, fit.stance.site_from_motion()
    shared = np.array([view.shared_errors for view in fit.views])
    members = (solution.member_information, fit.probes.member_views, rows, row_shifts)
    moves = _moves(to_site @ solution.body.gains, shared, *members, int(rows.max()) + 1)
    own = _not_averaged(to_site @ solution.body.covariance @ to_site.T, prior.covariance)
    return Belief(fit.pose, own + moves @ moves.T)


def measurement_of(fit: Fit, row_shifts: Floats) -> Measurement:
    """Along the site's axes. Its common errors are taken whole, since it is not known what it will be joined with."""
    stance, body, to_site = fit.stance, fit.solution.body, np.eye(6)
    to_site[PLANAR] = stance.site_from_motion()
    information, pull = body.equations[:, :6], body.equations[:, 6] - body.equations[:, :6] @ body.motion
    equations = to_site @ np.column_stack([information @ to_site.T, pull])
    shared = np.mean([view.shared_errors for view in fit.views], axis=0)
    common = shared @ shared.T + np.mean([view.own_error for view in fit.views], axis=0) / len(fit.views)
    common[:2, :2] += np.mean(row_shifts**2) / 2 * np.eye(2)  # An aisle has two rows.
    at = np.array([stance.pose.x, stance.pose.y, stance.heave, stance.roll, stance.pitch, stance.pose.yaw])
    at[2:5] += fit.views[0].sway
    return Measurement.of(at, equations, to_site[PLANAR] @ common @ to_site[PLANAR].T)


@compiled
def _moves(
    gains: Floats,
    shared: Floats,
    information: Floats,
    views: Integers,
    rows: Integers,
    row_shifts: Floats,
    row_count: int,
) -> Floats:
    """G cov(e)^(1/2). If a member seems moved by the body's motion x, the pose moves by gain_v A_m x."""
    errors = shared.shape[2]
    moves = np.zeros((3, errors + 2 * row_count))  # by one sigma of each shared error, then of each row
    for member, view in enumerate(views):
        for a in range(3):
            for b in range(6):
                follows = 0.0
                for c in range(6):
                    follows += gains[view, a, c] * information[member, c, b]
                for k in range(errors):
                    moves[a, k] += follows * shared[view, b, k]
                if b < 2:
                    moves[a, errors + 2 * rows[member] + b] += follows * row_shifts[member]
    return moves


def _not_averaged(posterior: Floats, prior: Floats) -> Floats:
    """The covariance of whichever is surer in each direction, the images or the prior; not that of their mean.

    The prior came from the same racks through the same cameras, so a robot that stands gets no surer by looking.
    This is ellipsoidal intersection (Sijs and Lazar 2012, Automatica 48). Where the prior is white, the posterior
    has a variance v = 1 / (1 + a) along each axis, with a the images' information. That becomes min(1, 1 / a).
    """
    variances, whitening, _ = lapack.dsygv(posterior, prior)  # as linalg.eigh, without its checks
    axes = prior @ whitening
    return (axes * (variances / np.maximum(1 - variances, variances))) @ axes.T
