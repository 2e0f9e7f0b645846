"""Which boat sails when: the day's rows, fixed routes and second trips."""

from collections.abc import Iterator
from itertools import pairwise

from domain.day import BoatRow
from domain.result import Finding, Severity
from domain.text import Message
from domain.timing import sailing_minutes, timeline
from domain.units import clock
from postprocess.check import messages
from postprocess.check.case import Case
from postprocess.check.sailing import as_typed
from postprocess.check.spells import cause_of, held_in_port_by
from postprocess.check.voyage import Voyage


def lines_can_be_sailed(case: Case) -> Iterator[Finding]:
    """Each line has an available boat, which can be at its start in time."""
    for message in case.cannot_sail.values():
        yield Finding(Severity.FAULT, message)


def fixed_routes_are_kept(case: Case) -> Iterator[Finding]:
    """The plan has each of the day's fixed routes, unchanged, unless its boat broke down."""
    kept = [as_typed(voyage.trip) for voyage in case.voyages if voyage.trip.fixed]
    for line in map(as_typed, case.day.fixed_trips):
        if line in kept:
            kept.remove(line)
        elif line[0] not in case.broken:
            yield Finding(Severity.RULE, messages.FIXED_ROUTE_LOST(boat=line[0], time=clock(line[1])))


def boats_keep_their_rows(case: Case) -> Iterator[Finding]:
    """A planned trip belongs to the latest free row of its boat at or before its departure."""
    day = case.day
    for row in (row for row in day.free_rows if row.boat.name not in case.broken):
        if voyages := case.of_row(row):
            yield from _first_trip(case, row, voyages[0])
            yield from _further_trips(case, voyages)
            yield from _in_time_for_next_row(case, row, voyages[-1])
        else:
            yield from _too_soon(case, row, day.start_of(row), day.free_from(row))


def _first_trip(case: Case, row: BoatRow, voyage: Voyage) -> Iterator[Finding]:
    day, start = case.day, voyage.trip.calls[0].place
    if voyage.past or voyage in case.cannot_sail:
        return
    if start != day.start_of(row):
        yield Finding(Severity.RULE, messages.STARTS_AWAY(**voyage.who, place=start, due=day.start_of(row)))
    elif voyage.under_way and voyage.trip.departs > day.free_from(row):
        yield Finding(
            Severity.RULE, messages.ALREADY_AT_SEA(**voyage.who, place=start, due=clock(row.departs))
        )
    elif voyage.trip.departs > max(row.departs, case.now) and not (day.pickup or day.round):
        yield Finding(Severity.NOTE, _why_later(case, row, voyage))


def _why_later(case: Case, row: BoatRow, voyage: Voyage) -> Message:
    """A later departure is a choice. If something on the way explains it, the note says what."""
    day, trip, who = case.day, voyage.trip, {**voyage.who, "due": clock(row.departs)}
    if closure := held_in_port_by(day, voyage, row.departs):
        return messages.HELD_FOR_SPELL(**who, cause=cause_of(closure))
    called = (place for index, place in enumerate(trip.places) if trip.needs_landing(index))
    opens = {place: day.windows[place].opens for place in called if place in day.windows}
    if late := [place for place in opens if opens[place] > row.departs]:
        place = max(late, key=opens.__getitem__)
        return messages.HELD_FOR_WINDOW(**who, place=place, opens=clock(opens[place]))
    if day.crew_change and row.boat.needs_gangway:
        return messages.HELD_FOR_CREW_CHANGE(**who, hub=case.field.hub)
    if queue := _long_queue(case, voyage, trip.departs - row.departs):
        return messages.HELD_FOR_QUEUE(**who, place=queue)
    if day.has_spells or day.rules.max_wait is not None:
        return messages.HELD_IN_PORT(**who)
    return messages.LEAVES_LATE(**who)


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
        start, end = voyage.trip.places[0], last.trip.places[-1]
        emptied_there = last.under_way and day.pickup and last.trip.calls[-1].lands
        may_end_anywhere = day.round or last.past or emptied_there
        if voyage.past or voyage in case.cannot_sail:
            continue
        if start != end or not (may_end_anywhere or end in case.bases):
            yield Finding(Severity.RULE, messages.NOT_BACK(**voyage.who, place=start, ended=end))
        elif _is_needless(case, last, voyage):
            yield Finding(Severity.RULE, messages.NEEDLESS_LINE(**voyage.who, before=last.who["time"]))
    # On a crew change, shuttles between the terminal and the hub are free.
    counted = [v for v in trips if not day.crew_change or any(map(case.field.is_platform, v.trip.places))]
    limit = 1 if day.round else day.pickup.max_trips if day.pickup else day.rules.max_trips
    if limit is not None and len(counted) > limit:
        yield Finding(
            Severity.RULE, messages.TOO_MANY_TRIPS(boat=trips[0].boat, count=len(counted), limit=limit)
        )


def _is_needless(case: Case, last: Voyage, voyage: Voyage) -> bool:
    """An empty run belongs to the line that it leads to, or to the last line if it is to the boat's end."""
    if last.past or case.day.round:
        return False
    if case.day.pickup:
        emptied_there = last.trip.calls[-1].lands
        return not emptied_there or not any(call.boards for call in voyage.trip.calls)
    return not last.under_way and not any(call.boards for call in last.trip.calls)


def _in_time_for_next_row(case: Case, row: BoatRow, last: Voyage) -> Iterator[Finding]:
    if missed := _next_row_missed(case, row, last.trip.places[-1], last.ends):
        place, ready, due = missed
        # Those who are aboard must be landed, however late that makes the boat.
        only_lands = not any(call.boards for call in last.trip.calls[last.past :])
        severity = Severity.NOTE if (last.past or last.trip.aboard) and only_lands else case.beyond_v4
        yield Finding(severity, messages.LATE_FOR_NEXT_ROW(**last.who, place=place, ready=ready, due=due))


def fixed_routes_leave_time(case: Case) -> Iterator[Finding]:
    """A row should not start before the boat can be there from its fixed route."""
    rows = (row for row in case.day.rows if row.fixed)
    for row, trip in zip(rows, case.day.fixed_trips, strict=True):
        if row.boat.name not in case.broken:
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
