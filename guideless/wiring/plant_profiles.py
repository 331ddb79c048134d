"""Splits a shipped profile into one for the office and one for each vehicle, whose components get its number."""

from __future__ import annotations

from dataclasses import replace

from guideless.files.profile import Connector, Member, PortName, SystemProfile
from guideless.mobility.links import OFFICE
from guideless.wiring.simulated_system import for_robot, with_true_pose, without


def office_of(shipped: SystemProfile) -> SystemProfile:
    """It names no vehicle. Each connects itself, so a new one changes nothing here."""
    return without(shipped, *{member.type_name for member in shipped.members} - set(OFFICE))


def vehicle_of(shipped: SystemProfile, number: int) -> SystemProfile:
    """With the office's components, which it waits for."""

    def name_of(member: Member) -> str:
        camera = member.sets.get("default", {}).get("Camera")
        return f"{member.type_name}{number}" + (f"_{camera}" if camera else "")

    own = for_robot(shipped, number, name_of)
    office = (replace(member, required=False) for member in shipped.members if member.type_name in OFFICE)
    names = {member.instance for member in own.members}
    links = (each for each in own.connectors if names & {each.source.instance, each.target.instance})
    return SystemProfile((*own.members, *office), tuple(links))


def simulated_vehicle_of(simulation: SystemProfile, number: int) -> SystemProfile:
    """On true poses, so that one computer can run several. It links itself to the earlier ones, to be seen."""
    profile = vehicle_of(without(with_true_pose(simulation), "ScenarioPlayer", "Recorder"), number)
    own = next(member for member in profile.members if member.type_name == "Simulator")
    others = [
        Member(
            name,
            "Simulator",
            f"{name}.rtc",
            False,
            sets={"default": {}},
            position=(own.position[0] - 420, 270 * n),
        )
        for n, name in enumerate(other_simulators(number))
    ]
    sights = [
        Connector(PortName(a.instance, "truth"), PortName(b.instance, "otherRobots"))
        for other in others
        for a, b in ((own, other), (other, own))
    ]
    return SystemProfile((*profile.members, *others), (*profile.connectors, *sights))


def other_simulators(number: int) -> list[str]:
    return [f"Simulator{n}" for n in range(1, number)]
