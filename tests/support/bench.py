"""One component alone on a bench: no host, no other component, and time that the test moves."""

import tempfile
from collections import defaultdict

import omniORB
from omniORB import CORBA

from guideless.rtm.clock import LockStepClock
from guideless.rtm.hosts.loader import load_component
from guideless.rtm.parameter import Parameter
from guideless.rtm.ports import OutPort
from guideless.wiring.messages.site import details_message, overhead_types, places_message, site_message
from tests.support.paths import ROBOT, ROOT


def over_the_wire(port, message):
    code = CORBA.TypeCode(port.repository_id)
    return omniORB.cdrUnmarshal(code, omniORB.cdrMarshal(code, message))


class Bench:
    def __init__(self, type_name, peers=None, clock=None, **settings):
        declaration = load_component(ROOT / "components" / f"{type_name}.py")
        if "RobotFile" in declaration.declared(Parameter):
            settings.setdefault("RobotFile", ROBOT)
        if "StateFolder" in declaration.declared(Parameter) and "StateFolder" not in settings:
            self._state = tempfile.TemporaryDirectory()
            settings["StateFolder"] = self._state.name
        self.clock = clock or LockStepClock()
        self.component = declaration(
            "", self.clock, settings={name: str(value) for name, value in settings.items()}
        )
        self.sent = defaultdict(list)
        for name, port in self.component.ports.items():
            if isinstance(port, OutPort):
                port.sinks.append(
                    lambda message, n=name, p=port: self.sent[n].append(over_the_wire(p, message))
                )
        for name, peer in (peers or {}).items():
            self.component.ports[name].attach(peer)
        self.component.activate()

    @property
    def now(self):
        return self.clock.now()

    def give(self, name, message):
        port = self.component.ports[name]
        port.deliver(over_the_wire(port, message))

    def run(self, seconds, each_period=lambda: None):
        for _ in range(max(1, round(seconds * self.component.rate))):
            self.clock.elapsed = round(self.clock.elapsed + 1 / self.component.rate, 6)
            each_period()
            self.component.execute()

    def last(self, name):
        return self.sent[name][-1]


class SiteServer:
    """What a component sees of MapBuilder."""

    def __init__(self, model):
        self.site = model.site

    def getRevision(self):
        return str(id(self.site))

    def getSite(self):
        return site_message(self.site)

    def getOverheadTypes(self):
        return overhead_types(self.site)

    def getDetails(self):
        return details_message(self.site)

    def getPlaces(self):
        return places_message(self.site.places)
