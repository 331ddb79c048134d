"""Wall time from a death at 1 m/s until braking begins, with each component in a process of its own."""

from __future__ import annotations

import contextlib
import io
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from benchmarks.common import print_table
from guideless.rtm.hosts.builtin.orb import Broker
from tests.support.network import Network
from tests.support.shuttle import UPSTREAM, Shuttle


@contextlib.contextmanager
def shuttling(apart: Sequence[str], profile: str) -> Iterator[Shuttle]:
    quiet = contextlib.redirect_stdout(io.StringIO())
    with tempfile.TemporaryDirectory() as folder, quiet, Network(Broker(), Path(folder)) as network:
        yield Shuttle(network, apart, profile)


def without_cameras(shuttle: Shuttle) -> float:
    """To the Localizer, the death of every CameraInput is that no image comes."""
    ports = [shuttle.network["Localizer0"][f"{name}Image"] for name in ("front", "rear", "left", "right")]
    shuttle.reach_full_speed()
    return shuttle.seconds_until_braking(lambda: [port.disconnect_all() for port in ports], shuttle.commands)


def main() -> None:
    seconds = {}
    with shuttling([*UPSTREAM, "Simulator"], "simulation") as shuttle:
        for name in UPSTREAM:
            seconds[name] = (
                shuttle.freeze(shuttle.processes[name], shuttle.commands),
                shuttle.kill(name, shuttle.commands),
            )
    for name in ("PlcLink", "Drive"):
        with shuttling([name], "simulation-plc") as shuttle:
            seconds[name] = (
                shuttle.freeze(shuttle.processes[name], shuttle.wheels),
                shuttle.kill(name, shuttle.wheels),
            )
    with shuttling([], "simulation") as shuttle:
        seconds["all cameras"] = (without_cameras(shuttle),) * 2
    rows = ([name, *(f"{each:.2f} s" for each in both)] for name, both in seconds.items())
    print_table(["component", "frozen", "killed"], rows)


if __name__ == "__main__":
    main()
