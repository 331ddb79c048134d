"""Writes a system's profile, as RT System Editor reads it."""

from __future__ import annotations

import uuid
from collections.abc import Mapping
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import guideless
from guideless.files.profile import UNCHOSEN_RATE, Connector, Member, SystemProfile
from guideless.rtm.component import CATEGORY, VENDOR, Component
from guideless.rtm.ports import ServicePort

NAMESPACES = "http://www.openrtp.org/namespaces"
XSI = {"xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance"}
DATE = "2026-12-20T00:00:00Z"


def system_xml(
    name: str, system: SystemProfile, components: Mapping[str, Component], name_server: str = "localhost"
) -> str:
    """`components` are by instance, and give the ports. One of another maker has its id in `profile_id`."""
    root = add(
        None,
        "rts:RtsProfile",
        id=f"RTSystem:{VENDOR}:{name}:{guideless.__version__}",
        version="0.2",
        creationDate=DATE,
        updateDate=DATE,
    )
    root.attrib |= {"xmlns:rts": f"{NAMESPACES}/rts", "xmlns:rtsExt": f"{NAMESPACES}/rts_ext", **XSI}
    members = {member.instance: member for member in system.members}
    for member in system.members:
        _member(root, member, components[member.instance], name_server)
    for connector in sorted(system.connectors, key=lambda each: each.is_service):
        _connector(root, connector, members, components, name_server)
    return text_of(root)


def _member(root: Element, member: Member, component: Component, name_server: str) -> None:
    element = add(
        root,
        "rts:Components",
        "rtsExt:component_ext",
        id=id_of(type(component)),
        pathUri=f"{name_server}/{member.naming_path}",
        instanceName=member.instance,
        activeConfigurationSet="default",
        compositeType="None",
        isRequired=str(member.required).lower(),
    )
    for port in sorted(component.ports.values(), key=lambda each: isinstance(each, ServicePort)):
        kind = "ServicePort" if isinstance(port, ServicePort) else "DataPort"
        add(element, f"rts:{kind}s", f"rtsExt:{kind.lower()}_ext", name=f"{member.instance}.{port.name}")
    for name, values in member.sets.items():
        values_element = add(element, "rts:ConfigurationSets", id=name)
        for key, value in values.items():
            add(values_element, "rts:ConfigurationData", name=key, data=value)
    # The editor cannot open a context without a rate. The property lets the .conf file's hold all the same.
    rate = str(component.rate)
    context = add(
        element, "rts:ExecutionContexts", "rtsExt:execution_context_ext", id="0", kind="PERIODIC", rate=rate
    )
    add(context, "rtsExt:Properties", name=UNCHOSEN_RATE, value=rate)
    x, y = map(str, member.position)
    add(element, "rtsExt:Location", x=x, y=y, width="-1", height="-1", direction="RIGHT")


def _connector(
    root: Element,
    connector: Connector,
    members: dict[str, Member],
    components: Mapping[str, Component],
    name_server: str,
) -> None:
    kind = "ServicePort" if connector.is_service else "DataPort"
    name = f"{connector.source}_{connector.target}"
    attributes = {"connectorId": str(uuid.uuid5(uuid.NAMESPACE_OID, name)), "name": name}
    if not connector.is_service:
        data_type = components[connector.source.instance].ports[connector.source.port].repository_id
        attributes |= {
            "dataType": data_type,
            "interfaceType": "corba_cdr",
            "dataflowType": "push",
            "subscriptionType": "flush",
        }
    element = add(root, f"rts:{kind}Connectors", f"rtsExt:{kind.lower()}_connector_ext", **attributes)
    for side, end in (("source", connector.source), ("target", connector.target)):
        member = members[end.instance]
        port = add(
            element,
            f"rts:{side}{kind}",
            "rtsExt:target_port_ext",
            componentId=id_of(type(components[end.instance])),
            instanceName=end.instance,
            portName=str(end),
        )
        add(port, "rtsExt:Properties", name="COMPONENT_PATH_ID", value=f"{name_server}/{member.naming_path}")


def id_of(declaration: type[Component]) -> str:
    own = f"RTC:{VENDOR}:{CATEGORY}:{declaration.__name__}:{guideless.__version__}"
    return getattr(declaration, "profile_id", own)


def add(parent: Element | None, tag: str, extension: str = "", /, **attributes: str) -> Element:
    """These schemas put attributes in their element's namespace."""
    qualified = {f"{tag.partition(':')[0]}:{name}": value for name, value in attributes.items()}
    element = Element(tag, ({"xsi:type": extension} if extension else {}) | qualified)
    if parent is not None:
        parent.append(element)
    return element


def text_of(root: Element) -> str:
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + ElementTree.tostring(root, encoding="unicode") + "\n"
