"""The history, and the recordings that belong to its events."""

from __future__ import annotations

import contextlib
import io
import zipfile
from collections.abc import Mapping, Sequence
from typing import Any

from guideless.causes import Reason
from guideless.console import models
from guideless.mobility.terms import iso_time
from guideless.rtm.ports import Consumer, PeerError
from guideless.rtm.stamps import time_of
from guideless.wiring.messages.geometry import pose_of

_RECORDED = ("lost", "fault_stop", "emergency_stop")
_ABOUT = 3.5  # seconds between the Recorder's and the fleet's noticing one thing


def recordings_of(robot: int, recorder: Consumer) -> dict[float, models.Recording]:
    """By their time on this machine's clock."""
    incidents, now = recorder().getIncidents(), recorder.clock.now()
    return {
        now - each.age: models.Recording(
            name=each.name,
            time=iso_time(now - each.age),
            bytes=each.bytes,
            url=f"/api/robots/{robot}/recordings/{each.name}",
        )
        for each in incidents
    }


def with_recordings(events: Sequence[Any], recorders: Mapping[str, Consumer]) -> list[models.Event]:
    recordings: dict[int, dict[float, models.Recording]] = {}
    for robot in {each.robot for each in events if _may_be_recorded(each) and str(each.robot) in recorders}:
        with contextlib.suppress(PeerError):
            recordings[robot] = recordings_of(robot, recorders[str(robot)])
    return [_event(each, recordings.get(each.robot, {}) if _may_be_recorded(each) else {}) for each in events]


def archive_of(recorder: Consumer, name: str) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for file in recorder().getFiles(name):
            archive.writestr(f"{name}/{file}", recorder().getFile(name, file))
    return content.getvalue()


def _may_be_recorded(event: Any) -> bool:
    return event.what in _RECORDED


def _event(event: Any, recordings: Mapping[float, models.Recording]) -> models.Event:
    time, reason = time_of(event.tm), Reason.parse(event.reason)
    nearest = min(recordings, key=lambda each: abs(each - time), default=None)
    return models.Event(
        id=event.id,
        time=iso_time(time),
        kind=event.kind,
        what=event.what,
        robot=event.robot or None,
        order=event.order or None,
        to=event.destination or None,
        reason=reason.words,
        cause=reason.cause.value,
        pose=models.Position.of(pose_of(event.pose[0])) if event.pose else None,
        recording=recordings[nearest].url if nearest is not None and abs(nearest - time) < _ABOUT else None,
    )
