import numpy as np

from guideless.geometry.pose import Pose
from guideless.localisation.edges.disputes import Disputes, Shift

A, B, C = 1, 3, 5


def seen(disputes, pair, sizes, sigma=0.025, step=0.5, gain=0.0):
    for i, size in enumerate(sizes):
        disputes.add(pair, Shift(size, sigma, gain, Pose(step * i)))
    return disputes


def test_a_shift_that_one_image_leaves_open_is_shown_by_several_viewpoints():
    assert not seen(Disputes(), (A, B), [0.09], gain=5).open
    assert seen(Disputes(), (A, B), [0.09] * 3).open == {(A, B)}


def test_one_wild_shift_among_others_opens_no_dispute():
    assert not seen(Disputes(), (A, B), [0.06, 0.3]).open


def test_vague_shifts_open_none():
    assert not seen(Disputes(), (A, B), [0.15] * 5, sigma=0.04).open


def test_looking_again_from_the_same_place_adds_nothing():
    assert not seen(Disputes(), (A, B), [0.09] * 5, step=0, gain=5).open


def test_a_dispute_ends_only_when_the_rows_clearly_agree():
    disputes = seen(Disputes(), (A, B), [0.15] * 3 + [0.06] * 5)
    assert (list(disputes.in_doubt), disputes.is_corroborated) == ([A, B], False)
    seen(disputes, (A, B), [0.0] * 5)
    assert (list(disputes.in_doubt), disputes.is_corroborated) == ([], True)


def test_a_row_at_odds_with_two_others_is_the_misplaced_one():
    disputes = seen(seen(Disputes(), (A, B), [0.15] * 3), (B, C), [-0.15] * 3)
    assert (list(disputes.culprits), list(disputes.in_doubt)) == ([B], [])


def test_an_outvoted_row_is_remembered_until_it_stands_well_again():
    disputes = seen(Disputes(), (A, B), [0.15] * 3)
    disputes.settle(np.array([B]))
    disputes.acquit(np.arange(6) == A)
    assert (list(disputes.culprits), disputes.open) == ([B], set())
    disputes.acquit(np.arange(6) == B)
    assert list(disputes.culprits) == []
