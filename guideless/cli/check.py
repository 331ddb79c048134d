"""guideless check"""

from __future__ import annotations

import argparse
import json
from pathlib import Path
from typing import Any

from guideless.files.kinds import understand


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--json", action="store_true", help="for programs")


def run(options: argparse.Namespace) -> int:
    facts = understand(options.file)
    if options.json:
        print(json.dumps(facts))
        return 0
    print(f"{options.file}: {facts.pop('kind')}")
    for name, value in facts.items():
        if name == "properties":
            lines = [f"{key}: {text}" for key, text in value.items()]
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            lines = [_words(each) for each in value]
        else:
            print(f"  {name}: {_words(value)}")
            continue
        print(f"  {name}: {len(lines)}", *lines, sep="\n    ")
    return 0


def _words(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} {_words(each)}" for key, each in value.items()) or "none"
    if isinstance(value, list | tuple):
        return ", ".join(map(_words, value)) or "none"
    return f"{value:.10g}" if isinstance(value, float) else str(value)
