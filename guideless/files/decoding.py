"""Turns a file's bytes into text, and says so where the encoding is in doubt."""

from __future__ import annotations

import codecs
import logging
import re
from functools import lru_cache
from pathlib import Path

from guideless.errors import InputError
from guideless.files.code_pages import CODE_PAGES, CodePage, guess

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16's, with which it starts
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TYPED_BY_PEOPLE = re.compile("[\x00-\x08\x0e-\x19\x80-\x9f\ue000-\uf8ff]")
_XML_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
# A Chinese or Korean character is often valid UTF-8 too, for a lone mark or letter of another script.
_LONE_RARE_LETTER = re.compile(r"(?<![^\W\d_])[\u0180-\u036f\u0460-\u07ff]{1,2}(?![^\W\d_])")
_FOREIGN_WORD = re.compile(r"[A-Za-z0-9]{0,12}[^\0-\x7f](?:[A-Za-z0-9]|[^\0-\x7f]){0,12}")
_ODD, _GARBLED = 0.3, 1.5  # oddities for each character

_log = logging.getLogger(__name__)


def decode(path: Path, content: bytes, is_table: bool) -> str:
    """A table has no comments, and warehouse systems write half-width kana in it."""
    if encoding := _wide_or_marked_encoding(content):
        if (text := _reading(content, encoding)) is None:
            raise _not_text(path)
        return text
    text = _reading(content, "utf-8")
    if text is not None and (text.isascii() or not _LONE_RARE_LETTER.sub("", text).isascii()):
        return text
    pages = [page for page in CODE_PAGES if _reading(content, page.codec) is not None]
    if text is not None:
        if pages and (found := guess(content, pages, is_table)).is_natural:
            rivals = {page.name: page.codec for page in (found.page, *found.rivals)}
            _warn_of_doubt(path, content, {"UTF-8": "utf-8"} | rivals, is_table)
        return text
    if not pages:
        raise _not_text(path)
    if declared := _declared(content, pages):
        return content.decode(declared.codec)
    found = guess(content, pages, is_table)
    if found.oddness > _ODD:
        _refuse_damaged_utf8(path, content, 3 if found.page.is_japanese else 1)
    if found.oddness > _GARBLED and not found.page.is_japanese:
        raise _not_text(path)
    if found.rivals or found.oddness > _ODD:
        _warn_of_doubt(
            path, content, {page.name: page.codec for page in (found.page, *found.rivals)}, is_table
        )
    return content.decode(found.page.codec)


def _wide_or_marked_encoding(content: bytes) -> str | None:
    marked = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
    if marked or b"\0" not in content:
        return marked
    return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"


def _reading(content: bytes, codec: str) -> str | None:
    try:
        text = content.decode(codec)
    except UnicodeDecodeError:
        return None
    return None if _NOT_TYPED_BY_PEOPLE.search(text) else text


def _declared(content: bytes, pages: list[CodePage]) -> CodePage | None:
    if (declaration := _XML_DECLARATION.match(content)) is None:
        return None
    try:
        codec = codecs.lookup(declaration[1].decode()).name
    except LookupError:
        return None
    return next((page for page in pages if codec in (page.codec, *page.aliases)), None)


def _refuse_damaged_utf8(path: Path, content: bytes, whole_per_broken: int) -> None:
    """Some characters of a code page are UTF-8 by chance, so the whole ones must outnumber the broken."""
    text = content.decode("utf-8", "replace")
    if 0 < whole_per_broken * text.count("\ufffd") < len({each for each in text if not each.isascii()}):
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        raise InputError(
            f"{path}, line {line}: has a character that is not UTF-8 as the rest is; type it again"
        )


def _not_text(path: Path) -> InputError:
    names = ", ".join(page.name for page in CODE_PAGES)
    return InputError(f"{path}: not text in UTF-8, UTF-16, {names}; save it as UTF-8")


def _warn_of_doubt(path: Path, content: bytes, codec_by_name: dict[str, str], is_table: bool) -> None:
    """The first encoding is the one taken. Shows a word in each, unless only comments are in doubt."""
    for number, line in enumerate(content.splitlines(), 1):
        if line.isascii() or (not is_table and line.lstrip().startswith(b"#")):
            continue
        readings = {name: line.decode(codec, "replace") for name, codec in codec_by_name.items()}
        if len(readings) > 1 and len(set(readings.values())) == 1:
            continue
        taken, *rivals = (f"{name} ({_first_foreign_word(text)})" for name, text in readings.items())
        others = " or ".join(rivals) or "another code page"
        _warn_once(f"{path}, line {number}: read as {taken}, but it may be {others}; save the file as UTF-8")
        return


def _first_foreign_word(line: str) -> str:
    word = _FOREIGN_WORD.search(line)
    return word[0] if word else line[:24]


@lru_cache(maxsize=64)
def _warn_once(message: str) -> None:
    """A file is read several times while its kind is found out."""
    _log.warning("%s", message)
