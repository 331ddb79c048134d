"""A real drive, and the hall's with less than four cameras and good odometry."""

from __future__ import annotations

import tempfile
from pathlib import Path

from benchmarks.common import print_table, shared
from benchmarks.localisation import HEADER, calibrated, figures_of, files
from tests.support.set_ups import DEGRADED


def main() -> None:
    r2b = shared("drives/r2b")
    print_table(
        ["r2b against", "recording", *HEADER],
        (
            [model, frames, *figures_of(r2b / frames, r2b / model, r2b / "robot.yaml", "edges")]
            for model in ("site.yaml", "site-catalogue.yaml")
            for frames in ("frames.csv", "frames-odom.csv")
        ),
    )
    monday, site, taped = files("hall-monday")
    with tempfile.TemporaryDirectory() as name:
        robot = calibrated("hall-survey", taped, Path(name) / "c.yaml")
        cases = [(label, robot, set_up) for label, set_up in DEGRADED.items()]
        cases.append(("that, and taped mounts", taped, cases[-1][2]))
        print_table(
            ["hall-monday with", *HEADER],
            ([label, *figures_of(monday, site, file, "edges", 1, set_up)] for label, file, set_up in cases),
        )


if __name__ == "__main__":
    main()
