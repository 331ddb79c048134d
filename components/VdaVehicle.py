import re
import threading
from pathlib import Path
from typing import Any

from guideless.causes import Cause, Reason
from guideless.errors import InputError
from guideless.files.robot import read_robot
from guideless.files.text import read_text
from guideless.fleet.robots import Command
from guideless.rtm import (
    Component,
    Consumer,
    FileParameter,
    InPort,
    Mobility,
    Parameter,
    Provider,
    exports,
    run_alone,
)
from guideless.vda5050 import publisher
from guideless.vda5050.dialect import VERSIONS, Dialect
from guideless.vda5050.publisher import Publisher
from guideless.vda5050.robot import Abilities, RemoteRobot
from guideless.vda5050.vehicle import Vehicle
from guideless.wiring.fleet.robot_link import RobotLink
from guideless.wiring.fleet.status_board import StatusBoard
from guideless.wiring.messages.mobility import notice_of
from guideless.wiring.vda5050.broker import Address, Broker, Credentials

_WHEN = "at activation"


class VdaVehicle(Component):
    """Makes one robot a VDA 5050 vehicle over MQTT, in place of FleetManager."""

    rate = 20.0

    functionStatus = InPort(Mobility.FunctionStatus, "The robot's.", keep=100)
    movementStatus = InPort(Mobility.MovementStatus, "The robot's.")
    notices = Provider(Mobility.MoveNotification, "Takes the robot's completion notices.")
    robot = Consumer(Mobility.MobilityFunction, "The robot's operations.", timeout=12.0)

    Broker = Parameter("mqtt://127.0.0.1:1883", doc="With mqtts://, the link uses TLS.", when=_WHEN)
    User = Parameter("", doc="For the broker, if it asks for one.", when=_WHEN)
    PasswordFile = FileParameter("Holds the user's password. Anybody could read a parameter through CORBA.")
    CaFile = FileParameter("The authority that has signed the broker's certificate. If empty, the system's.")
    CertificateFile = FileParameter("The vehicle's own certificate, if the broker asks for one.")
    KeyFile = FileParameter("Its key, unless that is in the same file.")
    Version = Parameter("2.0", choices=VERSIONS, doc="Of VDA 5050.", when=_WHEN)
    InterfaceName = Parameter(
        "", doc="What topics begin with. If empty, uagv; in version 3, vda5050.", when=_WHEN
    )
    Manufacturer = Parameter("guideless", doc="In topics and headers.", when=_WHEN)
    SerialNumber = Parameter("", doc="In topics and headers. If empty, RobotId.", when=_WHEN)
    MapId = Parameter("", doc="If empty, the name of the robot's site; and in version 2.0, any.", when=_WHEN)
    RobotId = Parameter(1, within=(1, 2**31 - 1), doc="As MobilityManager has it.", when=_WHEN)
    RobotFile = FileParameter("The robot file, for its drive, its actions and the factsheet.")
    LoadMass = Parameter(0.0, unit="kg", within=(0.0, 100_000.0), doc="The heaviest load, for the factsheet.")
    StatePeriod = Parameter(
        publisher.STATE_PERIOD, unit="s", within=(0.1, 30.0), doc="The state also goes out at each event."
    )
    VisualizationPeriod = Parameter(
        publisher.VISUALIZATION_PERIOD, unit="s", within=(0.0, 30.0), doc="0 is never."
    )

    def on_activated(self, now: float) -> None:
        dialect, robot = self._dialect(), read_robot(self.file("RobotFile"))
        remote = RemoteRobot.of(self.RobotId, robot, round(1000 * now))
        self._vehicle = Vehicle(dialect, Abilities(robot), remote, self.MapId, self.log)
        self._turn = threading.RLock()
        self._publisher, self._generation = Publisher(self._vehicle, self.clock.now), 0
        self._board = StatusBoard(lambda _number, report, moment: self._vehicle.hear(report, moment))
        topics = dialect.topics_under(self.InterfaceName)
        self._broker = Broker(
            Address.parse(self.Broker), self._credentials(), topics, self._publisher.connection
        )
        self._link = RobotLink(self.RobotId, self.robot, self._refused)

    def on_execute(self, now: float) -> None:
        vehicle, broker, moment = self._vehicle, self._broker, self.clock.steady()
        with self._turn:
            self._listen()
            for topic, payload in broker.take_all():
                vehicle.receive(topic, payload, moment)
            commands = vehicle.step(moment)
            self._link.keep_up(vehicle.robot.report)
            if broker.is_connected:
                self._publish(moment)
        for command in commands:
            self._link.post(command)
        self.warn_on_change("the broker", Reason(Cause.PEER_SILENT, broker.problem) if broker.problem else "")

    def on_deactivated(self, now: float) -> None:
        """Nobody would tell the master control where the robot is, so it stops."""
        with self._turn:
            is_at_rest = self._vehicle.pilot.is_at_rest
        if not is_at_rest:
            self._link.halt()
        self._link.close()
        self._broker.close()

    def notifyCompletion(
        self, _id: int, request: int, _robot: int, outcome: Any, reason: str, _pose: Any, status: Any
    ) -> Any:
        with self._turn:
            self._listen(status)
            self._vehicle.pilot.notice(notice_of(request, outcome, reason))
        return Mobility.SUCCEEDED

    def _dialect(self) -> Dialect:
        for name in ("Manufacturer", "SerialNumber", "InterfaceName"):
            pattern = r"[^+#$\x00]{0,200}" if name == "InterfaceName" else r"[^/+#$\x00]{0,200}"
            if not (re.fullmatch(pattern, getattr(self, name)) and self.Manufacturer):
                raise InputError(f"{name} is a level of a topic: it needs a name without /, +, # or $")
        return Dialect(self.Version, self.Manufacturer, self.SerialNumber or str(self.RobotId))

    def _credentials(self) -> Credentials:
        def optional(name: str) -> Path | None:
            return self.file(name) if getattr(self, name) else None

        if (file := optional("PasswordFile")) and not self.User:
            raise InputError("PasswordFile is set, but User is not")
        password = read_text(file).rstrip("\r\n") if file else ""
        return Credentials(self.User, password, *map(optional, ("CaFile", "CertificateFile", "KeyFile")))

    def _listen(self, *with_a_notice: Any) -> None:
        for status in (*self.functionStatus.take_all(), *with_a_notice):
            if is_own := status.robotId in (0, self.RobotId):
                self._board.hear_function(status, self.clock.steady())
            problem = Reason(
                Cause.UNKNOWN_ROBOT, f"RobotId is {self.RobotId}, but robot {status.robotId} is connected"
            )
            self.warn_on_change(f"robot {status.robotId}", "" if is_own else problem)
        if movement := self.movementStatus.take():
            self._board.hear_movement(movement, self.clock.steady())

    def _publish(self, moment: float) -> None:
        own = self._publisher
        own.state_period = self.StatePeriod
        own.visualization_period = self.VisualizationPeriod
        own.load_mass = self.LoadMass
        if self._generation != self._broker.generation:
            self._generation = self._broker.generation
            own.start_afresh()
        for topic, text in own.due(moment):
            self._broker.publish(topic, text)

    def _refused(self, command: Command) -> None:
        with self._turn:
            self._vehicle.pilot.refused(command.request)


vdavehicle_spec, VdaVehicleInit = exports(VdaVehicle)

if __name__ == "__main__":
    run_alone(VdaVehicle)
