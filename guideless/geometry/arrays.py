"""Names for the array types, and the compiler for hot loops."""

from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.floating[Any]]
Integers: TypeAlias = NDArray[np.integer[Any]]
Flags: TypeAlias = NDArray[np.bool_]
Image: TypeAlias = NDArray[Any]  # rows x columns x BGR, 8 bits each

_Function = TypeVar("_Function", bound=Callable[..., Any])

# Not "nnan" or "ninf": the loops rely on infinities, and must notice a NaN.
_SAFE_FAST_MATH = {"nsz", "arcp", "contract", "reassoc", "afn"}


def compiled(function: _Function) -> _Function:
    """Compile to machine code, cached on disk. The GIL is let go, so other components keep running."""
    options = numba.njit(cache=True, nogil=True, fastmath=_SAFE_FAST_MATH, error_model="numpy")
    return cast(_Function, options(function))
