"""Fits the shipped simulation profile to a scenario, as a user would in the editor."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import permutations

from guideless.files.conf import items_of
from guideless.files.profile import Connector, Member, PortName, SystemProfile
from guideless.mobility.links import OFFICE

_CAMERA_PORT = "Image"
_NUMBERED_BY = {"Simulator": "Robot", "MobilityManager": "RobotId", "VdaVehicle": "RobotId"}
_FIRST_ROBOT = "robot1"  # how a shared component's ports for the first robot start
_BAND = 1100  # pixels of the diagram for each robot


def with_cameras(profile: SystemProfile, cameras: list[str], port_name: str = _CAMERA_PORT) -> SystemProfile:
    """Whatever is connected to one camera's port is connected to each of these cameras' instead."""
    connectors: dict[tuple[PortName, PortName], Connector] = {}
    for each in profile.connectors:
        ends = [(each.source, each.target)]
        if each.source.port.endswith(_CAMERA_PORT):
            ports = [camera + port_name for camera in cameras]
            ends = [(each.source._replace(port=port), each.target._replace(port=port)) for port in ports]
        connectors |= {
            (source, target): replace(each, source=source, target=target) for source, target in ends
        }
    return replace(profile, connectors=tuple(connectors.values()))


def with_true_pose(profile: SystemProfile) -> SystemProfile:
    """Without the cameras' components; those who took the Localizer's pose take the Simulator's."""
    connectors = (
        replace(each, source=PortName("Simulator0", "truePose"))
        if each.source.port == "estimatedPose"
        else each
        for each in profile.connectors
    )
    return without(replace(profile, connectors=tuple(connectors)), "Localizer", "ModelRender")


def without(profile: SystemProfile, *type_names: str) -> SystemProfile:
    """A guard whose source is left out is given up."""
    gone = {member.instance for member in profile.members if member.type_name in type_names}
    kept = tuple(
        each for each in profile.connectors if not {each.source.instance, each.target.instance} & gone
    )
    unfed = {each.target for each in profile.connectors} - {each.target for each in kept}

    def guarded(member: Member) -> Member:
        guards = items_of(member.sets.get("default", {}).get("Guards", ""))
        fed = [port for port in guards if PortName(member.instance, port) not in unfed]
        return member if fed == guards else _set(member, "Guards", ",".join(fed))

    return SystemProfile(tuple(guarded(each) for each in profile.members if each.instance not in gone), kept)


def with_vda5050(profile: SystemProfile) -> SystemProfile:
    """VdaVehicle takes FleetManager's place, and the console goes with that."""
    place = next(member.position for member in profile.members if member.type_name == "FleetManager")
    vehicle = Member("VdaVehicle0", "VdaVehicle", "VdaVehicle0.rtc", sets={"default": {}}, position=place)
    ports = [(name, name, name == "notices") for name in ("movementStatus", "functionStatus", "notices")]
    connectors = (
        Connector(PortName("MobilityManager0", theirs), PortName(vehicle.instance, own), is_service)
        for theirs, own, is_service in [*ports, ("mobility", "robot", True)]
    )
    rest = without(profile, "FleetManager", "InventGUI")
    return SystemProfile((*rest.members, vehicle), (*rest.connectors, *connectors))


def with_robots(profile: SystemProfile, count: int) -> SystemProfile:
    """Each robot gets its own set of components, numbered from 0, and the simulators see each other."""
    robots = [
        for_robot(profile, index + 1, partial(_numbered, index), index * _BAND) for index in range(count)
    ]
    numbers = ",".join(str(index + 1) for index in range(count))
    office = [
        _set(member, "Robots", numbers) if member.type_name != "ScenarioPlayer" else member
        for member in profile.members
        if member.type_name in OFFICE
    ]
    connectors = {(each.source, each.target): each for robot in robots for each in robot.connectors}
    for a, b in permutations(range(count), 2):
        ends = PortName(f"Simulator{a}", "truth"), PortName(f"Simulator{b}", "otherRobots")
        connectors[ends] = Connector(*ends)
    return SystemProfile(
        (*(m for robot in robots for m in robot.members), *office), tuple(connectors.values())
    )


def for_robot(
    profile: SystemProfile, number: int, name_of: Callable[[Member], str], lowered: int = 0
) -> SystemProfile:
    """The first robot's components and all connections, as another robot's. It is drawn `lowered` by so many pixels."""
    own = {member.instance: member for member in profile.members if member.type_name not in OFFICE}

    def port(name: PortName) -> PortName:
        if name.instance in own:
            return PortName(name_of(own[name.instance]), name.port)
        return name._replace(port=name.port.replace(_FIRST_ROBOT, f"robot{number}", 1))

    def copy(member: Member) -> Member:
        instance, (x, y) = name_of(member), member.position
        member = replace(member, instance=instance, naming_path=f"{instance}.rtc", position=(x, y + lowered))
        parameter = _NUMBERED_BY.get(member.type_name)
        return _set(member, parameter, str(number)) if parameter else member

    connectors = (
        replace(each, source=port(each.source), target=port(each.target)) for each in profile.connectors
    )
    return SystemProfile(tuple(map(copy, own.values())), tuple(connectors))


def _numbered(index: int, member: Member) -> str:
    return f"{member.type_name}{index}"


def _set(member: Member, parameter: str, value: str) -> Member:
    return replace(
        member, sets=member.sets | {"default": member.sets.get("default", {}) | {parameter: value}}
    )
