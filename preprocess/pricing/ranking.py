"""Orders a day's routes by the least that a plan which uses each can cost."""

import math
from dataclasses import dataclass, replace

import numpy as np

from domain.goals import Goal
from domain.search import Budget
from preprocess.pricing.columns import Catalogue, Columns
from preprocess.pricing.inequalities import Inequality, SeatCuts, fleet_inequalities
from preprocess.pricing.relaxation import Floats, find_floors

_MOST_COLUMNS = 300_000


@dataclass(frozen=True)
class Ranking:
    """`columns` by rising floor: all those of every plan under `beyond`. No plan costs less than `bound`."""

    columns: Columns
    floors: Floats
    bound: float
    beyond: float
    binding: list[Inequality]
    base: float  # a plan also costs at least this, plus the `reduced` cost of each of its columns
    reduced: Floats


def rank_routes(catalogue: Catalogue, ceiling: int, budget: Budget) -> Ranking | None:
    """The routes of the plans within `ceiling`, or within less if those are too many."""
    outlines = catalogue.outlines()
    seats = min(shape.boat.seats for shape in catalogue.shapes)
    if not (large := outlines.seats > seats).any() or large.all():
        return _rank(catalogue, outlines, [], ceiling, budget)
    # A linear programme would sail a fraction of a large boat, so the plans with and without go apart.
    one_sails = Inequality(lambda columns: (columns.seats > seats).astype(np.int64), 1)
    without = _rank(catalogue, outlines[~large], [], ceiling, budget)
    with_one = _rank(catalogue, outlines, [one_sails], ceiling, budget)
    if without is None or with_one is None:
        return None
    beyond = min(without.beyond, with_one.beyond)
    better, worse = sorted((without, with_one), key=lambda ranking: ranking.bound)
    if worse.bound >= beyond:
        return replace(better, beyond=beyond)
    columns = Columns.joined([better.columns, worse.columns])
    floors = np.concatenate([better.floors, worse.floors])
    order = np.argsort(floors, kind="stable")
    order = order[columns[order].first_of_each()]
    binding = [row for row in (*better.binding, *worse.binding) if row is not one_sails]
    return Ranking(
        columns[order], floors[order], better.bound, beyond, binding, 0, columns.cost[order].astype(float)
    )


def _rank(
    catalogue: Catalogue, outlines: Columns, assumed: list[Inequality], ceiling: int, budget: Budget
) -> Ranking | None:
    """First rule out whole sets of calls, and then the ways to divide the rest between the legs."""
    most_trips = len(catalogue.problem.rows) + catalogue.best[Goal.TRIPS]
    cuts = SeatCuts(catalogue)
    first = [*assumed, *fleet_inequalities(catalogue), *cuts.first()]
    if (rough := find_floors(outlines, first, cuts, ceiling, most_trips, budget)) is None:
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
    learnt = (row for row in rough.binding if row not in first)
    given = [*assumed, *fleet_inequalities(catalogue), *cuts.first(), *learnt]
    if (fine := find_floors(columns, given, cuts, ceiling, most_trips, budget)) is None:
        return None
    inherited = floors[origin] + columns.cost - chosen.cost[origin]
    floors = np.maximum(fine.floors, inherited[fine.kept])
    order = np.argsort(floors, kind="stable")
    bound = min(max(rough.bound, fine.bound), ceiling + 1)
    return Ranking(
        columns[fine.kept[order]],
        floors[order],
        bound,
        ceiling + 1,
        fine.binding,
        fine.base,
        fine.reduced[order],
    )
