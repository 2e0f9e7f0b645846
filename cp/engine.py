"""Runs CP-SAT so that it can always be stopped, and never claims more than it proved."""

import math
import queue
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future
from dataclasses import dataclass
from threading import Thread
from typing import TypeAlias

from ortools.sat.python import cp_model
from ortools.sat.python.cp_model_helper import FlatIntExpr

from domain.search import Budget

Expression: TypeAlias = cp_model.LinearExpr | int
_POLL_SECONDS = 0.02
# The solver's own limit can fire early, so it comes later than ours: then every stop is one that we know of.
_GRACE_SECONDS = 0.25


@dataclass(frozen=True)
class Solution:
    values: Sequence[int]
    objective: int
    bound: int

    def __getitem__(self, expression: Expression) -> int:
        if isinstance(expression, cp_model.IntVar):
            return self.values[expression.index]
        if isinstance(expression, int):
            return expression
        flat = FlatIntExpr(expression)
        return flat.offset + sum(
            weight * self[term] for term, weight in zip(flat.vars, flat.coeffs, strict=True)
        )


@dataclass(frozen=True)
class Outcome:
    """With neither a solution nor `infeasible`, time ran out."""

    solution: Solution | None
    bound: int | None
    infeasible: bool = False

    @property
    def proven(self) -> bool:
        return self.solution is not None and self.solution.objective == self.bound


def minimise(
    model: cp_model.CpModel,
    objective: Expression,
    budget: Budget,
    on_solution: Callable[[Solution], object] | None = None,
    parameters: Mapping[str, object] | None = None,
    hint: Solution | None = None,
) -> Outcome:
    """Solve on another thread, so that this one stays free for signals, `on_solution` and the stop."""
    if budget.spent:
        return Outcome(None, None)
    model.minimize(objective)
    if hint:
        model.clear_hints()  # type: ignore[no-untyped-call]
        model.proto.solution_hint.vars.extend(range(len(hint.values)))
        model.proto.solution_hint.values.extend(hint.values)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = budget.workers
    solver.parameters.random_seed = budget.seed
    solver.parameters.max_time_in_seconds = budget.seconds_left + _GRACE_SECONDS
    solver.parameters.catch_sigint_signal = False  # its handler would replace Python's
    for name, value in (parameters or {}).items():
        if isinstance(value, list):
            getattr(solver.parameters, name).extend(value)
        else:
            setattr(solver.parameters, name, value)

    status, best = _run(solver, model, budget, on_solution)
    if status == cp_model.MODEL_INVALID:
        raise RuntimeError(f"invalid model: {model.validate()}")
    was_stopped = budget.spent or status not in (cp_model.OPTIMAL, cp_model.INFEASIBLE)
    if best is None and status == cp_model.UNKNOWN and solver.num_branches:
        return Outcome(None, _whole(solver.best_objective_bound))
    if best is None:
        return Outcome(None, None, infeasible=status == cp_model.INFEASIBLE and not was_stopped)
    if not was_stopped:
        return Outcome(best, best.objective)
    # A stopped solver can say OPTIMAL or INFEASIBLE wrongly, and raise its bound to match.
    bound = _whole(solver.best_objective_bound)
    return Outcome(best, bound if bound < best.objective else best.bound)


class _Collector(cp_model.CpSolverSolutionCallback):
    def __init__(self, found: "queue.SimpleQueue[Solution | None]") -> None:
        super().__init__()
        self._found = found

    def on_solution_callback(self) -> None:
        values = list(self.response_proto.solution)
        self._found.put(Solution(values, round(self.objective_value), _whole(self.best_objective_bound)))


def _run(
    solver: cp_model.CpSolver,
    model: cp_model.CpModel,
    budget: Budget,
    on_solution: Callable[[Solution], object] | None,
) -> tuple[cp_model.CpSolverStatus, Solution | None]:
    found: queue.SimpleQueue[Solution | None] = queue.SimpleQueue()
    ended: Future[cp_model.CpSolverStatus] = Future()

    def work() -> None:
        try:
            ended.set_result(solver.solve(model, _Collector(found)))
        except BaseException as error:
            ended.set_exception(error)  # raised again on the calling thread
        found.put(None)

    thread = Thread(target=work, daemon=True)
    thread.start()
    best = None
    try:
        while True:
            if budget.spent:
                solver.stop_search()  # asked again on each turn: it is lost if the solve has not begun
            try:
                solution = found.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                continue
            if solution is None:
                return ended.result(), best
            best = solution
            if on_solution:
                on_solution(solution)
    finally:
        while thread.is_alive():
            solver.stop_search()
            thread.join(_POLL_SECONDS)


def _whole(bound: float) -> int:
    return math.ceil(bound - 1e-6) if math.isfinite(bound) else -(2**62)
