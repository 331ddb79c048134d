"""Sparse linear least squares, built up from blocks of unknowns and of equations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from guideless.geometry.arrays import Floats, Integers

# The unknowns (n, k) or (k,) that n equations have, and their coefficients (n, k).
Term = tuple[Integers, Floats]


class Unknowns:
    def __init__(self) -> None:
        self.size = 0

    def add(self, *shape: int) -> Integers:
        """The indices of so many more."""
        first, self.size = self.size, self.size + math.prod(shape)
        return np.arange(first, self.size).reshape(shape)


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
    def __init__(self, parts: Sequence[Equations]) -> None:
        self._parts = list(parts)
        normal: sparse.csr_array = sum(each.matrix.T @ each.matrix for each in parts)
        # Scaled to a unit diagonal, as the unknowns are in metres, pixels and seconds.
        self._scale = 1 / np.sqrt(normal.diagonal())
        scaling = sparse.diags_array(self._scale)
        self._factors = splu(
            (scaling @ normal @ scaling).tocsc(),
            "MMD_AT_PLUS_A",
            diag_pivot_thresh=0.0,
            options={"SymmetricMode": True},
        )
        self.values = self._scale * self._factors.solve(
            self._scale * sum(each.matrix.T @ each.right for each in parts)
        )

    def errors(self, count: int) -> Floats:
        """(unknowns, count): random draws of the solution's error, N^-1 A^T e with e ~ N(0, I).

        They give the sigmas of any number of unknowns for a fixed number of solves.
        """
        random = np.random.default_rng(0)
        draws = [
            sum(p.matrix.T @ random.standard_normal(len(p.right)) for p in self._parts) for _ in range(count)
        ]
        return self._scale[:, None] * self._factors.solve(self._scale[:, None] * np.array(draws).T)

    def covariance(self, indices: Integers) -> Floats:
        indices = indices.ravel()
        columns = np.zeros((len(self._scale), len(indices)))
        columns[indices, np.arange(len(indices))] = self._scale[indices]
        return self._scale[indices, None] * self._factors.solve(columns)[indices]
