"""How far a fit may be off, by the errors that no number of members averages away.

The fit's covariance P has the noise of the edges, each member's flaws and each camera's own error. An error e that it
does not estimate still moves it, by G e, and adds G cov(e) G^T: a consider analysis (Tapley, Schutz and Born 2004,
Statistical Orbit Determination, chapter 6). Such errors are the shift that a whole row has in common, and the error of
place and of delay that all cameras share.
"""

from __future__ import annotations

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.localisation.belief import Belief
from guideless.localisation.edges.fit import Fit


def belief_of(fit: Fit, prior: Belief, rows: Integers, row_shifts: Floats) -> Belief:
    """`rows` has each member's, and `row_shifts` how far that may be off."""
    solution, to_site = fit.solution, fit.stance.site_from_motion()
    views = fit.probes.member_views
    # (members, 3, 6): how the pose follows a member that seems moved by a small motion of the body.
    follows = (to_site @ solution.body.gains)[views] @ solution.member_information
    shifts = follows[:, :, :2].reshape(-1, 6) * row_shifts[:, None]
    by_row = ((rows == np.unique(rows)[:, None]) @ shifts).reshape(-1, 3, 2)
    by_rig = (follows @ np.array([view.shared_errors for view in fit.views])[views]).sum(axis=0)
    considered = (by_row @ by_row.transpose(0, 2, 1)).sum(axis=0) + by_rig @ by_rig.T
    return Belief(
        fit.pose, _not_averaged(to_site @ solution.body.covariance @ to_site.T, prior.covariance) + considered
    )


def _not_averaged(posterior: Floats, prior: Floats) -> Floats:
    """The covariance of whichever is surer in each direction, the images or the prior; not that of their mean.

    The prior came from the same racks through the same cameras, so a robot that stands gets no surer by looking.
    This is ellipsoidal intersection (Sijs and Lazar 2012, Automatica 48). Where the prior is white, the posterior
    has a variance v = 1 / (1 + a) along each axis, with a the images' information. That becomes min(1, 1 / a).
    """
    root = np.linalg.cholesky(prior)
    whiten = np.linalg.inv(root)
    variances, axes = np.linalg.eigh(whiten @ posterior @ whiten.T)
    axes = root @ axes
    return (axes * (variances / np.maximum(1 - variances, variances))) @ axes.T
