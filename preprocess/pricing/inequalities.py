"""What is true of the routes of every plan that keeps the caps, whatever their loads."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from domain.goals import Goal
from domain.network import Role, is_idle
from domain.problem import Problem, Row
from preprocess.pricing.catalogue import Catalogue
from preprocess.pricing.columns import Columns, Counts
from preprocess.pricing.shapes import Shape


@dataclass(frozen=True, eq=False)
class Inequality:
    """The weights of a plan's routes add up to `at_least`."""

    weigh: Callable[[Columns], Counts]
    at_least: int


def _by_shape(catalogue: Catalogue, weight: Callable[[Shape], int], at_least: int) -> Inequality:
    weights = np.array([weight(shape) for shape in catalogue.shapes], dtype=np.int32)
    return Inequality(lambda columns: weights[columns.shape], at_least)


def fleet_inequalities(catalogue: Catalogue) -> Iterator[Inequality]:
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
        yield by_shape(lambda shape: shape.is_crew_trip, 1)
        yield by_shape(lambda shape: -shape.is_crew_trip, -1)
    ashore = catalogue.table.ashore
    for bases in dict.fromkeys((*zip(ashore), tuple(ashore))):
        if (pax := sum(ashore[base] for base in bases) - _most_left_for_shore(catalogue)) > 0:
            yield by_shape(
                partial(_seats_for_shore, catalogue, bases, pax), _whole_loads(catalogue, pax, pax)
            )
    for together in catalogue.kept_together:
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


def _most_left_for_shore(catalogue: Catalogue) -> int:
    """Leaving one of them always weighs something."""
    return catalogue.most_left if catalogue.caps.get(Goal.LEFT_PRIORITY) else 0


def _seats_for_shore(catalogue: Catalogue, bases: tuple[str, ...], pax: int, shape: Shape) -> int:
    problem = catalogue.problem
    turning_back = (a for a, b in pairwise(shape.anchors) if b.role in (Role.BACK, Role.HOME))
    boarding = {node.place for node in turning_back if not is_idle(problem, node)}.intersection(bases)
    seats = 0 if shape.is_crew_trip else shape.boat.seats
    return _whole_loads(catalogue, min(seats, sum(catalogue.table.ashore[base] for base in boarding)), pax)


def _whole_loads(catalogue: Catalogue, carried: int, pax: int) -> int:
    return int(rounded(np.array(carried), np.array(pax), catalogue.table.boatload))


def _minus_one_if_calling(places: int, columns: Columns) -> Counts:
    weights: Counts = -(columns.platforms & places != 0).astype(np.int32)
    return weights


def rounded(carried: Counts, pax: Counts, unit: int) -> Counts:
    """Mixed-integer rounding of "these add up to `pax`": a part load that covers the rest counts whole."""
    carried, remainder = np.minimum(carried, pax), (pax - 1) % unit + 1
    boatloads = carried // unit
    weights: Counts = boatloads * remainder + np.minimum(carried - boatloads * unit, remainder)
    return weights
