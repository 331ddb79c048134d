"""What the components keep between runs: named arrays in an .npz file, replaced whole or not at all."""

from __future__ import annotations

import io
import zipfile
import zlib
from pathlib import Path
from typing import Any

import numpy as np

from guideless.errors import InputError
from guideless.files.text import read_bytes, write_atomically

FORMAT = 1
LARGEST_STORE = 1 << 30


def write_store(path: Path, **arrays: Any) -> None:
    content = io.BytesIO()
    np.savez_compressed(content, format=FORMAT, **arrays)
    write_atomically(path, content.getvalue())


def read_store(path: Path) -> dict[str, Any] | None:
    """None if nothing has been stored. A file that cannot be read is an error, so that it is not overwritten."""
    if not path.exists():
        return None
    try:
        with np.load(io.BytesIO(read_bytes(path, LARGEST_STORE))) as stored:
            arrays = dict(stored)
        version = int(arrays.pop("format"))
    except (OSError, ValueError, KeyError, EOFError, TypeError, zipfile.BadZipFile, zlib.error):
        raise InputError(
            f"{path}: is damaged; restore it from a backup, or delete it to start afresh"
        ) from None
    if version != FORMAT:
        raise InputError(f"{path}: this release reads format {FORMAT}, not {version}; upgrade guideless")
    return arrays
