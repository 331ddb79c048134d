"""Surveys of an as-built distribution centre from a drive, and from one ten times as long."""

from __future__ import annotations

import math
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.common import EXAMPLES, cost_of, print_table, shared
from guideless.files.robot import read_robot
from guideless.files.site_reader import read_site
from guideless.geometry.pose import Pose, Twist
from tests.support.drives import record
from tests.support.photo_session import PhotoSession
from tests.support.surveys import changes_in, post_errors, write_control

_START, _AISLE, _PITCH, _RADIUS, _SPEED = Pose(23, 2.45), 58.0, 4.1, 0.8, 1.25


def _legs(aisles: int) -> list[tuple[float, Twist]]:
    """A turn on the spot each way, and then up one aisle and down the next."""
    legs = [(0.5, Twist()), (1.5, Twist(turn=0.8)), (1.5, Twist(turn=-0.8)), (1.5, Twist())]
    for aisle in range(aisles):
        bend = (2.0, Twist(_RADIUS * math.pi / 4, 0, (-1) ** aisle * math.pi / 4))
        legs += [(_AISLE / _SPEED, Twist(_SPEED)), (1.5, Twist()), bend, (1.5, Twist())]
        legs += [((_PITCH - 2 * _RADIUS) / _SPEED, Twist(_SPEED)), (1.5, Twist()), bend, (1.5, Twist())]
    return legs


def _figures(folder: Path, aisles: int) -> tuple[list[object], np.ndarray]:
    site, robot = shared("sites/centre/site.yaml"), EXAMPLES / "robots/a"
    photos = PhotoSession(read_site(site), read_robot(robot / "robot.yaml").cameras, as_built=True)
    built, drive = photos.world.as_built, record(folder / "drive", photos, _START, _legs(aisles))
    assert built is not None
    corners = [
        (x, y)
        for x in (25, 52, 79)
        for y in (1, 3.9 + _PITCH * (aisles - 1) / 2, 3.9 + _PITCH * (aisles - 1))
    ]
    control = write_control(folder / "control.csv", built, corners)
    files = [
        "--site",
        site,
        "--robot",
        robot / "tape-measured.yaml",
        "--control",
        control,
        "--out",
        folder / "out",
    ]
    cost = np.array([len(drive.truth), *cost_of("survey", drive.folder, *files)])
    errors, changes = 1000 * post_errors(folder / "out", built), changes_in(folder / "out")
    invented = len(changes.items() - built.changes.items())
    posts = f"{len(errors)}: {np.median(errors):.1f}, {errors.max():.1f}"
    return [aisles, *cost.round().astype(int), posts, len(changes) - invented, invented], cost


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        (short, one), (long, ten) = (_figures(Path(folder) / str(aisles), aisles) for aisles in (1, 10))
    header = ["aisles", "rows", "s", "MB", "frames: median, worst mm", "changes found", "invented"]
    print_table(header, [short, long, ["ratio", *(ten / one).round(1), "", "", ""]])
