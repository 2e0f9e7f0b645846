"""The order of a planned trip's calls."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from domain.plan import Call
from domain.result import Finding, Severity
from domain.text import Message
from domain.units import nautical_miles, ticks
from postprocess.check import messages
from postprocess.check.case import Case, Voyage


def two_legs_at_most(case: Case) -> Iterator[Finding]:
    """A trip is direct, or two legs around one call at the hub; then, perhaps, the way back."""
    for voyage in case.planned:
        for message in _leg_slips(case, voyage):
            # To v4 the terminal's row is a package like any other, so its call may fall in mid-line.
            mid_line = message.code == messages.RELOADS_MID_LINE.code
            yield Finding(case.beyond_v4 if mid_line else Severity.RULE, message)


def _leg_slips(case: Case, voyage: Voyage) -> Iterator[Message]:
    field = case.field
    past_hub = voyage.trip.calls[0].place == field.hub
    leg: Counter[str] = Counter()
    for call in _way_out(case, voyage):
        if not call.boarding + call.landing:
            yield messages.CALL_FOR_NOBODY(**voyage.who, place=call.place)
        if call.place == field.terminal:
            yield messages.RELOADS_MID_LINE(**voyage.who, place=call.place)
            past_hub, leg = False, Counter()
        elif call.place == field.hub:
            if past_hub:
                yield messages.HUB_TWICE(**voyage.who, place=call.place)
            past_hub, leg = True, Counter()
        else:
            leg[call.place] += 1
            if leg[call.place] == 2:
                yield messages.TWICE_IN_LEG(**voyage.who, place=call.place)


def _way_out(case: Case, voyage: Voyage) -> tuple[Call, ...]:
    """The calls after the start, less those of a proper way back."""
    calls = voyage.trip.calls[1:]
    if calls and calls[-1].place == case.field.terminal:
        calls = calls[:-1]
        fetches_crew = calls and calls[-1].place == case.field.hub and calls[-1].boarding
        return calls[:-1] if fetches_crew and not calls[-1].landing else calls
    if calls and calls[-1].place == case.field.hub and not calls[-1].landing:
        following = case.after(voyage)
        if following and following.trip.calls[0].place == case.field.hub:
            return calls[:-1]
    return calls


def no_return_from_afar(case: Case) -> Iterator[Finding]:
    """After a distant platform, a trip never comes back."""
    distant = case.field.distant
    for voyage in case.planned:
        for here, there in pairwise(voyage.trip.places):
            if here in distant and there not in distant:
                yield Finding(Severity.RULE, messages.BACK_FROM_AFAR(**voyage.who, distant=here, place=there))


def priorities_first(case: Case) -> Iterator[Finding]:
    """Within a leg, priority 1 comes first, among the near platforms and among the distant ones."""
    field, priorities = case.field, case.day.priorities
    for voyage in case.planned:
        for here, there in pairwise(voyage.trip.places):
            if (
                priorities.get(there) == 1
                and priorities.get(here) != 1
                and field.is_platform(here)
                and field.is_platform(there)
                and (here in field.distant) == (there in field.distant)
            ):
                yield Finding(Severity.RULE, messages.PRIORITY_WAITS(**voyage.who, place=there, other=here))


def two_rounds(case: Case) -> Iterator[Finding]:
    """Under v5, a near boat lands terminal pax before the hub; a distant one calls only on its way."""
    for voyage in case.planned:
        for message in _round_slips(case, voyage):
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
