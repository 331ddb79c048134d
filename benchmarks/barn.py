"""The BARN worlds, driven by the whole set of components with no map of the obstacles."""

from __future__ import annotations

import multiprocessing
import statistics
import tempfile
from collections import Counter
from functools import partial
from pathlib import Path

from benchmarks.common import play, print_table, shared, write_yaml
from guideless.cli.first_start import WARM_UPS, compile_ahead

_PITCH = 0.15  # metres; each cylinder is taken as the square that it fills
_WHEELS = {
    "four-steered": {"fl": [0.13, 0.17], "fr": [0.13, -0.17], "rl": [-0.13, 0.17], "rr": [-0.13, -0.17]},
    "differential": {"left": [0, 0.17], "right": [0, -0.17]},
}


def worlds() -> dict[int, list[str]]:
    blocks = [
        block.splitlines() for block in shared("public/barn/even_worlds.txt").read_text().split("world ")[1:]
    ]
    return {int(lines[0]): lines[1:65] for lines in blocks}


def write_scenario(folder: Path, lines: list[str], kind: str) -> Path:
    (folder / "layout.csv").write_text("id,type,x,y,z,yaw_deg\n")
    write_yaml(
        folder / "site.yaml", floor={"x": [-4.6, 0.1], "y": [-0.1, 14.5]}, layout="layout.csv", types={}
    )
    body = {"length": 0.508, "width": 0.43, "height": 0.25}
    write_yaml(folder / "robot.yaml", drive=kind, body=body, wheels={"diameter": 0.196, "at": _WHEELS[kind]})
    things = [
        {"box": [_PITCH, _PITCH, 1.0], "at": [-4.425 + _PITCH * column, 0.075 + _PITCH * line]}
        for line, cells in enumerate(lines)
        for column, cell in enumerate(cells)
        if cell == "#"
    ]
    mission = {"start": {"x": -2.25, "y": 3, "yaw_deg": 90}, "goals": [{"x": -2.25, "y": 13, "yaw_deg": 90}]}
    files = {"site": "site.yaml", "robot": "robot.yaml"}
    return write_yaml(folder / "scenario.yaml", **files, pose_source="truth", robots=[mission], things=things)


def drive(lines: list[str], kind: str) -> tuple[str, float]:
    """The outcome, and the simulated seconds."""
    with tempfile.TemporaryDirectory() as name:
        failure, trace = play(write_scenario(Path(name), lines, kind))
    return "contact" if "touched" in failure else "gave up" if failure else "reached", float(
        trace[-1]["time"]
    )


def figures(kind: str, every: int) -> list[object]:
    chosen = dict(list(worlds().items())[::every])
    compile_ahead(WARM_UPS)  # which the pool's processes may not do
    with multiprocessing.get_context("spawn").Pool(2, maxtasksperchild=15) as pool:
        results = dict(
            zip(chosen, pool.map(partial(drive, kind=kind), chosen.values(), chunksize=1), strict=True)
        )
    counts = Counter(outcome for outcome, _ in results.values())
    times = [seconds for outcome, seconds in results.values() if outcome == "reached"]
    others = ", ".join(
        f"{world} ({outcome})" for world, (outcome, _) in results.items() if outcome != "reached"
    )
    return [
        kind,
        len(results),
        counts["reached"],
        counts["contact"],
        f"{statistics.median(times):.0f} s",
        f"{max(times):.0f} s",
        others or "none",
    ]


def main(every: int = 1) -> None:
    header = ["drive", "worlds", "reached", "contacts", "median time", "longest", "not reached"]
    print_table(header, (figures(kind, every) for kind in _WHEELS))


if __name__ == "__main__":
    main()
