"""The linear programme of the flow. It holds only the hops and cuts that have proved of use."""

import math
from collections.abc import Sequence

import numpy as np

from domain.routes import WholeGroups
from domain.search import Budget
from preprocess.flow.network import Counts, Crossing, FlowNetwork, Mask
from preprocess.linear_programme import Floats, LinearProgramme

_CUTS_AT_ONCE = 30
_NEAREST = 5
_TRIES = 6
_FEW_HOPS = 20  # with no more than this still to come in, cuts are sought too
_NOISE = 1e-6
_ROUNDING = 0.01  # ticks


class FlowProgramme:
    """`bound` is worked out from the prices over all hops, so it is true however the solver fared."""

    def __init__(self, network: FlowNetwork) -> None:
        self.network, is_legal = network, np.isfinite(network.cost)
        self.bound, self.lower_bounds = 0, np.where(is_legal, 0, np.inf)
        self.binding, self._cuts = network.first_cuts(), list[Crossing]()
        self._tails = self._heads = np.zeros(0, int)
        self._programme = LinearProgramme(way_out=10 * network.cost[is_legal].max(), dual_simplex=True)
        self._programme.add_rows((-supply, -supply) for supply in network.supply.tolist())
        nearest, is_base = _lowest(network.cost) | _lowest(network.cost.T).T, ~network.is_platform
        self._add_hops(nearest | is_base | is_base[:, None])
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
            self._add_hops(np.isfinite(reduced) & _lowest(reduced) & useful.any(axis=0))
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
        self._tails, self._heads = np.append(self._tails, tails), np.append(self._heads, heads)
        nodes = np.arange(len(hops))[:, None]
        balances = (heads == nodes).astype(np.int8) - (tails == nodes)
        weights = [*balances, *_crossed(self._cuts, tails, heads)]
        self._programme.add_columns(self.network.cost[tails, heads], weights)

    def _add_cuts(self, cuts: Sequence[Crossing]) -> None:
        self._cuts += cuts
        limits = [(cut.boats, math.inf) for cut in cuts]
        self._programme.add_rows(limits, _crossed(cuts, self._tails, self._heads))

    def _solve(self, budget: Budget) -> tuple[Floats, Floats] | None:
        """The boats on each hop, and its reduced cost."""
        if (solved := self._programme.solve(budget)) is None:
            return None
        network, (boats, prices) = self.network, solved
        potentials, prices = np.split(prices, [len(network.supply)])
        self.binding = cuts = [cut for cut, price in zip(self._cuts, prices, strict=True) if price > _NOISE]
        prices = prices[prices > _NOISE]
        tails, heads = (np.reshape([cut[end] for cut in cuts], (-1, len(potentials))) for end in (0, 1))
        reduced = network.cost + potentials[:, None] - potentials - (tails.T * prices) @ heads
        value = prices @ [cut.boats for cut in cuts] - potentials @ network.supply - network.overstated
        value += network.most_boats * np.minimum(0, reduced).sum() - _ROUNDING
        self.bound = max(self.bound, math.ceil(value))
        self.lower_bounds = np.maximum(self.lower_bounds, value + np.maximum(0, reduced))
        flow = np.zeros_like(reduced)
        flow[self._tails, self._heads] = boats
        return flow, reduced


def _crossed(cuts: Sequence[Crossing], tails: Counts, heads: Counts) -> list[Mask]:
    return [cut.tails[tails] & cut.heads[heads] for cut in cuts]


def _lowest(costs: Floats) -> Mask:
    """The cheapest few hops into each node."""
    lowest: Mask = costs <= np.sort(costs, axis=0)[min(_NEAREST, len(costs)) - 1]
    return lowest
