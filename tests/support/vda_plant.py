"""A simulated robot with VdaVehicle, in lock-step, with a list for a broker. It runs in a process of its own."""

import contextlib

from guideless.cli.demo_vda5050 import StartHints
from guideless.cli.scenario_run import profile_for, running_scenario
from guideless.files.profile import PortName
from guideless.files.scenario import read_scenario
from guideless.rtm import Guideless
from guideless.rtm.clock import LockStepClock
from guideless.wiring.vda5050 import broker

PERIOD = 0.04
_running = contextlib.ExitStack()
_plant = {}


class ListBroker:
    problem, generation, is_connected = "", 1, True
    unread, published = [], []

    def __init__(self, *_arguments):
        pass

    def take_all(self):
        taken, self.unread[:] = list(self.unread), []
        return taken

    def publish(self, topic, text):
        self.published.append((topic, text))

    def close(self):
        pass


def start(file, settings):
    _running.close()
    broker.Broker, ListBroker.is_connected = ListBroker, True
    scenario = read_scenario(file)
    overrides = {f"Guideless.VdaVehicle.conf.default.{name}": value for name, value in settings.items()}
    profile = profile_for(scenario, speaks_vda5050=True)
    stage = _running.enter_context(running_scenario(file, scenario, profile, LockStepClock(), 0, overrides))
    _plant.update(
        stage=stage,
        hints=StartHints(stage, scenario),
        truth=stage.assembly.listen(PortName("Simulator0", "truth"), Guideless.Truth),
        actions=stage.assembly.listen(PortName("Simulator0", "actionState"), Guideless.ActionState, 10**6),
    )


def stop():
    _running.close()


def run(seconds, messages):
    """What was published, the true track as rows of time, x, y and yaw, and the ids of actions that ran."""
    stage, track = _plant["stage"], []
    ListBroker.unread += messages
    for _ in range(round(seconds / PERIOD)):
        stage.pass_time(PERIOD)
        _plant["hints"]()
        if truth := _plant["truth"].latest:
            track.append((stage.time, truth.pose.position.x, truth.pose.position.y, truth.pose.heading))
    stage.raise_any_failure()
    published, ListBroker.published = ListBroker.published, []
    return (
        published,
        track,
        {each.id for each in _plant["actions"].take_all() if each.stage == Guideless.RUNNING},
    )


def set_connected(is_connected):
    ListBroker.is_connected = is_connected
    ListBroker.generation += is_connected


def strike(how, instance):
    """`how` is kill, revive or reactivate."""
    getattr(_plant["stage"].assembly, how)(instance)
