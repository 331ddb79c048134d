"""Fits the shipped simulation profile to a scenario, as a user would in the editor."""

from __future__ import annotations

from dataclasses import replace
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
    own = {member.instance: member.type_name for member in profile.members if member.type_name not in OFFICE}

    def port(name: PortName, index: int) -> PortName:
        if name.instance in own:
            return PortName(f"{own[name.instance]}{index}", name.port)
        return name._replace(port=name.port.replace(_FIRST_ROBOT, f"robot{index + 1}", 1))

    members = [
        _copy(member, index) for index in range(count) for member in profile.members if member.instance in own
    ]
    robots = ",".join(str(index + 1) for index in range(count))
    members += [
        _set(m, "Robots", robots) if m.type_name != "ScenarioPlayer" else m
        for m in profile.members
        if m.instance not in own
    ]
    connectors = {
        (port(each.source, index), port(each.target, index)): each
        for index in range(count)
        for each in profile.connectors
    }
    for a, b in permutations(range(count), 2):
        ends = PortName(f"Simulator{a}", "truth"), PortName(f"Simulator{b}", "otherRobots")
        connectors[ends] = Connector(*ends)
    joined = (replace(each, source=source, target=target) for (source, target), each in connectors.items())
    return SystemProfile(tuple(members), tuple(joined))


def _copy(member: Member, index: int) -> Member:
    instance, (x, y) = f"{member.type_name}{index}", member.position
    member = replace(
        member, instance=instance, naming_path=f"{instance}.rtc", position=(x, y + index * _BAND)
    )
    return (
        _set(member, _NUMBERED_BY[member.type_name], str(index + 1))
        if member.type_name in _NUMBERED_BY
        else member
    )


def _set(member: Member, parameter: str, value: str) -> Member:
    return replace(
        member, sets=member.sets | {"default": member.sets.get("default", {}) | {parameter: value}}
    )
