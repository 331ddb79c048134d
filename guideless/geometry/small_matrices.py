"""Linear algebra on matrices so small that NumPy's checks would cost more than the work."""

from scipy.linalg import lapack

from guideless.geometry.arrays import Floats


def solved(matrix: Floats, right: Floats) -> Floats:
    """As `numpy.linalg.solve`."""
    return lapack.dgesv(matrix, right)[2]


def inverse(matrix: Floats) -> Floats:
    """As `numpy.linalg.inv`."""
    return lapack.dgetri(*lapack.dgetrf(matrix)[:2])[0]
