"""Divides the plans in two where the linear programme sails a fraction of a trip."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import combinations
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from preprocess.linear_programme import Floats
from preprocess.pricing.columns import Columns, Counts
from preprocess.pricing.inequalities import Inequality

_Count: TypeAlias = Callable[[Columns], Counts]
_CLEARLY_FRACTIONAL = 0.1


def branches(columns: Columns, amounts: Floats) -> tuple[Inequality, Inequality] | None:
    """At most so many, or at least one more: of the weightiest count that these amounts leave fractional."""
    best: tuple[float, float, _Count] | None = None
    for counts in _counts(columns):
        for count in counts:
            value = float(count(columns) @ amounts)
            if (off := abs(value - round(value))) > (best[0] if best else 1e-3):
                best = off, value, count
        if best and best[0] > _CLEARLY_FRACTIONAL:
            break
    if best is None:
        return None
    _, value, count = best
    return Inequality(lambda c: -count(c), -math.floor(value)), Inequality(count, math.ceil(value))


def _counts(columns: Columns) -> Iterator[list[_Count]]:
    """Whole numbers of every plan, in groups, the one that moves cost most first."""
    table = columns.table
    problem, shapes = table.problem, table.shapes
    works = np.array([not shape.is_empty_run for shape in shapes])
    kinds = [works & [shape.rows == rows for shape in shapes] for rows in problem.like_rows]
    large = works & (table.seats > table.boatload)
    bits = [1 << bit for bit in range(len(problem.platforms))]
    yield [partial(_trips, chosen, 0) for chosen in (large, works, *kinds)]
    returns = np.array([shape.end == problem.field.terminal for shape in shapes])
    yield [partial(_trips, large & returns, 0), *(partial(_trips, large, bit) for bit in bits)]
    yield [partial(_trips, (table.bases == base).any(axis=1), 0) for base in range(1, len(problem.bases))]
    yield [partial(_trips, works, bit) for bit in bits]
    yield [partial(_trips, kind, bit) for kind in kinds for bit in bits] if len(kinds) > 1 else []
    yield [partial(_trips, works, first | second) for first, second in combinations(bits, 2)]
    yield [
        partial(_calls_on_leg, leg, bit) for leg in range(table.width) for bit in bits if columns.is_divided
    ]


def _trips(shapes: NDArray[np.bool_], places: int, columns: Columns) -> Counts:
    """Those of these shapes that call at all of these places."""
    counted: Counts = (shapes[columns.shape] & (columns.platforms & places == places)).astype(np.int32)
    return counted


def _calls_on_leg(leg: int, place: int, columns: Columns) -> Counts:
    counted: Counts = (columns.legs[:, leg] & place != 0).astype(np.int32)
    return counted
