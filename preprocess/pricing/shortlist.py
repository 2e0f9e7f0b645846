"""From all the routes of a day to those worth handing to the model."""

import math
from collections import Counter
from dataclasses import replace
from itertools import permutations

import numpy as np

from domain.counting import fewest_extra_trips_from_terminal
from domain.goals import Goal, Tally
from domain.network import arc_cost, arcs_along
from domain.problem import Problem
from domain.routes import Cut, Route, Shortlist
from domain.search import Budget
from preprocess.pricing.columns import Catalogue, Columns
from preprocess.pricing.legs import Legs
from preprocess.pricing.ranking import Ranking, rank_routes

MOST_PLATFORMS = 16


def can_price(problem: Problem, best: Tally) -> bool:
    """Whether the catalogue holds every route of every cheapest plan as good as `best` before cost."""
    trips_start_at_terminal = best[Goal.TRIPS] <= fewest_extra_trips_from_terminal(_carried(problem, best))
    return (
        0 < len(problem.platforms) <= MOST_PLATFORMS
        and not best[Goal.LEFT_PRIORITY]  # so that any pax left are bound for the hub
        and trips_start_at_terminal
        and _every_call_costs(problem)
    )


def _carried(problem: Problem, best: Tally) -> Problem:
    """The problem without those whom `best` leaves behind, taken to be bound for the hub."""
    left = Counter({(problem.field.terminal, problem.field.hub): best[Goal.LEFT]})
    return replace(problem, demand=Counter(problem.demand) - left)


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


class Pricer:
    def __init__(self, problem: Problem, best: Tally) -> None:
        self._problem = problem = _carried(problem, best)
        self._catalogue = Catalogue(Legs(problem), best)
        self._first_calls = problem.call_price * len(problem.platforms)  # which the columns' costs overstate
        self._ranking: Ranking | None = None
        self._ranked_for = 0

    def shortlist(self, ceiling: int, size: int, budget: Budget) -> Shortlist | None:
        """Up to `size` routes, the most promising of those that a plan within `ceiling` might use."""
        ceiling += self._first_calls
        if self._ranking is None or (self._ranking.beyond <= ceiling < self._ranked_for):
            self._ranking, self._ranked_for = rank_routes(self._catalogue, ceiling, budget), ceiling
        if (ranking := self._ranking) is None:
            return None
        count = min(size, int(np.searchsorted(ranking.floors, ceiling, side="right")))
        chosen = ranking.columns[np.arange(count)]
        cuts = [Cut(row.weigh(chosen).tolist(), row.at_least) for row in ranking.binding]
        reduced = [-math.floor(cost) for cost in ranking.reduced[:count]]
        return Shortlist(
            tuple(self._route(chosen, index) for index in range(count)),
            (*cuts, Cut(reduced, math.floor(ranking.base - ceiling))),
            bound=self._as_cost(min(ranking.bound, ranking.beyond)),
            beyond=self._as_cost(min([ranking.beyond, *ranking.floors[count : count + 1]])),
        )

    def _route(self, columns: Columns, index: int) -> Route:
        catalogue = self._catalogue
        shape = catalogue.shapes[columns.shape[index]]
        before, after = int(columns.before[index]) & ~catalogue.hub_bit, int(columns.after[index])
        nodes, arcs = catalogue.legs.route(before, after, shape.hub, shape.ending)
        cost = sum(arc_cost(self._problem, shape.boat, arc) for arc in arcs_along(nodes))
        return Route(shape.rows, nodes, arcs, cost)

    def _as_cost(self, floor: float) -> int:
        return math.ceil(floor) - self._first_calls
