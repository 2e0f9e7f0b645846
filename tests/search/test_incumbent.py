"""What a stage that ended unproven may still gain."""

import math
from dataclasses import replace

import pytest

from domain.goals import Goal
from domain.roster import sailed_alone
from domain.search import Budget, Options
from paxplan.search.incumbent import Incumbent
from paxplan.search.keeper import Keeper
from paxplan.search.parameters import Share
from preprocess.problem import build_problem
from tests.search.support import PATIENT, WITHOUT_COMMENTS, solved
from tests.support import make_day, make_trip


def test_pax_gained_after_their_stage_are_not_given_back_for_miles():
    day = make_day(["A 06:30"], {"M1": 4, "M4": 5})
    problem = build_problem(day, Options())
    incumbent = Incumbent(problem, Keeper(day, "best", Budget(math.inf), PATIENT))
    some, everyone = (
        (sailed_alone(problem, problem.rows[0], [make_trip(f"A 06:30 {route}").calls]),)
        for route in ("TMIB +4/M1 -4", "TMIB +9/M1 -4/M4 -5")
    )
    assert incumbent.consider(some, [Goal.LEFT], "left")
    incumbent.fix(Goal.LEFT)
    assert incumbent.consider(everyone, [Goal.LEFT, Goal.COST], "cost")
    assert not incumbent.consider(some, [Goal.COST], "cost")
    assert incumbent.best.report.pax_left == 0


@pytest.mark.parametrize(("fresh_runs", "left"), [(0, 30), (1, 0)])
def test_fresh_runs_bring_home_those_for_whom_the_model_had_no_time(fresh_runs, left, monkeypatch):
    monkeypatch.setattr("paxplan.search.construction.Heuristic.anneal", lambda *_: None)
    no_time = dict.fromkeys(("before_fresh_runs", "stage_before_cost", "cost", "after_cost"), Share(0))
    only_afresh = replace(WITHOUT_COMMENTS, fresh_runs=fresh_runs, **no_time)
    day = make_day(["A@M6", "B@M4"], {"M6": 20, "M9": 10}, pickup="17:40")
    assert solved(day, only_afresh).report.pax_left == left
