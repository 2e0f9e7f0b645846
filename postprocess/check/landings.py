"""When a boat may be alongside: closures, windows, the shift, waits and queues."""

from collections.abc import Iterator

from domain.day import Window
from domain.result import Finding, Severity
from domain.units import clock
from postprocess.check import messages
from postprocess.check.case import Case, Voyage


def closed_places_are_avoided(case: Case) -> Iterator[Finding]:
    """Nobody calls at a place that is closed for the day."""
    if case.day.closed:
        for voyage in case.voyages:
            for place in voyage.landings:
                if place in case.day.closed:
                    yield voyage.finding(Severity.RULE, messages.CALLS_AT_CLOSED(**voyage.who, place=place))


def windows_are_kept(case: Case) -> Iterator[Finding]:
    """The whole of a call lies inside its place's window."""
    if not case.day.windows:
        return
    for voyage in case.voyages:
        for place, starts, ends in case.berths(voyage):
            window = case.day.windows.get(place)
            if window and not window.opens <= starts <= ends <= window.closes:
                message = messages.OUTSIDE_WINDOW(
                    **voyage.who,
                    place=place,
                    starts=clock(starts),
                    ends=clock(ends),
                    opens=clock(window.opens),
                    closes=clock(window.closes),
                )
                yield voyage.finding(case.beyond_v4, message)


def landings_end_in_the_shift(case: Case) -> Iterator[Finding]:
    """No planned landing offshore ends after the shift."""
    limit = case.day.rules.shift_end
    for voyage in case.planned:
        for call, times in voyage.timed_calls():
            if times.ends > limit and call.landing and call.place != case.field.terminal:
                message = messages.AFTER_SHIFT(
                    **voyage.who, place=call.place, ends=clock(times.ends), limit=clock(limit)
                )
                yield Finding(case.beyond_v4, message)


def waits_are_short(case: Case) -> Iterator[Finding]:
    """No boat waits at a call for longer than the limit."""
    limit = case.day.rules.max_wait
    if limit is None:
        return
    for voyage in case.voyages:
        for call in voyage.trip.calls:
            if call.wait > limit:
                message = messages.WAITS_TOO_LONG(**voyage.who, place=call.place, wait=call.wait, limit=limit)
                yield voyage.finding(case.beyond_v4, message)


def no_boat_idles(case: Case) -> Iterator[Finding]:
    """A planned trip waits off a place only until it opens, or until another boat leaves it."""
    for voyage in case.planned:
        for call, times in voyage.timed_calls():
            if call.wait:
                moments = {ends for _, ends, other in case.stays.get(call.place, ()) if other is not voyage}
                if times.starts not in {*moments, case.day.windows.get(call.place, Window()).opens}:
                    yield Finding(
                        case.beyond_v4, messages.IDLES(**voyage.who, place=call.place, wait=call.wait)
                    )


def boats_take_turns(case: Case) -> Iterator[Finding]:
    """A place never has more boats alongside than it has landings."""
    for place, stays in case.stays.items():
        alongside: list[tuple[int, Voyage]] = []
        for starts, ends, voyage in stays:
            alongside = [(leaves, other) for leaves, other in alongside if leaves > starts]
            # A boat in its own way is a slip in its rows, and is reported there.
            others = [other for _, other in alongside if other.boat != voyage.boat]
            for other in others[case.field.landings.get(place, 1) - 1 :]:
                message = messages.LANDING_SHARED(
                    boat=voyage.boat, other=other.boat, place=place, time=clock(starts)
                )
                yield (other if voyage.trip.fixed else voyage).finding(case.beyond_v4, message)
            alongside.append((ends, voyage))
