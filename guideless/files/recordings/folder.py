"""A recording as a folder: a table of frames, and the images that it names."""

import contextlib
import math
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from guideless.errors import InputError, unknown_name
from guideless.files.images import BitDepth
from guideless.files.recordings.frames import Capture, RecordedFrame, Recording
from guideless.files.table import DEGREES, METRES, SECONDS, Row, column_name, read_table
from guideless.files.text import beside
from guideless.geometry.camera import Camera, Lens
from guideless.geometry.pose import Pose
from guideless.geometry.pose_history import PoseHistory

_AGREES = (0.05, math.radians(3))  # metres and a turn, by which two tables of one odometry may differ


@dataclass(frozen=True)
class Folder:
    path: Path  # or that of the table in it
    places: Mapping[str, Pose]

    def lenses(self) -> dict[str, Lens]:
        return {}

    def read(self, cameras: Mapping[str, Camera]) -> Recording:
        rows = read_recording(self.path, cameras, self.places)
        check_image_sizes(rows, cameras)
        return Recording(rows, read_odometry(self.path, rows), dict(cameras))


def read_recording(
    path: Path, cameras: Collection[str], places: Mapping[str, Pose] | None = None
) -> list[RecordedFrame]:
    """`path` is a recording's folder, or the table in it. Without `places`, hints that name one are passed over."""
    table = _table_of(path)
    frames: list[RecordedFrame] = []
    depths: Mapping[str, BitDepth] = defaultdict(BitDepth)
    for row in read_table(table, ["time", *cameras]).rows:
        time = row.number("time", SECONDS)
        if frames and time <= frames[-1].time:
            raise row.error(f"time {time:g} is not after {frames[-1].time:g}; sort the rows by time")
        files = {camera: beside(table, row.text(camera)) for camera in cameras if row.text(camera)}
        timed = {camera: column_name(f"{camera}_time") for camera in cameras if row.text(f"{camera}_time")}
        captures = {
            c: Capture(row.number(column, SECONDS), _pose(row, column_name(f"{c}_odom")))
            for c, column in timed.items()
        }
        frames.append(RecordedFrame(time, files, _pose(row, "odom"), _hint(row, places), captures, depths))
    if not frames:
        raise InputError(f"{table}: has a header but no frames")
    return frames


def read_odometry(path: Path, frames: Sequence[RecordedFrame]) -> list[Capture]:
    """All the odometry of a recording, in order: that of its `odometry.csv`, and that of its rows."""
    readings = {each.time: each for frame in frames for each in frame.moments if each.odometry is not None}
    table = _table_of(path if path.is_dir() else path.parent, "odometry")
    if table.exists() and (own := read_odometry_table(table)):
        _check_agreement(table, own, list(readings.values()))
        # A row's odometry is rounded and interpolated, so it only fills in where the table does not reach.
        readings = {time: each for time, each in readings.items() if not own[0].time <= time <= own[-1].time}
        readings |= {each.time: each for each in own}
    return [readings[time] for time in sorted(readings)]


def _check_agreement(table: Path, own: Sequence[Capture], of_rows: Sequence[Capture]) -> None:
    """Another clock, frame or unit would pass for a robot that slips all the time."""
    history = PoseHistory(math.inf)
    for each in own:
        history.add(each.time, each.odometry or Pose())
    covered = [each for each in of_rows if own[0].time <= each.time <= own[-1].time]
    if len(of_rows) > 1 and len(own) > 1 and not covered:
        raise InputError(
            f"{table}: its times, {own[0].time:g} to {own[-1].time:g} s, include no frame's; use the frames' clock"
        )
    pairs = [(each.time, each.odometry or Pose(), history.at(each.time) or Pose()) for each in covered]
    apart = [time for time, a, b in pairs if a.distance_to(b) > _AGREES[0] or abs(a.turn_to(b)) > _AGREES[1]]
    if len(apart) > len(covered) / 2:
        raise InputError(
            f"{table}: at {apart[0]:g} s it is not where the frames' odom_ columns are; "
            "use their frame and units, and the frames' clock"
        )


def read_odometry_table(path: Path) -> list[Capture]:
    readings: list[Capture] = []
    for row in read_table(path, ["time", "x", "y", "yaw_deg"]).rows:
        time = row.number("time", SECONDS)
        if readings and time <= readings[-1].time:
            raise row.error(f"time {time:g} is not after {readings[-1].time:g}; sort the rows by time")
        yaw = math.radians(row.number("yaw_deg", DEGREES))
        readings.append(Capture(time, Pose(row.number("x", METRES), row.number("y", METRES), yaw)))
    return readings


def cameras_in(path: Path) -> list[str]:
    """The columns of a recording that name images."""
    table = read_table(_table_of(path), ["time"])
    endings = (".jpg", ".jpeg", ".png", ".pgm", ".ppm", ".bmp", ".tif", ".tiff", ".webp")
    return [
        name
        for name, (place, *_) in table.columns.items()
        if any("".join(cells[place : place + 1]).lower().endswith(endings) for _, cells in table.lines)
    ]


def check_image_sizes(frames: Sequence[RecordedFrame], cameras: Mapping[str, Camera]) -> None:
    """One image of another size is a broken frame; if a camera's first three are, the calibration is wrong."""
    for name, camera in cameras.items():
        images = []
        for frame in [frame for frame in frames if name in frame.files][:3]:
            with contextlib.suppress(InputError):
                images.append(frame.image(name))
        if images and len({image.shape for image in images}) == 1:
            camera.check_size(images[0])


def _table_of(path: Path, name: str = "frames") -> Path:
    if not path.is_dir():
        return path
    found = (table for ending in ("csv", "tsv", "xlsx") if (table := path / f"{name}.{ending}").exists())
    return next(found, path / f"{name}.csv")


def _hint(row: Row, places: Mapping[str, Pose] | None) -> Pose | None:
    if (pose := _pose(row, "hint")) or places is None or not (name := row.text("hint_place")):
        return pose
    if name not in places:
        raise row.error(f"hint_place: {unknown_name('place', name, places)}")
    return places[name]


def _pose(row: Row, prefix: str) -> Pose | None:
    x, y, yaw = columns = [f"{prefix}_{axis}" for axis in ("x", "y", "yaw_deg")]
    if not any(map(row.text, columns)):
        return None
    if not all(map(row.text, columns)):
        raise row.error(f"give all of {', '.join(columns)}, or none")
    return Pose(row.number(x, METRES), row.number(y, METRES), math.radians(row.number(yaw, DEGREES)))
