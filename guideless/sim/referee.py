"""Watches a scenario with the true poses: keeps the trace, and judges each stop."""

from __future__ import annotations

from guideless.files.scenario import Goal, JobStop, Scenario
from guideless.sim.trace import ContactCheck, TraceRow

DWELL = 1.0  # seconds at rest at each goal
STALL = 90.0  # seconds without any robot getting anywhere, after which a run has failed
_WRONG_STOP = 0.1  # metres


class Referee:
    def __init__(self, scenario: Scenario) -> None:
        self.time = 0.0
        self.failure = ""
        self.stop_errors: list[float] = []
        self.contacts = ContactCheck(scenario)
        self._goals = {robot: list(mission.goals) for robot, mission in enumerate(scenario.missions, 1)}
        self._poses = {robot: mission.start for robot, mission in enumerate(scenario.missions, 1)}
        self._resting_until = dict.fromkeys(self._goals, 0.0)
        self._stops_to_come = sum(len(job.stops) for job in scenario.jobs)
        self.goal_count = self._stops_to_come + sum(map(len, self._goals.values()))
        self._milestones = dict(self._poses)
        self._last_progress = 0.0

    @property
    def finished(self) -> bool:
        rested = self.time >= max(self._resting_until.values()) + 0.1
        return bool(self.failure) or (rested and not self._has_work_left)

    def next_goal(self, robot: int) -> Goal | None:
        """Where the robot should be going now."""
        goals = self._goals[robot]
        return goals[0] if goals and self.time >= self._resting_until[robot] and not self.failure else None

    def observe(self, row: TraceRow) -> None:
        self.time, self._poses[row.robot] = max(self.time, row.time), row.true_pose
        others = {robot: pose for robot, pose in self._poses.items() if robot != row.robot}
        if touched := self.contacts.touched(row.time, row.true_pose, others, row.robot):
            self.fail(f"robot {row.robot} touched {touched} at {row.time:.1f} s")
        if self._milestones[row.robot].distance_to(row.true_pose) > 0.5 or row.state == "charging":
            self._milestones[row.robot], self._last_progress = row.true_pose, self.time
        elif self.time - self._last_progress > STALL and self._has_work_left:
            self.fail(f"robot {row.robot} has been {row.state} and got nowhere for {STALL:.0f} s")

    def arrived(self, robot: int) -> None:
        self._judge(robot, self._goals[robot].pop(0))

    def served(self, robot: int, stop: JobStop) -> None:
        self._stops_to_come -= 1
        self._judge(robot, stop.goal)

    def allow_for_a_wait(self) -> None:
        self._last_progress = self.time

    @property
    def _has_work_left(self) -> bool:
        return bool(self._stops_to_come) or any(self._goals.values())

    def _judge(self, robot: int, goal: Goal) -> None:
        pose = self._poses[robot]
        self._resting_until[robot], self._last_progress = self.time + DWELL, self.time
        if pose.distance_to(goal.pose) > _WRONG_STOP:
            self.fail(f"robot {robot} took {pose} for its goal {goal}")
        else:
            self.stop_errors.append(pose.distance_to(goal.pose))

    def fail(self, reason: str) -> None:
        self.failure = self.failure or reason
