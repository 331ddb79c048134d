import re
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from guideless.errors import InputError
from guideless.files.site import Floor, Site
from guideless.geometry.pose import Pose
from guideless.mapping.shared_grid import SharedGrid
from guideless.mapping.volume import pack_floats
from guideless.rtm import MapIdl
from guideless.wiring.maps.robot_maps import RobotMaps
from guideless.wiring.messages.volumes import map_info, volume_of
from tests.support.bench import Bench
from tests.support.maps import write_ros_map
from tests.support.paths import DEPOT, ROOT

SMALL_SITE = """
format: 1
floor: {x: [0, 6], y: [0, 4]}
layout: layout.csv
types: {crate: {landmark: false, parts: [{box: [1, 1, 0.5], at: [0, 0, 0.25]}]}}
keep_out: [{x: [4, 5], y: [0, 1]}]
"""


class Maintenance:
    """What MapBuilder sees of MapMaintenance."""

    def __init__(self):
        self.shared = shared = SharedGrid([], 0.3)
        self.SetMapTile, self.SetProbabilityTile = shared.set_map_tile, shared.set_probability_tile
        self.CommitMap = shared.commit

    def BeginMap(self, info):
        self.shared.begin(volume_of(info), info.Revision)

    def GetMapInfo(self):
        if not self.shared.has_map:
            raise MapIdl.MapError("no map")
        return map_info(self.shared.grid.volume, self.shared.grid.revision), self.shared.loads


@pytest.fixture
def site(tmp_path):
    (tmp_path / "layout.csv").write_text("id,type,x,y,z,yaw_deg\nc,crate,2,2,0,0\n")
    (tmp_path / "site.yaml").write_text(SMALL_SITE)
    return tmp_path / "site.yaml"


@pytest.fixture
def start(tmp_path):
    def start(maintenance=None, **settings):
        maintenance = maintenance or Maintenance()
        bench = Bench("MapBuilder", {"maintenance": maintenance}, StateFolder=tmp_path / "state", **settings)
        bench.run(0.3)
        return bench, maintenance.shared.grid

    return start


def column(grid, x, y):
    x, y = np.rint(grid.volume.frame.to_cells(np.array([x, y]))).astype(int)
    return grid.cells[y, x]


def export(bench, grid, most_tiles=None):
    for rows in list(grid.volume.tiles())[:most_tiles]:
        info, tile = map_info(grid.volume, grid.revision), grid.cells[rows]
        bench.component.ExportTile(info, rows.start, len(tile), pack_floats(tile))


def test_objects_and_keep_out_areas_stand_on_solid_ground(start, site):
    _, grid = start(SiteFile=site, GridSize=0.1, Height=1.0)
    assert column(grid, 0.5, 0.5).tolist() == [1] * 2 + [0] * 10
    assert column(grid, 2, 2).tolist() == [1] * 7 + [0] * 5
    assert column(grid, 4.5, 0.5).all()
    assert grid.given.sum() == 200


def test_a_rack_blocks_the_floor_under_its_beams(start):
    _, grid = start(SiteFile=DEPOT, GridSize=0.1)
    assert column(grid, 1.35, 1.75).all() and not column(grid, 1.35, 1.1)[2:].any()


def test_a_turned_ros_map_and_its_keep_out_mask_are_the_source(start, tmp_path):
    shades, mask = np.full((2, 40, 60), 254)
    shades[:, 31], shades[:10, :10], mask[20:30, 40:50] = 0, 205, 0
    files = {
        name: write_ros_map(tmp_path / name, pixels, 0.05, (10, 20, 0.5))
        for name, pixels in (("MapFile", shades), ("KeepOutFile", mask))
    }
    _, grid = start(**files, GridSize=0.1)
    assert grid.volume.frame.origin == Pose(10, 20, 0.5)
    expected = np.zeros((20, 30), bool)
    expected[:, 15] = expected[:5, :5] = expected[10:15, 20:25] = True  # thin wall, unknown, keep-out
    assert np.array_equal(grid.given, expected)


def test_an_export_is_restored_at_the_next_start_unless_the_map_has_changed(start, site):
    bench, grid = start(SiteFile=site)
    as_given = grid.cells.copy()
    grid.cells[3, 4, 5], grid.cells[-1, -1, 0] = 0.7, 0.25
    export(bench, grid)
    assert len(list(grid.volume.tiles())) > 1
    assert np.array_equal(start(SiteFile=site)[1].cells, grid.cells)
    site.write_text(SMALL_SITE.replace("[4, 5]", "[3, 5]"))
    assert np.array_equal(start(SiteFile=site)[1].cells[:, :50], as_given[:, :50])


_PRINTS_ITS_HASHES = """
import pathlib, sys
litter = [bytes([i % 255 + 1]) * 37 * i for i in range(int(sys.argv[2]))][::2]
from guideless.files.site_reader import read_site
from guideless.rtm.hosts.builtin.orb import Broker
from guideless.wiring.maps.robot_maps import RobotMaps
broker, maps = Broker(), RobotMaps.of_files(read_site(pathlib.Path(sys.argv[1])), [])
print(maps.successor_file(pathlib.Path()), maps.site_revision)
"""


def test_sent_maps_are_found_again_by_another_process():
    command = [sys.executable, "-c", _PRINTS_ITS_HASHES, DEPOT]
    first, second = (subprocess.check_output([*command, litter], cwd=ROOT) for litter in ("0", "2000"))
    assert first == second


def test_the_hash_that_names_stored_maps_does_not_change():
    site = Site("hall", Floor((0, 10), (0, 5)), {}, (), places={"dock": Pose(1, 2)})
    assert (
        RobotMaps.of_files(site, []).successor_file(Path()).name
        == "maps-30421f712bc7595a91a65d2847c37ac0.npz"
    )


def test_half_an_export_stores_nothing(start, site):
    bench, grid = start(SiteFile=site)
    grid.cells[3, 4, 5] = 0.7
    export(bench, grid, most_tiles=1)
    assert start(SiteFile=site)[1].cells[3, 4, 5] == 0


def test_a_kill_during_a_save_loses_nothing(start, site, tmp_path):
    bench, grid = start(SiteFile=site)
    grid.cells[3, 4, 5] = 0.7
    export(bench, grid)
    (stored,) = tmp_path.rglob("*.npz")
    # The kernel kills the writer as its file passes a size, so part way through.
    script = """
import pathlib, resource, signal, sys, numpy
from guideless.files.store import write_store
signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))
write_store(pathlib.Path(sys.argv[1]), cells=numpy.arange(9999), values=numpy.linspace(0, 1, 9999))
"""
    assert (
        subprocess.run([sys.executable, "-B", "-c", script, stored], cwd=ROOT).returncode == -signal.SIGXFSZ
    )
    assert np.array_equal(start(SiteFile=site)[1].cells, grid.cells)


@pytest.mark.parametrize(
    ("arrays", "words"),
    [
        ({"format": 2}, "reads format 1, not 2"),
        ({}, "is damaged"),
        ({"format": 1}, "holds no probabilities"),
        ({"format": 1, "cells": [10**9], "values": [0.5]}, "holds no probabilities"),
        ({"format": 1, "cells": [1], "values": [np.nan]}, "holds no probabilities"),
    ],
)
def test_a_store_that_cannot_be_used_is_named_and_kept(start, site, tmp_path, arrays, words):
    export(*start(SiteFile=site))
    (stored,) = tmp_path.rglob("*.npz")
    np.savez(stored, **arrays)
    with pytest.raises(InputError, match=f"{stored.name}.*{words}"):
        start(SiteFile=site)
    assert stored.exists()


def test_a_map_that_is_held_already_is_not_sent_again(start, site):
    maintenance = Maintenance()
    first = start(maintenance, SiteFile=site)[1]
    assert start(maintenance, SiteFile=site)[1] is first


@pytest.mark.parametrize("holds_another", [False, True])
def test_a_restarted_or_other_maintenance_gets_the_map(start, site, holds_another):
    (bench, grid), other = start(SiteFile=site), Maintenance()
    if holds_another:
        start(other, SiteFile=site, GridSize=0.5)
    bench.component.maintenance.attach(other)
    bench.run(0.1)
    assert other.shared.grid.revision == grid.revision


def test_no_source_or_a_map_past_the_limit_is_refused(start):
    with pytest.raises(InputError, match="neither SiteFile nor MapFile"):
        start()
    with pytest.raises(InputError, match="past the limit"):
        start(SiteFile=DEPOT, GridSize=0.001)


def test_the_grid_leaves_out_what_the_vehicle_passes_under_and_keeps_what_was_exported(site, tmp_path):
    deck = "types: {crate: {overhead: true, parts: [{box: [1, 1, 0.2], at: [0, 0, 1.3]}]}}"
    site.write_text(re.sub("types: .*", deck, SMALL_SITE))

    def given(**settings):
        maintenance = Maintenance()
        bench = Bench(
            "MapBuilder", {"maintenance": maintenance}, SiteFile=site, StateFolder=tmp_path, **settings
        )
        bench.run(0.1)
        return bench.component, maintenance.shared.grid

    builder, grid = given(RobotFile="")
    values = grid.cells.copy()
    assert values[40, 40, grid.volume.below] == 1
    values[10, 10, 8] = 0.75
    for rows in grid.volume.tiles():
        info = map_info(grid.volume, grid.revision)
        builder.ExportTile(info, rows.start, rows.stop - rows.start, pack_floats(values[rows]))
    _, grid = given()
    assert (grid.cells[40, 40, grid.volume.below :].max(), grid.cells[10, 10, 8]) == (0, 0.75)
