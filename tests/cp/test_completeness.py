"""A proof is true only if the plain model allows every plan that the checker accepts."""

import math
from random import Random

import pytest

from cp.model import Accelerators, Model, Timing
from cp.relaxation import relaxed_bound
from domain.goals import Goal, goals_before_cost
from domain.network import legal_arcs
from domain.roster import arcs_of, by_slot, trips_by_row
from domain.search import Budget, Options
from paxplan.search.scorecard import Scorecard
from postprocess.check import broken_rules, judge
from preprocess.problem import build_problem
from tests.cp.random_plans import KINDS, random_plan
from tests.cp.support import is_feasible

PLANS = 40
PLAIN, ACCELERATED = Accelerators(), Accelerators(redundant_constraints=True)


def accepted_plans(kind, count, seed=0):
    rng = Random(f"{kind} {seed}")
    while count:
        if drawn := random_plan(rng, kind):
            report = judge(*drawn)
            if not broken_rules(report):
                count -= 1
                yield report


def objection(report, accelerators=PLAIN):
    """Why the plain model refuses the plan, at its departures and at the checker's values."""
    problem = build_problem(report.day, Options())
    roster = trips_by_row(problem, report.plan.trips)
    graph = {}
    for (row, turn), arcs in arcs_of(roster, problem).items():
        asked = {"first": not turn, "last": False, "last_resorts": True}
        graph[row, turn] = legal_arcs(problem, problem.rows[row], problem.platforms, **asked)
        if not arcs <= graph[row, turn]:
            return f"no arcs {arcs - graph[row, turn]}"
    card = Scorecard(problem, roster, report)
    caps = {goal: card[goal] for goal in (*goals_before_cost(problem), Goal.COST)}
    model = Model(
        problem, graph, Timing.QUEUED, Budget(math.inf), caps=caps, fixed=(), accelerators=accelerators
    )
    model.require(roster)
    for slot, trip in by_slot(roster).items():
        model.cp.add(model.clocks[slot].zero == trip.departs)
    return None if is_feasible(model) else f"infeasible within {caps}"


@pytest.mark.parametrize("kind", KINDS)
def test_the_plain_model_allows_each_random_plan_that_the_checker_accepts(kind):
    for report in accepted_plans(kind, PLANS):
        assert objection(report) is None, report.plan
        assert objection(report, ACCELERATED) is None, report.plan


def test_the_relaxation_never_proves_more_left_than_a_random_pickup_leaves():
    for report in accepted_plans("pickup", PLANS):
        problem = build_problem(report.day, Options())
        assert relaxed_bound(problem, Goal.LEFT, {}, 99, Budget(math.inf)) <= report.pax_left, report.plan
