"""A lower bound on cost for a day too large to price: boats as a flow over the legal arcs, with seat cuts."""

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from ortools.linear_solver import pywraplp

from domain.network import OUTSIDE, Node, Part, legal_arcs
from domain.problem import Problem
from domain.search import Budget

MOST_PLATFORMS = 40
_CUTS_AT_ONCE = 25
_TOLERANCE = 1e-3


def flow_bound(problem: Problem, has_second_trips: bool, budget: Budget) -> int | None:
    """No plan that carries everyone costs less. The ways back, and the boats' own prices, are left out."""
    flow = _Flow(problem, has_second_trips)
    bound = None
    while not budget.spent and (value := flow.solve(budget)) is not None:
        bound = value
        if not flow.add_broken_cuts():
            break
    return bound


class _Flow:
    def __init__(self, problem: Problem, has_second_trips: bool) -> None:
        field = problem.field
        self._problem, self._seats = problem, max(row.boat.seats for row in problem.rows)
        self._lp = lp = pywraplp.Solver.CreateSolver("GLOP")
        lp.SetSolverSpecificParametersAsString("use_preprocessing: false use_dual_simplex: true")
        legal = legal_arcs(problem, problem.platforms, follows=False, returns=False)
        arcs = sorted(arc for arc in legal if OUTSIDE not in arc)
        self._nodes = sorted({node for arc in arcs for node in arc})
        number = {node: index for index, node in enumerate(self._nodes)}
        self._tails, self._heads = (np.array([number[arc[end]] for arc in arcs]) for end in (0, 1))
        self._boats = [lp.NumVar(0, lp.infinity(), "") for _ in arcs]

        sources = {Part.START, Part.HUB} if has_second_trips else {Part.START}
        balances = {node: lp.Constraint(0, lp.infinity()) for node in self._nodes if node.part not in sources}
        for (tail, head), boats in zip(arcs, self._boats, strict=True):
            price = problem.call_price * field.is_platform(head.place)
            lp.Objective().SetCoefficient(boats, field.distances[tail.place][head.place] + price)
            for node, sign in ((head, 1), (tail, -1)):
                if node in balances:
                    balances[node].SetCoefficient(boats, sign)
        self._places = (*problem.platforms, field.hub)
        self._cut: set[bytes] = set()
        for after_hub_only in (False, True):
            for places in (*zip(self._places), self._places):
                self._add_cut(*self._boatloads_into(set(places), after_hub_only))

    def solve(self, budget: Budget) -> int | None:
        self._lp.SetTimeLimit(1 + int(1000 * min(0.5, budget.seconds_left)))
        if self._lp.Solve() != pywraplp.Solver.OPTIMAL:
            return None
        first_calls = self._problem.call_price * len(self._problem.platforms)
        return max(0, math.floor(self._lp.Objective().Value() * (1 - 1e-6)) - first_calls)

    def add_broken_cuts(self) -> bool:
        flows = np.zeros((len(self._nodes), len(self._nodes)))
        flows[self._tails, self._heads] = [boats.solution_value() for boats in self._boats]
        broken = {}
        for after_hub_only in (False, True):
            for shortfall, places in self._grown_sets(flows, after_hub_only):
                broken[places, after_hub_only] = shortfall
        worst = sorted(broken, key=lambda key: (-broken[key], len(key[0]), sorted(key[0])))[:_CUTS_AT_ONCE]
        return sum(self._add_cut(*self._boatloads_into(*key)) for key in worst) > 0

    def _grown_sets(
        self, flows: NDArray[np.float64], after_hub_only: bool
    ) -> Iterator[tuple[float, frozenset[str]]]:
        """Grow a set from each place, always by the one that adds the fewest boats coming in."""
        member = np.array(
            [[self._counts(n, {p}, after_hub_only) for n in self._nodes] for p in self._places], float
        )
        between = member @ flows @ member.T
        entering = member @ flows.sum(axis=0) - between.diagonal()
        for seed in range(len(self._places)):
            places, boats, adds, index = set(), 0.0, entering.copy(), seed
            for _ in self._places:
                places.add(self._places[index])
                boats += adds[index]
                adds -= between[index] + between[:, index]
                adds[index] = np.inf
                if (shortfall := self._boatloads(places, after_hub_only) - boats) > _TOLERANCE:
                    yield shortfall, frozenset(places)
                index = int(adds.argmin())

    def _boatloads(self, places: set[str] | frozenset[str], after_hub_only: bool) -> int:
        """Hub pax need not come in if the hub is inside."""
        problem = self._problem
        from_hub = sum(map(problem.from_hub, places))
        if after_hub_only:
            return -(-from_hub // self._seats)
        pax = sum(map(problem.from_terminal, places)) + (0 if problem.field.hub in places else from_hub)
        return -(-pax // self._seats)

    @staticmethod
    def _counts(node: Node, places: set[str] | frozenset[str], after_hub_only: bool) -> bool:
        return node.place in places and (node.part == Part.AFTER or not after_hub_only)

    def _boatloads_into(
        self, places: set[str] | frozenset[str], after_hub_only: bool
    ) -> tuple[NDArray[np.bool_], int]:
        inside = np.array([self._counts(node, places, after_hub_only) for node in self._nodes])
        return inside[self._heads] & ~inside[self._tails], self._boatloads(places, after_hub_only)

    def _add_cut(self, arcs: NDArray[np.bool_], boatloads: int) -> bool:
        if not boatloads or arcs.tobytes() in self._cut:
            return False
        self._cut.add(arcs.tobytes())
        cut = self._lp.Constraint(boatloads, self._lp.infinity())
        for index in np.flatnonzero(arcs).tolist():
            cut.SetCoefficient(self._boats[index], 1)
        return True
