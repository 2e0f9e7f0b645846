"""The lines that cannot be sailed: their boat is missing, or cannot be there. They carry nobody."""

from collections.abc import Mapping, Sequence

from domain.day import Day
from domain.plan import Trip
from domain.text import Message
from domain.timing import people_minutes, sailing_minutes
from domain.units import clock
from postprocess.check import messages
from postprocess.check.voyage import Voyage


def as_typed(trip: Trip) -> tuple[str, int, object]:
    """What makes a fixed route the same one, however long it waits."""
    return trip.boat.name, trip.departs, [(call.place, call.boards, call.lands) for call in trip.calls]


def cannot_sail(
    day: Day, lines: Sequence[Voyage], broken: Mapping[str, int], *, v4: bool
) -> dict[Voyage, Message]:
    """Those of one boat's `lines` that cannot be sailed, and why. `broken` has when each boat broke down."""
    fixed = [as_typed(trip) for trip in day.fixed_trips]
    found = {}
    for last, voyage in zip((None, *lines), lines, strict=False):
        why: Message | None
        if voyage.boat in broken:
            left_in_time = voyage.trip.departs <= broken[voyage.boat]
            why = None if left_in_time else messages.NOT_AVAILABLE(**voyage.who)
        elif voyage.trip.fixed and as_typed(voyage.trip) in fixed:
            fixed.remove(as_typed(voyage.trip))
            why = None
        elif voyage.past:
            still_there = voyage.is_over or any(row.boat.name == voyage.boat for row in day.rows)
            why = None if still_there else messages.NOT_AVAILABLE(**voyage.who)
        elif voyage.trip.fixed:
            why = messages.NOT_AVAILABLE(**voyage.who)
        else:
            why = _without_a_row(day, voyage) or _too_soon(day, voyage, last, v4)
        if why:
            found[voyage] = why
    return found


def ready_after(day: Day, last: Voyage, voyage: Voyage) -> int:
    """When a boat can leave on a further trip: it is there and, on the morning's clock, has boarded."""
    trip, start = voyage.trip, voyage.trip.calls[0]
    boards = 0 if trip.pickup else people_minutes(trip.boat, start.boarding, day.rules)
    way = day.field.distances[last.trip.places[-1]][start.place]
    return last.ends + sailing_minutes(trip.boat, way) + boards


def _without_a_row(day: Day, voyage: Voyage) -> Message | None:
    if voyage.row:
        too_early = voyage.trip.departs < day.now and not voyage.under_way
        return messages.LEAVES_EARLY(**voyage.who, due=clock(day.now)) if too_early else None
    if times := [day.free_from(row) for row in day.free_rows if row.boat.name == voyage.boat]:
        return messages.LEAVES_EARLY(**voyage.who, due=clock(min(times)))
    return messages.NOT_AVAILABLE(**voyage.who)


def _too_soon(day: Day, voyage: Voyage, last: Voyage | None, v4: bool) -> Message | None:
    trip, row = voyage.trip, voyage.row
    assert row
    if last and last.row is row:
        ready = ready_after(day, last, voyage)
        return messages.SAILS_TOO_SOON(**voyage.who, ready=clock(ready)) if trip.departs < ready else None
    lies, free = day.start_of(row), day.free_from(row)
    # A row that comes too soon after a fixed route is the dispatcher's word, and to v4 each row is a boat.
    if last and not v4 and not (last.trip.fixed and last.trip.departs <= free):
        ready = last.ends + sailing_minutes(
            trip.boat, day.field.distances[last.trip.places[-1]][trip.places[0]]
        )
        if trip.departs < ready:
            lies, free = last.trip.places[-1], last.ends
    ready = free + sailing_minutes(trip.boat, day.field.distances[lies][trip.places[0]])
    if trip.departs < ready:
        return messages.NOT_THERE_YET(**voyage.who, place=trip.places[0], lies=lies, ready=clock(ready))
    return None
