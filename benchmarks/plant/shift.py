"""One shift of a plant, played in namespaces of its own. Nobody helps: a dead process is started again, and no more.

A fault is `[kind of drop, vehicles, seconds]`, `["kill" or "terminate", machines]`, `["kill names"]`, or
`["boot", machines]`: all are killed, and started in that order. The office is machine 0.
"""

from __future__ import annotations

import contextlib
import itertools
import json
import math
import os
import random
import signal
import subprocess
import sys
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import httpx

from benchmarks.plant.network import DROPS, OFFICE, Network

_TOKEN = os.urandom(16).hex()
_PATIENCE = 300.0  # seconds; a first start compiles the hot loops
_HOSTS = {"built-in": ["guideless", "run"], "rtcd": ["OpenRTM_aist.utils.rtcd.rtcd_python"]}
_PICK, _DROP = 1, 2


class Plant:
    def __init__(self, folder: Path, vehicles: int, host: str) -> None:
        init = ["init", str(folder), "--server", "--vehicles", str(vehicles), "--office-address", OFFICE]
        subprocess.run([sys.executable, "-m", "guideless", *init], check=True, stdout=subprocess.DEVNULL)
        self.folders = [folder / "office", *(folder / f"vehicle-{n + 1}" for n in range(vehicles))]
        self.network, self._host = Network(vehicles), host
        self.processes: dict[int, subprocess.Popen[bytes]] = {}
        headers = {"Authorization": f"Bearer {_TOKEN}"}
        self.api = httpx.Client(
            base_url=f"http://{OFFICE}:8080/api", headers=headers, timeout=3, trust_env=False
        )

    def start(self, number: int) -> None:
        """Returns once it runs."""
        option = (
            "guideless.profile:simulated.xml"
            if number
            else f"Guideless.InventGUI.conf.default.Token:{_TOKEN}"
        )
        command = [
            *self.network.machines[number].enter,
            sys.executable,
            "-um",
            *_HOSTS[self._host],
            "-o",
            option,
        ]
        log = self.folders[number] / "log.txt"
        with log.open("ab") as output:
            begins = output.tell()
            self.processes[number] = subprocess.Popen(
                command, cwd=self.folders[number], stdout=output, stderr=output
            )
        _wait_for(
            lambda: b"components are running" in log.read_bytes()[begins:] or self.processes[number].poll()
        )

    def end(self, number: int, how: int = signal.SIGKILL) -> None:
        if process := self.processes.pop(number, None):
            process.send_signal(how)
            process.wait()

    def kill_the_name_server(self) -> None:
        for process in self.network.machines[0].processes("omniNames"):
            os.kill(process, signal.SIGKILL)

    def get(self, path: str) -> Any:
        assert all(each.poll() is None for each in self.processes.values()), "a process has ended by itself"
        with contextlib.suppress(httpx.HTTPError):
            return self.api.get(path).raise_for_status().json()

    def answers(self, robot: int) -> bool:
        """It is heard, and hears: it refuses to release a fault that it does not have."""
        status = self.get("/status")
        with contextlib.suppress(httpx.HTTPError):
            if status and status["robots"][robot - 1]["state"] not in ("silent", "initializing"):
                return bool(self.api.post(f"/robots/{robot}/release").json()["cause"] == "WrongState")
        return False


class Witness:
    """Reads the simulated vehicles' own files: where each truly is, and what its load handler has begun."""

    def __init__(self, folders: Iterable[Path]) -> None:
        self._files = [folder / "state/simulated.json" for folder in folders]
        self.states: dict[Path, Any] = {}
        self.actions: Counter[tuple[int, int, int]] = Counter()  # by code, and place in decimetres
        self.closest = math.inf
        threading.Thread(target=self._watch, daemon=True).start()

    def has_gone_on(self, before: dict[Path, Any], robot: int) -> bool:
        """It has moved or turned, or has begun an action."""
        then, now = (each.get(self._files[robot - 1]) for each in (before, self.states))
        return bool(
            now
            and (not then or math.dist(then["pose"], now["pose"]) > 0.1 or then["started"] != now["started"])
        )

    def _watch(self) -> None:
        while True:
            for file in self._files:
                with contextlib.suppress(OSError, ValueError):
                    state, before = json.loads(file.read_text()), self.states.get(file, {}).get("started", {})
                    for code, count in (Counter(state["started"]) - Counter(before)).items():
                        self.actions[int(code), *(round(10 * each) for each in state["pose"][:2])] += count
                    self.states[file] = state
            pairs = itertools.combinations((each["pose"][:2] for each in self.states.values()), 2)
            self.closest = min([self.closest, *itertools.starmap(math.dist, pairs)])
            time.sleep(0.1)


def main(folder: Path, vehicles: int, transports: int, faults: list[Any], host: str) -> None:
    plant, began = Plant(folder, vehicles, host), time.monotonic()
    witness, jobs, log = Witness(plant.folders[1:]), _jobs(transports), []
    for number, (kind, *details) in enumerate(faults):
        struck = _strike(plant, kind, *details)
        log.append({"kind": kind, "details": details, **_recovery(plant, witness, struck)})
        print(f"{time.monotonic() - began:.0f} s: {log[-1]}", file=sys.stderr, flush=True)
        # Again after each fault, as a warehouse system would that is unsure. That must add none.
        for job in jobs if number == 0 else jobs[number % len(jobs) :][:1]:
            _wait_for(lambda job=job: _submit(plant, job))
        time.sleep(4)
    left, fewer_at = math.inf, time.monotonic()
    while left and time.monotonic() - fewer_at < _PATIENCE:
        if (now_left := _open(plant)) < left:
            left, fewer_at = now_left, time.monotonic()
        time.sleep(0.5)
    orders = _wait_for(lambda: plant.get("/orders?ended=10000"))
    wanted = Counter(
        (code, round(10 * stop["to"]["x"]), round(10 * stop["to"]["y"]))
        for job in jobs
        for code, stop in zip((_PICK, _DROP), job["stops"], strict=True)
    )
    report = {
        "seconds": time.monotonic() - began,
        "done": sum(each["state"] == "done" and not each["to_charge"] for each in orders),
        "not done": [
            f"{each['id']}: {each['state']}: {each['reason']}" for each in orders if each["state"] != "done"
        ],
        "missed": list((wanted - witness.actions).elements()),
        "extra": list((witness.actions - wanted).elements()),
        "closest": witness.closest,
        "faults": log,
    }
    (folder / "report.json").write_text(json.dumps(report))


def _jobs(count: int) -> list[Any]:
    """Each carries a load a bay along one of the depot's aisles."""
    chance = random.Random(0)
    spots = [(chance.choice([1.4, 4.0, 6.8, 9.4]), (0.0, 4.8, 9.6)[n % 3]) for n in range(count)]
    return [
        {
            "client_id": f"transport {n}",
            "stops": [
                {"to": {"x": x + way, "y": y, "yaw_deg": 0}, "action": action}
                for way, action in ((0, "pick"), (2.7, "drop"))
            ],
        }
        for n, (x, y) in enumerate(spots)
    ]


def _submit(plant: Plant, job: Any) -> bool:
    with contextlib.suppress(httpx.HTTPError):
        return plant.api.post("/jobs", json=job).is_success
    return False


def _open(plant: Plant) -> int:
    return len(
        _wait_for(lambda: [orders] if (orders := plant.get("/orders?ended=0")) is not None else None)[0]
    )


def _strike(plant: Plant, kind: str, machines: Any = (), seconds: float = 0.0) -> list[int]:
    """Returns when the link or the process is back. Gives the robots that have been out of touch."""
    if kind in DROPS:
        with plant.network.dropped(kind, machines):
            time.sleep(seconds)
        return list(machines)
    for number in machines:
        plant.end(number, signal.SIGTERM if kind == "terminate" else signal.SIGKILL)
    if kind in ("boot", "kill names"):
        plant.kill_the_name_server()
    for number in machines:
        plant.start(number)
    return (
        [number for number in machines if number]
        if machines and 0 not in machines
        else list(range(1, len(plant.folders)))
    )


def _recovery(plant: Plant, witness: Witness, robots: list[int]) -> dict[str, Any]:
    """Seconds until all of those answer; and until each that has an order has gone on, or gives way to another."""
    began, before = time.monotonic(), dict(witness.states)
    answered: dict[int, float] = {}
    gone_on: dict[int, float] = {}
    while len(answered) + len(gone_on) < 2 * len(robots) and time.monotonic() - began < _PATIENCE:
        orders = {
            each["robot"]: each
            for each in reversed(plant.get("/orders?ended=0") or [])
            if each["state"] != "queued"
        }
        others_work = any(witness.has_gone_on(before, n) for n in range(1, len(plant.folders)))
        for robot in robots:
            if robot not in answered and plant.answers(robot):
                answered[robot] = time.monotonic() - began
            elif robot in answered and robot not in gone_on:
                cause = orders.get(robot, {}).get("cause")
                if (
                    cause in (None, "Acting")
                    or witness.has_gone_on(before, robot)
                    or (cause == "GivingWay" and others_work)
                ):
                    gone_on[robot] = time.monotonic() - began
        time.sleep(0.2)
    times = [
        round(max(each.values()), 1) if len(each) == len(robots) else _PATIENCE
        for each in (answered, gone_on)
    ]
    is_at_work = _open(plant) > 0
    return {"in touch": times[0], "at work": times[1] if is_at_work else None, "during work": is_at_work}


def _wait_for(condition: Callable[[], Any]) -> Any:
    deadline = time.monotonic() + _PATIENCE
    while not (outcome := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.2)
    return outcome


if __name__ == "__main__":
    main(Path(sys.argv[1]), **json.loads(sys.argv[2]))
