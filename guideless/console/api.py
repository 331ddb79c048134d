"""The HTTP API: for the operator's page, and for a warehouse system that has no CORBA."""

import asyncio
import math
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, Literal

import fastapi
from fastapi import APIRouter, Depends, FastAPI, Query, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse, StreamingResponse
from fastapi.security import HTTPBearer
from fastapi.staticfiles import StaticFiles
from pydantic import TypeAdapter
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException

import guideless
from guideless.causes import Cause
from guideless.console.backend import Backend, Conflict, NotFound, Unreachable
from guideless.console.events import KINDS, Events
from guideless.console.guard import Guard, problem
from guideless.console.models import (
    Event,
    Hint,
    Jog,
    NewJob,
    NewOrder,
    Obstacles,
    Order,
    Position,
    Problem,
    Recording,
    Redirection,
    Site,
    Status,
    Stop,
)
from guideless.errors import GuidelessError
from guideless.geometry.pose import Twist

_PAGE = Path(__file__).with_name("page")
_STATUSES: dict[type, int] = {NotFound: 404, Conflict: 409, Unreachable: 503}
_Id = Annotated[int, fastapi.Path(ge=1, lt=2**63)]
_ORDERS, _SITE = TypeAdapter(list[Order]), TypeAdapter(Site)


class _Large:
    """Makes the large answers one at a time. Many at once would leave a stop no share of the interpreter."""

    def __init__(self) -> None:
        self._turn = asyncio.Lock()

    async def answer(self, kind: TypeAdapter[Any], make: Callable[[], object]) -> Response:
        async with self._turn:
            return Response(
                await run_in_threadpool(lambda: kind.dump_json(make())), media_type="application/json"
            )


def create_app(backend: Backend, token: str, is_closing: Callable[[], bool] = lambda: False) -> FastAPI:
    # FastAPI's own documentation pages would load scripts from outside.
    app = FastAPI(title="guideless", version=guideless.__version__, docs_url=None, redoc_url=None)
    api = APIRouter(
        prefix="/api",
        dependencies=[Depends(HTTPBearer(auto_error=False))],  # for the schema; `Guard` does the checking
        responses={status: {"model": Problem} for status in (401, 404, 422, 503)},
    )
    large = _Large()
    _add_orders(api, backend, large)
    _add_robots(api, backend)
    _add_history(api, backend)
    _add_site(api, backend, large, Events(backend, is_closing))
    app.include_router(api)
    app.mount("/page", StaticFiles(directory=_PAGE))
    app.get("/", include_in_schema=False)(lambda: FileResponse(_PAGE / "index.html"))
    app.add_middleware(Guard, token=token)
    for kind in (GuidelessError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _as_problem)
    return app


def _as_problem(request: Request, error: Exception) -> JSONResponse:
    if isinstance(error, RequestValidationError):
        found = (f"{'.'.join(map(str, each['loc']))}: {each['msg']}" for each in error.errors())
        detail = "; ".join(found).encode(errors="replace").decode()
        advice = " (bodies are JSON, with Content-Type: application/json)" if request.method == "POST" else ""
        return problem(422, Cause.BAD_REQUEST, detail + advice)
    if isinstance(error, HTTPException):
        cause = Cause.NOT_FOUND if error.status_code == 404 else Cause.BAD_REQUEST
        return problem(error.status_code, cause, error.detail, error.headers)
    assert isinstance(error, GuidelessError)
    status = (
        503 if error.cause in (Cause.CANNOT_STORE, Cause.ROBOT_SILENT) else _STATUSES.get(type(error), 422)
    )
    return problem(status, error.cause, str(error))


def _add_orders(api: APIRouter, backend: Backend, large: _Large) -> None:
    @api.post("/orders", status_code=201, responses={409: {"model": Problem}})
    def create_order(order: NewOrder) -> Order:
        """Send a robot to a place or a pose. With a `client_id`, a retry gives the first order again."""
        return _as_asked(
            backend.submit(order.destination, order.robot or 0, order.client_id or ""), [Stop(to=order.to)]
        )

    @api.post("/jobs", status_code=201, responses={409: {"model": Problem}})
    def create_job(job: NewJob) -> Order:
        """An order with several stops, actions, a path or a priority. From here on it is found under /orders."""
        return _as_asked(backend.submit_job(job), job.stops)

    @api.get("/orders", response_model=list[Order])
    async def list_orders(ended: Annotated[int, Query(ge=0, le=10_000)] = 50) -> Response:
        """All open orders, after the last few that have ended."""
        return await large.answer(_ORDERS, lambda: backend.orders(ended))

    @api.get("/orders/{order_id}")
    def get_order(order_id: _Id) -> Order:
        return backend.order(order_id)

    @api.post("/orders/{order_id}/redirect")
    def redirect_order(order_id: _Id, redirection: Redirection) -> Order:
        return backend.redirect(backend.order(order_id).id, redirection.destination)

    @api.post("/orders/{order_id}/{action}")
    def change_order(order_id: _Id, action: Literal["pause", "resume", "cancel", "done", "retry"]) -> Order:
        """`done` and `retry` settle an action whose outcome is not known. `done` also ends a wait."""
        if action in ("done", "retry"):
            return backend.settle(backend.order(order_id).id, action == "done")
        return backend.change_order(backend.order(order_id).id, action)


def _as_asked(made: Order, stops: list[Stop]) -> Order:
    def gist(stop: Stop) -> tuple[object, ...]:
        return stop.to if isinstance(stop.to, str) else Position.of(stop.to.pose), stop.action, stop.argument

    if made.client_id and list(map(gist, made.stops)) != list(map(gist, stops)):
        raise Conflict(f"client_id {made.client_id!r} is order {made.id}'s, which goes elsewhere")
    return made


def _add_robots(api: APIRouter, backend: Backend) -> None:
    @api.get("/status")
    def status() -> Status:
        return backend.status()

    @api.post("/stop", status_code=204)
    async def stop_all() -> None:
        """Stop every robot. Orders are kept. This is not an emergency stop."""
        # The other requests share a pool of threads, which they may have filled. This one is not among those.
        await asyncio.to_thread(backend.stop_all, True)

    @api.delete("/stop", status_code=204)
    def go_on() -> None:
        backend.stop_all(False)

    @api.post("/robots/{robot}/hint", status_code=204)
    def give_hint(robot: _Id, hint: Hint) -> None:
        """The cameras check it. The robot's status tells what became of it."""
        backend.hint(robot, hint.at, hint.insist)

    @api.post("/robots/{robot}/release", status_code=204)
    def release_fault(robot: _Id) -> None:
        backend.release(robot)

    @api.post("/robots/{robot}/take-out", status_code=204)
    def take_out(robot: _Id) -> None:
        """It gets no orders, and gives up its charger. Once it is silent too, others drive over where it stood."""
        backend.set_in_service(robot, False)

    @api.post("/robots/{robot}/put-back", status_code=204)
    def put_back(robot: _Id) -> None:
        backend.set_in_service(robot, True)

    @api.post("/robots/{robot}/jog", status_code=204)
    def jog(robot: _Id, velocity: Jog) -> None:
        """Move an idle or paused robot by hand."""
        backend.jog(robot, Twist(velocity.vx, velocity.vy, math.radians(velocity.turn_deg)))

    @api.post("/robots/{robot}/export", status_code=204)
    def export(robot: _Id) -> None:
        """Store the robot's obstacle probabilities, for its next start."""
        backend.export(robot)

    @api.get(
        "/robots/{robot}/cameras/{camera}",
        response_class=Response,
        responses={200: {"content": {"image/jpeg": {}}}},
    )
    def camera_view(
        robot: _Id, camera: Annotated[str, fastapi.Path(pattern=r"^[A-Za-z0-9_-]+$")]
    ) -> Response:
        """The camera's last image, with the model drawn over it."""
        return Response(backend.camera_view(robot, camera), media_type="image/jpeg")


def _add_history(api: APIRouter, backend: Backend) -> None:
    @api.get("/history")
    def history(
        limit: Annotated[int, Query(ge=1, le=10_000)] = 100,
        before: Annotated[int, Query(ge=0, lt=2**63, description="An event's id, to page back from.")] = 0,
        robot: Annotated[int, Query(ge=0, lt=2**31)] = 0,
        kind: Annotated[list[Literal["order", "stop", "pose", "fault", "start"]] | None, Query()] = None,
    ) -> list[Event]:
        """Orders, stops, losses of the pose and faults, newest first."""
        return backend.history(limit, before, robot, kind or [])

    @api.get("/robots/{robot}/recordings")
    def recordings(robot: _Id) -> list[Recording]:
        """Those that its Recorder has saved by itself, oldest first."""
        return backend.recordings(robot)

    @api.get(
        "/robots/{robot}/recordings/{name}",
        response_class=Response,
        responses={200: {"content": {"application/zip": {}}}},
    )
    def recording(
        robot: _Id, name: Annotated[str, fastapi.Path(pattern=r"^[A-Za-z0-9_.-]{1,80}$")]
    ) -> Response:
        """Unpacked, it is a recording for `guideless localize`."""
        headers = {"Content-Disposition": f'attachment; filename="{name}.zip"'}
        return Response(backend.recording(robot, name), media_type="application/zip", headers=headers)


def _add_site(api: APIRouter, backend: Backend, large: _Large, events: Events) -> None:
    @api.get("/site", response_model=Site)
    async def site() -> Response:
        return await large.answer(_SITE, backend.site)

    @api.get("/obstacles")
    def obstacles() -> Obstacles:
        return backend.obstacles()

    @api.get(
        "/events", response_class=StreamingResponse, responses={200: {"content": {"text/event-stream": {}}}}
    )
    async def stream(
        only: Annotated[list[Literal["order", "status", "obstacles"]] | None, Query()] = None,
    ) -> StreamingResponse:
        """Server-sent events: `order` and `obstacles` as they change, `status` at 5 Hz, and `trouble`."""
        return StreamingResponse(events.stream(only or KINDS), media_type="text/event-stream")

    @api.post("/simulation/boxes", status_code=201)
    def drop_box(position: Position) -> int:
        return backend.drop_box(position.pose)

    @api.delete("/simulation/boxes/{box}", status_code=204)
    def remove_box(box: _Id) -> None:
        backend.remove_box(box)
