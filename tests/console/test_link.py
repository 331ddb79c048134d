import shutil
import socket
import subprocess

import pytest

from guideless.errors import InputError
from guideless.wiring.console.listener import open_link
from tests.support.commands import guideless


def link(kept_in, port=0, token="", warn=pytest.fail):
    listener, token = open_link("127.0.0.1", port, token, kept_in, warn)
    with listener:
        return listener.getsockname()[1], token


def test_a_kept_link_is_the_same_at_the_next_start_and_only_its_owner_can_read_it(tmp_path):
    file = tmp_path / "InventGUI0/link.npz"
    port, token = link(file)
    assert (link(file), link(file, token="mine"), link(file)) == (
        (port, token),
        (port, "mine"),
        (port, token),
    )
    assert file.parent.stat().st_mode & 0o077 == 0
    assert link(None)[1] != link(None)[1]


def test_a_kept_port_that_is_taken_is_tried_again_at_the_next_start(tmp_path):
    first, warnings = link(tmp_path / "link.npz"), []
    with socket.create_server(("127.0.0.1", first[0])):
        assert link(tmp_path / "link.npz", warn=warnings.append) != first
    assert (len(warnings), link(tmp_path / "link.npz")) == (1, first)


def test_a_damaged_link_is_reported_and_left(tmp_path):
    (tmp_path / "link.npz").write_text("x")
    with pytest.raises(InputError, match="damaged"):
        link(tmp_path / "link.npz")
    assert (tmp_path / "link.npz").read_text() == "x"


def test_connections_send_at_once():
    listener, _ = open_link("127.0.0.1", 0, "", None, pytest.fail)
    with listener, socket.create_connection(listener.getsockname()), listener.accept()[0] as accepted:
        assert accepted.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)


@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="systemd is not installed")
@pytest.mark.parametrize("name", ["robot", "倉庫 100% it's $HOME"])
def test_systemd_accepts_the_unit_that_init_writes(tmp_path, name):
    assert guideless("init", tmp_path / name).returncode == 0
    unit = shutil.copy(tmp_path / name / "guideless.service", tmp_path)
    result = subprocess.run(["systemd-analyze", "verify", unit], capture_output=True, text=True)
    assert (result.returncode, "guideless.service" in result.stdout + result.stderr) == (0, False), (
        result.stderr
    )
    assert "conf.default.KeepLink: YES" in (tmp_path / name / "conf/InventGUI.conf").read_text()
