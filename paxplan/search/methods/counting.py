"""Bounds that need no solver."""

from domain.goals import Goal
from domain.problem import Problem
from domain.search import Budget
from paxplan.search.counting import counted_bound
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Kind


class Counting:
    """Counts seats and boatloads."""

    kind = Kind.ACCELERATOR

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return incumbent.best is not None

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        incumbent.raise_bound(goal, counted_bound(incumbent.problem, goal, incumbent.goal_limits))
        if goal == Goal.LEFT:  # whoever has no shelter is left
            incumbent.raise_bound(goal, incumbent.bounds.get(Goal.UNSHELTERED))


class OnlyPlan:
    """Where nobody can be carried there is nothing to choose, and so the plan in hand is the best."""

    kind = Kind.PLAIN

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        has_work = problem.most_at or problem.ashore or problem.has_riders
        return incumbent.best is not None and not (has_work and problem.rows)

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        incumbent.raise_bound(goal, incumbent.value(goal))
