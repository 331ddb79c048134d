import pytest

from guideless.errors import InputError
from guideless.files.scenario import read_scenario
from tests.support.paths import DEPOT, ROBOT


def scenario(folder, lines):
    file = folder / "scenario.yaml"
    file.write_text(
        f"format: 1\nsite: {DEPOT}\nrobot: {ROBOT}\nrobots: [{{start: dock, goals: []}}]\n{lines}"
    )
    return read_scenario(file)


def test_a_fault_names_one_thing_or_several(tmp_path):
    faults = scenario(
        tmp_path, "faults: [{frozen: floor, from: 2}, {stopped: [Drive, LocalPath], robot: 1}]"
    ).faults
    assert (faults[0].frozen, faults[0].start, faults[1].stopped) == (("floor",), 2, ("Drive", "LocalPath"))


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("faults: [{stopped: Driver}]", "unknown component 'Driver'"),
        ("faults: [{restarted: Simulator}]", "unknown component 'Simulator'"),
        ("faults: [{frozen: rear}]", "level"),
        ("faults: [{frozen: level, stopped: Drive}]", "give either"),
        ("faults: [{stopped: Drive, robot: 2}]", "the last robot is number 1"),
        ("faults: [{frozen: level, from: 3, until: 1}]", "must be after"),
        ("habits: [sloppy]", "unstamped"),
    ],
)
def test_a_mistake_is_named(tmp_path, lines, words):
    with pytest.raises(InputError, match=words):
        scenario(tmp_path, lines)
