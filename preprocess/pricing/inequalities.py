"""What is true of the routes of every plan that keeps the caps, whatever their loads."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from domain.goals import Goal
from domain.network import Role, is_idle
from domain.problem import Problem, Row
from preprocess.pricing.catalogue import Catalogue
from preprocess.pricing.columns import Columns, Counts
from preprocess.pricing.orders import Ints
from preprocess.pricing.shapes import Shape

_MOST_CUTS_AT_ONCE = 8
_CLEARLY_BROKEN = 1e-3
_ALL_BASES = -1


@dataclass(frozen=True, eq=False)
class Inequality:
    """The weights of a plan's routes add up to `at_least`."""

    weigh: Callable[[Columns], Counts]
    at_least: int


def _by_shape(catalogue: Catalogue, weight: Callable[[Shape], int], at_least: int) -> Inequality:
    weights = np.array([weight(shape) for shape in catalogue.shapes], dtype=np.int32)
    return Inequality(lambda columns: weights[columns.shape], at_least)


def fleet_inequalities(catalogue: Catalogue, kept_together: list[int]) -> Iterator[Inequality]:
    """The number of trips and how they link, the pax for shore, and one trip for places kept together."""
    problem, caps = catalogue.problem, catalogue.caps
    by_shape = partial(_by_shape, catalogue)
    for rows in problem.like_rows:
        yield from _of_like_rows(catalogue, rows)
    if extra := caps[Goal.TRIPS]:
        yield by_shape(lambda shape: -(not shape.first), -extra)
        yield by_shape(lambda shape: not shape.first, extra)  # no plan has fewer
    if extra and Goal.SECOND_TRIPS in caps:
        follows = by_shape(lambda shape: not shape.first, 0).weigh
        yield Inequality(lambda c: -follows(c) * (c.platforms != 0), -caps[Goal.SECOND_TRIPS])
    if Goal.IDLE in caps:
        yield by_shape(
            lambda shape: shape.first, len({row.boat.name for row in problem.rows}) - caps[Goal.IDLE]
        )
    if any(row.crew_boat for row in problem.rows):
        is_round_trip = by_shape(partial(_may_serve_the_crew_change, catalogue), 0).weigh
        yield Inequality(lambda columns: is_round_trip(columns) * (columns.platforms == 0), 1)
    for bases in dict.fromkeys((*zip(problem.ashore), tuple(problem.ashore))):
        if (pax := sum(problem.ashore[base] for base in bases) - _most_left_for_shore(catalogue)) > 0:
            yield by_shape(
                partial(_seats_for_shore, catalogue, bases, pax), _whole_loads(catalogue, pax, pax)
            )
    for together in kept_together:
        yield Inequality(partial(_minus_one_if_calling, together), -1)


def _of_like_rows(catalogue: Catalogue, rows: tuple[int, ...]) -> Iterator[Inequality]:
    problem, extra = catalogue.problem, catalogue.caps[Goal.TRIPS]
    row = problem.rows[rows[0]]

    def own(weight: Callable[[Shape], int], at_least: int) -> Inequality:
        return _by_shape(catalogue, lambda shape: weight(shape) if shape.rows == rows else 0, at_least)

    yield own(lambda shape: -shape.first, -len(rows))
    if row.must_sail:
        yield own(lambda shape: shape.first, len(rows))
    if not extra:
        return
    yield own(lambda shape: extra * (shape.end in problem.bases) if shape.first else -1, 0)
    for base in problem.bases:
        yield from (own(*link) for link in _links_at(problem, row, base))


def _links_at(problem: Problem, row: Row, base: str) -> Iterator[tuple[Callable[[Shape], int], int]]:
    """How the trips that end at a base match the follow-on trips that start there."""

    def follows(shape: Shape) -> int:
        return not shape.first and shape.start == base

    def stays(shape: Shape) -> int:
        """Each boat of a pickup that sails stays at its own end, and nowhere else."""
        return (shape.end == base) - follows(shape) - (shape.first and base == row.end)

    yield stays, 0
    if row.end:
        yield lambda shape: -stays(shape), 0
    elif not problem.is_pickup:
        crew_trip = row.crew_boat and base == problem.field.terminal
        yield lambda shape: follows(shape) - (shape.returns_empty and shape.end == base), -crew_trip


def _may_serve_the_crew_change(catalogue: Catalogue, shape: Shape) -> bool:
    problem = catalogue.problem
    terminal, hub = problem.field.terminal, problem.field.hub
    places = tuple(node.place for node in shape.anchors)
    return shape.first and problem.rows[shape.rows[0]].crew_boat and places == (terminal, hub, terminal)


def _most_left_for_shore(catalogue: Catalogue) -> int:
    """Leaving one of them always weighs something."""
    return catalogue.most_left if catalogue.caps.get(Goal.LEFT_PRIORITY) else 0


def _seats_for_shore(catalogue: Catalogue, bases: tuple[str, ...], pax: int, shape: Shape) -> int:
    problem = catalogue.problem
    turning_back = (a for a, b in pairwise(shape.anchors) if b.role in (Role.BACK, Role.HOME))
    boarding = {node.place for node in turning_back if not is_idle(problem, node)}.intersection(bases)
    return _whole_loads(catalogue, min(shape.boat.seats, sum(problem.ashore[base] for base in boarding)), pax)


def _whole_loads(catalogue: Catalogue, carried: int, pax: int) -> int:
    return int(_rounded(np.array(carried), np.array(pax), int(catalogue.table.seats.min())))


def _minus_one_if_calling(places: int, columns: Columns) -> Counts:
    weights: Counts = -(columns.platforms & places != 0).astype(np.int32)
    return weights


class SeatCuts:
    """For each set of places: the seats that routes can give its pax, in whole boatloads, suffice."""

    def __init__(self, catalogue: Catalogue) -> None:
        table, bases = catalogue.table, catalogue.problem.bases
        self._unit, self._bits = int(table.seats.min()), [1 << bit for bit in range(len(table.places))]
        leavable = np.array([table.sums(base, catalogue.may_be_left) for base in bases])
        with_pax = [base for base in range(len(bases)) if table.pax[base, -1]]
        self._needed = {b: table.pax[b] - np.minimum(leavable[b], catalogue.most_left) for b in with_pax}
        self._sets = {}
        for base in with_pax:
            empty = sum(bit for bit in self._bits if not table.pax[base, bit])
            self._sets[base] = np.flatnonzero(
                (np.arange(table.pax.shape[1]) & empty == 0) & (self._needed[base] > 0)
            )
        if len(with_pax) > 1:
            everyone = table.pax.sum(axis=0) - np.minimum(leavable.sum(axis=0), catalogue.most_left)
            self._needed[_ALL_BASES] = everyone.astype(np.int32)
            self._sets[_ALL_BASES] = np.flatnonzero(everyone > self._unit)
        self._made: dict[tuple[int, int], Inequality] = {}

    def first(self) -> list[Inequality]:
        """Those of each base's pax at each place alone, and at all together."""
        wanted = (
            (base, places)
            for base, sets in self._sets.items()
            for places in (*self._bits, *sets[-1:].tolist())
        )
        return [
            self._make(b, s) for b, s in dict.fromkeys(wanted) if b != _ALL_BASES and self._needed[b][s] > 0
        ]

    def broken_by(self, columns: Columns, amounts: NDArray[np.float64]) -> list[Inequality]:
        found: list[Inequality] = []
        for base, sets in self._sets.items():
            if base == _ALL_BASES and len(found) >= _MOST_CUTS_AT_ONCE:
                break  # these take the longest to find
            pax = self._needed[base][sets]
            given = self._weights(base, sets[:, None], columns) @ amounts
            shortfall = (_rounded(pax, pax, self._unit) - given) / ((pax - 1) % self._unit + 1)
            broken = np.flatnonzero(shortfall > _CLEARLY_BROKEN)
            worst = broken[np.argsort(-shortfall[broken], kind="stable")[:_MOST_CUTS_AT_ONCE]]
            found += [self._make(base, places) for places in sets[worst].tolist()]
        return found

    def _make(self, base: int, places: int) -> Inequality:
        if (base, places) not in self._made:
            pax = self._needed[base][places]
            weigh = partial(self._weights, base, np.array(places))
            self._made[base, places] = Inequality(weigh, int(_rounded(pax, pax, self._unit)))
        return self._made[base, places]

    def _weights(self, base: int, sets: Ints, columns: Columns) -> Counts:
        most = columns.most_of_all(sets) if base == _ALL_BASES else columns.most_of_base(base, sets)
        return _rounded(most, self._needed[base][sets], self._unit)


def _rounded(carried: Counts, pax: Counts, unit: int) -> Counts:
    """Mixed-integer rounding of "these add up to `pax`": a part load that covers the rest counts whole."""
    carried, remainder = np.minimum(carried, pax), (pax - 1) % unit + 1
    boatloads = carried // unit
    weights: Counts = boatloads * remainder + np.minimum(carried - boatloads * unit, remainder)
    return weights
