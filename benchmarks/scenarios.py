"""Every example scenario through `guideless demo`, in real time and in lock-step."""

from __future__ import annotations

import re
import tempfile
import time
from pathlib import Path

from benchmarks.common import EXAMPLES, guideless, print_table
from guideless.files.scenario import read_scenario


def figures(scenario: Path, *options: str) -> str:
    with tempfile.TemporaryDirectory() as out:
        began = time.monotonic()
        result = guideless("demo", "--scenario", scenario, "--out", out, *options)
    found = re.search(r"stop error: (\S+ mm) at worst, after (\S+ s)", result.stdout)
    if result.returncode or not found:
        return result.stderr.strip()
    return f"{found[1]}, {found[2]} driven, {time.monotonic() - began:.0f} s in all"


def is_one_robot(scenario: Path) -> bool:
    """Two cores run no more than that in real time."""
    return len(read_scenario(scenario).missions) == 1


def main() -> None:
    rows = (
        [each.stem, figures(each, "--lockstep"), figures(each) if is_one_robot(each) else ""]
        for each in sorted((EXAMPLES / "scenarios").glob("*.yaml"))
    )
    print_table(["scenario", "lock-step", "real time"], rows)


if __name__ == "__main__":
    main()
