import numpy as np
import pytest
from scipy.sparse.csgraph import dijkstra

from guideless.fleet.lanes.network import (
    DX,
    DY,
    FROM,
    GOAL,
    SECONDS,
    STOP,
    TO,
    Leg,
    Network,
    as_array,
    seconds_to,
)
from guideless.geometry.pose import Pose


@pytest.mark.parametrize("seed", range(5))
def test_the_times_to_a_goal_are_those_of_scipys_search(seed):
    """On a grid with missing, one-way and very slow legs."""
    chance = np.random.default_rng(seed)
    points = [Pose(x, y) for x in range(12) for y in range(12)]
    rows = [
        Leg(a, b, (-1, -1), True, chance.choice([0.02, 0.5, 1.0, 1.0])).row(i, k)
        for i, a in enumerate(points)
        for k, b in enumerate(points)
        if a.distance_to(b) == 1 and chance.random() < 0.7
    ]
    entries = as_array([Leg(points[i], Pose(5.5, 5), (-1, -1), True).row(i, GOAL) for i in (65, 66, 77)])
    network = Network.of(rows, len(points))
    legs = np.vstack([network.legs[: len(rows)], entries])
    bends = legs[:, [DX, DY]] @ legs[:, [DX, DY]].T < 0.99
    costs = (legs[:, [TO]] == legs[:, FROM]) * (legs[:, [SECONDS]] + STOP * bends)
    to_entries = dijkstra(costs.T, indices=range(len(rows), len(legs))) + entries[:, [SECONDS]]
    expected = to_entries.min(axis=0)[: len(rows)]
    assert np.isfinite(expected).sum() > 200
    assert seconds_to(network, entries) == pytest.approx(expected, rel=1e-5)
