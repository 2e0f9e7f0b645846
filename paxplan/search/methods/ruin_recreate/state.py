"""A whole plan under construction."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from copy import copy
from typing import TypeAlias

from domain.roster import Roster
from paxplan.search.methods.ruin_recreate.chain import Chain, chain_price, tour_of, trips_of
from paxplan.search.methods.ruin_recreate.clock import minutes_late, minutes_too_slow, pax_held
from paxplan.search.methods.ruin_recreate.layout import (
    BENT_RULE,
    HELD_PERSON,
    LAST_RESORT,
    UNSHELTERED,
    Layout,
)
from paxplan.search.methods.ruin_recreate.legality import has_legal_shape
from paxplan.search.methods.ruin_recreate.tour import Load, Tour

# Whether the checker refuses a roster that has just changed in this row.
Veto: TypeAlias = Callable[[Roster, int], bool]


class State:
    """`waiting[place]` is who is still to be carried. For the hub it is below zero if some take shelter."""

    def __init__(self, layout: Layout, veto: Veto | None = None) -> None:
        rows = range(len(layout.problem.rows))
        self.layout, self.veto = layout, veto
        self.chains: list[Chain] = [() for _ in rows]
        self.waiting: list[Load] = layout.pax[:]
        self.ashore = layout.ashore[:]
        self.hurried: Collection[int] = ()  # the rows that for now may hold nobody
        self._prices = [chain_price(layout, row, ()) for row in rows]
        self._trips = [trips_of(layout, row, ()) for row in rows] if veto else []

    def copy(self) -> State:
        other = copy(self)
        other.chains, other.waiting, other.ashore = self.chains[:], self.waiting[:], self.ashore[:]
        other._prices, other._trips = self._prices[:], self._trips[:]
        return other

    def take_over(self, roster: Roster) -> None:
        """A pickup's row that takes anyone to a shelter that is no base has no tours, and is left idle."""
        bases = self.layout.problem.bases
        for row, trips in enumerate(roster):
            if self.layout.is_pickup and any(
                c.lands and c.place not in bases for t in trips for c in t.calls
            ):
                continue
            tours = [tour_of(self.layout, row, trip, not turn) for turn, trip in enumerate(trips)]
            crew = self.crew_tour(row)
            if (
                tours
                and crew
                and trips[0].calls == trips_of(self.layout, row, [crew])[0].calls
                and not self.has_crew_trip()
            ):
                tours[0] = crew
            self.put(
                row,
                [
                    tour
                    for tour in (tours[::-1] if self.layout.is_pickup else tours)
                    if tour.places or tour.ashore
                ],
            )

    def crew_tour(self, row: int) -> Tour | None:
        layout, problem = self.layout, self.layout.problem
        if not problem.rows[row].crew_boat:
            return None
        out, back = problem.crew_loads(problem.rows[row].boat)
        if any(
            pax and not layout.serves[row] >> place & 1
            for pax, place in ((out, layout.hub), (back, layout.terminal))
        ):
            return None
        nobody = (0,) * len(problem.bases)
        calls = ([layout.terminal, layout.hub], [nobody, (out, *nobody[1:])]) if out else ([], [])
        return Tour(layout, row, *calls, ((layout.hub, back),) if back else (), is_crew_trip=True)

    def has_crew_trip(self) -> bool:
        return any(chain[0].is_crew_trip for chain in self.chains if chain)

    def try_put(self, row: int, chain: Sequence[Tour]) -> int:
        """Give the row these tours if it can sail them. If not: the minutes that it is late, or -1."""
        layout = self.layout
        if not has_legal_shape(layout, row, chain):
            return -1
        if late := minutes_late(layout, row, chain):
            return late
        if row in self.hurried and (slow := minutes_too_slow(layout, row, chain)):
            return slow
        if self.veto and self.veto(
            (*self._trips[:row], trips_of(layout, row, chain), *self._trips[row + 1 :]), row
        ):
            return -1
        self.put(row, chain)
        return 0

    def put(self, row: int, chain: Sequence[Tour]) -> None:
        """Give the row these tours instead of the ones it has."""
        waiting = self.waiting
        for tours, others, change in (
            (self.chains[row], chain, int.__add__),
            (chain, self.chains[row], int.__sub__),
        ):
            for tour in (tour for tour in tours if tour not in others):
                for place, load in zip(tour.places, tour.loads, strict=True):
                    waiting[place] = tuple(map(change, waiting[place], load))
                for place, pax in tour.ashore:
                    base = place - self.layout.terminal
                    self.ashore[base] = change(self.ashore[base], pax)
        self.chains[row] = tuple(chain)
        self._prices[row] = chain_price(self.layout, row, chain)
        if self.layout.counts_held:
            self._prices[row] += HELD_PERSON * pax_held(self.layout, row, chain)
        if self.veto:
            self._trips[row] = trips_of(self.layout, row, chain)

    def tours(self) -> list[Tour]:
        return [tour for chain in self.chains for tour in chain]

    def without_shelter(self, place: int) -> int:
        return sum(self.waiting[place]) + self.layout.exposed[place]

    def leaves_anyone(self) -> bool:
        return any(self.ashore) or any(map(any, self.waiting))

    def price(self) -> int:
        """All the goals up to cost, in one number."""
        layout, tours = self.layout, self.tours()
        price, called = sum(self._prices), 0
        for tour in tours:
            called |= tour.mask
        price -= (called & (1 << len(layout.problem.platforms)) - 1).bit_count() * layout.problem.call_price
        for together in (*layout.together, *layout.overfull):
            price += BENT_RULE * (sum(1 for tour in tours if tour.mask & together) > 1)
        if layout.problem.day.crew_change and not self.has_crew_trip():
            price += LAST_RESORT * any(row.crew_boat for row in layout.problem.rows)
        if self.leaves_anyone() or any(layout.exposed.values()):
            price += sum(self.ashore) * layout.left_price[layout.terminal]
            for load, each in zip(self.waiting, layout.left_price, strict=True):
                price += each * sum(pax for pax in load if pax > 0)
            price += UNSHELTERED * sum(map(self.without_shelter, layout.exposed))
        return price

    def roster(self) -> Roster:
        return tuple(trips_of(self.layout, row, chain) for row, chain in enumerate(self.chains))
