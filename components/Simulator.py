from collections import deque
from typing import Any

import numpy as np

from guideless.causes import NO_REASON
from guideless.drive.chassis import Wheels
from guideless.errors import InputError
from guideless.files.scenario import Thing, read_scenario
from guideless.geometry.warm_up import warm_up_rays
from guideless.rtm import (
    RTC,
    Component,
    Consumer,
    FileParameter,
    Guideless,
    InPort,
    OutPort,
    Parameter,
    PortsFor,
    Provider,
    exports,
    run_alone,
)
from guideless.rtm.idl import Img
from guideless.rtm.stamps import stamp, time_of
from guideless.sim import load_handler
from guideless.sim.memory import VehicleMemory
from guideless.sim.same_site import mismatch_of
from guideless.sim.simulation import STEP, Simulation
from guideless.sim.vehicle import WATCHDOG
from guideless.site.model import SiteModel
from guideless.wiring.maps.site_subscription import SiteSubscription
from guideless.wiring.messages.actions import action_of, action_status_message
from guideless.wiring.messages.geometry import pose_message, pose_of, timed_pose
from guideless.wiring.messages.images import image_message, timed_image_message
from guideless.wiring.messages.scans import scan_message


class Simulator(Component):
    """Stands in for one vehicle and its cameras, in a world that differs from the model as a real one does."""

    wheelCommand = InPort(Guideless.WheelCommand, "All that moves the vehicle.")
    scenarioStart = InPort(
        RTC.TimedBoolean, "Its stamp is the scenario's time zero. Unconnected, activation is."
    )
    otherRobots = InPort(
        Guideless.Truth, "Other simulators' truth, so that the scanners see their robots.", keep=100
    )
    chargeCommand = InPort(RTC.TimedBoolean, "Whether to charge. The simulated charger works anywhere.")
    actionCommand = InPort(
        Guideless.ActionCommand, "What to do about an action. Picks and drops work anywhere."
    )
    wheelState = OutPort(Guideless.WheelState, "The encoders.")
    hardware = OutPort(Guideless.Hardware, "Stop switches and battery.")
    actionState = OutPort(Guideless.ActionState, "The action, and whether there is a load.")
    images = PortsFor("Cameras", "{}Image", OutPort(RTC.CameraImage, "BGR, stamped at capture."))
    timedImages = PortsFor(
        "Cameras", "{}Img", OutPort(Img.TimedCameraImage, "Instead, with the habit `timed-images`.")
    )
    levelRange = OutPort(RTC.RangeData, "The level scanner, at 10 Hz.")
    floorRange = OutPort(RTC.RangeData, "The scanner that is tilted at the floor, at 10 Hz.")
    truth = OutPort(Guideless.Truth, "The true pose, for the trace.")
    truePose = OutPort(
        RTC.TimedPose2D, "The true pose. Silent unless the scenario says `pose_source: truth`."
    )

    world = Provider(Guideless.SimulatedWorld, "Takes boxes to stand in the way.")
    siteMap = Consumer(Guideless.SiteMap, "The robot's model, only to warn if that is of another site.")

    Scenario = FileParameter("The scenario file.")
    Robot = Parameter(1, within=(1, 100), doc="Which of the scenario's robots this is.", when="at activation")
    Cameras = Parameter("front,rear,left,right", doc="The cameras that get a port.", when="at creation")
    Seed = Parameter(
        0, within=(0, 2**31 - 1), doc="Fixes the goods, the slip and the noise.", when="at activation"
    )
    FrameRate = Parameter(4.0, unit="Hz", within=(1.0, 30.0), doc="Of each camera.", when="at activation")
    ImageDelay = Parameter(0.06, unit="s", within=(0.0, 0.5), doc="From capture to delivery.")

    Charge = Parameter(0.8, within=(0.0, 1.0), doc="Of the battery.", when="at activation")
    StateFile = FileParameter(
        "Keeps the vehicle's pose, charge, load and action across a restart. If empty, each start is the scenario's."
    )
    ActionTime = Parameter(load_handler.SECONDS, unit="s", within=(0.0, 600.0), doc="That each action takes.")
    Bumper = Parameter(False, doc="Whether the bumper is pressed.")
    EmergencyStop = Parameter(False, doc="Whether the emergency stop is pressed.")

    def on_activated(self, now: float) -> None:
        self._scenario = read_scenario(self.file("Scenario"))
        if self.Robot > len(self._scenario.missions):
            raise InputError(
                f"Robot is {self.Robot}, but {self.Scenario} has only {len(self._scenario.missions)}"
            )
        warm_up_rays()
        self._simulation = Simulation(self._scenario, self.Seed, self.Robot, self.FrameRate)
        self._simulation.vehicle.battery.ratio = self.Charge
        self._memory = (
            VehicleMemory(self.file("StateFile"), self._simulation.vehicle) if self.StateFile else None
        )
        self._start: float | None = None
        self._boxes: deque[list[Thing]] = deque(maxlen=1)
        self._robots_site, self._problem = SiteSubscription(self.siteMap), NO_REASON

    def on_deactivated(self, now: float) -> None:
        self._robots_site.close()
        if self._memory:
            self._memory.close()

    def on_clock_step(self, now: float) -> None:
        if self._start is not None:
            self._start = now - self._simulation.time - STEP

    def getProblem(self) -> str:
        return str(self._problem)

    def setBoxes(self, centres: list[Any], size: float) -> None:
        if not (0 < size < 10 and all(pose_of(each).is_finite() for each in centres)):
            raise InputError("a box needs a finite place, and a size under 10 m")
        self._boxes.append(
            [Thing(box=(size, size, size), at=(each.position.x, each.position.y)) for each in centres]
        )

    def on_execute(self, now: float) -> None:
        if self._robots_site.changed():
            model = self._robots_site.model
            self._problem = mismatch_of(SiteModel(self._scenario.site), model) if model else NO_REASON
            if self._problem:
                self.log.error("%s", self._problem)
        if self._start is None:
            if self.scenarioStart.in_use and self.scenarioStart.latest is None:
                return
            self._start = time_of(self.scenarioStart.latest.tm) if self.scenarioStart.latest else now
        simulation = self._simulation
        simulation.image_delay, vehicle = self.ImageDelay, simulation.vehicle
        if self._boxes:
            simulation.add_to_the_scenario(self._boxes.pop())
        vehicle.is_switched_off = self.Bumper or self.EmergencyStop
        vehicle.asked_to_charge = bool((asked := self.chargeCommand.fresh(0.5)) and asked.data)
        vehicle.handler.seconds = self.ActionTime
        vehicle.handler.obey(action_of(self.actionCommand.take()))
        if self._memory:
            self._memory.store()
        self.actionState.write(action_status_message(now, vehicle.handler.status))
        cell = vehicle.battery
        battery = Guideless.Battery(
            cell.ratio, cell.current, cell.voltage, cell.energy_used, cell.cycles, 25.0
        )
        self.hardware.write(
            Guideless.Hardware(stamp(now), self.EmergencyStop, self.Bumper, cell.is_charging, battery)
        )
        for moment in simulation.run_until(now - self._start):
            time, wheels = self._start + moment.time, moment.wheels
            state = (values.tolist() for values in (wheels.angles, wheels.rates, moment.rotations))
            self.wheelState.write(Guideless.WheelState(stamp(time), *state))
            self.truth.write(
                Guideless.Truth(stamp(time), moment.time, self.Robot, pose_message(moment.true_pose))
            )
            if self._scenario.pose_from_truth:
                self.truePose.write(timed_pose(time, moment.true_pose))
        command = self.wheelCommand.take() and self.wheelCommand.timely(WATCHDOG)  # as PlcLink would judge it
        if command and np.isfinite([command.angles, command.rates]).all():
            vehicle.command(Wheels(np.array(command.angles), np.array(command.rates)))
        simulation.others |= {each.robot: pose_of(each.pose) for each in self.otherRobots.take_all()}
        self._send_the_sensors(self._start)

    def _send_the_sensors(self, start: float) -> None:
        simulation, habits = self._simulation, self._scenario.habits

        def stamped(time: float) -> float:
            return 0.0 if "unstamped" in habits else start + time

        for name, scan in simulation.scans().items():
            message = scan_message(stamped(scan.time), scan, simulation.sensors[name])
            if "no-orientation" in habits:
                message.geometry.geometry.pose.orientation = RTC.Orientation3D(0.0, 0.0, 0.0)
            if "error-codes" in habits:
                message.config.minRange = message.config.maxRange = 0.0
            getattr(self, f"{name}Range").write(message)
        is_timed = "timed-images" in habits
        ports, message_of = (
            (self.timedImages, timed_image_message) if is_timed else (self.images, image_message)
        )
        for frame in simulation.frames():
            if frame.camera in ports:
                ports[frame.camera].write(message_of(stamped(frame.time), frame.image))


simulator_spec, SimulatorInit = exports(Simulator)

if __name__ == "__main__":
    run_alone(Simulator)
