"""A 100 x 60 x 2 m site at 0.1 m, sent to a MapMaintenance in another process, beside a small one.

A load and an update both last until a consumer in this process has the result.
"""

from __future__ import annotations

import contextlib
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from benchmarks.common import EXAMPLES, ROOT, milliseconds, print_table, write_yaml
from benchmarks.sites import depot, warehouse
from guideless.files.site import Floor, Site
from guideless.mapping.given_map import GivenMap
from guideless.mapping.volume import Volume, to_flat
from guideless.rtm import MapIdl
from guideless.rtm.component import Component
from guideless.rtm.hosts.builtin.orb import Broker
from guideless.rtm.hosts.loader import load_component
from guideless.site.model import SiteModel
from guideless.wiring.maps.map_consumer import MapConsumer

CELL, HEIGHT, DEPTH = 0.1, 2.0, 0.2  # metres
_READINGS, _UPDATES = 200, 300


def _component(name: str, **settings: object) -> Any:
    declaration = load_component(ROOT / "components" / f"{name}.py")
    return declaration(settings={key: str(value) for key, value in settings.items()})


class _Remote:
    """A fresh MapMaintenance elsewhere, which tells a Drive here."""

    def __init__(self, broker: Broker, process: Any, drive: MapConsumer) -> None:
        self._process, self._drive = process, drive
        reference = broker.orb.string_to_object(process.stdout.readline().strip())
        self.maintenance = reference._narrow(MapIdl.Maintenance)

    def usage(self) -> list[float]:
        """Its CPU seconds, and its present and greatest memory."""
        print(file=self._process.stdin, flush=True)
        return [float(word) for word in self._process.stdout.readline().split()]

    def wait_for_the_consumer(self, version: int = 0) -> None:
        deadline = time.monotonic() + 30
        while self._drive.obstacles is None or self._drive.obstacles.version < version:
            if time.monotonic() > deadline:
                raise TimeoutError("the consumer was not told")
            time.sleep(0.0002)


@contextlib.contextmanager
def _remote(broker: Broker) -> Iterator[_Remote]:
    drive = _component("Drive", RobotFile=EXAMPLES / "robots/a/robot.yaml")
    drive.activate()
    consumer = broker.orb.object_to_string(broker.publish(drive.servant(drive.mapUpdates)))
    command = [sys.executable, "-m", "benchmarks._maintenance", consumer]
    with subprocess.Popen(
        command, cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as process:
        yield _Remote(broker, process, drive)


def _site_file(site: Site, folder: Path) -> Path:
    """Each object as the box that holds it, which is all that the grid takes of it."""
    types = {}
    for name, kind in site.types.items():
        low, high = kind.triangles.min(axis=(0, 1)), kind.triangles.max(axis=(0, 1))
        part = {"box": (high - low).tolist(), "at": ((low + high) / 2).tolist()}
        types[name] = {"landmark": kind.landmark, "parts": [part]}
    rows = (f"{o.id},{o.type},{o.pose.x},{o.pose.y},0,{np.degrees(o.pose.yaw)}\n" for o in site.objects)
    (folder / "layout.csv").write_text("id,type,x,y,z,yaw_deg\n" + "".join(rows))
    floor = {"x": site.floor.x, "y": site.floor.y}
    return write_yaml(folder / "site.yaml", floor=floor, layout="layout.csv", types=types)


def _load_by_map_builder(remote: _Remote, builder: Component) -> None:
    builder.ports["maintenance"].attach(remote.maintenance)
    builder.activate()
    builder.execute()
    remote.wait_for_the_consumer()


def _load_by_set_map(remote: _Remote, cells: list[int], volume: Volume) -> None:
    remote.maintenance.SetMap(
        cells, volume.frame.columns, volume.frame.rows, volume.above, volume.below, CELL
    )
    remote.wait_for_the_consumer()


def _update_cost(remote: _Remote, given: GivenMap) -> tuple[float, float]:
    """MapMaintenance's CPU time, and the median time until the consumer knows, in ms. Every column changes."""
    free, random, waits = np.argwhere(given.tops == 0), np.random.default_rng(0), []
    began = remote.usage()[0]
    for update in range(_UPDATES):
        if update % 2 == 0:
            y, x = free[random.choice(len(free), _READINGS, replace=False)].T.tolist()
        layers, values = [given.volume.below + 2] * _READINGS, [-1.0 if update % 2 else 1.0] * _READINGS
        sent = time.perf_counter()
        remote.maintenance.ObstacleProbability(x, y, layers, values, _READINGS, 0, 0)
        remote.wait_for_the_consumer(update + 1)
        waits.append(time.perf_counter() - sent)
    return 1000 * (remote.usage()[0] - began) / _UPDATES, 1000 * statistics.median(waits)


def _row(broker: Broker, site: Site, tiled: bool) -> list[str]:
    given = GivenMap.build(SiteModel(site), [], CELL, HEIGHT, DEPTH)
    with TemporaryDirectory() as folder, _remote(broker) as remote:
        if tiled:
            files = {"SiteFile": _site_file(site, Path(folder)), "StateFolder": folder}
            load = partial(_load_by_map_builder, remote, _component("MapBuilder", GridSize=CELL, **files))
        else:
            cells = to_flat(given.solid(slice(None))).astype(np.int16).tolist()
            load = partial(_load_by_set_map, remote, cells, given.volume)
        before = time.process_time() + remote.usage()[0]
        loading = milliseconds(load) / 1000
        working = time.process_time() + remote.usage()[0] - before
        work, wait = _update_cost(remote, given)
        _, held, most = remote.usage()
        way = "MapBuilder, from the site file" if tiled else "one SetMap"
        figures = [
            f"{loading:.2f} s ({working:.2f})",
            f"{held:.0f} MB ({most:.0f})",
            f"{wait:.2f} ms ({work:.2f})",
        ]
        return [str(given.volume), way, *figures]


def main() -> None:
    broker = Broker(arguments="-ORBclientCallTimeOutPeriod 30000")
    big = replace(warehouse(aisles=12, bays=34), floor=Floor((-4, 96), (-2.4, 57.6)))
    update = f"an update of {_READINGS} columns (its CPU)"
    print_table(
        ["map", "sent by", "load (CPU of both)", "its memory (at most)", update],
        (_row(broker, site, tiled) for site, tiled in ((depot(), True), (big, True), (big, False))),
    )


if __name__ == "__main__":
    main()
