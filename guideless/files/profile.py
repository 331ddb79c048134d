"""RT system profiles, as RT System Editor, rtcryo and Choreonoid write them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element

from guideless.errors import InputError, unknown_name
from guideless.files.xml import read_xml

LARGEST_PROFILE = 16 << 20

# A property of an execution context. While the context's rate equals it, the rate is left to the .conf files.
UNCHOSEN_RATE = "guideless.unchosen_rate"


class PortName(NamedTuple):
    instance: str
    port: str

    @classmethod
    def parse(cls, text: str) -> PortName:
        instance, _, port = text.strip().rpartition(".")
        return cls(instance, port)

    def __str__(self) -> str:
        return f"{self.instance}.{self.port}"


@dataclass(frozen=True)
class Member:
    """A component of a system."""

    instance: str
    type_name: str
    naming_path: str = ""  # on its name server
    required: bool = True
    rate: float | None = None
    active_set: str = ""
    sets: dict[str, dict[str, str]] = field(default_factory=dict)
    position: tuple[int, int] = (0, 0)


@dataclass(frozen=True)
class Connector:
    """`properties` are those of a connector profile, such as `dataport.subscription_type`."""

    source: PortName
    target: PortName
    is_service: bool = False
    properties: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class SystemProfile:
    members: tuple[Member, ...] = ()
    connectors: tuple[Connector, ...] = ()


def read_profile(path: Path) -> SystemProfile:
    root = read_xml(path, LARGEST_PROFILE)
    if root.tag != "RtsProfile":
        raise InputError(
            f"{path}: is <{root.tag}>, not an RT system profile; save the system from the editor"
        )
    try:
        members = tuple(map(_member, root.iterfind("Components")))
        services = (each for each in root.iterfind("ServicePortConnectors") if not _has_one_port(each))
        connectors = (
            *(_connector(each, "DataPort") for each in root.iterfind("DataPortConnectors")),
            *(_connector(each, "ServicePort") for each in services),
        )
    except ValueError as error:
        raise InputError(f"{path}: {error}") from None
    instances = [member.instance for member in members]
    if len(set(instances)) < len(instances):
        twice = next(name for name in instances if instances.count(name) > 1)
        raise InputError(f"{path}: two components are called {twice}; give one another instance name")
    for end in (end for connector in connectors for end in (connector.source, connector.target)):
        if end.instance not in instances:
            raise InputError(
                f"{path}: connector at {end}: {unknown_name('component', end.instance, instances)}"
            )
    return SystemProfile(members, connectors)


def plain_type(data_type: str) -> str:
    """`TimedPose2D` for that, `RTC::TimedPose2D` and `IDL:RTC/TimedPose2D:1.0` alike."""
    return re.split(r"::|[/.]", re.sub(r"^IDL:|:\d+\.\d+$", "", data_type.strip()))[-1]


def are_same_type(own: str, other: str) -> bool:
    return plain_type(other) == plain_type(own) or other.strip().lower() == "any"


def _member(element: Element) -> Member:
    instance = _attribute(element, "instanceName")
    id_parts = _attribute(element, "id").split(":")
    type_name = _properties(element).get("type_name") or id_parts[max(len(id_parts) - 2, 0)]
    # Sets such as __widget__ are the editor's notes on parameters, not values for them.
    sets = {
        _attribute(each, "id"): {
            _attribute(d, "name"): d.get("data", "") for d in each.iterfind("ConfigurationData")
        }
        for each in element.iterfind("ConfigurationSets")
        if not _attribute(each, "id").startswith("__")
    }
    location = element.find("Location")
    position = (0, 0) if location is None else (int(_number(location, "x")), int(_number(location, "y")))
    required = element.get("isRequired", "true").lower() in ("true", "1")
    active_set = element.get("activeConfigurationSet", "")
    return Member(
        instance, type_name, _naming_path(element), required, _rate(element), active_set, sets, position
    )


def _naming_path(member: Element) -> str:
    uri = member.get("pathUri", "").replace("\\", "/")
    if re.search(r"\.xml(:\d+)?$", uri, re.IGNORECASE):  # The offline editor gives the component's RTC.xml.
        return ""
    return re.sub(r"^\w+://", "", uri).strip("/").partition("/")[2]


def _rate(member: Element) -> float | None:
    context = member.find("ExecutionContexts[@rate]")
    if context is None:
        return None
    rate = _number(context, "rate")
    notes = (each for each in context.iterfind("Properties") if each.get("name") == UNCHOSEN_RATE)
    return None if not rate or any(_number(each, "value") == rate for each in notes) else rate


def _has_one_port(connector: Element) -> bool:
    """The editor also saves the connector by which a script took a provider's reference. It joins nothing."""
    return connector.find("sourceServicePort") is not None and connector.find("targetServicePort") is None


def _connector(element: Element, kind: str) -> Connector:
    ends = []
    for side in ("source", "target"):
        end = element.find(side + kind)
        if end is None:
            raise ValueError(f"connector {element.get('name')} has no <{side}{kind}>")
        instance = _attribute(end, "instanceName")
        ends.append(PortName(instance, _attribute(end, "portName").removeprefix(instance + ".")))
    # References to objects were good only while the saved system ran.
    properties = {
        name: value
        for name, value in _properties(element).items()
        if not name.endswith(("_ior", "_ref")) and not value.startswith("IOR:")
    }
    for attribute in ("data", "interface", "dataflow", "subscription"):
        if value := element.get(f"{attribute}Type"):
            properties[f"dataport.{attribute}_type"] = value
    return Connector(ends[0], ends[1], kind == "ServicePort", properties)


def _properties(element: Element) -> dict[str, str]:
    return {each.get("name", ""): each.get("value", "") for each in element.iterfind("Properties")}


def _attribute(element: Element, name: str) -> str:
    if name not in element.attrib:
        raise ValueError(f"<{element.tag}> has no {name}; save the system from the editor again")
    return element.attrib[name]


def _number(element: Element, name: str) -> float:
    text = element.get(name, "0")
    try:
        if math.isfinite(float(text)):
            return float(text)
    except ValueError:
        pass
    raise ValueError(f"<{element.tag}> has {name}={text!r}; write a number")
