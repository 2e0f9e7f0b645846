"""A linear programme over many routes, which gives a floor for any plan that uses each."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from ortools.linear_solver import pywraplp

from domain.search import Budget
from preprocess.pricing.columns import Columns
from preprocess.pricing.inequalities import Inequality, SeatCuts
from preprocess.pricing.legs import Ints

Floats = NDArray[np.float64]
_COLUMNS_AT_ONCE = 25
_MOST_ROUNDS = 60
_NOISE = 0.01  # ticks: far more than floating-point error, and too little to matter


@dataclass(frozen=True)
class Floors:
    """No plan costs less than `bound`, nor less than `floors[i]` if it uses the column `kept[i]`."""

    bound: float
    kept: Ints
    floors: Floats
    binding: list[Inequality]
    base: float  # a plan also costs at least this, plus the `reduced` cost of each of its columns
    reduced: Floats


class _Master:
    """The programme over the columns and inequalities met so far."""

    def __init__(self, columns: Columns, ceiling: int) -> None:
        self._columns, self._scale = columns, max(1, ceiling)
        self._solver = pywraplp.Solver.CreateSolver("GLOP")
        self._solver.SetSolverSpecificParametersAsString("use_preprocessing: false")
        self._objective = self._solver.Objective()
        self.chosen = np.zeros(0, dtype=np.int64)
        self.inequalities: list[Inequality] = []
        self._variables: list[pywraplp.Variable] = []
        self._constraints: list[pywraplp.Constraint] = []

    def add_inequalities(self, inequalities: list[Inequality]) -> None:
        chosen = self._columns[self.chosen]
        for inequality in inequalities:
            constraint = self._solver.Constraint(inequality.at_least, self._solver.infinity())
            _fill(constraint, self._variables, inequality.weigh(chosen))
            # A dear way out keeps the programme feasible while columns are missing.
            constraint.SetCoefficient(self._variable(self._scale), 1)
            self._constraints.append(constraint)
        self.inequalities += inequalities

    def add_columns(self, indices: Ints) -> None:
        columns = self._columns[indices]
        variables = [self._variable(cost) for cost in columns.cost.tolist()]
        for constraint, inequality in zip(self._constraints, self.inequalities, strict=True):
            _fill(constraint, variables, inequality.weigh(columns))
        self._variables += variables
        self.chosen = np.concatenate([self.chosen, indices])

    def solve(self) -> tuple[Floats, Floats] | None:
        """The amount of each column, and the price of each inequality in ticks."""
        if self._solver.Solve() != pywraplp.Solver.OPTIMAL:
            return None
        amounts = np.array([variable.solution_value() for variable in self._variables])
        prices = np.array([constraint.dual_value() for constraint in self._constraints])
        return amounts, np.maximum(prices, 0) * self._scale

    def _variable(self, cost: int) -> pywraplp.Variable:
        variable = self._solver.NumVar(0, self._solver.infinity(), "")
        self._objective.SetCoefficient(variable, cost / self._scale)
        return variable


def _fill(constraint: pywraplp.Constraint, variables: list[pywraplp.Variable], weights: Ints) -> None:
    for variable, weight in zip(variables, weights.tolist(), strict=True):
        if weight:
            constraint.SetCoefficient(variable, weight)


def find_floors(
    columns: Columns, given: list[Inequality], cuts: SeatCuts, ceiling: int, most_trips: int, budget: Budget
) -> Floors | None:
    """Add columns and cuts until neither helps, dropping columns that no plan within `ceiling` can use.

    The floors are worked out here from the prices alone, so they hold however well the programme was solved.
    """
    master = _Master(columns, ceiling)
    master.add_inequalities(given)
    kept, alive, best = np.arange(len(columns)), columns, None
    floors = np.full(len(columns), -np.inf)
    for _ in range(_MOST_ROUNDS):
        if budget.spent or (solved := master.solve()) is None:
            break
        amounts, prices = solved
        binding = [(price, row) for price, row in zip(prices, master.inequalities, strict=True) if price > 0]
        reduced = alive.cost.astype(np.float64)
        for price, inequality in binding:
            reduced -= price * inequality.weigh(alive)
        value = sum(price * inequality.at_least for price, inequality in binding) - _NOISE
        lowest = float(reduced.min(initial=0))
        floors = np.maximum(floors, value + (most_trips - 1) * lowest + reduced)
        bound = max(value + most_trips * lowest, best.bound if best else -np.inf)
        if not (within := floors <= ceiling).all():
            kept, alive, floors, reduced = kept[within], alive[within], floors[within], reduced[within]
        best = Floors(bound, kept, floors, [inequality for _, inequality in binding], value, reduced)

        entering = np.setdiff1d(kept[_most_negative(reduced)], master.chosen)
        used = amounts > 1e-9
        broken = cuts.broken_by(columns[master.chosen[used]], amounts[used]) if lowest > -ceiling / 20 else []
        if not len(entering) and not broken:
            break
        master.add_inequalities(broken)
        master.add_columns(entering)
    return best


def _most_negative(reduced: Floats) -> Ints:
    negative = np.flatnonzero(reduced < -0.5)
    if len(negative) <= _COLUMNS_AT_ONCE:
        return negative
    return negative[np.argpartition(reduced[negative], _COLUMNS_AT_ONCE)[:_COLUMNS_AT_ONCE]]
