"""Everything that knows CORBA: the component declaration and its two hosts."""

from guideless.rtm.component import Component
from guideless.rtm.entry import exports, run_alone
from guideless.rtm.idl import RTC, Fleet, Guideless, MapIdl, Mobility
from guideless.rtm.parameter import FileParameter, Parameter
from guideless.rtm.ports import Consumer, InPort, OutPort, PeerError, PortsFor, Provider

__all__ = [
    "RTC",
    "Component",
    "Consumer",
    "FileParameter",
    "Fleet",
    "Guideless",
    "InPort",
    "MapIdl",
    "Mobility",
    "OutPort",
    "Parameter",
    "PeerError",
    "PortsFor",
    "Provider",
    "exports",
    "run_alone",
]
