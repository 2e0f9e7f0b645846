"""From all the routes of a day to those worth handing to the model."""

import math
from collections.abc import Mapping, Sequence
from itertools import permutations

import numpy as np

from domain.goals import Goal
from domain.network import Graph
from domain.problem import Problem
from domain.routes import Cut, Shortlist
from domain.search import Budget
from preprocess.pricing.catalogue import Catalogue
from preprocess.pricing.ranking import Ranker, Ranking

MOST_PLACES = 17  # platforms and offshore bases
_MOST_BASES = 4
_MOST_OUTLINES = 3_000_000
_COLUMNS_A_ROUTE, _FEWEST_COLUMNS, _MOST_COLUMNS = 150, 60_000, 400_000


def can_price(problem: Problem, caps: Mapping[Goal, int]) -> bool:
    """Whether the catalogue would hold every route of every cheapest plan that keeps these caps."""
    return (
        bool(problem.platforms)
        and len(problem.platforms) + len(problem.bases) - 1 <= MOST_PLACES
        and len(problem.bases) <= _MOST_BASES
        and not (caps[Goal.LAST_RESORTS] or problem.has_distant_base or problem.may_take_shelter)
        and problem.field.terminal not in problem.pax_at
        and (problem.is_pickup or _every_call_costs(problem))
    )


def _every_call_costs(problem: Problem) -> bool:
    """False if the distance table has a short cut through a platform that is worth a second call there."""
    distances = problem.field.distances
    return all(
        distances[a][via] + distances[via][b] + problem.call_price > distances[a][b]
        for a, b in permutations((*problem.bases, *problem.platforms), 2)
        for via in problem.platforms
        if via not in (a, b)
    ) and all(
        distances[a][b] + problem.call_price for a, b in permutations((*problem.bases, *problem.platforms), 2)
    )


class Pricer:
    """For plans that keep `caps`, each of which is the least possible."""

    def __init__(
        self,
        problem: Problem,
        graph: Graph,
        caps: Mapping[Goal, int],
        unavoidable_bends: int,
        whole: Sequence[Sequence[str]],
        budget: Budget,
    ) -> None:
        """With no more bends than are unavoidable, one trip serves each of the groups of places `whole`."""
        self._catalogue = catalogue = Catalogue(problem, graph, caps, unavoidable_bends, budget)
        together = [catalogue.table.mask(places) for places in whole if catalogue.keeps_house_rules]
        fits = len(catalogue.shapes) << len(problem.platforms) <= _MOST_OUTLINES
        self._ranker = Ranker(catalogue, together) if fits else None
        self._first_calls = problem.call_price * len(problem.platforms)  # which the columns' costs overstate
        self._ranking: Ranking | None = None
        self._ranked_with = 0, 0

    def shortlist(self, ceiling: int, size: int, budget: Budget) -> Shortlist | None:
        """Up to `size` routes, the most promising of those that a plan within `ceiling` might use."""
        ceiling += self._first_calls
        if (ranking := self._ranked(ceiling, size, budget)) is None:
            return None
        bounds = ranking.bounds
        count = min(size, int(np.searchsorted(bounds.of_columns, ceiling, side="right")))
        chosen = ranking.columns[np.arange(count)]
        cuts = [Cut(row.weigh(chosen).tolist(), row.at_least) for row in bounds.binding]
        reduced = [-math.floor(cost) for cost in bounds.reduced[:count]]
        return Shortlist(
            tuple(self._catalogue.route(chosen, index) for index in range(count)),
            (*cuts, Cut(reduced, math.floor(bounds.base - ceiling))),
            bound=self._as_cost(min(bounds.lowest, ranking.beyond)),
            beyond=self._as_cost(min([ranking.beyond, *bounds.of_columns[count : count + 1]])),
        )

    def _ranked(self, ceiling: int, size: int, budget: Budget) -> Ranking | None:
        """The last ranking, unless it runs out before `size` routes and a new one might not."""
        ranking, most = self._ranking, min(_MOST_COLUMNS, max(_FEWEST_COLUMNS, _COLUMNS_A_ROUTE * size))
        if ranking and (ranking.beyond > ceiling or self._ranked_with == (ceiling, most)):
            return ranking
        if ranking and np.searchsorted(ranking.bounds.of_columns, ranking.beyond) > size:
            return ranking
        self._ranking = self._ranker.rank(ceiling, most, budget) if self._ranker else None
        self._ranked_with = ceiling, most
        return self._ranking

    def _as_cost(self, bound: float) -> int:
        return math.ceil(bound) - self._first_calls
