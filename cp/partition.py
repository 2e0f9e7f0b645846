"""The cheapest choice among routes that meets every need."""

from collections.abc import Iterable, Sequence

from ortools.sat.python.cp_model import CpModel, LinearExpr

from cp.engine import minimise
from cp.tuning import WITH_GIVEN_CUTS
from domain.search import Budget


def cheapest_partition(
    costs: Sequence[int], needs: Iterable[tuple[Sequence[int], int, int]], in_hand: int, budget: Budget
) -> list[int]:
    """Each need is some routes, and the least and the most to choose. The first `in_hand` meet all."""
    model = CpModel()
    sailed = [model.new_bool_var("") for _ in costs]
    for route, literal in enumerate(sailed):
        model.add_hint(literal, route < in_hand)
    for routes, least, most in needs:
        literals = [sailed[route] for route in routes]
        if most == 1:
            (model.add_exactly_one if least else model.add_at_most_one)(literals)
        else:
            model.add_linear_constraint(LinearExpr.sum(literals), least, most)
    cost = LinearExpr.weighted_sum(sailed, costs)
    solution = minimise(model, cost, budget, parameters=WITH_GIVEN_CUTS).solution
    return [route for route, literal in enumerate(sailed) if solution and solution[literal]]
