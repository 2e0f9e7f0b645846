"""A floor under the miles of any assignment that uses each candidate, so that the model needs few of them.

The floor drops the rule that each package travels once, and pays a price for each package carried instead.
The boats are then linked only by the hub-bound pax still waiting, which is a shortest path. Any prices give
a true floor; subgradient steps make it a tight one.
"""

from collections.abc import Sequence
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from domain.search import Budget
from domain.v4 import Candidate, Limits, Pool

Costs = NDArray[np.float64]  # whole ticks, or infinity
_STEPS = 250
_COOLING = 0.975
_MOMENTUM = 0.6


class _Boat:
    """One boat's candidates, in kinds that treat hub-bound pax alike. The last kind stays in port."""

    def __init__(self, candidates: list[Candidate], pool: Pool, limits: Limits, everyone: int) -> None:
        self.candidates = candidates
        kinds: dict[tuple[int, range], int] = {}
        self.kind = np.array([kinds.setdefault((c.room, c.takes), len(kinds)) for c in candidates], dtype=int)
        self.distance = np.array([c.distance for c in candidates], dtype=float)
        self.holds = np.zeros((len(candidates), len(pool.packages)))
        rows = np.repeat(np.arange(len(candidates)), [len(c.packages) for c in candidates])
        self.holds[rows, np.fromiter(chain.from_iterable(c.packages for c in candidates), int)] = 1
        self.in_port = np.inf if limits.all_boats else 0.0

        room, low, high = np.array([(r, takes[0], takes[-1]) for r, takes in [*kinds, (0, range(1))]]).T
        waiting = np.arange(everyone + 1)
        self.taken = np.minimum(room[:, None], waiting)  # by kind, and by the number waiting
        self.still_waiting = waiting - self.taken
        self.barred = np.where((low[:, None] <= self.taken) & (self.taken <= high[:, None]), 0.0, np.inf)

    def charge(self, prices: Costs, onward: Costs) -> Costs:
        """The lowest cost from this boat on, for each number waiting, given that of the later boats."""
        self.net = self.distance - np.einsum("cp,p->c", self.holds, prices)
        self.lowest = np.full(len(self.taken), np.inf)
        np.minimum.at(self.lowest, self.kind, self.net)
        self.lowest[-1] = self.in_port
        self.onward = self.barred + onward[self.still_waiting]
        lowest: Costs = (self.lowest[:, None] + self.onward).min(axis=0)
        return lowest


class CandidateBounds:
    """Floors for the assignments that leave exactly `left` hub-bound pax."""

    def __init__(
        self, pool: Pool, limits: Limits, candidates: Sequence[Candidate], left: int, budget: Budget
    ) -> None:
        by_boat: list[list[Candidate]] = [[] for _ in pool.rows]
        for candidate in candidates:
            by_boat[candidate.boat].append(candidate)
        # One person left makes every boat sail full, just as many do, and keeps the tables small.
        self._everyone = pool.hub_bound - left + bool(left)
        self._boats = [_Boat(own, pool, limits, self._everyone) for own in by_boat]
        waiting = np.arange(self._everyone + 1)
        self._at_the_end = np.where(waiting == bool(left), 0.0, np.inf)
        self._ceiling = sum(boat.distance.max(initial=0) for boat in self._boats)
        prices = self._good_prices(len(pool.packages), budget)
        self._relax(prices)
        self._through: list[Costs] = []  # for each boat: all but its own cost, by kind and number waiting
        so_far = np.where(waiting == self._everyone, prices.sum(), np.inf)
        for boat in self._boats:
            self._through.append(so_far + boat.onward)
            reached = so_far + boat.lowest[:, None] + boat.barred
            so_far = np.full_like(so_far, np.inf)
            np.minimum.at(so_far, boat.still_waiting, reached)
        self._floors = [
            boat.net + through.min(axis=1)[boat.kind]
            for boat, through in zip(self._boats, self._through, strict=True)
        ]
        floors = np.sort(np.concatenate(self._floors))
        self.floors: NDArray[np.int64] = floors[floors <= self._ceiling].astype(np.int64)  # lowest first

    def within(self, distance: int) -> list[tuple[Candidate, range]]:
        """Every candidate that an assignment of at most this distance could use, and with how many pax."""
        found = []
        for boat, through, floors in zip(self._boats, self._through, self._floors, strict=True):
            indices = np.flatnonzero(floors <= distance)
            kinds = boat.kind[indices]
            possible = boat.net[indices, None] + through[kinds] <= distance
            lows = np.where(possible, boat.taken[kinds], self._everyone).min(axis=1).tolist()
            highs = np.where(possible, boat.taken[kinds], 0).max(axis=1).tolist()
            for index, low, high in zip(indices.tolist(), lows, highs, strict=True):
                found.append((boat.candidates[index], range(low, high + 1)))
        return found

    def _good_prices(self, packages: int, budget: Budget) -> Costs:
        step = self._ceiling / packages / len(self._boats)
        best = prices = direction = np.zeros(packages)
        highest = -np.inf
        for _ in range(_STEPS):
            floor = self._relax(prices)
            if floor > highest:
                best, highest = prices, floor
            if floor > self._ceiling or budget.spent or not (missing := 1 - self._carried()).any():
                break
            direction = _MOMENTUM * direction + (1 - _MOMENTUM) * missing
            prices = np.rint(prices + step * direction)
            step *= _COOLING
        return best

    def _relax(self, prices: Costs) -> float:
        onward = self._at_the_end
        for boat in reversed(self._boats):
            onward = boat.charge(prices, onward)
        return float(onward[self._everyone] + prices.sum())

    def _carried(self) -> Costs:
        """How often the cheapest path carries each package."""
        waiting, carried = self._everyone, np.zeros(self._boats[0].holds.shape[1])
        for boat in self._boats:
            kind = int((boat.lowest + boat.onward[:, waiting]).argmin())
            if kind < len(boat.lowest) - 1:
                carried += boat.holds[np.where(boat.kind == kind, boat.net, np.inf).argmin()]
            waiting = boat.still_waiting[kind, waiting]
        return carried
