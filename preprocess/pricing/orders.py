"""The shortest order of every set of calls, by a dynamic programme over subsets.

A set of platforms is a mask: bit i stands for `problem.platforms[i]`.
"""

from collections.abc import Iterator
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from domain.search import Budget
from preprocess.pricing.shapes import NEVER, LegMiles

Ints: TypeAlias = NDArray[np.int64]


class Orders:
    def __init__(self, platforms: int, budget: Budget) -> None:
        self.masks = np.arange(1 << platforms)
        self.sizes = np.bitwise_count(self.masks).astype(np.int64)
        self._budget, self._bits = budget, 1 << np.arange(platforms)
        self._by_size = [self.masks[self.sizes == size] for size in range(platforms)]
        self._miles: dict[tuple[LegMiles, ...], Ints] = {(): np.where(self.masks == 0, 0, NEVER)}
        self._paths: dict[object, Ints] = {}

    def miles(self, legs: tuple[LegMiles, ...]) -> Ints:
        """For each mask, the shortest way to sail these legs and call once at each of its platforms."""
        if legs not in self._miles:
            *before, last = legs
            with_calls = (self._paths_of(tuple(before), last) + np.array(last.exit)).min(axis=1)
            without = self.miles(tuple(before)) + last.direct
            self._miles[legs] = np.minimum(np.minimum(with_calls, without), NEVER)
        return self._miles[legs]

    def _paths_of(self, before: tuple[LegMiles, ...], leg: LegMiles) -> Ints:
        """[mask, last platform]: the miles so far, on the leg that follows those `before`."""
        key = before, leg.entry, leg.hops
        if key not in self._paths:
            done, entry, hops = self.miles(before), np.array(leg.entry), np.array(leg.hops)
            paths = np.full((len(self.masks), len(entry)), NEVER, dtype=np.int64)
            for masks in self._by_size:
                self._budget.check()
                reach, known = done[masks, None] + entry, paths[masks]
                for last in np.flatnonzero(entry < NEVER):
                    np.minimum(reach, known[:, last, None] + hops[last], out=reach)
                rows, added = np.nonzero(masks[:, None] & self._bits == 0)
                paths[masks[rows] | self._bits[added], added] = np.minimum(reach[rows, added], NEVER)
            self._paths[key] = paths
        return self._paths[key]

    def shortest(self, leg: LegMiles, mask: int) -> list[list[int]]:
        """Shortest orders of a leg's calls that between them use every hop that any shortest order does."""
        paths, seen = self._paths_of((), leg), set[tuple[int, int]]()

        def ending_at(mask: int, onward: list[int], every: bool) -> Iterator[list[int]]:
            if not mask:
                yield []
                return
            lengths = [so_far + hop for so_far, hop in zip(paths[mask].tolist(), onward, strict=True)]
            shortest = min(lengths)
            lasts = [last for last, length in enumerate(lengths) if length == shortest]
            for last in lasts if every else lasts[:1]:
                is_new = (mask, last) not in seen
                seen.add((mask, last))
                for order in ending_at(mask ^ 1 << last, [row[last] for row in leg.hops], is_new):
                    yield [*order, last]

        return list(ending_at(mask, list(leg.exit), True))


def least_over_supersets(costs: Ints) -> Ints:
    """For each mask, the lowest cost of any set that holds it."""
    least = costs.copy()
    for bit in range(len(costs).bit_length() - 1):
        pairs = least.reshape(-1, 2, 1 << bit)
        np.minimum(pairs[:, 0], pairs[:, 1], out=pairs[:, 0])
    return least
