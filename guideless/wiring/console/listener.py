"""The console's socket and token, which can be kept from one start to the next."""

from __future__ import annotations

import contextlib
import re
import secrets
import socket
from collections.abc import Callable
from pathlib import Path

from guideless.causes import Cause, Reason
from guideless.errors import InputError
from guideless.files.store import read_store, write_store


def open_link(
    address: str, port: int, token: str, kept_in: Path | None, warn: Callable[[Reason], None]
) -> tuple[socket.socket, str]:
    """A `port` of 0 and an empty `token` are the kept ones, or else new ones."""
    if not re.fullmatch(r"[!-~]*", token):
        raise InputError("Token: it goes in an HTTP header, so use only ASCII, without spaces")
    kept_in = None if port and token else kept_in
    kept_port, kept_token = (kept_in and _kept(kept_in)) or (0, secrets.token_urlsafe(18))
    try:
        listener = _listener(address, port or kept_port)
    except InputError as error:
        if port or not kept_port:
            raise
        warn(
            Reason(
                Cause.REFUSED,
                f"{str(error).partition(';')[0]}; until the next start, the link has another port",
            )
        )
        listener = _listener(address, 0)
    if kept_in and not kept_port:
        with contextlib.suppress(OSError):  # Writing will tell.
            kept_in.parent.mkdir(parents=True, exist_ok=True)
            kept_in.parent.chmod(0o700)  # The token moves robots.
        try:
            write_store(kept_in, port=listener.getsockname()[1], token=kept_token)
        except InputError as error:
            warn(error.reason.after("the link will be another at the next start"))
    return listener, token or kept_token


def _kept(path: Path) -> tuple[int, str] | None:
    if (stored := read_store(path)) is None:
        return None
    port, token = str(stored.get("port")), str(stored.get("token", ""))
    if not (port.isdecimal() and 0 < int(port) < 2**16 and re.fullmatch(r"[!-~]{16,}", token)):
        raise InputError(f"{path}: holds no port and token; delete it to get new ones")
    return int(port), token


def _listener(address: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((address, port))
    except OSError as error:
        raise InputError(
            f"cannot listen on {address}:{port}: {error.strerror}; choose another port"
        ) from None
    # Connections inherit it. Otherwise a response's body waits for the client's delayed acknowledgement of its head.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
