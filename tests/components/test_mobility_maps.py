"""MobilityManager's operations on maps, with a stand-in in MapBuilder's place."""

from dataclasses import replace

import omniORB
import pytest

from guideless.errors import InputError
from guideless.files import ros_map
from guideless.rtm import Mobility
from guideless.rtm.ports import PeerRefused, PeerUnavailable
from guideless.wiring.maps.robot_maps import RobotMaps
from guideless.wiring.messages.mobility_maps import localization_message, occupancy_of
from tests.support.bench import Bench
from tests.support.mobility import (
    FREE,
    OCCUPIED,
    UNKNOWN,
    cloud,
    driving_map,
    grid,
    localization_map,
    place_table,
)

OK, FAILED = Mobility.SUCCEEDED, Mobility.FAILED
FLAT, SOLID = grid([[FREE, OCCUPIED, UNKNOWN], [FREE] * 3]), grid([[[FREE, OCCUPIED]], [[FREE, FREE]]])
CLOUD = cloud([(1, 2, 3, 0.5), (4, 5, 6, 0.7)], "intensity")
EVERY_TYPE = "site,grid2d,grid3d,pointcloud"


class Store:
    def __init__(self):
        self.held, self.is_down, self.changes = RobotMaps.of_files(None, []), False, 0

    def getMaps(self):
        return omniORB.cdrUnmarshal(Mobility._tc_Maps, self.held.encoded, True)

    def getSiteName(self):
        return self.held.site.name if self.held.site else ""

    def storeLocalizationMap(self, maps):
        self._change(localization=maps)

    def storeDrivingMap(self, maps):
        self._change(driving=maps)

    def storePlaceTable(self, table):
        self._change(places=table)

    def storeMaps(self, maps):
        self._change(**vars(maps))

    def _change(self, **maps):
        if self.is_down:
            raise PeerUnavailable("down")
        try:
            self.held, self.changes = self.held.with_maps(**maps), self.changes + 1
        except InputError as error:
            raise PeerRefused(str(error)) from None


class Source:
    def __init__(self, localization):
        self.getLocalizationMap = lambda: (OK, localization)
        self.getDrivingMap = lambda: (OK, driving_map(FLAT))
        self.getPlaceTable = lambda: (OK, place_table(lift=(1, 2)))


@pytest.fixture
def store():
    return Store()


@pytest.fixture
def bench_with(store, tmp_path):
    def make(source=None, **settings):
        peers = {"mapStore": store} | ({"mapSource": source} if source else {})
        return Bench("MobilityManager", peers, StateFolder=tmp_path, **settings)

    return make


def decoded(kind, value):
    """All that the other end would get, as text."""
    code = getattr(Mobility, f"_tc_{kind}")
    return repr(omniORB.cdrUnmarshal(code, omniORB.cdrMarshal(code, value)))


@pytest.mark.parametrize(
    ("kind", "given"),
    [
        *(("LocalizationMap", localization_map(data)) for data in (FLAT, SOLID, CLOUD, None)),
        *(("DrivingMap", driving_map(data)) for data in (FLAT, SOLID)),
        ("PlaceTable", place_table(充電=(1, 2, 0.5), dock=(0, 0))),
    ],
)
def test_a_map_is_set_got_and_deleted(bench_with, depot, kind, given):
    if getattr(given, "data", True) is None:
        given = localization_message(depot.site, 1)
    manager = bench_with(LocalizationMapTypes=EVERY_TYPE).component
    assert getattr(manager, f"set{kind}")(given) == OK
    code, got = getattr(manager, f"get{kind}")()
    assert (code, decoded(kind, got)) == (OK, decoded(kind, given))
    assert getattr(manager, f"delete{kind}")() == OK
    code, got = getattr(manager, f"get{kind}")()
    assert (code, got) == (OK, []) if kind == "PlaceTable" else code == FAILED
    assert decoded(kind, got)  # Even a failure must be able to travel.


def short(data):
    data.flat.pixels = data.flat.pixels[:-1]
    return data


@pytest.mark.parametrize(
    ("kind", "given", "usable", "words"),
    [
        (
            "LocalizationMap",
            localization_map(FLAT),
            "site",
            "cannot use a grid2d map; it needs one of type site",
        ),
        ("LocalizationMap", localization_map(CLOUD), "site", "cannot use a pointcloud map"),
        ("LocalizationMap", localization_map(cloud([1, 2])), EVERY_TYPE, "3 floats for each point"),
        ("LocalizationMap", localization_map(FLAT, robot_type=2), EVERY_TYPE, "robots of type 2"),
        ("DrivingMap", driving_map(FLAT, robot_type=2), "site", "robots of type 2"),
        ("DrivingMap", driving_map(CLOUD), "site", "a 2D or a 3D grid"),
        ("DrivingMap", driving_map(short(grid([[FREE] * 2]))), "site", "each of 2 cells"),
        ("DrivingMap", driving_map(grid([[100]])), "site", "not an occupancy"),
        ("DrivingMap", driving_map(grid([[FREE]], 0.0)), "site", "resolution"),
        ("PlaceTable", place_table(a=(0, 0)) * 2, "site", "twice"),
    ],
)
def test_a_map_that_cannot_be_used_is_refused_with_the_reason(bench_with, store, kind, given, usable, words):
    manager = bench_with(LocalizationMapTypes=usable).component
    assert getattr(manager, f"set{kind}")(given) == FAILED
    assert words in manager.getLastError().errorState
    assert store.changes == 0


def test_a_site_without_landmarks_is_refused(bench_with, depot):
    walls = tuple(each for each in depot.site.objects if not depot.site.types[each.type].landmark)
    manager = bench_with().component
    assert manager.setLocalizationMap(localization_message(replace(depot.site, objects=walls), 0)) == FAILED
    assert "no landmarks" in manager.getLastError().errorState


def test_a_grid_runs_from_the_lower_left():
    occupancy = occupancy_of(driving_map(FLAT))
    assert occupancy.values[0].tolist() == [ros_map.FREE, ros_map.OCCUPIED, ros_map.UNKNOWN]
    assert occupancy.frame.to_cells([(0.75, 0.25)]).tolist() == [[1, 0]]


def test_the_floor_and_the_ceiling_of_a_3d_grid_are_no_obstacles():
    layers = [[[OCCUPIED] * 2], *[[[FREE] * 2]] * 3, [[FREE, OCCUPIED]], [[OCCUPIED] * 2]]
    held = RobotMaps(Mobility.Maps([], [driving_map(grid(layers), lowest=-0.5)], []))
    assert (held.given_map(0.5, 2.0, 0.0).tops > 0).tolist() == [[False, True]]


def test_maps_are_pulled_once_for_each_connection(bench_with, store, depot):
    store.is_down, source = True, Source(localization_message(depot.site, 0))
    bench = bench_with(source, PullMaps="YES")
    bench.run(2)
    store.is_down = False
    bench.run(4)
    assert (store.getSiteName(), len(store.held.maps.driving), list(store.held.places)) == (
        "depot",
        1,
        ["lift"],
    )
    assert store.changes == 1
    bench.component.mapSource.attach(source)
    bench.run(2)
    assert store.changes == 2


def test_a_pulled_map_that_is_refused_is_reported_once(bench_with, store):
    bench = bench_with(Source(localization_map(FLAT)), PullMaps="YES")
    bench.run(5)
    (error,) = bench.sent["errors"]
    assert "cannot use a grid2d map" in error.errorState
    assert store.changes == 0


def test_a_column_is_free_only_if_all_of_it_is_known_up_to_the_robots_height():
    columns = driving_map(
        grid([[[FREE, UNKNOWN, FREE, FREE]], [[UNKNOWN, FREE, FREE, FREE]], [[FREE, FREE, UNKNOWN, FREE]]])
    )
    assert occupancy_of(columns, 2.0, 0.9).impassable.tolist() == [[True, True, False, False]]
    assert occupancy_of(columns, 2.0).impassable.tolist() == [[True, True, True, False]]


def test_all_three_maps_are_set_or_none(bench_with, store, depot):
    manager, site = bench_with().component, localization_message(depot.site, 1)
    twice = place_table(lift=(1, 2)) * 2
    assert manager.setMaps(Mobility.Maps([site], [driving_map(FLAT)], twice)) == FAILED
    assert manager.setMaps(Mobility.Maps([site], [driving_map(FLAT, 2)], twice[:1])) == FAILED
    assert store.changes == 0
    assert manager.setMaps(Mobility.Maps([site], [], twice[:1])) == OK
    assert (store.changes, store.getSiteName(), list(store.held.places)) == (1, "depot", ["lift"])
