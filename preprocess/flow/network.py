"""The hops that any plan within the caps may sail, outward, and how many boats must enter a set of places.

Each place has a node for before a boat has been to the hub, and one for after if the hub has pax of its own.
Time, gangways, pins and the boats' own prices are left out, and every boat has the seats of the largest.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import product, takewhile
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from domain.goals import Goal
from domain.network import keeps_priority_waiting
from domain.problem import Problem
from domain.search import Budget
from preprocess.linear_programme import Floats

Counts: TypeAlias = NDArray[np.int64]
Mask: TypeAlias = NDArray[np.bool_]
_CLEARLY_BROKEN = 0.02  # of a boat
_JITTER = 0.3  # of a boat, so that each try grows other sets


class Crossing(NamedTuple):
    """At least so many boats sail from one of the `tails` to one of the `heads`."""

    tails: Mask
    heads: Mask
    boats: int


class FlowNetwork:
    """`cost[tail, head]` is infinite where no boat sails. Hops count first calls too: `overstated`."""

    def __init__(
        self,
        problem: Problem,
        caps: Mapping[Goal, int],
        together: Sequence[Sequence[str]] | None,
        ceiling: int,
    ) -> None:
        """`together` are the places that one trip must serve, if no house rule may be bent."""
        hub, pax_at = problem.field.hub, problem.pax_at
        self._problem, self._left = problem, caps[Goal.LEFT] - problem.stranded_pax
        self._random = np.random.default_rng(0)
        self.seats = max(row.boat.seats for row in problem.rows)
        self.most_boats = (len(problem.rows) + caps[Goal.TRIPS]) * (len(problem.bases) + 1)  # on one hop
        has_own_pax = any(hub in by_base for by_base in problem.most_at.values())
        is_called = has_own_pax or hub in (*problem.most_at, *problem.ashore) or problem.day.crew_change
        self._places = places = [p for p in (*problem.bases, *problem.platforms) if p != hub or is_called]
        calls = [(p, False) for p in places if not (p == hub and has_own_pax)]
        calls += [(p, True) for p in places if has_own_pax]
        ends = [(row.end, row.start) if problem.is_pickup else (row.start, None) for row in problem.rows]
        sources, sinks = Counter(inner for inner, _ in ends), Counter(outer for _, outer in ends)
        self._names = [*(place for place, _ in calls), *sources, *sinks]
        self.supply = np.array([*[0] * len(calls), *sources.values(), *(-n for n in sinks.values())])
        self._after = np.array([after for _, after in calls] + [False] * (len(sources) + len(sinks)))
        self.nodes_of = np.array([[name == p for name in self._names] for p in places]) & (self.supply == 0)
        self.pax = np.array(
            [[pax_at.get(p, {}).get(base, 0) for p in places] for base in places[: self.bases]]
        )
        together = None if self._left or problem.has_distant_base else together
        self._together = [np.isin(places, group) for group in together or ()]

        # A lower price is as true, and keeps the figures small. Who is left may need no first call.
        self.price = price = 0 if self._left else min(problem.call_price, ceiling + 1)
        self.overstated = price * len(problem.platforms)
        self.is_platform = self._at(problem.platforms)
        self.cost: Floats = np.where(
            self._legal(caps, together is not None), self._miles() + price * self.is_platform, np.inf
        )

    @property
    def bases(self) -> int:
        return len(self._places) - len(self._problem.platforms)

    def _at(self, places: Sequence[str]) -> Mask:
        mask: Mask = self.nodes_of[np.isin(self._places, places)].sum(axis=0) > 0
        return mask

    def _miles(self) -> Floats:
        distances = self._problem.field.distances
        miles = np.array(
            [[distances[a][b] if a and b else 0 for b in self._names] for a in self._names], float
        )
        return miles.T if self._problem.is_pickup else miles

    def _legal(self, caps: Mapping[Goal, int], keeps_house_rules: bool) -> Mask:
        problem, field, after = self._problem, self._problem.field, self._after
        is_call, terminal, hub = self.supply == 0, self._at([field.terminal]), self._at([field.hub])
        between = np.outer(is_call, is_call) & (
            self.nodes_of.argmax(axis=0)[:, None] != self.nodes_of.argmax(axis=0)
        )
        between &= (after[:, None] == after) | hub
        comes_back = bool(caps[Goal.TRIPS] or problem.ashore or problem.day.crew_change)
        if not comes_back:
            between &= ~np.outer(after, hub)
            lies_offshore = not problem.is_pickup and any(row.start != field.terminal for row in problem.rows)
            between &= ~terminal | (lies_offshore or field.terminal in problem.most_at)
        if not caps[Goal.LAST_RESORTS]:
            far = self._at(list(field.distant)) & (not problem.has_distant_base)
            between &= ~np.outer(far, ~far & (self.is_platform | (not comes_back)))
            for first in (p for p in problem.platforms if problem.day.priorities.get(p) == 1):
                later = [p for p in problem.platforms if keeps_priority_waiting(problem, p, first)]
                between &= ~np.outer(self._at(later), self._at([first]))
        for area in problem.areas if keeps_house_rules else ():
            between &= ~np.outer(self._at(area), self._at([p for p in field.distant if p not in area]))
        first_calls = is_call & ~self.is_platform & (~after | hub)
        legal: Mask = (
            between | np.outer(self.supply > 0, first_calls) | np.outer(self.supply >= 0, self.supply < 0)
        )
        return legal

    def first_cuts(self) -> list[Crossing]:
        places = np.arange(len(self._places))
        sets = np.vstack([places == places[:, None], places > 0, places >= self.bases, *self._rings()])
        cuts = [
            Crossing(~inside, inside, boats)
            for nodes, pax in self._views()
            for inside, boats in zip(sets @ nodes, self._boatloads(sets, pax).tolist(), strict=True)
            if boats > 0
        ]
        if (ashore := sum(self._problem.ashore.values()) - self._left) > 0:
            cuts.append(Crossing(self.supply == 0, self.nodes_of[0], -(-ashore // self.seats)))
        return cuts

    def _rings(self) -> Iterator[Mask]:
        """The places farthest from the terminal, each time just enough of them to need one more boat."""
        distances = self._problem.field.distances[self._problem.field.terminal]
        inside, boats = np.zeros((1, len(self._places)), bool), 0
        for place in np.argsort([-distances[place] for place in self._places])[:-1]:
            inside[0, place] = True
            if (needed := self._boatloads(inside, self.pax)[0]) > boats:
                boats = needed
                yield inside[0].copy()

    def _views(self, *more: Mask) -> Iterator[tuple[Mask, Counts]]:
        """Some nodes of each place, and the pax who can land only at those.

        Of no place, of all, and of each of `more`, these are only the node after the hub, and the hub's pax.
        """
        yield self.nodes_of, self.pax
        for only_after in (np.ones(len(self._places), bool), *more) if self._after.any() else ():
            nodes = self.nodes_of & (self._after | ~only_after[:, None])
            yield nodes, self.pax * ((np.arange(self.bases) == 1)[:, None] | ~only_after)

    def _boatloads(self, sets: Mask, pax: Counts) -> Counts:
        """For each set of places, the boats that must come in: with the pax of the bases outside it."""
        most = ((sets @ pax.T) * ~sets[:, : self.bases]).sum(axis=1)
        if self._together:
            # The trip that calls at one of such a group also has seats taken for the others.
            for group in self._together:
                sets = sets | np.outer(sets @ (group & pax.any(axis=0)), group)
            by_base = (sets @ pax.T) * ~sets[:, : self.bases]
            by_base[sets[:, : self.bases].any(axis=1), 1:] = 0  # a follow-on trip may start inside
            most = np.maximum(most, by_base.max(axis=1))
        boats: Counts = -((self._left - most) // self.seats)
        return boats

    def broken_cuts(self, flow: Floats, budget: Budget) -> list[Crossing]:
        """The most broken first."""
        boats_before = (self.nodes_of & ~self._after) @ flow.sum(axis=0)
        is_served_before = boats_before > self._random.random(len(boats_before))
        found: dict[bytes, tuple[float, Crossing]] = {}
        for (nodes, pax), by_pax, with_hub in product(
            self._views(is_served_before), (0, 1), range(min(2, self.bases))
        ):
            short, sets = self._grown_sets(
                nodes @ flow @ nodes.T, nodes @ flow.sum(axis=0), pax, by_pax, with_hub, budget
            )
            needed = self._boatloads(sets, pax).tolist()
            for seed in np.flatnonzero(short > _CLEARLY_BROKEN):
                inside = sets[seed] @ nodes
                found[inside.tobytes()] = short[seed], Crossing(~inside, inside, needed[seed])
        return [cut for _, cut in sorted(found.values(), key=lambda pair: -pair[0])]

    def _grown_sets(
        self, between: Floats, entering: Floats, pax: Counts, by_pax: int, with_hub: int, budget: Budget
    ) -> tuple[Floats, Mask]:
        """Grow a set from each place, always by the place that brings in the fewest boats, or most pax.

        Returns each at its shortest of boats, and by how many.
        """
        count, both_ways = len(entering), between + between.T
        seeds, sets, boats = np.arange(count), np.zeros((count, count), bool), np.zeros(count)
        adds = np.tile(entering - between.diagonal(), (count, 1))
        dislike = self.most_boats * (seeds < self.bases) - by_pax * pax.sum(axis=0) / self.seats
        dislike = dislike + self._random.uniform(0, _JITTER, (count, count))
        worst, worst_sets = np.zeros(count), sets.copy()
        for step in takewhile(lambda _: not budget.spent, range(count - 1)):
            chosen = np.where(sets, np.inf, adds + dislike).argmin(axis=1) if step else seeds
            if with_hub and step == 1:
                chosen = np.where(seeds == 1, chosen, 1)
            boats += adds[seeds, chosen]
            sets[seeds, chosen] = True
            adds -= both_ways[chosen]
            short = self._boatloads(sets, pax) - boats
            worse = short > worst + 1e-6
            worst[worse], worst_sets[worse] = short[worse], sets[worse]
        return worst, worst_sets
