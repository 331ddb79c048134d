"""Seeded closed-loop trials of floors, vehicles, things, people, rules and faults, held to five invariants."""

from __future__ import annotations

import multiprocessing
import tempfile
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from benchmarks.common import print_table
from benchmarks.trials.coverage import drives_by_camera
from benchmarks.trials.disks import use_a_disk_of_its_own
from benchmarks.trials.generator import generate
from benchmarks.trials.run import Outcome, run


def play(seed: int) -> Outcome:
    with tempfile.TemporaryDirectory() as folder:
        return run(generate(seed, Path(folder)), seed)


def main(seeds: Sequence[int] = range(1000)) -> None:
    outcomes = {}
    with (
        tempfile.TemporaryDirectory() as disk,
        multiprocessing.get_context("spawn").Pool(2, use_a_disk_of_its_own, [Path(disk)], 25) as pool,
    ):
        for seed, outcome in zip(seeds, pool.imap(play, seeds), strict=True):
            outcomes[seed] = outcome
            for line in (*outcome.faults, *(f"unseen: {each}" for each in outcome.unseen)):
                print(f"seed {seed}: {line}", flush=True)
    rows = [
        _row(name, [outcome for seed, outcome in outcomes.items() if drives_by_camera(seed) == by_camera])
        for name, by_camera in (("true", False), ("by camera", True))
    ]
    heads = ["breaches", "unseen contacts", "walked into", "orders done", "failed", "waiting"]
    print_table(["poses", "trials", "driven", *heads], rows)


def _row(name: str, outcomes: Sequence[Outcome]) -> list[object]:
    orders = sum((each.orders for each in outcomes), Counter[str]())
    return [
        name,
        len(outcomes),
        f"{sum(each.seconds for each in outcomes) / 3600:.1f} h",
        sum(bool(each.faults) for each in outcomes),
        sum(len(each.unseen) for each in outcomes),
        sum(each.walked_into for each in outcomes),
        *(orders[state] for state in ("done", "failed", "waiting")),
    ]
