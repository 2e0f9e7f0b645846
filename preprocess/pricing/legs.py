"""The shortest order of every set of calls, by a dynamic programme over subsets.

A set of platforms is a mask: bit i stands for `problem.platforms[i]`.
"""

from collections.abc import Iterable, Iterator
from enum import IntEnum
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from domain.network import Arc, Node, Part, arcs_along
from domain.problem import Problem

Ints: TypeAlias = NDArray[np.int64]
NEVER = 1 << 40


class Ending(IntEnum):
    OPEN = 0
    HOME = 1  # straight back to the terminal
    ASHORE = 2  # back through the hub, with pax


class Legs:
    """`to_hub`, `direct[ending]` and `from_hub[ending]` give each mask's miles, or NEVER."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        field, platforms = problem.field, problem.platforms
        self.masks = np.arange(1 << len(platforms))
        self.sizes = np.bitwise_count(self.masks).astype(np.int64)
        self.distant = self.mask(field.distant)

        def from_(place: str) -> Ints:
            return np.array([field.distances[place][p] for p in platforms], dtype=np.int64)

        def back_to(place: str) -> Ints:
            return np.array([NEVER if p in field.distant else field.distances[p][place] for p in platforms])

        ranks = np.array([problem.rank(place) for place in platforms])
        self._hops = np.where(ranks[:, None] <= ranks, np.array([from_(p) for p in platforms]), NEVER)
        self._first_hop = from_(field.hub)
        self._into_hub = back_to(field.hub)
        hub_home = field.distances[field.hub][field.terminal]
        self._tails = {
            Ending.OPEN: np.zeros(len(platforms), dtype=np.int64),
            Ending.HOME: back_to(field.terminal),
            Ending.ASHORE: self._into_hub + hub_home,
        }
        self._stays_at_hub = {Ending.OPEN: 0, Ending.HOME: hub_home, Ending.ASHORE: hub_home}

        nothing_yet = np.where(self.masks == 0, 0, NEVER)
        self._outbound = self._paths(nothing_yet, from_(field.terminal))
        self._outbound[self.masks & self.mask(p for p in platforms if not problem.from_terminal(p)) != 0] = (
            NEVER
        )
        self._onward = self._paths(nothing_yet, self._first_hop)
        self.to_hub = _closed(self._outbound, self._into_hub, field.distances[field.terminal][field.hub])
        self._through = self._paths(self.to_hub, self._first_hop)

    def mask(self, places: Iterable[str]) -> int:
        chosen = set(places)
        return sum(1 << index for index, place in enumerate(self.problem.platforms) if place in chosen)

    def direct(self, ending: Ending) -> Ints:
        return _closed(self._outbound, self._tails[ending], NEVER)

    def from_hub(self, ending: Ending) -> Ints:
        return _closed(self._onward, self._tails[ending], self._stays_at_hub[ending])

    def through_hub(self, ending: Ending) -> Ints:
        """The shortest way to call at the hub and at the set, however it is divided between the legs."""
        ends_at_hub = self.to_hub + self._stays_at_hub[ending]
        return np.minimum(_closed(self._through, self._tails[ending], NEVER), ends_at_hub)

    def _paths(self, done: Ints, first_hop: Ints) -> Ints:
        """[mask, last] for legs that begin, having called at a mask, at the price `done[mask]`."""
        count = len(first_hop)
        paths = np.full((len(self.masks), count), NEVER, dtype=np.int64)
        bits = 1 << np.arange(count)
        for size in range(count):
            layer = self.masks[self.sizes == size]
            reach = done[layer, None] + first_hop
            known = paths[layer]
            for last in range(count):
                np.minimum(reach, known[:, last, None] + self._hops[last], out=reach)
            rows, added = np.nonzero(layer[:, None] & bits == 0)
            paths[layer[rows] | bits[added], added] = np.minimum(reach[rows, added], NEVER)
        return paths

    def route(
        self, before: int, after: int, hub: bool, ending: Ending
    ) -> tuple[tuple[Node, ...], frozenset[Arc]]:
        """One shortest order of a route's calls, and the arcs of all of them."""
        field = self.problem.field
        start, at_hub = Node(Part.START, field.terminal), Node(Part.HUB, field.hub)
        way_back = [Node(Part.HUB_AGAIN, field.hub)] if ending == Ending.ASHORE and after else []
        way_back += [Node(Part.HOME, field.terminal)] if ending != Ending.OPEN else []
        firsts = self._orders(
            self._outbound, before, self._into_hub if hub else self._tails[ending], Part.BEFORE
        )
        seconds = self._orders(self._onward, after, self._tails[ending], Part.AFTER)

        def whole(first: list[Node], second: list[Node]) -> tuple[Node, ...]:
            return (start, *first, *([at_hub] if hub else []), *second, *way_back)

        orders = [whole(first, seconds[0]) for first in firsts] + [whole(firsts[0], s) for s in seconds[1:]]
        return orders[0], frozenset().union(*map(arcs_along, orders))

    def _orders(self, paths: Ints, mask: int, tail: Ints, part: Part) -> list[list[Node]]:
        """Shortest orders that between them use every arc that any shortest order does."""
        seen: set[tuple[int, int]] = set()

        def ending_at(mask: int, onward: Ints, every: bool) -> Iterator[list[Node]]:
            if not mask:
                yield []
                return
            lengths = (paths[mask] + onward).tolist()
            shortest = min(lengths)
            lasts = [last for last, length in enumerate(lengths) if length == shortest]
            for last in lasts if every else lasts[:1]:
                is_new = (mask, last) not in seen
                seen.add((mask, last))
                for order in ending_at(mask ^ 1 << last, self._hops[:, last], is_new):
                    yield [*order, Node(part, self.problem.platforms[last])]

        return list(ending_at(mask, tail, True))


def _closed(paths: Ints, tail: Ints, empty: int) -> Ints:
    lengths: Ints = np.minimum((paths + tail).min(axis=1), NEVER)
    lengths[0] = empty
    return lengths
