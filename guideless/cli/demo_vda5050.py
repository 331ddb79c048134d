"""guideless demo --vda5050: the scenario's robots under somebody else's master control."""

from __future__ import annotations

from guideless.cli.scenario_run import ScenarioRun
from guideless.files.profile import PortName
from guideless.files.scenario import Scenario
from guideless.rtm.idl import Guideless, Mobility
from guideless.wiring.messages.mobility import mobility_pose


class StartHints:
    """Gives each robot its start as a hint, as ScenarioPlayer would through FleetManager. And tells of a contact."""

    def __init__(self, stage: ScenarioRun, scenario: Scenario) -> None:
        managers = (f"MobilityManager{i}" for i in range(len(scenario.missions)))
        self._unhinted = [
            (
                stage.assembly.listen(PortName(name, "functionStatus"), Mobility.FunctionStatus),
                stage.assembly.service(PortName(name, "mobility"), Mobility.MobilityFunction),
                mission.start,
            )
            for name, mission in zip(managers, scenario.missions, strict=True)
        ]
        self._reports = stage.assembly.listen(PortName("ScenarioPlayer0", "report"), Guideless.ScenarioReport)
        self._told = ""

    def __call__(self) -> None:
        for each in list(self._unhinted):
            status, robot, start = each
            if status.latest and status.latest.currentState != Mobility.INITIALIZING:
                self._unhinted.remove(each)
                if status.latest.currentState == Mobility.IDLE:
                    robot().givePoseHint(mobility_pose(start))
        if (report := self._reports.latest) and report.failure != self._told:
            self._told = report.failure
            print(report.failure, flush=True)
