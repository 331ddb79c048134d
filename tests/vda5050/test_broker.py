"""VdaVehicle against a real Mosquitto."""

import asyncio
import contextlib
import json
import signal
import subprocess

import pytest
import trustme
import vda5050

from guideless.errors import InputError
from tests.support.bench import Bench
from tests.support.closed_loop import write_scenario
from tests.support.commands import eventually, guideless, one_line_error
from tests.support.mosquitto import Ear, Mosquitto, needs_mosquitto
from tests.support.network import STARTING
from tests.support.paths import BIN, DIFFERENTIAL
from tests.support.vda_master import Writer, action, check_against_the_schema, errors_of, node, status_of

pytestmark = [pytest.mark.realtime, needs_mosquitto]

FIRST = "uagv/v2/guideless/1"


@pytest.fixture
def mosquitto(tmp_path):
    with Mosquitto(tmp_path) as started:
        yield started


@contextlib.contextmanager
def demo(mosquitto, folder, *options, **scenario):
    file = write_scenario(folder, **scenario)
    command = [BIN / "guideless", "demo", "--scenario", file, "--out", folder, "--vda5050", mosquitto.url]
    process = subprocess.Popen([*command, *options])
    try:
        yield process
    finally:
        process.send_signal(signal.SIGINT)
        process.wait(60)


def is_ready(state):
    return state["operatingMode"] == "AUTOMATIC" and not state["errors"]


def says(word):
    return lambda message: message["connectionState"] == word


def check_all_that_was_heard(ear, version):
    topics = {topic.rpartition("/")[2]: payloads for topic, payloads in ear.heard.items()}
    for topic in ("connection", "factsheet", "state", "visualization"):
        assert topics[topic]
        for payload in topics[topic]:
            check_against_the_schema(version, topic, json.loads(payload))


def test_the_demo_outlasts_its_broker(mosquitto, tmp_path):
    robots = [{"start": {"x": 0, "y": 0}}, {"start": {"x": 0, "y": 4.8}, "robot": str(DIFFERENTIAL)}]
    with demo(mosquitto, tmp_path, robots=robots) as process:
        with Ear(mosquitto.port) as ear:
            for number, y in ((1, 0), (2, 4.8)):
                topics = f"uagv/v2/guideless/{number}"
                ear.await_message(f"{topics}/state", is_ready, STARTING)
                order = Writer(serial_number=str(number)).order(
                    node(0, y), node(3, y), node(6, y, released=False)
                )
                ear.send(f"{topics}/order", order)
                ear.await_message(f"{topics}/state", lambda state: state["orderId"] == "o")
            ear.send(f"{FIRST}/order", b" " * 3_000_000)
            ear.await_message(f"{FIRST}/state", lambda state: "validationError" in errors_of(state))
        mosquitto.__exit__()
        with mosquitto, Ear(mosquitto.port) as ear:
            for topics in (FIRST, "uagv/v2/guideless/2"):
                ear.await_message(f"{topics}/connection", says("ONLINE"))
                state = ear.await_message(f"{topics}/state", lambda state: state["lastNodeSequenceId"] == 2)
                assert state["agvPosition"]["x"] == pytest.approx(3, abs=0.01)
            process.send_signal(signal.SIGINT)
            ear.await_message(f"{FIRST}/connection", says("OFFLINE"))
            assert process.wait(60) == 0
            check_all_that_was_heard(ear, "2.0")


@pytest.mark.parametrize(
    ("version", "topics", "broken"),
    [("2.1", FIRST, "CONNECTIONBROKEN"), ("3.0", "vda5050/v3/guideless/1", "CONNECTION_BROKEN")],
)
def test_a_kill_leaves_the_last_will_and_a_cancel_is_answered_after_it(
    network, mosquitto, version, topics, broken
):
    values = {"Broker": mosquitto.url, "Version": version}
    options = {f"Guideless.VdaVehicle.conf.default.{name}": value for name, value in values.items()}
    options["manager.components.preactivation"] = "VdaVehicle0"
    with Ear(mosquitto.port) as ear:
        ear.send(
            f"{topics}/instantActions", Writer(version).instant(action("startPause", "old")), retain=True
        )
        for is_killed in (True, False):
            process = network.create("built-in", "VdaVehicle", options=options)
            ear.await_message(f"{topics}/connection", says("ONLINE"), STARTING)
            if is_killed:
                process.kill()
                ear.await_message(f"{topics}/connection", says(broken))
        ear.send(f"{topics}/instantActions", Writer(version).instant(action("cancelOrder", "c")))
        state = ear.await_message(f"{topics}/state", lambda state: status_of(state, "c") == "FAILED")
        assert status_of(state, "old") is None
        check_all_that_was_heard(ear, version)


def test_an_outside_master_control_gives_an_order_an_update_a_pause_and_a_cancel(mosquitto, tmp_path):
    async def command(master, key="guideless/1"):
        states, errors = [], []
        master.on_state(lambda state, _key: states.append(state))
        master.on_error(errors.append)

        async def until(condition):
            assert await master.wait_for(
                key, lambda _: bool(states and condition(states[-1])), timeout=STARTING
            )

        def with_nodes(builder, *xs):
            for x in xs:
                builder.add_edge(f"n{x - 2}", f"n{x}", max_speed=0.6)
                builder.add_node(f"n{x}", x=x, y=0, map_id="depot", allowed_deviation_xy=0.2)
            return builder

        await until(lambda state: state.agv_position.position_initialized and not state.errors)
        first = vda5050.OrderBuilder(order_id="o", manufacturer="guideless", serial_number="1")
        order = with_nodes(first.add_node("n0", x=0, y=0, map_id="depot"), 2, 4).horizon_from("n4").build()
        await master.dispatch(order, key)
        await until(lambda state: state.last_node_id == "n2")
        await master.pause(key)
        await until(lambda state: state.paused)
        await master.dispatch(
            with_nodes(vda5050.OrderBuilder.from_order(order), 4, 6, 8, 10, 12).build(), key
        )
        await until(lambda state: state.order_update_id == 1)
        assert states[-1].agv_position.x == pytest.approx(2, abs=0.05)
        await master.resume(key)
        await until(lambda state: state.last_node_id != "n2")
        await master.cancel_order(key, action_id="c")
        await until(
            lambda state: any(
                each.action_id == "c" and each.action_status == "FINISHED" for each in state.action_states
            )
        )
        assert not (states[-1].node_states or states[-1].driving or states[-1].errors or errors)

    async def connected():
        async with vda5050.MasterClient(vda5050.MasterConfig(broker_url=mosquitto.url)) as master:
            await command(master)

    with demo(mosquitto, tmp_path, "-o", "Guideless.VdaVehicle.conf.default.Version:2.1"):
        asyncio.run(connected())


@pytest.mark.parametrize(
    ("wrong", "words"),
    [(None, ""), ("PasswordFile", "refuses the connection"), ("CaFile", "certificate verify failed")],
)
def test_tls_and_a_password(tmp_path, caplog, wrong, words):
    files = {name: tmp_path / name for name in ("PasswordFile", "CaFile", "CertificateFile")}
    authority, server, passwords = trustme.CA(), tmp_path / "server.pem", tmp_path / "passwords"
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    (trustme.CA() if wrong == "CaFile" else authority).cert_pem.write_to_path(files["CaFile"])
    for name, file in (("127.0.0.1", server), ("vehicle", files["CertificateFile"])):
        authority.issue_cert(name).private_key_and_cert_chain_pem.write_to_path(file)
    files["PasswordFile"].write_text("wrong\n" if wrong == "PasswordFile" else "合言葉\n")
    subprocess.run(["mosquitto_passwd", "-c", "-b", passwords, "vehicle", "合言葉"], check=True)
    lines = [f"cafile {tmp_path / 'ca.pem'}", f"certfile {server}", f"keyfile {server}"]
    with Mosquitto(tmp_path, [*lines, "require_certificate true", f"password_file {passwords}"]) as broker:
        bench = Bench("VdaVehicle", Broker=broker.url.replace("mqtt", "mqtts"), User="vehicle", **files)
        eventually(
            lambda: (
                bench.run(0.05) or (words in caplog.text if wrong else bench.component._broker.is_connected)
            )
        )
        assert bench.component._broker.is_connected == (wrong is None) and "合言葉" not in caplog.text
        bench.component.deactivate()


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"Broker": "127.0.0.1:1883"}, "mqtt://HOST"),
        ({"Broker": "mqtt://user:secret@127.0.0.1"}, "PasswordFile"),
        ({"SerialNumber": "a/b"}, "SerialNumber"),
        ({"CaFile": DIFFERENTIAL}, "mqtts://"),
        ({"Broker": "mqtts://127.0.0.1", "CaFile": DIFFERENTIAL}, "PEM"),
        ({"PasswordFile": DIFFERENTIAL}, "User"),
    ],
)
def test_wrong_settings_are_refused(settings, words):
    with pytest.raises(InputError, match=words):
        Bench("VdaVehicle", **settings)


def test_the_demo_refuses_an_address_that_is_no_broker(tmp_path):
    assert "mqtt://HOST" in one_line_error(guideless("demo", "--vda5050", "http://127.0.0.1", cwd=tmp_path))
