"""The limits within which each trip of a plan may be timed."""

from collections.abc import Sequence
from dataclasses import replace

from domain.day import Day, Window
from domain.duty import CallLimits, Delay, Duty
from domain.plan import Trip
from domain.problem import LAST_MINUTE
from domain.timing import sailing_minutes, timeline
from domain.units import MINUTES_PER_DAY
from postprocess.schedule import first_fit

_NO_LIMIT = 3 * MINUTES_PER_DAY
_FREE = CallLimits(0, _NO_LIMIT, _NO_LIMIT)


def fixed_duties(day: Day, trips: Sequence[Trip]) -> list[Duty]:
    """A fixed route leaves as typed. It may wait its turn, but is never made later than the rules allow."""
    loose = [Duty(trip, (_FREE,) * len(trip.calls)) for trip in sorted(trips, key=_by_departure)]
    duties = []
    for trip in first_fit(loose, day.settings) or (duty.trip for duty in loose):
        limits = [
            CallLimits(0, max(limit.ends_by, times.ends), max(limit.max_wait, call.wait))
            for limit, call, times in zip(
                _limits(day, trip), trip.calls, timeline(trip, day.settings), strict=True
            )
        ]
        duties.append(Duty(trip, tuple(limits)))
    return duties


def planned_duties(day: Day, fixed: Sequence[Duty], trips: Sequence[Trip], as_typed: bool) -> list[Duty]:
    """The fixed duties, then those of `trips`. Departures `as_typed` do not move."""
    duties = list(fixed)
    last_of_row: dict[tuple[str, int], int] = {}
    firsts: dict[str, int] = {}
    for trip in sorted(trips, key=lambda trip: (_comes_last(day, trip), *_by_departure(trip))):
        row = trip.boat.name, day.row_time(trip, default=0)
        follows = last_of_row.get(row)
        others = [index for index in firsts.values() if day.field.hub in duties[index].trip.places[1:]]
        comes_last = _comes_last(day, trip) and day.field.hub in trip.places[1:]
        duty = Duty(
            trip,
            _limits(day, trip),
            Delay.NEVER if as_typed else _delay(day, trip, comes_last),
            None if as_typed else follows,
            tuple(others) if comes_last else (),
            boards_at_landing=follows is not None and trip.places[0] != day.field.terminal,
        )
        if as_typed and follows is not None:
            back_by = trip.departs - trip.calls[0].boarding * day.rules.minutes_per_pax
            duties[follows] = replace(duties[follows], limits=_ending_by(duties[follows].limits, back_by))
        if not _comes_last(day, trip):
            firsts.setdefault(trip.boat.name, len(duties))
        last_of_row[row] = len(duties)
        duties.append(duty)
    return duties


def without_deadlines(duty: Duty) -> Duty:
    """For a typed plan that cannot keep them: it is timed anyway, and the checker says what it breaks."""
    limits = tuple(replace(_FREE, opens=limit.opens) for limit in duty.limits)
    return replace(duty, limits=limits, reaches_hub_after=(), boards_at_landing=False)


def _limits(day: Day, trip: Trip) -> tuple[CallLimits, ...]:
    max_wait = _NO_LIMIT if day.rules.max_wait is None else day.rules.max_wait
    limits = []
    for call in trip.calls:
        window = day.windows.get(call.place, Window())
        ends_by = min(window.closes, LAST_MINUTE)
        if call.landing and call.place != day.field.terminal and not trip.fixed:
            ends_by = min(ends_by, day.rules.shift_end)
        limits.append(CallLimits(window.opens, ends_by, max_wait))
    later = [row for row in day.rows if row.boat.name == trip.boat.name and row.departs > trip.departs]
    if not later:
        return tuple(limits)
    row = min(later, key=lambda row: row.departs)
    start = row.fixed.places[0] if row.fixed else day.field.terminal
    return _ending_by(
        limits, row.departs - sailing_minutes(trip.boat, day.field.distances[trip.places[-1]][start])
    )


def _ending_by(limits: Sequence[CallLimits], minute: int) -> tuple[CallLimits, ...]:
    return (*limits[:-1], replace(limits[-1], ends_by=min(limits[-1].ends_by, minute)))


def _delay(day: Day, trip: Trip, comes_last: bool) -> Delay:
    if comes_last or any(call.wait for call in trip.calls):  # so far, it waits only for windows
        return Delay.TO_SPARE_WAITING
    return Delay.NEVER if day.rules.max_wait is None else Delay.LAST_RESORT


def _comes_last(day: Day, trip: Trip) -> bool:
    return day.crew_change and trip.boat.needs_gangway


def _by_departure(trip: Trip) -> tuple[int, str]:
    return trip.departs, trip.boat.name
