"""How a component learns whether the vehicle carries a load."""

from __future__ import annotations

from guideless.files.robot import Robot
from guideless.rtm.idl import Guideless
from guideless.rtm.ports import InPort


def LoadPort() -> InPort:
    return InPort(
        Guideless.ActionState, "Whether there is a load. Until it is heard, there is taken to be one."
    )


def as_loaded(robot: Robot, port: InPort) -> Robot:
    return robot if port.latest and not port.latest.loaded else robot.laden
