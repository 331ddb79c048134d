import socket
import threading
from functools import partial
from typing import Any
from urllib.parse import quote

import numpy as np
import uvicorn

from guideless.console.api import create_app
from guideless.console.plan import Risks
from guideless.errors import InputError
from guideless.files.robot import read_robot
from guideless.mapping.volume import unpack_bits
from guideless.rtm import (
    RTC,
    Component,
    Consumer,
    FileParameter,
    Fleet,
    Guideless,
    InPort,
    MapIdl,
    Mobility,
    OutPort,
    Parameter,
    PortsFor,
    Provider,
    exports,
    run_alone,
)
from guideless.rtm.parameter import FolderParameter
from guideless.rtm.stamps import stamp
from guideless.wiring.console.listener import open_link
from guideless.wiring.console.port_backend import ConsolePorts, PortBackend
from guideless.wiring.messages.volumes import volume_of


class InventGUI(Component):
    """Serves the operator's page, and the HTTP API by which a warehouse system gives orders."""

    rate = 20.0

    dispatching = Consumer(Fleet.Dispatching, "FleetManager.", timeout=5.0)
    maps = PortsFor(
        "Robots", "robot{}Map", Provider(MapIdl.MapMaintenanceInventGUI, "Takes that robot's probabilities.")
    )
    maintenance = PortsFor(
        "Robots", "robot{}Maintenance", Consumer(MapIdl.Maintenance, "Gets the word to export.")
    )
    paths = PortsFor("Robots", "robot{}Path", InPort(RTC.Path2D, "That robot's route."))
    localizations = PortsFor(
        "Robots", "robot{}Localization", InPort(Guideless.Localization, "Which cameras contribute.")
    )
    findings = PortsFor(
        "Robots",
        "robot{}Findings",
        InPort(Guideless.Findings, "Its candidate places, and objects that disagree."),
    )
    cameras = PortsFor(
        "Robots",
        "robot{}Cameras",
        Consumer(Guideless.CameraViews, "Its last images, fetched only while shown."),
    )
    renderers = PortsFor(
        "Robots", "robot{}Rendering", Consumer(Guideless.Rendering, "The model's edges to draw over them.")
    )
    velocities = PortsFor(
        "Robots", "robot{}Velocity", OutPort(Mobility.VelocityCommand, "While it is jogged.")
    )
    worlds = PortsFor(
        "Robots", "robot{}World", Consumer(Guideless.SimulatedWorld, "Its simulator, to drop boxes into.")
    )
    recorders = PortsFor(
        "Robots", "robot{}Incidents", Consumer(Guideless.Incidents, "Its Recorder, for the history's links.")
    )

    Robots = Parameter("1", doc="The robots' ids.", when="at creation")
    RobotFile = FileParameter("The robot file, for the size at which robots are drawn.")
    Address = Parameter("127.0.0.1", doc="To listen on. The link is plain HTTP.", when="at activation")
    Port = Parameter(0, within=(0, 65535), doc="0 is any free one.", when="at activation")
    Token = Parameter(
        "", doc="That every request must carry. If empty, a new one is made.", when="at activation"
    )

    KeepLink = Parameter(
        False, doc="Use a port and a token that were chosen once at every later start.", when="at activation"
    )
    StateFolder = FolderParameter("state", "Where they are kept.")

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        ports = ConsolePorts(
            self.dispatching,
            self.maintenance,
            self.paths,
            self.localizations,
            self.findings,
            self.cameras,
            self.renderers,
            self.worlds,
            self.recorders,
        )
        self._backend = PortBackend(ports)

    def on_activated(self, now: float) -> None:
        self._backend.body = read_robot(self.file("RobotFile")).body.footprint
        kept_in = self.file("StateFolder") / self.name / "link.npz" if self.KeepLink else None
        listener, token = open_link(
            self.Address, self.Port, self.Token, kept_in, partial(self.warn_on_change, "link")
        )
        app = create_app(self._backend, token, lambda: self._server.should_exit)
        options = uvicorn.Config(
            app, log_config=None, access_log=False, lifespan="off", timeout_graceful_shutdown=1
        )
        self._server = uvicorn.Server(options)
        self._thread = threading.Thread(
            target=self._server.run, args=([listener],), name=self.name, daemon=True
        )
        self._thread.start()
        host = socket.gethostname() if self.Address == "0.0.0.0" else self.Address
        self.link = f"http://{host}:{listener.getsockname()[1]}/?token={quote(token, safe='')}"
        print(f"console: {self.link}", flush=True)  # and not into a log file, which others may read

    def on_execute(self, now: float) -> None:
        for robot, twist in self._backend.jogs.velocities().items():
            self.velocities[str(robot)].write(
                Mobility.VelocityCommand(stamp(now), twist.vx, twist.turn, twist.vy)
            )

    def on_deactivated(self, now: float) -> None:
        self._server.should_exit = True
        self._thread.join(3.0)
        self._backend.jogs.stop_all()
        self.on_execute(now)
        self._backend.jogs.close()

    def NewMap(self, robot: str, info: Any, given: bytes, _blocked: bytes) -> None:
        frame = volume_of(info).frame
        self._backend.risks[robot] = Risks(frame, unpack_bits(given, frame.shape))
        self._backend.obstacles_changed()

    def UpdateMap(self, robot: str, x: list[int], y: list[int], states: list[int]) -> None:
        """The probabilities say all that this does."""

    def UpdateProbability(self, robot: str, x: list[int], y: list[int], values: list[float]) -> None:
        if robot not in self._backend.risks:
            raise InputError("there is no map to update; NewMap comes first")
        self._backend.risks[robot].update(np.array(x, int), np.array(y, int), np.array(values))
        self._backend.obstacles_changed()


inventgui_spec, InventGUIInit = exports(InventGUI)

if __name__ == "__main__":
    run_alone(InventGUI)
