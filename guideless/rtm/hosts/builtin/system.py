"""A running system: the one way in which `run` and `demo` bring components up and down."""

from __future__ import annotations

import logging
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from guideless.files.profile import SystemProfile
from guideless.rtm.clock import Clock
from guideless.rtm.hosts.builtin.assembly import Assembly
from guideless.rtm.hosts.builtin.host import Host
from guideless.rtm.hosts.builtin.logs import start_logging
from guideless.rtm.hosts.builtin.settings import Settings


@contextmanager
def running(
    settings: Settings, profile: SystemProfile | None, clock: Clock | None = None, private_names: bool = False
) -> Iterator[tuple[Host, Assembly]]:
    handlers = start_logging(settings)
    sys.setswitchinterval(0.001)  # With the usual 5 ms, a dozen busy threads would delay the wheels.
    host = Host(settings, clock, private_names)
    with _interrupts_noted(host), host:
        try:
            assembly = Assembly(host, profile)
            with _errors_left_to_the_caller(handlers):
                assembly.start()
            settings.warn_of_unknown_shared_parameters(host.declarations)
            yield host, assembly
        finally:
            host.is_stopping = True


@contextmanager
def _interrupts_noted(host: Host) -> Iterator[None]:
    """omniORB swallows a KeyboardInterrupt that strikes inside a servant, so the host raises it again."""

    def interrupt(*_signal: object) -> None:
        if not host.is_stopping:  # A second Ctrl-C must not leave half running.
            host.is_interrupted = True
            raise KeyboardInterrupt

    stops = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    before = {stop: signal.signal(stop, interrupt) for stop in stops}
    try:
        yield
    finally:
        for stop, handler in before.items():
            signal.signal(stop, handler)


@contextmanager
def _errors_left_to_the_caller(handlers: list[logging.Handler]) -> Iterator[None]:
    """A failure to start is raised, and would otherwise be said twice."""

    def is_no_plain_error(record: logging.LogRecord) -> bool:
        return record.levelno < logging.ERROR or bool(record.exc_info)

    on_screen = [each for each in handlers if not isinstance(each, logging.FileHandler)]
    for handler in on_screen:
        handler.addFilter(is_no_plain_error)
    try:
        yield
    finally:
        for handler in on_screen:
            handler.removeFilter(is_no_plain_error)
