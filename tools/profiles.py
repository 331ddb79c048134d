"""Writes the XML that RT System Editor and RTC Builder read."""

import uuid
from collections.abc import Mapping
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import guideless
from guideless.files.profile import UNCHOSEN_RATE, Connector, Member, SystemProfile
from guideless.rtm import Component, InPort, OutPort, Parameter, Provider
from guideless.rtm.component import CATEGORY, VENDOR
from guideless.rtm.ports import ServicePort
from tools.foreign import FOREIGN_IDS

_NAMESPACES = "http://www.openrtp.org/namespaces"
_XSI = {"xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance"}
_DATE = "2026-12-20T00:00:00Z"


def system_xml(name: str, system: SystemProfile, declarations: Mapping[str, type[Component]]) -> str:
    root = _add(
        None,
        "rts:RtsProfile",
        id=f"RTSystem:{VENDOR}:{name}:{guideless.__version__}",
        version="0.2",
        creationDate=_DATE,
        updateDate=_DATE,
    )
    root.attrib |= {"xmlns:rts": f"{_NAMESPACES}/rts", "xmlns:rtsExt": f"{_NAMESPACES}/rts_ext", **_XSI}
    members = {member.instance: member for member in system.members}
    components = {
        m.instance: declarations[m.type_name](m.instance, settings=m.sets["default"]) for m in system.members
    }
    for member in system.members:
        _member(root, member, components[member.instance])
    for connector in sorted(system.connectors, key=lambda each: each.is_service):
        _connector(root, connector, members, components)
    return _text(root)


def builder_xml(declaration: type[Component]) -> str:
    properties, component = declaration.properties(), declaration()
    root = _add(None, "rtc:RtcProfile", id=_id(declaration.__name__), version="0.2")
    root.attrib |= {"xmlns:rtc": f"{_NAMESPACES}/rtc", "xmlns:rtcExt": f"{_NAMESPACES}/rtc_ext"}
    root.attrib |= {"xmlns:rtcDoc": f"{_NAMESPACES}/rtc_doc", **_XSI}
    _add(
        root,
        "rtc:BasicInfo",
        "rtcExt:basic_info_ext",
        name=declaration.__name__,
        componentType="STATIC",
        activityType="PERIODIC",
        componentKind="DataFlowComponent",
        category=CATEGORY,
        description=properties["description"],
        executionRate=str(declaration.rate),
        executionType="PeriodicExecutionContext",
        maxInstances="0",
        vendor=VENDOR,
        version=guideless.__version__,
        creationDate=_DATE,
        updateDate=_DATE,
    )
    actions = _add(root, "rtc:Actions")
    used = ("Initialize", "Finalize", "Activated", "Deactivated", "Execute")
    for action in (*used[:2], "Startup", "Shutdown", *used[2:4], "Aborting", "Error", "Reset", used[4]):
        _add(actions, f"rtc:On{action}", "rtcDoc:action_status_doc", implemented=str(action in used).lower())
    parameters = _add(root, "rtc:ConfigurationSet")
    for name, parameter in declaration.declared(Parameter).items():
        notes = parameter.editor_notes
        element = _add(
            parameters,
            "rtc:Configuration",
            "rtcExt:configuration_ext",
            name=name,
            type=notes["__type__"],
            defaultValue=parameter.default_text,
            unit=parameter.unit,
        )
        _add(element, "rtcDoc:Doc", description=parameter.doc, constraint=notes.get("__constraints__", ""))
        _add(element, "rtcExt:Properties", name="__widget__", value=notes["__widget__"])
    for port in component.ports.values():
        if isinstance(port, InPort | OutPort):
            kind = "DataInPort" if isinstance(port, InPort) else "DataOutPort"
            element = _add(
                root,
                "rtc:DataPorts",
                "rtcExt:dataport_ext",
                portType=kind,
                name=port.name,
                type=port.type_name,
            )
            element.set("rtcExt:position", "LEFT" if isinstance(port, InPort) else "RIGHT")
            _add(element, "rtcDoc:Doc", description=port.doc)
    for port in component.ports.values():
        if isinstance(port, ServicePort):
            element = _add(root, "rtc:ServicePorts", "rtcExt:serviceport_ext", name=port.name)
            element.set("rtcExt:position", "RIGHT")
            direction = "Provided" if isinstance(port, Provider) else "Required"
            _add(
                element,
                "rtc:ServiceInterface",
                "rtcExt:serviceinterface_ext",
                name=port.instance_name,
                direction=direction,
                instanceName=port.instance_name,
                type=port.type_name,
            )
            _add(element, "rtcDoc:Doc", description=port.doc)
    _add(root, "rtc:Language", "rtcExt:language_ext", kind="Python")
    return _text(root)


def _member(root: Element, member: Member, component: Component) -> None:
    element = _add(
        root,
        "rts:Components",
        "rtsExt:component_ext",
        id=_id(member.type_name),
        pathUri=f"localhost/{member.naming_path}",
        instanceName=member.instance,
        activeConfigurationSet="default",
        compositeType="None",
        isRequired=str(member.type_name not in FOREIGN_IDS).lower(),
    )
    for port in sorted(component.ports.values(), key=lambda each: isinstance(each, ServicePort)):
        kind = "ServicePort" if isinstance(port, ServicePort) else "DataPort"
        _add(element, f"rts:{kind}s", f"rtsExt:{kind.lower()}_ext", name=f"{member.instance}.{port.name}")
    for name, values in member.sets.items():
        values_element = _add(element, "rts:ConfigurationSets", id=name)
        for key, value in values.items():
            _add(values_element, "rts:ConfigurationData", name=key, data=value)
    # The editor cannot open a context without a rate. The property lets the .conf file's hold all the same.
    rate = str(component.rate)
    context = _add(
        element, "rts:ExecutionContexts", "rtsExt:execution_context_ext", id="0", kind="PERIODIC", rate=rate
    )
    _add(context, "rtsExt:Properties", name=UNCHOSEN_RATE, value=rate)
    x, y = map(str, member.position)
    _add(element, "rtsExt:Location", x=x, y=y, width="-1", height="-1", direction="RIGHT")


def _connector(
    root: Element, connector: Connector, members: dict[str, Member], components: dict[str, Component]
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
    element = _add(root, f"rts:{kind}Connectors", f"rtsExt:{kind.lower()}_connector_ext", **attributes)
    for side, end in (("source", connector.source), ("target", connector.target)):
        member = members[end.instance]
        port = _add(
            element,
            f"rts:{side}{kind}",
            "rtsExt:target_port_ext",
            componentId=_id(member.type_name),
            instanceName=end.instance,
            portName=str(end),
        )
        _add(port, "rtsExt:Properties", name="COMPONENT_PATH_ID", value=f"localhost/{member.naming_path}")


def _id(type_name: str) -> str:
    return FOREIGN_IDS.get(type_name) or f"RTC:{VENDOR}:{CATEGORY}:{type_name}:{guideless.__version__}"


def _add(parent: Element | None, tag: str, extension: str = "", /, **attributes: str) -> Element:
    """These schemas put attributes in their element's namespace."""
    qualified = {f"{tag.partition(':')[0]}:{name}": value for name, value in attributes.items()}
    element = Element(tag, ({"xsi:type": extension} if extension else {}) | qualified)
    if parent is not None:
        parent.append(element)
    return element


def _text(root: Element) -> str:
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + ElementTree.tostring(root, encoding="unicode") + "\n"
