"""When a morning's trips leave: on time, or later by just what spares their pax a wait at sea."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from domain.duty import Delay, Duty
from domain.plan import Trip
from domain.rules import Settings
from domain.timing import timeline
from postprocess.queues import first_come_first_served

_DELAYS_A_TRIP = 30  # each delay can start another, so there must be an end


class _Holdup(NamedTuple):
    """A call that the trip would reach better by leaving some minutes later."""

    arrives: int
    duty: int
    call: int
    minutes: int
    breaks_a_limit: bool


def schedule(
    duties: Sequence[Duty], settings: Settings, spare_waits: Callable[[], bool]
) -> tuple[Trip, ...] | None:
    """First come, first served. None if that breaks a limit. Waits are spared while `spare_waits` says so."""
    departures = [duty.trip.departs for duty in duties]
    trips = first_come_first_served(duties, settings)
    given_up: set[tuple[int, int]] = set()
    for _ in range(_DELAYS_A_TRIP * len(duties)):
        spares = spare_waits()
        holdups = (
            holdup
            for holdup in _holdups(duties, trips, settings)
            if holdup.breaks_a_limit or (spares and (holdup.duty, holdup.call) not in given_up)
        )
        if (holdup := min(holdups, default=None)) is None:
            break
        later = departures[:]
        later[holdup.duty] = trips[holdup.duty].departs + holdup.minutes
        delayed = first_come_first_served(duties, settings, later)
        if _in_time(duties, delayed, settings):
            departures, trips = later, delayed
        elif holdup.breaks_a_limit:
            return None
        else:
            given_up.add((holdup.duty, holdup.call))
    return trips if keeps_its_limits(duties, trips, settings) else None


def keeps_its_limits(duties: Sequence[Duty], trips: Sequence[Trip], settings: Settings) -> bool:
    return _in_time(duties, trips, settings) and not any(
        _minutes_too_early(duty, trip, index, trips, settings)
        for duty, trip in zip(duties, trips, strict=True)
        for index in range(len(trip.calls))
    )


def _in_time(duties: Sequence[Duty], trips: Sequence[Trip], settings: Settings) -> bool:
    return all(
        times.ends <= limits.ends_by
        for duty, trip in zip(duties, trips, strict=True)
        for times, limits in zip(timeline(trip, settings), duty.limits, strict=True)
    )


def _holdups(duties: Sequence[Duty], trips: Sequence[Trip], settings: Settings) -> Iterator[_Holdup]:
    for number, (duty, trip) in enumerate(zip(duties, trips, strict=True)):
        if duty.delay == Delay.NEVER or not (duty.reaches_hub_after or any(call.wait for call in trip.calls)):
            continue
        slack, waited = duty.limits[0].ends_by, 0
        for index, (times, limits) in enumerate(zip(timeline(trip, settings), duty.limits, strict=True)):
            if needed := _minutes_too_early(duty, trip, index, trips, settings):
                yield _Holdup(times.arrives, number, index, needed, True)
            for_window = max(0, limits.opens - times.arrives)
            queue = times.starts - times.arrives - for_window
            if (spared := min(slack, max(for_window, queue - settings.rules.long_queue))) > 0:
                yield _Holdup(times.arrives, number, index, spared, False)
            waited += times.starts - times.arrives
            slack = min(slack, limits.ends_by - times.ends + waited)


def _minutes_too_early(duty: Duty, trip: Trip, index: int, trips: Sequence[Trip], settings: Settings) -> int:
    early, hub = [trip.calls[index].wait - duty.limits[index].max_wait], settings.field.hub
    if duty.reaches_hub_after and index == trip.places.index(hub, 1):
        arrives = timeline(trip, settings)[index].arrives
        for other in (trips[number] for number in duty.reaches_hub_after):
            theirs = timeline(other, settings)[other.places.index(hub, 1)]
            # Only once it is behind the other is it known when that one would be done.
            early.append((theirs.ends if arrives > theirs.arrives else theirs.arrives + 1) - arrives)
    return max(0, *early)
