import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import hypothesis
import pytest

from guideless.files.robot import read_robot
from guideless.files.site_reader import read_site
from guideless.rtm.hosts.builtin.orb import Broker
from guideless.site.model import SiteModel
from tests.support.network import Network
from tests.support.paths import EXAMPLES, SHARED

hypothesis.settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis.settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def broker():
    """Even marshalling a message needs the ORB."""
    return Broker()


@pytest.fixture
def network(broker, tmp_path):
    with Network(broker, tmp_path) as started:
        yield started


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        pytest.skip("../shared is absent")
    return SHARED


@pytest.fixture(scope="session")
def robot():
    return read_robot(EXAMPLES / "robots/a/robot.yaml")


@pytest.fixture(scope="session")
def depot():
    return SiteModel(read_site(EXAMPLES / "sites/depot/site.yaml"))


@pytest.fixture(scope="session")
def course():
    return SiteModel(read_site(EXAMPLES / "sites/course/site.yaml"))
