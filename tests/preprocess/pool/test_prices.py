"""The linear programme over the pool."""

from ortools.linear_solver import pywraplp

from domain.routes import Need
from domain.search import Budget
from preprocess.pool.prices import Prices


def test_it_finds_the_cheapest_routes_even_after_a_numerical_failure(monkeypatch):
    failures, solve = [pywraplp.Solver.ABNORMAL], pywraplp.Solver.Solve
    monkeypatch.setattr(pywraplp.Solver, "Solve", lambda lp: failures.pop() if failures else solve(lp))
    programme = Prices([Need(1, 1), Need(1, 1)])
    programme.activate([programme.add(70, {0: 1}), programme.add(80, {1: 1})])
    programme.add(100, {0: 1, 1: 1})
    assert programme.solve(Budget(float("inf")))
    assert round(programme.value) == 100
