"""The stages in order, each with the means that suit the day's size."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from domain.goals import Goal, goals_after_cost
from domain.network import Graph
from domain.problem import Problem
from domain.search import Budget, OutOfTime
from paxplan.search.construction import Heuristic
from paxplan.search.counting import counted_bound, most_turns
from paxplan.search.graphs import among_like_rows, graph_over
from paxplan.search.incumbent import Incumbent
from paxplan.search.keeper import Keeper
from paxplan.search.scorecard import Scorecard
from postprocess.sequence import resequence, swap_boats

if TYPE_CHECKING:
    from paxplan.search.cost import CostStage
    from paxplan.search.exact import ExactSearch


class Search:
    def __init__(self, problem: Problem, keeper: Keeper) -> None:
        self.problem, self.keeper, self.parameters = problem, keeper, keeper.parameters
        self.incumbent = Incumbent(problem, keeper)
        self.heuristic = Heuristic(self.incumbent)
        self._annealed = False
        self._verified: dict[Scorecard, bool] = {}
        keeper.is_verified = self._is_verified

    @cached_property
    def exact(self) -> ExactSearch:
        # The solver takes a while to load, and the first plan does not need it.
        from paxplan.search.exact import ExactSearch

        return ExactSearch(self.incumbent)

    def _is_verified(self) -> bool:
        if (best := self.incumbent.best) not in self._verified:
            self._verified[best] = (
                best.roster == self.incumbent.idle or self.exact.plain_model_accepts_the_best()
            )
        return self._verified[best]

    def begin(self, budget: Budget) -> None:
        """A pickup's other runs wait for `settle_whether_all_get_home`."""
        parameters = self.parameters
        self.construct(parameters.construction.of(budget), 1 if self.problem.is_pickup else parameters.runs)

    def construct(self, budget: Budget, runs: int) -> None:
        """It ends with the first plan that carries everyone."""
        steps, stranded = self.parameters.first_steps, self.problem.stranded_pax
        if self.parameters.heuristics:
            self.heuristic.anneal(steps, budget, "construction", runs, lambda c: c[Goal.LEFT] == stranded)
        self.incumbent.adopt(self.incumbent.best, "construction")

    def anneal_longer(self, goal: Goal, budget: Budget) -> None:
        """When the first plan has proved not good enough. Once that has not helped, it is not tried again."""
        parameters, incumbent = self.parameters, self.incumbent

        def is_enough(card: Scorecard) -> bool:
            return card[goal] <= incumbent.bounds.get(goal, 0)

        if parameters.heuristics and not (self._annealed or budget.spent):
            share = parameters.annealing.of(budget)
            self.heuristic.anneal(parameters.more_steps, share, goal.value, parameters.runs, is_enough)
            self._annealed = not is_enough(incumbent.best)

    def settle(self, goal: Goal, budget: Budget) -> None:
        """A goal that comes before cost. On most days the construction already meets its counted bound."""
        incumbent, parameters = self.incumbent, self.parameters
        incumbent.raise_bound(
            goal, counted_bound(self.problem, goal, incumbent.caps) if parameters.accelerators else 0
        )
        if goal == Goal.LEFT:
            incumbent.raise_bound(goal, incumbent.bounds.get(Goal.UNSHELTERED))
        if not (incumbent.is_proven(goal) or self._is_small_morning()):
            self.anneal_longer(goal, budget)
        if not (incumbent.is_proven(goal) or budget.spent):
            is_grave = goal in (Goal.PINS, Goal.UNSHELTERED, Goal.LEFT)
            share = (parameters.stage_of_pax_left if is_grave else parameters.stage_before_cost).of(budget)
            if goal == Goal.LEFT and self._gains_by_fresh_runs():
                self._settle_by_the_model(goal, parameters.before_fresh_runs.of(share))
                self.heuristic.start_afresh(goal, share)
            else:
                self._settle_by_the_model(goal, share)
        incumbent.fix(goal)

    def _gains_by_fresh_runs(self) -> bool:
        """On a pickup that the model cannot prove soon, they bring more people home than it does."""
        parameters, problem = self.parameters, self.problem
        return parameters.heuristics and problem.is_pickup and parameters.fits_a_field(problem)

    def _is_small_morning(self) -> bool:
        """If so, the model settles a stage sooner than a heuristic gives up on it."""
        graph = None if self.problem.is_pickup else self.graph()
        return graph is not None and sum(map(len, graph.values())) <= self.parameters.few_arcs

    def _settle_by_the_model(self, goal: Goal, budget: Budget) -> None:
        """First with a trip more than the best plan has, and then with all that there can be."""
        incumbent, needed = self.incumbent, self._turns_needed()
        few = {row: min(turns, len(incumbent.best.roster[row]) + 1) for row, turns in needed.items()}
        if few != needed:
            if self.problem.is_pickup and goal in (Goal.UNSHELTERED, Goal.LEFT):
                self._relax(self.problem, goal, incumbent.best[goal], budget)
            if graph := self.graph(few):
                self.exact.settle(goal, graph, self.parameters.fewer_trips.of(budget), complete=False)
        if not incumbent.is_proven(goal) and (graph := self.graph(needed)):
            self.exact.settle(goal, graph, budget)

    def settle_whether_all_get_home(self, budget: Budget) -> None:
        """What a dispatcher must know first when a boat breaks down, so a longer search waits for it."""
        if self.problem.is_pickup and self.incumbent.best[Goal.LEFT] > self.problem.stranded_pax:
            if self.must_leave_someone(budget):
                self.keeper.announce()
            self.construct(self.parameters.construction.of(budget), self.parameters.runs - 1)
            self.anneal_longer(Goal.LEFT, budget)

    def must_leave_someone(self, budget: Budget) -> bool:
        """Whether a pickup is soon proven to leave some of those whom a boat could carry."""
        incumbent, stranded = self.incumbent, self.problem.stranded_pax
        if incumbent.best[Goal.LEFT] > stranded:
            incumbent.raise_bound(Goal.UNSHELTERED, None)  # so that the stages are listed in order
            self._relax(replace(self.problem, may_shelter=False), Goal.LEFT, stranded + 1, budget)
        return incumbent.some_must_stay()

    def _relax(self, problem: Problem, goal: Goal, at_most: int, budget: Budget) -> None:
        incumbent, parameters = self.incumbent, self.parameters
        is_small = len(problem.rows) * len(problem.most_at) ** 2 <= parameters.most_arcs
        if is_small and parameters.accelerators and incumbent.bounds.get(goal, 0) < at_most:
            with suppress(OutOfTime):
                budget.check()
                from cp.relaxation import relaxed_bound

                share = parameters.relaxation.of(budget)
                incumbent.raise_bound(goal, relaxed_bound(problem, goal, incumbent.caps, at_most, share))

    def _turns_needed(self) -> dict[int, int]:
        """For each row, the most trips that it makes in any plan as good as the best so far."""
        incumbent, problem = self.incumbent, self.problem
        turns = [most_turns(problem, row) for row in problem.rows]
        if Goal.LAST_RESORTS in incumbent.caps:
            turns = [
                min(count, incumbent.caps.get(Goal.TRIPS, incumbent.best[Goal.TRIPS]) + 1) for count in turns
            ]
        return dict(enumerate(turns))

    def graph(self, turns: dict[int, int] | None = None) -> Graph | None:
        """All the arcs of all plans as good as the best so far, unless there are too many."""
        problem, turns = self.incumbent.open_problem(), turns or self._turns_needed()
        most = self.parameters.most_arcs
        if sum(turns.values()) * len(problem.platforms) ** 2 << max(0, len(problem.bases) - 3) > most:
            return None
        graph = graph_over(problem, turns, problem.platforms, self.incumbent.caps.get(Goal.LAST_RESORTS) != 0)
        return graph if sum(map(len, graph.values())) <= most else None

    def settle_cost(self, budget: Budget) -> Graph | None:
        """Returns the arcs of all the cheapest plans, if that could be proved."""
        incumbent, problem = self.incumbent, self.problem
        if not incumbent.open_problem().most_at and not problem.ashore:
            incumbent.raise_bound(Goal.COST, incumbent.best[Goal.COST])  # nobody can be carried
            incumbent.fix(Goal.COST)
            return {}
        incumbent.raise_bound(Goal.COST, None)
        with suppress(OutOfTime):
            budget.check()
            from paxplan.search.cost import CostStage
            from preprocess.pricing.shortlist import MOST_PLACES

            if len(problem.platforms) < MOST_PLACES and (graph := self.graph()):
                return self._settle_usual_cost(CostStage(self.exact, graph), budget)
            from paxplan.search.large.day import LargeDay

            LargeDay(self.heuristic, self.exact).search(budget)
        incumbent.fix(Goal.COST)
        return None

    def _settle_usual_cost(self, stage: CostStage, budget: Budget) -> Graph | None:
        from cp.model import Timing

        problem, caps = self.problem, self.incumbent.caps
        is_small = self._is_small_morning()
        # Where anyone may be the one who is left, the routes' bounds are too low to rule many out.
        leaves_some = caps[Goal.LEFT] > problem.stranded_pax and bool(caps.get(Goal.LEFT_PRIORITY))
        can_price = not (is_small and leaves_some) and stage.can_price(budget)
        if not (can_price or is_small) or len(problem.platforms) > self.parameters.usual_platforms:
            self.anneal_longer(Goal.COST, budget)
        for timing in (Timing.NONE, Timing.ALONE) if can_price else ():
            if tied := stage.over_routes(timing, budget):
                return tied
            self.anneal_longer(Goal.COST, budget)
        return stage.over_arcs(budget)

    def settle_after_cost(self, tied: Graph | None, budget: Budget) -> None:
        """Over the `tied` arcs these stages are proofs; without them they only improve the plan in hand."""
        incumbent, goals, parameters = self.incumbent, goals_after_cost(self.problem), self.parameters
        if tied is None and not self.problem.is_pickup and not budget.spent:
            incumbent.consider(
                resequence(incumbent.best.roster, self.problem, budget), [Goal.COST, *goals], goals[-1]
            )
            incumbent.consider(swap_boats(incumbent.best.roster, self.problem, budget), goals, goals[-1])
        for goal in goals:
            if tied == {}:
                incumbent.raise_bound(goal, incumbent.best[goal])
            elif not budget.spent and (graph := tied or self.own_arcs()):
                share = parameters.last_stage if goal == goals[-1] else parameters.stage_after_cost
                self.exact.settle(goal, graph, share.of(budget), complete=tied is not None)
            incumbent.fix(goal)
        if tied and all(map(incumbent.is_proven, goals)):
            with suppress(OutOfTime):
                self.exact.break_ties(tied, budget)

    def own_arcs(self) -> Graph | None:
        """The arcs of the plan in hand, open to every like boat."""
        problem, best = self.problem, self.incumbent.best
        if len(problem.rows) > self.parameters.most_rows_to_match or not best.trips:
            return None
        sailed = [(row, arcs) for (row, _), arcs in best.arcs.items()]
        turns = {row: min(count, max(map(len, best.roster))) for row, count in self._turns_needed().items()}
        called = {place for trip in best.trips for place in trip.places}.intersection(problem.platforms)
        if len(problem.bases) > self.parameters.most_bases_to_match:
            return best.arcs
        return among_like_rows(problem, sailed, graph_over(problem, turns, called, last_resorts=True))

    def improve(self, goal: Goal, budget: Budget, proves: bool = True) -> None:
        """A goal that has no quick proof: first a few boats at a time, and then the whole day."""
        from paxplan.search.neighbourhoods import improve_by_neighbourhoods

        if not budget.spent and (own := self.own_arcs()):
            self.exact.settle(goal, own, self.parameters.own_arcs.of(budget), complete=False)
        if len(self.problem.rows) > 2:
            improve_by_neighbourhoods(self.exact, goal, self.parameters.neighbourhoods.of(budget))
        if not budget.spent and (graph := self.graph()):
            self.exact.settle(goal, graph, budget, complete=proves)
        self.incumbent.fix(goal)
