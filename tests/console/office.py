"""InventGUI on the bench, serving real HTTP, with a stand-in for FleetManager."""

import contextlib
import json
import logging
import math
from dataclasses import replace
from urllib.parse import parse_qs, urlsplit

import httpx

from guideless.causes import Cause
from guideless.errors import GuidelessError
from guideless.fleet.chronicle import Chronicle
from guideless.fleet.destinations import Destinations
from guideless.fleet.history import History
from guideless.fleet.intake import OrderIntake
from guideless.fleet.lanes.ground import Ground
from guideless.fleet.order_book import OrderBook
from guideless.fleet.robots import FleetRobot
from guideless.geometry.pose import Pose
from guideless.rtm import Fleet
from guideless.rtm.ports import PeerRefused
from guideless.wiring.messages.fleet import (
    destination_of,
    event_message,
    job_message,
    order_message,
    stop_of,
    vehicle_message,
)
from guideless.wiring.messages.geometry import pose_message, pose_of
from guideless.wiring.messages.site import places_message, site_message
from tests.support.bench import Bench
from tests.support.fleets import CARRIER


@contextlib.contextmanager
def _refusing():
    try:
        yield
    except GuidelessError as error:
        raise PeerRefused(str(error), error.cause) from None


class FleetStandIn:
    """A real order intake, and one robot that stays as the test puts it."""

    def __init__(self, model, folder):
        self.site = model.site
        self._ground = Ground(model)
        self.robot = FleetRobot(1, CARRIER, is_loaded=False)
        self.state, self.pose, self.stopped, self.hand_overs = "IDLE", Pose(9), False, []
        self.problem, self.hints, self.time = "", [], 1.0
        self.start_afresh(folder)

    def start_afresh(self, folder):
        self.book = OrderBook(folder / "orders.sqlite", lambda: 1.0)
        self.history = History(None, lambda: self.time, logging.getLogger())
        self.book.on_change = Chronicle(self.history, {}).order_changed
        self.intake = OrderIntake(self.book, Destinations(self._ground), {1: self.robot})

    def submit(self, to, robot, client_id):
        with _refusing():
            return order_message(self.intake.submit(destination_of(to), robot, client_id))

    def getOrder(self, order):
        with _refusing():
            return order_message(self.book.get(order))

    def getOrders(self, ended):
        return list(map(order_message, [*self.book.ended(ended), *self.book.open.values()]))

    def submitJob(self, stops, *others):
        with _refusing():
            return job_message(self.intake.submit_job(list(map(stop_of, stops)), *others))

    def getJob(self, order):
        with _refusing():
            return job_message(self.book.get(order))

    def getJobs(self, ended):
        return list(map(job_message, [*self.book.ended(ended), *self.book.open.values()]))

    def settleAction(self, order, is_done):
        with _refusing():
            return job_message(self.intake.settle(order, is_done))

    def getVehicles(self):
        return [vehicle_message(self.robot)]

    def setInService(self, robot, is_in_service):
        self.intake.set_in_service(robot, is_in_service)

    def pauseOrder(self, order):
        with _refusing():
            return order_message(self.intake.pause(order))

    def cancelOrder(self, order):
        with _refusing():
            return order_message(self.intake.cancel(order))

    def redirectOrder(self, order, to):
        return order_message(self.intake.redirect(order, destination_of(to)))

    def getRobots(self):
        robot = Fleet.Robot(
            1, self.state, "TRACKING", [pose_message(self.pose)], 0.002, math.nan, 0, [], self.problem
        )
        return [robot], self.stopped

    def getSite(self):
        return site_message(self.site), places_message(self.site.places)

    def getOverhead(self):
        return site_message(replace(self.site, objects=()))

    def getHistory(self, *arguments):
        return list(map(event_message, self.history.last(*arguments)))

    def giveHint(self, _robot, pose):
        self.hints.append((pose_of(pose), False))

    def hintAt(self, _robot, at, insists):
        self.hints.append((destination_of(at), insists))

    def stopAll(self, stopped):
        self.stopped = stopped

    def handOver(self, _robot, to_person):
        if to_person and self.stopped:
            raise PeerRefused("all robots are stopped", Cause.ALL_STOPPED)
        self.hand_overs.append(to_person)


def client_of(link):
    address = urlsplit(link)
    headers = {"Authorization": f"Bearer {parse_qs(address.query)['token'][0]}"}
    return httpx.Client(base_url=f"http://{address.netloc}", headers=headers, timeout=60, trust_env=False)


@contextlib.contextmanager
def console(fleet, peers=None, **settings):
    bench = Bench("InventGUI", {"dispatching": fleet, **(peers or {})}, **settings)
    try:
        with client_of(bench.component.link) as client:
            yield bench, client
    finally:
        bench.component.deactivate()


def events_of(response):
    """Ends after 100 events or idle periods, so that a test never waits for ever."""
    kind = ""
    for _, line in zip(range(300), response.iter_lines(), strict=False):
        if line.startswith("event: "):
            kind = line.removeprefix("event: ")
        elif line.startswith("data: "):
            yield kind, json.loads(line.removeprefix("data: "))
