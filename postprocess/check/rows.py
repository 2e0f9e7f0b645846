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
    day = case.day
    for voyage in (voyage for voyage in case.planned if voyage.row is None):
        if times := [day.free_from(row) for row in day.free_rows if row.boat.name == voyage.boat]:
            yield Finding(Severity.RULE, messages.LEAVES_EARLY(**voyage.who, due=clock(min(times))))
        else:
            yield Finding(Severity.RULE, messages.NOT_AVAILABLE(**voyage.who))
    for row in day.free_rows:
        if voyages := case.of_row(row):
            yield from _first_trip(case, row, voyages[0])
            yield from _further_trips(case, voyages)
            yield from _in_time_for_next_row(case, row, voyages[-1])
        else:
            yield from _too_soon(case, row, day.start_of(row), day.free_from(row))


def _first_trip(case: Case, row: BoatRow, voyage: Voyage) -> Iterator[Finding]:
    day, start = case.day, voyage.trip.calls[0].place
    if start != day.start_of(row):
        yield Finding(Severity.RULE, messages.STARTS_AWAY(**voyage.who, place=start, due=day.start_of(row)))
    if voyage.trip.departs > row.departs and not day.pickup:
        who = {**voyage.who, "due": clock(row.departs)}
        opens = {place: window.opens for place, window in day.windows.items()}
        if late := [place for place in voyage.landings if opens.get(place, 0) > row.departs]:
            place = max(late, key=opens.__getitem__)
            yield Finding(
                Severity.NOTE, messages.HELD_FOR_WINDOW(**who, place=place, opens=clock(opens[place]))
            )
        elif day.crew_change and row.boat.needs_gangway:
            yield Finding(Severity.NOTE, messages.HELD_FOR_CREW_CHANGE(**who, hub=case.field.hub))
        elif queue := _long_queue(case, voyage, voyage.trip.departs - row.departs):
            yield Finding(Severity.NOTE, messages.HELD_FOR_QUEUE(**who, place=queue))
        elif day.windows or day.rules.max_wait is not None:
            yield Finding(Severity.NOTE, messages.HELD_IN_PORT(**who))
        else:
            yield Finding(Severity.RULE, messages.LEAVES_LATE(**who))


def _long_queue(case: Case, voyage: Voyage, delay: int) -> str | None:
    """Where another boat holds the landing until this one's turn, and it would have waited long for that."""
    for call, times in voyage.timed_calls():
        leaves = (ends for _, ends, other in case.stays.get(call.place, ()) if other is not voyage)
        if delay + call.wait > case.day.rules.long_queue and times.starts in leaves:
            return call.place
    return None


def _further_trips(case: Case, trips: list[Voyage]) -> Iterator[Finding]:
    day = case.day
    for last, voyage in pairwise(trips):
        start, end = voyage.trip.calls[0], last.trip.calls[-1].place
        ready = last.ends + (0 if day.pickup else start.boarding * day.rules.minutes_per_pax)
        if start.place != end or end not in case.bases:
            yield Finding(Severity.RULE, messages.NOT_BACK(**voyage.who, place=start.place, ended=end))
        elif voyage.trip.departs < ready:
            yield Finding(Severity.RULE, messages.SAILS_TOO_SOON(**voyage.who, ready=clock(ready)))
    # On a crew change, shuttles between the terminal and the hub are free.
    counted = [v for v in trips if not day.crew_change or any(map(case.field.is_platform, v.trip.places))]
    limit = day.pickup.max_trips if day.pickup else day.rules.max_trips
    if limit is not None and len(counted) > limit:
        yield Finding(
            Severity.RULE, messages.TOO_MANY_TRIPS(boat=trips[0].boat, count=len(counted), limit=limit)
        )


def _in_time_for_next_row(case: Case, row: BoatRow, last: Voyage) -> Iterator[Finding]:
    if missed := _next_row_missed(case, row, last.trip.places[-1], last.ends):
        place, ready, due = missed
        yield Finding(
            case.beyond_v4, messages.LATE_FOR_NEXT_ROW(**last.who, place=place, ready=ready, due=due)
        )


def fixed_routes_leave_time(case: Case) -> Iterator[Finding]:
    """A row should not start before the boat can be there from its fixed route."""
    rows = (row for row in case.day.rows if row.fixed)
    for row, trip in zip(rows, case.day.fixed_trips, strict=True):
        yield from _too_soon(case, row, trip.places[-1], timeline(trip, case.day.settings)[-1].ends)


def _too_soon(case: Case, row: BoatRow, lies: str, free: int) -> Iterator[Finding]:
    if missed := _next_row_missed(case, row, lies, free):
        place, ready, due = missed
        template = messages.ROW_TOO_SOON if row.fixed else messages.LIES_TOO_FAR
        yield Finding(Severity.NOTE, template(boat=row.boat.name, time=due, place=place, ready=ready))


def _next_row_missed(case: Case, row: BoatRow, lies: str, free: int) -> tuple[str, str, str] | None:
    """Where the boat's next row starts, when it can be there, and when it is due, if that is sooner."""
    if (following := case.day.next_row(row)) is None:
        return None
    start, due = case.day.start_of(following), case.day.free_from(following)
    ready = free + sailing_minutes(row.boat, case.field.distances[lies][start])
    return (start, clock(ready), clock(due)) if ready > due else None
