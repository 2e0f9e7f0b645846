"""The order of a planned trip's calls."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from domain.plan import Call
from domain.result import Finding, Severity
from domain.text import Message
from domain.units import nautical_miles, ticks
from postprocess.check import messages
from postprocess.check.case import Case
from postprocess.check.voyage import Voyage


def legs_run_between_bases(case: Case) -> Iterator[Finding]:
    """A trip calls at each base once, and at a platform once in a leg; then, perhaps, the way back."""
    for voyage in case.unsailed:
        for message in _leg_slips(case, voyage):
            # To v4 the terminal's row is a package like any other, so its call may fall in mid-line.
            mid_line = message.template in (messages.RELOADS_MID_LINE, messages.SHORE_TOO_EARLY)
            yield Finding(case.beyond_v4 if mid_line else Severity.RULE, message)


def _leg_slips(case: Case, voyage: Voyage) -> Iterator[Message]:
    terminal, start = case.field.terminal, voyage.trip.calls[0]
    passed = {start.place} if start.boards else set()
    # Only a boat that lies offshore goes to the terminal for its pax.
    # One that is under way does so only if it is bound there.
    at_once = start.place == terminal and voyage.trip.places[1:2] == (terminal,)
    has_left_it = not at_once if voyage.under_way else start.place == terminal or case.follows_on(voyage)
    passed |= {terminal} if has_left_it else set()
    way_out, leg = _way_out(case, voyage), Counter[str]()
    for call in way_out:
        if not call.boarding + call.landing:
            yield messages.CALL_FOR_NOBODY(**voyage.who, place=call.place)
        if call.place == terminal and (terminal in passed or call.lands):
            yield messages.RELOADS_MID_LINE(**voyage.who, place=call.place)
            passed, leg = {terminal}, Counter()
        elif call.place in case.bases:
            if call.place in passed:
                yield messages.HUB_TWICE(**voyage.who, place=call.place)
            passed, leg = {*passed, call.place}, Counter()
        else:
            leg[call.place] += 1
            if leg[call.place] == 2:
                yield messages.TWICE_IN_LEG(**voyage.who, place=call.place)
    for call in (start, *way_out)[:-1] if voyage.trip.places[-1] == terminal else ():
        if call.place in case.bases and any(move.destination == terminal for move in call.boards):
            yield messages.SHORE_TOO_EARLY(**voyage.who, place=call.place)


def _way_out(case: Case, voyage: Voyage) -> tuple[Call, ...]:
    """The calls after the start, less those of a proper way back."""
    calls, following = voyage.trip.calls[1:], case.after(voyage)
    if calls and calls[-1].place == case.field.terminal:
        calls = calls[:-1]
        while calls and calls[-1].place in case.bases and calls[-1].boards and not calls[-1].lands:
            calls = calls[:-1]
    elif calls and calls[-1].place in case.bases and not calls[-1].lands:
        return calls[:-1] if following and following.trip.places[0] == calls[-1].place else calls
    return calls


def calls_are_for_someone(case: Case) -> Iterator[Finding]:
    """Between its start and its end, a line calls only where someone boards or lands."""
    for voyage in case.unsailed:
        for call in voyage.trip.calls[1:-1]:
            if not (call.boards or call.lands):
                yield Finding(Severity.RULE, messages.CALL_FOR_NOBODY(**voyage.who, place=call.place))


def few_calls(case: Case) -> Iterator[Finding]:
    """A trip makes no more calls than the limit, bases aside."""
    limit = case.day.rules.max_calls
    for voyage in case.unsailed:
        count = sum(call.place not in case.bases for call in voyage.working_calls)
        bound_for = {move.destination for move in voyage.trip.aboard} - case.bases
        if limit is not None and count > max(limit, len(bound_for)):
            yield Finding(case.beyond_v4, messages.TOO_MANY_CALLS(**voyage.who, count=count, limit=limit))


def no_return_from_afar(case: Case) -> Iterator[Finding]:
    """After a distant platform, a trip comes back only with pax who boarded out there."""
    distant = case.field.distant
    for voyage in case.unsailed:
        calls = voyage.working_calls
        for index, (here, there) in enumerate(pairwise(calls), start=1):
            brings_some = any(move.origin in distant for call in calls[index:] for move in call.lands)
            was_bound_there = voyage.under_way and here.place == voyage.trip.places[0] and index == 1
            if here.place in distant and there.place not in distant and not (brings_some or was_bound_there):
                message = messages.BACK_FROM_AFAR(**voyage.who, distant=here.place, place=there.place)
                yield Finding(case.last_resort, message)


def priorities_first(case: Case) -> Iterator[Finding]:
    """Within a leg, priority 1 comes first, among the near platforms and among the distant ones."""
    distant, priorities = case.field.distant, case.day.priorities
    for voyage in case.unsailed:
        for here, there in pairwise(voyage.trip.places[1:]):
            same_leg = case.bases.isdisjoint((here, there)) and (here in distant) == (there in distant)
            if same_leg and priorities.get(there) == 1 and priorities.get(here) != 1:
                yield Finding(
                    case.last_resort, messages.PRIORITY_WAITS(**voyage.who, place=there, other=here)
                )


def two_rounds(case: Case) -> Iterator[Finding]:
    """Under v5, a near boat lands terminal pax before the hub; a distant one calls only on its way."""
    for voyage in case.unsailed:
        for message in () if voyage.under_way else _round_slips(case, voyage):
            yield Finding(Severity.RULE, message)


def _round_slips(case: Case, voyage: Voyage) -> Iterator[Message]:
    field = case.field
    goes_far = not field.distant.isdisjoint(voyage.trip.places)
    from_terminal = field.distances[field.terminal]
    past_hub = False
    for call in voyage.trip.calls:
        place = call.place
        past_hub = past_hub or place == field.hub
        if not field.is_platform(place) or place in field.distant:
            continue
        if not goes_far:
            if past_hub and call.landing_from(field.terminal):
                yield messages.V5_WRONG_ROUND(**voyage.who, place=place, origin=field.terminal, hub=field.hub)
        elif past_hub:
            yield messages.V5_NOT_STRAIGHT(**voyage.who, place=place, hub=field.hub)
        else:
            detour = from_terminal[place] + field.distances[place][field.hub] - from_terminal[field.hub]
            limit = case.day.rules.on_the_way_nm
            if detour >= ticks(limit):
                yield messages.V5_DETOUR(**voyage.who, place=place, nm=nautical_miles(detour), limit=limit)
