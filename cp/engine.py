"""Runs CP-SAT so that it can always be stopped, and never claims more than it proved."""

import math
import queue
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from threading import Thread
from typing import TypeAlias

from ortools.sat.python import cp_model

from domain.search import Budget

Expression: TypeAlias = cp_model.LinearExpr | int
_POLL_SECONDS = 0.02


@dataclass(frozen=True)
class Solution:
    values: Sequence[int]
    objective: int
    bound: int

    def __getitem__(self, variable: cp_model.IntVar | int) -> int:
        return variable if isinstance(variable, int) else self.values[variable.index]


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
) -> Outcome:
    """Solve on another thread, so that this one stays free for signals, `on_solution` and the stop."""
    if budget.spent:
        return Outcome(None, None)
    model.minimize(objective)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = budget.workers
    solver.parameters.random_seed = budget.seed
    solver.parameters.max_time_in_seconds = budget.seconds_left
    solver.parameters.catch_sigint_signal = False  # its handler would replace Python's
    for name, value in (parameters or {}).items():
        if isinstance(value, list):
            getattr(solver.parameters, name).extend(value)
        else:
            setattr(solver.parameters, name, value)

    status, best = _run(solver, model, budget, on_solution)
    if status == cp_model.MODEL_INVALID:
        raise RuntimeError(f"invalid model: {model.validate()}")
    if status == cp_model.INFEASIBLE and not budget.stop.is_set():
        return Outcome(None, None, infeasible=True)
    # After a stop the status can say OPTIMAL wrongly, so only the bound counts as proof.
    return Outcome(best, _whole(solver.best_objective_bound) if best else None)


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
    statuses = []

    def work() -> None:
        try:
            statuses.append(solver.solve(model, _Collector(found)))
        finally:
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
                return statuses[0], best
            best = solution
            if on_solution:
                on_solution(solution)
    finally:
        while thread.is_alive():
            solver.stop_search()
            thread.join(_POLL_SECONDS)


def _whole(bound: float) -> int:
    return math.ceil(bound - 1e-6) if math.isfinite(bound) else -(2**62)
