"""How long `POST /api/stop` takes, against the same call in a quiet office, with many orders and listeners."""

from __future__ import annotations

import contextlib
import multiprocessing
import statistics
import tempfile
import threading
import time
from pathlib import Path

from benchmarks.common import print_table, write_yaml
from tests.console.launch import launched
from tests.console.office import client_of
from tests.support.paths import DEPOT, ROBOT

_LISTENERS = 50


def _listen(link: str, seconds: float) -> None:
    """As pages and warehouse systems come back after an outage: all at once."""

    def one(number: int) -> None:
        with contextlib.suppress(Exception), client_of(link) as api:
            api.get("/api/site" if number % 2 else "/api/orders") if number % 5 == 0 else None
            with api.stream("GET", "/api/events") as response:
                for _ in response.iter_raw():
                    pass

    for number in range(_LISTENERS):
        threading.Thread(target=one, args=(number,), daemon=True).start()
    time.sleep(seconds)


def main() -> None:
    rows, quiet = [], 0.0
    with tempfile.TemporaryDirectory() as name:
        folder, robots = Path(name), [{"start": {"x": 0, "y": 0}, "goals": []}]
        scenario = write_yaml(
            folder / "scenario.yaml", site=DEPOT, robot=ROBOT, pose_source="truth", robots=robots
        )
        with launched(folder, "demo", "--scenario", scenario, "--out", folder, "--console", 0) as system:
            api, submitted = system.api, 0
            api.post("/api/stop")
            for orders in (0, 1000, 5000):
                for _ in range(orders - submitted):
                    api.post("/api/orders", json={"to": "A3"}).raise_for_status()
                submitted, seconds = orders, []
                crowd = multiprocessing.get_context("spawn").Process(
                    target=_listen, args=(system.link, 12 * bool(orders))
                )
                crowd.start()
                while crowd.is_alive() or len(seconds) < 20:
                    began = time.monotonic()
                    api.post("/api/stop").raise_for_status()
                    seconds.append(time.monotonic() - began)
                    time.sleep(0.1)
                quiet = quiet or statistics.median(seconds)
                times = (statistics.median(seconds), max(seconds))
                rows.append(
                    [
                        orders,
                        _LISTENERS * bool(orders),
                        *(f"{1000 * t:.0f} ms, {t / quiet:.0f} x" for t in times),
                    ]
                )
    print_table(["open orders", "listeners", "median", "longest"], rows)
