"""A linear programme over many routes, which gives a lower bound for any plan that uses each."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from domain.search import Budget
from preprocess.linear_programme import Floats, LinearProgramme
from preprocess.pricing.columns import Columns
from preprocess.pricing.inequalities import Inequality
from preprocess.pricing.orders import Ints
from preprocess.pricing.seat_cuts import SeatCuts

_COLUMNS_AT_ONCE = 25
_FIRST_COLUMNS = 60  # the most promising, where that is known
_MOST_ROUNDS = 80
_NOISE = 0.01  # ticks: far more than floating-point error, and too little to matter
_NEARLY_SOLVED = 0.05  # of the ceiling: cuts are looked for once no column could save more
_WORTH_DROPPING = 0.7  # the share of columns still within the ceiling, below which the rest are dropped


@dataclass(frozen=True)
class Bounds:
    """No plan costs less than `lowest`, nor less than `of_columns[i]` if it uses the column `kept[i]`."""

    lowest: float
    kept: Ints
    of_columns: Floats
    binding: tuple[Inequality, ...]
    base: float  # a plan also costs at least this, plus the `reduced` cost of each of its columns
    reduced: Floats
    sailed: Columns  # by the programme, in these `amounts`
    amounts: Floats


class _Master:
    """The programme over the columns and inequalities met so far, with the ceiling as its unit of cost."""

    def __init__(self, columns: Columns, ceiling: int) -> None:
        self._columns, self._scale, self._programme = columns, max(1, ceiling), LinearProgramme(way_out=2)
        self.chosen = np.zeros(0, dtype=np.int64)
        self.rows: list[Inequality] = []

    def add_inequalities(self, inequalities: list[Inequality]) -> None:
        chosen = self._columns[self.chosen]
        rows = list(dict.fromkeys(inequalities))  # a second copy would take the price unseen
        self._programme.add_rows([(r.at_least, np.inf) for r in rows], [r.weigh(chosen) for r in rows])
        self.rows += rows

    def add_columns(self, indices: Ints) -> None:
        if len(columns := self._columns[indices]):
            self._programme.add_columns(columns.cost / self._scale, [r.weigh(columns) for r in self.rows])
            self.chosen = np.concatenate([self.chosen, indices])

    def solve(self, budget: Budget) -> tuple[Floats, dict[Inequality, float]] | None:
        """The amount of each column, and the price in ticks of each inequality that has one."""
        if (solved := self._programme.solve(budget)) is None:
            budget.check()
            return None
        prices = zip(self.rows, (solved[1] * self._scale).tolist(), strict=True)
        return solved[0], {row: price for row, price in prices if price > 0}


def find_bounds(
    columns: Columns,
    known: Floats,
    given: list[Inequality],
    cuts: SeatCuts,
    ceiling: int,
    most_trips: int,
    budget: Budget,
) -> Bounds | None:
    """Add columns and cuts until neither helps, dropping columns that no plan within `ceiling` can use.

    The bounds, which start from those `known`, are worked out here from the prices alone. So they hold
    however well the programme was solved.
    """
    master = _Master(columns, ceiling)
    master.add_columns(np.argsort(known, kind="stable")[: _FIRST_COLUMNS * np.isfinite(known).any()])
    master.add_inequalities(given)
    kept, alive, bounds, best = np.arange(len(columns)), columns, known, None
    weights: dict[Inequality, NDArray[np.int16]] = {}
    for _ in range(_MOST_ROUNDS):
        if (solved := master.solve(budget)) is None:
            break
        amounts, prices = solved
        reduced = alive.cost.astype(np.float64)
        for inequality, price in prices.items():
            budget.check()
            if inequality not in weights:
                weights[inequality] = inequality.weigh(alive).astype(np.int16)
            reduced -= price * weights[inequality]
        value = sum(price * inequality.at_least for inequality, price in prices.items()) - _NOISE
        saving = float(reduced.min(initial=0))
        bounds = np.maximum(bounds, value + (most_trips - 1) * saving + reduced)
        lowest = max(value + most_trips * saving, best.lowest if best else -np.inf)
        if np.count_nonzero(within := bounds <= ceiling) < _WORTH_DROPPING * len(alive):
            kept, alive, bounds, reduced = kept[within], alive[within], bounds[within], reduced[within]
            weights = {inequality: weights[inequality][within] for inequality in prices}
        used, broken = amounts > 1e-9, []
        best = Bounds(
            lowest, kept, bounds, tuple(prices), value, reduced, columns[master.chosen[used]], amounts[used]
        )

        entering = np.setdiff1d(kept[_most_negative(reduced)], master.chosen)
        if saving > -_NEARLY_SOLVED * ceiling and lowest <= ceiling:
            broken = [c for c in cuts.broken_by(best.sailed, best.amounts) if c not in master.rows]
        if lowest > ceiling or not (len(entering) or broken):
            break
        master.add_inequalities(broken)
        master.add_columns(entering)
    return best


def _most_negative(reduced: Floats) -> Ints:
    negative = np.flatnonzero(reduced < -0.5)
    if len(negative) <= _COLUMNS_AT_ONCE:
        return negative
    return negative[np.argpartition(reduced[negative], _COLUMNS_AT_ONCE)[:_COLUMNS_AT_ONCE]]
