"""Finds a camera's name in that of a topic or a file."""

import re
from collections.abc import Collection


def cameras_named_in(text: str, cameras: Collection[str]) -> list[str]:
    """`cam1` is not in `cam10`, and `front` gives way to `front_left`."""
    found = [name for name in cameras if re.search(rf"{re.escape(_plain(name))}(?!(?<=\d)\d)", _plain(text))]
    return [
        name for name in found if not any(name != other and _plain(name) in _plain(other) for other in found)
    ]


def _plain(name: str) -> str:
    return re.sub(r"[-/]", "_", name.lower())  # A topic cannot have a hyphen.
