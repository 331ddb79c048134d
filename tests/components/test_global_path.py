import math
import threading

import pytest
import shapely

from guideless.geometry.lane import Lane
from guideless.geometry.pose import Pose
from guideless.mapping.given_map import GivenMap
from guideless.mapping.volume import Volume, pack_bits
from guideless.planning.progress import Progress, State
from guideless.planning.route import length_of
from guideless.rtm import Guideless
from guideless.rtm.clock import Clock
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import pose_message, timed_pose
from guideless.wiring.messages.paths import progress_message, route_of
from guideless.wiring.messages.volumes import map_info
from tests.support.bench import Bench, SiteServer
from tests.support.maps import cells_in, poses_along, swept, tell_change, tell_map
from tests.support.sites import with_overhead

CARTON, LOAD = (4.7, -0.1, 5.3, 0.5), (4.5, -1.15, 5.5, 1.15)
GOAL = Pose(12, 0)


class Rig(Bench):
    def __init__(self, model=None, **settings):
        super().__init__("GlobalPath", {"siteMap": SiteServer(model)} if model else {}, **settings)
        self.pose = Pose(1, 0)
        if model:
            given = GivenMap.build(model, [], 0.1, 2.0, 0.2)
            self.component.NewMap(map_info(given.volume, ""), *[pack_bits(given.tops > 0)] * 2)

    def go(self, goal=GOAL, place="", in_lane=False):
        kind = Guideless.TO_PLACE if place else Guideless.TO_POSE
        self.give("goal", Guideless.Goal(stamp(self.now), kind, pose_message(goal), place, 0, 0, in_lane))
        self.wait(0.1)

    def wait(self, seconds, local=None, remaining=0.0):
        def each_period():
            self.give("currentPose", timed_pose(self.now, self.pose))
            if local:
                self.give(
                    "pathProgress",
                    progress_message(self.now, self.last("path").tm, Progress(local, remaining=remaining)),
                )

        self.run(seconds, each_period)

    @property
    def route(self):
        return route_of(self.last("path"))

    @property
    def outcome(self):
        return self.last("progress").state, self.last("progress").cause


@pytest.fixture
def rig(depot):
    return Rig(depot, Patience=2, GiveUp=3)


def test_a_place_is_reached_and_local_paths_word_passed_on(rig):
    rig.go(place="A3")
    assert rig.route[-1].pose == Pose(6.75, 0)
    rig.wait(1, State.ARRIVED)
    assert rig.outcome == (Guideless.ARRIVED, "") and len(rig.sent["path"]) == 1


def test_a_carton_is_passed_within_the_aisle(rig, robot):
    rig.go()
    tell_change(rig.component, CARTON, 1)
    rig.wait(0.6)
    assert rig.route[-1].pose == GOAL and length_of(rig.route) < 11.5
    body = swept(robot, poses_along(rig.route))
    assert body.distance(shapely.box(*CARTON)) > 0.05
    assert body.within(shapely.box(0, -1.2, 13, 1.2))


def test_a_shut_aisle_is_waited_at_and_then_left_for_another(rig, robot, depot):
    rig.go()
    tell_change(rig.component, LOAD, 1)
    rig.wait(1.5, State.BLOCKED)
    assert len(rig.sent["path"]) == 1
    rig.wait(1.2, State.BLOCKED)
    assert rig.route[-1].pose == GOAL and length_of(rig.route) > 20
    things = shapely.union_all([shapely.box(*LOAD), *depot.footprints.geometries])
    assert swept(robot, poses_along(rig.route)).distance(things) > 0.02


def test_the_body_backs_away_from_a_load_before_it_turns(rig):
    tell_change(rig.component, LOAD, 1)
    rig.pose = Pose(3.7, 0)
    rig.go()
    rig.wait(3, State.BLOCKED)
    assert next(pose for pose in poses_along(rig.route) if abs(pose.yaw) > 0.01).x < 3


def test_a_robot_that_keeps_to_its_lane_fails_instead(rig):
    tell_change(rig.component, LOAD, 1)
    rig.go(in_lane=True)
    rig.wait(3, State.BLOCKED)
    assert rig.outcome == (Guideless.FAILED, "NoRoute") and rig.route == []


@pytest.mark.parametrize(
    ("goal", "cause"),
    [
        ({"goal": Pose(4, 1.75)}, "GoalInObstacle"),
        ({"goal": Pose(40, 0)}, "GoalOffMap"),
        ({"goal": Pose(math.nan, 0)}, "GoalOffMap"),
        ({"place": "A9"}, "UnknownPlace"),
    ],
)
def test_a_useless_goal_fails_at_once_by_name_and_stops_the_robot(rig, goal, cause):
    rig.go()
    rig.go(**goal)
    assert rig.outcome == (Guideless.FAILED, cause) and rig.route == []


@pytest.mark.parametrize(
    ("boxes", "cause"),
    [([(11.7, -0.3, 12.3, 0.3)], "GoalInObstacle"), ([LOAD, (12.9, -1.15, 13.3, 1.15)], "NoRoute")],
)
def test_a_goal_that_things_cover_or_wall_in_is_never_moved(rig, boxes, cause):
    for box in boxes:
        tell_change(rig.component, box, 1)
    rig.go()
    rig.wait(4, State.BLOCKED)
    assert rig.outcome == (Guideless.FAILED, cause)
    assert [route_of(path)[-1].pose for path in rig.sent["path"] if path.waypoints] == [GOAL]


def test_without_a_site_it_waits_for_a_map_and_searches_that(robot):
    rig, wall = Rig(), (4, -3, 4.2, 1.5)
    rig.go(Pose(8, 0))
    assert rig.outcome == (Guideless.WAITING, "NoMap")
    tell_map(rig.component, given=[wall])
    rig.wait(0.1)
    assert rig.route[-1].pose == Pose(8, 0)
    assert swept(robot, poses_along(rig.route)).distance(shapely.box(*wall)) > 0.02


@pytest.mark.parametrize(
    ("start", "goal", "cause"),
    [
        (Pose(1, 0), Pose(8, 0), "NoRoute"),
        (Pose(1, 0), Pose(4.1, 0), "GoalInObstacle"),
        (Pose(1, 0), Pose(11, 0), "GoalOffMap"),
        (Pose(4.1, 0), Pose(1, 0), "StartInObstacle"),
        (Pose(-5, 0), Pose(1, 0), "StartOffMap"),
    ],
)
def test_on_a_bare_map_each_failure_has_its_name(start, goal, cause):
    rig = Rig()
    tell_map(rig.component, given=[(4, -3, 4.2, 3)])
    rig.pose = start
    rig.go(goal)
    assert rig.outcome == (Guideless.FAILED, cause)


def test_a_start_inside_the_margin_leads_out_of_it(robot):
    rig, wall = Rig(), (-2, 0.3, 4, 0.5)
    tell_map(rig.component, given=[wall])
    rig.pose = Pose(1, 0.03)
    rig.go(Pose(6, 2))
    assert rig.route[-1].pose == Pose(6, 2)
    assert swept(robot, poses_along(rig.route)).distance(shapely.box(*wall)) > 0.015


@pytest.mark.parametrize(("bottom", "passes_under"), [(2.2, True), (0.6, False)])
def test_a_lintel_over_the_aisle_is_in_the_way_only_if_it_is_lower_than_the_vehicle(
    depot, bottom, passes_under
):
    rig = Rig(with_overhead(depot, (6, -1.2, 6.6, 1.2), bottom))
    rig.go()
    assert (length_of(rig.route) == pytest.approx(11)) == passes_under


def in_a_lane(rig, aside, **flags):
    lane = Lane(shapely.box(0.9, -aside, 12.1, aside), **flags)
    rig.give(
        "goal", Guideless.Goal(stamp(rig.now), Guideless.TO_POSE, pose_message(GOAL), str(lane), 0, 0, True)
    )
    rig.wait(0.1)


def test_a_carton_is_passed_only_where_the_lane_has_room(rig):
    tell_change(rig.component, CARTON, 1)
    in_a_lane(rig, 0.6)
    assert rig.route[0].is_binding and 0.3 < max(abs(pose.y) for pose in poses_along(rig.route)) <= 0.6
    in_a_lane(rig, 0.1)
    assert all(pose.y == 0 for pose in poses_along(rig.route))
    rig.wait(3, State.BLOCKED)
    assert rig.outcome == (Guideless.FAILED, "NoRoute")


@pytest.mark.parametrize("says_which", [True, False])
def test_a_driving_map_does_not_lead_a_robot_out_of_its_lane(rig, says_which):
    obstacles = rig.component.obstacles
    given = obstacles.given | cells_in([LOAD], obstacles.frame)
    rig.component.NewMap(map_info(Volume(obstacles.frame, 1, 0), ""), *[pack_bits(given)] * 2)
    in_a_lane(rig, 1.0) if says_which else rig.go(in_lane=True)
    assert length_of(rig.route) == pytest.approx(11)
    rig.wait(3, State.BLOCKED)
    assert rig.outcome == (Guideless.FAILED, "NoRoute")


@pytest.mark.parametrize(
    ("goes_on", "after_patience"), [(False, Guideless.BLOCKED), (True, Guideless.FAILED)]
)
def test_in_a_lane_a_covered_goal_is_waited_for_as_long_as_alone_unless_it_is_a_mere_stop(
    depot, goes_on, after_patience
):
    rig = Rig(depot, Patience=1, GiveUp=4)
    tell_change(rig.component, (11.8, -0.3, 12.2, 0.3), 1)
    rig.pose = Pose(11, 0)
    in_a_lane(rig, 0.5, goes_on=goes_on)
    rig.wait(3, State.BLOCKED)
    assert rig.outcome[0] == after_patience
    rig.wait(2, State.BLOCKED)
    assert rig.outcome == (Guideless.FAILED, "NoRoute" if goes_on else "GoalInObstacle")


def lose_the_pose(rig):
    rig.give("goal", Guideless.Goal(stamp(rig.now), Guideless.STOP, pose_message(GOAL), "", 0, 0, False))
    rig.wait(0.2)
    rig.go()


@pytest.mark.parametrize(
    "flicker",
    [lambda rig: rig.wait(0.2, State.WAITING, 8), lambda rig: rig.wait(0.2, State.MOVING, 8), lose_the_pose],
    ids=["a late pose", "a twitch", "a loss"],
)
def test_a_flicker_does_not_begin_the_wait_anew(rig, flicker):
    rig.go()
    tell_change(rig.component, LOAD, 1)
    rig.wait(1.2, State.BLOCKED, 8)
    flicker(rig)
    assert length_of(rig.route) < 12
    rig.wait(1.3, State.BLOCKED, 8)
    assert length_of(rig.route) > 20


@pytest.mark.parametrize(("seconds", "remaining"), [(0.2, 7), (12, 8)], ids=["further on", "much later"])
def test_another_blockage_has_a_wait_of_its_own(rig, seconds, remaining):
    rig.go()
    tell_change(rig.component, LOAD, 1)
    rig.wait(1.2, State.BLOCKED, 8)
    rig.wait(seconds, State.WAITING, remaining)
    rig.wait(1.8, State.BLOCKED, remaining)
    assert length_of(rig.route) < 12


def test_a_robot_outside_its_lane_does_not_set_off(rig):
    rig.pose = Pose(1, 4.8)
    in_a_lane(rig, 0.5)
    assert rig.outcome == (Guideless.FAILED, "OffLane")


@pytest.mark.parametrize("is_low", [True, False])
def test_it_backs_off_to_look_again_at_a_low_thing_only(depot, is_low):
    rig = Rig(depot)
    tell_change(rig.component, LOAD, 1)
    y, x = cells_in([LOAD], rig.component.obstacles.frame).nonzero()
    rig.component.UpdateLow(x.tolist(), y.tolist(), [int(is_low)] * len(x))
    rig.pose = Pose(3.75, 0)
    rig.go()
    rig.wait(6, State.BLOCKED)
    furthest_back = min(each.target.position.x for path in rig.sent["path"] for each in path.waypoints)
    assert furthest_back < 4.5 - 1.95 if is_low else furthest_back == 3.75


def test_a_search_does_not_outlive_its_activation(monkeypatch):
    bench, began, may_end = Bench("GlobalPath", clock=Clock()), threading.Event(), threading.Event()
    monkeypatch.setattr(
        bench.component._planner, "step", lambda *_: (began.set(), may_end.wait(60), None)[-1]
    )
    bench.component.execute()
    began.wait()
    threading.Timer(0.2, may_end.set).start()
    bench.component.deactivate()
    assert may_end.is_set()


def test_a_path_that_local_path_has_not_taken_is_sent_again_and_meanwhile_nothing_is_claimed(depot):
    rig = Rig(depot)
    rig.go()
    older = progress_message(rig.now, stamp(1), Progress(State.MOVING))
    rig.run(
        2.5, lambda: (rig.give("currentPose", timed_pose(rig.now, rig.pose)), rig.give("pathProgress", older))
    )
    assert len(rig.sent["path"]) == 3 and rig.last("progress").state == Guideless.WAITING
    rig.wait(0.1, State.MOVING)
    assert rig.last("progress").state == Guideless.MOVING
