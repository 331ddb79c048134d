"""What RT System Editor needs in a profile, by its source, and what becomes of the profiles that it saves."""

import re

import pytest
from lxml import etree

from guideless.files.profile import read_profile
from guideless.rtm.hosts.builtin.settings import Settings
from guideless.rtm.hosts.loader import load_component
from guideless.rtm.idl import RTC
from tests.support.commands import eventually
from tests.support.paths import ROOT
from tools.foreign import FOREIGN_IDS

SYSTEMS = sorted((ROOT / "rtsystems").glob("*.xml"))
PREFIXES = {
    "rts": "http://www.openrtp.org/namespaces/rts",
    "rtsExt": "http://www.openrtp.org/namespaces/rts_ext",
    "rtc": "http://www.openrtp.org/namespaces/rtc",
    "xsi": "http://www.w3.org/2001/XMLSchema-instance",
}
ENDS = "//rts:sourceDataPort | //rts:targetDataPort | //rts:sourceServicePort | //rts:targetServicePort"

# The class that uses a value without a check, the elements that hold it, and what must be true of each.
UNCHECKED = [
    ("XmlHandler", "/*", "name() = 'rts:RtsProfile' and @rts:version = '0.2'"),
    ("ProfileInformationDialog", "/*", "starts-with(@rts:id, 'RTSystem:')"),
    (
        "RtsProfileHandler",
        "//rts:Components",
        "@rts:id and @rts:instanceName and @rts:compositeType = 'None'",
    ),
    ("RtsProfileHandler", "//rts:Components", "@xsi:type = 'rtsExt:component_ext' and rtsExt:Location"),
    (
        "RtsProfileHandler",
        "//rtsExt:Location",
        "@rtsExt:x and @rtsExt:y and @rtsExt:width and @rtsExt:height",
    ),
    ("RtsProfileHandler", "//rtsExt:Location", "@rtsExt:direction"),
    ("RtsProfileHandler", "//rts:DataPorts | //rts:ServicePorts", "@rts:name"),
    ("RtsProfileHandler", "//rts:ConfigurationSets", "@rts:id"),
    (
        "RtsProfileHandler",
        "//rts:ExecutionContexts",
        "@rts:rate > 0 and @rts:id = 0 and @rts:kind = 'PERIODIC'",
    ),
    ("RtsProfileHandler", "//rtsExt:Properties", "@rtsExt:name and @rtsExt:value"),
    ("RtsProfileHandler", "//rts:DataPortConnectors", "@xsi:type = 'rtsExt:dataport_connector_ext'"),
    ("RtsProfileHandler", "//rts:ServicePortConnectors", "@xsi:type = 'rtsExt:serviceport_connector_ext'"),
    ("RtsProfileHandler", "//rts:DataPortConnectors | //rts:ServicePortConnectors", "@rts:connectorId"),
    ("CorbaPortConnectorImpl", "//rts:DataPortConnectors | //rts:ServicePortConnectors", "@rts:name"),
    ("ComponentInfo", "//rts:Components", "contains(@rts:pathUri, '/')"),
    (
        "RestoreComponentDialog",
        "//rts:Components",
        "@rts:activeConfigurationSet = rts:ConfigurationSets/@rts:id",
    ),
    ("SDOUtil", "//rts:ConfigurationData", "@rts:name and @rts:data"),
    ("ConnectorInfo", "//rts:DataPortConnectors", "rts:sourceDataPort and rts:targetDataPort"),
    ("ConnectorInfo", "//rts:ServicePortConnectors", "rts:sourceServicePort and rts:targetServicePort"),
    ("ConnectorInfo", ENDS, "starts-with(@rts:portName, concat(@rts:instanceName, '.'))"),
    ("SystemDiagramEditor", ENDS, "@xsi:type = 'rtsExt:target_port_ext' and @rts:componentId"),
]
UNCHECKED_OFFLINE = [
    ("XmlHandler", "/*", "name() = 'rtc:RtcProfile' and @rtc:version = '0.2'"),
    ("RtcProfileHandler", "/*", "rtc:BasicInfo/@rtc:category and rtc:Language"),
    ("RtcProfileHandler", "//rtc:BasicInfo", "@rtc:executionRate > 0"),
    ("RtcProfileHandler", "//rtc:DataPorts", "@rtc:portType and @rtc:name"),
    ("RtcProfileHandler", "//rtc:ServiceInterface", "@rtc:direction"),
    ("RTCConfigurationParser", "/*", "rtc:ConfigurationSet"),
]


def select(node, path):
    return node.xpath(path, namespaces=PREFIXES)


def settings_of(profile, instance, drive_conf="conf/Drive.conf"):
    member = next(each for each in read_profile(profile).members if each.instance == instance)
    declaration = load_component(ROOT / "components" / f"{member.type_name}.py")
    overrides = {"Guideless.Drive.config_file": str(drive_conf)}
    return Settings(ROOT / "conf/rtc.conf", overrides, ROOT).of_component(declaration, member)


@pytest.mark.parametrize(
    ("files", "needs"),
    [(SYSTEMS, UNCHECKED), (sorted(ROOT.glob("components/profiles/*/RTC.xml")), UNCHECKED_OFFLINE)],
    ids=["systems", "components"],
)
def test_all_that_the_editor_reads_unchecked_is_there(files, needs):
    trees = [etree.parse(file) for file in files]
    for reader, path, condition in needs:
        elements = [element for tree in trees for element in select(tree, path)]
        assert elements, path
        for each in elements:
            assert select(each, f"boolean({condition})"), f"{each.base}:{each.sourceline} fails in {reader}"


@pytest.mark.parametrize("file", SYSTEMS, ids=lambda file: file.stem)
def test_the_editor_finds_each_end_of_a_connector_on_the_running_component(file):
    tree, ports = etree.parse(file), set()
    for element, member in zip(select(tree, "//rts:Components"), read_profile(file).members, strict=True):
        is_foreign = member.type_name in FOREIGN_IDS
        folder = "tests/rtm/components" if is_foreign else "components"
        declaration = load_component(ROOT / folder / f"{member.type_name}.py")
        settings = {} if is_foreign else settings_of(file, member.instance).sets["default"]
        component = declaration(member.instance, settings=settings)
        own_id = "RTC:{vendor}:{category}:{type_name}:{version}".format_map(component.properties())
        own_id = FOREIGN_IDS.get(member.type_name, own_id)
        uri = select(element, "string(@rts:pathUri)")
        ports |= {(own_id, uri, f"{member.instance}.{name}") for name in component.ports}
    keys = ("@rts:componentId", "*[@rtsExt:name = 'COMPONENT_PATH_ID']/@rtsExt:value", "@rts:portName")
    assert {tuple(select(end, f"string({key})") for key in keys) for end in select(tree, ENDS)} <= ports


@pytest.mark.parametrize(
    ("pattern", "replacement", "rate"),
    [
        ("^$", "", 40),
        (r' rts:rate="[^"]*"|<[^<]*unchosen_rate[^>]*>', "", 40),
        (r'rts:rate="[^"]*"', 'rts:rate="30"', 30),
        (r"<[^<]*unchosen_rate[^>]*>", "", 50),
    ],
    ids=["as shipped", "with no rate", "with another rate", "as saved"],
)
def test_a_conf_files_rate_holds_unless_the_profile_has_chosen_one(tmp_path, pattern, replacement, rate):
    conf, profile = tmp_path / "Drive.conf", tmp_path / "system.xml"
    conf.write_text("exec_cxt.periodic.rate: 40\n")
    profile.write_text(re.sub(pattern, replacement, (ROOT / "rtsystems/simulation.xml").read_text()))
    assert settings_of(profile, "Drive0", conf).rate == rate


def saved_component(instance, uri, active, sets):
    def data(values):
        return "".join(f'<rts:ConfigurationData rts:data="{v}" rts:name="{k}"/>' for k, v in values.items())

    sets = {**sets, "__widget__": {"Value": "spin"}, "__constraints__": {"Value": "0&lt;=x&lt;=100"}}
    listed = (
        f'<rts:ConfigurationSets rts:id="{k}">{data(v)}</rts:ConfigurationSets>' for k, v in sets.items()
    )
    return f"""
    <rts:Components xsi:type="rtsExt:component_ext" rts:isRequired="false" rts:compositeType="None"
            rts:activeConfigurationSet="{active}" rts:instanceName="{instance}" rts:pathUri="{uri}"
            rts:id="RTC:guideless:Guideless:Probe:0.1.0">
        {"".join(listed)}
        <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:rate="25.0" rts:kind="PERIODIC" rts:id="0">
            <rts:Participants xsi:type="rtsExt:target_component_ext" rts:instanceName="{instance}"/>
            <rtsExt:Properties rtsExt:value="25.0" rtsExt:name="rate"/>
        </rts:ExecutionContexts>
        <rtsExt:Location rtsExt:direction="RIGHT" rtsExt:width="-1" rtsExt:height="-1" rtsExt:y="9" rtsExt:x="9"/>
        <rtsExt:Properties rtsExt:value="Probe" rtsExt:name="type_name"/>
        <rtsExt:Properties rtsExt:value="IOR:00" rtsExt:name="IOR"/>
    </rts:Components>"""


SAVED_CONNECTORS = """
    <rts:DataPortConnectors rts:subscriptionType="flush" rts:dataflowType="push" rts:interfaceType="corba_cdr"
            rts:dataType="IDL:RTC/TimedLong:1.0" rts:name="reversed" rts:connectorId="1">
        <rts:sourceDataPort rts:portName="Probe1.number" rts:instanceName="Probe1"/>
        <rts:targetDataPort rts:portName="Probe0.value" rts:instanceName="Probe0"/>
        <rtsExt:Properties rtsExt:value="{1:(20,30)}" rtsExt:name="BEND_POINT"/>
        <rtsExt:Properties rtsExt:value="IOR:00" rtsExt:name="dataport.corba_cdr.inport_ior"/>
        <rtsExt:Properties rtsExt:name="dataport.corba_cdr.inport_ref"/>
    </rts:DataPortConnectors>
    <rts:ServicePortConnectors rts:name="service" rts:connectorId="2">
        <rts:sourceServicePort rts:portName="Probe_1.wanted" rts:instanceName="Probe_1"/>
        <rts:targetServicePort rts:portName="Probe_2.offered" rts:instanceName="Probe_2"/>
        <rtsExt:Properties rtsExt:value="IOR:00" rtsExt:name="port.SimulatedWorld.offered"/>
    </rts:ServicePortConnectors>
    <rts:ServicePortConnectors rts:name="script" rts:connectorId="3">
        <rts:sourceServicePort rts:portName="Probe0.offered" rts:instanceName="Probe0"/>
    </rts:ServicePortConnectors>"""


def test_a_profile_runs_as_the_online_and_offline_editors_save_it(network):
    sets = {"default": {"Value": 4, "Label": "充電"}, "night": {"Value": 5}, "empty": {}}
    members = [
        ("Probe0", "127.0.0.1:2809/plant.host_cxt/Probe0.rtc", "default"),
        ("Probe1", "localhost/Probe1.rtc", "night"),
        ("Probe_1", "file:/C:/profiles/Probe/RTC.xml", "night"),
        ("Probe_2", "file:/C:/profiles/Probe/RTC.xml", "empty"),
    ]
    spaces = " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in PREFIXES.items())
    components = "".join(saved_component(*member, sets) for member in members)
    saved = network.folder / "saved.xml"
    saved.write_text(f"<rts:RtsProfile {spaces}>{components}{SAVED_CONNECTORS}</rts:RtsProfile>")
    conf = network.folder / "Probe.conf"
    conf.write_text("conf.default.Value: 7\nconf.night.Value: 8\n")
    options = {
        "manager.modules.load_path": "tests/rtm/components",
        "manager.modules.preload": "",
        "Guideless.Probe.config_file": conf,
    }
    network.start("built-in", saved, options=options)
    assert eventually(lambda: "running 4 components" in network.log)
    probes = [network[instance] for instance, _, _ in members]
    assert [(each.state, each.context.get_rate()) for each in probes] == [("ACTIVE", 25)] * 4
    assert [each.values.get("Value") for each in probes] == ["4", "5", "5", None]
    assert probes[0].values["Label"] == "充電" and "ignored" not in network.log
    assert network.names.find("plant.host_cxt/Probe0.rtc")._is_equivalent(probes[0].reference)
    assert eventually(network.listen(probes[1]["echo"], RTC.TimedLong).take).data == 4
    assert eventually(network.listen(probes[3]["echo"], RTC.TimedLong).take).data == 5
