"""The rules of a crew-change day."""

from collections.abc import Iterator

from domain.result import Finding
from domain.rota import free_rows, has_time_for_crew_change
from domain.timing import CallTimes
from domain.units import clock
from postprocess.check import messages
from postprocess.check.case import Case, Voyage


def first_boat_is_dedicated(case: Case) -> Iterator[Finding]:
    """The first boat that needs no gangway sails only to the hub and back, as full as demand allows."""
    terminal, hub = case.field.terminal, case.field.hub
    out, back = case.remaining[terminal, hub], case.remaining[hub, terminal]
    if not case.day.crew_change or not out + back or hub in case.day.closed:
        return
    small = (row for row in free_rows(case.day) if not row.boat.needs_gangway)
    if not any(has_time_for_crew_change(case.day, row) for row in small) or not (first := _first_boat(case)):
        return
    trip = first.trip
    if trip.places != (terminal, hub, terminal):
        yield Finding(case.beyond_v4, messages.CREW_NOT_DEDICATED(**first.who, terminal=terminal, hub=hub))
        return
    for call, origin, waiting in ((trip.calls[1], terminal, out), (trip.calls[2], hub, back)):
        count, full = call.landing_from(origin), min(waiting, trip.boat.seats)
        if count < full:
            message = messages.CREW_NOT_FULL(**first.who, count=count, place=call.place, full=full)
            yield Finding(case.beyond_v4, message)


def _first_boat(case: Case) -> Voyage | None:
    """By the time of its row, since a window may hold it in port. Of equals, one that fetches the crew."""
    round_trip = case.field.terminal, case.field.hub, case.field.terminal

    def turn(voyage: Voyage) -> tuple[int, bool, int]:
        trip = voyage.trip
        return case.day.row_time(trip, default=trip.departs), trip.places != round_trip, trip.departs

    firsts: dict[str, Voyage] = {}
    for voyage in case.planned:
        if not voyage.trip.boat.needs_gangway:
            firsts.setdefault(voyage.boat, voyage)
    return min(firsts.values(), key=turn, default=None)


def gangway_boat_comes_last(case: Case) -> Iterator[Finding]:
    """A boat that needs a gangway reaches the hub after the other boats' first calls there."""
    if not case.day.crew_change:
        return
    hub = case.field.hub
    others: list[tuple[int, str]] = []
    slow: list[tuple[Voyage, int]] = []
    for voyages in case.by_boat.values():
        planned = [voyage for voyage in voyages if not voyage.trip.fixed]
        calls = [(voyage, times) for voyage in planned if (times := _first_call_at(hub, voyage))]
        if not calls:
            continue
        voyage, times = calls[0]
        if voyage.trip.boat.needs_gangway:
            slow.append((voyage, times.arrives))
        elif voyage is planned[0]:
            others.append((times.ends, voyage.boat))
    free, other = max(others, default=(0, ""))
    for voyage, arrives in slow:
        if arrives < free:
            message = messages.CREW_GANGWAY_EARLY(
                **voyage.who, place=hub, arrives=clock(arrives), other=other, free=clock(free)
            )
            yield Finding(case.beyond_v4, message)


def _first_call_at(place: str, voyage: Voyage) -> CallTimes | None:
    return next((times for call, times in voyage.timed_calls() if call.place == place), None)
