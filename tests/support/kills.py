"""Runs jobs under a manager whose process gets SIGKILL again and again, between any two writes or commands."""

import contextlib
import itertools
import json
import multiprocessing
import os
import random
import signal
import sys
from pathlib import Path

from guideless.errors import GuidelessError
from guideless.files.site_reader import read_site
from guideless.fleet.dispatcher import Dispatcher
from guideless.fleet.lanes.ground import Ground
from guideless.fleet.order_book import OrderBook
from guideless.fleet.traffic.control import Traffic
from guideless.fleet.warm_up import warm_up_traffic
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel
from tests.support.fleets import SIZE, VEHICLE, stop
from tests.support.paths import DEPOT
from tests.support.point_robots import PointRobot

SPOTS = [(x, y) for x in (1.0, 4.0, 7.0, 10.0) for y in (0.0, 4.8, 9.6)]
JOBS = [(stop((x, y), "pick"), stop((x + 2, y), "drop")) for x, y in SPOTS]


def manage(pipe, path, ground, steps_to_live):
    steps = itertools.count(1)

    def maybe_die(*_):
        if next(steps) >= steps_to_live:
            os.kill(os.getpid(), signal.SIGKILL)

    now, reports, notices = pipe.recv()
    book = OrderBook(path, lambda: now)
    fleet = Dispatcher(book, ground, Traffic(ground, [SIZE]), dict.fromkeys(reports, VEHICLE), now)
    book._db.set_trace_callback(lambda statement: statement.startswith("SELECT") or maybe_die())
    book.on_change = maybe_die
    for i, stops in enumerate(JOBS):
        fleet.intake.submit_job(stops, client_id=f"wms-{i}")
    while book.open:
        for number, notice in notices:
            fleet.notice(number, notice, reports[number].pose, now)
            pipe.send(("taken", number))
        for number, report in reports.items():
            fleet.hear(number, report, now)
        for command in fleet.step(now):
            maybe_die()
            pipe.send(("command", command))
            if not pipe.recv():
                fleet.refused(command, now)
        pipe.send(("period", None))
        now, reports, notices = pipe.recv()


class Floor:
    """The robots, which outlive each manager."""

    def __init__(self):
        self.robots = {n: PointRobot(Pose(-2, y)) for n, y in enumerate((0, 4.8, 9.6), 1)}
        self.time, self.actions = 0.0, []

    def serve(self, pipe):
        """Until the manager has gone."""
        what, value = "period", None
        with contextlib.suppress(EOFError, ConnectionError):
            while self.time < 5000:
                if what == "taken":
                    self.robots[value].machine.notices.popleft()
                else:
                    pipe.send(self.pass_time() if what == "period" else self._obeyed(value))
                what, value = pipe.recv()

    def pass_time(self):
        self.time += 0.25
        for robot in self.robots.values():
            robot.step(0.25)
        notices = [(n, notice) for n, robot in self.robots.items() for notice in robot.machine.notices]
        return self.time, {n: robot.report for n, robot in self.robots.items()}, notices

    def _obeyed(self, command):
        robot = self.robots[command.robot]
        before = robot.handler.started.total()
        try:
            robot.obey(command)
        except GuidelessError:
            return False
        if robot.handler.started.total() > before:
            self.actions.append((command.action.code, robot.pose.x, robot.pose.y))
        return True


def main(path, choice):
    warm_up_traffic()
    ground = Ground(SiteModel(read_site(DEPOT)))
    floor = Floor()
    kills = 0
    context = multiprocessing.get_context("fork")
    Traffic(ground, [SIZE])
    while True:
        own, theirs = context.Pipe()
        life = choice.randint(1, choice.choice((4, 4, 4, 4, 12, 40)))
        manager = context.Process(target=manage, args=(theirs, path, ground, life))
        manager.start()
        theirs.close()
        floor.serve(own)
        own.close()
        manager.join(60)
        if manager.exitcode != -signal.SIGKILL:
            manager.kill()
            break
        kills += 1
        for _ in range(choice.choice((0, 0, 4, 20))):
            floor.pass_time()
    book = OrderBook(path, lambda: 0.0)
    states = [order.state.value for order in (*book.ended(99), *book.open.values())]
    wanted = [(code, each.pose.x, each.pose.y) for job in JOBS for code, each in enumerate(job, 1)]
    print(json.dumps({"kills": kills, "states": states, "actions": floor.actions, "wanted": wanted}))


if __name__ == "__main__":
    main(Path(sys.argv[1]), random.Random(sys.argv[2]))
