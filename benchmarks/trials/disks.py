"""A small file system of the trial's own, which can be filled or made read-only."""

from __future__ import annotations

import contextlib
import ctypes
import os
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tests.support.disks import no_room

_CLONE_NEWNS, _CLONE_NEWUSER = 0x20000, 0x10000000  # of unshare(2)
_own: list[Path] = []


def use_a_disk_of_its_own(folder: Path) -> None:
    """For this process's temporary folders. It needs user namespaces, and a process with one thread.

    Without them, a limit on the size of files stands in for both faults.
    """
    user, group = os.getuid(), os.getgid()
    if ctypes.CDLL(None).unshare(_CLONE_NEWNS | _CLONE_NEWUSER):
        return
    for name, text in (("setgroups", "deny"), ("uid_map", f"0 {user} 1"), ("gid_map", f"0 {group} 1")):
        Path("/proc/self", name).write_text(text)
    subprocess.run(["mount", "-t", "tmpfs", "-o", "size=48m", "trial", folder], check=True)
    tempfile.tempdir = str(folder)
    _own.append(folder)


@contextlib.contextmanager
def full(folder: Path) -> Iterator[None]:
    if not _own:
        with no_room():
            yield
        return
    with tempfile.TemporaryFile(buffering=0) as ballast:
        with contextlib.suppress(OSError):
            while ballast.write(bytes(1 << 20)):
                pass
        yield


@contextlib.contextmanager
def read_only(folder: Path) -> Iterator[None]:
    """A file that is open for writing cannot be remounted, so the limit on sizes fails the writes to those."""
    with contextlib.ExitStack() as stack:
        if _own:
            subprocess.run(["mount", "--bind", "-o", "ro", folder, folder], check=True)
            stack.callback(subprocess.run, ["umount", "--lazy", folder], check=True)
        stack.enter_context(no_room())
        yield
