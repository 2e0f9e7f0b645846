"""The cost stage of a day of the usual size, and the arcs of all the plans that tie on it."""

from contextlib import suppress

from cp.engine import minimise
from cp.model import Timing
from cp.tuning import parameters_for
from cp.variables import total
from domain.goals import Goal
from domain.network import Arc, Graph, arcs_along, path_of
from domain.roster import by_slot
from domain.routes import Route, Shortlist
from domain.search import Budget, OutOfTime
from paxplan.search.counting import unavoidable_bends
from paxplan.search.exact import ExactSearch
from paxplan.search.graphs import among_like_rows
from preprocess.pricing.shortlist import Pricer, can_price

_FEW_ROUTES = 12  # so few that telling the useful from the rest is not worth a proof


def prices_apply(exact: ExactSearch, graph: Graph, budget: Budget) -> bool:
    incumbent = exact.incumbent
    earlier_proven = all(map(incumbent.is_proven, incumbent.caps))
    return earlier_proven and can_price(exact.problem, incumbent.caps) and exact.may_prune(graph, budget)


def settle_cost(exact: ExactSearch, graph: Graph, budget: Budget) -> Graph | None:
    """Returns the part of `graph` that holds every cheapest plan, if that could be proved."""
    incumbent, parameters = exact.incumbent, exact.parameters
    with suppress(OutOfTime):
        if prices_apply(exact, graph, budget):
            pricing = parameters.priced_routes.of(budget)
            pricer = _pricer(exact, graph, pricing)
            _settle_over_routes(exact, graph, pricer, pricing)
            if incumbent.is_proven(Goal.COST):
                shortlist = pricer.shortlist(
                    incumbent.best[Goal.COST], parameters.shortlist_sizes[-1], budget
                )
                if shortlist and shortlist.beyond > incumbent.best[Goal.COST]:
                    incumbent.fix(Goal.COST)
                    return _tied_arcs(exact, graph, Timing.NONE, shortlist, budget)
    timing = exact.settle(Goal.COST, graph, budget)
    incumbent.fix(Goal.COST)
    if not parameters.accelerators:
        return graph if incumbent.is_proven(Goal.COST) else None
    with suppress(OutOfTime):
        if incumbent.is_proven(Goal.COST):
            return _tied_arcs(exact, graph, min(timing, Timing.ALONE), None, budget)
    return None


def _pricer(exact: ExactSearch, graph: Graph, budget: Budget) -> Pricer:
    problem, caps = exact.problem, exact.incumbent.caps
    bends = unavoidable_bends(problem, caps)
    whole = [places for places in (*problem.pairs, *problem.areas) if places not in bends]
    return Pricer(problem, graph, caps, len(bends), whole, budget)


def _settle_over_routes(exact: ExactSearch, graph: Graph, pricer: Pricer, budget: Budget) -> None:
    """Try longer and longer shortlists, until no route left off could have done better."""
    incumbent = exact.incumbent
    lowest, roster = incumbent.best[Goal.COST], incumbent.best.roster  # time aside
    for size in exact.parameters.shortlist_sizes:
        if (shortlist := pricer.shortlist(lowest, size, budget)) is None:
            break
        incumbent.raise_bound(Goal.COST, min(lowest, shortlist.bound))
        if incumbent.bounds[Goal.COST] < lowest:
            model = exact.model(graph, Timing.NONE, budget, shortlist)
            model.cp.add_linear_constraint(model.value(Goal.COST), incumbent.bounds[Goal.COST], lowest - 1)
            outcome = exact.improve(model, Goal.COST, budget, proves=False)
            if outcome.solution:
                lowest, roster = outcome.solution.objective, model.roster(outcome.solution)
            if (listed := lowest if outcome.infeasible else outcome.bound) is not None:
                incumbent.raise_bound(Goal.COST, min(listed, shortlist.beyond))
        if incumbent.bounds[Goal.COST] >= lowest:
            break
    if lowest < incumbent.best[Goal.COST]:
        exact.find_boats_for(roster, Goal.COST, graph, budget)


def _tied_arcs(
    exact: ExactSearch, graph: Graph, timing: Timing, shortlist: Shortlist | None, budget: Budget
) -> Graph | None:
    """Collect arcs until no plan within the caps can use another."""
    problem = exact.problem
    found = [(row, arcs) for (row, _), arcs in exact.incumbent.best.arcs.items()]
    if shortlist and len(shortlist.routes) <= _FEW_ROUTES:
        return among_like_rows(problem, [*found, *map(_arcs_of, shortlist.routes)], graph)
    if shortlist:
        found += [
            _arcs_of(route) for route in shortlist.routes if any(a <= route.tied_arcs for _, a in found)
        ]
    model = exact.model(graph, timing, budget, shortlist)
    trips, parameters = model.variables.trips, parameters_for(model, budget, Goal.COST)
    while True:
        known = among_like_rows(problem, found, graph)
        if shortlist:
            new = [
                picked
                for t in trips
                for route, picked in t.picks.items()
                if not route.tied_arcs <= known[t.slot]
            ]
        else:
            new = [used for t in trips for arc, used in t.arcs.items() if arc not in known[t.slot]]
        if not new:
            return known
        model.cp.add(total(new) >= 1)
        outcome = minimise(model.cp, model.value(Goal.COST), budget, parameters=parameters)
        if (solution := outcome.solution) is None:
            return known if outcome.infeasible else None
        sailed = by_slot(model.roster(solution)).items()
        found += [(row, arcs_along(path_of(problem, trip, not turn))) for (row, turn), trip in sailed]
        found += [_arcs_of(route) for t in trips for route, picked in t.picks.items() if solution[picked]]


def _arcs_of(route: Route) -> tuple[int, frozenset[Arc]]:
    return route.rows[0], route.tied_arcs
