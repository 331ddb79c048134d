"""The process's ORB, and the name-value lists that RTC's interfaces are full of."""

from __future__ import annotations

import shlex
from collections.abc import Mapping, Sequence
from typing import Any

import omniORB
import omniORB.any
from omniORB import CORBA, PortableServer

from guideless.errors import InputError
from guideless.rtm.idl import SDOPackage

CALL_TIMEOUT = 2.0  # seconds

_DEFAULTS = {
    "giopMaxMsgSize": str(256 << 20),  # The usual 2 MiB is less than one 1080p image.
    "clientCallTimeOutPeriod": str(round(1000 * CALL_TIMEOUT)),
    "clientConnectTimeOutPeriod": "1000",
    "maxGIOPConnectionPerServer": "100",  # With the usual 5, a stop would queue behind five calls that hang.
    "nativeCharCodeSet": "UTF-8",
    "traceLevel": "0",
}


class Broker:
    """The ORB keeps the options of the first broker in a process."""

    def __init__(self, endpoints: Sequence[str] = (), arguments: str = "") -> None:
        options = [word for name, value in _DEFAULTS.items() for word in (f"-ORB{name}", value)]
        options += shlex.split(arguments)
        self.addresses = [each.removeprefix("giop:tcp:").partition(":")[0] for each in endpoints]
        for endpoint in endpoints or ([] if "-ORBendPoint" in options else ["127.0.0.1:"]):
            options += _endpoint_options(endpoint)
        try:
            self.orb = CORBA.ORB_init(["guideless", *options], CORBA.ORB_ID)
            self._poa = self.orb.resolve_initial_references("RootPOA")
        except CORBA.SystemException as error:
            given = " ".join([*endpoints, arguments]).strip()
            raise InputError(
                f"the ORB cannot start ({error}) with {given!r}; check corba.endpoints and corba.args"
            ) from None
        self._poa.the_POAManager.activate()

    def publish(self, servant: Any) -> Any:
        return self._poa.id_to_reference(self._poa.activate_object(servant))

    def withdraw(self, reference: Any) -> None:
        self._poa.deactivate_object(self._poa.reference_to_id(reference))

    def local_servant(self, reference: Any) -> Any:
        """The servant behind a reference if it is in this process, else None."""
        try:
            return self._poa.reference_to_servant(reference)
        except (PortableServer.POA.WrongAdapter, PortableServer.POA.ObjectNotActive, CORBA.SystemException):
            return None


def is_alive(reference: Any) -> bool:
    """False for an object that is gone or cannot be reached. One that is frozen may yet come back."""
    for _ in range(3):
        try:
            return not reference._non_existent()
        except CORBA.COMM_FAILURE:  # Only an old connection has broken; a new one tells.
            continue
        except CORBA.SystemException as error:
            return not (
                isinstance(error, CORBA.OBJECT_NOT_EXIST) or error.minor == omniORB.TRANSIENT_ConnectFailed
            )
    return True


def to_nvlist(values: Mapping[str, Any]) -> list[Any]:
    return [SDOPackage.NameValue(name, omniORB.any.to_any(value)) for name, value in values.items()]


def from_nvlist(nvlist: Sequence[Any]) -> dict[str, Any]:
    return {each.name: omniORB.any.from_any(each.value, keep_structs=True) for each in nvlist}


def _endpoint_options(endpoint: str) -> list[str]:
    if endpoint.rstrip(":").lower() == "all":
        return ["-ORBendPointPublish", "all(addr)"]
    if endpoint.startswith("giop:"):
        return ["-ORBendPoint", endpoint]
    return ["-ORBendPoint", f"giop:tcp:{endpoint}" + ("" if ":" in endpoint else ":")]
