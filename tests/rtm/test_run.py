"""`guideless run`, and the keys of rtc.conf."""

import socket
import subprocess
import sys

import pytest

from guideless.rtm.hosts.builtin.naming import NameServer, free_port
from guideless.rtm.idl import RTC
from tests.support.commands import eventually, guideless, one_line_error
from tests.support.network import Remote, interrupt
from tests.support.paths import BIN, ROOT


def test_rtc_conf_alone_makes_a_system_and_ctrl_c_ends_all_of_it(broker, tmp_path):
    port = free_port()
    (tmp_path / "Probe.conf").write_text("configuration.active_config: night\nconf.night.Value: 8\n")
    (tmp_path / "rtc.conf").write_text(
        f"""
        corba.nameservers: localhost:{port}
        naming.formats: plant.host_cxt/%n.rtc
        logger.file_name: run.log
        exec_cxt.periodic.rate: 20
        timer.tick: 0.1
        Guideless.all.conf.default.Valeu: 3
        manager.modules.load_path: {ROOT}/tests/rtm/components
        manager.components.precreate: Probe, Probe?instance_name=Second
        manager.components.preconnect: Probe0.value?port=Second.number&subscription_type=new
        manager.components.preactivation: Probe0, Second
        Guideless.Probe.config_file: Probe.conf
        """
    )
    names = NameServer(broker, f"localhost:{port}")
    process = subprocess.Popen([BIN / "guideless", "run"], cwd=tmp_path, stdout=subprocess.PIPE, text=True)
    try:
        assert "running 2 components" in process.stdout.readline()
        second = Remote(names.find("plant.host_cxt/Second.rtc"))
        assert (second.state, second.context.get_rate(), second.values) == ("ACTIVE", 20, {"Value": "8"})
        assert len(second["number"].get_connector_profiles()) == 1
        assert "timer.tick is ignored" in (tmp_path / "run.log").read_text()
        assert "'Valeu'; did you mean 'Value'" in (tmp_path / "run.log").read_text()
        assert interrupt(process) == 0
    finally:
        process.kill()
    with socket.socket() as probe:
        assert probe.connect_ex(("127.0.0.1", port)) != 0


def test_an_interrupt_that_a_corba_call_swallows_still_stops_the_system():
    script = """if True:
        import contextlib, signal
        from guideless.rtm.hosts.builtin.settings import Settings
        from guideless.rtm.hosts.builtin.system import running

        with running(Settings(None, {"naming.enable": "NO"}), None) as (host, _):
            with contextlib.suppress(KeyboardInterrupt):
                signal.raise_signal(signal.SIGINT)
            host.pass_time(0.01)
    """
    assert (
        "KeyboardInterrupt"
        in subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stderr
    )


def test_a_component_starts_alone(network):
    network.start([sys.executable, "tests/rtm/components/Probe.py"], options={"manager.modules.preload": ""})
    probe = network["Probe0"].become("ACTIVE")
    assert eventually(network.listen(probe["value"], RTC.TimedLong).take).data == 1


@pytest.mark.parametrize(
    ("option", "words"),
    [
        ("manager.components.precreate:Drve", "did you mean 'Drive'"),
        ("Guideless.Drive.conf.default.CommandTimeout:9", "9 is outside"),
        ("Guideless.Drive.conf.default.RobotFile:gone.yaml", "gone.yaml: no such file"),
        ("manager.components.preconnect:Drive0.odometry?port=Drive0.targetVelocity", "check their types"),
    ],
)
def test_a_mistake_in_the_settings_is_one_line(option, words):
    usual = (
        "naming.enable:NO",
        "manager.components.precreate:Drive",
        "manager.components.preactivation:Drive0",
    )
    options = [word for each in (*usual, "manager.modules.preload:", option) for word in ("-o", each)]
    assert words in one_line_error(guideless("run", "-f", "conf/rtc.conf", *options))
