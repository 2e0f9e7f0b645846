"""Where a call fits into a tour, for how many, and at what price."""

from collections.abc import Iterator
from typing import NamedTuple

from paxplan.search.methods.ruin_recreate.layout import Layout
from paxplan.search.methods.ruin_recreate.tour import Load, Tour, added

_NOWHERE = 10**40
_GAPS_FOR_A_BASE = 3  # the cheapest few


class Insertion(NamedTuple):
    cost: int
    position: int
    exists: bool  # the tour already calls there
    taken: Load
    new_base: tuple[int, int] | None  # (position, place) of a call at a base that comes with it


class Gaps:
    """A tour between the places that come `before` and `after` it on its row."""

    def __init__(self, layout: Layout, tour: Tour, before: int, after: int, any_order: bool) -> None:
        """With `any_order`, other bases may come before the terminal."""
        self._layout, self._tour, self._before, self._any_order = layout, tour, before, any_order
        self._after = tour.ashore[0][0] if tour.ashore else after
        self._boat = layout.problem.rows[tour.row].boat

    def insertions(self, place: int, wanted: Load) -> Iterator[Insertion]:
        """The best on each leg: as the tour is, and with a call at each base that it lacks."""
        layout, tour = self._layout, self._tour
        yield from self._on_legs(tour.places, tour.gates, tour.peaks, 0, place, wanted, 0, None)
        for base, pax in enumerate(wanted, start=layout.terminal):
            if pax and not tour.mask >> base & 1 and layout.calls_at[tour.row] >> base & 1:
                for cost, at in self._gaps_for_base(base, place):
                    leg = sum(gate < at for gate in tour.gates)
                    aboard = (
                        tour.peaks[leg - 1] - sum(map(sum, tour.loads[tour.gates[leg - 1] + 1 : at]))
                        if leg
                        else 0
                    )
                    yield from self._on_legs(
                        [*tour.places[:at], base, *tour.places[at:]],
                        [*tour.gates[:leg], at, *(gate + 1 for gate in tour.gates[leg:])],
                        [*tour.peaks[:leg], aboard, *tour.peaks[leg:]],
                        *(leg, place, wanted, cost, (at, base)),
                    )

    def _gaps_for_base(self, base: int, place: int) -> list[tuple[int, int]]:
        layout, places = self._layout, self._tour.places
        last = places.index(place) if self._is_only_once(place) and place in places else len(places)
        first = int(not self._any_order and places[:1] == [layout.terminal])
        last = 0 if base == layout.terminal and not self._any_order else last
        call = self._boat.call_cost * layout.is_offshore[base]
        return sorted((self._detour(places, at, base) + call, at) for at in range(first, last + 1))[
            :_GAPS_FOR_A_BASE
        ]

    def _is_only_once(self, place: int) -> bool:
        return self._layout.is_pickup or place >= self._layout.terminal

    def _detour(self, places: list[int], at: int, place: int) -> int:
        layout = self._layout
        here, inward = (places[at - 1], layout.hop) if at else (self._before, layout.distance)
        there, onward = (places[at], layout.hop) if at < len(places) else (self._after, layout.last_hop)
        return inward[here][place] + onward[place][there] - (onward if at else layout.distance)[here][there]

    def _on_legs(
        self,
        places: list[int],
        gates: list[int],
        peaks: list[int],
        first_leg: int,
        place: int,
        wanted: Load,
        cost: int,
        new_base: tuple[int, int] | None,
    ) -> Iterator[Insertion]:
        layout, seats = self._layout, self._boat.seats
        called = self._tour.mask >> place & 1
        for leg in range(first_leg, len(gates)):
            start, end = gates[leg] + 1, gates[leg + 1] if leg + 1 < len(gates) else len(places)
            exists = bool(called) and place in places[start : end + 1]
            if called and not exists and self._is_only_once(place):
                continue
            # Those of the nearest base go first: they take a seat on the fewest legs.
            taken, room = [0] * len(wanted), seats
            for earlier in range(leg, -1, -1):
                room = min(room, seats - peaks[earlier])
                base = places[gates[earlier]] - layout.terminal
                late_in_v5 = earlier < leg and layout.problem.two_rounds and not layout.distant >> place & 1
                taken[base] = 0 if late_in_v5 else min(wanted[base], room)
                room -= taken[base]
            if not any(taken) or (new_base and not taken[new_base[1] - layout.terminal]):
                continue
            if exists:
                yield Insertion(cost, places.index(place, start), True, tuple(taken), new_base)
            else:
                detour, at = self._cheapest_gap(places, start, end, place)
                detour += layout.price[place] + self._boat.call_cost * layout.is_offshore[place]
                yield Insertion(cost + detour, at, False, tuple(taken), new_base)

    def _cheapest_gap(self, places: list[int], start: int, end: int, place: int) -> tuple[int, int]:
        hop = self._layout.hop
        onward, here, best, best_at = hop[place], hop[places[start - 1]], _NOWHERE, start
        for at in range(start, end):
            there = places[at]
            if (detour := here[place] + onward[there] - here[there]) < best:
                best, best_at = detour, at
            here = hop[there]
        return min((best, best_at), (self._detour(places, end, place), end))


def inserted(layout: Layout, tour: Tour, place: int, insertion: Insertion) -> Tour:
    places, loads = tour.places[:], tour.loads[:]
    if insertion.new_base:
        places.insert(*insertion.new_base)
        loads.insert(insertion.new_base[0], (0,) * len(insertion.taken))
    if insertion.exists:
        loads[insertion.position] = added(loads[insertion.position], insertion.taken)
    else:
        places.insert(insertion.position, place)
        loads.insert(insertion.position, insertion.taken)
    if insertion.new_base and not insertion.taken[insertion.new_base[1] - layout.terminal]:
        return tour.with_calls(layout, zip(places, loads, strict=True))
    return Tour(layout, tour.row, places, loads, tour.ashore)
