"""The rules that only a pickup has."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from domain.day import ANYWHERE
from domain.result import Finding, Severity
from domain.text import Template
from domain.timing import sailing_minutes
from domain.units import clock
from postprocess.check import pickup_messages as messages
from postprocess.check.case import Case
from postprocess.check.voyage import Voyage


def calls_are_made_once(case: Case) -> Iterator[Finding]:
    """No offshore place has two calls of a trip, and none follows a landing at the terminal."""
    terminal = case.field.terminal
    for voyage in case.unsailed:
        offshore_or_boarding = (c.place for c in voyage.working_calls if c.place != terminal or not c.lands)
        for place, count in Counter(offshore_or_boarding).items():
            if count > 1:
                yield Finding(Severity.RULE, messages.CALLS_TWICE(**voyage.who, place=place))
        if any(call.place == terminal and call.lands for call in voyage.working_calls[:-1]):
            yield Finding(Severity.RULE, messages.WORKS_AFTER_TERMINAL(**voyage.who, place=terminal))


def distant_places_come_first(case: Case) -> Iterator[Finding]:
    """Once a trip has worked at a near place, it goes to a distant one only to take someone home."""
    distant = case.field.distant
    for voyage in case.unsailed:
        calls = voyage.working_calls
        for index, (here, there) in enumerate(pairwise(calls), start=1):
            takes_home = any(call.lands and call.place in distant for call in calls[index:])
            if here.place not in distant and there.place in distant and not takes_home:
                message = messages.OUT_TO_AFAR(**voyage.who, place=here.place, distant=there.place)
                yield Finding(case.last_resort, message)


def shelter_is_reported(case: Case) -> Iterator[Finding]:
    """Those who are taken to a shelter instead of home are named."""
    for move, shelter in case.sheltered:
        message = messages.SHELTERED(
            count=move.count, place=move.origin, home=move.destination or "", hub=shelter
        )
        yield Finding(Severity.LAST_RESORT, message)


def boats_end_where_they_must(case: Case) -> Iterator[Finding]:
    """Even with nobody aboard, unless the boat has a later row."""
    for row in case.day.free_rows:
        voyages, end = case.of_row(row), row.ends or case.field.terminal
        here = voyages[-1].trip.places[-1] if voyages else case.day.start_of(row)
        if (
            end not in (here, ANYWHERE)
            and case.day.next_row(row) is None
            and row.boat.name not in case.broken
        ):
            yield Finding(Severity.RULE, messages.ENDS_ELSEWHERE(boat=row.boat.name, place=here, due=end))


def the_deadline_is_kept(case: Case) -> Iterator[Finding]:
    """Every planned trip ends by the deadline, and that is the one asked for."""
    assert case.day.pickup
    deadline, asked = case.day.pickup.deadline, case.day.pickup.asked_deadline
    if asked is not None:
        yield Finding(Severity.FAULT, messages.DEADLINE_MOVED(asked=clock(asked), deadline=clock(deadline)))
    for voyage in case.planned:
        if voyage.ends > deadline and not voyage.is_over:
            late = _why_late(case, voyage)(**voyage.who, ends=clock(voyage.ends), deadline=clock(deadline))
            yield Finding(Severity.FAULT, late)


def _why_late(case: Case, voyage: Voyage) -> Template:
    """Two kinds of lateness are nobody's choice: an empty run made at once, and landing those aboard."""
    trip, row = voyage.trip, voyage.row
    if row is None or any(call.boards for call in trip.calls):
        return messages.AFTER_DEADLINE
    if trip.aboard:
        return messages.LATE_WITH_PAX_ABOARD
    way = case.field.distances[case.day.start_of(row)][trip.places[-1]]
    at_once = voyage.ends <= max(case.day.free_from(row), case.now) + sailing_minutes(trip.boat, way)
    return messages.LATE_ALONE if at_once else messages.AFTER_DEADLINE


def small_boats_are_in_by_sunset(case: Case) -> Iterator[Finding]:
    """Only a boat that needs a gangway sails at night. Landing people after sunset is fine."""
    assert case.day.pickup
    if (sunset := case.day.pickup.sunset) is None:
        return
    late = [
        v
        for v in case.voyages
        if not (v.trip.boat.needs_gangway or v.is_over) and _under_way_until(v) > sunset
    ]
    # The planned trips move with the deadline, and fixed ones do not.
    overrun = max((_under_way_until(v) - sunset for v in late if not v.trip.fixed), default=0)
    ends = max((voyage.ends for voyage in case.planned), default=0)
    # An earlier deadline is no cure where this one is already too early, or the boats cannot leave sooner.
    too_long = any(
        sum(own.trip.departs - case.due(own) for own in case.of_row(v.row)) < _under_way_until(v) - sunset
        for v in late
        if v.row
    )
    no_time_to_spare = too_long or case.unserved or case.day.pickup.asked_deadline is not None
    for voyage in late:
        times = {"until": clock(_under_way_until(voyage)), "sunset": clock(sunset)}
        if voyage.trip.fixed:
            yield Finding(Severity.NOTE, messages.FIXED_AFTER_SUNSET(**voyage.who, **times))
        elif no_time_to_spare:
            yield Finding(Severity.NOTE, messages.AFTER_SUNSET_ANYWAY(**voyage.who, **times))
        else:
            deadline = clock(max(0, min(ends, case.day.pickup.deadline) - overrun))
            yield Finding(Severity.NOTE, messages.AFTER_SUNSET(**voyage.who, **times, deadline=deadline))


def _under_way_until(voyage: Voyage) -> int:
    return voyage.times[-1].starts
