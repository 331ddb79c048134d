"""What is done to a trial's software from outside: to a connection, the disk or the clock, and by the operator."""

from __future__ import annotations

import contextlib
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from types import SimpleNamespace
from typing import Any

from omniORB import CORBA

from benchmarks.trials.disks import full, read_only
from guideless.cli.scenario_run import ScenarioRun
from guideless.errors import GuidelessError, StorageError
from guideless.files.profile import Connector, PortName
from guideless.rtm import Consumer, Mobility
from guideless.rtm.hosts.keeper.link import connect


@dataclass(frozen=True)
class Disturbance:
    start: float
    until: float

    def acting(self, stage: ScenarioRun) -> Iterator[None]:
        """Advanced once in each step from `start` on, until it ends."""
        raise NotImplementedError


@dataclass(frozen=True)
class _OnALink(Disturbance):
    link: Connector

    def __str__(self) -> str:
        return f"{type(self).__name__} {self.link.source} - {self.link.target} from {self.start} to {self.until} s"

    def ends(self, stage: ScenarioRun) -> list[Any]:
        """The ports' servants; none while a component is dead."""
        names, objects = (self.link.source, self.link.target), stage.host.objects
        if not all(name.instance in objects for name in names):
            return []
        return [
            next(port for port in objects[name.instance].ports if port.name == str(name)) for name in names
        ]

    def ids(self, stage: ScenarioRun) -> list[str]:
        ends = self.ends(stage)
        profiles = ends[0].get_connector_profiles() if ends else []
        return [
            each.connector_id for each in profiles if any(map(ends[1].reference._is_equivalent, each.ports))
        ]


class Cut(_OnALink):
    """A person disconnects it, and later connects it again."""

    def acting(self, stage: ScenarioRun) -> Iterator[None]:
        for each in self.ids(stage):
            self.ends(stage)[0].disconnect(each)
        while stage.time < self.until or not self.ends(stage):
            yield
        connect(self.link, *(each.reference for each in self.ends(stage)))


class Broken(_OnALink):
    """Its source drops it, as after an error. Nobody helps."""

    def acting(self, stage: ScenarioRun) -> Iterator[None]:
        for each in self.ids(stage):
            self.ends(stage)[0].forget(each)
        yield


@dataclass(frozen=True)
class Delayed(_OnALink):
    """Everything arrives `delay` later. In lock-step no call can wait, so its caller is told that it timed out."""

    delay: float

    def __str__(self) -> str:
        return f"{super().__str__()}, by {self.delay} s"

    def arrival(self, sent: float) -> float:
        return sent + self.delay

    def kept(self, held: deque[tuple[float, Callable[[], object]]]) -> None:
        """All that is under way arrives."""

    def acting(self, stage: ScenarioRun) -> Iterator[None]:
        held: deque[tuple[float, Callable[[], object]]] = deque()

        def hold(deliver: Callable[[], object]) -> None:
            held.append((self.arrival(stage.time), deliver))
            self.kept(held)

        while stage.time < self.until:
            with self._intercepted(stage, hold):
                yield
            _deliver(held, stage.time)
        _deliver(held, float("inf"))

    @contextlib.contextmanager
    def _intercepted(
        self, stage: ScenarioRun, hold: Callable[[Callable[[], object]], None]
    ) -> Iterator[None]:
        """For one step, as a component may be started anew between two."""
        ids = self.ids(stage)
        if self.link.is_service and ids:
            port = next(
                p
                for end in (self.link.source, self.link.target)
                if isinstance(p := _port(stage, end), Consumer)
            )
            table, key, before = port._peers, port.timeout, port._peers[port.timeout]
            table[key] = _HeldPeer(before, hold)
        elif ids:
            table, key = self.ends(stage)[0]._readers, ids[0]
            before = table[key]
            table[key] = (before[0], _HeldReader(before[1], hold))
        yield
        if ids and key in table:
            table[key] = before


class Frozen(Delayed):
    """Nothing arrives until it ends. Then the first that was under way does, and the last."""

    __str__ = _OnALink.__str__

    def arrival(self, sent: float) -> float:
        return self.until

    def kept(self, held: deque[tuple[float, Callable[[], object]]]) -> None:
        if len(held) > 2:
            del held[1]


class FullDisk(Disturbance):
    state_of = staticmethod(full)

    def acting(self, stage: ScenarioRun) -> Iterator[None]:
        """Meanwhile, all that is written only when asked for is asked for."""
        with self.state_of(stage.state_folder):
            for instance, ask in _WRITES.items():
                if (own := stage.host.objects.get(instance)) and own.component.active:
                    with contextlib.suppress(GuidelessError):
                        ask(own.component)
            while stage.time < self.until:
                yield


class ReadOnlyDisk(FullDisk):
    state_of = staticmethod(read_only)


@dataclass(frozen=True)
class ClockStep(Disturbance):
    by: float

    def acting(self, stage: ScenarioRun) -> Iterator[None]:
        stage.host.clock.START += self.by
        yield


@dataclass(frozen=True)
class StopAll(Disturbance):
    """The operator's. `office.py` checks that it is obeyed."""

    was_taken: list[bool] = field(default_factory=list)  # FleetManager may be down.

    def acting(self, stage: ScenarioRun) -> Iterator[None]:
        def manager() -> Any:
            own = stage.host.objects.get("FleetManager0")
            return own.component if own and own.component.active else None

        if manager():
            manager().stopAll(True)
            self.was_taken.append(True)
        while self.was_taken:
            yield
            with contextlib.suppress(StorageError):
                if stage.time >= self.until and manager():
                    return manager().stopAll(False)


_FAULT_STOP = SimpleNamespace(
    currentState=Mobility.FAULT_STOP
)  # for which the Recorder saves the last seconds
_WRITES: dict[str, Callable[[Any], object]] = {
    "MobilityManager0": lambda manager: manager.setProperty(Mobility.Property("shift", "night")),
    "MapMaintenance0": lambda maintenance: maintenance.Export(),
    "MapBuilder0": lambda builder: builder.storePlaceTable([]),
    "Recorder0": lambda recorder: recorder.functionStatus.deliver(_FAULT_STOP),
}


class _HeldReader:
    def __init__(self, reader: Any, hold: Callable[[Callable[[], object]], None]) -> None:
        self.put = lambda data: hold(partial(reader.put, data))


class _HeldPeer:
    def __init__(self, peer: Any, hold: Callable[[Callable[[], object]], None]) -> None:
        self._peer, self._hold = peer, hold

    def __getattr__(self, operation: str) -> Callable[..., None]:
        call = getattr(self._peer, operation)

        def held(*arguments: Any) -> None:
            self._hold(partial(call, *arguments))
            raise CORBA.TIMEOUT()

        return held


def _port(stage: ScenarioRun, name: PortName) -> Any:
    return stage.host.objects[name.instance].component.ports[name.port]


def _deliver(held: deque[tuple[float, Callable[[], object]]], now: float) -> None:
    while held and held[0][0] <= now + 1e-6:
        with contextlib.suppress(CORBA.Exception):  # Its caller has given up.
            held.popleft()[1]()
