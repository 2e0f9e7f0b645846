"""Finds direct tours of whole groups that are worth more than they cost, by a beam search."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from domain.search import Budget
from preprocess.sketch.layout import Layout

Floats = NDArray[np.float64]


class Beam:
    def __init__(self, layout: Layout, row: int, places: list[int]) -> None:
        """Tours of this row's boat over these platforms."""
        self._places = np.array(places)
        self._seats = layout.problem.rows[row].boat.seats
        self._pax = np.array(layout.from_terminal)[places]
        per_call = layout.problem.call_price + layout.call_cost[row]
        distance, rank = np.array(layout.distance, dtype=np.float64), np.array(layout.rank)[places]
        self._first = distance[layout.terminal, places] + per_call
        self._hops = np.where(rank[:, None] <= rank, distance[np.ix_(places, places)] + per_call, np.inf)
        np.fill_diagonal(self._hops, np.inf)
        self._keys = np.random.default_rng(0).integers(1 << 56, size=len(places))

    def tours(self, worth: Floats, below: float, width: int, budget: Budget) -> list[list[int]]:
        """Up to `width` tours whose cost, less their platforms' `worth`, is `below` this; lowest first."""
        found = list(self._levels(worth[self._places], below, width, budget))
        if not found:
            return []
        values = np.concatenate([value for _, value in found])
        starts = np.cumsum([0, *(len(value) for _, value in found)])
        best = np.argsort(values, kind="stable")[:width]
        levels = np.searchsorted(starts, best, side="right") - 1
        return [self._places[found[n][0][i - starts[n]]].tolist() for i, n in zip(best, levels, strict=True)]

    def _levels(
        self, worth: Floats, below: float, width: int, budget: Budget
    ) -> Iterator[tuple[NDArray[np.int64], Floats]]:
        """For each number of calls, the tours and their values."""
        hops = self._hops - worth
        prospect = self._prospects(hops)
        paths, value = np.arange(len(worth))[:, None], self._first - worth
        free, key = self._seats - self._pax, self._keys
        while len(paths) and not budget.spent:
            good = np.flatnonzero(value < below)
            good = good[np.argsort(value[good], kind="stable")]
            good = good[np.unique(key[good], return_index=True)[1]]  # the best order of each set
            yield paths[good], value[good]

            hope = value[:, None] + hops[paths[:, -1]] + prospect[free]
            hope[np.arange(len(paths))[:, None], paths] = np.inf
            hope = hope.ravel()
            chosen = np.flatnonzero(hope < below)
            if len(chosen) > 2 * width:
                chosen = chosen[np.argpartition(hope[chosen], 2 * width)[: 2 * width]]
            parent, added = np.divmod(chosen[np.argsort(hope[chosen], kind="stable")], len(worth))
            state = key[parent] + self._keys[added] + added
            distinct = np.sort(np.unique(state, return_index=True)[1])[:width]
            parent, added = parent[distinct], added[distinct]
            value = value[parent] + hops[paths[parent, -1], added]
            paths = np.column_stack([paths[parent], added])
            free, key = free[parent] - self._pax[added], key[parent] + self._keys[added]

    def _prospects(self, hops: Floats) -> Floats:
        """[free seats, platform]: the most that could be gained after going there, were repeats allowed."""
        count = len(self._pax)
        onward = np.zeros((self._seats + 1, count))
        prospect = np.full((self._seats + 1, count), np.inf)
        for free in range(self._seats + 1):
            fits = np.flatnonzero(self._pax <= free)
            prospect[free, fits] = onward[free - self._pax[fits], fits]
            onward[free] = np.minimum(0, (hops + prospect[free]).min(axis=1))
        return prospect
