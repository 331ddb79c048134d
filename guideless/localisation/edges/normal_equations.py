"""The normal equations of each view, with the members' own flaws eliminated. The symbols are `alignment`'s.

For one member, with x = d + c_v and sums over its probes:

    | sum w J^T J   sum w J^T F           | | x |   | sum w J^T z |            | H_xx  H_xu | | x |   | h_x |
    | sum w F^T J   sum w F^T F + I / k^2 | | u | = | sum w F^T z |   that is  | H_ux  H_uu | | u | = | h_u |

The second row gives u = g - G x, with G = H_uu^-1 H_ux and g = H_uu^-1 h_u. Put into the first, it leaves

    A_m x = b_m,   A_m = H_xx - H_xu G,   b_m = h_x - H_xu g

A view's A_v and b_v are the sums of these, each weighed by the chance that the member has been found and by its
`member_weights`. A member of next to no weight is skipped.
"""

from __future__ import annotations

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.compiler import compiled, subroutine
from guideless.localisation.edges.members import THIN, Verdicts
from guideless.localisation.edges.probes import FLAWS, Probes
from guideless.localisation.edges.tolerances import SECTION
from guideless.rendering.visibility import NARROWEST_FACE

_POINT_NOISE = 0.3  # pixels, of a strong edge
_LINE_NOISE = 0.3  # pixels that all points of a line share
_THIN_BIAS = 0.15  # pixels that all thin posts, or beams, of an image share: racks repeat, so they blur alike
_LEAST_WEIGHT = 0.05  # of a member that is worth adding
_UNKNOWNS = 6 + FLAWS


@compiled
def normal_equations(
    probes: Probes, verdicts: Verdicts, member_weights: Floats, flaw_sigmas: Floats
) -> tuple[Floats, Floats, Floats]:
    """[A_v | b_v] as (views, 6, 7), the weighed A_m as (members, 6, 6), and [G | g] as (members, FLAWS, 7)."""
    firsts, views, jacobian, flaws = probes.firsts, probes.member_views, probes.jacobian, probes.flaws
    weights, offsets = match_weights(probes, verdicts), verdicts.offsets
    by_view, by_member = np.zeros((len(probes.views) - 1, 6, 7)), np.zeros((len(views), 6, 6))
    shapes = np.zeros((len(views), FLAWS, 7))
    system, row = np.zeros((_UNKNOWNS, _UNKNOWNS + 1)), np.zeros(_UNKNOWNS + 1)  # [H | h], and [J F | z]
    for member, view in enumerate(views):
        weight = member_weights[member] * verdicts.found[member]
        if weight < _LEAST_WEIGHT:
            continue
        system[:] = 0.0
        for i in range(firsts[member], firsts[member + 1]):
            if weights[i] > 0:
                for a in range(_UNKNOWNS):
                    row[a] = jacobian[i, a] if a < 6 else flaws[i, a - 6]
                row[_UNKNOWNS] = offsets[i]
                for a in range(_UNKNOWNS):
                    for b in range(_UNKNOWNS + 1):
                        system[a, b] += weights[i] * row[a] * row[b]
        for a in range(6, _UNKNOWNS):
            system[a, a] += 1 / flaw_sigmas[member] ** 2
        _eliminate_flaws(system)
        for a in range(6):
            by_view[view, a, 6] += weight * system[a, _UNKNOWNS]
            for b in range(6):
                by_member[member, a, b] = weight * system[a, b]
                by_view[view, a, b] += weight * system[a, b]
        for a in range(FLAWS):
            for b in range(7):
                shapes[member, a, b] = system[6 + a, b if b < 6 else _UNKNOWNS]
    return by_view, by_member, shapes


@subroutine
def _eliminate_flaws(system: Floats) -> None:
    """Turns [H_xx H_xu | h_x; H_ux H_uu | h_u] into [A 0 | b; G I | g], by Gauss-Jordan steps.

    H_uu is positive definite, so no pivoting is needed.
    """
    for pivot in range(6, _UNKNOWNS):
        scale = 1 / system[pivot, pivot]
        for column in range(_UNKNOWNS + 1):
            system[pivot, column] *= scale
        for row in range(_UNKNOWNS):
            factor = system[row, pivot]
            if row != pivot:
                for column in range(_UNKNOWNS + 1):
                    system[row, column] -= factor * system[pivot, column]


@compiled
def match_weights(probes: Probes, verdicts: Verdicts) -> Floats:
    """w_i = p_i / (point noise^2 + n_line line noise^2 + n_thin thin bias^2), with p_i the chance of a right match.

    The line noise includes the blur of a narrow face, and the round corners of a steel section.
    An error that n matches share does not average away. Counting it n times in each one's variance gives their mean
    the right variance, with no need for a full covariance.
    """
    lines, faces, scale, chances = probes.lines, probes.points.faces, probes.scale, verdicts.weights
    weights = np.zeros(len(chances))
    thin_alike = _thin_alike(probes.views, probes.widths, probes.points.tangents, chances)
    for line in range(len(lines) - 1):
        on_line = 0.0
        for i in range(lines[line], lines[line + 1]):
            on_line += chances[i]
        for i in range(lines[line], lines[line + 1]):
            # Beside a narrow face, the edge that is found may be either of that face's two.
            blurred = 0.3**2 + (faces[i] / 2) ** 2 if faces[i] < NARROWEST_FACE else 0.0
            of_line = _LINE_NOISE**2 + blurred + (SECTION * scale[i]) ** 2
            weights[i] = chances[i] / (_POINT_NOISE**2 + on_line * of_line + thin_alike[i] * _THIN_BIAS**2)
    return weights


@subroutine
def _thin_alike(views: Integers, widths: Floats, tangents: Floats, chances: Floats) -> Floats:
    """n_thin: for a match on a thin post, the matches on all thin posts of its image; and likewise for beams."""
    counts = np.zeros(len(chances))
    for view in range(len(views) - 1):
        posts = beams = 0.0
        for i in range(views[view], views[view + 1]):
            if 0 < abs(widths[i]) < THIN:
                is_post = abs(tangents[i, 2]) > 0.7
                posts, beams = posts + chances[i] * is_post, beams + chances[i] * (not is_post)
        for i in range(views[view], views[view + 1]):
            if 0 < abs(widths[i]) < THIN:
                counts[i] = posts if abs(tangents[i, 2]) > 0.7 else beams
    return counts
