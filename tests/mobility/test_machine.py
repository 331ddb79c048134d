import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule

from guideless.causes import Cause, Reason
from guideless.errors import GuidelessError, InputError
from guideless.mobility.machine import Machine
from guideless.mobility.supervisor import Observed, Supervisor
from guideless.mobility.terms import Driver, Mode, Move, Notice, Result, State, WrongState

MOVE, PAUSE, CANCEL = 11, 12, 13
OPERATIONS = {
    "move": lambda m: m.move(MOVE, Move("A3")),
    "pause": lambda m: m.pause(PAUSE, MOVE),
    "resume": lambda m: m.resume(MOVE),
    "cancel": lambda m: m.cancel(CANCEL, MOVE),
    "manual": lambda m: m.switch_mode(Mode.MANUAL_MODE),
    "autonomous": lambda m: m.switch_mode(Mode.AUTONOMOUS_MODE),
    "remote": lambda m: m.switch_mode(Mode.REMOTE_MODE),
    "idle": lambda m: m.switch_mode(Mode.IDLE_MODE),
    "hint": Machine.check_hint,
    "map": Machine.check_map_change,
    "charge": Machine.start_charging,
    "unplug": Machine.stop_charging,
    "release": Machine.release_fault,
}
EVENTS = {
    "ready": Machine.ready,
    "rest": Machine.at_rest,
    "obstacle": lambda m: m.blocked(True),
    "arrive": lambda m: m.finished(Result.SUCCEEDED),
    "bump": lambda m: m.switches(emergency=False, fault=True),
    "emergency": lambda m: m.switches(emergency=True, fault=False),
    "clear": lambda m: m.switches(emergency=False, fault=False),
    "off": Machine.shut_down,
}
# How each state is reached; and each operation that it accepts, with the state that this leads to.
TABLE = {
    "INITIALIZING": ("", {"map": "INITIALIZING"}),
    "IDLE": (
        "ready",
        {"move": "AUTONOMOUS_CONTROL", "remote": "REMOTE_CONTROL", "charge": "CHARGING"}
        | {"hint": "IDLE", "map": "IDLE"},
    ),
    "AUTONOMOUS_CONTROL": ("ready move", {"pause": "USER_PAUSE", "cancel": "IDLE"}),
    "USER_PAUSE": (
        "ready move pause rest",
        {"resume": "AUTONOMOUS_CONTROL", "cancel": "IDLE"}
        | {"manual": "MANUAL_CONTROL", "autonomous": "USER_PAUSE"},
    ),
    "OBSTACLE_PAUSE": (
        "ready move obstacle",
        {"cancel": "IDLE", "manual": "MANUAL_CONTROL", "autonomous": "OBSTACLE_PAUSE"},
    ),
    "MANUAL_CONTROL": ("ready move pause rest manual", {"cancel": "IDLE", "autonomous": "USER_PAUSE"}),
    "REMOTE_CONTROL": ("ready remote", {"idle": "IDLE"}),
    "CHARGING": ("ready charge", {"unplug": "IDLE", "map": "CHARGING"}),
    "FAULT_STOP": ("ready bump clear", {"release": "IDLE", "map": "FAULT_STOP"}),
    "EMERGENCY_STOP": ("ready emergency clear", {}),
    "SHUTTING_DOWN": ("ready off", {}),
}


def after(steps):
    machine = Machine()
    for step in steps.split():
        (OPERATIONS | EVENTS)[step](machine)
    return machine


@pytest.mark.parametrize("operation", OPERATIONS)
@pytest.mark.parametrize("state", State)
def test_every_state_against_every_operation(state, operation):
    steps, accepted = TABLE[state.name]
    machine = after(steps)
    assert machine.state is state
    if operation in accepted:
        assert after(f"{steps} {operation} rest").state.name == accepted[operation]
    else:
        with pytest.raises(WrongState, match=state.name):
            OPERATIONS[operation](machine)
        assert vars(machine) == vars(after(steps))


@pytest.mark.parametrize("state", State)
def test_stop_switches_act_in_every_state(state):
    steps = TABLE[state.name][0]
    is_final = state in (State.EMERGENCY_STOP, State.SHUTTING_DOWN)
    assert after(f"{steps} bump").state is (state if is_final else State.FAULT_STOP)
    assert after(f"{steps} emergency bump clear").state is (state if is_final else State.EMERGENCY_STOP)


@pytest.mark.parametrize(
    ("steps", "call"),
    [
        ("ready move", lambda m: m.pause(PAUSE, 99)),
        ("ready move", lambda m: m.cancel(CANCEL, 99)),
        ("ready move pause rest", lambda m: m.cancel(CANCEL, PAUSE)),
        ("ready move pause rest", lambda m: m.resume(99)),
        ("ready bump", Machine.release_fault),
    ],
)
def test_a_wrong_id_or_a_switch_that_is_still_on_changes_nothing(steps, call):
    machine = after(steps)
    with pytest.raises(InputError):
        call(machine)
    assert vars(machine) == vars(after(steps))


def test_resume_takes_the_last_pause_and_no_earlier_one():
    machine = after("ready move pause rest resume")
    machine.pause(20, MOVE)
    machine.at_rest()
    with pytest.raises(InputError):
        machine.resume(PAUSE)
    machine.resume(20)
    assert machine.goal == Move("A3")


@pytest.mark.parametrize(
    ("steps", "notices"),
    [
        ("arrive", []),
        ("arrive rest", [Notice(MOVE, Result.SUCCEEDED)]),
        ("cancel", []),
        ("cancel arrive rest", [Notice(CANCEL, Result.PREEMPTED, Reason(words="cancelled"))]),
        ("pause cancel rest", [Notice(CANCEL, Result.PREEMPTED, Reason(words="cancelled"))]),
        ("cancel bump", [Notice(CANCEL, Result.PREEMPTED, Reason(words="cancelled"))]),
        ("bump emergency off", [Notice(MOVE, Result.ABORTED, Reason(Cause.FAULT_STOP, "fault stop"))]),
        (
            "pause rest manual emergency",
            [Notice(MOVE, Result.ABORTED, Reason(Cause.EMERGENCY_STOP, "emergency stop"))],
        ),
    ],
)
def test_the_notice_comes_at_rest_and_says_why(steps, notices):
    assert list(after(f"ready move {steps}").notices) == notices


class AnyOrderOfCalls(RuleBasedStateMachine):
    """The wheels take a period to stop after their driver has lost the permit."""

    def __init__(self):
        super().__init__()
        self.machine = Machine()
        self.supervisor = Supervisor(self.machine)
        self.now, self.last_id, self.is_rolling = 0.0, 0, False
        self.expected = []  # for each accepted move, the id that its notice must carry
        self.was_emergency = False

    @initialize()
    def start(self):
        self.period(Observed(True))

    def accepts(self, call, *arguments):
        try:
            call(*arguments)
        except GuidelessError:
            return False
        return True

    @rule()
    def move(self):
        self.last_id += 1
        if self.accepts(self.machine.move, self.last_id, Move("A3")):
            self.expected.append(self.last_id)

    @rule(name=st.sampled_from(["pause", "resume", "cancel"]), error=st.sampled_from([0, 0, 0, 1]))
    def about_the_move(self, name, error):
        self.last_id += 1
        ids = (self.last_id, self.machine.request + error)[name == "resume" :]
        if self.accepts(getattr(self.machine, name), *ids) and name == "cancel":
            self.expected[-1] = self.last_id

    @rule(name=st.sampled_from(["manual", "autonomous", "remote", "idle", "charge", "unplug", "release"]))
    def other_operation(self, name):
        self.accepts(OPERATIONS[name], self.machine)

    @rule(name=st.sampled_from(["clear"] * 8 + ["bump"] * 3 + ["emergency"]))
    def switch(self, name):
        EVENTS[name](self.machine)
        self.was_emergency |= name == "emergency"
        self.is_rolling &= name == "clear"  # The switches brake the wheels themselves.

    @rule(
        is_blocked=st.booleans(),
        outcome=st.sampled_from([None, None, None, (Result.SUCCEEDED, ""), (Result.ABORTED, "NoRoute")]),
        silent=st.sampled_from(["", "", "", "Drive"]),
    )
    def time_passes(self, is_blocked, outcome, silent):
        self.period(Observed(not self.is_rolling, is_blocked, outcome, silent, is_charging=True))

    def period(self, seen):
        self.now += 50
        self.supervisor.observe(self.now, seen)
        self.is_rolling = self.supervisor.driver is not Driver.NOBODY

    @invariant()
    def the_wheels_stand_in_a_stopped_state(self):
        if self.machine.state not in (State.AUTONOMOUS_CONTROL, State.MANUAL_CONTROL, State.REMOTE_CONTROL):
            assert self.machine.driver is Driver.NOBODY
            assert not self.is_rolling

    @invariant()
    def nothing_releases_an_emergency_stop(self):
        assert (self.machine.state is State.EMERGENCY_STOP) == self.was_emergency

    @invariant()
    def each_move_that_is_over_has_one_notice(self):
        is_open = self.machine.state.name.endswith("PAUSE") or self.machine.state.name in (
            "AUTONOMOUS_CONTROL",
            "MANUAL_CONTROL",
        )
        over = self.expected[:-1] if is_open else self.expected
        assert [notice.request for notice in self.machine.notices] == over

    def teardown(self):
        self.machine.shut_down()
        assert [notice.request for notice in self.machine.notices] == self.expected


TestAnyOrderOfCalls = AnyOrderOfCalls.TestCase
TestAnyOrderOfCalls.settings = settings(max_examples=100, stateful_step_count=50)
