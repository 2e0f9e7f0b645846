"""Orders a day's routes by the least that a plan which uses each can cost."""

import math
from dataclasses import dataclass, replace

import numpy as np

from domain.goals import Goal
from domain.search import Budget
from preprocess.pricing.catalogue import Catalogue
from preprocess.pricing.columns import Columns
from preprocess.pricing.inequalities import Inequality, SeatCuts, fleet_inequalities
from preprocess.pricing.relaxation import Bounds, find_bounds

_SHRINKING = 0.6  # of the gap between the bound and the ceiling, when it holds too many routes


@dataclass(frozen=True)
class Ranking:
    """`bounds` are those of `columns`, lowest first: all the routes of every plan under `beyond`."""

    columns: Columns
    bounds: Bounds
    beyond: float


class Ranker:
    def __init__(self, catalogue: Catalogue, kept_together: list[int]) -> None:
        self._catalogue = catalogue
        self._outlines = catalogue.outlines(kept_together)
        self._cuts = SeatCuts(catalogue)
        self._always = [*fleet_inequalities(catalogue, kept_together), *self._cuts.first()]
        self._most_trips = len(catalogue.problem.rows) + catalogue.caps[Goal.TRIPS]

    def rank(self, ceiling: int, most_columns: int, budget: Budget) -> Ranking | None:
        """The routes of the plans within `ceiling`, or within less if those are too many."""
        outlines, seats = self._outlines, self._catalogue.table.seats.min()
        works = np.array([not shape.is_empty_run for shape in self._catalogue.shapes])
        is_large = Inequality(
            lambda columns: ((columns.seats > seats) & works[columns.shape]).astype(np.int32), 1
        )
        if not (large := is_large.weigh(outlines) > 0).any() or large.all():
            return self._rank(outlines, [], ceiling, most_columns, budget)
        # A linear programme would sail a fraction of a large boat, so the plans with and without go apart.
        without = self._rank(outlines[~large], [], ceiling, most_columns, budget)
        with_one = self._rank(outlines, [is_large], ceiling, most_columns, budget)
        return _either(without, with_one, is_large) if without and with_one else None

    def _rank(
        self, columns: Columns, assumed: list[Inequality], ceiling: int, most_columns: int, budget: Budget
    ) -> Ranking | None:
        """First rule out whole sets of calls, and then, leg by leg, the ways to divide the rest."""
        given, inherited, lowest = [*assumed, *self._always], np.full(len(columns), -np.inf), -np.inf
        for decided in range(columns.table.width):
            if (
                bounds := find_bounds(
                    columns, inherited, given, self._cuts, ceiling, self._most_trips, budget
                )
            ) is None:
                return None
            columns, lowest = columns[bounds.kept], max(lowest, bounds.lowest)
            if decided + 1 == columns.table.width or not len(columns):
                break
            given = list(dict.fromkeys([*assumed, *self._always, *bounds.binding]))
            while True:
                within = bounds.of_columns <= ceiling
                chosen, own = columns[within], bounds.of_columns[within]
                if found := self._catalogue.divided(
                    chosen, decided, (ceiling - own).astype(np.int64), most_columns
                ):
                    break
                ceiling = math.floor(lowest + _SHRINKING * (ceiling - lowest)) - 1
            columns, origin = found
            inherited = own[origin] + columns.cost - chosen.cost[origin]
        assert bounds is not None
        order = np.argsort(bounds.of_columns, kind="stable")
        bounds = replace(
            bounds,
            lowest=min(lowest, ceiling + 1),
            of_columns=bounds.of_columns[order],
            reduced=bounds.reduced[order],
        )
        return Ranking(columns[order], bounds, ceiling + 1)


def _either(one: Ranking, other: Ranking, assumed: Inequality) -> Ranking:
    """The ranking of the plans of both, of which one holds only where something is `assumed`."""
    beyond = min(one.beyond, other.beyond)
    better, worse = sorted((one, other), key=lambda ranking: ranking.bounds.lowest)
    if worse.bounds.lowest >= beyond:
        return replace(better, beyond=beyond)
    columns = Columns.joined([better.columns, worse.columns])
    of_columns = np.concatenate([better.bounds.of_columns, worse.bounds.of_columns])
    order = np.argsort(of_columns, kind="stable")
    order = order[columns[order].first_of_each()]
    binding = [
        row for row in dict.fromkeys((*better.bounds.binding, *worse.bounds.binding)) if row is not assumed
    ]
    costs = columns.cost[order].astype(float)
    return Ranking(
        columns[order], Bounds(better.bounds.lowest, order, of_columns[order], binding, 0, costs), beyond
    )
