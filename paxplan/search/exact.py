"""One stage of the search by CP-SAT: minimise a goal, knowing no more of time than it takes."""

import time
from contextlib import suppress

from cp.engine import Outcome, Solution, minimise
from cp.model import Accelerators, Model, Timing
from cp.tuning import PLAIN_SEARCH, parameters_for
from domain.goals import Goal, goals_before_cost
from domain.network import Graph, legal_arcs
from domain.problem import Problem
from domain.roster import Roster, arcs_of
from domain.routes import Shortlist
from domain.search import Budget, OutOfTime
from paxplan.search.accelerators import may_prune
from paxplan.search.graphs import among_like_rows
from paxplan.search.incumbent import Incumbent


class ExactSearch:
    def __init__(self, incumbent: Incumbent) -> None:
        self.incumbent, self.parameters = incumbent, incumbent.keeper.parameters

    @property
    def problem(self) -> Problem:
        return self.incumbent.open_problem()

    def may_prune(self, graph: Graph, budget: Budget) -> bool:
        return self.parameters.accelerators and may_prune(self.problem, graph, budget)

    def model(
        self, graph: Graph, timing: Timing, budget: Budget, shortlist: Shortlist | None = None
    ) -> Model:
        in_order = timing == Timing.NONE and (shortlist is not None or self.may_prune(graph, budget))
        return Model(
            *(self.problem, graph, timing, budget),
            caps=self.incumbent.caps,
            fixed=self.incumbent.keeper.fixed,
            accelerators=Accelerators(self.parameters.accelerators, in_order),
            shortlist=shortlist,
        )

    def settle(self, goal: Goal, graph: Graph, budget: Budget, complete: bool = True) -> Timing:
        """Improve the goal over `graph`, and say how much of time had to be known.

        Bounds count only if the graph is `complete`: it holds every plan that keeps the caps.
        """
        incumbent = self.incumbent
        with suppress(OutOfTime):
            for timing in self._timings(goal, complete):
                if incumbent.is_proven(goal):
                    break
                model = self.model(graph, timing, budget)
                model.hint(incumbent.best.roster)
                if goal in incumbent.bounds:
                    model.cp.add(model.value(goal) >= incumbent.bounds[goal])
                outcome = self.improve(model, goal, budget, proves=complete)
                if not outcome.solution or outcome.solution.objective >= incumbent.best[goal]:
                    return timing
                if timing == Timing.NONE:
                    self.find_boats_for(model.roster(outcome.solution), goal, graph, budget)
                if incumbent.is_proven(goal):
                    return timing
        return Timing.ALONE

    def _timings(self, goal: Goal, complete: bool) -> list[Timing]:
        if not self.parameters.accelerators:
            return [Timing.QUEUED]
        problem, incumbent = self.problem, self.incumbent
        blind_to_time = {goal, *incumbent.caps} <= {*goals_before_cost(problem), Goal.COST}
        is_hurried = bool(problem.day.windows) or (problem.is_pickup and incumbent.best[Goal.LEFT] > 0)
        if complete and blind_to_time and not is_hurried:
            return [Timing.NONE, Timing.ALONE, Timing.QUEUED]
        return [Timing.ALONE, Timing.QUEUED]

    def find_boats_for(self, roster: Roster, goal: Goal, graph: Graph, budget: Budget) -> None:
        """Routes that were late on the boats that they happened to get may be on time on others."""
        sailed = ((row, arcs) for (row, _), arcs in arcs_of(roster, self.problem).items())
        arcs = among_like_rows(self.problem, sailed, graph)
        self.settle(goal, arcs, self.parameters.other_boats.of(budget), complete=False)

    def improve(self, model: Model, goal: Goal, budget: Budget, proves: bool) -> Outcome:
        """Offer each better solution as it comes."""
        incumbent, objective = self.incumbent, model.value(goal)
        model.cp.add(objective <= incumbent.best[goal])

        def on_solution(solution: Solution) -> None:
            incumbent.raise_bound(goal, solution.bound if proves else None)
            if solution.objective < incumbent.best[goal]:
                incumbent.consider(model.roster(solution), [goal], goal.value)

        outcome = minimise(model.cp, objective, budget, on_solution, parameters_for(model, budget, goal))
        incumbent.raise_bound(goal, outcome.bound if proves else None)
        return outcome

    def break_ties(self, graph: Graph, budget: Budget) -> None:
        """Of the plans that are equal on every goal, adopt the first in a fixed order."""
        for timing in (Timing.ALONE, Timing.QUEUED):
            model = self.model(graph, timing, budget)
            first = roster = self.incumbent.best.roster
            parameters = parameters_for(model, budget)
            while True:
                model.require_coming_before(first)
                if not (solution := minimise(model.cp, 0, budget, parameters=parameters).solution):
                    break
                first = model.roster(solution)
            if first == roster or (
                (card := self.incumbent.scored(first)) and self.incumbent.adopt(card, "tie_break")
            ):
                return

    def plain_model_accepts_the_best(self) -> bool:
        """With every rule and no accelerator, and at the values that the checker measured."""
        problem, best = self.incumbent.problem, self.incumbent.best
        for (row, turn), arcs in best.arcs.items():
            places = {node.place for node, _ in arcs}.intersection(problem.platforms)
            if not arcs <= legal_arcs(
                problem, problem.rows[row], places, first=not turn, last=False, last_resorts=True
            ):
                return False
        budget = Budget(time.monotonic() + self.parameters.seconds_to_verify)
        caps = {goal: best[goal] for goal in (*goals_before_cost(problem), Goal.COST)}
        with suppress(OutOfTime):
            fixed, plain = self.incumbent.keeper.fixed, Accelerators()
            model = Model(
                problem, best.arcs, Timing.QUEUED, budget, caps=caps, fixed=fixed, accelerators=plain
            )
            model.require(best.roster)
            return minimise(model.cp, 0, budget, parameters=PLAIN_SEARCH).solution is not None
        return False
