import numpy as np
import pytest

from guideless.geometry.pose import Pose
from guideless.sim.as_built import AsBuilt
from guideless.sim.shutter import as_sold


@pytest.mark.parametrize("seed", range(5))
def test_racks_are_within_the_standard_but_for_the_drawings_four_mistakes(depot, seed):
    built = AsBuilt.of(depot.site, np.random.default_rng(seed), [Pose(9, 0)])
    drawn = {each.id: each for each in depot.site.objects}
    assert set(drawn) - {each.id for each in built.site.objects} == {
        name for name, change in built.changes.items() if change == "missing"
    }
    assert set(built.changes.values()) == {"moved", "missing", "altered"}
    for each in built.site.objects:
        shift = abs(drawn[each.id].pose.offset_to(each.pose)).max()
        if built.changes.get(each.id) == "moved":
            assert shift == pytest.approx(0.15, abs=0.0101)
            assert abs(each.pose.y) > 2.5, "not beside the start"
        else:
            assert 0 < shift <= (0.0101 if depot.site.types[each.type].landmark else 0.015)
    assert 1 / 2000 < abs(built.leans).max() <= 1 / 350


def test_a_site_too_small_to_outvote_a_mistake_gets_none(depot):
    one_aisle = depot.only(np.flatnonzero(abs(depot.poses[:, 1]) < 2))
    assert AsBuilt.of(one_aisle.site, np.random.default_rng(0)).changes == {}


def test_a_camera_as_sold_is_late_and_has_a_rolling_shutter(robot):
    camera = as_sold(robot.cameras["front"], np.random.default_rng(0))
    assert (camera.delay, camera.readout) == pytest.approx((0.022, 0.022), abs=0.005)
    assert 0 < abs(camera.mount - robot.cameras["front"].mount).max() < 0.003
