import pytest

from guideless.geometry.pose import Pose
from guideless.site.aisles import FloorPlan
from tests.support.sites import site_of_boxes


def test_adjacent_racks_form_blocks_and_the_gaps_aisles(depot):
    plan = FloorPlan(depot, narrowest=0.8)
    assert len(plan.blocks) == 4 + 4  # walls, and rows of which two are back to back
    assert sorted(round(aisle.width, 3) for aisle in plan.aisles) == [2.4, 2.4, 2.4, 3.955, 3.955]
    assert {(round(each.x), round(each.y, 1)) for each in plan.junctions} == {
        (x, y) for x in (-2, 16) for y in (0, 4.8, 9.6)
    }


def test_aisles_narrower_than_the_robot_are_dropped(depot):
    assert len(FloorPlan(depot, narrowest=0.6).aisles) == 7
    assert len(FloorPlan(depot, narrowest=2.5).aisles) == 2


def test_an_aisles_own_model_has_the_rows_along_it(depot):
    plan = FloorPlan(depot, 0.8)
    seen = plan.seen_from(plan.aisle_of(Pose(6, 0))).site.objects
    assert {each.pose.y for each in seen if each.type == "frame"} == {-1.75, 1.75, 3.05}
    assert sum("wall" in each.type for each in seen) == 4


def test_a_layout_that_is_turned_on_the_floor_has_the_same_aisle():
    plan = FloorPlan(site_of_boxes((-20, -20, 20, 20), [(0, 1, 8, 2), (0, -2, 8, -1)], Pose(yaw=0.4)), 0.6)
    (between,) = [aisle for aisle in plan.aisles if aisle.width == pytest.approx(2)]
    assert between.centre.yaw == pytest.approx(0.4)
