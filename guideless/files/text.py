"""Bytes and text from users' files, however they were saved, and writing that loses nothing."""

import os
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from guideless.errors import InputError
from guideless.files.decoding import decode

LARGEST_TEXT = 64 << 20
LARGEST_IMAGE = 128 << 20

_CODE_FENCE = re.compile(r"\A(\s*)```[\w-]*[ \t]*(\n.*\n)```\s*\Z", re.DOTALL)
_DECOMPOSED = re.compile(".[\u0300-\u036f\u1160-\u11ff\u3099\u309a]+")


def read_bytes(path: Path, largest: int) -> bytes:
    with _opened(path) as file:
        content = file.read(min(os.fstat(file.fileno()).st_size or largest, largest) + 1)
    if len(content) > largest:
        raise InputError(f"{path}: larger than the limit of {largest >> 20} MiB")
    return content


def check_readable(path: Path) -> None:
    """For a file that a library will read, and would say less about."""
    with _opened(path) as file:
        if not file.read(1):
            raise InputError(f"{path}: is empty; copy or record it again")


@contextmanager
def _opened(path: Path) -> Iterator[BinaryIO]:
    try:
        with path.open("rb") as file:
            yield file
    except FileNotFoundError:
        raise InputError(f"{path}: no such file; check the path") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None


def read_text(path: Path, largest: int = LARGEST_TEXT, is_table: bool = False) -> str:
    """The text of a file in whatever encoding it has, with plain line ends."""
    text = decode(path, read_bytes(path, largest), is_table)
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    return _CODE_FENCE.sub(r"\1\2", text, count=1)  # as copied from a README


def composed(text: str) -> str:
    """With accents joined to their letters, as they are typed; macOS keeps them apart.

    Normalising the whole text would also replace some kanji that names are written with.
    """
    return text if text.isascii() else _DECOMPOSED.sub(lambda run: unicodedata.normalize("NFC", run[0]), text)


def beside(file: Path, reference: str) -> Path:
    """A path that `file` names: relative to its folder, with either kind of slash."""
    path = file.parent
    for part in Path(reference.strip().replace("\\", "/")).parts:
        # The name on disk may have its accents apart, though the text has them composed.
        apart = path / unicodedata.normalize("NFD", part)
        is_apart = not part.isascii() and not os.path.lexists(path / part) and os.path.lexists(apart)
        path = apart if is_apart else path / part
    return path


def write_atomically(path: Path, content: bytes | str) -> None:
    """Replace `path` whole or not at all."""
    draft = path.parent / f".{path.name}.{os.getpid()}.part"
    data = content.encode() if isinstance(content, str) else content
    try:
        if path.exists() and not path.is_file():  # such as /dev/stdout, which must not be replaced
            path.write_bytes(data)
            return
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from None
