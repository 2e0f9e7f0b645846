"""One trip under construction, and the chain of them that a row sails."""

from __future__ import annotations

from collections.abc import Sequence

from domain.network import Node, Part
from domain.voyage import Stop, Voyage
from preprocess.sketch.layout import Layout


class Tour:
    """Never changed once made, so that solutions can share it.

    `places` are the calls between the start and the way back; `terminal[i]` and `hub[i]` land at each.
    """

    __slots__ = (
        *("ashore", "bent", "cost", "end", "followed", "frozen", "hub", "hub_at", "mask"),
        *("places", "room", "room_after", "row", "terminal"),
    )

    def __init__(
        self,
        layout: Layout,
        row: int,
        places: list[int],
        terminal: list[int],
        hub: list[int],
        ashore: int = 0,
        followed: bool = False,
        frozen: bool = False,
    ) -> None:
        self.row, self.places, self.terminal, self.hub = row, places, terminal, hub
        self.ashore, self.followed, self.frozen = ashore, followed, frozen
        boat = layout.problem.rows[row].boat
        distance, least = layout.distance, layout.least
        here, cost, mask, bent = layout.terminal, 0, 0, 0
        for index, place in enumerate(places):
            cost += distance[here][place]
            mask |= 1 << place
            if terminal[index] + hub[index] < least[place]:
                bent += place != layout.hub
            here = place
        self.hub_at: int = places.index(layout.hub) if mask >> layout.hub & 1 else -1
        self.end: int = layout.hub if ashore else layout.terminal if followed else layout.open
        cost += distance[here][self.end] + boat.call_cost * len(places)
        cost += layout.problem.call_price * (len(places) - (self.hub_at >= 0))
        if ashore:
            cost += distance[layout.hub][layout.terminal] + boat.call_cost * (here != layout.hub)
        if mask & layout.distant:
            bent += sum(bool(mask & area) for area in layout.areas) > 1
        self.cost: int = cost
        self.mask: int = mask
        self.bent: int = bent
        self.room: int = boat.seats - sum(terminal)
        self.room_after: int = boat.seats - sum(terminal[self.hub_at + 1 :]) - sum(hub)

    def changed(self, layout: Layout, places: list[int], terminal: list[int], hub: list[int]) -> Tour:
        return Tour(layout, self.row, places, terminal, hub, self.ashore, self.followed, self.frozen)

    def returning(self, layout: Layout, ashore: int, followed: bool) -> Tour:
        return Tour(layout, self.row, self.places, self.terminal, self.hub, ashore, followed, self.frozen)

    def calls(self, layout: Layout) -> list[tuple[int, int, int]]:
        """(place, pax from the terminal, pax from the hub) after the start, the way back included."""
        calls = list(zip(self.places, self.terminal, self.hub, strict=True))
        if self.ashore and self.places[-1:] != [layout.hub]:
            calls.append((layout.hub, 0, 0))
        if self.end != layout.open:
            calls.append((layout.terminal, 0, self.ashore))
        return calls

    def voyage(self, layout: Layout, turn: int) -> Voyage:
        stops, part = [Stop(Node(Part.START, layout.names[layout.terminal]))], Part.BEFORE
        for place, from_terminal, from_hub in self.calls(layout):
            here = Part.HOME if place == layout.terminal else part
            if place == layout.hub:
                here, part = Part.HUB if part == Part.BEFORE else Part.HUB_AGAIN, Part.AFTER
            stops.append(Stop(Node(here, layout.names[place]), from_terminal, from_hub))
        return Voyage(self.row, turn, tuple(stops))


def tidy(layout: Layout, tour: Tour, calls: list[tuple[int, int, int]]) -> Tour:
    """The tour with only these calls, less a call at the hub that is now for nobody."""
    if tour.hub_at >= 0 and not any(hub or (place == layout.hub and pax) for place, pax, hub in calls):
        merged: dict[int, int] = {}
        for place, pax, _ in calls:
            if place != layout.hub:
                merged[place] = merged.get(place, 0) + pax
        calls = [(place, merged[place], 0) for place in sorted(merged, key=layout.rank.__getitem__)]
    return tour.changed(layout, [c[0] for c in calls], [c[1] for c in calls], [c[2] for c in calls])


def linked(layout: Layout, tours: Sequence[Tour]) -> tuple[Tour, ...]:
    """The tours that carry someone, each but the last coming back for the next."""
    chain = [tour for tour in tours if tour.places or tour.ashore]
    for index, tour in enumerate(chain):
        followed = tour.frozen or index + 1 < len(chain)
        if tour.followed != followed:
            chain[index] = tour.returning(layout, tour.ashore, followed)
    return tuple(chain)
