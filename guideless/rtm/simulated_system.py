"""Fits the shipped simulation profile to a scenario, as a user would in the editor."""

from __future__ import annotations

from dataclasses import replace

from guideless.files.profile import Connector, PortName, SystemProfile
from guideless.files.scenario import Scenario

_CAMERA_PORT = "Image"


def fitted(profile: SystemProfile, scenario: Scenario) -> SystemProfile:
    profile = with_cameras(profile, list(scenario.robot.cameras))
    return with_true_pose(profile) if scenario.pose_from_truth else profile


def with_cameras(profile: SystemProfile, cameras: list[str]) -> SystemProfile:
    """Whatever is connected to one camera's port is connected to each of these cameras' instead."""
    connectors: dict[tuple[PortName, PortName], Connector] = {}
    for each in profile.connectors:
        ends = [(each.source, each.target)]
        if each.source.port.endswith(_CAMERA_PORT):
            ports = [camera + _CAMERA_PORT for camera in cameras]
            ends = [(each.source._replace(port=port), each.target._replace(port=port)) for port in ports]
        connectors |= {
            (source, target): replace(each, source=source, target=target) for source, target in ends
        }
    return replace(profile, connectors=tuple(connectors.values()))


def with_true_pose(profile: SystemProfile) -> SystemProfile:
    """Without the cameras' components; those who took the Localizer's pose take the Simulator's."""
    gone = {member.instance for member in profile.members if member.type_name in ("Localizer", "ModelRender")}
    connectors = (
        replace(each, source=PortName("Simulator0", "truePose"))
        if each.source.port == "estimatedPose"
        else each
        for each in profile.connectors
    )
    return SystemProfile(
        tuple(member for member in profile.members if member.instance not in gone),
        tuple(each for each in connectors if not {each.source.instance, each.target.instance} & gone),
    )
