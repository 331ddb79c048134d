"""An office and three vehicles, from `guideless init`, do 50 transports while links drop and processes die."""

from __future__ import annotations

import itertools
import json
import random
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from benchmarks.common import Unavailable, print_table
from benchmarks.plant.network import DROPS

# When the first process of a PID namespace ends, so do all the others. It ends with this one.
_APART = [
    "setpriv",
    "--pdeathsig",
    "KILL",
    "unshare",
    "--user",
    "--map-root-user",
    "--net",
    "--pid",
    "--fork",
    "--kill-child",
    "--mount-proc",
]


def shift(
    folder: Path, vehicles: int, transports: int, faults: Sequence[object], host: str = "built-in"
) -> Any:
    """`faults` are as `shift.py` takes them. Gives its report."""
    if subprocess.run(
        [*_APART, "ip", "link", "add", "trial", "type", "bridge"], capture_output=True
    ).returncode:
        raise Unavailable("this user may not make network namespaces")
    plan = json.dumps({"vehicles": vehicles, "transports": transports, "faults": faults, "host": host})
    subprocess.run(
        [*_APART, sys.executable, "-m", "benchmarks.plant.shift", folder, plan],
        check=True,
        cwd=Path(__file__).parents[2],
    )
    return json.loads((folder / "report.json").read_text())


def all_faults() -> list[Any]:
    chance = random.Random(0)
    drops = [
        [kind, chance.choice([[1], [2], [3], [1, 2, 3]]), seconds]
        for kind in DROPS
        for seconds in (1, 4, 13, 30, 60)
    ]
    kills = [["kill", [machine]] for machine in range(4) for _ in range(2)] + [
        ["kill names"],
        ["terminate", [2]],
    ]
    boots = [["boot", order] for order in itertools.permutations(range(4))]
    first, *others = boots
    return [first, *chance.sample([*drops, *kills, *others], len(drops) + len(kills) + len(others))]


def main(folder: Path | None = None) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        report = shift(folder or Path(scratch), 3, 50, all_faults())
    print(f"{report['done']} done in {report['seconds'] / 60:.0f} min; not done: {report['not done']}")
    print(
        f"actions missed: {report['missed']}; too many: {report['extra']}; closest: {report['closest']:.2f} m"
    )
    rows = []
    for kind, group in itertools.groupby(
        sorted(report["faults"], key=lambda each: each["kind"]), lambda each: each["kind"]
    ):
        faults = list(group)
        times = [[each[key] for each in faults if each[key] is not None] for key in ("in touch", "at work")]
        spans = [f"{statistics.median(each):.1f}, {max(each):.1f}" if each else "" for each in times]
        rows.append([kind, len(faults), sum(each["during work"] for each in faults), *spans])
    print_table(
        ["fault", "times", "with work open", "s until all answer: median, most", "s until work goes on"], rows
    )
