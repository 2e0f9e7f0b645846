"""The stages of the default rules and of v5, in order, each with the means that suit the day's size."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from domain.counting import fewest_bends, fewest_extra_trips, fewest_left, whole_graph
from domain.goals import Goal, goals_after_cost, goals_before_cost
from domain.network import Graph
from domain.problem import Problem
from domain.search import Budget
from domain.standing import Standing
from paxplan.keeper import Keeper
from postprocess.sequence import resequence, swap_boats
from preprocess.sketch.anneal import Annealer, steps

if TYPE_CHECKING:
    from cp.stages import Stages

_FIRST_STEPS, _MORE_STEPS = 150, 1200
_QUEUE_MARGINS = (0, 10, 30, 90)  # minutes kept clear of deadlines, until a construction can be timed
_MOST_ARCS = 12_000  # beyond this a model of the whole day takes too long to build, let alone to solve
_MOST_ROWS_TO_MATCH = 8
_USUAL_PLATFORMS = 11


class Search:
    def __init__(self, problem: Problem, keeper: Keeper) -> None:
        self.problem, self.keeper = problem, keeper
        self.standing = Standing(problem, keeper)
        self.up_to_cost = [*goals_before_cost(problem), Goal.COST]
        self.annealer = Annealer(problem, problem.options.seed)
        self._annealed = False

    @cached_property
    def stages(self) -> Stages:
        from cp.stages import Stages  # the solver takes a while to load, and the first plan does not need it

        return Stages(self.standing, self.keeper.fixed)

    def construct(self, budget: Budget) -> None:
        for margin in _QUEUE_MARGINS:
            if margin:
                self.annealer = Annealer(self.problem, self.problem.options.seed, margin)
            if self._anneal(_FIRST_STEPS, budget, "construction"):
                return
        self.standing.adopt(self.standing.best, "construction")

    def anneal_longer(self, budget: Budget, goal: Goal) -> None:
        self._annealed = True
        self._anneal(_MORE_STEPS, budget, goal.value)

    def _anneal(self, count: int, budget: Budget, stage: str) -> bool:
        start = self.annealer.construct(self.standing.best.draft)
        found = self.annealer.improve(start, steps(count, budget))
        return self.standing.consider(found.draft(), self.up_to_cost, stage)

    def settle(self, goal: Goal, budget: Budget) -> None:
        """A goal that comes before cost. On most days the construction already meets its counted bound."""
        standing = self.standing
        standing.raise_bound(goal, self._counted_bound(goal))
        if not standing.is_proven(goal) and not self._annealed:
            self.anneal_longer(budget.share(0.15), goal)
        if not standing.is_proven(goal) and not budget.spent and (graph := self.graph()):
            self.stages.settle(goal, graph, budget.share(0.35))
        standing.fix(goal)

    def _counted_bound(self, goal: Goal) -> int:
        if goal == Goal.LEFT:
            return fewest_left(self.problem)
        if self.standing.best[Goal.LEFT] == 0 and goal in (Goal.TRIPS, Goal.BENT):
            return fewest_extra_trips(self.problem) if goal == Goal.TRIPS else fewest_bends(self.problem)
        return 0

    def graph(self) -> Graph | None:
        """All the arcs of all plans as good as the best so far, unless there are too many."""
        best, problem = self.standing.best, self.problem
        if len(problem.rows) * len(problem.platforms) ** 2 > _MOST_ARCS:
            return None
        extra_trips = self.standing.caps.get(Goal.TRIPS, None if best[Goal.LEFT] else best[Goal.TRIPS])
        graph = whole_graph(problem, extra_trips)
        return graph if sum(map(len, graph.values())) <= _MOST_ARCS else None

    def settle_cost(self, budget: Budget) -> Graph | None:
        """Returns the arcs of all the cheapest plans, if that could be proved."""
        standing, problem = self.standing, self.problem
        standing.raise_bound(Goal.COST, 0 if not problem.demand else None)
        if standing.is_proven(Goal.COST) or budget.spent:
            standing.fix(Goal.COST)
            return {} if standing.is_proven(Goal.COST) else None

        from cp.cost import settle_cost
        from preprocess.pricing.shortlist import MOST_PLATFORMS, Pricer, can_price

        if len(problem.platforms) > MOST_PLATFORMS or (graph := self.graph()) is None:
            from paxplan.large import search_large_day

            search_large_day(self, budget)
            standing.fix(Goal.COST)
            return None
        earlier_proven = all(map(standing.is_proven, standing.caps))
        is_usual = len(problem.platforms) <= _USUAL_PLATFORMS and not problem.day.windows
        priced = is_usual and earlier_proven and can_price(problem, standing.best)
        if not priced:
            self.anneal_longer(budget.share(0.2), Goal.COST)
            priced = earlier_proven and can_price(problem, standing.best)
        source = Pricer(problem, standing.best).shortlist if priced else None
        return settle_cost(self.stages, graph, source, budget)

    def settle_after_cost(self, tied: Graph | None, budget: Budget) -> None:
        """Over the `tied` arcs these stages are proofs; without them they only improve the plan in hand."""
        standing, goals = self.standing, goals_after_cost(self.problem)
        if tied is None and standing.best.draft and not budget.stop.is_set():
            standing.consider(
                resequence(standing.best.draft, self.problem), [Goal.COST, *goals], Goal.SECONDARY
            )
            standing.consider(swap_boats(standing.best.draft, self.problem, budget), goals, Goal.SECONDARY)
        for goal in goals:
            if not standing.best.draft:
                standing.raise_bound(goal, None if tied is None else standing.best[goal])
            elif not budget.spent and (graph := tied or self.own_arcs()):
                share = budget.share(0.85 if goal == Goal.SECONDARY else 0.5)
                self.stages.settle(goal, graph, share, complete=tied is not None)
            standing.fix(goal)
        if tied and all(map(standing.is_proven, goals)):
            self.stages.break_ties(tied, budget)

    def own_arcs(self) -> Graph | None:
        """The arcs of the plan in hand, open to every like boat."""
        if len(self.problem.rows) > _MOST_ROWS_TO_MATCH:
            return None
        draft = self.standing.best.draft
        arcs = ((voyage.row, voyage.arcs) for voyage in draft)
        return self.stages.among_like_rows(arcs, whole_graph(self.problem, self.standing.best[Goal.TRIPS]))

    def improve(self, goal: Goal, budget: Budget, proves: bool = True) -> None:
        """A goal that has no quick proof: first a few boats at a time, and then the whole day."""
        from cp.neighbourhoods import improve_by_neighbourhoods

        if not budget.spent and (own := self.own_arcs()):
            self.stages.settle(goal, own, budget.share(0.2), complete=False)
        if len(self.problem.rows) > 2:
            improve_by_neighbourhoods(self.stages, goal, budget.share(0.6))
        if not budget.spent and (graph := self.graph()):
            self.stages.settle(goal, graph, budget, complete=proves)
        self.standing.fix(goal)
