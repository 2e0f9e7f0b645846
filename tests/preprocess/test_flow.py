"""The flow relaxation knows nothing of time, spells or shelters, and must stay below brute force."""

import math

import pytest

from domain.goals import Goal, goals_before_cost
from domain.search import Budget, Options
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Stage, optimise
from paxplan.search.methods.large import FlowBound
from paxplan.search.parameters import Run, Share
from paxplan.search.strategy import stages_for
from preprocess.problem import build_problem
from tests.days import describe
from tests.later_days import later_day
from tests.oracle import best_figures
from tests.search.support import WITHOUT_COMMENTS


def flow_bound(day):
    """Once the stages before cost are fixed. None if it stands aside."""
    budget = Budget(math.inf)
    incumbent = Incumbent(build_problem(day, Options(workers=1)), Run(budget, WITHOUT_COMMENTS))
    last = goals_before_cost(incumbent.problem)[-1]
    for stage in stages_for(incumbent):
        optimise([stage], incumbent, budget)
        if last in incumbent.goal_limits:
            break
    optimise([Stage(Goal.COST, Share(1), [(FlowBound(), Share(1))])], incumbent, budget)
    return incumbent.bounds.get(Goal.COST)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("kind", ["tide", "closures", "pickup_tide", "pickup_closures"])
def test_it_bounds_the_cost_of_a_day_with_spells(kind, seed):
    day = later_day(kind, seed)
    assert 0 < flow_bound(day) <= best_figures(day)[0]["cost"], describe(day)


@pytest.mark.parametrize("kind", ["under_way", "pickup_under_way", "corrected"])
def test_it_stands_aside_for_people_aboard_and_for_a_plan_that_was_sent(kind):
    assert flow_bound(later_day(kind, 1)) is None
