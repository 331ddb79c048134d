"""Sparse linear least squares, built up from blocks of unknowns and of equations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import LinearOperator, SuperLU, cg, splu

from guideless.geometry.arrays import Floats, Integers

# The unknowns (n, k) or (k,) that n equations have, and their coefficients (n, k).
Term = tuple[Integers, Floats]

_GRADIENT_STEPS = 8


class Unknowns:
    def __init__(self) -> None:
        self.size = 0
        self.blocks: Integers = np.empty(0, int)  # of each: the first of those that belong with it

    def add(self, *shape: int) -> Integers:
        """The indices of so many more. Those along the last axis belong together, as the six of a pose do."""
        first, self.size = self.size, self.size + math.prod(shape)
        indices = np.arange(first, self.size).reshape(shape)
        self.blocks = np.append(self.blocks, np.broadcast_to(indices[..., :1], shape))
        return indices


@dataclass(frozen=True, eq=False)
class Equations:
    """A x = b, each row divided by its sigma."""

    matrix: sparse.csr_array
    right: Floats

    @classmethod
    def of(
        cls, unknowns: Unknowns, terms: Sequence[Term], right: Floats, sigmas: Floats | float = 1.0
    ) -> Equations:
        values = np.hstack([values for _, values in terms]) / np.reshape(sigmas, (-1, 1))
        columns = np.hstack([np.broadcast_to(columns, each.shape) for columns, each in terms])
        starts = np.arange(len(values) + 1) * values.shape[1]
        matrix = sparse.csr_array(
            (values.ravel(), columns.ravel(), starts), shape=(len(values), unknowns.size)
        )
        return cls(matrix, right / sigmas)

    @classmethod
    def prior(
        cls, unknowns: Unknowns, indices: Integers, sigmas: Floats | float, means: Floats | float = 0.0
    ) -> Equations:
        spread, right = (np.broadcast_to(each, indices.shape).ravel() for each in (sigmas, means))
        return cls.of(unknowns, [(indices.reshape(-1, 1), np.ones((indices.size, 1)))], right, spread)

    @classmethod
    def joined(cls, parts: Sequence[Equations]) -> Equations:
        return cls(
            sparse.vstack([each.matrix for each in parts], "csr"),
            np.concatenate([each.right for each in parts]),
        )

    def weighted(self, weights: Floats) -> Equations:
        roots = np.sqrt(weights)
        return Equations(sparse.diags_array(roots) @ self.matrix, roots * self.right)

    def residuals(self, solution: Floats) -> Floats:
        return self.right - self.matrix @ solution


class Solved:
    """The normal equations N x = A^T b, by a sparse factorisation of N."""

    def __init__(self, unknowns: Unknowns, parts: Sequence[Equations]) -> None:
        self._parts = list(parts)
        normal: sparse.csr_array = sum(each.matrix.T @ each.matrix for each in parts)
        # Scaled to a unit diagonal, as the unknowns are in metres, pixels and seconds.
        self._scale = 1 / np.sqrt(normal.diagonal())
        self._order = _elimination_order(normal, unknowns.blocks)
        scaling = sparse.diags_array(self._scale).tocsr()[self._order]
        self._factors = _factorised(scaling @ normal @ scaling.T, "NATURAL")
        self.values = self._solve(np.sum([each.matrix.T @ each.right for each in parts], axis=0))

    def reweighted(self, parts: Sequence[Equations], start: Floats) -> Floats:
        """The solution of nearly the same equations, by conjugate gradients with these factors as preconditioner."""
        shape = (len(start),) * 2
        normal = LinearOperator(
            shape, lambda x: sum(each.matrix.T @ (each.matrix @ x) for each in parts), dtype=float
        )
        right = sum(each.matrix.T @ each.right for each in parts)
        return cg(
            normal,
            right,
            start,
            rtol=1e-9,
            maxiter=_GRADIENT_STEPS,
            M=LinearOperator(shape, self._solve, dtype=float),
        )[0]

    def errors(self, count: int) -> Floats:
        """(unknowns, count): random draws of the solution's error, N^-1 A^T e with e ~ N(0, I).

        They give the sigmas of any number of unknowns for a fixed number of solves.
        """
        random = np.random.default_rng(0)
        draws = [
            sum(p.matrix.T @ random.standard_normal(len(p.right)) for p in self._parts) for _ in range(count)
        ]
        return self._solve(np.array(draws).T)

    def covariance(self, indices: Integers) -> Floats:
        indices = indices.ravel()
        columns = np.zeros((len(self._scale), len(indices)))
        columns[indices, np.arange(len(indices))] = 1.0
        return self._solve(columns)[indices]

    def _solve(self, right: Floats) -> Floats:
        """N^-1 times a vector, or times columns."""
        solution = np.empty(right.shape)
        solution[self._order] = self._factors.solve((self._scale * right.T).T[self._order])
        return (self._scale * solution.T).T


def _elimination_order(normal: sparse.csr_array, blocks: Integers) -> Integers:
    """Minimum degree on the graph of blocks. On that of single unknowns it takes ten times as long as the solve."""
    _, block_of = np.unique(blocks, return_inverse=True)
    gather = sparse.csr_array((np.ones(len(blocks)), (np.arange(len(blocks)), block_of)))
    links = (gather.T @ abs(normal) @ gather > 0).astype(float)
    ranks = _factorised(sparse.diags_array(links.sum(axis=1) + 1) - links, "MMD_AT_PLUS_A").perm_c
    return np.argsort(ranks[block_of], kind="stable")


def _factorised(positive_definite: sparse.csr_array, ordering: str) -> SuperLU:
    return splu(positive_definite.tocsc(), ordering, diag_pivot_thresh=0.0, options={"SymmetricMode": True})
