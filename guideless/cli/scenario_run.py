"""Runs the shipped simulation profile as a scenario asks, with its faults of components."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from guideless.files.profile import SystemProfile, read_profile
from guideless.files.scenario import Fault, Scenario
from guideless.installation import DATA_FOLDER
from guideless.mobility.links import OFFICE
from guideless.rtm.clock import Clock
from guideless.rtm.component import CATEGORY
from guideless.rtm.hosts.builtin.assembly import Assembly
from guideless.rtm.hosts.builtin.host import Host
from guideless.rtm.hosts.builtin.naming import free_port
from guideless.rtm.hosts.builtin.settings import Settings
from guideless.rtm.hosts.builtin.system import running
from guideless.rtm.hosts.keeper.keeper import PERIOD
from guideless.rtm.hosts.loader import find_component
from guideless.wiring.simulated_system import (
    with_cameras,
    with_robots,
    with_true_pose,
    with_vda5050,
    without,
)


def profile_for(
    scenario: Scenario, *left_out: str, speaks_vda5050: bool = False, shipped: str = "simulation"
) -> SystemProfile:
    port_name = "Img" if "timed-images" in scenario.habits else "Image"
    profile = read_profile(DATA_FOLDER / "rtsystems" / f"{shipped}.xml")
    profile = with_cameras(profile, list(scenario.robot.cameras), port_name)
    profile = with_true_pose(profile) if scenario.pose_from_truth else profile
    profile = with_vda5050(profile) if speaks_vda5050 else profile
    records = not scenario.pose_from_truth and "InventGUI" not in left_out  # for the page to link to
    return without(
        with_robots(profile, len(scenario.missions)), *left_out, *([] if records else ["Recorder"])
    )


class ScenarioRun:
    def __init__(self, scenario: Scenario, host: Host, assembly: Assembly, state_folder: Path) -> None:
        self.host, self.assembly, self.state_folder, self._scenario = host, assembly, state_folder, scenario
        self._began = host.clock.steady()
        self._restarts = [fault for fault in scenario.faults if fault.restarted]
        self._all = set(host.objects)
        self._dead: set[str] = set()
        self._mended = 0.0

    @property
    def time(self) -> float:
        return self.host.clock.steady() - self._began

    def pass_time(self, seconds: float) -> None:
        self.host.pass_time(seconds)
        time = self.time + 1e-6
        stops = (fault for fault in self._scenario.faults if fault.holds_at(time))
        dead = {instance for fault in stops for instance in self._instances(fault, fault.stopped)}
        for instance in sorted(dead - self._dead):
            self.assembly.kill(instance)
        for instance in sorted(self._dead - dead):
            self.assembly.revive(instance)
        self._dead = dead
        if time >= self._mended + PERIOD:
            self._mended = time - 1e-3
            self.assembly.keeper.mend()
        for fault in [each for each in self._restarts if each.start <= time]:
            self._restarts.remove(fault)
            for instance in sorted(self._instances(fault, fault.restarted) - dead):
                self.assembly.reactivate(instance)

    def raise_any_failure(self) -> None:
        for instance in list(self.host.objects):
            if failure := self.host.failure_of(instance):
                raise failure

    def _instances(self, fault: Fault, types: tuple[str, ...]) -> set[str]:
        """The one FleetManager is struck whichever robot is named."""
        numbers = [n for n in range(len(self._scenario.missions)) if fault.strikes(n + 1)]
        return self._all & {
            f"{kind}{n}" for kind in types for n in ([0] if kind == "FleetManager" else numbers)
        }


@contextmanager
def running_scenario(
    file: Path,
    scenario: Scenario,
    profile: SystemProfile,
    clock: Clock,
    seed: int,
    overrides: Mapping[str, str],
) -> Iterator[ScenarioRun]:
    """Every run starts from nothing. `overrides` are keys of rtc.conf."""
    with tempfile.TemporaryDirectory(prefix="guideless-demo-") as state:
        values = {
            "Scenario": file.absolute(),
            "SiteFile": scenario.site_file.absolute(),
            "RobotFile": scenario.robot_file.absolute(),
            "Cameras": ",".join(scenario.robot.cameras),
            "Seed": seed,
            "StateFolder": state,
            "Folder": Path(state) / "recordings",
        }
        keys = {
            # A name server of its own keeps the run clear of any real system on this machine.
            "corba.nameservers": f"localhost:{free_port()}",
            "logger.log_level": "ERROR",
            "logger.file_name": "stderr",
            **{f"{CATEGORY}.all.conf.default.{name}": str(value) for name, value in values.items()},
            **_own_robot_files(scenario, profile),
            **overrides,
        }
        settings = Settings(DATA_FOLDER / "conf" / "rtc.conf", keys, DATA_FOLDER)
        with running(settings, profile, clock, private_names=True) as (host, assembly):
            yield ScenarioRun(scenario, host, assembly, Path(state))


def _own_robot_files(scenario: Scenario, profile: SystemProfile) -> dict[str, str]:
    """Keys of rtc.conf for the robots that are not as the scenario's `robot`."""
    files = {
        n: str(each.robot_file.absolute()) for n, each in enumerate(scenario.missions, 1) if each.robot_file
    }
    keys = {
        f"{CATEGORY}.FleetManager.conf.default.OtherRobotFiles": ",".join(f"{n}:{files[n]}" for n in files)
    }
    for member in (each for each in profile.members if each.type_name not in OFFICE):
        number = int(member.instance.removeprefix(member.type_name)) + 1
        if number in files and hasattr(
            find_component(member.type_name, [DATA_FOLDER / "components"]), "RobotFile"
        ):
            keys[f"{CATEGORY}.{member.instance}.conf.default.RobotFile"] = files[number]
    return keys
