from collections import Counter
from typing import Any

from guideless.causes import NO_REASON, Cause, Reason
from guideless.files.scenario import Job, read_scenario
from guideless.fleet.orders import Stop
from guideless.fleet.robots import Report
from guideless.mobility.terms import State
from guideless.rtm import (
    RTC,
    Component,
    Consumer,
    FileParameter,
    Fleet,
    Guideless,
    InPort,
    Mobility,
    OutPort,
    PeerError,
    exports,
    run_alone,
)
from guideless.rtm.ports import PeerRefused
from guideless.rtm.stamps import stamp, time_of
from guideless.sim.referee import Referee
from guideless.sim.simulation import STEP
from guideless.sim.trace import TraceFile, TraceRow
from guideless.wiring.messages.fleet import destination_message, stop_message
from guideless.wiring.messages.geometry import pose_message, pose_of
from guideless.wiring.messages.mobility import report_of

_STEPS_IN_A_ROW = 2  # of the trace


class ScenarioPlayer(Component):
    """Plays the operator in a simulation: gives hints and orders, writes the trace and judges the stops."""

    rate = 10.0

    truth = InPort(Guideless.Truth, "All robots' true poses.", keep=10_000)
    functionStatus = InPort(Mobility.FunctionStatus, "All robots', for the trace.", keep=1000)
    movementStatus = InPort(Mobility.MovementStatus, "All robots', for the trace.", keep=1000)
    scenarioStart = OutPort(RTC.TimedBoolean, "Its stamp is the scenario's time zero.")
    report = OutPort(Guideless.ScenarioReport, "How the scenario stands.")
    dispatching = Consumer(
        Fleet.Dispatching, "Gets each robot's start as a hint, its goals in turn, and the jobs."
    )

    Scenario = FileParameter("The scenario file.")
    TraceFile = FileParameter("Where to write the trace. Empty for none.")

    def on_activated(self, now: float) -> None:
        self._scenario = read_scenario(self.file("Scenario"))
        self._referee = Referee(self._scenario)
        self._trace = TraceFile(self.file("TraceFile")) if self.TraceFile else None
        self._start = now
        self._believed = {number: mission.start for number, mission in enumerate(self._scenario.missions, 1)}
        self._statuses: dict[int, Any] = {}
        self._reports: dict[int, Report] = {}
        self._orders: dict[int, int | None] = {}  # by robot, once it has had its hint
        self._jobs: list[int] = []
        self._served: Counter[int] = Counter()  # stops, by job

    def on_execute(self, now: float) -> None:
        referee = self._referee
        self.scenarioStart.write(RTC.TimedBoolean(stamp(self._start), True))
        if not self.dispatching.connected:  # Somebody else gives the orders.
            referee.allow_for_a_wait()
        self._watch()
        for number in range(1, len(self._scenario.missions) + 1):
            try:
                self._direct(number)
            except PeerRefused as refusal:
                referee.fail(self._other_site(number).words or f"robot {number}: {refusal}")
            except PeerError as error:
                self.log.debug("will try again: %s", error)
            self.warn_on_change(f"robot {number}'s site", self._other_site(number))
        try:
            self._see_to_the_jobs()
        except PeerRefused as refusal:
            referee.fail(f"job {len(self._jobs) + 1}: {refusal}")
        except PeerError as error:
            self.log.debug("will try again: %s", error)
        self.warn_on_change("the scenario", referee.failure)
        self.report.write(
            Guideless.ScenarioReport(
                stamp(now),
                referee.time,
                referee.goal_count,
                referee.stop_errors,
                referee.finished,
                referee.failure,
            )
        )

    def on_deactivated(self, now: float) -> None:
        if self._trace:
            self._trace.close()

    def _other_site(self, number: int) -> Reason:
        """A guess by the names, while the robot is lost, for where the Simulator's `siteMap` is unconnected."""
        report, own = self._reports.get(number, Report()), self._scenario.site.name
        if report.site in ("", own) or report.pose is not None:
            return NO_REASON
        words = (
            f"robot {number} has the site {report.site}, but the scenario's is {own}; set SiteFile to that"
        )
        return Reason(Cause.OTHER_SITE, words)

    def _watch(self) -> None:
        heard = sorted(
            [*self.functionStatus.take_all(), *self.movementStatus.take_all()],
            key=lambda each: time_of(each.tm),
        )
        for message in heard:
            if isinstance(message, Mobility.FunctionStatus):
                self._statuses[message.robotId] = message
            if status := self._statuses.get(message.robotId):
                self._reports[message.robotId] = report_of(status, None if message is status else message)
        self._referee.contacts.loaded = {
            n for n, each in self._reports.items() if each.action and each.action.is_loaded
        }
        for truth in self.truth.take_all():
            report = self._reports.get(truth.robot, Report())
            if round(truth.time / STEP) % _STEPS_IN_A_ROW == 0:
                self._believed[truth.robot] = believed = report.pose or self._believed[truth.robot]
                state = report.state.name.lower() if report.pose else "lost"
                row = TraceRow(truth.time, truth.robot, pose_of(truth.pose), believed, state)
                self._referee.observe(row)
                if self._trace:
                    self._trace.add(row)

    def _direct(self, number: int) -> None:
        if number not in self._orders:
            if self._has_its_start(number):
                self._orders[number] = None
        elif (order_id := self._orders[number]) is None:
            if goal := self._referee.next_goal(number):
                self._orders[number] = (
                    self.dispatching().submit(destination_message(goal.place or goal.pose), number, "").id
                )
        elif (order := self.dispatching().getOrder(order_id)).state == Fleet.DONE:
            self._referee.arrived(number)
            self._orders[number] = None
            self.log.info("robot %d has reached a goal", number)
        elif order.state in (Fleet.FAILED, Fleet.CANCELLED):
            self._referee.fail(
                f"robot {number}: {Reason.parse(order.reason).words or 'its order was cancelled'}"
            )

    def _has_its_start(self, number: int) -> bool:
        """One that has found its pose without a hint may have been sent off already, as to a charger."""
        report = self._reports.get(number, Report())
        if report.state is not State.IDLE:
            return report.pose is not None and report.state is not State.INITIALIZING
        try:
            self.dispatching().giveHint(number, pose_message(self._scenario.missions[number - 1].start))
        except PeerRefused as refusal:
            if refusal.cause is not Cause.NOT_IDLE_FOR_HINT:
                raise
            return False
        return True

    def _see_to_the_jobs(self) -> None:
        jobs = self._scenario.jobs
        if not jobs or len(self._orders) < len(self._scenario.missions) or self._referee.failure:
            return
        for job in jobs[len(self._jobs) :]:
            stops = [
                Stop(s.goal.place, s.goal.pose, s.action, 0, s.seconds, s.path, s.speed) for s in job.stops
            ]
            name = f"job {len(self._jobs) + 1} of {self._start:.3f}"  # so that a repeated call adds none
            made = self.dispatching().submitJob(list(map(stop_message, stops)), job.robot, name, job.priority)
            self._jobs.append(made.summary.id)
        for number, (job, job_id) in enumerate(zip(jobs, self._jobs, strict=True), 1):
            if self._served[number] < len(job.stops):
                self._follow(number, job, self.dispatching().getJob(job_id))

    def _follow(self, number: int, job: Job, heard: Any) -> None:
        order = heard.summary
        if order.state in (Fleet.FAILED, Fleet.CANCELLED, Fleet.PAUSED):
            self._referee.fail(
                f"job {number}: {Reason.parse(order.reason).words or str(order.state).lower()}"
            )
        if heard.presentPhase != Fleet.DRIVING and job.stops[heard.presentStop].seconds:
            self._referee.allow_for_a_wait()
        for stop in job.stops[self._served[number] : heard.presentStop + (order.state == Fleet.DONE)]:
            self._served[number] += 1
            self._referee.served(order.robot, stop)


scenarioplayer_spec, ScenarioPlayerInit = exports(ScenarioPlayer)

if __name__ == "__main__":
    run_alone(ScenarioPlayer)
