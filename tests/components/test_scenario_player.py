from guideless.geometry.pose import Pose
from guideless.rtm.idl import Guideless
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import pose_message
from tests.support.bench import Bench
from tests.support.paths import EXAMPLES

TOUR = EXAMPLES / "scenarios/depot-tour.yaml"


def played(pose, **settings):
    bench = Bench("ScenarioPlayer", Scenario=TOUR, **settings)
    for step in range(51):
        bench.give("truth", Guideless.Truth(stamp(bench.now), step / 50, 1, pose_message(pose)))
    bench.run(0.1)
    return bench


def test_the_trace_holds_the_truth_and_says_lost_until_the_robot_reports(tmp_path):
    bench = played(Pose(9, 0.25), TraceFile=tmp_path / "trace.csv")
    bench.component.deactivate()
    header, *rows = (tmp_path / "trace.csv").read_text().splitlines()
    assert header == "time,robot,true_x,true_y,true_yaw_deg,x,y,yaw_deg,state"
    assert len(rows) > 10 and float(rows[-1].split(",")[3]) == 0.25 and rows[-1].endswith("lost")
    assert not bench.last("report").finished


def test_contact_fails_the_scenario():
    report = played(Pose(9, 1.2)).last("report")
    assert report.finished and "touched" in report.failure
