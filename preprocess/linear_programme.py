"""A linear programme that grows by rows and by columns, and is solved again from its last basis."""

import math
from collections.abc import Iterable
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from ortools.linear_solver import pywraplp

from domain.search import Budget

Floats: TypeAlias = NDArray[np.float64]
_LONGEST_SOLVE = 0.4  # seconds, since the solver does not heed a stop


class LinearProgramme:
    """It minimises over amounts of zero or more. `weights` are always by row, and then by column."""

    def __init__(self, way_out: float | None = None, dual_simplex: bool = False) -> None:
        """At the price of a `way_out` a row may fall short, until the columns that it needs are in."""
        self._solver = pywraplp.Solver.CreateSolver("GLOP")
        self._way_out, self._method = way_out, f"use_dual_simplex: {dual_simplex}"
        self.rows: list[pywraplp.Constraint] = []
        self._columns: list[pywraplp.Variable] = []

    def add_rows(self, limits: Iterable[tuple[float, float]], weights: ArrayLike = ()) -> None:
        first = len(self.rows)
        for least, most in limits:
            self.rows.append(self._solver.Constraint(least, most))
            if self._way_out is not None and most == math.inf:
                self.rows[-1].SetCoefficient(self._variable(self._way_out), 1)
        _fill(self.rows[first:], self._columns, weights)

    def add_columns(self, costs: Iterable[float], weights: ArrayLike) -> None:
        columns = list(map(self._variable, costs))
        _fill(self.rows, columns, weights)
        self._columns += columns

    def solve(self, budget: Budget) -> tuple[Floats, Floats] | None:
        """The amount of each column, and the price of each row."""
        # A near-singular basis would fail every later solve too. Presolving starts from a new one.
        for presolve in () if budget.spent else (False, True):
            self._solver.SetTimeLimit(1 + int(1000 * min(_LONGEST_SOLVE, budget.seconds_left)))
            self._solver.SetSolverSpecificParametersAsString(f"use_preprocessing: {presolve} {self._method}")
            if self._solver.Solve() == pywraplp.Solver.OPTIMAL:
                amounts = np.array([column.solution_value() for column in self._columns])
                return amounts, np.array([row.dual_value() for row in self.rows])
        return None

    def _variable(self, cost: float) -> pywraplp.Variable:
        variable = self._solver.NumVar(0, math.inf, "")
        self._solver.Objective().SetCoefficient(variable, float(cost))
        return variable


def _fill(rows: list[pywraplp.Constraint], columns: list[pywraplp.Variable], weights: ArrayLike) -> None:
    for row, own in zip(rows, np.reshape(weights, (len(rows), len(columns))), strict=True):
        used = np.flatnonzero(own)
        for column, weight in zip(used.tolist(), own[used].tolist(), strict=True):
            row.SetCoefficient(columns[column], float(weight))
