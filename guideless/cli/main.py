"""Drives a warehouse vehicle by matching its camera images to a model of the racks."""

from __future__ import annotations

import argparse
import contextlib
import importlib
import io
import logging
import os
import re
import select
import signal
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn, TextIO

import guideless
from guideless.errors import GuidelessError, InputError

# A subcommand's module is imported only when it is used: most need neither CORBA nor OpenGL.
COMMANDS = {
    "demo": "drive a simulated robot to its goals, by camera alone",
    "run": "run a system of components from an RT System Editor profile",
    "doctor": "say what is wrong with a running system",
    "localize": "find the pose in each frame of a recording",
    "calibrate": "find the cameras' mounts from a recording",
    "survey": "measure the racks as they stand, and the cameras, from recordings",
    "markers": "print a site's markers",
    "plan": "find a route",
    "check": "read any input file, and say what was understood",
    "init": "copy the example sites, robot, .conf files and profiles into a folder to edit, or set up a plant",
}
_PIPE_CLOSED = 141  # as a shell reports a program that SIGPIPE ended


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: object) -> None:
        super().__init__(**options)  # type: ignore[arg-type]
        self._negative_number_matcher = re.compile(r"^-\.?\d")  # so that `--from -2,0` is no option

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}; see {self.prog} --help")


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        status = _run(arguments)
    except BrokenPipeError:
        if not any(map(_has_lost_its_reader, (sys.stdout, sys.stderr))):
            raise  # It is a socket's, and so a fault to be seen.
        status = _PIPE_CLOSED
    finally:
        delivered = _flush(sys.stdout)
        _flush(sys.stderr)
    return status or (0 if delivered else _PIPE_CLOSED)


def _has_lost_its_reader(stream: TextIO | None) -> bool:
    if stream is None:
        return False
    poll = select.poll()
    poll.register(stream, select.POLLERR | select.POLLHUP)
    return bool(poll.poll(0))


def _flush(stream: TextIO | None) -> bool:
    """False if nobody reads the stream. It then leads nowhere, or Python would complain of it at exit."""
    if stream is None:
        return True
    try:
        stream.flush()
    except BrokenPipeError:
        with Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())
        return False
    return True


def _run(arguments: Sequence[str] | None) -> int:
    # The matrices are small, and idle BLAS threads would spin on the cores that the components need.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.errors == "strict":
        sys.stdout.reconfigure(
            errors="backslashreplace"
        )  # A file's name need not be in the locale's encoding.
    words = list(sys.argv[1:] if arguments is None else arguments)
    parser = Parser(prog="guideless", description=__doc__)
    parser.add_argument("--version", action="version", version=guideless.__version__)
    subparsers = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    logging.basicConfig(format="guideless: %(message)s", level=logging.WARNING)
    logging.raiseExceptions = False  # or a log that goes into a closed pipe gives a traceback for each line
    for stop in (signal.SIGINT, signal.SIGTERM):  # also when started with Ctrl-C ignored, as by a script
        signal.signal(stop, signal.default_int_handler)
    try:
        for name, summary in COMMANDS.items():
            subparser = subparsers.add_parser(name, help=summary, description=summary)
            if words[:1] == [name]:
                command = importlib.import_module(f"guideless.cli.{name}")
                command.add_arguments(subparser)
        options = parser.parse_args(words)
        return int(command.run(options))
    except GuidelessError as error:
        with contextlib.suppress(BrokenPipeError):  # The exit status still tells.
            print("guideless:", " ".join(str(error).splitlines()), file=sys.stderr)
        return error.exit_status
    except KeyboardInterrupt:
        return 130
