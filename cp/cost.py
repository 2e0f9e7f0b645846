"""The cost stage, and the arcs of all the plans that tie on it."""

from collections.abc import Callable
from typing import TypeAlias

from cp.engine import minimise
from cp.model import Timing
from cp.stages import Stages
from cp.tuning import parameters_for
from cp.variables import total
from domain.goals import Goal
from domain.network import Arc, Graph
from domain.routes import Route, Shortlist
from domain.search import Budget

# Given a ceiling on cost, a size and a budget, the most promising routes.
RouteSource: TypeAlias = Callable[[int, int, Budget], Shortlist | None]
_SIZES = (40, 160, 640, 2500)
_FEW_ROUTES = 12  # so few that telling the useful from the rest is not worth a proof


def settle_cost(stages: Stages, graph: Graph, source: RouteSource | None, budget: Budget) -> Graph | None:
    """Returns the part of `graph` that holds every cheapest plan, if that could be proved."""
    standing = stages.standing
    if source:
        _settle_over_routes(stages, graph, source, budget.share(0.7))
        if standing.is_proven(Goal.COST):
            shortlist = source(standing.best[Goal.COST], _SIZES[-1], budget)
            if shortlist and shortlist.beyond > standing.best[Goal.COST]:
                standing.fix(Goal.COST)
                return _tied_arcs(stages, graph, Timing.NONE, shortlist, budget)
    timing = stages.settle(Goal.COST, graph, budget)
    standing.fix(Goal.COST)
    if not standing.is_proven(Goal.COST):
        return None
    return _tied_arcs(stages, graph, min(timing, Timing.ALONE), None, budget)


def _settle_over_routes(stages: Stages, graph: Graph, source: RouteSource, budget: Budget) -> None:
    """Try longer and longer shortlists, until no route left off could have done better."""
    standing = stages.standing
    lowest, draft = standing.best[Goal.COST], standing.best.draft  # time aside
    for size in _SIZES:
        if (shortlist := source(lowest, size, budget)) is None:
            break
        standing.raise_bound(Goal.COST, shortlist.bound)
        if standing.bounds[Goal.COST] < lowest:
            model = stages.model(graph, Timing.NONE, shortlist)
            model.cp.add_linear_constraint(model.value(Goal.COST), standing.bounds[Goal.COST], lowest - 1)
            outcome = stages.improve(model, Goal.COST, budget, proves=False)
            if outcome.solution:
                lowest, draft = outcome.solution.objective, model.draft(outcome.solution)
            if (listed := lowest if outcome.infeasible else outcome.bound) is not None:
                standing.raise_bound(Goal.COST, min(listed, shortlist.beyond))
        if standing.bounds[Goal.COST] >= lowest:
            break
    stages.find_boats_for(draft, Goal.COST, graph, budget)


def _tied_arcs(
    stages: Stages, graph: Graph, timing: Timing, shortlist: Shortlist | None, budget: Budget
) -> Graph | None:
    """Collect arcs until no plan within the caps can use another."""
    found = [(voyage.row, voyage.arcs) for voyage in stages.standing.best.draft]
    if shortlist and len(shortlist.routes) <= _FEW_ROUTES:
        return stages.among_like_rows(map(_arcs_of, shortlist.routes), graph)
    if shortlist:
        sailed = [set(voyage.arcs) for voyage in stages.standing.best.draft]
        found += [_arcs_of(route) for route in shortlist.routes if any(arcs <= route.arcs for arcs in sailed)]
    model = stages.model(graph, timing, shortlist)
    trips, parameters = model.variables.trips, parameters_for(model, budget, Goal.COST)
    while True:
        known = stages.among_like_rows(found, graph)
        new = [used for t in trips for arc, used in t.arcs.items() if arc not in known[t.slot]]
        new += [picked for t in trips for route, picked in t.picks.items() if not route.arcs <= known[t.slot]]
        if not new:
            return known
        model.cp.add(total(new) >= 1)
        outcome = minimise(model.cp, model.value(Goal.COST), budget, parameters=parameters)
        if (solution := outcome.solution) is None:
            return known if outcome.infeasible else None
        found += [(voyage.row, voyage.arcs) for voyage in model.draft(solution)]
        found += [_arcs_of(route) for t in trips for route, picked in t.picks.items() if solution[picked]]


def _arcs_of(route: Route) -> tuple[int, frozenset[Arc]]:
    return route.rows[0], route.arcs
