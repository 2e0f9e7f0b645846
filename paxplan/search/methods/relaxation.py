"""Bounds on whom a pickup leaves, from a model with no trips, no spells and no queues."""

from dataclasses import replace

from cp.relaxation import relaxed_bound
from domain.goals import Goal
from domain.problem import Problem
from domain.search import Budget
from paxplan.search.graphs import MOST_ARCS
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Kind


class Relaxation:
    """How few can be left."""

    kind = Kind.ACCELERATOR

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        is_small = len(problem.rows) * len(problem.most_at) ** 2 <= MOST_ARCS
        return problem.is_pickup and is_small and not incumbent.carries_everyone()

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        at_most = min(incumbent.value(goal), sum(incumbent.problem.demand.values()))
        _raise_bound(incumbent.problem, goal, at_most, incumbent, budget)


class SomeMustStay(Relaxation):
    """Only whether anyone must be left, which is far quicker to prove."""

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        problem = replace(incumbent.problem, may_shelter=False)
        _raise_bound(problem, Goal.LEFT, problem.stranded_pax + 1, incumbent, budget)


def _raise_bound(problem: Problem, goal: Goal, at_most: int, incumbent: Incumbent, budget: Budget) -> None:
    budget.check()
    if incumbent.bounds.get(goal, 0) < at_most:
        incumbent.raise_bound(goal, relaxed_bound(problem, goal, incumbent.goal_limits, at_most, budget))
