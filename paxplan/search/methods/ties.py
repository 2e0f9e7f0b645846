"""The plans that tie: their arcs once cost is proven, and the first of them once every goal is."""

from collections.abc import Iterable

from cp.engine import Solution, minimise
from cp.model import Model, Timing
from cp.tuning import parameters_for
from cp.variables import total
from domain.goals import Goal
from domain.network import Arc, Graph
from domain.problem import Problem
from domain.roster import arcs_of
from domain.routes import Shortlist
from domain.search import Budget, OutOfTime
from paxplan.search.graphs import among_like_rows
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Kind
from paxplan.search.methods.exact import bounds_held, model_of, optimise_over

_MOST_REFUSED = 4  # cheaper plans, before the model must know of the queues
_FEW_ROUTES = 12  # so few that telling the useful from the rest is not worth a proof


class Ties:
    """Collects the arcs of all the cheapest plans, if pricing has not. Later stages need no others."""

    kind = Kind.PLAIN

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return incumbent.tied_arcs is None and incumbent.is_proven(Goal.COST) and bool(problem.rows)

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        budget.check()
        if (graph := incumbent.graph()) and incumbent.parameters.accelerators:
            timing = _quick_timing(incumbent)
            graph = tied_arcs(incumbent, graph, timing, [None], budget)
        if graph:
            incumbent.narrow_to(graph)


class TieBreak:
    """Of the plans that are equal on every goal, adopts the first in a fixed order."""

    kind = Kind.PLAIN

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return bool(incumbent.tied_arcs) and all(map(incumbent.is_proven, incumbent.goal_limits))

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        assert incumbent.tied_arcs
        for timing in (_quick_timing(incumbent), Timing.QUEUED):
            model = model_of(incumbent, incumbent.tied_arcs, timing, budget)
            first, parameters = incumbent.roster, parameters_for(model, budget)
            while True:
                model.require_coming_before(first)
                if not (solution := minimise(model.cp, 0, budget, parameters=parameters).solution):
                    break
                first = model.roster(solution)
            if first == incumbent.roster:
                return
            if (card := incumbent.evaluator.score(first)) and incumbent.adopt(card, "tie_break"):
                return


def _quick_timing(incumbent: Incumbent) -> Timing:
    """The bound on those held does most of what a clock would, and far sooner."""
    return Timing.NONE if bounds_held(incumbent) else Timing.ALONE


def tied_arcs(
    incumbent: Incumbent, graph: Graph, timing: Timing, shortlists: Iterable[Shortlist | None], budget: Budget
) -> Graph:
    """Collect arcs until no plan that costs as little as the best can use another."""
    known = KnownArcs(incumbent, graph)
    for shortlist in shortlists:
        if shortlist and known.takes_all_of(shortlist):
            continue
        model = model_of(incumbent, graph, timing, budget, shortlist)
        while known.extend(model, budget):
            pass
    return known.graph


class KnownArcs:
    """The arcs of the best plan and of others that cost no more, open to every like boat."""

    def __init__(self, incumbent: Incumbent, whole: Graph) -> None:
        self._incumbent, self._whole = incumbent, whole
        self._found = self._of_the_best()

    def _of_the_best(self) -> list[tuple[int, frozenset[Arc]]]:
        assert self._incumbent.best
        return [(row, arcs) for (row, _), arcs in self._incumbent.best.arcs.items()]

    @property
    def graph(self) -> Graph:
        return among_like_rows(
            self._incumbent.open_problem(), [*self._found, *self._of_the_best()], self._whole
        )

    def exhaust(self, shortlist: Shortlist, budget: Budget) -> None:
        """Go on until no plan over the list that costs no more than the best leaves the known arcs."""
        incumbent = self._incumbent
        for timing in (_quick_timing(incumbent), Timing.QUEUED):
            model, refused = model_of(incumbent, self._whole, timing, budget, shortlist), 0
            lowest = max(shortlist.bound, incumbent.bounds.get(Goal.COST, 0))
            model.cp.add(model.value(Goal.COST) >= lowest)
            while refused < _MOST_REFUSED or timing == Timing.QUEUED:
                if (solution := self.extend(model, budget)) is None:
                    return
                if solution.objective < incumbent.value(Goal.COST):  # other boats or loads may be in time
                    optimise_over(self.graph, Goal.COST, incumbent, budget.share(0.2), complete=False)
                    refused += solution.objective < incumbent.value(Goal.COST)

    def conclude(self, budget: Budget) -> None:
        """Once they hold every plan that costs no more than the best, they give the proof and the ties."""
        optimise_over(self.graph, Goal.COST, self._incumbent, budget, complete=True)
        if self._incumbent.is_proven(Goal.COST):
            self._incumbent.narrow_to(self.graph)

    def takes_all_of(self, shortlist: Shortlist) -> bool:
        """A short list is taken whole. Of a longer one, the other shortest orders of the routes known."""
        is_short = len(shortlist.routes) <= _FEW_ROUTES
        self._found += [
            (route.rows[0], route.arcs)
            for route in shortlist.routes
            if is_short or any(arcs <= route.arcs for _, arcs in self._found)
        ]
        return is_short

    def extend(self, model: Model, budget: Budget) -> Solution | None:
        """The cheapest plan that uses another arc and costs no more than the best, whose arcs are added."""
        self._found += self._of_the_best()
        v, known, cost = model.variables, self.graph, model.value(Goal.COST)
        picks = [(t, route, picked) for t in v.trips for route, picked in t.picks.items() if v.has_set_routes]
        new = [picked for trip, route, picked in picks if not route.arcs <= known[trip.slot]]
        if not v.has_set_routes:
            new = [used for trip in v.trips for arc, used in trip.arcs.items() if arc not in known[trip.slot]]
        if not new:
            return None
        model.cp.add(total(new) >= 1)
        model.cp.add(cost <= self._incumbent.value(Goal.COST))

        def on_solution(solution: Solution) -> None:
            """So that a stop loses no better plan."""
            if solution.objective < self._incumbent.value(Goal.COST):
                self._incumbent.offer(model.roster(solution), Goal.COST)

        outcome = minimise(model.cp, cost, budget, on_solution, parameters_for(model, budget, Goal.COST))
        if (solution := outcome.solution) is None:
            if outcome.infeasible:
                return None
            raise OutOfTime
        self._found += [(row, arcs) for (row, _), arcs in arcs_of(model.roster(solution), v.problem).items()]
        self._found += [(route.rows[0], route.arcs) for _, route, picked in picks if solution[picked]]
        return solution
