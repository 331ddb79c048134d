import contextlib
import sqlite3
import subprocess
import sys
import time

import pytest

from guideless.causes import Cause, Reason
from guideless.errors import InputError
from guideless.fleet.order_book import OrderBook
from guideless.fleet.orders import OrderState, Stop
from guideless.geometry.pose import Pose
from tests.support.fleets import WatchedFleet
from tests.support.paths import ROOT

KILLED = """
import os, pathlib, signal, sys, time
from guideless.fleet.order_book import OrderBook
from guideless.fleet.orders import Order, OrderState, Pose, Stop
book = OrderBook(pathlib.Path(sys.argv[1]), time.time)
orders = [book.add(Order(0, f"wms-{i}", (Stop("充電", Pose(i, 2, 0.5)),), 0)) for i in range(3)]
book.change(orders[0], state=OrderState.DONE)
book.change(orders[1], state=OrderState.RUNNING, robot=4, last_move=book.new_request())
os.kill(os.getpid(), signal.SIGKILL)
"""


FORMAT_1 = """
PRAGMA journal_mode = WAL;
CREATE TABLE orders (
    id INTEGER PRIMARY KEY AUTOINCREMENT, client_id TEXT UNIQUE, place TEXT, x REAL, y REAL, yaw REAL,
    robot INTEGER, to_charge INTEGER, state TEXT, reason TEXT, created REAL, updated REAL, last_move INTEGER
);
CREATE TABLE stretches (robot INTEGER PRIMARY KEY, x0 REAL, y0 REAL, x1 REAL, y1 REAL);
CREATE TABLE fleet (last_request INTEGER, stopped INTEGER);
INSERT INTO fleet VALUES (41, 1);
INSERT INTO stretches VALUES (1, -2, 4.8, -2, 4.8);
PRAGMA user_version = 1;
"""


def write_format_1(path, *rows):
    with contextlib.closing(sqlite3.connect(path)) as database, database:
        database.executescript(FORMAT_1)
        database.executemany(f"INSERT INTO orders VALUES ({', '.join('?' * 13)})", rows)


def test_a_book_of_format_1_opens_whole_and_is_worked_off(depot, tmp_path):
    write_format_1(
        tmp_path / "orders",
        (3, "wms-3", "", 5, 0, 0.5, 1, 0, "done", "", 1, 2, 17),
        (4, "wms-4", "A3", 6.75, 0, 0, 1, 0, "paused", "", 3, 4, 0),
        (5, None, "C1", 1.35, 9.6, 0, 0, 0, "queued", "", 5, 5, 0),
    )
    fleet = WatchedFleet(depot, [(-2, 4.8)], path=tmp_path / "orders")
    book, done = fleet.book, fleet.book.of_client("wms-3")
    assert (done.id, done.stops, done.robot, done.created, done.updated) == (
        3,
        (Stop("", Pose(5, 0, 0.5)),),
        1,
        1,
        2,
    )
    assert book.stopped and book.new_request() > 41
    book.stopped = False
    fleet.wait(20)
    assert [fleet.state(4), fleet.state(5)] == ["paused", "queued"]
    fleet.intake.resume(4)
    fleet.finish(4, 5, fleet.order("dock"))
    assert book.get(6).place == "dock"
    book.close()


def test_a_kill_loses_nothing_and_no_request_id_is_used_again(tmp_path):
    assert subprocess.run([sys.executable, "-c", KILLED, tmp_path / "orders"], cwd=ROOT).returncode == -9
    book = OrderBook(tmp_path / "orders", time.time)
    running, queued = book.open.values()
    assert (running.state, running.robot, running.stop) == (
        OrderState.RUNNING,
        4,
        Stop("充電", Pose(1, 2, 0.5)),
    )
    assert queued.state is OrderState.QUEUED
    assert book.of_client("wms-0").state is OrderState.DONE
    assert book.new_request() > running.last_move > 0


def test_a_second_manager_is_refused(tmp_path):
    with (
        contextlib.closing(OrderBook(tmp_path / "orders", time.time)),
        pytest.raises(InputError, match="another"),
    ):
        OrderBook(tmp_path / "orders", time.time)


def test_a_later_format_is_refused(tmp_path):
    with contextlib.closing(sqlite3.connect(tmp_path / "orders")) as database:
        database.execute("PRAGMA user_version = 3")
    with pytest.raises(InputError, match="reads format 2, not 3"):
        OrderBook(tmp_path / "orders", time.time)


@pytest.mark.parametrize(
    ("stored", "cause"),
    [
        ("charging", Cause.CHARGING),
        ("fault stop", Cause.FAULT_STOP),
        ("NoRoute: no open lane leads there", Cause.NO_ROUTE),
        ("what another maker's robot said", Cause.OTHER),
        ("", Cause.NONE),
    ],
)
def test_a_reason_that_was_stored_without_a_code_keeps_its_words_and_gets_its_cause(tmp_path, stored, cause):
    write_format_1(tmp_path / "orders", (1, None, "P", 0, 0, 0, 1, 1, "running", stored, 1, 2, 0))
    with contextlib.closing(OrderBook(tmp_path / "orders", time.time)) as book:
        assert book.get(1).reason == Reason(cause, stored)
        assert book.get(1).is_at_its_charger == (stored == "charging")
        book.change(book.get(1), state=OrderState.FAILED)
        assert book.get(1).reason == Reason(cause, stored)
