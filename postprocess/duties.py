"""The limits within which each trip of a plan may be timed."""

from collections.abc import Sequence
from dataclasses import replace

from domain.day import Day, Window
from domain.duty import CallLimits, Delay, Duty
from domain.plan import Trip
from domain.problem import LAST_MINUTE
from domain.timing import sailing_minutes, timeline
from domain.units import MINUTES_PER_DAY
from postprocess.queues import first_come_first_served

_NO_LIMIT = 3 * MINUTES_PER_DAY
_FREE = CallLimits(0, _NO_LIMIT, _NO_LIMIT)


def fixed_duties(day: Day, trips: Sequence[Trip]) -> list[Duty]:
    """A fixed route leaves as typed. It may wait its turn, but is never made later than the rules allow."""
    loose = [Duty(trip, (_FREE,) * len(trip.calls)) for trip in sorted(trips, key=_by_departure)]
    duties = []
    for trip in first_come_first_served(loose, day.settings):
        timed = zip(_limits(day, trip), trip.calls, timeline(trip, day.settings), strict=True)
        limits = (
            CallLimits(0, max(at.ends_by, t.ends), max(at.max_wait, call.wait)) for at, call, t in timed
        )
        duties.append(Duty(trip, tuple(limits)))
    return duties


def planned_duties(day: Day, fixed: Sequence[Duty], trips: Sequence[Trip], as_typed: bool) -> list[Duty]:
    """The fixed duties, then those of `trips`. Departures `as_typed` do not move."""
    duties, hub = list(fixed), day.field.hub
    last_of_row: dict[tuple[str, int], int] = {}
    firsts: dict[str, int] = {}
    for trip in sorted(trips, key=lambda trip: (_comes_last(day, trip), *_by_departure(trip))):
        row = trip.boat.name, day.row_time(trip, default=0)
        follows = last_of_row.get(row)
        goes_on = follows is not None and not day.pickup
        boarding = trip.calls[0].boarding * day.rules.minutes_per_pax if goes_on else 0
        comes_last = _comes_last(day, trip) and hub in trip.places[1:]
        others = [index for index in firsts.values() if comes_last and hub in duties[index].trip.places[1:]]
        duty = Duty(trip, _limits(day, trip), reaches_hub_after=tuple(others), boarding=boarding)
        if not as_typed:
            earliest = replace(trip, departs=row[1]) if day.pickup else trip
            duty = replace(duty, trip=earliest, delay=_delay(day, trip, comes_last, goes_on), follows=follows)
        elif follows is not None:
            back_by = _ending_by(duties[follows].limits, trip.departs - boarding)
            duties[follows] = replace(duties[follows], limits=back_by)
        if not _comes_last(day, trip):
            firsts.setdefault(trip.boat.name, len(duties))
        last_of_row[row] = len(duties)
        duties.append(duty)
    return duties


def _limits(day: Day, trip: Trip) -> tuple[CallLimits, ...]:
    max_wait = _NO_LIMIT if day.rules.max_wait is None else day.rules.max_wait
    limits = []
    for index, call in enumerate(trip.calls):
        window = day.windows.get(call.place, Window()) if trip.needs_landing(index) else Window()
        ends_by = min(window.closes, LAST_MINUTE)
        if day.pickup and not trip.fixed:
            ends_by = min(ends_by if call.place in day.windows else _NO_LIMIT, day.pickup.deadline)
        elif call.landing and call.place != day.field.terminal and not trip.fixed:
            ends_by = min(ends_by, day.rules.shift_end)
        limits.append(CallLimits(window.opens, ends_by, max_wait))
    if not (row := day.row_of(trip)) or not (following := day.next_row(row)):
        return tuple(limits)
    way = day.field.distances[trip.places[-1]][day.start_of(following)]
    return _ending_by(limits, day.free_from(following) - sailing_minutes(trip.boat, way))


def _ending_by(limits: Sequence[CallLimits], minute: int) -> tuple[CallLimits, ...]:
    return (*limits[:-1], replace(limits[-1], ends_by=min(limits[-1].ends_by, minute)))


def _delay(day: Day, trip: Trip, comes_last: bool, goes_on: bool) -> Delay:
    waits_for_a_window = any(call.wait for call in trip.calls)
    if day.pickup or comes_last or waits_for_a_window:
        return Delay.TO_SPARE_WAITING
    return Delay.TO_KEEP_A_LIMIT if goes_on or day.rules.max_wait is not None else Delay.FOR_A_LONG_QUEUE


def _comes_last(day: Day, trip: Trip) -> bool:
    return day.crew_change and trip.boat.needs_gangway


def _by_departure(trip: Trip) -> tuple[int, str]:
    return trip.departs, trip.boat.name
