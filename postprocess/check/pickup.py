"""The rules that only a pickup has."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from domain.day import ANYWHERE
from domain.result import Finding, Severity
from domain.units import clock
from postprocess.check import pickup_messages as messages
from postprocess.check.case import Case, Voyage
from postprocess.check.messages import CALL_FOR_NOBODY


def calls_are_made_once(case: Case) -> Iterator[Finding]:
    """Each call is for someone, no offshore place has two, and none follows a landing at the terminal."""
    terminal = case.field.terminal
    for voyage in case.planned:
        for call in voyage.trip.calls[1:-1]:
            if not (call.boards or call.lands):
                yield Finding(Severity.RULE, CALL_FOR_NOBODY(**voyage.who, place=call.place))
        for place, count in Counter(call.place for call in voyage.working_calls).items():
            if count > 1 and place != terminal:
                yield Finding(Severity.RULE, messages.CALLS_TWICE(**voyage.who, place=place))
        if any(call.place == terminal and call.lands for call in voyage.working_calls[:-1]):
            yield Finding(Severity.RULE, messages.WORKS_AFTER_TERMINAL(**voyage.who, place=terminal))


def distant_places_come_first(case: Case) -> Iterator[Finding]:
    """Once a trip has worked at a near place, it goes to a distant one only to take someone home."""
    distant = case.field.distant
    for voyage in case.planned:
        calls = voyage.working_calls
        for index, (here, there) in enumerate(pairwise(calls), start=1):
            takes_home = any(call.lands and call.place in distant for call in calls[index:])
            if here.place not in distant and there.place in distant and not takes_home:
                message = messages.OUT_TO_AFAR(**voyage.who, place=here.place, distant=there.place)
                yield Finding(case.last_resort, message)


def shelter_is_reported(case: Case) -> Iterator[Finding]:
    """Those who are taken to the hub instead of home are named."""
    for (place, home), count in case.sheltered.items():
        message = messages.SHELTERED(count=count, place=place, home=home, hub=case.field.hub)
        yield Finding(Severity.LAST_RESORT, message)


def boats_end_where_they_must(case: Case) -> Iterator[Finding]:
    """Even with nobody aboard, unless the boat has a later row."""
    for row in case.day.free_rows:
        voyages, end = case.of_row(row), row.ends or case.field.terminal
        here = voyages[-1].trip.places[-1] if voyages else case.day.start_of(row)
        if end not in (here, ANYWHERE) and case.day.next_row(row) is None:
            yield Finding(Severity.RULE, messages.ENDS_ELSEWHERE(boat=row.boat.name, place=here, due=end))


def the_deadline_is_kept(case: Case) -> Iterator[Finding]:
    """Every planned trip ends by the deadline, and that is the one asked for."""
    assert case.day.pickup
    deadline, asked = case.day.pickup.deadline, case.day.pickup.asked_deadline
    if asked is not None:
        yield Finding(Severity.FAULT, messages.DEADLINE_MOVED(asked=clock(asked), deadline=clock(deadline)))
    for voyage in case.planned:
        if voyage.ends > deadline:
            late = messages.AFTER_DEADLINE(**voyage.who, ends=clock(voyage.ends), deadline=clock(deadline))
            yield Finding(Severity.FAULT, late)


def small_boats_are_in_by_sunset(case: Case) -> Iterator[Finding]:
    """Only a boat that needs a gangway sails at night. Landing people after sunset is fine."""
    assert case.day.pickup
    if (sunset := case.day.pickup.sunset) is None:
        return
    late = [v for v in case.voyages if not v.trip.boat.needs_gangway and _under_way_until(v) > sunset]
    # The planned trips move with the deadline, and fixed ones do not.
    overrun = max((_under_way_until(v) - sunset for v in late if not v.trip.fixed), default=0)
    ends = max((voyage.ends for voyage in case.planned), default=0)
    for voyage in late:
        times = {"until": clock(_under_way_until(voyage)), "sunset": clock(sunset)}
        if voyage.trip.fixed:
            yield Finding(Severity.NOTE, messages.FIXED_AFTER_SUNSET(**voyage.who, **times))
        else:
            deadline = clock(max(0, min(ends, case.day.pickup.deadline) - overrun))
            yield Finding(Severity.NOTE, messages.AFTER_SUNSET(**voyage.who, **times, deadline=deadline))


def _under_way_until(voyage: Voyage) -> int:
    return voyage.times[-1].starts
