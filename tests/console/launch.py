"""A whole system in a process of its own, reached as its operator would."""

import contextlib
import csv
import re
import signal
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

import httpx

from guideless.rtm.hosts.builtin.naming import free_port
from tests.console.office import client_of
from tests.support.commands import eventually
from tests.support.paths import BIN, COURSE, EXAMPLES, ROOT

PATIENCE = 180.0  # seconds; a first start compiles the hot loops


@dataclass
class System:
    process: subprocess.Popen
    folder: Path
    link: str
    api: httpx.Client

    @property
    def output(self):
        return (self.folder / "output.txt").read_text()

    @property
    def robot(self):
        return self.api.get("/api/status").json()["robots"][0]

    def trace(self):
        """The rows that have been written in full."""
        return list(csv.DictReader((self.folder / "trace.csv").read_text().split("\n")[:-1]))

    def wait_for_orders(self, count):
        def ended():
            assert "Traceback" not in self.output, self.output.partition("Traceback")[2][:2000]
            orders = self.api.get("/api/orders").json()
            assert "failed" not in [order["state"] for order in orders], (orders, self.output)
            return sum(order["state"] == "done" for order in orders) >= count

        wait_for(ended)

    def configure(self, instance, parameter, value):
        server = re.search(r"localhost:\d+", self.output)[0]
        command = [BIN / "rtconf", f"/{server}/{instance}.rtc", "set", parameter, value]
        subprocess.run(command, check=True, timeout=PATIENCE)


def wait_for(condition):
    return eventually(lambda: condition() or time.sleep(0.1), PATIENCE)


@contextlib.contextmanager
def launched(folder, *arguments):
    output = folder / "output.txt"
    with output.open("w") as file:
        command = [BIN / "guideless", *map(str, arguments)]
        process = subprocess.Popen(command, cwd=ROOT, stdout=file, stderr=subprocess.STDOUT)
    try:
        wait_for(lambda: "Ctrl-C" in output.read_text() or process.poll() is not None)
        assert process.poll() is None, output.read_text()
        link = re.search(r"console: (\S+)", output.read_text())[1]
        with client_of(link) as api:
            yield System(process, folder, link, api)
    finally:
        process.send_signal(signal.SIGINT)
        try:
            process.wait(60)
        finally:
            process.kill()
    assert process.returncode == 0, output.read_text()
    assert "Traceback" not in output.read_text()


def on_the_course(folder, profile, **settings):
    """`settings` are by the component's type, which may be `all`."""
    settings["all"] = {
        "Scenario": EXAMPLES / "scenarios/course.yaml",
        "SiteFile": COURSE,
        "StateFolder": folder / "state",
        "Folder": folder / "recordings",
        "TraceFile": folder / "trace.csv",
    } | settings.get("all", {})
    options = [f"corba.nameservers:localhost:{free_port()}"] + [
        f"Guideless.{component}.conf.default.{name}:{value}"
        for component, values in settings.items()
        for name, value in values.items()
    ]
    words = (word for option in options for word in ("-o", option))
    return launched(folder, "run", f"rtsystems/{profile}.xml", "-f", "conf/rtc.conf", *words)
