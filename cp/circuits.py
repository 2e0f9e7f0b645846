"""Whole groups from the terminal, on like boats: the textbook model, as a bound on cost."""

from ortools.sat.python.cp_model import CpModel

from cp.engine import minimise
from cp.tuning import FOR_CIRCUITS
from cp.variables import total
from domain.routes import WholeGroups
from domain.search import Budget


def circuits_bound(day: WholeGroups, ceiling: int, budget: Budget) -> int | None:
    """No plan costs less than this, which is `ceiling` at most."""
    if not len({a for a, _ in day.hops}) == len({b for _, b in day.hops}) == len(day.pax):
        return ceiling  # some place cannot be reached, or left, for less
    model = CpModel()
    # Those for the hub divide freely, so each boat may make a call of its own there.
    copies = min(day.boats, day.pax[day.hub]) if day.hub else 0
    places = [*range(len(day.pax)), *[day.hub] * (copies - 1)]
    nodes = range(len(places))
    at_hub = [node for node in nodes if day.hub and places[node] == day.hub]
    pax = [model.new_int_var(0, day.seats, "") if n in at_hub else day.pax[places[n]] for n in nodes]
    skipped = {node: model.new_bool_var("") for node in at_hub[1:]}
    model.add(total(pax[node] for node in at_hub) == (day.pax[day.hub] if day.hub else 0))
    for earlier, node in zip(at_hub, skipped, strict=False):
        model.add(pax[node] <= pax[earlier])
        model.add(pax[node] == 0).only_enforce_if(skipped[node])
        model.add(pax[node] >= 1).only_enforce_if(~skipped[node])

    sailed = {
        (a, b): model.new_bool_var("") for a in nodes for b in nodes if (places[a], places[b]) in day.hops
    }
    loops = [(node, node, literal) for node, literal in skipped.items()]
    model.add_multiple_circuit([*((a, b, used) for (a, b), used in sailed.items()), *loops])
    model.add(total(used for (a, _), used in sailed.items() if not a) <= day.boats)
    landed = [model.new_int_var(0 if n in at_hub else day.pax[places[n]], day.seats, "") for n in nodes]
    for node in at_hub:
        model.add(landed[node] >= pax[node])
    for (a, b), used in sailed.items():
        if a and b:
            model.add(landed[b] >= landed[a] + pax[b]).only_enforce_if(used)
    for inside, boats in day.cuts:
        entering = (
            used for (a, b), used in sailed.items() if places[b] in inside and places[a] not in inside
        )
        model.add(total(entering) >= boats)

    cost = total(day.hops[places[a], places[b]] * used for (a, b), used in sailed.items())
    model.add(cost < ceiling)
    outcome = minimise(model, cost, budget, parameters=FOR_CIRCUITS)
    return ceiling if outcome.infeasible else outcome.bound and min(ceiling, outcome.bound)
