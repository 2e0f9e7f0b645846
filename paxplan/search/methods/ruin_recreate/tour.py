"""One trip under construction."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeAlias

from paxplan.search.methods.ruin_recreate.layout import Layout

Load: TypeAlias = tuple[int, ...]  # pax of each base
Ashore: TypeAlias = tuple[tuple[int, int], ...]  # (base's place, pax for shore) along the way back


class Tour:
    """Never changed once made, so that states can share it.

    `places` are its calls outward, the first at a base; `loads[i]` have their far end at each.
    """

    __slots__ = (
        *("ashore", "bent", "cost", "exit", "first", "gates", "is_crew_trip", "loads", "mask"),
        *("of_base", "peaks", "places", "row"),
    )

    def __init__(
        self,
        layout: Layout,
        row: int,
        places: list[int],
        loads: list[Load],
        ashore: Ashore = (),
        is_crew_trip: bool = False,
    ) -> None:
        self.row, self.places, self.loads, self.ashore, self.is_crew_trip = (
            row,
            places,
            loads,
            ashore,
            is_crew_trip,
        )
        terminal, hop, call_cost = layout.terminal, layout.hop, layout.problem.rows[row].boat.call_cost
        self.of_base: list[int] = list(map(sum, zip(*loads, strict=True)))
        self.gates: list[int] = []  # the positions of its bases
        self.peaks: list[int] = []  # the pax aboard beyond each
        self.first: int = places[0] if places else ashore[0][0] if ashore else layout.open
        here, cost, mask, bent, aboard = self.first, 0, 0, 0, 0
        for index, place in enumerate(places):
            pax = sum(loads[index])
            cost += hop[here][place] + layout.price[place] + call_cost * layout.is_offshore[place]
            mask |= 1 << place
            aboard -= pax
            if place >= terminal:
                aboard += self.of_base[place - terminal]
                self.gates.append(index)
                self.peaks.append(aboard)
            elif pax < layout.least[place]:
                bent += 1
            here = place
        for index, (place, _) in enumerate(ashore):
            is_new_call = place != here or not (index or places)
            cost += hop[here][place] + call_cost * is_new_call
            here = place
        if ashore or is_crew_trip:
            cost, here = cost + hop[here][terminal], terminal
        if mask & layout.distant:
            bent += sum(bool(mask & area) for area in layout.areas) > 1
        self.cost: int = cost
        self.mask: int = mask
        self.bent: int = bent
        self.exit: int = here

    def with_calls(self, layout: Layout, calls: Iterable[tuple[int, Load]]) -> Tour:
        """The tour with only these calls, less any at a base that is now for nobody."""
        calls = list(calls)
        of_base = list(map(sum, zip(*(load for _, load in calls), strict=True)))
        places: list[int] = []
        loads: list[Load] = []
        leg = 0
        for place, load in calls:
            is_base = place >= layout.terminal
            if not (any(load) or (is_base and of_base[place - layout.terminal])):
                continue
            if is_base:
                leg = len(places)
            elif place in places[leg:]:  # two legs have become one
                at = places.index(place, leg)
                loads[at] = added(loads[at], load)
                continue
            places.append(place)
            loads.append(load)
        return Tour(layout, self.row, places, loads, self.ashore)

    def with_ashore(self, layout: Layout, ashore: Ashore) -> Tour:
        return Tour(layout, self.row, self.places, self.loads, ashore)


def added(load: Load, more: Load) -> Load:
    return tuple(map(int.__add__, load, more))
