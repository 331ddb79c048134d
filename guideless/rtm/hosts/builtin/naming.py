"""Name servers: finding one, starting one, and keeping names on it."""

from __future__ import annotations

import contextlib
import ctypes
import importlib.resources
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from typing import Any

import CosNaming
from omniORB import CORBA

from guideless.errors import InputError
from guideless.rtm.hosts.builtin.orb import Broker, is_alive

DEFAULT_PORT = 2809
_THIS_MACHINE = ("localhost", "127.0.0.1")
_PR_SET_PDEATHSIG = 1
_MOST_NAMES, _DEEPEST = 100_000, 8  # in a context; of contexts, which may form a ring


class NameServer:
    def __init__(self, broker: Broker, address: str) -> None:
        host, _, port = address.partition(":")
        if port and not (port.isdecimal() and 0 < int(port) < 65536):
            raise InputError(f"corba.nameservers: {address!r} is not host or host:port")
        self.host, self.port = host, int(port or DEFAULT_PORT)
        self._address, self._opened = "127.0.0.1" if host == "localhost" else host, broker.addresses
        location = f"corbaloc::1.2@{self._address}:{self.port}/NameService"
        self._root = broker.orb.string_to_object(location)._unchecked_narrow(CosNaming.NamingContext)
        self._process: subprocess.Popen[bytes] | None = None
        self._folder = ""

    def __str__(self) -> str:
        return f"{self.host}:{self.port}"

    @property
    def is_on_this_machine(self) -> bool:
        return self.host in (*_THIS_MACHINE, *self._opened)

    def answers(self) -> bool:
        try:
            return not self._root._non_existent()
        except CORBA.SystemException:
            return False

    def ensure_running(self, outlives_a_kill: bool = True) -> None:
        """Start omniNames if nothing answers: on loopback, or on an address that the components are opened to.

        After a kill, others may still need their names.
        """
        if self.answers():
            return
        self.close()
        # The binary itself: the script of that name would leave it behind when it is stopped.
        binary = importlib.resources.files("jeteve_omniorb") / "bin" / "omniNames"
        self._folder = tempfile.mkdtemp(prefix="guideless-names-")
        endpoint = f"giop:tcp:{self._address}:{self.port}"
        command = [str(binary), "-start", str(self.port), "-datadir", self._folder, "-ignoreport"]
        prctl = ctypes.CDLL(None).prctl
        self._process = subprocess.Popen(
            [*command, "-ORBendPoint", endpoint, "-ORBnativeCharCodeSet", "UTF-8"],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            start_new_session=True,  # so that Ctrl-C reaches it only after the names are taken down
            preexec_fn=None if outlives_a_kill else lambda: prctl(_PR_SET_PDEATHSIG, signal.SIGTERM),
        )
        for _ in range(200):
            if self.answers():
                return
            time.sleep(0.025)
        self.close()
        raise InputError(f"omniNames did not start on port {self.port}; is another program using that port?")

    def close(self) -> None:
        if self._process is not None:
            self._process.terminate()
            self._process.wait()
            shutil.rmtree(self._folder, ignore_errors=True)
            self._process = None

    def find(self, path: str, other_than: Any = None) -> Any:
        """The living object of that name, or None. `other_than` is one that is not worth waiting for."""
        if (reference := self._resolve(path)) is None or (
            other_than and reference._is_equivalent(other_than)
        ):
            return None
        return reference if is_alive(reference) else None

    def components(self) -> dict[str, Any]:
        """All that have a name here, living or not, by their instance's. Raises if the server does not answer."""
        found, contexts = {}, [(self._root, 0)]
        while contexts:
            context, depth = contexts.pop()
            for binding in context.list(_MOST_NAMES)[0]:
                (name,) = binding.binding_name
                with contextlib.suppress(CORBA.UserException):  # It has just been taken down.
                    if binding.binding_type == CosNaming.ncontext and depth < _DEEPEST:
                        contexts.append(
                            (context.resolve([name])._unchecked_narrow(CosNaming.NamingContext), depth + 1)
                        )
                    elif name.kind == "rtc":
                        found[name.id] = context.resolve([name])
        return found

    def bind(self, path: str, reference: Any) -> None:
        name = _name(path)
        for depth in range(1, len(name)):
            with contextlib.suppress(CosNaming.NamingContext.AlreadyBound):
                self._root.bind_new_context(name[:depth])
        self._root.rebind(name, reference)

    def keep_bound(self, path: str, reference: Any) -> bool:
        """Bind again if the server has lost the name, or has a dead process's. False if the server is silent."""
        try:
            with contextlib.suppress(CORBA.UserException):
                if reference._is_equivalent(bound := self._root.resolve(_name(path))) or is_alive(bound):
                    return True
            self.bind(path, reference)
        except CORBA.Exception as error:
            return not isinstance(error, CORBA.SystemException)
        return True

    def unbind(self, path: str, reference: Any) -> None:
        with contextlib.suppress(CORBA.Exception):
            if reference._is_equivalent(self._resolve(path)):
                self._root.unbind(_name(path))

    def _resolve(self, path: str) -> Any:
        try:
            return self._root.resolve(_name(path))
        except CORBA.Exception:
            return None


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


def _name(path: str) -> list[Any]:
    parts = (part.rsplit(".", 1) if "." in part else (part, "") for part in path.strip("/").split("/"))
    return [CosNaming.NameComponent(*part) for part in parts]
