"""The shortest path in a graph whose edges are costly to check.

It finds the shortest path as if all unchecked edges were free, checks that path's, and repeats until one passes.
(LazySP: Dellin and Srinivasa 2016, A unifying formalism for shortest path problems with expensive edge evaluations)
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from itertools import pairwise
from typing import TypeVar

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

_Node = TypeVar("_Node", bound=Hashable)


def shortest_free_path(
    edges: Iterable[tuple[_Node, _Node]],
    start: _Node,
    goal: _Node,
    cost: Callable[[_Node, _Node], float],
    is_free: Callable[[_Node, _Node], bool],
) -> list[_Node] | None:
    """An edge leads both ways, and is free both ways or neither. Its cost is above zero, and may differ by way."""
    numbers = {goal: 0}
    pairs = {(numbers.setdefault(a, len(numbers)), numbers.setdefault(b, len(numbers))) for a, b in edges}
    first = numbers.setdefault(start, len(numbers))
    nodes, arcs = list(numbers), sorted(pairs | {(j, i) for i, j in pairs})
    costs = [cost(nodes[i], nodes[j]) for i, j in arcs]
    # Row j holds the arcs into node j, so that the search runs from the goal and gives each node's successor.
    tails, heads = np.array(arcs, int).reshape(-1, 2).T
    into = csr_matrix((costs, (heads, tails)), shape=(len(nodes), len(nodes)))
    checked: set[tuple[int, int]] = set()
    while True:
        to_go, successors = dijkstra(into, indices=0, return_predecessors=True)
        if to_go[first] == np.inf:
            return None
        path = [first]
        while path[-1] != 0:
            path.append(int(successors[path[-1]]))
        unchecked = [arc for arc in pairwise(path) if arc not in checked]
        checked.update(unchecked)
        blocked = [(i, j) for i, j in unchecked if not is_free(nodes[i], nodes[j])]
        if not blocked:
            return [nodes[i] for i in path]
        for i, j in blocked:
            into[i, j] = into[j, i] = np.inf
