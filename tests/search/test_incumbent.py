"""What a stage that ended unproven may still gain."""

import math
from dataclasses import replace

import pytest

from domain.goals import Goal
from domain.roster import sailed_alone
from domain.search import Budget, Options
from paxplan.search.incumbent import Incumbent
from paxplan.search.methods.annealing import Heuristic
from paxplan.search.parameters import Run
from preprocess.problem import build_problem
from tests.search.support import PATIENT, solved, without
from tests.support import make_day, make_trip


def test_pax_gained_after_their_stage_are_not_given_back_for_miles():
    day = make_day(["A 06:30"], {"M1": 4, "M4": 5})
    problem = build_problem(day, Options())
    incumbent = Incumbent(problem, Run(Budget(math.inf), PATIENT))
    some, everyone = (
        (sailed_alone(problem, problem.rows[0], [make_trip(f"A 06:30 {route}").calls]),)
        for route in ("TMIB +4/M1 -4", "TMIB +9/M1 -4/M4 -5")
    )
    incumbent.offer(some, Goal.LEFT)
    incumbent.fix(Goal.LEFT)
    incumbent.offer(everyone, Goal.COST)
    assert not incumbent.adopt(incumbent.evaluator.score(some), "cost")
    assert incumbent.best.report.pax_left == 0


def test_a_proposal_that_makes_a_transfer_is_refused():
    problem = build_problem(make_day(["A 06:30"], {"M1": 4}), Options())
    calls = make_trip("A 06:30 TMIB +4/M1 -4 +2/M4 -M1:2").calls
    second = make_trip("A 09:00 M4 +2/M5 -M4:2").calls
    evaluator = Incumbent(problem, Run(Budget(math.inf), PATIENT)).evaluator
    for routes in ([calls], [calls, second]):
        assert evaluator.objections((sailed_alone(problem, problem.rows[0], routes),)) is None


@pytest.mark.parametrize(("methods", "left"), [(["FreshRuns"], 30), ([], 0)])
def test_fresh_runs_bring_home_those_for_whom_the_model_had_no_time(methods, left):
    others = (
        "Construction",
        "Annealing",
        "FewTrips",
        "ArcModel",
        "PricedRoutes",
        "OwnArcs",
        "Breakdown",
        "Reinsertion",
    )
    day = make_day(["A@M6", "B@M4"], {"M6": 20, "M9": 10}, pickup="17:40")
    assert solved(day, without(*others, *methods)).report.pax_left == left


def test_the_annealer_goes_on_from_a_plan_that_uses_a_shelter_it_does_not_know():
    day = replace(make_day(["A@M8"], {"M8": (3, 9)}, pickup="17:40"), closed=frozenset({"M9"}))
    problem = build_problem(day, Options())
    incumbent = Incumbent(problem, Run(Budget(math.inf), PATIENT))
    calls = make_trip("A 16:00 M8 +12/M6 -M8:9/TMIB -M8:3").calls
    assert incumbent.offer((sailed_alone(problem, problem.rows[0], [calls]),), Goal.LEFT)
    Heuristic(problem).anneal(incumbent, "left", Budget(math.inf), length=5)
    assert incumbent.best.report.shelters == ("M6",)
