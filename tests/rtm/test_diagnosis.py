import pytest

from guideless.rtm import diagnosis
from guideless.rtm.health import Health, health_of, status_list
from guideless.rtm.hosts.builtin.naming import free_port
from guideless.rtm.idl import RTC
from tests.support.bench import Bench
from tests.support.commands import guideless


def findings(health, offset=0.0):
    seen = diagnosis._Seen("Drive0", RTC.ACTIVE_STATE, 50.0, health, offset, {})
    return [(each.kind, each.words) for each in diagnosis._of_component(seen)]


@pytest.mark.parametrize(
    ("health", "offset", "kind", "words"),
    [
        (Health(), -3.0, "clock", "3.0 s behind"),
        (Health(since_executed=9.0), 0, "late", "for 9 s"),
        (Health(free_bytes={"/state": 5_000_000}), 0, "disk", "/state has only 5 MB"),
        (Health(free_bytes={"/state": 0}), 0, "disk", "full, or cannot be written"),
    ],
)
def test_each_trouble_is_named(health, offset, kind, words):
    ((found, said),) = findings(health, offset)
    assert found == kind and words in said


def test_what_is_usual_is_not():
    assert (
        findings(
            Health(since_executed=0.1, lags={"range": 0.3, "scenarioStart": 500}, free_bytes={"/": 10**10}),
            0.01,
        )
        == []
    )


def test_a_component_tells_of_its_disk_even_before_its_folder_exists(tmp_path):
    component = Bench("MobilityManager", StateFolder=tmp_path / "not/yet").component
    component.get_status_list = lambda: status_list(component)
    assert health_of(component).free_bytes[str(tmp_path / "not/yet")] > 0


def test_without_a_name_server_it_says_so():
    result = guideless("doctor", "-o", f"corba.nameservers:localhost:{free_port()}")
    assert result.returncode == 1 and "the name server at localhost" in result.stdout
