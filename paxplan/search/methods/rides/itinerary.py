"""All that one row does, as one list of stops, and the rides that people take between them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from domain.day import Group
from domain.plan import Trip

ABOARD = -1  # as the stop where a ride begins


class Ride(NamedTuple):
    group: Group
    pax: int
    boards: int
    lands: int


class Itinerary(NamedTuple):
    """Every stop is for someone, and no two in a row are at one place."""

    stops: tuple[str, ...] = ()
    rides: tuple[Ride, ...] = ()

    @classmethod
    def of(cls, trips: Iterable[Trip]) -> Itinerary:
        stops: list[str] = []
        rides: list[Ride] = []
        for trip in trips:
            aboard = [(move, ABOARD) for move in trip.aboard]
            for call in trip.calls:
                landing = [(move, at) for move, at in aboard if move.destination == call.place and call.lands]
                aboard = [each for each in aboard if each not in landing]
                rides += [Ride((m.origin, call.place), m.count, at, len(stops)) for m, at in landing]
                aboard += [(move, len(stops)) for move in call.boards]
                stops.append(call.place)
        return _tidied(stops, rides)

    def only(self, pax: Callable[[Ride], int]) -> Itinerary:
        """With this many on each ride. Those who are aboard stay."""
        rides = (ride if ride.boards == ABOARD else ride._replace(pax=pax(ride)) for ride in self.rides)
        return _tidied(self.stops, [ride for ride in rides if ride.pax > 0])

    def with_ride(self, group: Group, pax: int, before: int, after: int) -> Itinerary:
        """They board after that many stops, and land after that many."""
        stops = self.stops
        moved = [*range(before), *range(before + 1, after + 1), *range(after + 2, len(stops) + 2), ABOARD]
        rides = [Ride(ride.group, ride.pax, moved[ride.boards], moved[ride.lands]) for ride in self.rides]
        longer = *stops[:before], group[0], *stops[before:after], group[1], *stops[after:]
        return _tidied(longer, [*rides, Ride(group, pax, before, after + 1)])

    def loads(self) -> list[int]:
        """Pax aboard before the first stop, and after each."""
        changes = [0] * (len(self.stops) + 1)
        for ride in self.rides:
            changes[ride.boards + 1] += ride.pax
            changes[ride.lands + 1] -= ride.pax
        for index in range(len(self.stops)):
            changes[index + 1] += changes[index]
        return changes

    def gaps(self, seats: int) -> Iterator[tuple[int, int, int]]:
        """Each (before, after) for a new ride, with the seats that are free all that way."""
        loads = self.loads()
        for before in range(len(loads)):
            free = seats
            for after in range(before, len(loads)):
                if (free := min(free, seats - loads[after])) <= 0:
                    break
                yield before, after, free


def _tidied(stops: Sequence[str], rides: Sequence[Ride]) -> Itinerary:
    used = {stop for ride in rides for stop in (ride.boards, ride.lands)}
    kept: list[str] = []
    number = {ABOARD: ABOARD}
    for index, place in enumerate(stops):
        if index in used:
            if not kept or kept[-1] != place:
                kept.append(place)
            number[index] = len(kept) - 1
    merged: dict[tuple[Group, int, int], int] = {}
    for group, pax, boards, lands in rides:
        key = group, number[boards], number[lands]
        merged[key] = merged.get(key, 0) + pax
    return Itinerary(tuple(kept), tuple(sorted(Ride(g, pax, b, e) for (g, b, e), pax in merged.items())))
