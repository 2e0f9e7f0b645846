"""A linear programme over many routes, which gives a lower bound for any plan that uses each."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from ortools.linear_solver import pywraplp

from domain.search import Budget
from preprocess.pricing.columns import Columns, Counts
from preprocess.pricing.inequalities import Inequality
from preprocess.pricing.orders import Ints
from preprocess.pricing.seat_cuts import SeatCuts

Floats = NDArray[np.float64]
_FROM_THE_LAST_BASIS = "use_preprocessing: false"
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
    """The programme over the columns and inequalities met so far."""

    def __init__(self, columns: Columns, ceiling: int) -> None:
        self._columns, self._scale = columns, max(1, ceiling)
        self._solver = pywraplp.Solver.CreateSolver("GLOP")
        self._solver.SetSolverSpecificParametersAsString(_FROM_THE_LAST_BASIS)
        self._objective = self._solver.Objective()
        self.chosen = np.zeros(0, dtype=np.int64)
        self.rows: dict[Inequality, pywraplp.Constraint] = {}
        self._variables: list[pywraplp.Variable] = []

    def add_inequalities(self, inequalities: list[Inequality]) -> None:
        chosen = self._columns[self.chosen]
        for inequality in dict.fromkeys(inequalities):  # a second copy would take the price unseen
            self.rows[inequality] = row = self._solver.Constraint(
                inequality.at_least, self._solver.infinity()
            )
            _fill(row, self._variables, inequality.weigh(chosen))
            # A dear way out keeps the programme feasible while columns are missing.
            row.SetCoefficient(self._variable(2 * self._scale), 1)

    def add_columns(self, indices: Ints) -> None:
        columns = self._columns[indices]
        variables = [self._variable(cost) for cost in columns.cost.tolist()]
        for inequality, row in self.rows.items() if variables else ():
            _fill(row, variables, inequality.weigh(columns))
        self._variables += variables
        self.chosen = np.concatenate([self.chosen, indices])

    def solve(self) -> tuple[Floats, dict[Inequality, float]] | None:
        """The amount of each column, and the price in ticks of each inequality that has one."""
        if self._solver.Solve() != pywraplp.Solver.OPTIMAL:
            # A near-singular basis would fail every later solve too. Presolving starts from a new one.
            self._solver.SetSolverSpecificParametersAsString("use_preprocessing: true")
            status = self._solver.Solve()
            self._solver.SetSolverSpecificParametersAsString(_FROM_THE_LAST_BASIS)
            if status != pywraplp.Solver.OPTIMAL:
                return None
        amounts = np.array([variable.solution_value() for variable in self._variables])
        prices = {inequality: row.dual_value() * self._scale for inequality, row in self.rows.items()}
        return amounts, {inequality: price for inequality, price in prices.items() if price > 0}

    def _variable(self, cost: int) -> pywraplp.Variable:
        variable = self._solver.NumVar(0, self._solver.infinity(), "")
        self._objective.SetCoefficient(variable, cost / self._scale)
        return variable


def _fill(row: pywraplp.Constraint, variables: list[pywraplp.Variable], weights: Counts) -> None:
    for variable, weight in zip(variables, weights.tolist(), strict=True):
        if weight:
            row.SetCoefficient(variable, weight)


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
        if (solved := master.solve()) is None:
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
