"""Which terminal pax land before the hub, to free seats there or because they are urgent."""

from functools import lru_cache
from typing import NamedTuple

from domain.day import Day
from domain.fleet import Boat
from domain.search import Budget
from domain.units import ticks
from domain.v4 import Drop
from preprocess.v4.effort import TooLarge
from preprocess.v4.floors import Floors
from preprocess.v4.ordering import Deliveries, Ordering

_MOST_STOPS = 15  # on a route that is overloaded, since every subset of them is weighed


class TwoLegs(NamedTuple):
    before: Deliveries
    after: Deliveries
    distance: int


class _Move(NamedTuple):
    """A subset to land before the hub. No boat's estimate for it is below `floor`."""

    floor: int
    tie_break: tuple[int, int, int, int]  # platforms split, pax moved, stops moved, place in binary order
    before: Deliveries
    after: Deliveries
    floor_after: int  # the part of `floor` that does not come from the leg before the hub


class HubSplit:
    """Makes the two legs of a route that calls at the hub."""

    def __init__(self, day: Day, ordering: Ordering, budget: Budget) -> None:
        self._day, self._ordering, self._budget = day, ordering, budget
        self._terminal, self._hub = day.field.terminal, day.field.hub
        self._split_price = ticks(day.settings.v4.split_platform_nm)
        self._promoted = _worth_promoting(day)
        # Boats are priced set by set, so the moves of the latest set are all that is asked for again.
        self._moves = lru_cache(4)(self._list_moves)
        self._floors = Floors(day.field, budget)

    def route(self, boat: Boat, stops: Deliveries) -> TwoLegs:
        excess = sum(stop.pax for stop in stops) - boat.seats
        before, after = self._best_move(boat, stops, excess) if excess > 0 else ((), stops)
        urgent = tuple(stop for stop in after if stop.place in self._promoted and not stop.from_hub)
        first = self._to_hub(boat, before + urgent)
        second = self._ordering.order(boat, self._hub, tuple(stop for stop in after if stop not in urgent))
        return TwoLegs(first[0], second.stops, first[1] + second.distance)

    def _to_hub(self, boat: Boat, leg: Deliveries) -> tuple[Deliveries, int]:
        stops, distance = self._ordering.order(boat, self._terminal, leg)
        last = stops[-1].place if stops else self._terminal
        return stops, distance + self._day.field.distances[last][self._hub]

    def _best_move(self, boat: Boat, stops: Deliveries, excess: int) -> tuple[Deliveries, Deliveries]:
        """The lowest estimated cost. Legs are ordered only for the moves whose floor leaves them a chance."""
        moves = self._moves(stops, excess)
        best, lowest = moves[0], float("inf")
        for move in moves:
            if move.floor > lowest:
                break
            to_hub = self._to_hub(boat, move.before)[1]
            if to_hub + move.floor_after > lowest:
                continue
            self._budget.check()
            onward = self._ordering.order(boat, self._hub, move.after).distance
            estimate = to_hub + onward + self._split_price * move.tie_break[0]
            if (estimate, move.tie_break) < (lowest, best.tie_break):
                best, lowest = move, estimate
        return best.before, best.after

    def _list_moves(self, stops: Deliveries, excess: int) -> list[_Move]:
        """Every subset that frees enough seats, lowest floor first."""
        if len(stops) > _MOST_STOPS:
            raise TooLarge
        # Each subset: platforms split, pax moved, the two legs, and their places as bits.
        subsets: list[tuple[int, int, Deliveries, Deliveries, int, int]] = [(0, 0, (), (), 0, 0)]
        for stop in stops:
            self._budget.check()
            bit = self._floors.bits[stop.place]
            grown = [(n, pax, before, (*after, stop), b, a | bit) for n, pax, before, after, b, a in subsets]
            if moved := stop.from_terminal:
                early = (Drop(stop.place, moved, 0),)
                late = (Drop(stop.place, 0, stop.from_hub),) if stop.from_hub else ()
                split = len(late)
                grown += [
                    (n + split, pax + moved, before + early, after + late, b | bit, a | bit * split)
                    for n, pax, before, after, b, a in subsets
                ]
            subsets = grown
        moves = []
        for rank, (splits, pax, before, after, before_bits, after_bits) in enumerate(subsets):
            if pax >= excess:
                floor_after = self._floors.from_hub(after_bits) + self._split_price * splits
                floor = self._floors.to_hub(before_bits) + floor_after
                moves.append(_Move(floor, (splits, pax, len(before), rank), before, after, floor_after))
        return sorted(moves)


def _worth_promoting(day: Day) -> frozenset[str]:
    """The priority-1 platforms that lie nearly on the way to the hub."""
    distances, terminal, hub = day.field.distances, day.field.terminal, day.field.hub
    longest = distances[terminal][hub] + ticks(day.settings.v4.promotion_detour_nm)
    return frozenset(
        place
        for place, priority in day.priorities.items()
        if priority == 1 and distances[terminal][place] + distances[place][hub] <= longest
    )
