"""The Recorder's last seconds."""

import numpy as np
import pytest

from guideless.errors import InputError
from guideless.files.recordings.folder import read_odometry, read_recording
from guideless.geometry.pose import Pose
from guideless.rtm import Mobility
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import timed_pose
from guideless.wiring.messages.images import image_message
from tests.support.bench import Bench

NOISE = np.random.default_rng(0).integers(0, 255, (48, 64, 3), np.uint8)


def recorder(folder, **settings):
    return Bench("Recorder", Cameras="front", Folder=folder, **settings)


def drive(bench, seconds, has_a_pose=True):
    def each_period():
        bench.give("odometry", timed_pose(bench.now, Pose(bench.clock.elapsed)))
        if has_a_pose:
            bench.give("estimatedPose", timed_pose(bench.now, Pose(bench.clock.elapsed, 5)))
        if round(bench.clock.elapsed * 50) % 25 == 0:
            bench.give("frontImage", image_message(bench.now, NOISE))

    bench.run(seconds, each_period)


def say(bench, state):
    charge = Mobility.ChargeState(0.0, 0.0, 0.0, 0.0, 0, 0.0)
    bench.give("functionStatus", Mobility.FunctionStatus(stamp(bench.now), 1, "", state, charge, []))


def saved(folder):
    return sorted(folder.glob("incidents/Recorder0/*"))


def test_a_loss_saves_the_twenty_seconds_before_it_once(tmp_path):
    bench = recorder(tmp_path)
    drive(bench, 30)
    assert not list(tmp_path.iterdir())
    drive(bench, 10, has_a_pose=False)
    (folder,) = saved(tmp_path)
    frames = read_recording(folder, ["front"])
    assert folder.name.endswith("-lost")
    assert frames[-1].time == pytest.approx(22, abs=0.6)
    assert [each.hint.x - each.odometry.x for each in frames if each.hint] == [pytest.approx(0, abs=1e-4)]
    assert frames[0].hint.y == 5
    assert len(read_odometry(folder, frames)) > 22 * 50
    (incident,) = bench.component.getIncidents()
    assert (incident.name, incident.age) == (folder.name, pytest.approx(9.5, abs=0.1))


def test_a_fault_stop_is_saved_even_if_the_robot_is_shut_down_at_once(tmp_path):
    bench = recorder(tmp_path)
    drive(bench, 3)
    say(bench, Mobility.FAULT_STOP)
    drive(bench, 0.1)
    bench.component.deactivate()
    assert [each.name.partition("-")[2] for each in saved(tmp_path)] == ["fault-stop"]


def test_neither_a_start_nor_a_hint_that_is_confirmed_is_a_loss(tmp_path):
    bench = recorder(tmp_path)
    drive(bench, 5, has_a_pose=False)
    drive(bench, 1)
    bench.give("poseHint", timed_pose(bench.now, Pose()))
    drive(bench, 2, has_a_pose=False)
    drive(bench, 5)
    assert not saved(tmp_path)


def test_the_oldest_make_way_and_nothing_else_is_deleted(tmp_path):
    bench, names = recorder(tmp_path, IncidentDisk=1), []
    (tmp_path / "incidents/Recorder0/keep this").mkdir(parents=True)
    for _ in range(7):
        drive(bench, 20)
        drive(bench, 3, has_a_pose=False)
        names.append(bench.component.getIncidents()[-1].name)
        assert sum(each.stat().st_size for each in tmp_path.rglob("*") if each.is_file()) < 1e6
    *kept, own = (each.name for each in saved(tmp_path))
    assert (1 < len(kept) < 7, kept, own) == (True, names[-len(kept) :], "keep this")


def test_it_can_be_switched_off(tmp_path):
    bench = recorder(tmp_path, IncidentSeconds=0)
    drive(bench, 3)
    drive(bench, 4, has_a_pose=False)
    assert not list(tmp_path.iterdir())


def test_a_folder_that_cannot_be_written_costs_only_the_recording(tmp_path, caplog):
    (tmp_path / "incidents").write_text("")
    bench = recorder(tmp_path)
    drive(bench, 3)
    drive(bench, 4, has_a_pose=False)
    assert ("were not saved" in caplog.text, bench.component.getIncidents()) == (True, [])


def test_only_an_incidents_own_files_are_given_out(tmp_path):
    bench = recorder(tmp_path)
    drive(bench, 3)
    drive(bench, 4, has_a_pose=False)
    (tmp_path / "secret").write_text("x")
    name, component = saved(tmp_path)[0].name, bench.component
    assert component.getFile(name, component.getFiles(name)[0]).startswith(b"time,front")
    for asked in ((name, "../../../secret"), ("../..", "secret"), (name, str(tmp_path / "secret"))):
        with pytest.raises(InputError, match="has no file"):
            component.getFile(*asked)
