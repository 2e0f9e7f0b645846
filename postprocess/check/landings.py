"""When a boat may be alongside: closures, windows, the shift, waits and queues."""

from collections.abc import Iterator

from domain.result import Finding, Severity
from domain.text import Message
from domain.units import clock
from postprocess.check import messages
from postprocess.check.case import Case
from postprocess.check.spells import cause_of, waited_out
from postprocess.check.voyage import Voyage


def calls_lie_in_open_spells(case: Case) -> Iterator[Finding]:
    """The whole of a call lies inside one spell in which its place is open to that boat."""
    for voyage, shut in case.shut.items():
        findings = (Finding(case.weight_of_shut(voyage, index), message) for index, message in shut.items())
        yield from dict.fromkeys(findings)


def the_tide_is_known(case: Case) -> Iterator[Finding]:
    """A table that does not cover the date is never taken for high water."""
    tide = case.day.tide
    if tide and tide.unchecked and tide.unchecked not in case.day.notes:
        yield Finding(Severity.NOTE, tide.unchecked)


def nobody_waits_out_a_spell(case: Case) -> Iterator[Finding]:
    """A boat waits for a closed spell in port or empty. A long wait with pax aboard is a last resort."""
    for voyage in case.planned if case.day.closures or case.day.tide else ():
        if message := _long_wait_for_a_spell(case, voyage):
            yield Finding(case.last_resort, message)


def _long_wait_for_a_spell(case: Case, voyage: Voyage) -> Message | None:
    """Earlier waits count too: idling at the call before is no better for those aboard."""
    trip, sat, most = voyage.trip, 0, 0
    for index, (call, times, aboard) in enumerate(voyage.approaches()):
        if aboard and times.starts > times.arrives:
            sat, most = sat + times.starts - times.arrives, max(most, aboard)
        if sat and index >= voyage.past and trip.needs_landing(index):
            closure = waited_out(case.day, trip.boat, call.place, times.starts - sat, times.starts)
            if closure and (wait := closure.ends - times.starts + sat) > case.day.rules.long_queue:
                where = {**voyage.who, "place": call.place}
                return messages.WAITS_OUT_SPELL(**where, wait=wait, count=most, cause=cause_of(closure))
    return None


def landings_end_in_the_shift(case: Case) -> Iterator[Finding]:
    """No planned landing offshore ends after the shift."""
    limit = case.day.rules.shift_end
    for voyage in case.planned:
        for call, times in voyage.calls_to_come():
            offshore = call.landing and call.place != case.field.terminal
            if times.ends > limit and offshore and not voyage.brings(call.place):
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
        for call in voyage.trip.calls[voyage.past :]:
            if call.wait > limit:
                message = messages.WAITS_TOO_LONG(**voyage.who, place=call.place, wait=call.wait, limit=limit)
                yield voyage.finding(case.beyond_v4, message)


def no_boat_idles(case: Case) -> Iterator[Finding]:
    """A planned trip waits off a place only until it opens, its people are ready or another boat leaves."""
    day = case.day
    for voyage in case.planned:
        for call, times in voyage.calls_to_come():
            if call.wait:
                moments = {ends for _, ends, other in case.stays.get(call.place, ()) if other is not voyage}
                moments |= {spell.opens for spell in day.open_spells(voyage.trip.boat, call.place)}
                moments |= {move.ready for move in day.round if move.origin == call.place}
                if times.starts not in {*moments, call.not_before}:
                    message = messages.IDLES(**voyage.who, place=call.place, wait=call.wait)
                    yield Finding(case.beyond_v4, message)


def boats_take_turns(case: Case) -> Iterator[Finding]:
    """A place never has more boats alongside than it has landings."""
    for place, stays in case.stays.items():
        alongside: list[tuple[int, Voyage]] = []
        for starts, ends, voyage in stays:
            alongside = [(leaves, other) for leaves, other in alongside if leaves > starts]
            # A boat in its own way is a slip in its rows, and is reported there.
            others = [other for _, other in alongside if other.boat != voyage.boat]
            for other in others[case.field.landings.get(place, 1) - 1 :] if starts >= case.now else ():
                message = messages.LANDING_SHARED(
                    boat=voyage.boat, other=other.boat, place=place, time=clock(starts)
                )
                yield (other if voyage.trip.fixed else voyage).finding(case.beyond_v4, message)
            alongside.append((ends, voyage))
