"""The simulated robot going up and down one aisle, with some of its components in processes of their own."""

import signal
import time

import numpy as np

from guideless.geometry.pose import Pose
from guideless.rtm.hosts.builtin.naming import free_port
from guideless.rtm.idl import Fleet, Guideless
from guideless.wiring.messages.fleet import destination_message
from tests.support.commands import eventually
from tests.support.network import STARTING
from tests.support.paths import DEPOT, ROBOT

UPSTREAM = [
    *("LocalPath", "GlobalPath", "Localizer", "MobilityManager"),
    *("ObstacleDetection", "BumpDetection", "MapMaintenance"),
]
_ENDS = (Pose(-1.0, 0, 0), Pose(14.0, 0, 0))
_WHEEL_RADIUS = 0.075
_OPEN = (Fleet.QUEUED, Fleet.RUNNING)


class Shuttle:
    def __init__(self, network, apart, profile="simulation"):
        self.network = network
        scenario = network.folder / "shuttle.yaml"
        scenario.write_text(
            f"format: 1\nsite: {DEPOT}\nrobot: {ROBOT}\nrobots: [{{start: {{x: -1, y: 0}}, goals: []}}]"
        )
        self._options = {"Guideless.all.conf.default.Scenario": scenario, "guideless.restart": "NO"}
        plc = free_port()
        self._options |= {f"Guideless.{name}.conf.default.Port": plc for name in ("PlcLink", "SimulatedPlc")}
        self.processes = {}
        for name in apart:
            self.restart(name)
        for name in apart:
            network[f"{name}0"]
        self.main = network.start("built-in", f"rtsystems/{profile}.xml", options=self._options)
        eventually(lambda: "Ctrl-C stops them" in network.log, STARTING)
        self.commands = network.listen(network["Drive0"]["wheelCommand"], Guideless.WheelCommand)
        self.wheels = network.listen(network["Simulator0"]["wheelState"], Guideless.WheelState)
        self.truth = network.listen(network["Simulator0"]["truth"], Guideless.Truth)
        self.fleet = network.service(network["FleetManager0"]["dispatching"], Fleet.Dispatching)
        self._order = self._goal = self.is_short_of_its_goal = None

    def restart(self, name):
        self.processes[name] = self.network.create("built-in", name, options=self._options)

    @staticmethod
    def speed(port):
        return float(np.abs(port.latest.rates).mean()) * _WHEEL_RADIUS if port.latest else 0.0

    def keep_going(self):
        """Gives how far it is to the goal."""
        x = eventually(lambda: self.truth.latest).pose.position.x
        if self._order is None or self.fleet().getOrder(self._order).state not in _OPEN:
            self._goal = max(_ENDS, key=lambda end: abs(end.x - x))
            self._order = self.fleet().submit(destination_message(self._goal), 1, "").id
        return abs(self._goal.x - x)

    def reach_full_speed(self):
        eventually(
            lambda: self.keep_going() > 4 and min(self.speed(self.commands), self.speed(self.wheels)) > 0.97,
            STARTING,
        )

    def freeze(self, process, port):
        """At full speed, until the wheels stand. Gives the seconds until braking began."""
        self.reach_full_speed()
        try:
            return self.seconds_until_braking(lambda: process.send_signal(signal.SIGSTOP), port)
        finally:
            process.send_signal(signal.SIGCONT)

    def kill(self, name, port):
        """As `freeze`; then the component is started again."""
        self.reach_full_speed()
        try:
            return self.seconds_until_braking(self.processes[name].kill, port)
        finally:
            self.restart(name)

    def seconds_until_braking(self, fault, port):
        """Braking has begun when the speed starts a fall that ends at rest."""
        began = last_at_speed = time.monotonic()
        cruising = self.speed(port)
        fault()
        while (speed := self.speed(port)) > 0.01:
            if speed > 0.97 * cruising:
                last_at_speed = time.monotonic()
            assert time.monotonic() - began < 30, "the wheels go on turning"
            time.sleep(0.002)
        self.is_short_of_its_goal = abs(self._goal.x - self.truth.latest.pose.position.x) > 0.2
        return last_at_speed - began
