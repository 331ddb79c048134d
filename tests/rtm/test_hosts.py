"""What must hold on the built-in host and under OpenRTM-aist alike."""

import itertools
import signal
import time

import pytest
from omniORB import CORBA

from guideless.rtm.hosts.builtin.orb import from_nvlist, to_nvlist
from guideless.rtm.idl import RTC, Guideless, SDOPackage
from guideless.rtm.stamps import stamp, time_of
from tests.support.commands import eventually
from tests.support.network import BOTH_HOSTS, Network, connect

_NUMBERS = itertools.count()
_PROBES = 36


@pytest.fixture(scope="module", params=BOTH_HOSTS)
def host(request):
    return request.param


@pytest.fixture(scope="module")
def network(host, broker, tmp_path_factory):
    with Network(broker, tmp_path_factory.mktemp("hosts")) as started:
        started.create(host, *["Probe"] * _PROBES)
        started.unused = (started[f"Probe{n}"] for n in range(_PROBES))
        yield started


@pytest.fixture
def probe(network):
    taken = next(network.unused).become("ACTIVE")
    yield taken
    if taken.reference._non_existent() is False:
        taken.context.deactivate_component(taken.reference)


def hears(port, value):
    return eventually(lambda: value in [each.data for each in port.take_all()])


def apart(network, host):
    """A Probe in a process of its own."""
    name = f"Apart{next(_NUMBERS)}"
    return name, network.create(host, f"Probe?instance_name={name}")


def connect_alone(port, properties=None):
    code, profile = port.connect(RTC.ConnectorProfile("script", "", [port], to_nvlist(properties or {})))
    assert code == RTC.RTC_OK
    return profile


def test_the_editor_finds_all_that_it_asks_for(probe):
    """The calls of OpenRTP's CorbaComponentImpl, when a component is dropped on the diagram."""
    component, context = probe.reference, probe.context
    profile = component.get_component_profile()
    assert (profile.type_name, profile.category, profile.vendor) == ("Probe", "Guideless", "guideless")
    assert component.get_sdo_id() == profile.instance_name
    assert list(component.get_owned_organizations()) == list(component.get_participating_contexts()) == []
    assert component.get_context(component.get_context_handle(context))._is_equivalent(context)
    assert context.is_running() and context.get_kind() == RTC.PERIODIC
    assert context._narrow(RTC.ExecutionContextService).get_profile().rate == context.get_rate() == 50
    kinds = [from_nvlist(each.properties)["port.port_type"] for each in profile.port_profiles]
    assert kinds == ["DataInPort"] * 3 + ["DataOutPort"] * 3 + ["CorbaPort"] * 2
    sets = {
        s.id: from_nvlist(s.configuration_data)
        for s in component.get_configuration().get_configuration_sets()
    }
    assert sets["__widget__"] == {"Value": "spin", "Mood": "radio", "Label": "text"}
    assert sets["__constraints__"] == {"Value": "0<=x<=100", "Mood": "(well,failing,slow)"}


def test_the_editor_restores_a_component_as_a_profile_has_it(network, probe):
    """The calls of OpenRTP's SystemDiagramEditor, which sends every saved set back, and Japanese as a wstring."""
    component, context = probe.reference, probe.context
    configuration = component.get_configuration()
    wide = SDOPackage.NameValue("Label", CORBA.Any(CORBA.TC_wstring, "充電"))
    assert probe.configure(Value=6)
    saved = configuration.get_configuration_sets()
    assert all(
        each.value.typecode().kind() == CORBA.tk_string for s in saved for each in s.configuration_data
    )
    for each in (*saved, *(SDOPackage.ConfigurationSet("default", "", data) for data in ([wide], []))):
        assert configuration.set_configuration_set_values(each)
    assert configuration.activate_configuration_set("default")
    assert probe.values == {"Value": "6", "Mood": "well", "Label": "充電"}
    assert component.get_context_handle(context) == 0
    assert context.set_rate(25.0) == RTC.RTC_OK and context.get_rate() == 25
    assert context.deactivate_component(component) == RTC.RTC_OK
    assert eventually(lambda: probe.state == "INACTIVE")


def test_the_editor_finds_both_ends_of_a_connector_that_it_saves(network, probe):
    """RtsProfileHandler finds a connector's ports among the components' by the text of their references."""
    other, text = next(network.unused), network.broker.orb.object_to_string
    pairs = [(probe["value"], other["number"]), (probe["wanted"], other["offered"])]
    assert all(connect(*pair) for pair in pairs)
    for each in (probe, other):
        ports = each.reference.get_component_profile().port_profiles
        connectors = [connector for port in ports for connector in port.connector_profiles]
        assert [list(map(text, c.ports)) for c in connectors] == [list(map(text, pair)) for pair in pairs]
        assert all(c.connector_id and c.name for c in connectors)
        kinds = ("data", "interface", "dataflow")
        assert all(from_nvlist(connectors[0].properties)[f"dataport.{kind}_type"] for kind in kinds)


def test_parameters_and_named_sets_take_effect_while_running(network, probe):
    values = network.listen(probe["value"], RTC.TimedLong)
    assert probe.configure(Value=7, Label="倉庫") and hears(values, 7)
    assert probe.values["Label"] == "倉庫"
    assert probe.configure("night", Value=9) and hears(values, 9)
    probe.reference.get_configuration().activate_configuration_set("default")
    assert hears(values, 7)


def test_a_bad_value_is_refused_with_a_logged_reason_and_the_old_one_stays(network, probe):
    probe.configure(Value=5)
    for bad, reason in (("101", "101 is outside 0 to 100"), ("fast", "'fast' is not a whole number")):
        probe.configure(Value=bad)
        assert eventually(lambda reason=reason: reason in network.log)
        assert probe.values["Value"] == "5"
    assert eventually(network.listen(probe["value"], RTC.TimedLong).take).data == 5


def test_data_passes_in_order(network, probe):
    echo, feed = network.listen(probe["echo"], RTC.TimedLong), network.feed(probe["number"], RTC.TimedLong)
    for number in range(30):
        feed.write(RTC.TimedLong(stamp(1), number))
        assert eventually(echo.take).data == number


@pytest.mark.parametrize("policy", ["on_write", "on_send", "on_received"])
def test_a_connector_stamps_messages_if_its_policy_says_so(network, host, probe, policy):
    if (host, policy) == ("rtcd", "on_write"):
        pytest.skip("OpenRTM-aist-Python 2.1.0 discards the message that its own listener has stamped")
    relay = next(network.unused).become("ACTIVE")
    assert connect(probe["echo"], relay["number"], timestamp_policy=policy)
    plain, stamped = (network.listen(each["echo"], RTC.TimedLong) for each in (probe, relay))
    began = time.time()
    network.feed(probe["number"], RTC.TimedLong).write(RTC.TimedLong(stamp(0), 5))
    assert began - 0.001 <= time_of(eventually(stamped.take).tm) <= time.time()
    assert eventually(plain.take).data == 5


def test_ports_of_different_types_refuse_to_connect(network, probe):
    other = next(network.unused)
    assert not connect(probe["value"], other["text"])
    assert not connect(other["text"], probe["value"])
    assert probe["value"].get_connector_profiles() == other["text"].get_connector_profiles() == []


def test_two_consumers_share_a_provider(network, probe):
    echo = network.listen(probe["echo"], RTC.TimedLong)
    for value in (21, 22):
        consumer = next(network.unused)
        assert consumer.configure(Value=value) and connect(consumer["wanted"], probe["offered"])
        consumer.become("ACTIVE")
    assert hears(echo, 22) and hears(echo, 21)


def test_a_provider_connected_alone_gives_its_reference_to_each_script(network, probe):
    port, echo = probe["offered"], network.listen(probe["echo"], RTC.TimedLong)
    (interface,) = port.get_port_profile().interfaces
    descriptor = f"{interface.type_name}.{interface.instance_name}"
    keys = {f"port.{descriptor}", f"{probe.reference.get_sdo_id()}.port.offered.provided.{descriptor}"}
    for size in (31, 32):
        offered = from_nvlist(connect_alone(port).properties)
        assert offered.keys() == keys
        (ior,) = set(offered.values())
        network.broker.orb.string_to_object(ior)._narrow(Guideless.SimulatedWorld).setBoxes([], size)
        assert hears(echo, size)
    for each in port.get_connector_profiles():
        assert port.disconnect(each.connector_id) == RTC.RTC_OK
    assert port.get_connector_profiles() == []


@pytest.mark.parametrize("by_descriptor", [False, True])
def test_a_consumer_connected_alone_takes_the_reference_that_it_is_given(network, probe, by_descriptor):
    consumer, echo = next(network.unused), network.listen(probe["echo"], RTC.TimedLong)
    port = consumer["wanted"]
    assert port.disconnect(connect_alone(port).connector_id) == RTC.RTC_OK
    (interface,) = port.get_port_profile().interfaces
    descriptor = f"{interface.type_name}.{interface.instance_name}"
    ior = next(iter(from_nvlist(connect_alone(probe["offered"]).properties).values()))
    required = f"{consumer.reference.get_sdo_id()}.port.wanted.required.{descriptor}"
    connect_alone(port, {required: "mine", "mine": ior} if by_descriptor else {f"port.{descriptor}": ior})
    assert consumer.configure(Value=33)
    consumer.become("ACTIVE")
    assert hears(echo, 33)
    consumer.become("INACTIVE")


def test_an_exception_stops_only_that_component_and_a_reset_recovers(network, probe):
    other = next(network.unused).become("ACTIVE")
    probe.configure(Mood="failing")
    assert eventually(lambda: probe.state == "ERROR") and other.state == "ACTIVE"
    assert "asked to fail" in network.log
    probe.configure(Mood="well", Value=3)
    probe.become("INACTIVE").become("ACTIVE")
    assert hears(network.listen(probe["value"], RTC.TimedLong), 3)


def test_a_slow_reader_gets_the_newest_1080p_image(network, probe):
    probe.configure(Mood="slow")
    echo, size = network.listen(probe["echo"], RTC.TimedLong), network.listen(probe["size"], RTC.TimedLong)
    feed, pixels = network.feed(probe["picture"], RTC.CameraImage), bytes(1920 * 1080 * 3)
    for width in range(1901, 1921):
        feed.write(RTC.CameraImage(stamp(1), width, 1080, 24, "", 1.0, pixels))
    assert eventually(lambda: echo.latest and echo.latest.data == 1920)
    assert len(echo.take_all()) < 10 and hears(size, len(pixels))


def test_a_frozen_peer_hangs_nobody(network, host, probe):
    name, process = apart(network, host)
    peer = network[name].become("ACTIVE")
    assert connect(probe["value"], peer["number"]) and connect(probe["wanted"], peer["offered"])
    values = network.listen(probe["value"], RTC.TimedLong)
    process.send_signal(signal.SIGSTOP)
    assert eventually(lambda: "setBoxes at port wanted failed" in network.log)
    assert probe.configure(Value=44) and hears(values, 44)
    process.kill()
    assert probe.configure(Value=45) and hears(values, 45)


def test_a_restart_replaces_the_stale_name_and_exit_removes_it(network, host):
    name, process = apart(network, host)
    first = network[name]
    process.kill()
    process.wait()
    network.create(host, f"Probe?instance_name={name}")
    second = network[name]
    assert not second.reference._is_equivalent(first.reference)
    second.reference.exit()
    assert eventually(lambda: network.names.find(f"{name}.rtc") is None)


def test_a_frozen_reader_starves_no_other_and_is_served_again_when_it_thaws(network, host, probe):
    name, process = apart(network, host)
    peer = network[name].become("ACTIVE")
    assert connect(probe["echo"], peer["number"])
    near, far = (network.listen(each["echo"], RTC.TimedLong) for each in (probe, peer))
    feed = network.feed(probe["number"], RTC.TimedLong)
    process.send_signal(signal.SIGSTOP)
    until, numbers = time.monotonic() + 5, itertools.count()  # past two timeouts of a call
    while time.monotonic() < until:
        for number in (sent := [next(numbers) for _ in range(5)]):
            feed.write(RTC.TimedLong(stamp(1), number))
        assert hears(near, sent[-1])
    assert len(probe["echo"].get_connector_profiles()) == 2
    process.send_signal(signal.SIGCONT)
    assert hears(far, sent[-1]), "the last message is not lost"
    process.kill()
    assert eventually(lambda: len(probe["echo"].get_connector_profiles()) == 1, 120)


@pytest.mark.parametrize("asked", [{"dataflow_type": "pull"}, {"interface_type": "direct"}], ids=str)
def test_a_connection_is_refused_or_delivers(network, host, probe, asked):
    reader = next(network.unused).become("ACTIVE")
    echo = network.listen(reader["echo"], RTC.TimedLong)
    assert probe.configure(Value=61)
    if connect(probe["value"], reader["number"], **asked):
        assert hears(echo, 61) and (host, asked) == ("rtcd", {"interface_type": "direct"})
    else:
        assert eventually(lambda: f"{next(iter(asked))} is {next(iter(asked.values()))}" in network.log)
        assert probe["value"].get_connector_profiles() == reader["number"].get_connector_profiles() == []
    reader.become("INACTIVE")
