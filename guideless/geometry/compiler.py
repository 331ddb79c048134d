"""Has numba compile the hot loops."""

import contextlib
import logging
import os
import stat
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.extending import register_jitable

_Function = TypeVar("_Function", bound=Callable[..., Any])

_OPTIONS: dict[str, Any] = {
    "fastmath": {"nsz", "arcp", "contract", "reassoc", "afn"},  # The loops need infinities and NaNs to work.
    "error_model": "numpy",
    "no_cfunc_wrapper": True,
}

_log = logging.getLogger(__name__)


def compiled(function: _Function) -> _Function:
    """Compile to machine code, cached on disk. The GIL is let go, so other components keep running."""
    return cast(_Function, numba.njit(cache=cache_folder() is not None, nogil=True, **_OPTIONS)(function))


def subroutine(function: _Function) -> _Function:
    """For a function that only compiled ones call. It gets no entry from Python, which saves time in compiling."""
    return cast(_Function, register_jitable(**_OPTIONS)(function))


def inlined(function: _Function) -> _Function:
    """For a subroutine of an innermost loop. A call counts references to its arrays, which can outweigh its work."""
    return cast(_Function, register_jitable(forceinline=True, **_OPTIONS)(function))


@cache
def cache_folder() -> Path | None:
    """Where this module's machine code would be kept; None if nowhere can be written.

    numba tries `NUMBA_CACHE_DIR`, the package's own folder and the user's home. A service may have none of them.
    """
    with contextlib.suppress(RuntimeError):
        return _numbas_choice()
    with contextlib.suppress(RuntimeError, OSError):
        numba.config.CACHE_DIR = os.environ["NUMBA_CACHE_DIR"] = _folder_for_a_service()  # type: ignore[attr-defined]
        return _numbas_choice()
    _log.warning(
        "no folder can keep compiled code, so every start compiles anew; name one in NUMBA_CACHE_DIR"
    )
    return None


def _numbas_choice() -> Path:
    return Path(str(numba.njit(cache=True)(_numbas_choice).stats.cache_path))


def _folder_for_a_service() -> str:
    if of_systemd := os.environ.get("CACHE_DIRECTORY"):
        return of_systemd.split(":")[0]
    folder = Path(tempfile.gettempdir()) / f"guideless-cache-{os.geteuid()}"
    folder.mkdir(mode=0o700, exist_ok=True)
    # What is in it will be run, so nobody else may have been able to write there.
    facts = folder.lstat()
    if not stat.S_ISDIR(facts.st_mode) or facts.st_uid != os.geteuid() or facts.st_mode & 0o022:
        raise PermissionError(folder)
    return str(folder)
