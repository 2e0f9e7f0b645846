"""When a boat may call at a place, and what the closed spells cost the people on a trip."""

from functools import cache
from itertools import accumulate, groupby

LAST_MINUTE = 36 * 60
_MIDNIGHT = 24 * 60


def closed_spells(day, boat, place):
    """The (begins, ends) of each closure and low water that keeps this boat from this place."""
    names = None, boat.name, boat.kind
    found = [(c.begins, c.ends) for c in day.closures if c.place == place and c.boats in names]
    is_base = place in (day.field.terminal, day.field.hub, *(day.origins or day.column_places))
    if day.tide and not (is_base or boat.needs_gangway):
        found += [(low.begins, low.ends) for low in day.tide.low_waters]
    return tuple(found)


def open_spells(day, boat, place):
    """The (opens, closes) of each run of open minutes."""
    has_gangway = place == day.field.terminal or place in day.field.gangway
    if place in day.closed or (boat.needs_gangway and not has_gangway):
        return ()
    closed = closed_spells(day, boat, place)
    if window := day.windows.get(place):
        closed += (
            (0, window.opens),
            (LAST_MINUTE if window.closes == _MIDNIGHT else window.closes, LAST_MINUTE),
        )
    return _runs_outside(closed)


@cache
def _runs_outside(closed):
    runs = groupby(range(LAST_MINUTE), lambda minute: any(a <= minute < b for a, b in closed))
    open_minutes = (list(minutes) for is_closed, minutes in runs if not is_closed)
    return tuple((minutes[0], minutes[-1] + 1) for minutes in open_minutes)


def has_closed_spells(day):
    return bool(day.tide) or any(c.begins > 0 or c.ends < LAST_MINUTE for c in day.closures)


def waits_too_long(day, aboard, calls, waits):
    """Whether a trip that begins with so many `aboard` keeps people waiting at sea as a last resort."""
    on_arrival = accumulate((call.boarding - call.landing for call in calls), initial=aboard)
    return sum(wait for wait, pax in zip(waits, on_arrival, strict=False) if pax) > day.rules.long_queue


def held_in_a_pickup(day, boat, calls, starts):
    return sum(
        call.boarding
        for call, minute in zip(calls, starts, strict=True)
        if any(minute < begins < day.pickup.deadline for begins, _ in closed_spells(day, boat, call.place))
    )


def held_in_a_morning(day, boat, calls, starts, waits):
    """A wait before the first call is a late departure."""
    first_boat = min(row.departs for row in day.free_rows)
    return sum(
        call.landing
        for call, minute, waited in zip(calls, starts, accumulate(waits), strict=True)
        if waited or any(first_boat < ends <= minute for _, ends in closed_spells(day, boat, call.place))
    )
