"""Which boat sails when: the day's rows, fixed routes and second trips."""

from collections.abc import Iterator
from itertools import pairwise

from domain.day import BoatRow
from domain.plan import Trip
from domain.result import Finding, Severity
from domain.timing import sailing_minutes, timeline
from domain.units import clock
from postprocess.check import messages
from postprocess.check.case import Case, Voyage


def fixed_routes_are_kept(case: Case) -> Iterator[Finding]:
    """The plan has each of the day's fixed routes, unchanged, and no others."""
    asked = [_without_waits(trip) for trip in case.day.fixed_trips]
    kept = [_without_waits(voyage.trip) for voyage in case.voyages if voyage.trip.fixed]
    for line in asked:
        if line in kept:
            kept.remove(line)
        else:
            yield Finding(Severity.RULE, messages.FIXED_ROUTE_LOST(boat=line[0], time=clock(line[1])))
    for boat, departs, _ in kept:
        yield Finding(Severity.RULE, messages.NOT_AVAILABLE(boat=boat, time=clock(departs)))


def _without_waits(trip: Trip) -> tuple[str, int, object]:
    return trip.boat.name, trip.departs, [(call.place, call.boards, call.lands) for call in trip.calls]


def boats_keep_their_rows(case: Case) -> Iterator[Finding]:
    """A planned trip belongs to the latest free row of its boat at or before its departure."""
    free_rows = sorted(case.day.free_rows, key=lambda row: row.departs)
    for boat, voyages in case.by_boat.items():
        rows = [row for row in free_rows if row.boat.name == boat]
        sailed: dict[int, list[Voyage]] = {}
        for voyage in voyages:
            if voyage.trip.fixed:
                continue
            if due := sum(row.departs <= voyage.trip.departs for row in rows):
                sailed.setdefault(due - 1, []).append(voyage)
            elif rows:
                yield Finding(Severity.RULE, messages.LEAVES_EARLY(**voyage.who, due=clock(rows[0].departs)))
            else:
                yield Finding(Severity.RULE, messages.NOT_AVAILABLE(**voyage.who))
        for index, trips in sailed.items():
            yield from _first_trip(case, rows[index], trips[0])
            yield from _further_trips(case, trips)
            yield from _in_time_for_next_row(case, rows[index], trips[-1])


def _first_trip(case: Case, row: BoatRow, voyage: Voyage) -> Iterator[Finding]:
    day, start = case.day, voyage.trip.calls[0].place
    if start != case.field.terminal:
        yield Finding(Severity.RULE, messages.STARTS_AWAY(**voyage.who, place=start, due=case.field.terminal))
    if voyage.trip.departs > row.departs:
        who = {**voyage.who, "due": clock(row.departs)}
        opens = {place: window.opens for place, window in day.windows.items()}
        if late := [place for place in voyage.trip.places if opens.get(place, 0) > row.departs]:
            place = max(late, key=opens.__getitem__)
            yield Finding(
                Severity.NOTE, messages.HELD_FOR_WINDOW(**who, place=place, opens=clock(opens[place]))
            )
        elif day.crew_change and row.boat.needs_gangway:
            yield Finding(Severity.NOTE, messages.HELD_FOR_CREW_CHANGE(**who, hub=case.field.hub))
        elif day.windows or day.rules.max_wait is not None:
            yield Finding(Severity.NOTE, messages.HELD_IN_PORT(**who))
        else:
            yield Finding(Severity.RULE, messages.LEAVES_LATE(**who))


def _further_trips(case: Case, trips: list[Voyage]) -> Iterator[Finding]:
    field, rules = case.field, case.day.rules
    for last, voyage in pairwise(trips):
        start, end = voyage.trip.calls[0], last.trip.calls[-1].place
        ready = last.ends + start.boarding * rules.minutes_per_pax
        if start.place != end or field.is_platform(end):
            yield Finding(Severity.RULE, messages.NOT_BACK(**voyage.who, place=start.place, ended=end))
        elif voyage.trip.departs < ready:
            yield Finding(Severity.RULE, messages.SAILS_TOO_SOON(**voyage.who, ready=clock(ready)))
        if not field.distant.isdisjoint(last.trip.places):
            yield Finding(Severity.RULE, messages.AGAIN_AFTER_DISTANT(**voyage.who))
    # On a crew change, shuttles between the terminal and the hub are free.
    counted = [v for v in trips if not case.day.crew_change or any(map(field.is_platform, v.trip.places))]
    if len(counted) > rules.max_trips:
        message = messages.TOO_MANY_TRIPS(boat=trips[0].boat, count=len(counted), limit=rules.max_trips)
        yield Finding(Severity.RULE, message)


def _in_time_for_next_row(case: Case, row: BoatRow, last: Voyage) -> Iterator[Finding]:
    if following := _next_row(case, row):
        place, there = _reaches(case, last.trip, last.ends, following)
        if there > following.departs:
            due = clock(following.departs)
            message = messages.LATE_FOR_NEXT_ROW(**last.who, place=place, ready=clock(there), due=due)
            yield Finding(case.beyond_v4, message)


def fixed_routes_leave_time(case: Case) -> Iterator[Finding]:
    """A row should not start before the boat can be there from its fixed route."""
    for row in case.day.rows:
        if row.fixed and (following := _next_row(case, row)):
            ends = timeline(row.fixed, case.day.settings)[-1].ends
            place, there = _reaches(case, row.fixed, ends, following)
            if there > following.departs:
                message = messages.ROW_TOO_SOON(
                    boat=row.boat.name, time=clock(following.departs), place=place, ready=clock(there)
                )
                yield Finding(Severity.NOTE, message)


def _next_row(case: Case, row: BoatRow) -> BoatRow | None:
    later = (
        other
        for other in case.day.rows
        if other.boat.name == row.boat.name
        and (other.departs > row.departs or (other.departs == row.departs and other.fixed and other != row))
    )
    return min(later, key=lambda other: other.departs, default=None)


def _reaches(case: Case, trip: Trip, ends: int, row: BoatRow) -> tuple[str, int]:
    """Where `row` starts, and when the boat can be there after `trip`."""
    here, start = trip.calls[-1].place, row.fixed.calls[0].place if row.fixed else case.field.terminal
    return start, ends + (
        0 if here == start else sailing_minutes(trip.boat, case.field.distances[here][start])
    )
