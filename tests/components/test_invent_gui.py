import contextlib
import threading
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import cv2
import numpy as np
import pytest

from guideless.errors import InputError
from guideless.files.robot import read_robot
from guideless.fleet.vehicle import Vehicle
from guideless.geometry.pose import Pose
from guideless.mapping.volume import pack_bits
from guideless.planning.route import Waypoint
from guideless.rtm import RTC, Guideless, MapIdl
from guideless.rtm.clock import Clock
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import pose_message
from guideless.wiring.messages.images import jpeg_message
from guideless.wiring.messages.paths import path_message
from tests.console.office import FleetStandIn, client_of, console, events_of
from tests.support.bench import Bench
from tests.support.commands import eventually
from tests.support.paths import DIFFERENTIAL


@pytest.fixture
def fleet(depot, tmp_path):
    return FleetStandIn(depot, tmp_path)


def jog(api, **velocity):
    return api.post("/api/robots/1/jog", json=velocity)


def test_it_prints_a_link_on_loopback_with_a_new_token(fleet, capsys):
    with console(fleet) as (first, _), console(fleet) as (second, _):
        links = [bench.component.link for bench in (first, second)]
    assert capsys.readouterr().out == "".join(f"console: {link}\n" for link in links)
    assert all(link.startswith("http://127.0.0.1:") for link in links)
    assert links[0].split("=")[1] != links[1].split("=")[1]


def test_a_token_of_ones_own_survives_the_link(fleet):
    with console(fleet, Token="a+b&c/d=#") as (_, api):
        assert api.get("/api/status").status_code == 200
    with pytest.raises(InputError, match="only ASCII"):
        Bench("InventGUI", Token="合言葉")


def test_a_port_that_is_taken_is_named_and_is_free_after_deactivation(fleet):
    with (
        console(fleet) as (_, api),
        pytest.raises(InputError, match=f"cannot listen on .*{api.base_url.port}"),
    ):
        Bench("InventGUI", Port=api.base_url.port)
    with console(fleet, Port=api.base_url.port) as (_, again):
        assert again.get("/api/status").status_code == 200


def test_a_jog_stops_when_requests_do_and_the_robot_is_handed_back(fleet):
    with console(fleet) as (bench, api):
        jog(api, vx=0.2, vy=0.1, turn_deg=90)
        bench.run(0.25)
        command = bench.last("robot1Velocity")
        assert (command.v, command.sideways, command.omega) == pytest.approx((0.2, 0.1, np.pi / 2))
        bench.run(0.1)
        assert (bench.last("robot1Velocity").v, fleet.hand_overs) == (0, [True])
        bench.run(2)
        assert fleet.hand_overs == [True, False]


def test_two_wheels_cannot_be_jogged_sideways(fleet):
    fleet.robot.vehicle = Vehicle.of(read_robot(DIFFERENTIAL))
    with console(fleet) as (_, api):
        assert api.get("/api/status").json()["robots"][0]["slides"] is False
        assert jog(api, vy=0.1).status_code == 422 and jog(api, vx=0.1, turn_deg=5).is_success


def test_a_held_jog_asks_for_no_second_hand_over_before_the_first_is_reported(fleet):
    with console(fleet) as (bench, api):
        bench.run(0.4, lambda: jog(api, vx=0.2))
        assert fleet.hand_overs == [True]


def test_stop_all_ends_a_jog_that_is_held(fleet):
    with console(fleet) as (bench, api):
        jog(api, vx=0.2)
        api.post("/api/stop")
        assert jog(api, vx=0.2).status_code == 422
        bench.run(0.05)
        assert bench.last("robot1Velocity").v == 0


def test_its_last_word_in_a_jog_is_stop(fleet):
    with console(fleet) as (bench, api):
        jog(api, vx=0.2)
        bench.run(0.05)
    assert (bench.last("robot1Velocity").v, fleet.hand_overs) == (0, [True, False])


def test_the_route_shown_is_what_lies_ahead(fleet):
    with console(fleet) as (bench, api):
        corners = [Waypoint(Pose(x, y)) for x, y in [(0, 0), (0, 0), (15, 0), (15, 5), (12, 5)]]
        bench.give("robot1Path", path_message(bench.now, corners))
        assert api.get("/api/status").json()["robots"][0]["route"] == []
        fleet.state, fleet.pose = "AUTONOMOUS_CONTROL", Pose(15.1, 2)
        assert api.get("/api/status").json()["robots"][0]["route"] == [[15, 2], [15, 5], [12, 5]]


def test_obstacles_follow_the_probabilities_and_leave_out_the_given_map(fleet):
    with console(fleet) as (bench, api):
        given = pack_bits(np.eye(4, dtype=bool))
        bench.component.NewMap("1", MapIdl.MapInfo(4, 4, 1, 0, 0.5, 10.0, 20.0, 0.0, "r"), given, given)
        for probability, cells in [(0.75, [[11.25, 20.25, 0.75]]), (0.0, [])]:
            bench.component.UpdateProbability("1", [1, 2], [1, 0], [1.0, probability])
            assert api.get("/api/obstacles").json()["cells"] == cells


@pytest.mark.parametrize("hinted", [0, 1])
def test_a_camera_view_has_the_models_edges_over_it_once_there_has_been_a_hint(fleet, hinted):
    view = Guideless.CameraView(jpeg_message(1, np.zeros((48, 64, 3), np.uint8)), pose_message(Pose()))
    peers = {
        "robot1Cameras": SimpleNamespace(getView=lambda _camera: view),
        "robot1Rendering": SimpleNamespace(visibleEdges=lambda _: np.array([0, 20, 63, 20], "<f4").tobytes()),
    }
    with console(fleet, peers) as (bench, api):
        belief = pose_message(Pose()), RTC.Covariance2D(*[0.0] * 6), Guideless.LOST, ""
        bench.give(
            "robot1Localization", Guideless.Localization(stamp(2), *belief, stamp(hinted), [], [], [], 0.0)
        )
        jpeg = api.get("/api/robots/1/cameras/front").content
    picture = cv2.imdecode(np.frombuffer(jpeg, np.uint8), cv2.IMREAD_GRAYSCALE)
    assert (picture[20].min() > 100, picture[30:].max() > 100) == (hinted, False)


def test_boxes_outlast_deactivation_as_they_do_in_the_simulator(fleet):
    told = []
    world = SimpleNamespace(setBoxes=lambda centres, _size: told.append(len(centres)))
    with console(fleet, {"robot1World": world}) as (bench, api):
        assert "a robot is standing there" in api.post("/api/simulation/boxes", json={"x": 9, "y": 0}).text
        box = api.post("/api/simulation/boxes", json={"x": 3, "y": 0}).json()
        bench.component.deactivate()
        bench.component.activate()
        with client_of(bench.component.link) as again:
            assert again.delete(f"/api/simulation/boxes/{box}").status_code == 204
    assert told == [1, 0]


def test_a_real_site_takes_no_boxes(fleet):
    with console(fleet) as (_, api):
        assert api.post("/api/simulation/boxes", json={"x": 3, "y": 0}).status_code == 404


def test_the_reasons_for_which_images_were_set_aside_lately_are_shown(fleet):
    def report(times):
        belief = pose_message(Pose()), RTC.Covariance2D(*[0.0] * 6), Guideless.LOST, ""
        counts = [Guideless.Count("zero stamp", 7), Guideless.Count("too old", times)]
        bench.give(
            "robot1Localization", Guideless.Localization(stamp(2), *belief, stamp(0), [], [], counts, 0.0)
        )
        return api.get("/api/status").json()["robots"][0]["set_aside"]

    with console(fleet) as (bench, api):
        assert [report(1), report(2)] == [[], ["too old"]]
        bench.run(3.1)
        assert report(2) == []


def test_a_robot_that_cannot_be_handed_back_holds_up_no_others_jog(fleet):
    thaw, is_stuck, has_ended = threading.Event(), threading.Event(), threading.Event()

    def hand_over(robot, to_person):
        if robot == 1 and not to_person:
            is_stuck.set()
            thaw.wait(60)
            has_ended.set()

    fleet.handOver = hand_over
    with console(fleet, Robots="1,2", clock=Clock()) as (bench, api):
        jog(api, vx=0.1)
        eventually(lambda: bench.component.execute() or is_stuck.is_set())

        def moves_the_other():
            api.post("/api/robots/2/jog", json={"vx": 0.2})
            bench.component.execute()
            return bench.last("robot2Velocity").v == 0.2

        assert eventually(moves_the_other) and not has_ended.is_set()
        thaw.set()


def test_listeners_share_one_look_and_a_stop_passes_all_requests_that_hang(fleet):
    thaw, looks, reads = threading.Event(), [], []
    fleet.getJobs = lambda _ended: (looks.append(1), thaw.wait(60), [])[-1]
    fleet.getHistory = lambda *_: (reads.append(1), thaw.wait(60), [])[-1]
    with console(fleet) as (_, api), contextlib.ExitStack() as streams, ThreadPoolExecutor(45) as pool:
        for _ in range(10):
            events = events_of(streams.enter_context(api.stream("GET", "/api/events")))
            streams.callback(events.close)
            assert next(events)[0] in ("status", "obstacles")
        for _ in range(45):
            pool.submit(api.get, "/api/history")
        eventually(lambda: len(reads) >= 39)  # The server's pool has 40 threads.
        assert api.post("/api/stop").status_code == 204 and fleet.stopped and len(looks) == 1
        thaw.set()
