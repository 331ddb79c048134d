"""The manual's connection steps, run against stand-ins for the public components."""

import re

import pytest

from tests.support.commands import eventually
from tests.support.network import STARTING, connect
from tests.support.paths import ROOT
from tests.support.shuttle import Shuttle

pytestmark = pytest.mark.realtime

DEVICES = {
    "RPLidarRTC0": ("levelRange", "scan"),
    "UrgRTC0": ("floorRange", "scan"),
    "OpenCVCamera0": ("frontImage", "picture"),
    "WebCamera0": ("rearImage", "picture"),
    "VisionSensorIoRTC0": ("leftImage", "picture"),
}


def test_the_robot_drives_by_them_and_stops_when_a_scanner_dies(network):
    network.create("built-in", *(f"SoldSensor?instance_name={name}" for name in DEVICES))
    shuttle = Shuttle(network, [])
    for name, (source, device) in DEVICES.items():
        network["Simulator0"][source].disconnect_all()
        assert connect(network["Simulator0"][source], network[name][device])
    network["Simulator0"]["rightImage"].disconnect_all()
    steps = re.findall(r"^(rtcon|rtact) (.*)$", (ROOT / "docs/sensors.md").read_text(), re.MULTILINE)
    for command, arguments in steps:
        network.shell(command, *arguments.replace("/localhost/", f"/{network.address}/").split())
    assert all(network[name].state == "ACTIVE" for name in DEVICES)
    eventually(lambda: shuttle.keep_going() < 12, STARTING)
    network["UrgRTC0"].configure(Dead="YES")
    eventually(lambda: "the scanner repeats one scan" in network.log and shuttle.speed(shuttle.wheels) == 0)
    assert shuttle.keep_going() > 1
    assert "frontImage has no stamps" in network.log and "leftImg has no stamps" in network.log
