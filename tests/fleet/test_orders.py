import contextlib
import sqlite3
import subprocess
import sys
import time

import pytest

from guideless.causes import Cause, Reason
from guideless.errors import InputError
from guideless.fleet.orders import OrderBook, OrderState
from guideless.geometry.pose import Pose
from tests.support.paths import ROOT

KILLED = """
import os, pathlib, signal, sys, time
from guideless.fleet.orders import Order, OrderBook, OrderState, Pose
book = OrderBook(pathlib.Path(sys.argv[1]), time.time)
orders = [book.add(Order(0, f"wms-{i}", "充電", Pose(i, 2, 0.5), 0)) for i in range(3)]
book.change(orders[0], state=OrderState.DONE)
book.change(orders[1], state=OrderState.RUNNING, robot=4, last_move=book.new_request())
os.kill(os.getpid(), signal.SIGKILL)
"""


def test_a_kill_loses_nothing_and_no_request_id_is_used_again(tmp_path):
    assert subprocess.run([sys.executable, "-c", KILLED, tmp_path / "orders"], cwd=ROOT).returncode == -9
    book = OrderBook(tmp_path / "orders", time.time)
    running, queued = book.open.values()
    assert (running.state, running.robot, running.destination) == (
        OrderState.RUNNING,
        4,
        ("充電", Pose(1, 2, 0.5)),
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
        database.execute("PRAGMA user_version = 2")
    with pytest.raises(InputError, match="reads format 1, not 2"):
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
    OrderBook(tmp_path / "orders", time.time).close()
    with contextlib.closing(sqlite3.connect(tmp_path / "orders")) as database, database:
        database.execute(
            "INSERT INTO orders VALUES (1, NULL, 'P', 0, 0, 0, 1, 1, 'running', ?, 1, 2, 0)", [stored]
        )
    with contextlib.closing(OrderBook(tmp_path / "orders", time.time)) as book:
        assert book.get(1).reason == Reason(cause, stored)
        assert book.get(1).is_at_its_charger == (stored == "charging")
        book.change(book.get(1), state=OrderState.FAILED)
        assert book.get(1).reason == Reason(cause, stored)
