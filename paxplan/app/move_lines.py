"""The lines that make the date's moves, when they are changed by pointing."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from domain.day import BoatRow, Day, Group
from domain.plan import Call, Move, Plan, Trip
from domain.rides import with_moves_marked
from domain.timing import timeline


def marked(day: Day, trips: Mapping[int, Trip]) -> dict[int, Trip]:
    """By line, with those of the moves told from the morning's."""
    return dict(zip(trips, with_moves_marked(day, Plan(tuple(trips.values()))).trips, strict=True))


def ready_time(day: Day, group: Group, near: int) -> int | None:
    """Of the group's move that lies nearest to that minute, if it has any."""
    times = (move.ready for move in day.moves if move.group == group)
    return min(times, key=lambda ready: abs(ready - near), default=None)


def boarding_time(trip: Trip, group: Group, day: Day) -> int:
    calls = zip(trip.calls, timeline(trip, day.settings), strict=True)
    return next((times.starts for call, times in calls if group in _groups(call)), trip.departs)


def line_for(row: BoatRow, others: Iterable[Trip], move: Move, ready: int, day: Day) -> Trip:
    """A line of the row's boat for this move alone, from where the boat lies by then."""
    assert move.destination
    own = (trip for trip in (*others, *day.fixed_trips) if trip.boat.name == row.boat.name)
    last = max((trip for trip in own if trip.departs <= ready), key=lambda trip: trip.departs, default=None)
    lies = last.places[-1] if last else day.start_of(row)
    calls = Call(move.origin, boards=(move,)), Call(move.destination, lands=(move,))
    trip = Trip(row.boat, ready, calls if lies == move.origin else (Call(lies), *calls), move=True)
    trip = on_time(trip, ready, day)
    return replace(trip, departs=max(trip.departs, last.departs + 1 if last else day.free_from(row)))


def on_time(trip: Trip, near: int, day: Day) -> Trip:
    """It leaves no earlier than its first boarding needs, and waits for those who are ready later.

    `near` tells which move is meant, where a group has several.
    """
    trip = replace(trip, calls=tuple(replace(call, not_before=0) for call in trip.calls))
    is_first = True
    for index, call in enumerate(trip.calls):
        times = (ready_time(day, group, near) for group in _groups(call))
        if (ready := max((it for it in times if it is not None), default=None)) is None:
            continue
        early = ready - timeline(trip, day.settings)[index].starts
        if is_first:
            free = min((day.free_from(row) for row in day.rows if row.boat.name == trip.boat.name), default=0)
            trip = replace(trip, departs=max(free, trip.departs + early))
        elif early > 0:
            calls = *trip.calls[:index], replace(call, not_before=ready), *trip.calls[index + 1 :]
            trip = replace(trip, calls=calls)
        is_first, near = False, ready
    return trip


def first_boarding(trip: Trip, day: Day) -> int:
    calls = zip(trip.calls, timeline(trip, day.settings), strict=True)
    return next((times.starts for call, times in calls if call.boards), trip.departs)


def _groups(call: Call) -> list[Group]:
    return [(move.origin, move.destination) for move in call.boards if move.destination]
