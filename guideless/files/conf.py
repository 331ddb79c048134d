"""OpenRTM's .conf files: rtc.conf, and each component's."""

import re
from pathlib import Path

from guideless.files.text import read_text

LARGEST_CONF = 4 << 20

_ESCAPES = {"t": "\t", "n": "\n", "f": "\f", "r": "\r"}
_UP_TO_SEPARATOR = re.compile(r"((?:\\.|[^\\:=])*)[:=](.*)")
_UP_TO_SPACE = re.compile(r"((?:\\.|[^\\ ])*) (.*)")
_LONE_BACKSLASH = r"(?<!\\)\\(?!\\)"
# A drive or dots before it, a letter after it that escapes nothing, or a file's ending further on.
_WINDOWS_PATH = re.compile(
    rf"(?:^|[\s,])(?:[A-Za-z]:|\.\.?){_LONE_BACKSLASH}"
    rf"|{_LONE_BACKSLASH}(?:[^\Wtnfr]|[^\s\\]*\.[A-Za-z]\w{{1,4}}(?:$|[\s,]))"
)


def read_conf(path: Path) -> dict[str, str]:
    return parse_conf(read_text(path, LARGEST_CONF))


def parse_conf(text: str) -> dict[str, str]:
    """Keys and values as OpenRTM reads them, except that a Windows path keeps its backslashes."""
    properties, entry = {}, ""
    for line in [*text.split("\n"), None]:
        if line is not None:
            line = line.lstrip(" \t\u3000")
            if not line or line[0] in "#!":
                continue
            if (len(line) - len(line.rstrip("\\"))) % 2:
                entry += line[:-1].rstrip(" \t")
                continue
            entry += line
        if entry:
            match = _UP_TO_SEPARATOR.fullmatch(entry) or _UP_TO_SPACE.fullmatch(entry)
            key, value = match.groups() if match else (entry, "")
            value = value.strip()
            properties[_unescaped(key).strip()] = (
                value if _WINDOWS_PATH.search(value) else _unescaped(value).strip()
            )
        entry = ""
    return properties


def under(properties: dict[str, str], prefix: str) -> dict[str, str]:
    """The properties whose keys start with `prefix` and a dot, without that start."""
    return {
        key[len(prefix) + 1 :]: value for key, value in properties.items() if key.startswith(prefix + ".")
    }


def items_of(value: str) -> list[str]:
    return [item.strip() for item in value.split(",") if item.strip()]


def _unescaped(text: str) -> str:
    return re.sub(r"\\(.?)", lambda match: _ESCAPES.get(match[1], match[1]), text)
