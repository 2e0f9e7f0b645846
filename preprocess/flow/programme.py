"""The linear programme of the flow. It holds only the hops and cuts that have proved of use."""

import math
from collections.abc import Sequence

import numpy as np
from ortools.linear_solver import pywraplp

from domain.routes import WholeGroups
from domain.search import Budget
from preprocess.flow.network import Crossing, Floats, FlowNetwork, Mask

_CUTS_AT_ONCE = 30
_NEAREST = 5
_TRIES = 6
_FEW_HOPS = 20  # with no more than this still to come in, cuts are sought too
_NOISE = 1e-6
_ROUNDING = 0.01  # ticks


class FlowProgramme:
    """`bound` is worked out from the prices over all hops, so it is true however the solver fared."""

    def __init__(self, network: FlowNetwork) -> None:
        self.network, self._dear = network, 10 * network.cost[np.isfinite(network.cost)].max()
        self.bound, self.lower_bounds = 0, np.where(np.isfinite(network.cost), 0, np.inf)
        self.binding = network.first_cuts()
        is_base = ~network.is_platform
        self._start(
            _lowest(network.cost, _NEAREST) | _lowest(network.cost.T, _NEAREST).T | is_base | is_base[:, None]
        )

    def _start(self, hops: Mask) -> None:
        self._lp = lp = pywraplp.Solver.CreateSolver("GLOP")
        lp.SetSolverSpecificParametersAsString("use_preprocessing: false use_dual_simplex: true")
        self._balances = [lp.Constraint(-supply, -supply) for supply in self.network.supply.tolist()]
        self._cuts: list[Crossing] = []
        self._rows: list[pywraplp.Constraint] = []
        self._boats: list[pywraplp.Variable] = []
        self._tails = self._heads = np.zeros(0, int)
        self._add_hops(hops)
        self._add_cuts(self.binding)

    def tighten(self, budget: Budget, cutting: Budget) -> None:
        """The first cuts give most of the bound. More are sought only while `cutting` lasts."""
        while solved := self._solve(budget):
            flow, reduced = solved
            reduced[self._tails, self._heads] = np.inf
            useful = reduced < -1e-3
            cuts = self._broken_cuts(flow, cutting) if useful.sum() < _FEW_HOPS else []
            if not (cuts or useful.any()):
                return
            # Where one hop is of use, the next best soon would be.
            self._add_hops(np.isfinite(reduced) & _lowest(reduced, _NEAREST) & useful.any(axis=0))
            self._add_cuts(cuts)

    def _broken_cuts(self, flow: Floats, budget: Budget) -> list[Crossing]:
        tries = (self.network.broken_cuts(flow, budget) for _ in range(_TRIES))
        return next(filter(None, tries), [])[:_CUTS_AT_ONCE]

    def as_circuits(self, ceiling: int) -> WholeGroups | None:
        """The day with the hops that a plan below `ceiling` might sail, if such a plan is that simple."""
        network, count = self.network, self.network.pax.shape[1]
        source, sink, cost = count, count + 1, network.cost - network.price * network.is_platform
        has_one_base = network.bases <= 2 and network.pax[0, 1:].all() and not network.pax[1:].any()
        if network.price < ceiling or len(cost) != count + 2 or not has_one_base:
            return None
        if np.isfinite(cost[:count, 0]).any() or cost[source, 0] or cost[source, sink]:
            return None  # boats come back, or lie elsewhere
        cost[:count, 0], useful = cost[:count, sink], self.lower_bounds < ceiling
        useful[1:count, 0] = useful[1:count, sink]
        return WholeGroups(
            *(network.pax[0].tolist(), network.bases - 1, int(network.supply[source]), network.seats),
            {(a, b): int(cost[a, b]) for a, b in np.argwhere(useful[:count, :count]).tolist()},
            [(frozenset(np.flatnonzero(cut.heads).tolist()), cut.boats) for cut in self.binding],
        )

    def _add_hops(self, hops: Mask) -> None:
        tails, heads = np.nonzero(hops & np.isfinite(self.network.cost))
        first, lp, objective = len(self._boats), self._lp, self._lp.Objective()
        self._tails, self._heads = np.append(self._tails, tails), np.append(self._heads, heads)
        for tail, head in zip(tails.tolist(), heads.tolist(), strict=True):
            self._boats.append(boats := lp.NumVar(0, lp.infinity(), ""))
            objective.SetCoefficient(boats, self.network.cost[tail, head])
            self._balances[head].SetCoefficient(boats, 1)
            self._balances[tail].SetCoefficient(boats, -1)
        for cut, row in zip(self._cuts, self._rows, strict=True):
            self._fill(row, cut, first)

    def _add_cuts(self, cuts: Sequence[Crossing]) -> None:
        for cut in cuts:
            self._cuts.append(cut)
            self._rows.append(row := self._lp.Constraint(cut.boats, self._lp.infinity()))
            way_out = self._lp.NumVar(0, self._lp.infinity(), "")  # until the hops that it needs are in
            self._lp.Objective().SetCoefficient(way_out, self._dear)
            row.SetCoefficient(way_out, 1)
            self._fill(row, cut, 0)

    def _fill(self, row: pywraplp.Constraint, cut: Crossing, first: int) -> None:
        crossing = cut.tails[self._tails[first:]] & cut.heads[self._heads[first:]]
        for index in (first + np.flatnonzero(crossing)).tolist():
            row.SetCoefficient(self._boats[index], 1)

    def _solve(self, budget: Budget) -> tuple[Floats, Floats] | None:
        """The boats on each hop, and its reduced cost."""
        self._lp.SetTimeLimit(1 + int(1000 * min(0.4, budget.seconds_left)))
        if budget.spent or self._lp.Solve() != pywraplp.Solver.OPTIMAL:
            return None
        network = self.network
        potentials, prices = (
            np.array([r.dual_value() for r in rows]) for rows in (self._balances, self._rows)
        )
        self.binding = cuts = [cut for cut, price in zip(self._cuts, prices, strict=True) if price > _NOISE]
        prices = prices[prices > _NOISE]
        tails, heads = (np.reshape([cut[end] for cut in cuts], (-1, len(potentials))) for end in (0, 1))
        reduced = network.cost + potentials[:, None] - potentials - (tails.T * prices) @ heads
        value = prices @ [cut.boats for cut in cuts] - potentials @ network.supply - network.overstated
        value += network.most_boats * np.minimum(0, reduced).sum() - _ROUNDING
        self.bound = max(self.bound, math.ceil(value))
        self.lower_bounds = np.maximum(self.lower_bounds, value + np.maximum(0, reduced))
        flow = np.zeros_like(reduced)
        flow[self._tails, self._heads] = [boats.solution_value() for boats in self._boats]
        return flow, reduced


def _lowest(costs: Floats, count: int) -> Mask:
    """The cheapest few hops into each node."""
    lowest: Mask = costs <= np.sort(costs, axis=0)[min(count, len(costs)) - 1]
    return lowest
