"""What the benchmarks share."""

from __future__ import annotations

import argparse
import contextlib
import csv
import io
import json
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
SHARED, EXAMPLES = ROOT.parent / "shared", ROOT / "examples"


class Unavailable(Exception):
    """What a benchmark needs is not on this machine."""


def shared(path: str) -> Path:
    if not (SHARED / path).exists():
        raise Unavailable(f"../shared/{path} is absent")
    return SHARED / path


def milliseconds(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return 1000 * (time.perf_counter() - began)


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print("\n| " + " | ".join(header) + " |\n|" + "---|" * len(header))
    for row in rows:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)


def guideless(*arguments: object) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [sys.executable, "-m", "guideless", *map(str, arguments)], capture_output=True, text=True
    )


def cost_of(*arguments: object) -> tuple[float, float]:
    """The CPU seconds and the megabytes that a command of guideless takes."""
    command = subprocess.Popen(
        [sys.executable, "-m", "guideless", *map(str, arguments)], stdout=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(command.pid, 0)
    assert status == 0
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def play(scenario: Path, *options: str) -> tuple[str, list[dict[str, str]]]:
    """`guideless demo --lockstep` in this process, which saves its start. Gives why it failed, and the trace."""
    from guideless.cli import demo
    from guideless.errors import GuidelessError

    parser, failure = argparse.ArgumentParser(), ""
    demo.add_arguments(parser)
    words = ["--scenario", str(scenario), "--lockstep", "--out", str(scenario.parent), *options]
    with contextlib.redirect_stdout(io.StringIO()):
        try:
            demo.run(parser.parse_args(words))
        except GuidelessError as error:
            failure = str(error)
    return failure, read_rows(scenario.parent / "trace.csv")


def write_yaml(path: Path, **values: Any) -> Path:
    path.write_text(json.dumps({"format": 1, **values}, default=str))  # JSON is YAML.
    return path


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))
