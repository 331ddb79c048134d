"""Disks that take no more."""

import contextlib
import resource


@contextlib.contextmanager
def no_room():
    """Every write of this process to a file fails meanwhile. It needs no rights, unlike a file system of one's own."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (0, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
