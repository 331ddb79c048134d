"""A periodic execution context for one component."""

from __future__ import annotations

import math
import threading
import time
from collections.abc import Callable
from typing import Any

from guideless.rtm.component import Component
from guideless.rtm.hosts.builtin.orb import Broker, to_nvlist
from guideless.rtm.idl import RTC, RTC__POA


class ExecutionContext(RTC__POA.ExecutionContextService):
    """On wall time it has a thread of its own. In lock-step the host calls `run_if_due`."""

    def __init__(self, broker: Broker, component: Component, owner: Any, rate: float) -> None:
        self.state = RTC.INACTIVE_STATE
        self.failure: Exception | None = None
        self._component, self._owner, self._rate = component, owner, rate
        self._running = True
        self._due = 0.0
        self._turn = threading.RLock()  # A change of state never cuts into a period's work.
        self._closed = threading.Event()
        self.reference = broker.publish(self)
        if not component.clock.is_simulated:
            threading.Thread(target=self._run, name=component.name, daemon=True).start()

    def run_if_due(self) -> None:
        now = self._component.clock.steady()
        if now >= self._due - 1e-6:
            # Periods that were missed are not made up for.
            self._due = (
                self._due + 1 / self._rate if now - self._due < 1 / self._rate else now + 1 / self._rate
            )
            self._change(RTC.ACTIVE_STATE, self._component.execute, RTC.ACTIVE_STATE)

    def close(self) -> None:
        self._closed.set()
        # A component that hangs must not keep the process, and so the wheels' other sources, alive.
        if self._turn.acquire(timeout=3.0):
            self.stop()
            self._turn.release()

    def activate_component(self, component: Any) -> Any:
        return self._request(component, RTC.INACTIVE_STATE, self._component.activate, RTC.ACTIVE_STATE)

    def deactivate_component(self, component: Any) -> Any:
        return self._request(component, RTC.ACTIVE_STATE, self._component.deactivate, RTC.INACTIVE_STATE)

    def reset_component(self, component: Any) -> Any:
        return self._request(component, RTC.ERROR_STATE, self._component.deactivate, RTC.INACTIVE_STATE)

    def get_component_state(self, component: Any) -> Any:
        return self.state if self._owner._is_equivalent(component) else RTC.CREATED_STATE

    def is_running(self) -> bool:
        return self._running

    def start(self) -> Any:
        was_running, self._running = self._running, True
        return RTC.PRECONDITION_NOT_MET if was_running else RTC.RTC_OK

    def stop(self) -> Any:
        with self._turn:
            self.deactivate_component(self._owner)
            was_running, self._running = self._running, False
        return RTC.RTC_OK if was_running else RTC.PRECONDITION_NOT_MET

    def get_rate(self) -> float:
        return self._rate

    def set_rate(self, rate: float) -> Any:
        if not 0 < rate < math.inf:
            return RTC.BAD_PARAMETER
        self._rate, self._due = rate, 0.0
        return RTC.RTC_OK

    def get_kind(self) -> Any:
        return RTC.PERIODIC

    def get_profile(self) -> Any:
        properties = to_nvlist({"type": "PeriodicExecutionContext", "rate": str(self._rate)})
        return RTC.ExecutionContextProfile(RTC.PERIODIC, self._rate, self._owner, [self._owner], properties)

    def add_component(self, _component: Any) -> Any:
        return RTC.UNSUPPORTED

    remove_component = add_component

    def _request(self, component: Any, before: Any, action: Callable[[], None], after: Any) -> Any:
        return (
            self._change(before, action, after)
            if self._owner._is_equivalent(component)
            else RTC.BAD_PARAMETER
        )

    def _change(self, before: Any, action: Callable[[], None], after: Any) -> Any:
        with self._turn:
            if self.state != before or not self._running:
                return RTC.PRECONDITION_NOT_MET
            self.failure = self._component.attempt(action)
            self.state = RTC.ERROR_STATE if self.failure else after
            return RTC.RTC_ERROR if self.failure else RTC.RTC_OK

    def _run(self) -> None:
        while not self._closed.is_set():
            # The short sleep after an overrun lets a waiting change of state take its turn.
            time.sleep(min(max(self._due - self._component.clock.steady(), 0.0002), 0.1))
            self.run_if_due()
