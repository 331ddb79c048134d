import pytest

from tests.support.photo_session import PhotoSession


@pytest.fixture(scope="session")
def photos(depot, robot):
    return PhotoSession(depot.site, robot.cameras)
