import math
import threading

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose
from guideless.mapping.volume import Volume, pack_bits, pack_floats, unpack_floats
from guideless.rtm import Consumer, MapIdl, Provider
from guideless.rtm.hosts.loader import load_component
from guideless.wiring.messages.volumes import map_info
from tests.support.bench import Bench
from tests.support.commands import eventually
from tests.support.maps import ExportTaker, FullConsumer, PlainConsumer
from tests.support.paths import ROOT

X, Y, ABOVE, BELOW, CELL = 4, 3, 5, 2, 0.1
SHAPE = (BELOW + ABOVE, Y, X)  # as a flat map runs
FULL = ("InventGUICons", "LocalPathCons", "DriveCons")


def floor(*changes):
    cells = np.zeros(SHAPE, int)
    cells[:BELOW] = 1
    for x, y, z in changes:
        cells[z, y, x] ^= 1
    return cells


def set_map(maintenance, cells):
    maintenance.SetMap(cells.ravel().tolist(), cells.shape[2], cells.shape[1], ABOVE, BELOW, CELL)


def read(operation, *readings):
    operation(*([each[i] for each in readings] for i in range(4)), len(readings), 0, 0)


def cells_of(maintenance):
    return np.array([unpack_floats(maintenance.GetLayer(z), (Y, X)) for z in range(SHAPE[0])])


def risks_of(cells):
    return np.maximum(cells[BELOW:].max(axis=0), (1 - cells[:BELOW]).max(axis=0))


@pytest.fixture
def bench():
    peers = {
        "DriveCons": PlainConsumer(np.zeros((Y, X), bool)),
        "InventGUICons": FullConsumer(),
        "MapBuilderCons": ExportTaker(),
    }
    bench = Bench("MapMaintenance", peers)
    bench.drive, bench.gui, bench.builder = peers.values()
    set_map(bench.component, floor())
    return bench


@pytest.fixture
def served(broker):
    """Gives a CORBA reference to a component's `Maintenance`, for as long as the test runs."""
    references = []

    def serve(component):
        references.append(broker.publish(component.servant(component.ObstacleProv)))
        return references[-1]

    yield serve
    for reference in references:
        broker.withdraw(reference)


def test_ports_and_parameters_are_the_manuals(bench):
    component = bench.component
    assert {name: port.type_name for name, port in component.declared(Provider | Consumer).items()} == {
        **{f"{name}Prov": "Maintenance" for name in ("MapBuilder", "Obstacle", "Bump", "InventGUI")},
        **{
            f"{name}Cons": f"MapMaintenance{name}"
            for name in ("InventGUI", "MapBuilder", "GlobalPath", "LocalPath", "Drive")
        },
    }
    defaults = (component.ObstacleThreshold, component.ObstacleProbaRatio, component.BumpProbaRatio)
    assert defaults == (0.3, 0.2, 0.0)


def test_a_reading_spreads_as_a_bell_on_its_own_side_of_the_floor(bench):
    read(bench.component.ObstacleProbability, (1, 2, 3, 0.8), (2, 0, 1, -0.5))
    expected = floor().astype(float)
    expected[2:, 2, 1] = [0.706, 0.8, 0.706, 0.4852, 0.2597]
    expected[:2, 0, 2] = [0.5588, 0.5]
    assert cells_of(bench.component) == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize("sigma", ["0", "1e-200"])
def test_a_spread_of_nothing_touches_one_cell(bench, sigma):
    bench.component.configure({"BumpProbaRatio": sigma})
    read(bench.component.BumpProbability, (1, 2, 3, 1.0))
    assert np.array_equal(cells_of(bench.component), floor((1, 2, 3)))


@pytest.mark.parametrize(("z", "value"), [(3, 1.0), (4, -1.0)])
def test_a_reading_that_cannot_change_its_own_cell_does_not_spread(bench, z, value):
    set_map(bench.component, floor((1, 2, 3)))
    read(bench.component.ObstacleProbability, (1, 2, z, value))
    assert np.array_equal(cells_of(bench.component), floor((1, 2, 3)))


def test_only_changed_columns_go_out_but_the_gui_hears_of_every_touched_one(bench):
    read(bench.component.ObstacleProbability, (0, 0, 2, 0.3), (1, 0, 2, 0.29))
    read(bench.component.ObstacleProbability, (0, 0, 2, 0.2), (3, 2, 2, 1.0), (3, 2, 2, -1.0))
    assert bench.drive.updates == bench.gui.updates == [[(0, 0, 1)]]
    assert bench.gui.risks[0] == pytest.approx([0.5, 0.29, 0, 0])


def test_a_given_pit_and_a_changed_threshold_go_out_as_updates(bench):
    set_map(bench.component, floor((3, 1, 0)))
    read(bench.component.ObstacleProbability, (1, 0, 2, 0.2))
    bench.component.configure({"ObstacleThreshold": "0.1"})
    bench.run(0.05)
    assert bench.drive.updates == [[(3, 1, 1)], [(1, 0, 1)]]


def test_maps_and_calls_may_be_longer_than_a_short_can_count(bench, served):
    maintenance, (y, x) = served(bench.component), np.indices((200, 200)).reshape(2, -1).tolist()
    bench.drive.states = np.zeros((200, 200), bool)
    maintenance.SetMap([0] * 40_000, 200, 200, 1, 0, CELL)
    maintenance.setProbabilityMap([0.25] * 40_000, 40_000 - 65_536)
    maintenance.ObstacleProbability(x, y, [0] * 40_000, [0.25] * 40_000, 32_767, 0, 0)
    maintenance.Export()
    assert bench.drive.states.all()
    assert np.array_equal(np.concatenate(bench.builder.tiles), np.full((200, 200, 1), 0.5))


GOOD = ([0, 1], [0, 1], [2, 2], [1.0, 1.0], 2, 0, 0)
BEFORE_A_MAP = {
    "setProbabilityMap": ([0.0], 1),
    "ObstacleProbability": GOOD,
    "BumpProbability": GOOD,
    "Export": (),
}
REFUSED = [
    *(
        (operation, (*GOOD[:i], bad, *GOOD[i + 1 :]), words)
        for operation in ("ObstacleProbability", "BumpProbability")
        for i, bad, words in [
            (1, [0], "unequal lengths"),
            (0, [0, X], "reading 1"),
            (1, [0, -1], "reading 1"),
            (2, [2, ABOVE + BELOW], "reading 1"),
            (3, [1.0, math.nan], "nan"),
            (4, 1, "num is 1"),
        ]
    ),
    ("setProbabilityMap", ([1.0] * 83, 83), "83 values were given for 84 cells"),
    ("setProbabilityMap", ([1.0] * 83 + [math.nan], 84), "NaN"),
    ("setProbabilityMap", ([1.0] * 83 + [1.5], 84), "outside 0 to 1"),
    ("SetMap", ([1] * 83, X, Y, ABOVE, BELOW, CELL), "83 values"),
    ("SetMap", ([2] * 84, X, Y, ABOVE, BELOW, CELL), "other than 0 and 1"),
    ("SetMap", ([-1] * 84, X, Y, ABOVE, BELOW, CELL), "other than 0 and 1"),
    ("SetMap", ([1] * 84, X, Y, ABOVE, BELOW, math.nan), "grid size"),
    ("SetMap", ([1] * 84, -X, -Y, ABOVE, BELOW, CELL), "no cells"),
    ("SetMap", ([], 30_000, 30_000, 20, 2, CELL), "past the limit of 64,000,000"),
    ("SetMapTile", (0, 1, b""), "BeginMap first"),
]


@pytest.mark.parametrize(("operation", "arguments"), BEFORE_A_MAP.items())
def test_a_call_before_set_map_is_refused(served, operation, arguments):
    with pytest.raises(MapIdl.MapError, match="call SetMap first"):
        getattr(served(Bench("MapMaintenance").component), operation)(*arguments)


@pytest.mark.parametrize(("operation", "arguments", "words"), REFUSED)
def test_a_bad_call_is_refused_whole(bench, served, operation, arguments, words):
    with pytest.raises(MapIdl.MapError, match=words):
        getattr(served(bench.component), operation)(*arguments)
    bench.run(0.05)
    assert np.array_equal(cells_of(bench.component), floor())
    assert not bench.drive.updates


def test_a_tiled_map_counts_only_once_all_of_it_has_come(bench, served):
    maintenance, solid = served(bench.component), np.moveaxis(floor((1, 2, 3)), 0, 2)
    maintenance.BeginMap(map_info(Volume(GridFrame(Pose(), CELL, X, Y), ABOVE, BELOW), "new"))
    maintenance.SetMapTile(1, 2, pack_bits(solid[1:]))
    with pytest.raises(MapIdl.MapError, match="row 0 has not been given"):
        maintenance.CommitMap()
    assert np.array_equal(cells_of(maintenance), floor())
    maintenance.SetMapTile(0, 1, pack_bits(solid[:1]))
    maintenance.SetProbabilityTile(0, 1, pack_floats(solid[2:]))
    maintenance.CommitMap()
    assert np.array_equal(cells_of(maintenance), floor((1, 2, 3), (1, 0, 3)))


def test_export_sends_the_grid_only_once_sensors_have_changed_it(bench):
    bench.component.Export()
    assert not bench.builder.tiles
    read(bench.component.BumpProbability, (1, 2, 3, 1.0))
    bench.component.Export()
    bench.run(1)
    (tile,) = bench.builder.tiles
    assert np.array_equal(np.moveaxis(tile, 2, 0), floor((1, 2, 3)))


def test_an_export_waits_for_its_taker_and_is_not_overwritten_by_a_new_map(bench):
    bench.builder.is_dead = True
    read(bench.component.BumpProbability, (1, 2, 3, 1.0))
    bench.component.Export()
    set_map(bench.component, floor())
    bench.builder.is_dead = False
    bench.run(1)
    (tile,) = bench.builder.tiles
    assert np.array_equal(np.moveaxis(tile, 2, 0), floor((1, 2, 3)))


def test_callers_at_once_lose_nothing_and_a_stuck_or_dead_consumer_holds_nobody_up():
    class Stuck(FullConsumer):
        def NewMap(self, *arguments):
            assert released.wait(60)
            super().NewMap(*arguments)

    def caller():
        for _ in range(64):
            read(maintenance.BumpProbability, (1, 2, 3, 1 / 512))

    maintenance, released = load_component(ROOT / "components/MapMaintenance.py")(), threading.Event()
    stuck, dead, well = Stuck(), FullConsumer(), FullConsumer()
    dead.fault = "deaf"
    for name, peer in zip(FULL, (stuck, dead, well), strict=True):
        maintenance.ports[name].attach(peer)
    maintenance.activate()
    set_map(maintenance, floor())
    callers = [threading.Thread(target=caller) for _ in range(4)]
    for step in (threading.Thread.start, threading.Thread.join):
        for each in callers:
            step(each)
    assert cells_of(maintenance)[3, 2, 1] == 0.5
    eventually(lambda: well.states is not None and well.states[2, 1])
    assert stuck.states is None
    released.set()
    dead.fault = None
    for peer in (stuck, dead):
        eventually(lambda peer=peer: maintenance.execute() or np.array_equal(peer.states, well.states))
    maintenance.deactivate()


INDEX = [st.integers(0, length - 1) for length in SHAPE[::-1]]
VALUE = st.integers(-9, 9).map(lambda eighths: eighths / 8)
CHANGES = st.lists(st.tuples(*INDEX), max_size=4)
PORT = st.sampled_from([*FULL, "GlobalPathCons"])
CALL = st.one_of(
    st.tuples(st.just("read"), st.sampled_from(["Obstacle", "Bump"]), st.lists(st.tuples(*INDEX, VALUE))),
    st.tuples(st.just("SetMap"), CHANGES),
    st.tuples(st.just("setProbabilityMap"), CHANGES, VALUE.map(lambda value: min(abs(value), 1))),
    st.tuples(st.just("configure"), st.just("ObstacleThreshold"), st.sampled_from([0, 0.125, 0.3, 0.9, 1])),
    st.tuples(st.just("fault"), PORT, st.sampled_from([None, "deaf", "answers too late"])),
    st.tuples(st.just("restart"), PORT),
)


class ByTheManual:
    """The manual's rules in plain Python, beside the component."""

    def __init__(self):
        self.bench, self.peers = Bench("MapMaintenance"), {}
        self.SetMap([])
        for name in (*FULL, "GlobalPathCons"):
            self.restart(name)

    def SetMap(self, changes):
        self.cells, self.given = floor(*changes).astype(np.float32), floor(*changes)[BELOW:].any(axis=0)
        set_map(self.bench.component, floor(*changes))

    def setProbabilityMap(self, changes, share):
        self.cells = (floor() + share * (floor(*changes) - floor())).astype(np.float32)
        self.bench.component.setProbabilityMap(self.cells.ravel().tolist(), self.cells.size)

    def read(self, kind, readings):
        read(getattr(self.bench.component, f"{kind}Probability"), *readings)
        for x, y, m, value in readings:
            column = self.cells[:, y, x]
            if (column[m] == 0 and value < 0) or (column[m] == 1 and value > 0):
                continue
            for z in range(BELOW) if m < BELOW else range(BELOW, SHAPE[0]):
                share = math.exp(-(((z - m) * CELL) ** 2) / (2 * 0.2**2)) if kind == "Obstacle" else z == m
                column[z] = min(max(float(column[z]) + value * share, 0), 1)

    def configure(self, name, value):
        self.bench.component.configure({name: str(value)})

    def fault(self, name, kind):
        self.peers[name].fault = kind

    def restart(self, name):
        self.peers[name] = FullConsumer() if name in FULL else PlainConsumer(self.given.copy())
        self.bench.component.ports[name].attach(self.peers[name])

    def check(self):
        self.bench.run(0.3)
        cells = cells_of(self.bench.component)
        np.testing.assert_allclose(cells, self.cells, atol=1e-6)
        blocked = risks_of(cells) >= np.float32(self.bench.component.ObstacleThreshold)
        for name, peer in self.peers.items():
            assert peer.fault or np.array_equal(peer.states, blocked), name
        gui = self.peers["InventGUICons"]
        assert gui.fault or np.array_equal(gui.risks, risks_of(cells))


@settings(max_examples=100)
@given(st.lists(st.tuples(CALL, st.booleans()), min_size=1, max_size=25))
@example([(("read", "Bump", [(0, 0, 2, 0.125)]), True), (("setProbabilityMap", [], 0), True)])
@example(
    [
        (("read", "Bump", [(0, 0, 2, 1.0)]), True),
        (("restart", "GlobalPathCons"), False),
        (("SetMap", [(0, 0, 2)]), True),
    ]
)
def test_after_any_calls_every_consumer_holds_a_fresh_projection(calls):
    both = ByTheManual()
    for (operation, *arguments), time_passes in calls:
        getattr(both, operation)(*arguments)
        if time_passes:
            both.check()
    for name in both.peers:
        both.fault(name, None)
    both.check()


def test_drive_is_told_that_its_map_is_current_only_once_it_is():
    class Drive(FullConsumer):
        def MapIsCurrent(self, sec, nsec):
            vouched.append(int(self.states.sum()))

    drive, vouched = Drive(), []
    bench = Bench("MapMaintenance", {"DriveCons": drive})
    set_map(bench.component, floor())
    bench.run(1)
    assert len(vouched) == 21
    drive.fault = "deaf"
    read(bench.component.ObstacleProbability, *[(1, 1, BELOW + 1, 1.0)] * 3)
    bench.run(1)
    assert len(vouched) == 21
    drive.fault = None
    bench.run(1)
    assert set(vouched[21:]) == {1}
