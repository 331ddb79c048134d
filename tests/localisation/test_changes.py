"""What the survey makes of how often each post and level was found."""

import numpy as np
import pytest

from guideless.localisation.survey.changes import ChangeFinder
from guideless.localisation.survey.inspection import Piece, Record, heights_of

POST, BEAMS = "frame-031", "beams-036"  # the last bay of a row


class Sightings:
    """Finds the lowest beams at any new height, as goods behind them may make it seem."""

    def __init__(self, shares, elsewhere=0.65):
        self._shares, self._elsewhere = shares, elsewhere

    def records(self, model, only=None):
        heights = heights_of(model.types[model.type_of[model.index_of[BEAMS]]].triangles).tolist()
        elsewhere = {
            Piece(BEAMS, each): self._elsewhere
            for each in heights[:1]
            if Piece(BEAMS, each) not in self._shares
        }
        return {piece: Record([0], [share]) for piece, share in (self._shares | elsewhere).items()}

    def votes(self, model, records, moves):
        return {piece: -np.linalg.norm(moves - (0, 0, -0.24), axis=1) for piece in records}


@pytest.mark.parametrize(
    ("post", "upper_levels", "missing", "rehung"),
    [(0.1, 0.1, {POST, BEAMS}, False), (0.1, 0.9, set(), True), (0.9, 0.9, set(), True)],
    ids=["a bay taken down", "a post behind a pallet", "a level rehung"],
)
def test_beams_need_their_posts(depot, post, upper_levels, missing, rehung):
    shares = {
        Piece(POST): post,
        Piece(BEAMS, 1.35): 0.1,
        Piece(BEAMS, 2.7): upper_levels,
        Piece(BEAMS, 3.9): upper_levels,
    }
    changes = ChangeFinder(depot, Sightings(shares)).find()
    assert (changes.missing, BEAMS in changes.levels) == (missing, rehung)


def test_beams_of_which_one_level_alone_was_looked_for_are_neither_missing_nor_altered(depot):
    changes = ChangeFinder(depot, Sightings({Piece(BEAMS, 1.35): 0.1}, elsewhere=0.1)).find()
    assert (changes.missing, changes.levels, changes.doubtful) == (set(), {}, {BEAMS})
