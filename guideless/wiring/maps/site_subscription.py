"""Fetches the site model from MapBuilder whenever it changes."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable

from guideless.rtm.ports import Consumer, PeerError, PeerLacksOperation
from guideless.rtm.worker import Worker
from guideless.site.model import SiteModel
from guideless.wiring.messages.site import site_of


class SiteSubscription:
    """Keeps a component's copy of the model current. Components may be activated in any order."""

    _PERIOD = 0.5  # seconds

    def __init__(self, port: Consumer, prepare: Callable[[SiteModel], None] = lambda model: None) -> None:
        """`prepare` is slow work on each new model, which is done before the subscriber sees it."""
        self.model: SiteModel | None = None
        self._prepare = prepare
        self._port, self._revision, self._asked = port, "", -math.inf
        self._fetched: SiteModel | None = None
        # Asked from another thread, as a frozen MapBuilder must not stall the subscriber.
        self._worker = Worker(f"{port.name} subscription", self._fetch, port.clock.is_simulated)
        self._fetch()

    def changed(self) -> bool:
        """Whether `model` is another than at the last call."""
        if self._port.clock.steady() - self._asked >= (self._PERIOD if self._fetched else 0.1):
            self._asked = self._port.clock.steady()
            self._worker.wake()
        before, self.model = self.model, self._fetched
        return self.model is not before

    def close(self) -> None:
        self._worker.close()

    def _details(self) -> dict[str, str]:
        """An older provider has fewer operations."""
        with contextlib.suppress(PeerLacksOperation):
            return {each.name: each.value for each in self._port().getDetails()}
        with contextlib.suppress(PeerLacksOperation):
            return {"overhead": "\n".join(self._port().getOverheadTypes())}
        return {}

    def _model(self) -> SiteModel:
        details = self._details()
        model = SiteModel(site_of(self._port().getSite(), details))
        self._prepare(model)
        return model

    def _fetch(self) -> None:
        try:
            revision = self._port().getRevision()
            if revision != self._revision:
                self._fetched = self._model() if revision else None
                self._revision = revision
        except PeerError:
            pass  # The model that was fetched last stays in use.
