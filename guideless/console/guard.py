"""Stands before every request: the token, the origin and the body's size."""

from __future__ import annotations

import secrets
from collections.abc import Mapping

from starlette.requests import HTTPConnection
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from guideless.causes import Cause

LARGEST_BODY = 16_384
_HEADERS = [
    (
        b"content-security-policy",
        b"default-src 'self'; img-src 'self' blob:; base-uri 'none'; frame-ancestors 'none'",
    ),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"no-referrer"),
    (b"cache-control", b"no-store"),
]


def problem(status: int, cause: Cause, detail: str, headers: Mapping[str, str] | None = None) -> JSONResponse:
    return JSONResponse({"detail": detail, "cause": cause.value}, status, headers)


class Guard:
    def __init__(self, app: ASGIApp, token: str) -> None:
        self._app, self._token = app, token.encode()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        if scope["type"] != "http":
            return
        refusal, body = self._refusal(HTTPConnection(scope)), b""
        while refusal is None:
            message = await receive()
            body += message.get("body", b"")
            if len(body) > LARGEST_BODY:
                refusal = problem(
                    413, Cause.BAD_REQUEST, f"the body is over the limit of {LARGEST_BODY} bytes"
                )
            elif not message.get("more_body"):
                break
        unread = [{"type": "http.request", "body": body}]

        async def receive_again() -> Message:
            return unread.pop() if unread else await receive()

        await (refusal or self._app)(scope, receive_again, send_with_headers)

    def _refusal(self, request: HTTPConnection) -> JSONResponse | None:
        origin, path = request.headers.get("origin"), request.scope["path"]
        if origin is not None and origin.partition("://")[2] != request.headers.get("host"):
            return problem(403, Cause.OTHER_ORIGIN, "requests from other origins are refused")
        if path == "/" or path.startswith("/page/"):  # the empty page
            return None
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        token = token if scheme.lower() == "bearer" else request.query_params.get("token", "")
        if not secrets.compare_digest(token.encode(), self._token):
            detail = (
                "the token is missing or wrong; send `Authorization: Bearer TOKEN`, from the start-up link"
            )
            return problem(401, Cause.BAD_TOKEN, detail, {"WWW-Authenticate": "Bearer"})
        return None
