"""The mobility function's properties, kept across restarts."""

from __future__ import annotations

import json
from pathlib import Path

from guideless.errors import InputError, unknown_name
from guideless.files.store import read_store, write_store

MOST_PROPERTIES, LONGEST = 1000, 65_536


class Properties:
    def __init__(self, path: Path) -> None:
        self._path = path
        stored = read_store(path)
        self.values: dict[str, str] = json.loads(str(stored["json"])) if stored else {}

    def set(self, name: str, value: str) -> None:
        if not name or len(name) + len(value) > LONGEST or len(self.values | {name: ""}) > MOST_PROPERTIES:
            raise InputError(
                f"a property needs a name; there may be {MOST_PROPERTIES}, of {LONGEST} characters each"
            )
        self._store(self.values | {name: value})

    def delete(self, name: str) -> None:
        if name not in self.values:
            raise InputError(unknown_name("property", name, self.values))
        self._store({other: value for other, value in self.values.items() if other != name})

    def _store(self, values: dict[str, str]) -> None:
        write_store(self._path, json=json.dumps(values))
        self.values = values
