"""Every way for one row to carry exactly one load, in a given number of trips."""

from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import accumulate, product
from typing import NamedTuple

from domain.day import BoatRow
from domain.plan import Call, Move
from tests.oracle import water
from tests.oracle.clock import alone, latest_start
from tests.oracle.loads import divisions, total


class Route(NamedTuple):
    """A trip that has no time yet. It has a stay for each call."""

    calls: tuple
    stays: tuple
    last_resorts: int = 0
    is_counted: bool = True  # against the limit on a row's trips


def call_at(place, boards=(), lands=()):
    return Call(place, *(tuple(Move(*group, pax) for group, pax in load) for load in (boards, lands)))


def may_call(day, boat, place):
    return bool(water.open_spells(day, boat, place))


def aboard_of(row, is_first):
    return tuple(((move.origin, move.destination), move.count) for move in row.aboard if is_first)


def breaks_a_pin(day, boat, load):
    places = {day.row_place(group) for group, _ in load}
    return any(pin.place in places and pin.boat != boat.name for pin in day.pins)


def has_too_many_calls(day, bases, calls):
    limit = day.rules.max_calls
    return limit is not None and sum(call.place not in bases for call in calls) > limit


@dataclass(frozen=True, eq=False)
class Itinerary:
    """The routes that one row sails in turn. Alone at sea, the last one `ends` at that minute.

    Where there are closed spells, each of its `stays` has been given one open spell.
    """

    period: object
    row: BoatRow
    ends: int
    routes: tuple = ()
    stays: tuple = ()
    last_resorts: int = 0
    held: int = 0

    @cached_property
    def trips(self):
        trips = self.period.trips(self.row, self.routes)
        return [replace(trip, aboard=() if turn else self.row.aboard) for turn, trip in enumerate(trips)]

    def then(self, route):
        """Each way to sail one more trip in time."""
        return [
            Itinerary(
                *(self.period, self.row, ends, (*self.routes, route), self.stays + stays),
                self.last_resorts + route.last_resorts + waits_too_long,
                self.held + held,
            )
            for stays, ends, waits_too_long, held in self._timings(route)
        ]

    def _timings(self, route):
        """Every choice of open spells: leaving on time, and as late as ends no later."""
        day, row = self.period.day, self.row
        if not self.period.has_closed_spells:
            if timed := alone(route.stays, self.ends):
                yield route.stays, timed[1], False, 0
            return
        at_sea = row.under_way and not self.routes
        aboard = sum(move.count for move in row.aboard) * at_sea
        for spells in product(*(stay.spells for stay in route.stays)):
            stays = tuple(stay._replace(spells=(one,)) for stay, one in zip(route.stays, spells, strict=True))
            if not (timed := alone(stays, self.ends)):
                continue
            for leaves in {self.ends} if at_sea else {self.ends, latest_start(stays, timed[1])}:
                waits, _ = alone(stays, leaves)
                waits[0] += leaves - self.ends
                ends = accumulate(s.sailing + wait + s.minutes for s, wait in zip(stays, waits, strict=True))
                starts = [self.ends + end - stay.minutes for end, stay in zip(ends, stays, strict=True)]
                if day.pickup:
                    held = water.held_in_a_pickup(day, row.boat, route.calls, starts)
                else:
                    held = water.held_in_a_morning(day, row.boat, route.calls, starts, waits)
                yield stays, timed[1], water.waits_too_long(day, aboard, route.calls, waits), held


class Itineraries:
    """Those of one row with at most `last_resorts`. If `dedicated`, it first sails for the crew change."""

    def __init__(self, period, row, last_resorts, dedicated):
        self._period, self._row, self._last_resorts, self._dedicated = period, row, last_resorts, dedicated
        self._unsailed = Itinerary(period, row, period.day.free_from(row))
        self.carrying, self._by_end = cache(self.carrying), cache(self._by_end)

    def carrying(self, load, follow_on):
        if load or self._row.aboard:
            return self._sailing(load, follow_on + 1, is_last=True)
        if follow_on or self._dedicated:
            return []
        if empty_run := self._period.empty_run(self._row):
            return self._extended([self._unsailed], [empty_run])
        return [self._unsailed]

    def _sailing(self, load, count, is_last):
        period, row = self._period, self._row
        if count > min(total(load) + row.under_way, period.most_trips(row)):
            return []
        if count == 1:
            routes = period.routes(row, load, period.day.start_of(row), True, is_last)
            if self._dedicated:
                routes = period.dedicated_routes(row, load, is_last)
            return self._extended([self._unsailed], routes)
        return [
            one
            for own, earlier in divisions(load)
            if own and (earlier or row.under_way)
            for start in period.starts
            if (routes := period.routes(row, own, start, False, is_last))
            for one in self._extended(self._by_end(earlier, count - 1).get(start, ()), routes)
        ]

    def _by_end(self, load, count):
        """The beginnings of longer itineraries, by the place where the next trip starts."""
        found = {}
        for one in self._sailing(load, count, is_last=False):
            found.setdefault(one.routes[-1].calls[-1].place, []).append(one)
        return found

    def _extended(self, beginnings, routes):
        return [
            longer
            for one in beginnings
            for route in routes
            if one.last_resorts + route.last_resorts <= self._last_resorts
            and sum(each.is_counted for each in (*one.routes, route)) <= self._period.max_trips
            for longer in one.then(route)
            if longer.last_resorts <= self._last_resorts
        ]
