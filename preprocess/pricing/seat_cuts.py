"""For each set of groups: the seats that a plan's routes can give them, in whole boatloads, suffice."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from numpy.typing import NDArray

from preprocess.pricing.catalogue import Catalogue
from preprocess.pricing.columns import Columns, Counts
from preprocess.pricing.inequalities import Inequality, rounded
from preprocess.pricing.orders import Ints

_MOST_AT_ONCE = 8
_CLEARLY_BROKEN = 1e-3
_SEEDS, _CLIMBS = 12, 5  # of the search among groups of several bases


class SeatCuts:
    """A set of groups is a mask of places for each base."""

    def __init__(self, catalogue: Catalogue) -> None:
        table, bases = catalogue.table, range(len(catalogue.problem.bases))
        self._unit, self._pax, self._most_left = table.boatload, table.pax[:-1], catalogue.most_left
        self._leavable = np.array(
            [table.sums(base, catalogue.may_be_left) for base in catalogue.problem.bases]
        )
        bits = [1 << bit for bit in range(len(table.places))]
        groups = [(base, bit) for base in bases for bit in bits if self._pax[base, bit]]
        self._groups = np.array(
            [[bit * (other == base) for other in bases] for base, bit in groups], dtype=np.int64
        )
        self._groups = self._groups.reshape(-1, len(bases))
        self._everyone = self._groups.sum(axis=0)
        masks = np.arange(table.pax.shape[1])
        self._subsets = {b: masks[masks & ~self._everyone[b] == 0][1:] for b in bases if self._everyone[b]}
        self._made: dict[tuple[int, ...], Inequality] = {}

    def first(self) -> list[Inequality]:
        """Those of each group alone, and of all of each base."""
        sets = np.concatenate([self._groups, np.diag(self._everyone)])
        return list(dict.fromkeys(map(self._make, sets[self._needed(sets) > 0])))

    def broken_by(self, columns: Columns, amounts: NDArray[np.float64]) -> list[Inequality]:
        found, tightest = [], []
        for base, masks in self._subsets.items():
            sets = np.zeros((len(masks), len(self._pax)), dtype=np.int64)
            sets[:, base] = masks
            shortfall = self._shortfall(
                columns.most_of_base(base, masks[:, None]), self._needed(sets), amounts
            )
            order = _highest(shortfall, _SEEDS)
            found += self._worst(sets[order], shortfall[order])
            tightest.append(sets[order])
        if len(self._subsets) > 1 and len(found) < _MOST_AT_ONCE:  # these take the longest to find
            for sets, shortfall in self._of_several_bases(np.concatenate(tightest), columns, amounts):
                if broken := self._worst(sets, shortfall):
                    return found + broken
        return found

    def _of_several_bases(
        self, seeds: Ints, columns: Columns, amounts: NDArray[np.float64]
    ) -> Iterator[tuple[Ints, NDArray[np.float64]]]:
        """Everyone at a set of places, and the seeds; then the best, with a group more or fewer."""
        main = max(self._subsets.values(), key=len)
        only_others = np.bitwise_or.reduce(self._everyone) & ~main[-1]
        sets = (main[:, None] | only_others) & self._everyone
        everyone_else = np.where(seeds == 0, self._everyone, seeds)
        sets = np.concatenate([sets[self._needed(sets) > self._unit], everyone_else])
        for _ in range(_CLIMBS):
            shortfall = self._shortfall(columns.most_of_all(sets), self._needed(sets), amounts)
            shortfall[np.count_nonzero(sets, axis=1) < 2] = -np.inf
            order = _highest(shortfall, 2 * _SEEDS)
            yield sets[order], shortfall[order]
            sets = np.unique((sets[order][:, None] ^ self._groups).reshape(-1, len(self._pax)), axis=0)

    def _shortfall(self, carried: Counts, pax: Counts, amounts: NDArray[np.float64]) -> NDArray[np.float64]:
        """In boatloads. Among the sets that fall short by nothing, the larger come first."""
        some = np.maximum(pax, 1)
        missing = rounded(some, some, self._unit) - rounded(carried, some[:, None], self._unit) @ amounts
        shortfall: NDArray[np.float64] = np.where(pax > 0, missing / ((some - 1) % self._unit + 1), -np.inf)
        return shortfall + pax * 1e-7

    def _worst(self, sets: Ints, shortfall: NDArray[np.float64]) -> list[Inequality]:
        return list(map(self._make, sets[shortfall > _CLEARLY_BROKEN][:_MOST_AT_ONCE]))

    def _needed(self, sets: Ints) -> Counts:
        bases = np.arange(len(self._pax))
        needed: Counts = self._pax[bases, sets].sum(axis=1, dtype=np.int32)
        if self._most_left:
            needed -= np.minimum(self._leavable[bases, sets].sum(axis=1, dtype=np.int32), self._most_left)
        return needed

    def _make(self, groups: Ints) -> Inequality:
        if (key := tuple(groups.tolist())) not in self._made:
            pax = self._needed(groups[None])[0]
            self._made[key] = Inequality(
                partial(self._weights, groups, pax), int(rounded(pax, pax, self._unit))
            )
        return self._made[key]

    def _weights(self, groups: Ints, pax: Counts, columns: Columns) -> Counts:
        base, *others = np.flatnonzero(groups).tolist()
        carried = columns.most_of_all(groups[None])[0] if others else columns.most_of_base(base, groups[base])
        return rounded(carried, pax, self._unit)


def _highest(values: NDArray[np.float64], count: int) -> Ints:
    chosen = np.argpartition(-values, count)[:count] if len(values) > count else np.arange(len(values))
    return chosen[np.argsort(-values[chosen], kind="stable")]
