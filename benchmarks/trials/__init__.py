"""Seeded closed-loop trials of floors, vehicles, things, people, rules and faults, held to three invariants."""

from __future__ import annotations

import multiprocessing
import tempfile
from collections import Counter
from pathlib import Path

from benchmarks.common import print_table
from benchmarks.trials.generator import generate
from benchmarks.trials.run import Outcome, run


def play(seed: int) -> Outcome:
    with tempfile.TemporaryDirectory() as folder:
        return run(generate(seed, Path(folder)), seed)


def main(seeds: range = range(300)) -> None:
    outcomes = []
    with multiprocessing.get_context("spawn").Pool(2, maxtasksperchild=25) as pool:
        for seed, outcome in zip(seeds, pool.imap(play, seeds), strict=True):
            outcomes.append(outcome)
            for line in (*outcome.faults, *(f"unseen: {each}" for each in outcome.unseen)):
                print(f"seed {seed}: {line}", flush=True)
    orders = sum((each.orders for each in outcomes), Counter[str]())
    row = [
        len(outcomes),
        f"{sum(each.seconds for each in outcomes) / 3600:.1f} h",
        sum(bool(each.faults) for each in outcomes),
        sum(bool(each.unseen) for each in outcomes),
        *(orders[state] for state in ("done", "failed", "waiting")),
    ]
    print_table(
        ["trials", "driven", "breaches", "unseen contacts", "orders done", "failed", "waiting"], [row]
    )
