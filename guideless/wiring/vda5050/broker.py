"""The link to an MQTT broker. paho's thread keeps it up, so nothing here waits for the network."""

from __future__ import annotations

import contextlib
import ssl
import sys
from collections import deque
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from paho.mqtt.client import Client, MQTTMessage
from paho.mqtt.enums import CallbackAPIVersion

from guideless.errors import InputError
from guideless.vda5050.messages import LARGEST_MESSAGE

_PORTS = {"mqtt": 1883, "mqtts": 8883}
_KEEP_ALIVE, _LONGEST_RETRY, _FAREWELL = 10, 4, 1.0  # seconds
_MOST_UNREAD = 200


class Address(NamedTuple):
    host: str
    port: int
    uses_tls: bool

    @classmethod
    def parse(cls, url: str) -> Address:
        with contextlib.suppress(ValueError, KeyError):
            parts = urlsplit(url)
            if (
                parts.hostname
                and parts.port != 0
                and "@" not in url
                and parts.path in ("", "/")
                and not parts.query
            ):
                parts.hostname.encode("idna")
                return cls(
                    parts.hostname,
                    parts.port or _PORTS[parts.scheme],
                    uses_tls=_PORTS[parts.scheme] == _PORTS["mqtts"],
                )
        raise InputError(
            "the broker is mqtt://HOST[:PORT], or mqtts:// for TLS; `User` and `PasswordFile` are given apart"
        )


class Credentials(NamedTuple):
    user: str = ""
    password: str = ""
    authority: Path | None = None  # whose certificates are trusted; or else the system's
    certificate: Path | None = None
    key: Path | None = None

    def tls(self) -> ssl.SSLContext:
        try:
            context = ssl.create_default_context(cafile=self.authority)
            if self.certificate:
                context.load_cert_chain(self.certificate, self.key, password="")
        except OSError as error:
            raise InputError(
                f"CaFile, CertificateFile or KeyFile is not a readable PEM file: {error}"
            ) from None
        return context


class Broker:
    def __init__(
        self, address: Address, credentials: Credentials, topics: str, connection: Callable[[str], str]
    ) -> None:
        """`topics` is what each topic begins with. `connection` gives the message for a state of the connection."""
        if not address.uses_tls and any(credentials[2:]):
            raise InputError("certificates are given, but the broker's address does not begin with mqtts://")
        self.problem = ""
        self.generation = 0  # counts connections
        self._topics = topics
        self._connection = connection
        self._name = f"the broker at {address.host}:{address.port}"
        self._unread: deque[tuple[str, bytes]] = deque(maxlen=_MOST_UNREAD)
        client = self._client = Client(CallbackAPIVersion.VERSION2, client_id=topics.replace("/", "-"))
        if address.uses_tls:
            client.tls_set_context(credentials.tls())
        if credentials.user:
            client.username_pw_set(credentials.user, credentials.password or None)
        client.will_set(f"{topics}/connection", connection("CONNECTIONBROKEN"), qos=1, retain=True)
        client.reconnect_delay_set(1, _LONGEST_RETRY)
        client.on_connect = self._connected
        client.on_connect_fail = self._failed
        client.on_disconnect = self._lost
        client.on_subscribe, client.on_message = self._subscribed, self._heard
        client.connect_async(address.host, address.port, _KEEP_ALIVE)
        client.loop_start()

    @property
    def is_connected(self) -> bool:
        return self.generation > 0 and not self.problem and self._client.is_connected()

    def take_all(self) -> list[tuple[str, bytes]]:
        return [self._unread.popleft() for _ in range(len(self._unread))]

    def publish(self, topic: str, text: str) -> None:
        self._client.publish(f"{self._topics}/{topic}", text, retain=topic == "factsheet")

    def close(self) -> None:
        if self._client.is_connected():
            with contextlib.suppress(RuntimeError, ValueError):
                self._say("OFFLINE").wait_for_publish(_FAREWELL)
        self._client.disconnect()
        self._client.loop_stop()

    def _say(self, state: str) -> Any:
        return self._client.publish(f"{self._topics}/connection", self._connection(state), qos=1, retain=True)

    def _connected(self, client: Client, _data: Any, _flags: Any, code: Any, _properties: Any) -> None:
        if code.is_failure:
            self.problem = f"{self._name} refuses the connection: {code}; check User and PasswordFile"
        else:
            client.subscribe([(f"{self._topics}/{topic}", 0) for topic in ("order", "instantActions")])

    def _subscribed(self, _client: Client, _data: Any, _id: int, codes: list[Any], _properties: Any) -> None:
        """Only now is it online, as a master control may answer that with an order at once."""
        if any(code.is_failure for code in codes):
            self.problem = f"{self._name} refuses the topics under {self._topics}; check its access rules"
            return
        self._say("ONLINE")
        self.problem, self.generation = "", self.generation + 1

    def _failed(self, _client: Client, _data: Any) -> None:
        error = sys.exception()  # paho calls this while it handles the error.
        self.problem = f"{self._name} cannot be reached: {error}; it is tried again"

    def _lost(self, *_arguments: Any) -> None:
        self.problem = self.problem or f"{self._name} has gone; the base is finished, and it is tried again"

    def _heard(self, _client: Client, _data: Any, message: MQTTMessage) -> None:
        if not message.retain:  # That is one from the past, which would come again at every start.
            self._unread.append(
                (message.topic.rpartition("/")[2], bytes(message.payload[: LARGEST_MESSAGE + 1]))
            )
