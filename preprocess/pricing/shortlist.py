"""From all the routes of a day to lists short enough for the model, by branch and bound.

A linear programme bounds the cost of any plan that uses each route. It first rules out whole sets of calls,
and then, leg by leg, the ways to divide the rest. Where too many routes are left, it branches.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from heapq import heappop, heappush
from itertools import permutations

import numpy as np

from domain.goals import Goal
from domain.problem import Problem
from domain.routes import Cut, Shortlist
from domain.search import Budget
from preprocess.linear_programme import Floats
from preprocess.pricing.branching import branches
from preprocess.pricing.catalogue import Catalogue
from preprocess.pricing.columns import Columns
from preprocess.pricing.inequalities import Inequality, fleet_inequalities
from preprocess.pricing.relaxation import Bounds, find_bounds
from preprocess.pricing.seat_cuts import SeatCuts

MOST_PLACES = 17  # platforms and offshore bases
_MOST_BASES = 4
_MOST_COLUMNS = 300_000
_FIRST_LIST, _SHORT_LIST, _LONGEST_LIST = 40, 250, 3000  # routes
_WIDENING = 4
_NARROWING = 0.5  # of the gap between a bound and the ceiling


def can_price(problem: Problem, caps: Mapping[Goal, int]) -> bool:
    """Whether the catalogue would hold every route of every cheapest plan that keeps these caps."""
    return (
        bool(problem.platforms)
        and len(problem.platforms) + len(problem.bases) - 1 <= MOST_PLACES
        and len(problem.bases) <= _MOST_BASES
        and not (caps[Goal.LAST_RESORTS] or problem.has_distant_base or problem.may_take_shelter)
        and len({problem.crew_loads(row.boat) for row in problem.rows if row.crew_boat}) <= 1
        and problem.field.terminal not in problem.pax_at
        and (problem.is_pickup or _every_call_costs(problem))
    )


def _every_call_costs(problem: Problem) -> bool:
    """False if the distance table has a short cut through a platform that is worth a second call there."""
    distances, hops = problem.field.distances, list(permutations((*problem.bases, *problem.platforms), 2))
    return all(distances[a][b] + problem.call_price for a, b in hops) and all(
        distances[a][via] + distances[via][b] + problem.call_price > distances[a][b]
        for a, b in hops
        for via in problem.platforms
        if via not in (a, b)
    )


@dataclass(frozen=True, order=True)
class _Branch:
    """The plans that keep the inequalities `assumed` and cost at most `ceiling`.

    None that has not been listed costs less than `lowest`, and none that uses a column less than is `known`.
    """

    lowest: float
    columns: Columns = field(compare=False)
    known: Floats = field(compare=False)
    assumed: tuple[Inequality, ...] = field(default=(), compare=False)
    cuts: tuple[Inequality, ...] = field(default=(), compare=False)
    bounds: Bounds | None = field(default=None, compare=False)  # once solved; then `known` rises
    ceiling: float = field(default=math.inf, compare=False)
    listed: int = field(default=0, compare=False)
    was_narrowed: bool = field(default=False, compare=False)


class Pricer:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue, problem = catalogue, catalogue.problem
        self._cuts = SeatCuts(catalogue)
        self._always = (*fleet_inequalities(catalogue), *self._cuts.first())
        self._most_trips = len(problem.rows) + catalogue.caps[Goal.TRIPS]
        self._first_calls = problem.call_price * len(problem.platforms)  # which the columns' costs overstate
        outlines = catalogue.outlines()
        self._open = [_Branch(0, outlines, np.full(len(outlines), -np.inf))]
        self._listed: dict[Columns, _Branch] = {}
        self._given_up = math.inf

    def bound(self, ceiling: int) -> int:
        """Given that the lists so far held no plan below `ceiling`: no plan costs less than this."""
        lowest = min(
            self._given_up, self._open[0].lowest if self._open else math.inf, ceiling + self._first_calls
        )
        return max(0, math.ceil(lowest) - self._first_calls)

    def is_done(self, ceiling: int) -> bool:
        """Whether every plan within `ceiling` has been on a list."""
        return self.bound(ceiling + 1) > ceiling

    def next_list(self, ceiling: int, budget: Budget) -> Shortlist | None:
        """More routes that a plan within `ceiling` might use. None when there are no more to be had."""
        ceiling += self._first_calls
        while self._open and (branch := self._open[0]).lowest <= ceiling:
            own, shortlist = math.floor(min(ceiling, branch.ceiling)), None
            if branch.lowest > own:
                onward = []
            elif branch.bounds is None:
                onward = self._solved(branch, own, budget)
            elif not branch.columns.is_divided:
                onward = self._divided(branch, own)
            elif count := self._next_length(branch, own):
                self._listed[branch.columns] = branch = replace(branch, listed=count)
                shortlist = self._shortlist(branch, own)
                onward = (
                    [replace(branch, lowest=max(branch.lowest, *branch.known[count : count + 1]))]
                    if count < len(branch.known)
                    else []
                )
            else:
                onward = self._split(branch, own)
            heappop(self._open)  # only now, so that the bound holds if time runs out
            for other in onward:
                heappush(self._open, other)
            if shortlist:
                return shortlist
        return None

    def lists_within(self, ceiling: int) -> Iterator[Shortlist]:
        """The lists so far, cut down to the routes that a plan within `ceiling` might use."""
        ceiling += self._first_calls
        for branch in self._listed.values():
            if branch.bounds and max(branch.bounds.lowest, branch.known[0]) <= ceiling:
                yield self._shortlist(branch, ceiling)

    def _solved(self, branch: _Branch, ceiling: int, budget: Budget) -> list[_Branch]:
        given = [*branch.assumed, *self._always, *branch.cuts]
        bounds = find_bounds(
            branch.columns, branch.known, given, self._cuts, ceiling, self._most_trips, budget
        )
        if bounds is None:
            return self._give_up(branch)
        order = np.argsort(bounds.of_columns, kind="stable")[: np.count_nonzero(bounds.of_columns <= ceiling)]
        columns, known = branch.columns[bounds.kept[order]], bounds.of_columns[order]
        bounds = replace(bounds, reduced=bounds.reduced[order])
        lowest = max(branch.lowest, bounds.lowest, *known[:1])
        solved = replace(
            branch, lowest=lowest, columns=columns, known=known, cuts=bounds.binding, bounds=bounds
        )
        return [solved] if len(columns) else []

    def _divided(self, branch: _Branch, ceiling: int) -> list[_Branch]:
        within = branch.known <= ceiling
        columns, known = branch.columns[within], branch.known[within]
        halves = self._halves(branch, ceiling)
        if halves and self._catalogue.has_large_boat and not branch.assumed:
            return halves  # a fraction of a large boat leaves the bounds far too low
        if found := self._catalogue.divided(columns, (ceiling - known).astype(np.int64), _MOST_COLUMNS):
            divided, origin = found
            return [
                replace(
                    branch,
                    columns=divided,
                    known=known[origin] + divided.cost - columns.cost[origin],
                    bounds=None,
                )
            ]
        if halves and branch.was_narrowed:
            return halves
        # The cheapest plans come first, as they may lower the ceiling.
        if (middle := math.floor(branch.lowest + _NARROWING * (ceiling - branch.lowest))) >= ceiling:
            return halves or self._give_up(branch)
        return [replace(branch, ceiling=middle), replace(branch, lowest=middle + 1, was_narrowed=True)]

    def _next_length(self, branch: _Branch, ceiling: int) -> int:
        """How many routes to list now; 0 if the branch is better divided."""
        within = int(np.searchsorted(branch.known, ceiling, side="right"))
        if not (self._listed or branch.listed):
            return min(within, _FIRST_LIST)
        if within <= _SHORT_LIST:
            return within
        longer = min(within, max(_FIRST_LIST, _WIDENING * branch.listed))
        return 0 if longer > _LONGEST_LIST or self._halves(branch, ceiling) else longer

    def _split(self, branch: _Branch, ceiling: int) -> list[_Branch]:
        return self._halves(branch, ceiling) or self._give_up(branch)

    def _halves(self, branch: _Branch, ceiling: int) -> list[_Branch]:
        assert branch.bounds
        halves = []
        for assumed in branches(branch.bounds.sailed, branch.bounds.amounts) or ():
            if assumed.at_least > 0 and assumed.weigh(branch.columns).max() == 0:
                continue
            kept = (branch.known <= ceiling) & (assumed.weigh(branch.columns) >= min(0, assumed.at_least))
            half = replace(
                branch, columns=branch.columns[kept], known=branch.known[kept], bounds=None, listed=0
            )
            halves.append(replace(half, assumed=(*branch.assumed, assumed)))
        return halves

    def _give_up(self, branch: _Branch) -> list[_Branch]:
        self._given_up = min(self._given_up, branch.lowest)
        return []

    def _shortlist(self, branch: _Branch, ceiling: int) -> Shortlist:
        assert branch.bounds
        count = min(branch.listed, int(np.searchsorted(branch.known, ceiling, side="right")))
        chosen = branch.columns[np.arange(count)]
        rows = dict.fromkeys((*branch.assumed, *branch.bounds.binding))
        cuts = [Cut(row.weigh(chosen).tolist(), row.at_least) for row in rows]
        reduced = [-math.floor(cost) for cost in branch.bounds.reduced[:count]]
        return Shortlist(
            tuple(self._catalogue.route(chosen, index) for index in range(count)),
            (*cuts, Cut(reduced, math.floor(branch.bounds.base - ceiling))),
            self._catalogue.any_order,
            max(0, math.ceil(branch.lowest) - self._first_calls),
        )
