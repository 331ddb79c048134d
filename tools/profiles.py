"""Writes the XML that RTC Builder reads."""

import guideless
from guideless.rtm import Component, InPort, OutPort, Parameter, Provider
from guideless.rtm.component import CATEGORY, VENDOR
from guideless.rtm.ports import ServicePort
from guideless.rtm.profile_xml import DATE, NAMESPACES, XSI, add, id_of, text_of


def builder_xml(declaration: type[Component]) -> str:
    properties, component = declaration.properties(), declaration()
    root = add(None, "rtc:RtcProfile", id=id_of(declaration), version="0.2")
    root.attrib |= {"xmlns:rtc": f"{NAMESPACES}/rtc", "xmlns:rtcExt": f"{NAMESPACES}/rtc_ext"}
    root.attrib |= {"xmlns:rtcDoc": f"{NAMESPACES}/rtc_doc", **XSI}
    add(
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
        creationDate=DATE,
        updateDate=DATE,
    )
    actions = add(root, "rtc:Actions")
    used = ("Initialize", "Finalize", "Activated", "Deactivated", "Execute")
    for action in (*used[:2], "Startup", "Shutdown", *used[2:4], "Aborting", "Error", "Reset", used[4]):
        add(actions, f"rtc:On{action}", "rtcDoc:action_status_doc", implemented=str(action in used).lower())
    parameters = add(root, "rtc:ConfigurationSet")
    for name, parameter in declaration.declared(Parameter).items():
        notes = parameter.editor_notes
        element = add(
            parameters,
            "rtc:Configuration",
            "rtcExt:configuration_ext",
            name=name,
            type=notes["__type__"],
            defaultValue=parameter.default_text,
            unit=parameter.unit,
        )
        add(element, "rtcDoc:Doc", description=parameter.doc, constraint=notes.get("__constraints__", ""))
        add(element, "rtcExt:Properties", name="__widget__", value=notes["__widget__"])
    for port in component.ports.values():
        if isinstance(port, InPort | OutPort):
            kind = "DataInPort" if isinstance(port, InPort) else "DataOutPort"
            element = add(
                root,
                "rtc:DataPorts",
                "rtcExt:dataport_ext",
                portType=kind,
                name=port.name,
                type=port.type_name,
            )
            element.set("rtcExt:position", "LEFT" if isinstance(port, InPort) else "RIGHT")
            add(element, "rtcDoc:Doc", description=port.doc)
    for port in component.ports.values():
        if isinstance(port, ServicePort):
            element = add(root, "rtc:ServicePorts", "rtcExt:serviceport_ext", name=port.name)
            element.set("rtcExt:position", "RIGHT")
            direction = "Provided" if isinstance(port, Provider) else "Required"
            add(
                element,
                "rtc:ServiceInterface",
                "rtcExt:serviceinterface_ext",
                name=port.instance_name,
                direction=direction,
                instanceName=port.instance_name,
                type=port.type_name,
            )
            add(element, "rtcDoc:Doc", description=port.doc)
    add(root, "rtc:Language", "rtcExt:language_ext", kind="Python")
    return text_of(root)
