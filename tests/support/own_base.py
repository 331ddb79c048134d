"""The simulated system with a stand-in for a base's own component, connected as the shipped profile has it."""

from dataclasses import replace

from guideless.cli.scenario_run import profile_for, running_scenario
from guideless.files.profile import Connector, PortName, SystemProfile, read_profile
from guideless.files.scenario import read_scenario
from guideless.rtm import Guideless
from guideless.rtm.clock import LockStepClock
from tests.support.paths import ROOT

_BASE = "KobukiRTC0"


def _profile(scenario):
    simulated, shipped = profile_for(scenario, "InventGUI"), read_profile(ROOT / "rtsystems/robot-base.xml")
    base = next(member for member in shipped.members if member.instance == _BASE)
    replaced = {PortName("Simulator0", name) for name in ("wheelCommand", "wheelState", "hardware")}
    connectors = [each for each in simulated.connectors if not replaced & {each.source, each.target}]
    connectors += [
        each
        for each in shipped.connectors
        if _BASE in (each.source.instance, each.target.instance)
        or each.source == PortName("Drive0", "hardware")
    ]
    connectors += [
        Connector(PortName(_BASE, "wheelCommand"), PortName("Simulator0", "wheelCommand"), False),
        Connector(PortName("Simulator0", "wheelState"), PortName(_BASE, "wheelState"), False),
    ]
    return SystemProfile((*simulated.members, replace(base, sets={})), tuple(connectors))


def outcome_on_a_base(file):
    """The scenario's failure, and its stop errors."""
    scenario, paths = read_scenario(file), f"{ROOT / 'components'},{ROOT / 'tests/rtm/components'}"
    keys = {"manager.modules.load_path": paths, "manager.modules.preload": "KobukiRTC.py"}
    with running_scenario(file, scenario, _profile(scenario), LockStepClock(), 0, keys) as stage:
        reports = stage.assembly.listen(PortName("ScenarioPlayer0", "report"), Guideless.ScenarioReport)
        while not (reports.latest and reports.latest.finished):
            stage.pass_time(0.1)
        return reports.latest.failure, list(reports.latest.stopErrors)
