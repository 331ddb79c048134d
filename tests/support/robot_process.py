"""Runs three robots until its input is closed. The first drives; the others only hold maps."""

import sys
from dataclasses import replace

from guideless.files.profile import Connector, Member, PortName, read_profile
from guideless.rtm.hosts.builtin.settings import Settings
from guideless.rtm.hosts.builtin.system import running
from guideless.wiring.simulated_system import with_true_pose, without
from tests.support.paths import ROOT

LEFT_OUT = ("FleetManager", "InventGUI", "Recorder", "ScenarioPlayer", "ObstacleDetection", "BumpDetection")


def main(overrides):
    profile = without(with_true_pose(read_profile(ROOT / "rtsystems/simulation.xml")), *LEFT_OUT)
    members, connectors = list(profile.members), list(profile.connectors)
    for index, robot_type in ((1, "1"), (2, "2")):
        manager, builder = f"MobilityManager{index}", f"MapBuilder{index}"
        values = {"RobotId": str(index + 1), "RobotTypeId": robot_type}
        members += [
            Member(builder, "MapBuilder"),
            Member(manager, "MobilityManager", sets={"default": values}),
        ]
        connectors.append(Connector(PortName(manager, "mapStore"), PortName(builder, "mapStore"), True))
    profile = replace(profile, members=tuple(members), connectors=tuple(connectors))
    with running(Settings(ROOT / "conf/rtc.conf", overrides, ROOT), profile):
        print("ready", flush=True)
        sys.stdin.read()


if __name__ == "__main__":
    main(dict(argument.split("=", 1) for argument in sys.argv[1:]))
