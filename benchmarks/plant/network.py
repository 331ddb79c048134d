"""A plant's network: each machine in a namespace of its own, on a bridge in this process's."""

from __future__ import annotations

import contextlib
import subprocess
from collections.abc import Iterator, Sequence
from pathlib import Path

OFFICE = "10.77.0.10"
_WMS, _NOBODY = "10.77.0.1", "02:00:00:00:ff:ff"
DROPS = ("loss", "no route", "reset")


class Machine:
    def __init__(self, number: int, addresses: Sequence[str]) -> None:
        self.address, self.mac = addresses[0], f"02:00:00:00:00:{number:02x}"
        self._holder = subprocess.Popen(
            ["unshare", "--net", "sh", "-c", "echo; exec sleep infinity"], stdout=subprocess.PIPE
        )
        assert self._holder.stdout and self._holder.stdout.readline()
        self.enter = ["nsenter", "--target", str(self._holder.pid), "--net"]
        _ip(f"link add port{number} type veth peer name plant address {self.mac} netns {self._holder.pid}")
        _ip(f"link set port{number} master switch up")
        for command in (
            "link set lo up",
            "link set plant up",
            *(f"address add {each}/24 dev plant" for each in addresses),
        ):
            self.ip(command)

    def ip(self, command: str) -> None:
        _ip(command, self.enter)

    def find_at(self, address: str, mac: str) -> None:
        self.ip(f"neighbour replace {address} lladdr {mac} nud permanent dev plant")

    def processes(self, name: str) -> list[int]:
        own = Path(f"/proc/{self._holder.pid}/ns/net").readlink()
        found = []
        for folder in Path("/proc").glob("[0-9]*"):
            with contextlib.suppress(OSError):
                if (folder / "ns/net").readlink() == own and (folder / "comm").read_text().strip() == name:
                    found.append(int(folder.name))
        return found


class Network:
    def __init__(self, vehicles: int) -> None:
        for command in (
            "link add switch address 02:00:00:00:01:00 type bridge",
            f"address add {_WMS}/24 dev switch",
            "link set switch up",
        ):
            _ip(command)
        addresses = [f"10.77.0.{10 + n}" for n in range(vehicles + 1)]
        self.machines = [Machine(n + 1, [address]) for n, address in enumerate(addresses)]
        # Two more with the same addresses and no programs. Their kernels answer every packet with a reset.
        self._doubles = Machine(250, addresses[:1]), Machine(251, addresses[1:])
        for machine in (*self.machines, *self._doubles):
            machine.find_at(_WMS, "02:00:00:00:01:00")
            for other in self.machines:
                machine.find_at(other.address, other.mac)
        _ip(f"neighbour replace {OFFICE} lladdr {self.machines[0].mac} nud permanent dev switch")

    @contextlib.contextmanager
    def dropped(self, kind: str, vehicles: Sequence[int]) -> Iterator[None]:
        """Between the office and those. The simulators go on seeing each other, as vehicles would."""
        office = self.machines[0]
        ends = [
            end
            for vehicle in (self.machines[n] for n in vehicles)
            for end in ((vehicle, office, self._doubles[0]), (office, vehicle, self._doubles[1]))
        ]
        for machine, peer, double in ends:
            if kind == "no route":
                machine.ip(f"route add unreachable {peer.address}")
            else:
                machine.find_at(peer.address, double.mac if kind == "reset" else _NOBODY)
        yield
        for machine, peer, _ in ends:
            if kind == "no route":
                machine.ip(f"route del unreachable {peer.address}")
            machine.find_at(peer.address, peer.mac)


def _ip(command: str, prefix: Sequence[str] = ()) -> None:
    subprocess.run([*prefix, "ip", *command.split()], check=True)
