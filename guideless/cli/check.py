"""guideless check"""

from __future__ import annotations

import argparse
import json
from pathlib import Path
from typing import Any

from guideless.files.facts import Facts, scenario_facts, site_facts
from guideless.files.kinds import kind_of, understand


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--json", action="store_true", help="for programs")


def run(options: argparse.Namespace) -> int:
    facts = _checked(options.file)
    if options.json:
        print(json.dumps(facts))
        return 0
    print(f"{options.file}: {facts.pop('kind')}")
    for name, value in facts.items():
        if name == "properties":
            lines = [f"{key}: {text}" for key, text in value.items()]
        elif isinstance(value, dict) and any(isinstance(each, dict) for each in value.values()):
            lines = [f"{key}: {_words(each)}" for key, each in value.items()]
        elif name == "missions":
            lines = [" -> ".join(map(_words, [each["start"], *each["goals"]])) for each in value]
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            lines = [_words(each) for each in value]
        else:
            print(f"  {name}: {_words(value)}")
            continue
        print(f"  {name}: {len(lines)}", *lines, sep="\n    ")
    return 0


def _checked(path: Path) -> Facts:
    kind = kind_of(path)
    if kind == "site":
        from guideless.cli.check_poses import checked_site

        return {"kind": kind} | site_facts(checked_site(path))
    if kind == "scenario":
        from guideless.cli.check_poses import checked_scenario

        return {"kind": kind} | scenario_facts(checked_scenario(path))
    return understand(path)


def _words(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} {_words(each)}" for key, each in value.items()) or "none"
    if isinstance(value, list | tuple):
        return ", ".join(map(_words, value)) or "none"
    return f"{value:.10g}" if isinstance(value, float) else str(value)
