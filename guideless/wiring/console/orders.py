"""Between the HTTP API's orders and idl/Fleet.idl's."""

from __future__ import annotations

from typing import Any

from guideless.causes import Reason
from guideless.console import models
from guideless.geometry.pose import Pose
from guideless.mobility.terms import iso_time
from guideless.rtm.idl import Fleet
from guideless.rtm.stamps import time_of
from guideless.wiring.messages.fleet import destination_message
from guideless.wiring.messages.geometry import pose_message, pose_of


def asked_stop(stop: models.Stop) -> Any:
    to, path = destination_message(stop.destination), [pose_message(Pose(*point)) for point in stop.path]
    return Fleet.Stop(to, stop.action or "", stop.argument, stop.seconds or 0.0, path, stop.speed or 0.0)


def as_a_job(order: Any) -> Any:
    """Of an older FleetManager, which has only these."""
    return Fleet.Job(order, [Fleet.Stop(order.to, "", 0, 0.0, [], 0.0)], 0, 0, Fleet.DRIVING)


def shown_order(job: Any) -> models.Order:
    order = job.summary
    pose, reason = models.Position.of(pose_of(order.to.pose)), Reason.parse(order.reason)
    return models.Order(
        id=order.id,
        client_id=order.clientId or None,
        to=order.to.place or pose,
        pose=pose,
        robot=order.robot or None,
        to_charge=order.toCharge,
        state=str(order.state).lower(),  # type: ignore[arg-type]
        reason=reason.words,
        cause=reason.cause.value,
        created=iso_time(time_of(order.created)),
        updated=iso_time(time_of(order.updated)),
        stops=list(map(_shown_stop, job.allStops)),
        present_stop=job.presentStop,
        priority=job.priority,
        phase=str(job.presentPhase).lower(),  # type: ignore[arg-type]
    )


def _shown_stop(stop: Any) -> models.Stop:
    return models.Stop.model_construct(
        to=stop.to.place or models.Position.of(pose_of(stop.to.pose)),
        action=stop.action or None,
        argument=stop.argument,
        seconds=stop.seconds or None,
        path=[(each.position.x, each.position.y) for each in stop.path],
        speed=stop.speed or None,
    )
