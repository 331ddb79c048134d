"""rtshell as the outside client of the built-in host."""

from guideless.files.profile import read_profile
from tests.support.commands import eventually
from tests.support.network import Network


def test_a_system_is_built_saved_taken_down_and_brought_back(network):
    network.create("built-in", "Probe", "Probe")
    a, b, shell, path = network["Probe0"], network["Probe1"], network.shell, network.path

    def connections():
        return [len(a[port].get_connector_profiles()) for port in ("value", "wanted")]

    assert shell("rtls", f"/{network.address}/").split() == ["Probe0.rtc", "Probe1.rtc"]
    assert "DataOutPort: value" in shell("rtcat", path("Probe0"))
    shell("rtcon", path("Probe0", "value"), path("Probe1", "number"))
    shell("rtcon", path("Probe0", "wanted"), path("Probe1", "offered"))
    shell("rtcon", path("Probe0", "echo"), path("Probe1", "text"), succeeds=False)
    shell("rtconf", path("Probe0"), "set", "Value", "12")
    shell("rtconf", path("Probe0"), "set", "Value", "1200", succeeds=False)
    assert shell("rtconf", path("Probe0"), "get", "Value").strip() == "12"

    saved = network.folder / "saved.xml"
    shell("rtcryo", "-o", saved, network.address)
    assert len(read_profile(saved).connectors) == 2
    shell("rtteardown", saved)
    assert connections() == [0, 0]
    a.configure(Value=1)
    shell("rtresurrect", saved)
    assert connections() == [1, 1] and a.values["Value"] == "12"
    shell("rtstart", saved)
    assert (a.state, b.state) == ("ACTIVE", "ACTIVE")
    shell("rtdis", path("Probe0", "wanted"))  # rtcheck 4.2 fails in itself on any service connector
    shell("rtcryo", "-o", saved, network.address)
    shell("rtcheck", saved)
    shell("rtstop", saved)
    shell("rtcheck", saved, succeeds=False)
    assert (a.state, b.state) == ("INACTIVE", "INACTIVE")
    shell("rtdis", path("Probe0", "value"))
    assert connections() == [0, 0]

    shell("rtact", path("Probe0"))
    shell("rtdeact", path("Probe0"))
    a.become("ACTIVE").configure(Mood="failing")
    assert eventually(lambda: "Error" in shell("rtls", "-l", path("Probe0")))
    shell("rtreset", path("Probe0"))
    assert a.state == "INACTIVE"

    with Network(network.broker, network.folder) as elsewhere:  # The saved file also runs by itself.
        elsewhere.start("built-in", saved, options={"manager.modules.load_path": "tests/rtm/components"})
        assert eventually(lambda: elsewhere["Probe0"].state == "ACTIVE")
        assert elsewhere["Probe0"].values["Value"] == "12"
