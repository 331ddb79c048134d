from itertools import combinations, pairwise

import numpy as np
import pytest
from scipy.sparse.csgraph import dijkstra

from guideless.planning.routing.lazy_search import shortest_free_path


@pytest.mark.parametrize("seed", range(20))
def test_it_finds_what_checking_every_edge_first_would(seed):
    random = np.random.default_rng(seed)
    costs, is_free = random.uniform(1, 9, (12, 12)), np.triu(random.random((12, 12)) < 0.25, 1)
    is_free |= is_free.T
    path = shortest_free_path(
        combinations(range(12), 2), 3, 7, lambda *arc: costs[arc], lambda *arc: is_free[arc]
    )
    best = dijkstra(costs * is_free, indices=3)[7]
    if path is None:
        assert best == np.inf
    else:
        assert (path[0], path[-1]) == (3, 7) and all(is_free[arc] for arc in pairwise(path))
        assert sum(costs[arc] for arc in pairwise(path)) == pytest.approx(best)


def test_a_start_that_is_the_goal_is_a_path_and_one_off_the_graph_is_none():
    assert shortest_free_path([], "a", "a", max, max) == ["a"]
    assert shortest_free_path([("a", "b")], "c", "a", lambda *_: 1.0, max) is None
