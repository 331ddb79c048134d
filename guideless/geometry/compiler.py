"""Has numba compile the hot loops."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numba.extending import register_jitable

_Function = TypeVar("_Function", bound=Callable[..., Any])

_OPTIONS: dict[str, Any] = {
    "fastmath": {"nsz", "arcp", "contract", "reassoc", "afn"},  # The loops need infinities and NaNs to work.
    "error_model": "numpy",
    "no_cfunc_wrapper": True,
}


def compiled(function: _Function) -> _Function:
    """Compile to machine code, cached on disk. The GIL is let go, so other components keep running."""
    return cast(_Function, numba.njit(cache=True, nogil=True, **_OPTIONS)(function))


def subroutine(function: _Function) -> _Function:
    """For a function that only compiled ones call. It gets no entry from Python, which saves time in compiling."""
    return cast(_Function, register_jitable(**_OPTIONS)(function))
