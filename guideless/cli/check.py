"""guideless check"""

from __future__ import annotations

import argparse
import json
from pathlib import Path
from typing import Any

from guideless.errors import GuidelessError, InputError, some_of
from guideless.files.facts import Facts, scenario_facts, site_facts
from guideless.files.kinds import kind_of, understand

_MOST_LINES = 30  # about places; `--json` has all


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--json", action="store_true", help="for programs")
    parser.add_argument(
        "--robot", type=Path, metavar="FILE", help="try a site's places and floor with this robot"
    )
    parser.add_argument("--plot", type=Path, metavar="PNG", help="draw a site, with what --robot finds")


def run(options: argparse.Namespace) -> int:
    facts = _reviewed(options) if options.robot or options.plot else _checked(options.file)
    if options.json:
        print(json.dumps(facts))
    else:
        _print(options.file, facts)
    faults = (("cannot be reached", "unreachable_places"), ("would leave the robot lost", "lost_places"))
    if found := [f"these places {words}: {some_of(facts[key])}" for words, key in faults if facts.get(key)]:
        raise GuidelessError(f"{options.file}: {'; '.join(found)}")
    return 0


def _reviewed(options: argparse.Namespace) -> Facts:
    """The picture is drawn first, as it helps most when a place is wrong."""
    from guideless.cli.check_poses import check_places
    from guideless.cli.first_start import compile_ahead
    from guideless.cli.site_review import SiteReview
    from guideless.cli.site_review_picture import review_picture
    from guideless.files.images import check_picture_name, write_image
    from guideless.files.robot import read_robot
    from guideless.files.site_reader import read_site

    if (kind := kind_of(options.file)) != "site":
        raise InputError(f"{options.file}: is a {kind}, and --robot and --plot are for a site")
    if options.plot:
        check_picture_name(options.plot)
    site, review = read_site(options.file), None
    if options.robot:
        robot = read_robot(options.robot)
        compile_ahead(["FleetManager"])
        review = SiteReview.of(site, robot)
    if options.plot:
        write_image(options.plot, review_picture(site, review))
    check_places(options.file, site)
    return {"kind": kind} | site_facts(site) | (review.facts if review else {})


def _print(path: Path, facts: Facts) -> None:
    print(f"{path}: {facts['kind']}")
    for name, value in list(facts.items())[1:]:
        if name == "properties":
            lines = [f"{key}: {text}" for key, text in value.items()]
        elif isinstance(value, dict) and any(isinstance(each, dict) for each in value.values()):
            lines = [f"{key}: {_words(each)}" for key, each in value.items()]
        elif name == "missions":
            lines = [" -> ".join(map(_words, [each["start"], *each["goals"]])) for each in value]
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            lines = [_words(each) for each in value]
        elif name == "skipped":
            lines = value
        else:
            is_long = name.endswith("places") and len(value) > _MOST_LINES
            print(f"  {name}: {some_of(value) if is_long else _words(value)}")
            continue
        shown = [*lines[:_MOST_LINES], "..."] if "place" in name and len(lines) > _MOST_LINES else lines
        print(f"  {name}: {len(lines)}", *shown, sep="\n    ")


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
