"""The cheapest choice among loaded routes that meets every need."""

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence

from ortools.sat.python.cp_model import CpModel, IntVar, LinearExpr

from cp.engine import Solution, minimise
from cp.tuning import WITH_GIVEN_CUTS
from domain.routes import LoadedRoute, Need
from domain.search import Budget


def recombine(
    routes: Mapping[int, LoadedRoute],
    needs: Sequence[Need],
    in_hand: Collection[int],
    budget: Budget,
    on_choice: Callable[[list[int]], object],
) -> None:
    """Reports each better choice of keys, starting from those `in_hand`."""
    model = CpModel()
    sailed = {key: model.new_bool_var("") for key in routes}
    givers: dict[int, dict[int, list[IntVar]]] = defaultdict(lambda: defaultdict(list))
    for key, route in routes.items():
        model.add_hint(sailed[key], key in in_hand)
        for index, amount in route.gives.items():
            givers[index][amount].append(sailed[key])
    for index, by_amount in givers.items():
        need = needs[index]
        if need.at_least == need.at_most and by_amount.keys() == {need.at_least}:
            model.add_exactly_one(by_amount[need.at_least])
        elif need == Need(0, 1) and by_amount.keys() == {1}:
            model.add_at_most_one(by_amount[1])
        else:
            given = sum(amount * LinearExpr.sum(literals) for amount, literals in by_amount.items())
            model.add_linear_constraint(given, need.at_least, need.at_most)
    cost = LinearExpr.weighted_sum(list(sailed.values()), [route.cost for route in routes.values()])

    def on_solution(solution: Solution) -> None:
        on_choice([key for key, literal in sailed.items() if solution[literal]])

    minimise(model, cost, budget, on_solution, WITH_GIVEN_CUTS)
