"""What is true of the routes of every plan that carries everyone, whatever their loads."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial

import numpy as np
from numpy.typing import NDArray

from domain.goals import Goal
from preprocess.pricing.columns import Catalogue, Columns, Shape
from preprocess.pricing.legs import Ending, Ints

_MOST_CUTS_AT_ONCE = 8
_CLEARLY_BROKEN = 1e-3


@dataclass(frozen=True)
class Inequality:
    """The weights of a plan's routes add up to `at_least`."""

    weigh: Callable[[Columns], Ints]
    at_least: int


class Origin(Enum):
    TERMINAL = auto()
    HUB = auto()
    BOTH = auto()


def fleet_inequalities(catalogue: Catalogue) -> Iterator[Inequality]:
    """The number of trips and of returns, and one boat for each pair or area that is kept together."""
    problem, extra = catalogue.problem, catalogue.best[Goal.TRIPS]

    def by_shape(weight: Callable[[Shape], int], at_least: int) -> Inequality:
        weights = np.array([weight(shape) for shape in catalogue.shapes], dtype=np.int64)
        return Inequality(lambda columns: weights[columns.shape], at_least)

    def of_like_rows(rows: tuple[int, ...]) -> Iterator[Inequality]:
        dedicated = problem.rows[rows[0]].dedicated
        yield by_shape(lambda s: -(s.rows == rows), -len(rows) - extra)
        if extra or dedicated:
            yield by_shape(
                lambda s: -(s.rows == rows and s.ending == Ending.OPEN), dedicated * (not extra) - len(rows)
            )
        if dedicated:
            comes_back = by_shape(lambda s: s.rows == rows and s.ending != Ending.OPEN, 1).weigh
            yield Inequality(lambda c: comes_back(c) * (c.before | c.after == catalogue.hub_bit), 1)

    for rows in sorted({shape.rows for shape in catalogue.shapes}):
        yield from of_like_rows(rows)
    if extra:
        yield by_shape(lambda _: -1, -len(problem.rows) - extra)
        yield by_shape(lambda s: s.ending != Ending.OPEN, extra)
    if problem.options.use_all_boats:
        yield by_shape(lambda _: 1, catalogue.best[Goal.BOATS] + extra)
    if problem.ashore:
        unit, pax = min(shape.boat.seats for shape in catalogue.shapes), np.array(problem.ashore)

        def rounded(seats: int) -> int:
            return int(_rounded(np.minimum(seats, pax), pax, unit))

        yield by_shape(lambda s: rounded(s.boat.seats) * (s.ending == Ending.ASHORE), rounded(problem.ashore))
    for together in catalogue.kept_together:
        yield Inequality(partial(_minus_one_if_calling, together), -1)


def _minus_one_if_calling(places: int, columns: Columns) -> Ints:
    weights: Ints = -((columns.before | columns.after) & places != 0).astype(np.int64)
    return weights


class SeatCuts:
    """For each set of places: the seats that routes can give its pax, in whole boatloads, suffice."""

    def __init__(self, catalogue: Catalogue) -> None:
        problem = catalogue.problem
        self._sets = np.arange(2 * catalogue.hub_bit)
        self._terminal = _subset_sums([*map(problem.from_terminal, (*problem.platforms, problem.field.hub))])
        self._hub = _subset_sums([*map(problem.from_hub, problem.platforms), 0])
        self._unit = min(shape.boat.seats for shape in catalogue.shapes)
        self._terminal_pax_after_hub = catalogue.legs.distant if problem.two_rounds else -1
        self._origins = list(Origin) if self._hub[-1] else [Origin.TERMINAL]
        self._made: set[tuple[Origin, int]] = set()

    def first(self) -> list[Inequality]:
        """Those of each place alone, and of all together."""
        sets = [1 << bit for bit in range(int(self._sets[-1]).bit_length())] + [int(self._sets[-1])]
        wanted = [(o, s) for o in self._origins[:2] for s in dict.fromkeys(sets) if self._pax(o, np.array(s))]
        return [self._make(origin, places) for origin, places in wanted]

    def broken_by(self, columns: Columns, amounts: NDArray[np.float64]) -> list[Inequality]:
        found = []
        for origin in self._origins:
            sets = self._sets[self._pax(origin, self._sets) > 0]
            if origin == Origin.HUB:
                sets = sets[sets & ~self._with_hub_pax() == 0]
            pax = self._pax(origin, sets)
            given = self._weights(origin, sets[:, None], columns) @ amounts
            shortfall = (_rounded(pax, pax, self._unit) - given) / ((pax - 1) % self._unit + 1)
            worst = np.argsort(-shortfall, kind="stable")[:_MOST_CUTS_AT_ONCE]
            broken = [int(places) for places in sets[worst[shortfall[worst] > _CLEARLY_BROKEN]]]
            found += [self._make(origin, places) for places in broken if (origin, places) not in self._made]
        return found

    def _with_hub_pax(self) -> int:
        return sum(1 << bit for bit in range(int(self._sets[-1]).bit_length()) if self._hub[1 << bit])

    def _make(self, origin: Origin, places: int) -> Inequality:
        self._made.add((origin, places))
        pax = self._pax(origin, np.array(places))
        return Inequality(
            partial(self._weights, origin, np.array(places)), int(_rounded(pax, pax, self._unit))
        )

    def _pax(self, origin: Origin, sets: Ints) -> Ints:
        pax: Ints = self._terminal[sets] * (origin != Origin.HUB) + self._hub[sets] * (
            origin != Origin.TERMINAL
        )
        return pax

    def _weights(self, origin: Origin, sets: Ints, columns: Columns) -> Ints:
        return _rounded(self._most_landed(origin, sets, columns), self._pax(origin, sets), self._unit)

    def _most_landed(self, origin: Origin, sets: Ints, columns: Columns) -> Ints:
        seats, after = columns.seats, columns.after & sets
        before, after_for_terminal = columns.before & sets, after & self._terminal_pax_after_hub
        if origin == Origin.HUB:
            most = np.minimum(seats, self._hub[after])
        else:
            most = np.minimum(seats, self._terminal[before | after_for_terminal])
        if origin == Origin.BOTH:
            from_hub = self._hub[after]
            after_hub = np.minimum(seats, self._terminal[after_for_terminal] + from_hub)
            most = np.minimum(most + np.minimum(seats, from_hub), self._terminal[before] + after_hub)
        return np.asarray(most, dtype=np.int64)


def _rounded(landed: Ints, pax: Ints, unit: int) -> Ints:
    """Mixed-integer rounding of "these add up to `pax`": a part load that covers the rest counts whole."""
    remainder = (pax - 1) % unit + 1
    boatloads = landed // unit
    weights: Ints = boatloads * remainder + np.minimum(landed - boatloads * unit, remainder)
    return weights


def _subset_sums(values: list[int]) -> Ints:
    sums = np.zeros(1, dtype=np.int64)
    for value in values:
        sums = np.concatenate([sums, sums + value])
    return sums
