import itertools

from guideless.fleet.corrections import RULES, Fact, operation_for
from guideless.mobility.terms import AUTONOMOUS_MOVING, State

SITUATIONS = list(itertools.product(State, map(Fact, range(2 ** len(Fact)))))


def test_no_row_is_hidden_by_those_above_it():
    first_fits = {
        next((i for i, rule in enumerate(RULES) if state in rule.states and rule.facts in facts), None)
        for state, facts in SITUATIONS
    }
    assert first_fits >= set(range(len(RULES)))


def test_stopping_all_cancels_every_move_of_the_fleets():
    for state, facts in SITUATIONS:
        if state in AUTONOMOUS_MOVING and Fact.ALL_STOPPED in facts and Fact.FOREIGN_MOVE not in facts:
            assert operation_for(state, facts) == "cancel"


def test_only_a_move_that_is_still_wanted_is_resumed():
    harmless = Fact.JUST_ENDED | Fact.SHARES_LANES | Fact.HAS_ORDER
    for state, facts in SITUATIONS:
        assert (operation_for(state, facts) == "resume") == (state is State.USER_PAUSE and facts in harmless)
