"""Every way for one row to carry exactly one load, in a given number of trips."""

from functools import cache, cached_property
from typing import NamedTuple

from domain.plan import Call, Move
from tests.oracle.clock import alone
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
    has_gangway = place == day.field.terminal or place in day.field.gangway
    return place not in day.closed and (has_gangway or not boat.needs_gangway)


def breaks_a_pin(day, boat, load):
    places = {day.row_place(group) for group, _ in load}
    return any(pin.place in places and pin.boat != boat.name for pin in day.pins)


def has_too_many_calls(day, bases, calls):
    limit = day.rules.max_calls
    return limit is not None and sum(call.place not in bases for call in calls) > limit


class Itinerary:
    """The routes that one row sails in turn. Alone at sea, the last one `ends` at that minute."""

    def __init__(self, period, row, routes, ends):
        self._period, self.row, self.routes, self.ends = period, row, routes, ends
        self.last_resorts = sum(route.last_resorts for route in routes)

    @cached_property
    def trips(self):
        return self._period.trips(self.row, self.routes)

    def then(self, route):
        """With one more trip, or None if that would be late."""
        timed = alone(route.stays, self.ends)
        return timed and Itinerary(self._period, self.row, (*self.routes, route), timed[1])


class Itineraries:
    """Those of one row with at most `last_resorts`. If `dedicated`, it first sails for the crew change."""

    def __init__(self, period, row, last_resorts, dedicated):
        self._period, self._row, self._last_resorts, self._dedicated = period, row, last_resorts, dedicated
        self._unsailed = Itinerary(period, row, (), period.day.free_from(row))
        self.carrying, self._by_end = cache(self.carrying), cache(self._by_end)

    def carrying(self, load, follow_on):
        if load:
            return self._sailing(load, follow_on + 1, is_last=True)
        if follow_on or self._dedicated:
            return []
        if empty_run := self._period.empty_run(self._row):
            return self._extended([self._unsailed], [empty_run])
        return [self._unsailed]

    def _sailing(self, load, count, is_last):
        period, row = self._period, self._row
        if count > min(total(load), period.most_trips(row)):
            return []
        if count == 1:
            routes = period.routes(row, load, period.day.start_of(row), True, is_last)
            if self._dedicated:
                routes = period.dedicated_routes(row, load, is_last)
            return self._extended([self._unsailed], routes)
        return [
            one
            for own, earlier in divisions(load)
            if own and earlier
            for start in period.bases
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
            and (longer := one.then(route))
        ]
