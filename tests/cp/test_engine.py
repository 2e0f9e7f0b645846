"""A solve can always be stopped, and never claims more than it proved."""

import time
from itertools import count, takewhile
from random import Random
from threading import Event

import pytest
from ortools.sat.python import cp_model

from cp.engine import minimise
from domain.search import Budget
from paxplan import Options, solve
from tests.approved import CASES

GIVE_UP = 120  # seconds; only a failing test waits for them


@pytest.fixture
def budget():
    return Budget(time.monotonic() + GIVE_UP)


def easy():
    model = cp_model.CpModel()
    x, y = model.new_int_var(0, 9, "x"), model.new_int_var(0, 9, "y")
    model.add(2 * x + 3 * y >= 13)
    return model, x, y


def endless():
    """A market split: solutions come at once, and a proof not in days."""
    rng, model, misses = Random(1), cp_model.CpModel(), []
    chosen = [model.new_bool_var("") for _ in range(70)]
    for _ in range(8):
        weights = [rng.randrange(100) for _ in chosen]
        misses.append(model.new_int_var(0, sum(weights), ""))
        model.add(cp_model.LinearExpr.weighted_sum(chosen, weights) + misses[-1] == sum(weights) // 2)
    return model, sum(misses)


def test_a_finished_solve_is_proven_and_hands_over_its_solution(budget):
    model, x, y = easy()
    seen = []
    outcome = minimise(model, 3 * x + 4 * y, budget, seen.append)
    assert outcome.proven
    assert (outcome.bound, outcome.solution[x], outcome.solution[y]) == (18, 2, 3)
    assert seen[-1] == outcome.solution


def test_a_model_with_no_solution_is_infeasible_and_not_proven(budget):
    model, x, y = easy()
    model.add(x + y <= 4)
    outcome = minimise(model, x, budget)
    assert (outcome.infeasible, outcome.solution, outcome.proven) == (True, None, False)


def test_a_stop_before_the_call_starts_no_solve(budget):
    model, x, _ = easy()
    budget.stop.set()
    outcome = minimise(model, x, budget)
    assert (outcome.infeasible, outcome.solution, outcome.bound) == (False, None, None)


def test_a_stop_just_before_the_solver_begins_is_asked_again(budget, monkeypatch):
    real_solve, real_stop = cp_model.CpSolver.solve, cp_model.CpSolver.stop_search
    lost, begun, asked_again = Event(), Event(), Event()

    def stop_search(solver):
        if begun.is_set():
            asked_again.set()
            real_stop(solver)
        else:
            lost.set()

    def solve_after_the_stop(solver, model, callback):
        budget.stop.set()
        lost.wait(GIVE_UP)
        begun.set()
        status = real_solve(solver, model, callback)
        seen_by_the_solver.append(asked_again.is_set())
        return status

    seen_by_the_solver = []
    monkeypatch.setattr(cp_model.CpSolver, "stop_search", stop_search)
    monkeypatch.setattr(cp_model.CpSolver, "solve", solve_after_the_stop)
    outcome = minimise(*endless(), budget)
    assert lost.is_set()
    assert seen_by_the_solver == [True]
    assert not outcome.proven


@pytest.mark.parametrize("status", [None, cp_model.OPTIMAL, cp_model.INFEASIBLE], ids=str)
def test_after_a_stop_only_the_bound_is_proof_whatever_the_status(status, budget, monkeypatch):
    real_solve = cp_model.CpSolver.solve

    def solve_and_overstate(*arguments):
        real = real_solve(*arguments)
        return real if status is None else status

    monkeypatch.setattr(cp_model.CpSolver, "solve", solve_and_overstate)
    outcome = minimise(*endless(), budget, lambda _: budget.stop.set())
    assert outcome.bound < outcome.solution.objective
    assert not outcome.proven
    assert not outcome.infeasible


def test_infeasible_is_not_believed_once_the_deadline_has_passed(monkeypatch):
    budget = Budget(time.monotonic() + 0.05)

    def give_up_at_the_deadline(*_):
        while not budget.spent:
            time.sleep(0.01)
        return cp_model.INFEASIBLE

    monkeypatch.setattr(cp_model.CpSolver, "solve", give_up_at_the_deadline)
    model, x, _ = easy()
    outcome = minimise(model, x, budget)
    assert (outcome.infeasible, outcome.solution, outcome.bound) == (False, None, None)


def test_an_error_in_the_solvers_thread_comes_out_as_itself(budget, monkeypatch):
    def fail(*_):
        raise MemoryError("in the solver")

    monkeypatch.setattr(cp_model.CpSolver, "solve", fail)
    model, x, _ = easy()
    with pytest.raises(MemoryError, match="in the solver"):
        minimise(model, x, budget)


def test_an_interrupt_in_the_listener_ends_the_solver_before_it_goes_on(budget, monkeypatch):
    real_solve, ended = cp_model.CpSolver.solve, []

    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(cp_model.CpSolver, "solve", lambda *arguments: ended.append(real_solve(*arguments)))
    with pytest.raises(KeyboardInterrupt):
        minimise(*endless(), budget, interrupt)
    assert ended == [cp_model.FEASIBLE]


def test_a_day_stopped_before_it_begins_has_a_checked_plan_and_no_proof():
    stop = Event()
    stop.set()
    result = solve(CASES["caso_2026_02_21"].day, Options(workers=1), stop=stop)
    assert (result.status, result.gap) == ("feasible", None)
    assert {message.code for message in result.warnings} <= {"left_behind"}


def test_a_day_stopped_in_any_of_its_solves_claims_no_more_than_is_true(monkeypatch):
    case, real_solve = CASES["caso_01_solver"], cp_model.CpSolver.solve

    def stopped_in(last):
        stop, begun = Event(), count(1)

        def solve_and_count(*arguments):
            if next(begun) == last:
                stop.set()
            return real_solve(*arguments)

        monkeypatch.setattr(cp_model.CpSolver, "solve", solve_and_count)
        result = solve(case.day, Options(workers=1, time_limit=600), stop=stop)
        return result if stop.is_set() else None

    results = list(takewhile(bool, map(stopped_in, count(1))))
    assert results
    for result in results:
        cost = next(stage for stage in result.stages if stage.name == "cost")
        assert (cost.bound or 0) <= case.lowest_cost <= cost.value == result.report.cost
        assert (result.status == "optimal") == (cost.bound == cost.value)
