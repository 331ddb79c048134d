"""Shortens the first start after an install, at which numba compiles the hot loops.

The components compile theirs as they are activated, the Localizer first. Meanwhile a second process
compiles the others' into the same cache.
"""

import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from numba.extending import is_jitted

from guideless.mapping.warm_up import warm_up_detectors, warm_up_grid
from guideless.planning.control import lattice
from guideless.planning.warm_up import warm_up_dodging, warm_up_free_space


@contextmanager
def compiling_alongside() -> Iterator[None]:
    if _has_been_compiled():
        yield
        return
    print("first start: compiling the hot loops, which takes about a minute", flush=True)
    process = subprocess.Popen([sys.executable, "-m", __name__], stderr=subprocess.DEVNULL)
    try:
        yield
    finally:
        process.kill()
        process.wait()


def _has_been_compiled() -> bool:
    loop = next(
        each for each in vars(lattice).values() if is_jitted(each) and each.__module__ == lattice.__name__
    )
    return any(Path(str(loop.stats.cache_path)).glob("lattice.*.nbi"))


if __name__ == "__main__":
    for warm_up in (warm_up_free_space, warm_up_dodging, warm_up_detectors, warm_up_grid):
        warm_up()
