"""The hall, surveyed from one drive; another day's drive on those files; and starts without a hint."""

from __future__ import annotations

import math
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from benchmarks.common import cost_of, print_table, shared
from guideless.localisation.tracker import Status
from tests.support.surveys import replayed


def _monday(folder: Path, hints: bool) -> list[object]:
    rows = replayed(folder, shared("recordings/hall-monday"), hints=hints)
    tracked = [(estimate, offset) for estimate, offset in rows if estimate.status is Status.TRACKING]
    errors = [1000 * math.hypot(*offset) for _, offset in tracked]
    inside = np.mean(
        [(offset**2 < 9 * np.diag(each.belief.covariance)[:2]).all() for each, offset in tracked]
    )
    figures = np.percentile(errors, (50, 95, 100)).round(1)
    return [
        "with its hint" if hints else "without",
        f"{len(tracked)} of {len(rows)}",
        *figures,
        f"{inside:.0%}",
    ]


def main() -> None:
    hall, drive = shared("sites/hall"), shared("recordings/hall-survey")
    files = ["--site", hall / "site.yaml", "--robot", shared("robots/c/robot.yaml")]
    with tempfile.TemporaryDirectory() as name:
        out = Path(name) / "surveyed"
        seconds, megabytes = cost_of("survey", drive, *files, "--control", hall / "control.csv", "--out", out)
        peer, _ = cost_of(
            "localize", drive, *files[:2], "--robot", out / "robot.yaml", "--out", out / "poses.csv"
        )
        print(
            f"{seconds:.0f} s, {seconds / peer:.0f} times `localize` on that drive; {megabytes:.0f} MB",
            flush=True,
        )
        subprocess.run(
            [sys.executable, shared("tools/score_survey.py"), shared("truth/hall/as-built.csv"), out]
        )
        header = ["hall-monday", "tracking", "median mm", "95 %", "worst", "in 3 sigma"]
        print_table(header, [_monday(out, hints) for hints in (True, False)])
        errors, times = [], []
        for row in range(16):
            began = time.process_time()
            ((estimate, offset),) = replayed(
                out, shared("recordings/hall-stills"), slice(row, row + 1), hints=False
            )
            times.append(time.process_time() - began)
            errors += [1000 * math.hypot(*offset)] * (estimate.status is not Status.LOST)
        print(
            f"\nhall-stills, each alone: {len(errors)} of 16 found, worst {max(errors):.1f} mm, {max(times):.1f} s"
        )
