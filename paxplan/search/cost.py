"""The cost stage of a day of the usual size, and the arcs of all the plans that tie on it."""

from collections.abc import Iterable
from dataclasses import dataclass

from cp.engine import minimise
from cp.model import Model, Timing
from cp.tuning import parameters_for
from cp.variables import total
from domain.goals import Goal
from domain.network import Arc, Graph
from domain.roster import arcs_of
from domain.routes import Shortlist
from domain.search import Budget, OutOfTime
from paxplan.search.counting import unavoidable_bends
from paxplan.search.exact import ExactSearch
from paxplan.search.graphs import among_like_rows
from preprocess.pricing.catalogue import Catalogue
from preprocess.pricing.shortlist import Pricer, can_price

_FEW_ROUTES = 12  # so few that telling the useful from the rest is not worth a proof


@dataclass(frozen=True)
class CostStage:
    exact: ExactSearch
    graph: Graph

    def can_price(self, budget: Budget) -> bool:
        incumbent = self.exact.incumbent
        earlier_proven = all(map(incumbent.is_proven, incumbent.caps))
        return (
            earlier_proven
            and can_price(self.exact.problem, incumbent.caps)
            and self.exact.may_prune(self.graph, budget)
        )

    def over_routes(self, timing: Timing, budget: Budget) -> Graph | None:
        """Prove the cost over priced routes, and return the part of the graph that holds every cheapest plan.

        Knowing nothing of time, a set of calls needs only its shortest orders. Otherwise it may need any.
        None if these routes cannot settle it.
        """
        problem, incumbent = self.exact.problem, self.exact.incumbent
        bends = unavoidable_bends(problem, incumbent.caps)
        catalogue = Catalogue(problem, self.graph, incumbent.caps, bends, timing > Timing.NONE, budget)
        if catalogue.is_too_large or not self._search(pricer := Pricer(catalogue), timing, budget):
            return None
        incumbent.fix(Goal.COST)
        return self._tied_arcs(timing, pricer.lists_within(incumbent.best[Goal.COST]), budget)

    def _search(self, pricer: Pricer, timing: Timing, budget: Budget) -> bool:
        """Whether the best plan is proven, and every plan that costs as little has been on a list."""
        incumbent = self.exact.incumbent
        lowest = incumbent.best[Goal.COST]  # that the model allows, which the checker may not
        unsearched = lowest
        try:
            while shortlist := pricer.next_list(lowest, budget):
                unsearched = shortlist.bound
                incumbent.raise_bound(Goal.COST, min(unsearched, pricer.bound(lowest)))
                if (bound := max(shortlist.bound, incumbent.bounds[Goal.COST])) < lowest:
                    lowest = self._cheapest_on(shortlist, timing, bound, lowest, budget)
                unsearched = lowest
        finally:
            incumbent.raise_bound(Goal.COST, min(unsearched, pricer.bound(lowest)))
        return incumbent.is_proven(Goal.COST) and pricer.is_done(lowest)

    def _cheapest_on(
        self, shortlist: Shortlist, timing: Timing, bound: int, lowest: int, budget: Budget
    ) -> int:
        exact, incumbent = self.exact, self.exact.incumbent
        for known in (Timing.NONE,) if timing == Timing.NONE else (Timing.ALONE, Timing.QUEUED):
            model = exact.model(self.graph, known, budget, shortlist)
            model.cp.add_linear_constraint(model.value(Goal.COST), bound, lowest - 1)
            outcome = exact.improve(model, Goal.COST, budget, proves=False)
            if not (outcome.proven or outcome.infeasible):
                raise OutOfTime
            if outcome.solution is None:
                return min(lowest, incumbent.best[Goal.COST])
            if (found := outcome.solution.objective) < incumbent.best[Goal.COST] and known == Timing.NONE:
                exact.find_boats_for(model.roster(outcome.solution), Goal.COST, self.graph, budget)
            if found >= incumbent.best[Goal.COST]:
                break
        return min(found, incumbent.best[Goal.COST])

    def over_arcs(self, budget: Budget) -> Graph | None:
        """The same by the model alone."""
        exact, incumbent = self.exact, self.exact.incumbent
        timing = exact.settle(Goal.COST, self.graph, budget)
        incumbent.fix(Goal.COST)
        if not incumbent.is_proven(Goal.COST):
            return None
        return self._tied_arcs(timing, [None], budget) if exact.parameters.accelerators else self.graph

    def _tied_arcs(self, timing: Timing, shortlists: Iterable[Shortlist | None], budget: Budget) -> Graph:
        """Collect arcs until no plan within the caps can use another."""
        found = [(row, arcs) for (row, _), arcs in self.exact.incumbent.best.arcs.items()]
        for shortlist in shortlists:
            if shortlist and not shortlist.any_order:
                is_short = len(shortlist.routes) <= _FEW_ROUTES
                found += [
                    (route.rows[0], route.arcs)
                    for route in shortlist.routes
                    if is_short or any(arcs <= route.arcs for _, arcs in found)
                ]
                if is_short:
                    continue
            model = self.exact.model(self.graph, min(timing, Timing.ALONE), budget, shortlist)
            while more := self._another_tie(
                model, among_like_rows(self.exact.problem, found, self.graph), budget
            ):
                found += more
        return among_like_rows(self.exact.problem, found, self.graph)

    def _another_tie(self, model: Model, known: Graph, budget: Budget) -> list[tuple[int, frozenset[Arc]]]:
        """The arcs of a plan that uses one beyond those `known`, if there is such a plan."""
        v = model.variables
        picks = [(t, route, picked) for t in v.trips for route, picked in t.picks.items() if v.has_set_routes]
        new = [picked for trip, route, picked in picks if not route.arcs <= known[trip.slot]]
        if not v.has_set_routes:
            new = [used for trip in v.trips for arc, used in trip.arcs.items() if arc not in known[trip.slot]]
        if not new:
            return []
        model.cp.add(total(new) >= 1)
        outcome = minimise(
            model.cp, model.value(Goal.COST), budget, parameters=parameters_for(model, budget, Goal.COST)
        )
        if (solution := outcome.solution) is None:
            if outcome.infeasible:
                return []
            raise OutOfTime
        sailed = [(row, arcs) for (row, _), arcs in arcs_of(model.roster(solution), v.problem).items()]
        return sailed + [(route.rows[0], route.arcs) for _, route, picked in picks if solution[picked]]
