"""A real broker on loopback, and a client that hears all of it."""

import json
import os
import shutil
import socket
import subprocess
from collections import defaultdict

import pytest
from paho.mqtt.client import Client
from paho.mqtt.enums import CallbackAPIVersion

from guideless.rtm.hosts.builtin.naming import free_port
from tests.support.commands import eventually

_PROGRAM = shutil.which("mosquitto", path=f"{os.environ['PATH']}:/usr/sbin")
needs_mosquitto = pytest.mark.skipif(_PROGRAM is None, reason="Mosquitto is not installed")


class Mosquitto:
    def __init__(self, folder, lines=("allow_anonymous true",)):
        self.port, self._file = free_port(), folder / "mosquitto.conf"
        self.url = f"mqtt://127.0.0.1:{self.port}"
        # Started by root, it would become a user who cannot read the folder.
        self._file.write_text("\n".join([f"listener {self.port} 127.0.0.1", "user root", *lines, ""]))

    def __enter__(self):
        self._process = subprocess.Popen([_PROGRAM, "-c", self._file])
        eventually(self._answers)
        return self

    def __exit__(self, *_exception):
        self._process.kill()
        self._process.wait()

    def _answers(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0


class Ear:
    def __init__(self, port):
        self.heard, self._is_subscribed = defaultdict(list), False
        self._client = client = Client(CallbackAPIVersion.VERSION2)
        client.on_connect = lambda *_: client.subscribe("#")
        client.on_subscribe = lambda *_: setattr(self, "_is_subscribed", True)
        client.on_message = lambda _client, _data, message: self.heard[message.topic].append(message.payload)
        client.connect("127.0.0.1", port)

    def __enter__(self):
        self._client.loop_start()
        eventually(lambda: self._is_subscribed)
        return self

    def __exit__(self, *_exception):
        self._client.disconnect()
        self._client.loop_stop()

    def send(self, topic, message, **options):
        payload = message if isinstance(message, bytes) else json.dumps(message)
        self._client.publish(topic, payload, qos=1, **options).wait_for_publish(30)

    def await_message(self, topic, condition=lambda _: True, timeout=60):
        """The latest message must meet the condition."""

        def latest():
            return self.heard[topic] and condition(message := json.loads(self.heard[topic][-1])) and message

        return eventually(latest, timeout)
