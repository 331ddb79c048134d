import logging

import pytest

from guideless.errors import InputError
from guideless.geometry.pose import Pose, Twist
from guideless.rtm import RTC, Guideless
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.geometry import pose_of, timed_pose, timed_velocity
from tests.support.bench import Bench
from tests.support.maps import tell_change, tell_map
from tests.support.paths import EXAMPLES


@pytest.fixture
def bench():
    return Bench("Drive")


def encoders(bench, rotation=0.0):
    bench.give("wheelState", Guideless.WheelState(stamp(bench.now), [0] * 4, [0] * 4, [rotation] * 4))


def forward(bench):
    bench.give("targetVelocity", timed_velocity(bench.now, Twist(0.75)))


def rate(bench):
    return bench.last("wheelCommand").rates[0]


def test_a_velocity_becomes_wheel_rates(bench):
    bench.run(2, lambda: (encoders(bench), forward(bench)))
    assert bench.last("wheelCommand").rates == pytest.approx([10] * 4)


def test_odometry_carries_the_encoders_time(bench):
    bench.run(1, lambda: encoders(bench, 10 * bench.clock.elapsed))
    assert pose_of(bench.last("odometry").data).x == pytest.approx(0.75 * 0.98)
    assert time_of(bench.last("odometry").tm) == bench.now


@pytest.mark.parametrize("still_heard", [encoders, forward])
def test_it_brakes_when_commands_or_encoders_fall_silent(bench, still_heard):
    bench.run(2, lambda: (encoders(bench), forward(bench)))
    bench.run(0.26, lambda: still_heard(bench))
    assert rate(bench) < 10
    bench.run(0.5, lambda: still_heard(bench))
    assert rate(bench) == 0


def test_its_last_word_is_stop(bench):
    bench.run(2, lambda: (encoders(bench), forward(bench)))
    bench.component.deactivate()
    assert rate(bench) == 0


def guarded(bench, silent=""):
    encoders(bench)
    forward(bench)
    alive = RTC.TimedBoolean(stamp(bench.now), True)
    guards = {"currentPose": timed_pose(bench.now, Pose()), "obstacleWatch": alive, "bumpWatch": alive}
    for name, message in guards.items():
        if name != silent:
            bench.give(name, message)


def test_it_brakes_for_an_obstacle_whatever_it_is_told_and_goes_on_when_that_is_gone(bench):
    tell_map(bench.component)
    for state, wanted in ((0, 10), (1, 0), (0, 10)):
        tell_change(bench.component, (0.35, -0.1, 0.6, 0.1), state)
        bench.run(2, lambda: guarded(bench))
        assert rate(bench) == pytest.approx(wanted)
        assert ("obstacle" in bench.last("status").held) == state


@pytest.mark.parametrize(
    ("silent", "words"),
    [("obstacleWatch", "obstacle scanner"), ("bumpWatch", "floor"), ("currentPose", "pose")],
)
def test_it_brakes_for_a_silent_sensor_and_says_which(bench, silent, words):
    tell_map(bench.component)
    bench.run(2, lambda: guarded(bench))
    assert rate(bench) == pytest.approx(10)
    bench.run(0.8, lambda: guarded(bench, silent))
    assert rate(bench) == 0 and words in bench.last("status").held


def test_after_a_gap_in_the_level_scans_it_waits_until_it_can_tell_who_is_walking_up(bench):
    tell_map(bench.component)
    bench.run(1, lambda: guarded(bench))
    bench.run(1, lambda: guarded(bench, "obstacleWatch"))
    bench.run(0.9, lambda: guarded(bench))
    assert rate(bench) == 0 and "only just come back" in bench.last("status").held
    bench.run(2, lambda: guarded(bench))
    assert rate(bench) == pytest.approx(10)


def test_with_detectors_but_no_map_it_does_not_start(bench):
    bench.run(1, lambda: guarded(bench))
    assert rate(bench) == 0


def restart(bench):
    bench.component.deactivate()
    bench.component.activate()


@pytest.mark.parametrize("dead", ["obstacleWatch", "bumpWatch", "currentPose"])
def test_a_restart_does_not_forget_a_guard_that_has_died(bench, dead):
    tell_map(bench.component)
    bench.run(1, lambda: guarded(bench))
    restart(bench)
    bench.run(1, lambda: guarded(bench, dead))
    assert rate(bench) == 0


def test_nor_a_permit_whose_source_died_before_it_was_asked_for(bench):
    bench.component.permit.connections = 1
    bench.component.permit.connections = 0
    restart(bench)
    bench.run(1, lambda: (encoders(bench), forward(bench)))
    assert rate(bench) == 0


@pytest.mark.parametrize("guard", ["permit", "bumpWatch"])
def test_a_guard_that_is_configured_is_needed_though_it_never_spoke(guard):
    bench = Bench("Drive", Guards=f"currentPose, {guard}")
    tell_map(bench.component)
    bench.run(1, lambda: guarded(bench, "bumpWatch"))
    assert rate(bench) == 0


def test_a_guard_is_given_up_only_by_saying_so(bench):
    tell_map(bench.component)
    bench.run(1, lambda: guarded(bench))
    bench.component.configure({"Guards": "currentPose,obstacleWatch"})
    restart(bench)
    bench.run(2, lambda: guarded(bench, "bumpWatch"))
    assert rate(bench) == pytest.approx(10)
    with pytest.raises(InputError, match="bumpwatch"):
        bench.component.configure({"Guards": "bumpwatch"})


@pytest.mark.parametrize(("silent", "speed"), [("", 1.5), ("obstacleWatch", 0.1), ("currentPose", 0.1)])
def test_a_person_without_the_guards_gets_a_crawl_and_a_warning(silent, speed, caplog):
    bench = Bench("Drive", Guards="permit,currentPose,obstacleWatch,bumpWatch", CrawlSpeed=0.1)
    tell_map(bench.component)

    def by_hand():
        guarded(bench, silent)
        bench.give("permit", Guideless.Permit(stamp(bench.now), Guideless.PERSON))
        bench.give("manualVelocity", timed_velocity(bench.now, Twist(1.5)))

    bench.run(3, by_hand)
    assert rate(bench) * 0.075 == pytest.approx(speed)
    assert ("crawling" in bench.last("status").held) == bool(silent) and "crawling" in caplog.text


def test_it_says_once_what_sets_its_top_speed(caplog):
    caplog.set_level(logging.INFO)
    bench = Bench("Drive", Guards="obstacleWatch,bumpWatch")
    bench.run(1, lambda: guarded(bench))
    assert caplog.text.count("the top speed is 1.50 m/s, set by the wheels") == 1
    bench.component.configure({"SensorTimeout": "0.6"})
    bench.run(0.1)
    assert "set by the floor scanner, which sees 1.52 m ahead" in caplog.text


@pytest.mark.parametrize(("loaded", "is_held"), [(False, False), (True, True), (None, True)])
def test_the_protective_stop_minds_a_load_unless_it_is_heard_that_there_is_none(loaded, is_held):
    bench = Bench("Drive", RobotFile=EXAMPLES / "robots/a/carrier.yaml")
    tell_map(bench.component, found=[(0.5, 0.35, 0.9, 0.6)])
    bench.run(2, lambda: (guarded(bench), loaded is None or load(bench, loaded)))
    assert (rate(bench) == 0) == is_held


def load(bench, loaded):
    bench.give("actionState", Guideless.ActionState(stamp(0), 0, Guideless.NO_ACTION, loaded))


def test_a_load_lowers_the_wheels_speed_and_so_does_silence_about_it():
    bench = Bench("Drive", RobotFile=EXAMPLES / "robots/a/carrier.yaml")
    for loaded, speed in ((False, 1.2), (True, 0.8), (False, 1.2), (None, 0.8)):
        for _ in range(100):
            encoders(bench)
            bench.give("targetVelocity", timed_velocity(bench.now, Twist(1.2)))
            if loaded is not None:
                load(bench, loaded)
            bench.run(0.02)
        assert rate(bench) * 0.075 == pytest.approx(speed)


def vouched(bench, lag=0.0):
    guarded(bench)
    tm = stamp(bench.now - lag)
    bench.component.MapIsCurrent(tm.sec, tm.nsec)


@pytest.mark.parametrize(
    ("afterwards", "cause"), [(guarded, "[MapSilent]"), (lambda bench: vouched(bench, 0.5), "[Late]")]
)
def test_the_map_expires(bench, afterwards, cause):
    tell_map(bench.component)
    bench.run(2, lambda: vouched(bench))
    assert rate(bench) == pytest.approx(10)
    bench.run(0.8, lambda: afterwards(bench))
    assert (
        rate(bench) == 0 and cause in bench.last("status").held and "mapUpdates" in bench.last("status").held
    )
    bench.run(0.9, lambda: vouched(bench))
    assert rate(bench) == 0, "who came meanwhile is not known yet"
    bench.run(1, lambda: vouched(bench))
    assert rate(bench) == pytest.approx(10)


def test_the_map_of_a_sender_that_never_vouches_holds_while_it_is_connected(bench):
    tell_map(bench.component)
    bench.run(2, lambda: guarded(bench))
    bench.component.mapUpdates.is_cut_off = True
    bench.run(0.5, lambda: guarded(bench))
    assert rate(bench) == 0


@pytest.mark.parametrize(("behind", "moves"), [(0.1, True), (0.5, False), (3600, True), (-3600, True)])
def test_a_stamp_that_shows_a_delay_stops_it_and_one_of_another_clock_does_not(bench, behind, moves):
    tell_map(bench.component)

    def late_poses():
        guarded(bench, "currentPose")
        bench.give("currentPose", timed_pose(bench.now - behind, Pose()))

    bench.run(2, late_poses)
    assert (rate(bench) > 0) == moves == ("[Late]" not in bench.last("status").held)


@pytest.mark.parametrize("gap", ["within a long timeout", "a restart", "a new map"])
def test_no_gap_in_what_it_knows_of_walkers_escapes_the_wait(gap):
    bench = Bench("Drive", SensorTimeout=2)
    tell_map(bench.component)
    bench.run(2, lambda: guarded(bench))
    {
        "within a long timeout": lambda: bench.run(1, lambda: guarded(bench, "obstacleWatch")),
        "a restart": lambda: restart(bench),
        "a new map": lambda: tell_map(bench.component),
    }[gap]()
    bench.run(0.9, lambda: guarded(bench))
    assert rate(bench) == 0 and "only just come back" in bench.last("status").held


def test_a_slow_scanners_period_is_no_gap():
    bench = Bench("Drive", SensorTimeout=0.7)
    tell_map(bench.component)
    for _ in range(8):
        guarded(bench)
        bench.run(0.5, lambda: guarded(bench, "obstacleWatch"))
    assert rate(bench) == pytest.approx(10)


def test_a_timeout_that_is_shorter_than_the_scanners_period_is_named_in_every_status():
    bench = Bench("Drive", SensorTimeout=0.05)
    tell_map(bench.component)
    for _ in range(20):
        bench.run(0.02, lambda: guarded(bench))
        bench.run(0.08, lambda: guarded(bench, "obstacleWatch"))
    assert all("[ScannerSilent]" in each.held for each in bench.sent["status"])
