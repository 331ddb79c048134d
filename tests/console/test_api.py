"""The HTTP API, as a warehouse system meets it."""

import httpx
import pytest

from guideless.console.guard import LARGEST_BODY
from guideless.geometry.pose import Pose
from tests.console.office import FleetStandIn, console, events_of


@pytest.fixture
def fleet(depot, tmp_path):
    return FleetStandIn(depot, tmp_path)


@pytest.fixture
def api(fleet):
    with console(fleet) as (_, client):
        yield client


def order(api, to="dock", **more):
    return api.post("/api/orders", json={"to": to, **more})


def test_an_order_is_made_read_listed_and_cancelled(api):
    response = order(api)
    made = response.json()
    assert (response.status_code, made["state"], made["to"]) == (201, "queued", "dock")
    assert made["pose"] == {"x": -2, "y": 0, "yaw_deg": 0}
    assert api.get(f"/api/orders/{made['id']}").json() == made
    assert api.get("/api/orders").json() == [made]
    for _ in range(2):
        assert api.post(f"/api/orders/{made['id']}/cancel").json()["state"] == "cancelled"
    assert api.get("/api/orders?ended=0").json() == []
    assert "cancelled already" in api.post(f"/api/orders/{made['id']}/pause").json()["detail"]


def test_an_order_is_redirected(api):
    assert (
        api.post(f"/api/orders/{order(api).json()['id']}/redirect", json={"to": "充電"}).json()["to"]
        == "充電"
    )


@pytest.mark.parametrize(
    "to", ["dock", {"x": 1.23456789, "y": 0, "yaw_deg": 270}, {"x": 1, "y": 0, "yaw_deg": -180}]
)
def test_a_retry_with_the_clients_own_id_makes_no_second_order(api, to):
    first, second = (order(api, to, client_id="出庫-17").json() for _ in range(2))
    assert first == second
    assert order(api, "A3", client_id="出庫-17").status_code == 409
    assert api.get("/api/orders").json() == [first]


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ('{"to": "dok"}', "dock"),
        ('{"to": {"x": 5, "y": 2}}', "in an obstacle"),
        ('{"to": {"x": 500, "y": 0}}', "off the map"),
        ('{"to": {"x": NaN, "y": 0}}', "finite"),
        ('{"to": "dock", "robot": 7}', "unknown robot"),
        ('{"to": "dock", "robots": 1}', "robots"),
        ('{"to": "\\ud800"}', "body.to"),
        ('{"to": ""}', "body.to"),
        ("dock", "JSON"),
    ],
)
def test_a_bad_order_is_refused_in_words(api, body, words):
    response = api.post("/api/orders", content=body, headers={"Content-Type": "application/json"})
    assert response.status_code == 422
    assert words in response.json()["detail"]
    assert api.get("/api/orders").json() == []


@pytest.mark.parametrize(
    "call",
    ["GET /orders/9", "POST /orders/9/cancel", "POST /robots/2/release", "GET /robots/2/cameras/front"],
)
def test_what_does_not_exist_is_not_found(api, call):
    method, path = call.split()
    assert api.request(method, f"/api{path}").status_code == 404


def test_status_is_plain_json_where_nothing_is_measured(api):
    status = api.get("/api/status").json()
    (robot,) = status["robots"]
    assert (robot["state"], robot["pose"]["x"], robot["battery"], status["boxes"]) == ("idle", 9, None, None)


def test_the_site_has_its_racks_aisles_and_places(api, depot):
    site = api.get("/api/site").json()
    assert len(site["racks"]) == depot.landmark.sum()
    assert list(site["places"]) == list(depot.site.places)
    assert any(a[1] == pytest.approx(4.8) == b[1] for a, b in site["aisles"])


def test_a_listener_hears_how_orders_stand_and_then_each_change(api):
    first = order(api).json()
    with api.stream("GET", "/api/events?only=order") as response:
        assert response.headers["content-type"].startswith("text/event-stream")
        events = events_of(response)
        assert next(events) == ("order", first)
        cancelled = api.post(f"/api/orders/{first['id']}/cancel").json()
        assert next(events) == ("order", cancelled)


def test_the_stream_goes_on_when_the_fleet_has_forgotten_its_orders(api, fleet, tmp_path):
    order(api)
    with api.stream("GET", "/api/events") as response:
        events = events_of(response)
        assert [next(events)[0] for _ in range(3)] == ["status", "order", "obstacles"]
        fleet.start_afresh(tmp_path / "new")
        assert [next(events)[0] for _ in range(4)] == ["status"] * 4


def test_without_fleet_manager_it_says_so():
    with console(None) as (_, api):
        assert order(api).status_code == 503
        with api.stream("GET", "/api/events") as response:
            kind, data = next(events_of(response))
        assert kind == "trouble"
        assert "FleetManager does not answer" in data["detail"]


def test_every_documented_operation_needs_the_token(api):
    paths = api.get("/openapi.json").json()["paths"]
    assert {"/api/orders", "/api/orders/{order_id}/{action}", "/api/status", "/api/events"} <= set(paths)
    calls = [(method, path) for path, methods in paths.items() for method in methods]
    with httpx.Client(base_url=api.base_url, trust_env=False) as stranger:
        for method, path in [*calls, ("get", "/openapi.json")]:
            for headers in ({}, {"Authorization": "Bearer wrong"}):
                assert stranger.request(method, path, headers=headers).status_code == 401
        assert stranger.get("/api/status?token=違う").status_code == 401
        assert stranger.get("/page/main.js").status_code == 200
        assert "default-src 'self'" in stranger.get("/").headers["content-security-policy"]
        token = api.headers["authorization"].split()[1]
        assert stranger.get("/api/status", params={"token": token}).status_code == 200


@pytest.mark.parametrize("origin", ["http://other.example", "http://127.0.0.1:1", "null"])
def test_other_origins_are_refused_even_with_the_token(api, fleet, origin):
    assert api.post("/api/stop", headers={"Origin": origin}).status_code == 403
    assert not fleet.stopped
    assert api.post("/api/stop", headers={"Origin": str(api.base_url).rstrip("/")}).status_code == 204
    assert fleet.stopped


@pytest.mark.parametrize(
    "framed", [bytes, lambda body: iter([body[:9000], body[9000:]])], ids=["whole", "chunked"]
)
def test_bodies_are_limited(api, framed):
    def send(size):
        body = framed(b'{"to": "dock"}'.ljust(size))
        return api.post("/api/orders", content=body, headers={"Content-Type": "application/json"}).status_code

    assert (send(LARGEST_BODY), send(LARGEST_BODY + 1)) == (201, 413)


def test_each_refusal_names_its_cause_beside_its_words(api):
    order(api, client_id="first")
    api.post("/api/orders/1/cancel")
    refusals = {
        "UnknownPlace": order(api, "nowhere"),
        "GoalInObstacle": order(api, {"x": 6, "y": 1.75}),
        "GoalOffMap": order(api, {"x": 600, "y": 0}),
        "UnknownRobot": order(api, robot=9),
        "ClientIdInUse": order(api, "A3", client_id="first"),
        "OrderEnded": api.post("/api/orders/1/pause"),
        "BadRequest": order(api, 7),
        "NotFound": api.get("/api/no-such-route"),
        "BadToken": api.get("/api/status", headers={"Authorization": "Bearer wrong"}),
    }
    for cause, response in refusals.items():
        assert response.json()["cause"] == cause and cause not in response.json()["detail"]


def test_a_robots_problem_is_split_into_words_and_cause(api, fleet):
    fleet.problem = "lost: waiting for a hint [NoHint]"
    (robot,) = api.get("/api/status").json()["robots"]
    assert (robot["problem"], robot["cause"]) == ("lost: waiting for a hint", "NoHint")


@pytest.mark.parametrize(
    ("body", "given"),
    [
        ({"x": 1, "y": 0}, [(Pose(1, 0), False)]),
        ({"x": 0, "y": 0, "insist": True}, [(Pose(), True)]),
        ({"place": "dock"}, [("dock", False)]),
        ({"place": "dock", "yaw_deg": 90}, []),
        ({"x": 1}, []),
        ({}, []),
    ],
)
def test_a_hint_is_a_pose_or_a_place(depot, tmp_path, body, given):
    fleet = FleetStandIn(depot, tmp_path)
    with console(fleet) as (_, client):
        assert client.post("/api/robots/1/hint", json=body).status_code == (204 if given else 422)
    assert fleet.hints == given


def test_a_job_is_made_once_and_found_among_the_orders(api):
    stops = [
        {"to": "A3", "action": "pick", "argument": 2},
        {"to": {"x": -2, "y": 0}, "path": [[3, 0]], "speed": 0.5},
    ]
    job = {"stops": stops, "priority": 4, "client_id": "wms-1"}
    made = api.post("/api/jobs", json=job).json()
    assert (made["to"], made["priority"], made["present_stop"], made["phase"]) == ("A3", 4, 0, "driving")
    assert (made["stops"][0]["argument"], made["stops"][1]["path"], made["stops"][1]["speed"]) == (
        2,
        [[3, 0]],
        0.5,
    )
    assert [api.post("/api/jobs", json=job).json()] == [made] == api.get("/api/orders").json()
    assert api.post("/api/jobs", json=job | {"stops": stops[:1]}).status_code == 409
    assert order(api, "A3", client_id="wms-1").status_code == 409
    assert api.post("/api/orders/1/retry").json()["cause"] == "WrongState"
    assert (
        api.post("/api/jobs", json={"stops": [{"to": "A3", "action": "pik"}]}).json()["cause"]
        == "UnknownAction"
    )


def test_a_fleet_manager_without_jobs_still_serves_orders(api, monkeypatch):
    for operation in ("getJob", "getJobs", "getVehicles"):
        monkeypatch.delattr(FleetStandIn, operation)
    assert [order(api).json()] == api.get("/api/orders").json()
    assert api.get("/api/status").json()["robots"][0]["in_service"]
