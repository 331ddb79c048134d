"""A host keeps its profile true, under OpenRTM-aist too; and `guideless doctor` says when it is not."""

import json
import signal
from types import SimpleNamespace

import pytest

from guideless.files.profile import Connector, Member, PortName, SystemProfile
from guideless.rtm.hosts.keeper.link import LinkState, next_state
from guideless.rtm.hosts.keeper.member import KeptMember
from guideless.rtm.hosts.loader import find_component
from guideless.rtm.idl import RTC
from guideless.rtm.profile_xml import system_xml
from guideless.rtm.stamps import stamp
from tests.support.commands import eventually, guideless
from tests.support.network import BOTH_HOSTS, STARTING, connect
from tests.support.paths import ROOT

DOWN, UP, SUSPECT, CUT = LinkState


@pytest.mark.parametrize(
    ("state", "watched", "unwatched"),
    [  # What follows with none, one and both of its ends connected
        (DOWN, (DOWN, DOWN, UP), (DOWN, DOWN, UP)),
        (UP, (SUSPECT, SUSPECT, UP), (DOWN, DOWN, UP)),
        (SUSPECT, (CUT, DOWN, UP), (DOWN, DOWN, UP)),
        (CUT, (CUT, CUT, UP), (CUT, CUT, UP)),
    ],
)
def test_only_a_link_that_has_gone_from_both_ends_in_plain_sight_is_cut(state, watched, unwatched):
    assert tuple(next_state(state, ends, True) for ends in range(3)) == watched
    assert tuple(next_state(state, ends, False) for ends in range(3)) == unwatched


def test_restarts_back_off_and_begin_anew_after_a_quiet_while():
    member, resets = KeptMember(Member("Drive0", "Drive"), False), []
    member._context = SimpleNamespace(
        reset_component=lambda _: resets.append(now),
        is_running=lambda: True,
        get_component_state=lambda _: RTC.INACTIVE_STATE,
    )
    for now in [*range(200), *range(400, 402)]:
        member.state = RTC.ACTIVE_STATE if now == 199 else RTC.ERROR_STATE
        member.has_just_failed(now)
        member.reset_if_due(now)
    assert resets == [1, 4, 9, 18, 35, 68, 129, 190, 401]


class System:
    """Near and Next in the keeper's process, and Far in another."""

    def __init__(self, network, host, **options):
        self.network, self.host = network, host
        members = [Member(name, kind, f"{name}.rtc", sets={"default": {}}) for name, kind in
                   (("Overseer0", "Overseer"), ("Near", "Probe"), ("Next", "Probe"), ("Far", "Probe"))]  # fmt: skip
        links = [
            Connector(PortName("Near", "value"), PortName("Next", "number")),
            Connector(PortName("Next", "echo"), PortName("Far", "number")),
        ]
        made = {
            m.instance: find_component(m.type_name, [ROOT / "tests/rtm/components"])(m.instance)
            for m in members
        }
        self.profile = network.folder / "profile.xml"
        self.profile.write_text(system_xml("probes", SystemProfile(tuple(members), tuple(links)), made))
        own = {
            "manager.modules.load_path": "tests/rtm/components",
            "manager.modules.preload": "Probe.py,Overseer.py",
        }
        keys = {"guideless.profile": self.profile, "guideless.elsewhere": "Far"}
        self.process = network.start(host, options=own | keys | options)
        self.says("components are running")

    def start_far(self):
        self.far_process = self.network.create(self.host, "Probe?instance_name=Far")
        self.heard = self.network.listen(self.network["Far"].become("ACTIVE")["echo"], RTC.TimedLong)

    def passes(self, value):
        self.network["Near"].configure(Value=value)
        return eventually(lambda: value in [each.data for each in self.heard.take_all()], STARTING)

    def says(self, words):
        return eventually(lambda: words in self.network.log, STARTING)

    def findings(self):
        result = guideless(
            "doctor", self.profile, "-o", f"corba.nameservers:{self.network.address}", "--json"
        )
        found = {(each["kind"], each["subject"]) for each in json.loads(result.stdout)["findings"]}
        assert result.returncode == bool(found)
        return found


@pytest.fixture(params=BOTH_HOSTS)
def host(request):
    return request.param


@pytest.mark.realtime
def test_a_member_elsewhere_is_waited_for_and_taken_in_again_whatever_befalls_it(network, host):
    system = System(network, host)
    assert network.names.find("Far.rtc") is None and system.findings() == {("missing", "Far")}
    system.start_far()
    assert system.passes(5) and system.findings() == set()
    system.far_process.send_signal(signal.SIGSTOP)
    system.says("Far does not answer")
    system.far_process.send_signal(signal.SIGCONT)
    assert system.passes(6)
    system.far_process.kill()
    system.far_process.wait()
    system.start_far()
    assert system.passes(7)
    port = network["Far"]["number"]  # The last of a connection's ports tells no other.
    assert port.notify_disconnect(port.get_connector_profiles()[0].connector_id) == RTC.RTC_OK
    assert system.passes(8) and "told of" not in network.log


@pytest.mark.realtime
def test_a_link_that_a_person_cuts_stays_cut_and_is_named(network, host):
    system = System(network, host)
    system.start_far()
    assert system.passes(5)
    source, target = network["Near"]["value"], network["Next"]["number"]
    system.far_process.send_signal(signal.SIGSTOP)  # which holds the keeper up
    system.says("Far does not answer")
    source.disconnect_all()
    system.says("told of Near.value to Next.number")
    system.far_process.send_signal(signal.SIGCONT)
    assert source.get_connector_profiles() == []
    assert eventually(
        lambda: system.findings() == {("cut", "Near.value - Next.number"), ("warning", "Overseer0")}, STARTING
    )
    assert connect(source, target) and system.passes(6) and system.says("links: well again")


@pytest.mark.parametrize("restarts", ["YES", "NO"])
def test_a_component_that_fails_is_reported_and_restarted_if_that_is_asked_for(network, host, restarts):
    system = System(network, host, **{"guideless.restart": restarts})
    near = network["Near"]
    network["Next"].become("INACTIVE")
    near.configure(Mood="failing")
    system.says("told that Near, a Probe, has failed: RuntimeError('asked to fail')")
    near.configure(Mood="well")
    if restarts == "YES":
        assert eventually(lambda: near.state == "ACTIVE", STARTING)
    assert system.findings() - {("late", "Near")} == {("missing", "Far"), ("inactive", "Next")} | (
        {("failed", "Near")} if restarts == "NO" else set()
    )


def test_the_doctor_notices_a_stamp_that_is_late_or_of_another_clock(network):
    system = System(network, "built-in")
    probe = network["Near"]
    ports = {"number": (RTC.TimedLong, 0, -30), "text": (RTC.TimedString, "", 3600)}
    feeds = {name: network.feed(probe[name], kind) for name, (kind, _, _) in ports.items()}

    def findings():
        for name, (kind, data, offset) in ports.items():
            feeds[name].write(kind(stamp(feeds[name].clock.now() + offset), data))
        return system.findings()

    assert eventually(lambda: {("late", "Near.number"), ("clock", "Near.text")} <= findings(), STARTING)
