"""Names for the array types, and what makes work on them fast."""

from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar, cast

import numba
from numpy.typing import NDArray
from scipy.linalg import lapack

# For the reader. OpenCV and numba do not carry element types through, so the checker is not asked to.
Floats: TypeAlias = NDArray[Any]
Integers: TypeAlias = NDArray[Any]
Flags: TypeAlias = NDArray[Any]
Image: TypeAlias = NDArray[Any]  # rows x columns x BGR, 8 bits each

_Function = TypeVar("_Function", bound=Callable[..., Any])

# Not "nnan" or "ninf": the loops rely on infinities, and must notice a NaN.
_SAFE_FAST_MATH = {"nsz", "arcp", "contract", "reassoc", "afn"}


def compiled(function: _Function) -> _Function:
    """Compile to machine code, cached on disk. The GIL is let go, so other components keep running."""
    options = numba.njit(cache=True, nogil=True, fastmath=_SAFE_FAST_MATH, error_model="numpy")
    return cast(_Function, options(function))


def solved(matrix: Floats, right: Floats) -> Floats:
    """As `numpy.linalg.solve`, whose checks cost many times what a 3 x 3 system does."""
    return lapack.dgesv(matrix, right)[2]
