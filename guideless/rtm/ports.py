"""A component's ports. The class declares them, each instance gets its own copy, and a host connects those."""

from __future__ import annotations

import copy
import functools
import math
from collections import deque
from collections.abc import Callable
from typing import Any, Generic, NamedTuple, Self, TypeVar

import omniORB
from omniORB import CORBA

from guideless.causes import Cause, Reason
from guideless.errors import GuidelessError
from guideless.rtm.clock import Clock
from guideless.rtm.stamps import lag_of, time_of


class PeerError(GuidelessError):
    """A service call that did not succeed."""


class PeerUnavailable(PeerError):
    """The peer is not connected, is dead, or did not answer in time."""

    cause = Cause.PEER_SILENT


class PeerLacksOperation(PeerError):
    """The peer was built against an interface without this operation."""


class PeerRefused(PeerError):
    """The peer raised an exception that its interface declares."""


class Port:
    def __init__(self, idl_type: Any, doc: str) -> None:
        self.idl_type, self.doc = idl_type, doc
        self.name = ""
        self.key: str | None = None  # of one of `PortsFor`, the name that it is for
        self.clock = Clock()

    @property
    def repository_id(self) -> str:
        return str(self.idl_type._NP_RepositoryId)

    @property
    def type_name(self) -> str:
        """As the IDL spells it."""
        return self.repository_id.split(":")[1].replace("/", "::")

    def for_instance(self, name: str, clock: Clock) -> Self:
        port = copy.deepcopy(self)
        port.name, port.clock = name, clock
        return port


class Arrival(NamedTuple):
    message: Any
    time: float  # by the clock that never jumps
    lag: float  # the message's age then, as far as its stamp tells


class InPort(Port):
    """Keeps the newest `keep` messages, so a slow reader loses old ones and holds nobody up."""

    def __init__(self, idl_type: Any, doc: str, keep: int = 1) -> None:
        super().__init__(idl_type, doc)
        self.arrival: Arrival | None = None  # the last; replaced whole, as another thread delivers
        self._connections = 0
        self._was_used = self._was_ever_used = False
        self._waiting: deque[Any] = deque(maxlen=keep)

    @property
    def latest(self) -> Any:
        return last.message if (last := self.arrival) else None

    @property
    def age(self) -> float:
        """Seconds since the last message arrived, by a clock that never jumps."""
        return self.clock.steady() - last.time if (last := self.arrival) else math.inf

    @property
    def connections(self) -> int:
        return self._connections

    @connections.setter
    def connections(self, count: int) -> None:
        self._connections = count
        self._was_ever_used |= count > 0

    @property
    def was_ever_used(self) -> bool:
        """As `in_use`, but since the component was created."""
        return self._was_ever_used

    @property
    def in_use(self) -> bool:
        """Connected now, or at any time since activation. A source that dies is still missed."""
        self._was_used |= self.connections > 0
        return self._was_used

    def fresh(self, timeout: float) -> Any:
        """The latest message, or None if it is older than `timeout`."""
        last = self.arrival
        return last.message if last and self.clock.steady() - last.time <= timeout else None

    def timely(self, timeout: float) -> Any:
        """As `fresh`, but also None if its stamp shows that it was under way for longer than `timeout`."""
        last = self.arrival
        return last.message if last and max(self.clock.steady() - last.time, last.lag) <= timeout else None

    def take(self) -> Any:
        """The newest unread message, or None."""
        messages = self.take_all()
        return messages[-1] if messages else None

    def take_all(self) -> list[Any]:
        return [self._waiting.popleft() for _ in range(len(self._waiting))]

    def deliver(self, message: Any) -> None:
        lag = lag_of(time_of(message.tm), self.clock.now()) if hasattr(message, "tm") else 0.0
        self.arrival = Arrival(message, self.clock.steady(), lag)
        self._was_used = self._was_ever_used = True
        self._waiting.append(message)

    def forget(self) -> None:
        self._waiting.clear()
        self.arrival, self._was_used = None, False


class OutPort(Port):
    def __init__(self, idl_type: Any, doc: str) -> None:
        super().__init__(idl_type, doc)
        self.sinks: list[Callable[[Any], object]] = []

    def write(self, message: Any) -> None:
        for sink in self.sinks:
            sink(message)


class ServicePort(Port):
    @property
    def instance_name(self) -> str:
        """Of the interface. Two service ports match when this and the type do."""
        return self.type_name.rpartition("::")[2]


class Provider(ServicePort):
    """The component implements the interface's operations as methods of the same names."""

    is_cut_off = False  # It has been connected, and is no longer.


class Consumer(ServicePort):
    """Call the port to get the peer: `self.siteMap().getSite()`. Failures raise `PeerError`."""

    def __init__(self, idl_type: Any, doc: str, timeout: float = 2.0) -> None:
        super().__init__(idl_type, doc)
        self.timeout = timeout
        self.generation = 0  # counts connections, so that a new or restarted peer is noticed
        self._peers: dict[float, Any] = {}  # one peer, by the timeout of calls to it

    @property
    def connected(self) -> bool:
        return bool(self._peers)

    def attach(self, peer: Any) -> None:
        """`peer` is an object reference, anything else with the interface's methods, or None."""
        if isinstance(peer, CORBA.Object):
            omniORB.setClientCallTimeout(peer, round(1000 * self.timeout))
        self._peers = {} if peer is None else {self.timeout: peer}
        self.generation += 1

    def __call__(self, timeout: float | None = None) -> Any:
        """With a `timeout`, for calls that must give up sooner than the port's others."""
        if not (peers := self._peers):
            raise PeerUnavailable(f"port {self.name} is not connected")
        usual = next(iter(peers.values()))
        if timeout is None or not isinstance(usual, CORBA.Object):
            return _Peer(self.name, usual)
        if timeout not in peers:  # A timeout belongs to a reference, so this needs a second one.
            orb = CORBA.ORB_init()
            second = orb.string_to_object(orb.object_to_string(usual))._unchecked_narrow(self.idl_type)
            omniORB.setClientCallTimeout(second, round(1000 * timeout))
            peers[timeout] = second
        return _Peer(self.name, peers[timeout])


class _Peer:
    def __init__(self, port: str, reference: Any) -> None:
        self._port, self._reference = port, reference

    def __getattr__(self, operation: str) -> Callable[..., Any]:
        return functools.partial(self._call, operation)

    def _call(self, operation: str, *arguments: Any) -> Any:
        where = f"{operation} at port {self._port}"
        if not hasattr(self._reference, operation):
            raise PeerLacksOperation(f"{where} is not implemented")
        try:
            return getattr(self._reference, operation)(*arguments)
        except CORBA.UserException as refusal:
            reason = Reason.parse(str(getattr(refusal, "reason", repr(refusal))), Cause.REFUSED)
            raise PeerRefused(reason.words, reason.cause) from None
        except (CORBA.NO_IMPLEMENT, CORBA.BAD_OPERATION):
            raise PeerLacksOperation(f"{where} is not implemented") from None
        except CORBA.SystemException as failure:
            raise PeerUnavailable(f"{where} failed: {type(failure).__name__}") from None


_Port = TypeVar("_Port", bound=Port)


class PortsFor(dict[str, _Port], Generic[_Port]):
    """One port for each name that a parameter lists, such as an image port for each camera.

    A provider's operations get that name as their first argument.
    """

    def __init__(self, parameter: str, pattern: str, port: _Port) -> None:
        super().__init__()
        self.parameter, self.pattern, self.port = parameter, pattern, port
