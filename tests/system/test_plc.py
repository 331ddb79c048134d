"""The course through a Modbus server on loopback, and then a cut cable."""

import contextlib
import math
import select
import socket
import socketserver
import threading

import pytest

from guideless.rtm.hosts.builtin.naming import free_port
from tests.console.launch import on_the_course, wait_for

pytestmark = pytest.mark.realtime

# Eight turns of a wheel are the counts' whole range, so they wrap round several times on the way.
MOVED_MAP = {"CommandAddress": 700, "StateAddress": 40, "LowWordFirst": "NO", "EncoderBits": 15}


class Cable(socketserver.BaseRequestHandler):
    """Once cut, it swallows everything and closes nothing, as a real one does."""

    def handle(self):
        with contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", self.server.plc)) as plc:
            other = {self.request: plc, plc: self.request}
            while data := (end := select.select(list(other), [], [])[0][0]).recv(4096):
                if not self.server.is_cut:
                    other[end].sendall(data)


@pytest.fixture(scope="module")
def cable():
    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Cable) as cable:
        cable.plc, cable.is_cut = free_port(), False
        threading.Thread(target=cable.serve_forever).start()
        yield cable
        cable.shutdown()


@pytest.fixture(scope="module")
def system(cable, tmp_path_factory):
    ports = {"SimulatedPlc": {"Port": cable.plc}, "PlcLink": {"Port": cable.server_address[1]}}
    with on_the_course(tmp_path_factory.mktemp("plc"), "simulation-plc", all=MOVED_MAP, **ports) as system:
        system.wait_for_orders(2)
        yield system


def position(row):
    return float(row["true_x"]), float(row["true_y"])


def speed(rows):
    return math.dist(position(rows[-1]), position(rows[-5])) / (
        float(rows[-1]["time"]) - float(rows[-5]["time"])
    )


def test_the_course_is_driven_through_modbus(system):
    wait_for(lambda: speed(system.trace()) == 0)
    assert math.dist(position(system.trace()[-1]), (9.0, -0.5)) < 0.015


def test_a_link_that_is_cut_at_speed_stops_the_vehicle_and_the_order_goes_on_once_it_is_back(system, cable):
    system.api.post("/api/orders", json={"to": {"x": 6.5, "y": -0.5}}).raise_for_status()
    at_the_cut = wait_for(lambda: speed(rows := system.trace()) > 0.5 and rows)[-1]
    cable.is_cut = True
    wait_for(lambda: float(system.trace()[-1]["time"]) > float(at_the_cut["time"]) + 2.5)
    rows = system.trace()
    assert speed(rows) == 0
    assert math.dist(position(rows[-1]), position(at_the_cut)) < 0.8
    assert "is silent" in system.robot["problem"]
    assert "does not answer; check its power" in system.output
    cable.is_cut = False
    system.wait_for_orders(3)
    wait_for(lambda: speed(system.trace()) == 0)
    assert math.dist(position(system.trace()[-1]), (6.5, -0.5)) < 0.015
