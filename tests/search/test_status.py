"""When a plan is called optimal."""

import math

import pytest

from domain.goals import Goal, goals_before_cost
from domain.roster import sailed_alone
from domain.search import Budget, Options
from paxplan import adjust
from paxplan.search.evaluator import Evaluator
from paxplan.search.incumbent import Incumbent
from paxplan.search.parameters import Run
from preprocess.problem import build_problem
from tests.search.support import PATIENT
from tests.support import make_day, make_trip

PROBLEM = build_problem(adjust(make_day(["A 06:30"], {"M1": 4}), pins=["M1=A"]), Options())
BEFORE_COST = goals_before_cost(PROBLEM)


def roster(route):
    return (sailed_alone(PROBLEM, PROBLEM.rows[0], [make_trip(f"A 06:30 {route}").calls]),)


def searched(unproven=None, share_of_the_cost=1):
    incumbent = Incumbent(PROBLEM, Run(Budget(math.inf), PATIENT))
    assert incumbent.offer(roster("TMIB +4/M1 -4"), Goal.COST)
    for goal in BEFORE_COST:
        incumbent.raise_bound(goal, None if goal == unproven else 0)
        incumbent.fix(goal)
    incumbent.raise_bound(Goal.COST, int(share_of_the_cost * incumbent.value(Goal.COST)))
    return incumbent


def test_a_plan_whose_every_stage_meets_its_bound_is_optimal():
    assert (searched().result().status, searched().result().gap) == ("optimal", 0)


@pytest.mark.parametrize("goal", BEFORE_COST)
def test_an_unproven_stage_before_cost_leaves_no_proof_and_no_gap(goal):
    result = searched(unproven=goal).result()
    assert (result.status, result.gap) == ("feasible", None)


def test_the_pins_are_such_a_stage():
    assert Goal.PINS in BEFORE_COST


@pytest.mark.parametrize(("share", "gap"), [(0.5, pytest.approx(0.5, abs=1e-4)), (2, None)])
def test_a_bound_other_than_the_cost_is_no_proof(share, gap):
    result = searched(share_of_the_cost=share).result()
    assert (result.status, result.gap) == ("feasible", gap)


def test_a_plan_that_the_plain_model_has_not_accepted_is_not_optimal(monkeypatch):
    monkeypatch.setattr(Evaluator, "plain_model_accepts", lambda *_: False)
    assert searched().result().status == "feasible"


def test_a_plan_that_the_checker_refuses_is_not_kept():
    incumbent = searched()
    kept = incumbent.best
    assert not incumbent.offer(roster("TMIB +5/M1 -5"), Goal.COST)
    assert incumbent.best is kept


def test_a_bound_found_after_its_stage_is_not_taken_for_a_proof():
    incumbent = searched(share_of_the_cost=0.5)
    incumbent.fix(Goal.COST)
    incumbent.raise_bound(Goal.COST, incumbent.value(Goal.COST))
    assert incumbent.result().status == "feasible"
