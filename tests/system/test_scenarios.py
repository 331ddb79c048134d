"""The whole system through `guideless demo`."""

import shutil

import pytest
import yaml

from tests.support.commands import guideless, one_line_error, score
from tests.support.marks import long
from tests.support.paths import COURSE, EXAMPLES, ROBOT

# The course is also driven by the check of the wheel, and the tour in real time.
LONG = ("centre-fleet", "depot-fleet", "depot-shut", "course", "depot-tour")
SCENARIOS = [
    pytest.param(file, id=file.stem, marks=[pytest.mark.long] * (file.stem in LONG))
    for file in sorted((EXAMPLES / "scenarios").glob("*.yaml"))
]


def limit_of(scenario):
    """In mm. Racks that are 10 mm off their drawing take the robot with them, and far ones are seen less well."""
    return 20 if scenario.stem == "depot-as-built" or scenario.parent.name == "centre-corner" else 10


def demo(scenario, out, *options):
    result = guideless("demo", "--scenario", scenario, "--out", out, *options, timeout=400)
    assert result.returncode == 0, result.stdout + result.stderr
    assert float(result.stdout.partition("stop error: ")[2].split()[0]) <= limit_of(scenario)
    return out / "trace.csv"


def for_the_scorer(scenario, shared, folder):
    """The scorer knows no racking and no jobs. It gets the centre's layout table, and at least one goal a robot."""
    content = yaml.safe_load(scenario.read_text())
    site = (
        shared / "sites/centre/site.yaml"
        if "centre" in content["site"]
        else scenario.parent / content["site"]
    )
    content |= {"site": str(site), "robot": str(scenario.parent / content["robot"])}
    for robot in content["robots"]:
        robot["goals"] = robot["goals"] or [robot["start"]]
    (folder / "scored.yaml").write_text(yaml.safe_dump(content))
    return folder / "scored.yaml"


@pytest.mark.parametrize("scenario", SCENARIOS)
def test_each_goal_is_reached_without_contact(scenario, tmp_path, request):
    trace = demo(scenario, tmp_path, "--lockstep")
    assert (tmp_path / "demo.png").stat().st_size > 10_000
    # Without it, the run has still been judged by its own referee.
    shared = request.getfixturevalue("shared")
    score("trace", for_the_scorer(scenario, shared, tmp_path), trace, "--max-mm", limit_of(scenario))


@pytest.mark.parametrize(
    "case",
    [
        *long("centre-corner", "survey-grid", "closed-aisle"),
        "head-on-robots",
        *("fast-low-pallet", "ghost-pallet", "person-at-goal-fleet", "steer-90", "differential"),
        *("narrow-aisle-fleet", "door-fleet", "pillar-fleet", "survey-grid-no-walls", "low-at-start"),
    ],
)
def test_a_shared_case(shared, case, tmp_path):
    def options(kind):
        file = shared / "cases" / case / f"{kind}-options"
        return file.read_text().split() if file.exists() else []

    scenario = shared / "cases" / case / "scenario.yaml"
    score("trace", scenario, demo(scenario, tmp_path, "--lockstep", *options("demo")), *options("score"))


def test_the_same_seed_gives_the_same_trace(tmp_path):
    course = tmp_path / "short.yaml"
    course.write_text(
        f"format: 1\nsite: {COURSE}\nrobot: {ROBOT}\nrobots: [{{start: {{x: 2, y: 0}}, goals: [{{x: 3, y: 0.2}}]}}]"
    )
    first, again, other = (
        demo(course, tmp_path / str(run), "--lockstep", "--seed", seed).read_text()
        for run, seed in enumerate((3, 3, 4))
    )
    assert first == again != other


@pytest.mark.realtime
def test_the_tour_in_real_time(tmp_path):
    assert demo(EXAMPLES / "scenarios/depot-tour.yaml", tmp_path).is_file()


@pytest.mark.parametrize(
    ("old", "new", "status", "words"),
    [
        ("site.yaml", "gone.yaml", 2, "gone.yaml: no such file"),
        ("[B5]", "[B6]", 2, "unknown place 'B6'; known: dock"),
        ("[B5]", "[{x: 4, y: 1.75}]", 1, "(4.000, 1.750, 0.0 deg) is in"),
    ],
)
def test_a_mistake_in_the_scenario_is_one_line(tmp_path, old, new, status, words):
    scenario = shutil.copytree(EXAMPLES, tmp_path / "examples") / "scenarios/depot-tour.yaml"
    scenario.write_text(scenario.read_text().replace(old, new))
    assert words in one_line_error(guideless("demo", "--scenario", scenario, "--out", tmp_path), status)


def test_a_machine_without_opengl_is_one_line(tmp_path):
    result = guideless("demo", "--out", tmp_path, __EGL_VENDOR_LIBRARY_FILENAMES=str(tmp_path / "none.json"))
    assert "OpenGL" in one_line_error(result)
