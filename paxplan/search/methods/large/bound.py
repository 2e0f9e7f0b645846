"""Raises the bound on a large day's cost by relaxations, which a further rule cannot make false."""

from cp.circuits import circuits_bound
from domain.goals import Goal
from domain.problem import Problem
from domain.search import Budget
from paxplan.search.counting import unavoidable_bends
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Kind
from paxplan.search.methods.annealing import FIELD_PLATFORMS
from paxplan.search.methods.ruin_recreate.layout import understands
from preprocess.flow.network import FlowNetwork
from preprocess.flow.programme import FlowProgramme

_MOST_HOPS = 600  # for a proof by circuits


class FlowBound:
    """All the boats as one flow over the places."""

    kind = Kind.ACCELERATOR

    def __init__(self) -> None:
        self._programme: FlowProgramme | None = None

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return incumbent.best is not None and understands(problem) and not incumbent.open_problem().has_riders

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        budget.check()
        problem, limits = incumbent.open_problem(), incumbent.goal_limits
        bends = unavoidable_bends(problem, limits)
        together = [group for group in (*problem.pairs, *problem.areas) if group not in bends]
        may_bend = limits.get(Goal.BENT) != len(bends)
        network = FlowNetwork(problem, limits, None if may_bend else together, incumbent.value(Goal.COST))
        self._programme = FlowProgramme(network)
        cutting = 0.5 if len(problem.platforms) <= FIELD_PLATFORMS else 0.05  # beyond, cuts gain little
        self._programme.tighten(budget, budget.share(cutting))
        incumbent.raise_bound(Goal.COST, self._programme.bound)

    def tighten_by_circuits(self, incumbent: Incumbent, budget: Budget) -> None:
        """Once, where dividing is ruled out by its price and the flow has left few hops."""
        if self._programme is None or incumbent.is_proven(Goal.COST):
            return
        ceiling = incumbent.value(Goal.COST)
        day = self._programme.as_circuits(ceiling)
        if day and len(day.hops) <= _MOST_HOPS:
            self._programme = None
            incumbent.raise_bound(Goal.COST, circuits_bound(day, ceiling, budget))
