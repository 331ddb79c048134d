"""Bytes and text from users' files, however they were saved, and writing that loses nothing."""

import codecs
import os
import re
from pathlib import Path

from guideless.errors import InputError

LARGEST_TEXT = 64 << 20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16's, with which it starts
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TYPED_BY_PEOPLE = re.compile("[\x00-\x08\x0e-\x19\x80-\x9f\ue000-\uf8ff]")
_HALF_WIDTH_KANA = re.compile("[\uff61-\uff9f]")


def read_bytes(path: Path, largest: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(min(os.fstat(file.fileno()).st_size or largest, largest) + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: no such file; check the path") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None
    if len(content) > largest:
        raise InputError(f"{path}: larger than the limit of {largest >> 20} MiB")
    return content


def read_text(path: Path, largest: int = LARGEST_TEXT, kana_are_usual: bool = False) -> str:
    """The text of a file in UTF-8, UTF-16, Shift_JIS or EUC-JP, with plain line ends.

    EUC-JP often also decodes as Shift_JIS, into half-width kana; but warehouse systems do write those.
    """
    readings = _readings(read_bytes(path, largest))[: 1 if kana_are_usual else None]
    text = min(readings, key=lambda text: len(_HALF_WIDTH_KANA.findall(text)), default=None)
    if text is None:
        raise InputError(f"{path}: not text in UTF-8, UTF-16, Shift_JIS or EUC-JP; save it as UTF-8")
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _readings(content: bytes) -> list[str]:
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content:
        encodings = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    readings = []
    for encoding in encodings or ("utf-8", "cp932", "euc_jp"):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if not _NOT_TYPED_BY_PEOPLE.search(text):
            if encoding == "utf-8":
                return [text]
            readings.append(text)
    return readings


def beside(file: Path, reference: str) -> Path:
    """A path that `file` names: relative to its folder, with either kind of slash."""
    return file.parent / reference.strip().replace("\\", "/")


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
