"""From all the routes of a day to those worth handing to the model."""

import math
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from domain.counting import fewest_extra_trips_from_terminal
from domain.goals import Goal, Tally
from domain.network import arc_cost, arcs_along
from domain.problem import Problem
from domain.routes import Cut, Route, Shortlist
from domain.search import Budget
from preprocess.pricing.columns import Catalogue, Columns
from preprocess.pricing.inequalities import SeatCuts, fleet_inequalities
from preprocess.pricing.legs import Legs
from preprocess.pricing.relaxation import Floors, find_floors

MOST_PLATFORMS = 16
_MOST_COLUMNS = 300_000


def can_price(problem: Problem, best: Tally) -> bool:
    """Whether the catalogue holds every route of every cheapest plan that is as good as `best` before cost."""
    trips_start_at_terminal = best[Goal.TRIPS] <= fewest_extra_trips_from_terminal(problem)
    return (
        0 < len(problem.platforms) <= MOST_PLATFORMS
        and not best[Goal.LEFT]
        and trips_start_at_terminal
        and _every_call_costs(problem)
    )


def _every_call_costs(problem: Problem) -> bool:
    """False if the distance table has a short cut through a platform that is worth an extra call."""
    field, distances = problem.field, problem.field.distances
    return all(
        distances[a][via] + distances[via][b] + problem.call_price > distances[a][b]
        for a, b in permutations((field.terminal, field.hub, *problem.platforms), 2)
        for via in problem.platforms
        if via not in (a, b)
    ) and all(
        distances[a][b] + problem.call_price for a, b in permutations((field.hub, *problem.platforms), 2)
    )


@dataclass(frozen=True)
class _Ranking:
    """Columns by rising floor. It holds all those of every plan under `beyond`."""

    columns: Columns
    floors: Floors
    beyond: float


class Pricer:
    def __init__(self, problem: Problem, best: Tally) -> None:
        self._problem = problem
        self._catalogue = Catalogue(Legs(problem), best)
        self._most_trips = len(problem.rows) + best[Goal.TRIPS]
        self._first_calls = problem.call_price * len(problem.platforms)  # which the columns' costs overstate
        self._ranking: _Ranking | None = None
        self._ranked_for = 0

    def shortlist(self, ceiling: int, size: int, budget: Budget) -> Shortlist | None:
        """Up to `size` routes, the most promising of those that a plan within `ceiling` might use."""
        ceiling += self._first_calls
        if self._ranking is None or (self._ranking.beyond <= ceiling < self._ranked_for):
            self._ranking, self._ranked_for = self._rank(ceiling, budget), ceiling
        if (ranking := self._ranking) is None:
            return None
        floors = ranking.floors
        count = min(size, int(np.searchsorted(floors.floors, ceiling, side="right")))
        chosen = ranking.columns[floors.kept[:count]]
        cuts = [Cut(row.weigh(chosen).tolist(), row.at_least) for row in floors.binding]
        cuts.append(
            Cut([-math.floor(cost) for cost in floors.reduced[:count]], math.floor(floors.base - ceiling))
        )
        return Shortlist(
            tuple(self._route(chosen, index) for index in range(count)),
            tuple(cuts),
            bound=self._as_cost(min(floors.bound, ranking.beyond)),
            beyond=self._as_cost(min([ranking.beyond, *floors.floors[count : count + 1]])),
        )

    def _rank(self, ceiling: int, budget: Budget) -> _Ranking | None:
        """First rule out whole sets of calls, and then the ways to divide the rest between the legs."""
        catalogue = self._catalogue
        cuts = SeatCuts(catalogue)
        first = [*fleet_inequalities(catalogue), *cuts.first()]
        outlines = catalogue.outlines()
        rough = find_floors(outlines, first, cuts, ceiling, self._most_trips, budget)
        if rough is None:
            return None
        while not budget.spent:
            within = rough.floors <= ceiling
            chosen, floors = outlines[rough.kept[within]], rough.floors[within]
            if found := catalogue.routes(chosen, (ceiling - floors).astype(np.int64), _MOST_COLUMNS):
                break
            ceiling = math.floor(rough.bound + 0.7 * (ceiling - rough.bound))
        else:
            return None
        columns, origin = found
        cuts = SeatCuts(catalogue)
        given = [*fleet_inequalities(catalogue), *cuts.first(), *(r for r in rough.binding if r not in first)]
        fine = find_floors(columns, given, cuts, ceiling, self._most_trips, budget)
        if fine is None:
            return None
        inherited = floors[origin] + columns.cost - chosen.cost[origin]
        floors = np.maximum(fine.floors, inherited[fine.kept])
        order = np.argsort(floors, kind="stable")
        bound = max(rough.bound, fine.bound)
        ranked = Floors(bound, fine.kept[order], floors[order], fine.binding, fine.base, fine.reduced[order])
        return _Ranking(columns, ranked, ceiling + 1)

    def _route(self, columns: Columns, index: int) -> Route:
        catalogue = self._catalogue
        shape = catalogue.shapes[columns.shape[index]]
        before, after = int(columns.before[index]) & ~catalogue.hub_bit, int(columns.after[index])
        nodes, arcs = catalogue.legs.route(before, after, shape.hub, shape.ending)
        cost = sum(arc_cost(self._problem, shape.boat, arc) for arc in arcs_along(nodes))
        return Route(shape.rows, nodes, arcs, cost)

    def _as_cost(self, floor: float) -> int:
        return math.ceil(floor) - self._first_calls
