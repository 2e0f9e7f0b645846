"""A whole plan under construction."""

from __future__ import annotations

from collections.abc import Sequence

from domain.network import Part
from domain.voyage import Draft
from preprocess.sketch.layout import BENT_RULE, EXTRA_TRIP, SECOND_TRIP, Layout
from preprocess.sketch.tour import Tour, linked


class Solution:
    """`chains[row]` holds the row's tours; the two lists hold who is still waiting, by destination."""

    __slots__ = ("chains", "from_hub", "from_terminal", "layout")

    def __init__(
        self, layout: Layout, chains: list[tuple[Tour, ...]], from_terminal: list[int], from_hub: list[int]
    ) -> None:
        self.layout, self.chains, self.from_terminal, self.from_hub = layout, chains, from_terminal, from_hub

    @classmethod
    def of(cls, layout: Layout, draft: Draft = ()) -> Solution:
        """The draft's trips from the terminal, and in any case the crew change's own."""
        rows, index = layout.problem.rows, {name: index for index, name in enumerate(layout.names)}
        tours: list[list[Tour]] = [[] for _ in rows]
        for number, row in enumerate(rows):
            if row.dedicated:
                out, back = layout.problem.dedicated_loads(row.boat)
                tours[number].append(Tour(layout, number, [layout.hub], [out], [0], back, frozen=True))
        for voyage in draft:
            if voyage.stops[0].node.part == Part.START and (voyage.turn or not rows[voyage.row].dedicated):
                calls = [stop for stop in voyage.stops if Part.START < stop.node.part < Part.HUB_AGAIN]
                places = [index[stop.node.place] for stop in calls]
                ashore = voyage.stops[-1].from_hub if voyage.stops[-1].node.part == Part.HOME else 0
                loads = [stop.from_terminal for stop in calls], [stop.from_hub for stop in calls]
                tours[voyage.row].append(Tour(layout, voyage.row, places, *loads, ashore))
        solution = cls(layout, [() for _ in rows], layout.from_terminal[:], layout.from_hub[:])
        for number, chain in enumerate(tours):
            solution.put(number, linked(layout, chain))
        return solution

    def copy(self) -> Solution:
        return Solution(self.layout, self.chains[:], self.from_terminal[:], self.from_hub[:])

    def put(self, row: int, chain: Sequence[Tour]) -> None:
        """Give the row these tours instead of the ones it has."""
        for sign, tours in ((1, self.chains[row]), (-1, chain)):
            for tour in tours:
                self.from_hub[self.layout.terminal] += sign * tour.ashore
                for place, from_terminal, from_hub in zip(tour.places, tour.terminal, tour.hub, strict=True):
                    self.from_terminal[place] += sign * from_terminal
                    self.from_hub[place] += sign * from_hub
        self.chains[row] = tuple(chain)

    def tours(self) -> list[Tour]:
        return [tour for chain in self.chains for tour in chain]

    def price(self) -> int:
        """All the goals up to cost, in one number."""
        layout, tours = self.layout, self.tours()
        sailing = len(self.chains) - self.chains.count(())
        price, bent, called = (len(tours) - sailing) * EXTRA_TRIP - sailing * layout.idle_price, 0, 0
        for tour in tours:
            price += tour.cost
            bent += tour.bent
            called |= tour.mask
        if len(tours) > sailing:
            platforms = ~(1 << layout.hub)
            price += SECOND_TRIP * sum(bool(t.mask & platforms) for chain in self.chains for t in chain[1:])
        for together in (*layout.together, *layout.overfull):
            bent += sum(1 for tour in tours if tour.mask & together) > 1
        if any(self.from_terminal) or any(self.from_hub):
            waiting = zip(self.from_terminal, self.from_hub, layout.left_price, strict=True)
            price += sum((from_terminal + from_hub) * each for from_terminal, from_hub, each in waiting)
        first_calls = (called & ~(1 << layout.hub)).bit_count()
        return price + bent * BENT_RULE - first_calls * layout.problem.call_price

    def draft(self) -> Draft:
        return tuple(
            tour.voyage(self.layout, turn) for chain in self.chains for turn, tour in enumerate(chain)
        )
