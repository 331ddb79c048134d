"""The folders of `guideless init --server`, each run in a network namespace of its own."""

import re

import pytest

from benchmarks.common import Unavailable
from benchmarks.plant import shift
from tests.support.network import BOTH_HOSTS

pytestmark = pytest.mark.realtime


@pytest.mark.parametrize("host", BOTH_HOSTS)
def test_work_goes_on_by_itself_when_the_office_boots_last_links_drop_and_processes_die(tmp_path, host):
    faults = [
        ["boot", [1, 0]],
        ["no route", [1], 13],
        ["kill", [1]],
        ["reset", [1], 2],
        ["kill names"],
        ["kill", [0]],
    ]
    try:
        report = shift(tmp_path, 1, 2, faults, host)
    except (Unavailable, FileNotFoundError) as reason:
        pytest.skip(str(reason))
    assert [report[key] for key in ("done", "not done", "missed", "extra")] == [2, [], [], []]
    # OpenRTM prints a traceback of its own when it finds its name server gone.
    outermost = re.findall(r'Traceback.*\n +File "(.*)"', (tmp_path / "office/log.txt").read_text())
    assert [each for each in outermost if not each.endswith("OpenRTM_aist/CorbaNaming.py")] == []
