"""Proves the cost of a day of the usual size over priced routes."""

from cp.model import Timing
from domain.goals import Goal
from domain.network import Graph
from domain.problem import Problem
from domain.routes import Shortlist
from domain.search import Budget, OutOfTime
from paxplan.search.counting import unavoidable_bends
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Kind
from paxplan.search.methods.accelerators import may_prune
from paxplan.search.methods.annealing import is_small_morning
from paxplan.search.methods.exact import find_boats_for, model_of, solve_model
from paxplan.search.methods.ties import KnownArcs, tied_arcs
from preprocess.pricing import shortlist as pricing
from preprocess.pricing.catalogue import Catalogue


def is_large(incumbent: Incumbent) -> bool:
    """Too large to price, or for one model."""
    return len(incumbent.problem.platforms) >= pricing.MOST_PLACES or incumbent.graph() is None


class PricedRoutes:
    """Without a clock, a set of calls needs only its shortest orders. It proves a plan that is on time."""

    kind = Kind.ACCELERATOR

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        limits, graph, problem = incumbent.goal_limits, incumbent.graph(), incumbent.open_problem()
        if (
            problem.has_riders or problem.day.sent is not None
        ):  # a route that was sent need not be the shortest
            return False
        if incumbent.tied_arcs is not None or not (
            incumbent.best and graph and all(map(incumbent.is_proven, limits))
        ):
            return False
        # Where anyone may be the one who is left, the routes' bounds are too low to rule many out.
        if (
            not incumbent.carries_everyone()
            and limits.get(Goal.LEFT_PRIORITY)
            and is_small_morning(incumbent)
        ):
            return False
        return pricing.can_price(problem, limits) and may_prune(problem, graph)

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        graph, pricer = _pricer(incumbent, budget, any_order=False)
        if pricer and self._proves(pricer, graph, incumbent, budget):
            shortlists = pricer.lists_within(incumbent.value(Goal.COST))
            incumbent.narrow_to(tied_arcs(incumbent, graph, Timing.NONE, shortlists, budget))

    def _proves(self, pricer: pricing.Pricer, graph: Graph, incumbent: Incumbent, budget: Budget) -> bool:
        """Whether the best plan is proven, and every plan that costs as little has been on a list."""
        lowest = incumbent.value(Goal.COST)  # that the model allows, which the checker may not
        unsearched = lowest
        try:
            while shortlist := pricer.next_list(lowest, budget):
                unsearched = shortlist.bound
                incumbent.raise_bound(Goal.COST, min(unsearched, pricer.bound(lowest)))
                if (bound := max(shortlist.bound, incumbent.bounds[Goal.COST])) < lowest:
                    lowest = self._cheapest_on(shortlist, range(bound, lowest), graph, incumbent, budget)
                unsearched = lowest
        finally:
            incumbent.raise_bound(Goal.COST, min(unsearched, pricer.bound(lowest)))
        return incumbent.is_proven(Goal.COST) and pricer.is_done(lowest)

    def _cheapest_on(
        self, shortlist: Shortlist, costs: range, graph: Graph, incumbent: Incumbent, budget: Budget
    ) -> int:
        """The lowest of these costs that the model allows over the list, or else the one above them."""
        model = model_of(incumbent, graph, Timing.NONE, budget, shortlist)
        model.cp.add_linear_constraint(model.value(Goal.COST), costs[0], costs[-1])
        outcome = solve_model(model, Goal.COST, incumbent, budget, proves=False)
        if not (outcome.proven or outcome.infeasible):
            raise OutOfTime
        if outcome.solution is None:
            return min(costs.stop, incumbent.value(Goal.COST))
        if outcome.solution.objective < incumbent.value(Goal.COST):
            find_boats_for(model.roster(outcome.solution), graph, Goal.COST, incumbent, budget)
        return min(outcome.solution.objective, incumbent.value(Goal.COST))


class PricedRoutesWithAClock(PricedRoutes):
    """If no cheapest plan is on time, the calls of a leg may need any order."""

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        graph, pricer = _pricer(incumbent, budget, any_order=True)
        if pricer is None:
            return
        known = KnownArcs(incumbent, graph)
        while shortlist := pricer.next_list(incumbent.value(Goal.COST), budget):
            known.exhaust(shortlist, budget)
        if pricer.is_done(incumbent.value(Goal.COST)):
            known.conclude(budget)


def _pricer(incumbent: Incumbent, budget: Budget, any_order: bool) -> tuple[Graph, pricing.Pricer | None]:
    budget.check()
    problem, limits, graph = incumbent.open_problem(), incumbent.goal_limits, incumbent.graph()
    assert graph
    catalogue = Catalogue(problem, graph, limits, unavoidable_bends(problem, limits), any_order, budget)
    return graph, None if catalogue.is_too_large else pricing.Pricer(catalogue)
