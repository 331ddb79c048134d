"""A process's names, kept on name servers that come and go."""

from __future__ import annotations

import contextlib
import itertools
import logging
import threading
import time
from typing import Any

from omniORB import CORBA

from guideless.errors import GuidelessError, InputError
from guideless.rtm.hosts.builtin.naming import NameServer
from guideless.rtm.hosts.builtin.orb import Broker
from guideless.rtm.hosts.builtin.settings import ELSEWHERE, RESTART, Settings

TIDYING_PERIOD = 1.0  # seconds
_OFFICE_START = 10.0  # seconds from a name server's start until the components beside it have their names

_log = logging.getLogger("guideless.host")


class Names:
    """A process's names on all its servers. A thread puts them back on a server that was down, or has lost them."""

    def __init__(self, broker: Broker, settings: Settings, is_private: bool = False) -> None:
        """With `is_private`, a server that this starts serves no other process, and dies with this one."""
        addresses = (
            settings.items("corba.nameservers", "localhost") if settings.flag("naming.enable", True) else []
        )
        self.servers = [NameServer(broker, address) for address in addresses]
        self._settings, self._is_private = settings, is_private
        self._up = list(self.servers)  # as last seen; a call to one that is not would only wait
        self._lock = threading.Lock()  # held while names are bound or taken down
        self._names: dict[str, tuple[list[str], Any]] = {}  # by instance, with its reference
        self._closed = threading.Event()
        self._tidier = threading.Thread(target=self._keep_tidy, name="names", daemon=True)

    def open(self) -> None:
        """Start the servers that belong on this machine. One that is elsewhere may be switched on later."""
        for server in (each for each in self.servers if each.is_on_this_machine):
            server.ensure_running(outlives_a_kill=not self._is_private)
        self._up = [server for server in self.servers if server.answers()]
        for server in (each for each in self.servers if each not in self._up):
            _log.warning("no name server answers at %s yet; if it never does, mend corba.nameservers", server)
        if len(self._up) < len(self.servers) and not self._settings.items(ELSEWHERE):
            # Only the name server can tell which of the profile's members run there, and must not be created here.
            while not all(server.answers() for server in self.servers):
                time.sleep(TIDYING_PERIOD)
            time.sleep(_OFFICE_START)
            self._up = list(self.servers)
        self._tidier.start()

    def close(self) -> None:
        self._closed.set()
        if self._tidier.is_alive():
            self._tidier.join()
        for server in self.servers:
            server.close()

    def find(self, path: str, other_than: Any = None) -> Any:
        """The living object of that name, or None."""
        return next(filter(None, (server.find(path, other_than) for server in self._up)), None)

    def add(self, instance: str, names: list[str], reference: Any) -> None:
        with self._lock:
            self._names[instance] = (names, reference)
            for server, name in itertools.product(self._up, names):
                try:
                    server.bind(name, reference)
                except CORBA.SystemException:
                    self._up = [each for each in self._up if each is not server]
                except CORBA.Exception as error:
                    raise GuidelessError(
                        f"the name server at {server} did not take {name}: {error}"
                    ) from None

    def remove(self, instance: str) -> None:
        with self._lock:
            names, reference = self._names.pop(instance)
            for server, name in itertools.product(self._up, names):
                server.unbind(name, reference)

    def _keep_tidy(self) -> None:
        restarts = self._settings.flag(RESTART, False) and not self._is_private
        while not self._closed.wait(TIDYING_PERIOD):
            for server in (each for each in self.servers if restarts and each.is_on_this_machine):
                with contextlib.suppress(InputError):  # Another process on this machine was quicker.
                    server.ensure_running()
            self._up = [server for server in self.servers if server.answers()]
            for server, instance in itertools.product(self._up, list(self._names)):
                with self._lock:
                    names, reference = self._names.get(instance, ([], None))
                    if not all(server.keep_bound(name, reference) for name in names):
                        break
