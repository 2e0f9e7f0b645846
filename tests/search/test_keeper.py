"""When a plan is called optimal."""

import math

import pytest

from domain.goals import Goal
from domain.result import Stage
from domain.search import Budget
from paxplan.search.keeper import Keeper
from paxplan.search.parameters import Parameters
from tests.support import make_day, make_trip

BEFORE_COST = list(Goal)[: list(Goal).index(Goal.COST)]


@pytest.fixture
def keeper():
    """With a plan whose every stage is proven."""
    keeper = Keeper(make_day(["A 06:30"], {"M1": 4}), "best", Budget(math.inf), Parameters())
    assert keeper.offer([make_trip("A 06:30 TMIB +4/M1 -4")], "construction")
    for goal in BEFORE_COST:
        keeper.record(Stage(goal, 0, 0, 0))
    keeper.record(Stage(Goal.COST, keeper.report.cost, keeper.report.cost, 0))
    assert keeper.result().status == "optimal"
    return keeper


@pytest.mark.parametrize("goal", BEFORE_COST)
def test_an_unproven_stage_before_cost_leaves_no_proof_and_no_gap(goal, keeper):
    keeper.record(Stage(goal, 1, 0, 0))
    assert (keeper.result().status, keeper.result().gap) == ("feasible", None)


def test_the_pins_are_such_a_stage():
    assert Goal.PINS in BEFORE_COST


@pytest.mark.parametrize(("share", "gap"), [(0.5, 0.5), (2, None)])
def test_a_bound_other_than_the_cost_is_no_proof(share, gap, keeper):
    keeper.record(Stage(Goal.COST, keeper.report.cost, share * keeper.report.cost, 0))
    assert (keeper.result().status, keeper.result().gap) == ("feasible", gap)


def test_a_plan_that_the_plain_model_has_not_accepted_is_not_optimal(keeper):
    keeper.is_verified = lambda: False
    assert keeper.result().status == "feasible"


def test_a_plan_that_the_checker_refuses_is_not_kept(keeper):
    kept = keeper.report
    assert not keeper.offer([make_trip("A 06:30 TMIB +5/M1 -5")], "cost")
    assert keeper.report is kept
