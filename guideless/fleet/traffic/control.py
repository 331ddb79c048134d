"""Traffic control: where robots stand, which ways are reserved for them, and how far each may go now."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping

import shapely

from guideless.fleet.lanes.ground import Ground, Size
from guideless.fleet.lanes.network import Leg, as_array
from guideless.fleet.traffic.planner import Blockage, Planning, Trip, passes
from guideless.fleet.traffic.runs import Run, granted_floor, has_passed, reach_of_a_run, run_of
from guideless.fleet.traffic.schedule import Schedule
from guideless.fleet.traffic.timetable import Timetable
from guideless.geometry.pose import Pose
from guideless.planning.control.local_planner import STAND_OFF

_WIDEST = 1.4  # metres either side of a run: past a pallet, and short of the next aisle
_SHUT_FOR = 120.0  # seconds
_WORTH_IT = 1.0  # seconds that another way must save


class Traffic:
    def __init__(self, ground: Ground, sizes: Collection[Size]) -> None:
        """`sizes` are all that robots can have, with their loads and without."""
        floor = ground.model.site.floor
        largest = max(size.radius for size in sizes)
        self.ground = ground
        self.schedule = Schedule(Timetable((*floor.x, *floor.y), ground.rules.slot_areas, largest))
        self._blockages: list[Blockage] = []
        for size in sizes:
            _ = ground.of_size(size).roadmap

    def place(self, robot: int, size: Size, pose: Pose, now: float, also_at: Pose | None = None) -> None:
        """A robot stands here, or somewhere on its way to `also_at`. All plans are cut back to what is granted."""
        plans = (
            plan[: self.schedule.granted(other)]
            for other, plan in self.schedule.plans.items()
            if other != robot
        )
        taken = {slot for plan in plans for visit in plan for slot in visit.leg.slots}
        first, last = (
            min(self.ground.rules.slots_at(end), key=taken.__contains__) for end in (pose, also_at or pose)
        )
        self.schedule.place(robot, Leg(pose, also_at or pose, (first, last), False), size, now)

    def seconds_between(self, robot: int, size: Size, goal: Pose) -> float:
        """From the end of what it has been granted, with nobody in the way; infinite if no way leads there."""
        here = self.schedule.plans[robot][self.schedule.granted(robot) - 1].leg
        return self.ground.of_size(size).seconds_between(here.end, here.slots[1], goal)

    def retime(self, now: float) -> None:
        """Bring all robots' estimated times up to date. Once before a period's plans is enough."""
        self._blockages = [each for each in self._blockages if each.until > now]
        self.schedule.timetable.retime(len(self.schedule.owners), now)

    def send(self, robot: int, trip: Trip, now: float, tolls: Mapping[int, float]) -> bool:
        """Reserve a way to the goal, after ways aside for those of `tolls` who stand in it. All or nothing."""
        return not self.ground.rules.is_closed(trip.goal) and self._planning(now, tolls).send(robot, trip)

    def improve(self, robot: int, trip: Trip, now: float, tolls: Mapping[int, float]) -> bool:
        """Take another way to the goal that it has, if that has become quicker."""
        planning = self._planning(now, tolls)
        goal = next(
            (visit for visit in self.schedule.plans[robot] if visit.is_goal and not visit.granted), None
        )
        return goal is not None and planning.send(robot, trip, self.schedule.ready_after(goal) - _WORTH_IT)

    def thing_before(self, robot: int, pose: Pose, run: Run) -> Pose:
        """About where that is which has stopped a robot on its run."""
        ahead = self.schedule.plans[robot][1:2] or run.visits[-1:]
        end = (ahead[0] if ahead[0].leg.end.distance_to(pose) > 0.5 else run.visits[-1]).leg.end
        return Pose(pose.x, pose.y, math.atan2(end.y - pose.y, end.x - pose.x)) @ Pose(
            ahead[0].size.radius + STAND_OFF
        )

    def shut(self, robot: int, thing: Pose, now: float) -> None:
        """For a while, avoid as much floor beside a thing as the robot was free to try."""
        plan = self.schedule.plans[robot]
        room = min(map(self.schedule.room_of, plan[1 : self.schedule.granted(robot)][:2]), default=0.0)
        self._blockages.append(Blockage(thing, max(room, 0.8 * plan[0].size.radius), now + _SHUT_FOR))

    def tries_a_shut_lane(self, robot: int) -> bool:
        """Whether its plan does, for want of a better way."""
        legs = as_array([visit.leg.row(0, 0) for visit in self.schedule.plans[robot][1:] if self._blockages])
        return any(passes(legs, each).any() for each in self._blockages)

    def next_run(self, robot: int, horizon: float, may_bend: bool) -> Run | None:
        """As far as the robot may go now, with what it has been granted already. Call `grant` before it sets off."""
        visits, granted = self.schedule.plans[robot][1:], self.schedule.granted(robot) - 1
        if not (granted or self.schedule.count_next(visits[:1])):
            return None
        reach = reach_of_a_run(visits, horizon, may_bend)
        return run_of(visits, min(reach, granted + self.schedule.count_next(visits[granted:reach])))

    def grant(self, run: Run, now: float) -> shapely.Polygon:
        """Gives the floor on which the robot's centre may be."""
        fresh = [visit for visit in run.visits if not visit.granted]
        self.schedule.grant(fresh, 0.0 if run.visits[-1].is_given else _WIDEST, now)
        rooms = list(map(self.schedule.room_of, run.visits))
        return granted_floor([visit.leg for visit in run.visits], rooms, self.ground.rules.all)

    def advance(self, robot: int, pose: Pose, now: float) -> None:
        """Release what a robot that is under way has left behind."""
        plan = self.schedule.plans[robot]
        while (
            len(plan) > 2
            and plan[2].granted
            and has_passed(pose, plan[1].leg, plan[2].leg, self.schedule.room_of(plan[2]))
        ):
            self.schedule.reached(robot, plan[1], now)

    def _planning(self, now: float, tolls: Mapping[int, float]) -> Planning:
        return Planning(self.ground, self.schedule, self._blockages, tolls, now)
