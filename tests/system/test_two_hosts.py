"""The robot in one network namespace, and the fleet manager with the console in another."""

import json
import os
import subprocess
import sys

import pytest

from tests.support.commands import eventually
from tests.support.network import STARTING
from tests.support.paths import BIN, ROOT

pytestmark = pytest.mark.realtime

ROBOT, OFFICE = "10.77.0.1", "10.77.0.2"


class Machine:
    """Commands in a network namespace of its own, which ends with its first process."""

    def __init__(self, holder):
        self.pid = holder.pid
        self.enter = ["nsenter", "--target", str(holder.pid), "--user", "--net", "--preserve-credentials"]

    def run(self, *command):
        return subprocess.run([*self.enter, *command], check=True, capture_output=True, text=True).stdout


@pytest.fixture
def start():
    processes = []

    def started(*command, **options):
        processes.append(subprocess.Popen(command, cwd=ROOT, text=True, **options))
        return processes[-1]

    yield started
    for process in reversed(processes):
        process.terminate()
        process.wait()


@pytest.fixture
def machines(start):
    def machine(*unshare):
        holder = start(*unshare, "sh", "-c", "echo ready; exec sleep 900", stdout=subprocess.PIPE)
        if holder.stdout.readline() != "ready\n":
            pytest.skip("this user may not make network namespaces")
        return Machine(holder)

    try:
        robot = machine("unshare", "--user", "--map-root-user", "--net")
        office = machine(*robot.enter, "unshare", "--net")
        robot.run(
            "ip",
            "link",
            "add",
            "name",
            "plant",
            "type",
            "veth",
            "peer",
            "name",
            "plant",
            "netns",
            str(office.pid),
        )
    except (FileNotFoundError, subprocess.CalledProcessError) as error:
        pytest.skip(f"two network namespaces cannot be joined here: {error}")
    for each, address in ((robot, ROBOT), (office, OFFICE)):
        each.run("ip", "address", "add", f"{address}/24", "dev", "plant")
        each.run("ip", "link", "set", "plant", "up")
        each.run("ip", "link", "set", "lo", "up")
    return robot, office


def test_an_order_from_the_office_is_driven_by_the_robot(machines, start, tmp_path):
    robot, office = machines
    (tmp_path / "idle.yaml").write_text(
        f"format: 1\nsite: {ROOT}/examples/sites/depot/site.yaml\nrobot: {ROOT}/examples/robots/a/robot.yaml\n"
        "robots: [{start: {x: 4, y: 0}, goals: []}]"
    )

    def host(machine, address, *arguments):
        options = (
            f"corba.nameservers:{OFFICE}",
            f"corba.endpoints:{address}:",
            f"Guideless.all.conf.default.StateFolder:{tmp_path}",
            f"Guideless.all.conf.default.Scenario:{tmp_path}/idle.yaml",
        )
        log = tmp_path / f"{address}.log"
        words = [word for option in options for word in ("-o", option)]
        with log.open("w") as output:
            start(
                *machine.enter,
                BIN / "guideless",
                "run",
                "-f",
                "conf/rtc.conf",
                *words,
                *arguments,
                stdout=output,
            )
        eventually(lambda: "Ctrl-C stops them" in log.read_text(), STARTING)

    def console(path, order=None):
        body = "" if order is None else json.dumps(order)
        return json.loads(
            office.run(sys.executable, "-c", _REQUEST, f"http://127.0.0.1:8080/api/{path}", body)
        )

    host(
        office,
        OFFICE,
        *("-o", "manager.components.precreate:FleetManager,InventGUI?conf.default.Port=8080"),
        *("-o", f"Guideless.InventGUI.conf.default.Token:{_TOKEN}"),
    )
    host(robot, ROBOT, "rtsystems/simulation.xml")
    order = console("orders", {"to": "A3"})
    assert eventually(lambda: console(f"orders/{order['id']}")["state"] == "done", 90)
    assert "FleetManager0 runs elsewhere" in (tmp_path / f"{ROBOT}.log").read_text()


_TOKEN = os.urandom(16).hex()
_REQUEST = f"""
import sys, urllib.request as u
headers = {{"Authorization": "Bearer {_TOKEN}", "Content-Type": "application/json"}}
request = u.Request(sys.argv[1], sys.argv[2].encode() or None, headers)
print(u.build_opener(u.ProxyHandler({{}})).open(request).read().decode())
"""
