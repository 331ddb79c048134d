import json
import multiprocessing
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pytest

from tests.support import vda_plant
from tests.support.closed_loop import write_scenario
from tests.support.paths import EXAMPLES
from tests.support.vda_master import Writer, action, check_against_the_schema, status_of


class Master(Writer):
    """Of a robot in `vda_plant`. Whatever it reads must be valid by the version's schema."""

    def __init__(self, call, version):
        super().__init__(version)
        self.call, self._unsent = call, []
        self.heard = {"state": [], "visualization": [], "factsheet": []}
        self.track, self.actions_run = np.empty((0, 4)), set()

    @property
    def state(self):
        return self.heard["state"][-1]

    @property
    def pose(self):
        return tuple(self.track[-1, 1:])

    @property
    def speeds(self):
        """At each row of the track."""
        return np.append(0, np.linalg.norm(np.diff(self.track[:, 1:3], axis=0), axis=1) / vda_plant.PERIOD)

    def send(self, message, topic="order"):
        self._unsent.append((topic, message if isinstance(message, bytes) else json.dumps(message).encode()))
        self.run(0.1)

    def ask(self, name, **parameters):
        instant = action(name, **parameters)
        self.send(self.instant(instant), "instantActions")
        return instant["actionId"]

    def outcome_of(self, action_id):
        self.until(lambda state: status_of(state, action_id) in ("FINISHED", "FAILED"))
        return status_of(self.state, action_id)

    def run(self, seconds):
        (published, track, actions), self._unsent = self.call(vda_plant.run, seconds, self._unsent), []
        self.track, self.actions_run = np.vstack([self.track, *track]), self.actions_run | actions
        for topic, text in published:
            self.heard[topic].append(json.loads(text))
            check_against_the_schema(self.version, topic, self.heard[topic][-1])

    def until(self, condition, seconds=60):
        for _ in range(seconds * 5):
            if self.heard["state"] and condition(self.state):
                return
            self.run(0.2)
        raise AssertionError(f"waited in vain: {self.state}")

    def until_done(self):
        self.until(lambda state: not state["nodeStates"] and not state["driving"])


@pytest.fixture(scope="module")
def plant_process():
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        yield lambda *call: process.submit(*call).result()
        process.submit(vda_plant.stop).result()


@pytest.fixture
def master_of(plant_process, tmp_path):
    def start(robot="robot", version="2.0", at=(0, 0, 0), **keys):
        mission = {"start": dict(zip(("x", "y", "yaw_deg"), at, strict=True))} | keys.pop("mission", {})
        file = write_scenario(tmp_path, robot=EXAMPLES / f"robots/a/{robot}.yaml", robots=[mission], **keys)
        plant_process(vda_plant.start, file, {"Version": version})
        master = Master(plant_process, version)
        master.until(lambda state: state["operatingMode"] == "AUTOMATIC" and not state["errors"])
        master.run(0.5)
        return master

    return start
