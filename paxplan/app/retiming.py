"""A boat's other trips follow the one that was changed by pointing."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from itertools import pairwise

from domain.day import Day
from domain.plan import Call, Plan, Trip
from domain.timing import approach_minutes, call_minutes, sailing_minutes, timeline
from domain.units import MINUTES_PER_DAY
from paxplan.app.move_lines import first_boarding, on_time
from paxplan.pipeline import check

Trips = dict[int, Trip]  # by line


def settled(
    day: Day, before: Mapping[int, Trip], after: Mapping[int, Trip], locked: Collection[int]
) -> Trips:
    """No trip leaves before the last one ends, and one that left as soon as it could still does."""
    trips = dict(after)
    touched = {
        it.boat.name
        for key in {*before, *after}
        if before.get(key) != after.get(key)
        for it in (before.get(key), after.get(key))
        if it
    }
    for boat in sorted(touched):
        old = sorted(
            (key for key in before if before[key].boat.name == boat), key=lambda key: before[key].departs
        )
        keys = [key for key in old if key in trips]
        keys += [key for key in trips if key not in before and trips[key].boat.name == boat]
        keys.sort(key=lambda key: (before.get(key) or trips[key]).departs)
        if len(old) < 2 and len(keys) < 2 and not any(trips[key].move for key in keys):
            continue
        _close_gaps(day, before, trips, keys, locked)
        if day.pickup is None:
            _drop_empty_returns(trips, keys, dict(pairwise(old)), locked)
        elif not day.pickup.at_once:
            _leave_in_time(day, trips, keys, locked)
        prompt = {key for last, key in pairwise(old) if before[key].departs <= _ready(day, before, last, key)}
        _leave_when_ready(day, trips, keys, prompt, locked)
    return trips


def ready_after(last: Trip, trip: Trip, day: Day) -> int:
    """When a boat can leave on `trip`. A morning's pax board before then, and a move's in that minute."""
    distance = day.field.distances[last.places[-1]].get(trip.places[0], 0)
    first, settings = trip.calls[0], day.settings
    boarding = call_minutes(trip, first, settings) - approach_minutes(trip, first, settings)
    ready = timeline(last, settings)[-1].ends + sailing_minutes(trip.boat, distance)
    return min(ready + (0 if day.pickup or trip.move else boarding), MINUTES_PER_DAY - 1)


def _ready(day: Day, trips: Mapping[int, Trip], last: int, key: int) -> int:
    return ready_after(_with_waits(day, trips, last), trips[key], day)


def _with_waits(day: Day, trips: Mapping[int, Trip], key: int) -> Trip:
    """A line says nothing of its queues, nor of its waits for a place to open."""
    trip = trips[key]
    if trip.move:
        return trip
    planned = (it for it in trips.values() if not it.move)
    plan = Plan(tuple(sorted((*day.fixed_trips, *planned), key=lambda it: it.departs)))
    same = (it for it in check(day, plan).plan.planned if (it.boat, it.departs) == (trip.boat, trip.departs))
    return next(same, trip)


def _close_gaps(
    day: Day, before: Mapping[int, Trip], trips: Trips, keys: list[int], locked: Collection[int]
) -> None:
    """Where a trip is gone, or a pickup's has been left empty, the next one starts from where it did."""
    for key, following in pairwise(tuple(keys)):
        is_empty = day.pickup and not any(call.boards or call.lands for call in trips[key].calls)
        if (
            is_empty
            and not {key, following} & {*locked}
            and day.row_of(trips[key]) is day.row_of(trips[following])
        ):
            keys.remove(key)
            del trips[key]
    for key in keys:
        row = day.row_of(trips[key])
        earlier = [
            other for other, it in before.items() if day.row_of(it) is row and it.departs < trips[key].departs
        ]
        if (
            row
            and earlier
            and not (key in locked or trips[key].move or any(other in trips for other in earlier))
        ):
            trips[key] = _starting_at(trips[key], day.start_of(row), day)


def _drop_empty_returns(
    trips: Trips, keys: list[int], followed_by: Mapping[int, int], locked: Collection[int]
) -> None:
    """The way back was only for a trip that is gone."""
    for key, following in pairwise((*keys, None)):
        if key is None or key in locked or key not in followed_by or followed_by[key] in trips:
            continue
        *calls, last = trips[key].calls
        is_needed = (
            following is not None and not trips[following].move and trips[following].places[0] == last.place
        )
        if len(calls) > 1 and not (last.boards or last.lands or is_needed):
            trips[key] = replace(trips[key], calls=tuple(calls), typed=None)


def _leave_in_time(day: Day, trips: Trips, keys: list[int], locked: Collection[int]) -> None:
    """A pickup is timed from its deadline backwards, so its earlier trips give way."""
    assert day.pickup
    limit = day.pickup.deadline
    for key in reversed(keys):
        trip = trips[key]
        late = timeline(trip, day.settings)[-1].ends - limit
        if late > 0 and key not in locked:
            trips[key] = replace(
                trip, departs=max(trip.departs - late, day.row_time(trip, day.pickup.earliest))
            )
        limit = trips[key].departs


def _leave_when_ready(
    day: Day, trips: Trips, keys: list[int], prompt: set[int], locked: Collection[int]
) -> None:
    as_late_as_it_can = day.pickup and not day.pickup.at_once
    for last, key in pairwise((None, *keys)):
        if key is None or key in locked:
            continue
        trip = trips[key]
        free = day.row_time(trip, trip.departs)
        previous = None if last is None else _with_waits(day, trips, last)
        if trip.move:
            trips[key] = _move_after(previous, trip, day, is_prompt=key in prompt)
            continue
        ready = ready_after(previous, trip, day) if previous else free
        follows = key in prompt and not as_late_as_it_can
        trips[key] = replace(trip, departs=max(ready, free if follows else trip.departs))


def _move_after(previous: Trip | None, trip: Trip, day: Day, *, is_prompt: bool) -> Trip:
    """A fixed route may be the last thing that its boat did."""
    fixed = (it for it in day.fixed_trips if it.boat.name == trip.boat.name and it.departs < trip.departs)
    last = max(filter(None, (previous, *fixed)), key=lambda it: it.departs, default=None)
    row = day.row_of(trip)
    if row and (last is None or last.departs < day.free_from(row)):
        return _starting_at(trip, day.start_of(row), day)
    if last is None:
        return trip
    trip = _starting_at(trip, last.places[-1], day)
    trip = on_time(trip, first_boarding(trip, day), day) if is_prompt else trip
    return replace(trip, departs=max(trip.departs, ready_after(last, trip, day)))


def _starting_at(trip: Trip, place: str, day: Day) -> Trip:
    """A line starts where its boat lies, in time to board as it did."""
    if trip.places[0] == place:
        return trip
    first = 0 if trip.calls[0].boards else 1
    if first >= len(trip.calls):
        return trip
    calls, boards_at = trip.calls[first:], timeline(trip, day.settings)[first].starts
    if calls[0].place == place:
        return replace(trip, calls=calls, departs=boards_at, typed=None)
    run = sailing_minutes(trip.boat, day.field.distances[place][calls[0].place])
    return replace(trip, calls=(Call(place), *calls), departs=max(0, boards_at - run), typed=None)
