import pytest

from guideless.mapping.volume import unpack_floats
from guideless.rtm.idl import MapIdl
from guideless.rtm.ports import PeerError
from guideless.wiring.messages.volumes import volume_of
from tests.support.commands import eventually
from tests.support.network import BOTH_HOSTS, STARTING, connect
from tests.support.paths import DEPOT


@pytest.mark.parametrize("host", BOTH_HOSTS)
def test_a_100_by_60_metre_map_crosses_processes_with_the_shipped_settings(network, host):
    text = DEPOT.read_text().replace("[-4.0, 17.5]", "[-4, 96]").replace("[-3.0, 12.6]", "[-3, 57]")
    for name in ("layout.csv", "frame.stl"):
        text = text.replace(name, str(DEPOT.with_name(name)))
    (network.folder / "site.yaml").write_text(text)
    network.create(host, "MapMaintenance")
    network.create(host, "MapBuilder")
    holder, builder = network["MapMaintenance0"].become("ACTIVE"), network["MapBuilder0"]
    assert connect(builder["maintenance"], holder["MapBuilderProv"])
    assert builder.configure(SiteFile=network.folder / "site.yaml")
    builder.become("ACTIVE")
    maintenance = network.service(holder["ObstacleProv"], MapIdl.Maintenance)

    def loaded():
        try:
            return volume_of(maintenance().GetMapInfo()[0])
        except PeerError:
            return None

    assert eventually(loaded, STARTING).frame.shape == (600, 1000)
    taken = unpack_floats(maintenance().GetLayer(2), (600, 1000))
    assert taken[47, 80] == 1 and taken[30, 80] == 0  # a rack at (4, 1.75), and the aisle beside it
