"""One stage of the search: minimise a goal, knowing no more of time than it takes."""

from collections.abc import Callable, Iterable, Sequence

from cp.engine import Outcome, Solution, minimise
from cp.model import Model, Timing
from cp.tuning import parameters_for
from domain.counting import like_rows
from domain.duty import Duty
from domain.goals import Goal, Tally, goals_before_cost
from domain.network import Arc, Graph
from domain.routes import Shortlist
from domain.search import Budget
from domain.standing import Standing
from domain.voyage import Draft


class Stages:
    def __init__(self, standing: Standing, fixed: Sequence[Duty]) -> None:
        self.standing, self.problem, self._fixed = standing, standing.problem, fixed
        self.also_require: Callable[[Model], None] | None = None

    def model(self, graph: Graph, timing: Timing, shortlist: Shortlist | None = None) -> Model:
        model = Model(self.problem, graph, timing, self.standing.caps, shortlist, self._fixed)
        if self.also_require:
            self.also_require(model)
        return model

    def settle(self, goal: Goal, graph: Graph, budget: Budget, complete: bool = True) -> Timing:
        """Improve the goal over `graph`, and say how much of time had to be known.

        Bounds count only if the graph is `complete`: it holds every plan that keeps the caps.
        """
        standing = self.standing
        blind_to_time = {*goals_before_cost(self.problem), Goal.COST}
        untimed = complete and {goal, *standing.caps} <= blind_to_time
        for timing in list(Timing)[not untimed or bool(self.problem.day.windows) :]:
            if standing.is_proven(goal) or budget.spent:
                break
            model = self.model(graph, timing)
            model.hint(standing.best.draft)
            if goal in standing.bounds:
                model.cp.add(model.value(goal) >= standing.bounds[goal])
            outcome = self.improve(model, goal, budget, proves=complete)
            if not outcome.solution or outcome.solution.objective >= standing.best[goal]:
                return timing
            if timing == Timing.NONE:
                self.find_boats_for(model.draft(outcome.solution), goal, graph, budget)
            if standing.is_proven(goal):
                return timing
        return Timing.ALONE

    def find_boats_for(self, draft: Draft, goal: Goal, graph: Graph, budget: Budget) -> None:
        """A draft that was late on the boats that it happened to get may be on time on others."""
        if self.standing.best[goal] > Tally(draft, self.problem)[goal]:
            arcs = self.among_like_rows(((voyage.row, voyage.arcs) for voyage in draft), graph)
            self.settle(goal, arcs, budget.share(0.5), complete=False)

    def improve(self, model: Model, goal: Goal, budget: Budget, proves: bool) -> Outcome:
        """Offer each better solution as it comes."""
        standing, objective = self.standing, model.value(goal)
        model.cp.add(objective <= standing.best[goal])

        def on_solution(solution: Solution) -> None:
            standing.raise_bound(goal, solution.bound if proves else None)
            standing.consider(model.draft(solution), [goal], goal.value)

        outcome = minimise(model.cp, objective, budget, on_solution, parameters_for(model, budget, goal))
        standing.raise_bound(goal, outcome.bound if proves else None)
        return outcome

    def break_ties(self, graph: Graph, budget: Budget) -> None:
        """Of the plans that are equal on every goal, adopt the first in a fixed order."""
        for timing in (Timing.ALONE, Timing.QUEUED):
            model = self.model(graph, timing)
            first = draft = self.standing.best.draft
            parameters = parameters_for(model, budget)
            while True:
                model.require_coming_before(first)
                if not (solution := minimise(model.cp, 0, budget, parameters=parameters).solution):
                    break
                first = model.draft(solution)
            if first == draft or self.standing.adopt(Tally(first, self.problem), "tie_break"):
                return

    def among_like_rows(self, arcs_by_row: Iterable[tuple[int, frozenset[Arc]]], graph: Graph) -> Graph:
        """The part of `graph` in which every row may use the arcs given for any row like it."""
        kind = {row: rows for rows in like_rows(self.problem) for row in rows}
        shared: dict[tuple[int, ...], set[Arc]] = {rows: set() for rows in kind.values()}
        for row, arcs in arcs_by_row:
            shared[kind[row]] |= arcs
        return {slot: arcs & shared[kind[slot[0]]] for slot, arcs in graph.items()}
