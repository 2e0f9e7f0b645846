"""A linear programme over a pool of routes. Its prices say which routes are worth a closer look."""

from itertools import combinations

import numpy as np
from numpy.typing import NDArray
from ortools.linear_solver import pywraplp

from domain.routes import LoadedRoute, Need
from domain.search import Budget

Floats = NDArray[np.float64]
_ROUTES_AT_ONCE = 150
_TRIPLES_AT_ONCE = 40
_CLEARLY_BROKEN = 1.08
_DEAR = 1e6
_FROM_LAST_BASIS = "use_preprocessing: false"


class Prices:
    """Holds the routes and the needs, and adds needs of its own that make the programme tighter."""

    def __init__(self, needs: list[Need]) -> None:
        self.needs: list[Need] = []
        self.routes: list[LoadedRoute] = []
        self.prices: Floats = np.zeros(0)
        self.value = 0.0
        self._lp = pywraplp.Solver.CreateSolver("GLOP")
        self._lp.SetSolverSpecificParametersAsString(_FROM_LAST_BASIS)
        self._rows: list[pywraplp.Constraint] = []
        self._amounts: dict[int, pywraplp.Variable] = {}
        self._support: dict[int, float] = {}
        self._entries: tuple[list[int], list[int], list[int]] = [], [], []  # route, need, amount
        self._meeting: list[set[int]] = []  # for each need, the routes that meet it whole
        for need in needs:
            self._add_need(need)

    def add(self, cost: int, gives: dict[int, int]) -> int:
        index = len(self.routes)
        self.routes.append(LoadedRoute(cost, gives))
        for need, amount in gives.items():
            self._enter(index, need, amount)
            if self.needs[need].at_least == self.needs[need].at_most == amount:
                self._meeting[need].add(index)
        return index

    def activate(self, indices: list[int]) -> None:
        for index in indices:
            if index not in self._amounts:
                self._amounts[index] = amount = self._lp.NumVar(0, self._lp.infinity(), "")
                self._lp.Objective().SetCoefficient(amount, self.routes[index].cost)
                for need, given in self.routes[index].gives.items():
                    self._rows[need].SetCoefficient(amount, given)

    def fix(self, need: int, amount: int | None) -> None:
        """For now, have the routes give this much toward the need. None lifts that."""
        usual = self.needs[need]
        self._rows[need].SetBounds(*((usual.at_least, usual.at_most) if amount is None else (amount, amount)))

    def given(self, need: int) -> float:
        return sum(self.routes[index].gives.get(need, 0) * amount for index, amount in self._support.items())

    def solve(self, budget: Budget) -> bool:
        """Over the whole pool, bringing routes in only as they prove of use."""
        while not budget.spent:
            self._lp.SetTimeLimit(1 + int(1000 * min(0.5, budget.seconds_left)))
            if not self._solve_once():
                break
            self.prices = np.array([row.dual_value() for row in self._rows])
            self.value = self._lp.Objective().Value()
            amounts = ((index, amount.solution_value()) for index, amount in self._amounts.items())
            self._support = {index: amount for index, amount in amounts if amount > 1e-6}
            reduced = self.reduced_costs()
            best = np.argsort(reduced)[:_ROUTES_AT_ONCE]
            if not (entering := [i for i in best[reduced[best] < -1].tolist() if i not in self._amounts]):
                return True
            self.activate(entering)
        return False

    def _solve_once(self) -> bool:
        status = self._lp.Solve()
        if status == pywraplp.Solver.ABNORMAL:
            # A near-singular basis would fail every later solve too. Presolving starts from a new one.
            self._lp.SetSolverSpecificParametersAsString("use_preprocessing: true")
            status = self._lp.Solve()
            self._lp.SetSolverSpecificParametersAsString(_FROM_LAST_BASIS)
        return bool(status == pywraplp.Solver.OPTIMAL)

    def reduced_costs(self) -> Floats:
        routes, needs, amounts = map(np.array, self._entries)
        worth = np.bincount(routes, self.prices[needs] * amounts, minlength=len(self.routes))
        reduced: Floats = np.array([route.cost for route in self.routes]) - worth
        return reduced

    def add_broken_triples(self) -> bool:
        """Of three groups, only one route can carry two whole. Add this where the programme breaks it."""
        shares: dict[tuple[int, ...], float] = {}
        for index, amount in self._support.items():
            whole = sorted(need for need in self.routes[index].gives if index in self._meeting[need])
            for together in (*combinations(whole, 2), *combinations(whole, 3)):
                shares[together] = shares.get(together, 0) + amount
        partners: dict[int, set[int]] = {}
        for a, b in (pair for pair in shares if len(pair) == 2):
            partners.setdefault(a, set()).add(b)
            partners.setdefault(b, set()).add(a)
        triples = {tuple(sorted((a, b, c))) for a, near in partners.items() for b, c in combinations(near, 2)}
        used = {
            t: sum(shares.get(pair, 0) for pair in combinations(t, 2)) - 2 * shares.get(t, 0) for t in triples
        }
        worst = sorted((t for t in triples if used[t] > _CLEARLY_BROKEN), key=lambda t: (-used[t], t))
        for triple in worst[:_TRIPLES_AT_ONCE]:
            need = self._add_need(Need(0, 1))
            for index in set().union(
                *(self._meeting[a] & self._meeting[b] for a, b in combinations(triple, 2))
            ):
                self.routes[index].gives[need] = 1
                self._enter(index, need, 1)
                if index in self._amounts:
                    self._rows[need].SetCoefficient(self._amounts[index], 1)
        return bool(worst)

    def _add_need(self, need: Need) -> int:
        self.needs.append(need)
        self._rows.append(self._lp.Constraint(need.at_least, need.at_most))
        self._meeting.append(set())
        for sign in (1, -1) if need.at_least else ():  # a dear way out, for when no routes meet it
            way_out = self._lp.NumVar(0, self._lp.infinity(), "")
            self._lp.Objective().SetCoefficient(way_out, _DEAR)
            self._rows[-1].SetCoefficient(way_out, sign)
        self.prices = np.append(self.prices, 0)
        return len(self.needs) - 1

    def _enter(self, route: int, need: int, amount: int) -> None:
        for entries, value in zip(self._entries, (route, need, amount), strict=True):
            entries.append(value)
