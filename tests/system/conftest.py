import multiprocessing
from concurrent.futures import ProcessPoolExecutor

import pytest

from tests.support.commands import guideless


@pytest.fixture(scope="module")
def apart():
    """Calls a function in another process."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        yield lambda *call, **keywords: process.submit(*call, **keywords).result()


@pytest.fixture(scope="session")
def hall_robot(shared, tmp_path_factory):
    """The hall's robot file, calibrated."""
    robot = tmp_path_factory.mktemp("hall") / "robot.yaml"
    files = (
        "--site",
        shared / "sites/hall/site.yaml",
        "--robot",
        shared / "robots/c/robot.yaml",
        "--out",
        robot,
    )
    assert guideless("calibrate", shared / "recordings/hall-survey", *files, timeout=600).returncode == 0
    return robot
