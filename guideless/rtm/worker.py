"""Runs calls to a peer on another thread, so that a slow peer does not delay the caller."""

from __future__ import annotations

import logging
import threading
from collections.abc import Callable

_log = logging.getLogger(__name__)


class Worker:
    """Runs `job` on a thread of its own after each `wake`. Wakes during a run are merged into one more.

    With `inline`, as in lock-step, the job runs in `wake` itself, so that the order of events is fixed.
    """

    def __init__(self, name: str, job: Callable[[], None], inline: bool = False) -> None:
        self._name, self._job, self._inline = name, job, inline
        self._woken = threading.Event()
        self._closed = False
        self._failure: Exception | None = None
        self._thread = threading.Thread(target=self._run, name=name, daemon=True)
        if not inline:
            self._thread.start()

    def wake(self) -> None:
        if self._inline and not self._closed:
            self._job()
        self._woken.set()

    def raise_any_failure(self) -> None:
        if self._failure is not None:
            raise self._failure

    def close(self, wait: bool = False) -> None:
        """A run that has been asked for still happens. With `wait`, it is over when this returns."""
        self._closed = True
        self._woken.set()
        if wait and self._thread.is_alive():
            self._thread.join()

    def _run(self) -> None:
        closing = False
        while not closing:
            self._woken.wait()
            self._woken.clear()
            closing = self._closed
            try:
                self._job()
            except Exception as error:
                self._failure = error
                _log.exception("%s failed", self._name)
