from guideless.files.scenario import read_scenario
from guideless.rtm import RTC, Component, FileParameter, Guideless, InPort, OutPort, exports, run_alone
from guideless.rtm.messages import pose_message, pose_of, stamp, time_of, timed_pose
from guideless.sim.referee import Referee
from guideless.sim.trace import TraceFile, TraceRow


class ScenarioPlayer(Component):
    """Plays the operator in a simulation: gives the hint and the goals, writes the trace and judges the stops."""

    truth = InPort(Guideless.Truth, "The true pose.", keep=1000)
    localization = InPort(Guideless.Localization, "The robot's own idea of its pose.")
    progress = InPort(Guideless.Progress, "How the last goal stands.")
    scenarioStart = OutPort(RTC.TimedBoolean, "Its stamp is the scenario's time zero.")
    poseHint = OutPort(RTC.TimedPose2D, "The robot's start.")
    goal = OutPort(Guideless.Goal, "Each goal in turn.")
    report = OutPort(Guideless.ScenarioReport, "How the scenario stands.")

    Scenario = FileParameter("The scenario file.")
    TraceFile = FileParameter("Where to write the trace. Empty for none.")

    def on_activated(self, now: float) -> None:
        self._scenario = read_scenario(self.file("Scenario"))
        self._referee = Referee(self._scenario)
        self._trace = TraceFile(self.file("TraceFile")) if self.TraceFile else None
        self._start = now
        self._sent: float | None = None

    def on_execute(self, now: float) -> None:
        referee, localization, progress = self._referee, self.localization.latest, self.progress.latest
        self.scenarioStart.write(RTC.TimedBoolean(stamp(self._start), True))
        if localization and time_of(localization.hint) == 0:
            self.poseHint.write(timed_pose(now, self._scenario.missions[0].start))
        for truth in self.truth.take_all():
            pose = pose_of(localization.pose) if localization else pose_of(truth.pose)
            row = TraceRow(
                truth.time, 1, pose_of(truth.pose), pose, str(progress.state).lower() if progress else "idle"
            )
            referee.observe(row)
            if self._trace:
                self._trace.add(row)
        if self._sent is None and progress and (goal := referee.next_goal(1)):
            self._sent = time_of(stamp(now))
            kind = Guideless.TO_PLACE if goal.place else Guideless.TO_POSE
            self.goal.write(Guideless.Goal(stamp(now), kind, pose_message(goal.pose), goal.place, 0.0, 0.0))
        elif progress and time_of(progress.request) == self._sent:
            if progress.state == Guideless.ARRIVED:
                referee.arrived(1)
                self._sent = None
            elif progress.state == Guideless.FAILED:
                referee.fail(progress.reason)
        goals = sum(len(mission.goals) for mission in self._scenario.missions)
        self.report.write(
            Guideless.ScenarioReport(
                stamp(now), referee.time, goals, referee.stop_errors, referee.finished, referee.failure
            )
        )

    def on_deactivated(self, now: float) -> None:
        if self._trace:
            self._trace.close()


scenarioplayer_spec, ScenarioPlayerInit = exports(ScenarioPlayer)

if __name__ == "__main__":
    run_alone(ScenarioPlayer)
