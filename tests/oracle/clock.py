"""When a boat's trips sail, and whether boats can take turns at the landings and all be on time."""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from domain.day import Window
from domain.plan import Trip, calls_for
from domain.timing import call_minutes, sailing_minutes

_MIDNIGHT = 24 * 60


class Stay(NamedTuple):
    place: str
    sailing: int  # minutes from the stay before
    minutes: int
    opens: int
    ends_by: int


class Itinerary(NamedTuple):
    """All that one row does, timed as if it had the sea to itself."""

    row: object
    trips: tuple
    stays: tuple


def timed(day, row, routes):
    """The itinerary that sails these routes in turn, or None if even alone it would be late."""
    now, trips, stays = row.departs, [], []
    for stops in routes:
        calls = list(calls_for(stops, day.field))
        if trips:
            boarding = calls[0].boarding * day.rules.minutes_per_pax
            stays.append(Stay(calls[0].place, 0, boarding, 0, _closes(day, calls[0])))
            now += boarding
            if now > stays[-1].ends_by:
                return None
        departs = now
        for index, (here, there) in enumerate(pairwise(calls), start=1):
            sailing = sailing_minutes(row.boat, day.field.distances[here.place][there.place])
            opens = day.windows.get(there.place, Window()).opens
            minutes = call_minutes(Trip(row.boat, 0, ()), there, day.settings)
            stays.append(Stay(there.place, sailing, minutes, opens, _closes(day, there)))
            calls[index] = replace(there, wait=max(0, opens - now - sailing))
            now = max(now + sailing, opens) + minutes
            if now > stays[-1].ends_by:
                return None
        trips.append(Trip(row.boat, departs, tuple(calls)))
    if stays:
        stays[-1] = stays[-1]._replace(ends_by=min(stays[-1].ends_by, _next_row(day, row, stays[-1].place)))
        if now > stays[-1].ends_by:
            return None
    return Itinerary(row, tuple(trips), tuple(stays))


def can_take_turns(day, itineraries):
    """Try every order of all the stays. Waiting is not limited, so each starts as soon as it can."""
    terminal, hub = day.field.terminal, day.field.hub
    # On a crew change the large boat's calls at the hub follow the first ones of the others' first trips.
    firsts = {
        index: [stay.place for stay in one.stays].index(hub)
        for index, one in enumerate(itineraries)
        if day.crew_change and one.trips and not one.row.boat.needs_gangway and hub in one.trips[0].places
    }

    def finishes(done, clocks, free):
        waiting = [index for index, one in enumerate(itineraries) if done[index] < len(one.stays)]
        moves = []
        for index in waiting:
            stay = itineraries[index].stays[done[index]]
            queues = stay.minutes and stay.place != terminal
            starts = max(clocks[index] + stay.sailing, stay.opens, free.get(stay.place, 0) if queues else 0)
            if (ends := starts + stay.minutes) > stay.ends_by:
                return False
            is_large_at_hub = itineraries[index].row.boat.needs_gangway and stay.place == hub
            if not (is_large_at_hub and any(done[other] <= first for other, first in firsts.items())):
                taken = free | {stay.place: ends} if queues else free
                moves.append((done | {index: done[index] + 1}, clocks | {index: ends}, taken))
        return not waiting or any(finishes(*move) for move in moves)

    departures = {index: one.row.departs for index, one in enumerate(itineraries)}
    return finishes(dict.fromkeys(departures, 0), departures, {})


def _closes(day, call):
    closes = min(day.windows.get(call.place, Window()).closes, _MIDNIGHT - 1)
    lands_offshore = call.landing and call.place != day.field.terminal
    return min(closes, day.rules.shift_end) if lands_offshore else closes


def _next_row(day, row, place):
    """The last minute at which the boat may leave `place` for the start of each of its later rows."""
    later = [other for other in day.rows if other.boat == row.boat and other.departs > row.departs]
    starts = [
        (other.departs, other.fixed.places[0] if other.fixed else day.field.terminal) for other in later
    ]
    return min(
        (time - sailing_minutes(row.boat, day.field.distances[place][start]) for time, start in starts),
        default=_MIDNIGHT,
    )
