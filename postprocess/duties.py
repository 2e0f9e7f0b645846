"""The limits within which each trip of a plan may be timed."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from domain.day import Day
from domain.duty import CallLimits, Delay, Duty
from domain.network import is_under_way
from domain.plan import Trip
from domain.problem import LAST_MINUTE
from domain.roster import minutes_in_spell, spells_of
from domain.sent import counted
from domain.spells import ALWAYS, Window
from domain.timing import people_minutes, sailing_minutes, timeline
from domain.units import MINUTES_PER_DAY
from postprocess.queues import first_come_first_served

_NO_LIMIT = 3 * MINUTES_PER_DAY


def fixed_duties(day: Day, trips: Sequence[Trip]) -> list[Duty]:
    """A fixed route leaves as typed. It may wait its turn, but is never made later than the rules allow."""
    loose = [
        Duty(trip, tuple(CallLimits(opens, _NO_LIMIT, _NO_LIMIT) for opens in _own_times(trip)))
        for trip in sorted(trips, key=_by_departure)
    ]
    duties = []
    for trip in first_come_first_served(loose, day.settings):
        timed = zip(_limits(day, trip), _own_times(trip), timeline(trip, day.settings), strict=True)
        is_fact = trip.departs < day.now or bool(day.round)  # a line that has left waits for nobody
        limits = (
            CallLimits(
                opens, t.ends if is_fact else max(at.ends_by, t.ends), max(at.max_wait, t.starts - t.arrives)
            )
            for at, opens, t in timed
        )
        duties.append(Duty(trip, tuple(limits)))
    return duties


def planned_duties(
    day: Day, fixed: Sequence[Duty], trips: Sequence[Trip], as_typed: bool, pinned: Collection[Trip] = ()
) -> list[Duty]:
    """The fixed duties, then those of `trips`. Departures `as_typed` do not move, nor do those `pinned`.

    Each call keeps to the open spell in which it lies at the times given.
    """
    duties, hub = list(fixed), day.field.hub
    last_of_row: dict[tuple[str, int], int] = {}
    firsts: dict[str, int] = {}
    at_sea = [trip for trip in trips if is_under_way(day, trip)]
    for trip in sorted(trips, key=lambda trip: (_comes_last(day, trip), *_by_departure(trip))):
        row = trip.boat.name, day.row_time(trip, default=0)
        follows = last_of_row.get(row)
        goes_on = follows is not None and not day.pickup
        boarding = people_minutes(trip.boat, trip.calls[0].boarding, day.rules) if goes_on else 0
        comes_last = _comes_last(day, trip) and hub in trip.places[1:] and trip not in at_sea
        others = [index for index in firsts.values() if comes_last and hub in duties[index].trip.places[1:]]
        limits = _typed_limits(day, trip) if as_typed else _limits(day, trip)
        duty = Duty(trip, limits, reaches_hub_after=tuple(others), boarding=boarding)
        if not as_typed:
            delay = Delay.NEVER if trip in at_sea else _delay(day, trip, comes_last, goes_on)
            duty = replace(duty, delay=delay, follows=follows)
            duty = _unbound(day, duty, max(row[1], day.now), stays=trip in pinned or trip in at_sea)
        elif follows is not None:
            back_by = _ending_by(duties[follows].limits, trip.departs - boarding)
            duties[follows] = replace(duties[follows], limits=back_by)
        if not (_comes_last(day, trip) or trip in at_sea):
            firsts.setdefault(trip.boat.name, len(duties))
        last_of_row[row] = len(duties)
        duties.append(duty)
    return duties


def _unbound(day: Day, duty: Duty, free: int, stays: bool) -> Duty:
    """The duty of a planned trip, whose times are now in its limits alone."""
    trip, first = duty.trip, duty.limits[0]
    if any(call.not_before for call in trip.calls):
        trip = replace(trip, calls=tuple(replace(call, not_before=0) for call in trip.calls))
    if not stays:
        return replace(duty, trip=replace(trip, departs=free) if day.pickup else trip)
    if duty.delay != Delay.NEVER:
        first = replace(first, ends_by=min(first.ends_by, timeline(trip, day.settings)[0].ends))
    return replace(duty, trip=trip, limits=(first, *duty.limits[1:]))


def with_own_times(day: Day, duties: Sequence[Duty], trips: Sequence[Trip]) -> list[Trip]:
    """A planned call that waits for anything but a window or a queue gets its time, so that it reads back."""

    def marked(duty: Duty, trip: Trip) -> Trip:
        calls = (
            replace(call, not_before=limits.opens)
            if times.arrives < limits.opens != _window_opens(day, trip, index)
            else call
            for index, (call, limits, times) in enumerate(
                zip(trip.calls, duty.limits, timeline(trip, day.settings), strict=True)
            )
        )
        return replace(trip, calls=tuple(calls))

    return [
        marked(duty, trip) if not trip.fixed and any(call.wait for call in trip.calls) else trip
        for duty, trip in zip(duties, trips, strict=True)
    ]


def deadlines(day: Day, trip: Trip) -> list[int]:
    """By when each call must end, spells aside. Those who were aboard are landed however late it is."""
    ends_by, bound_for = [LAST_MINUTE] * len(trip.calls), {move.destination for move in trip.aboard}
    boards = any(call.boards for call in trip.calls)
    if trip.aboard and not boards:
        return ends_by
    if day.pickup and not trip.fixed:
        late_alone = 0 if boards else timeline(trip, day.settings)[-1].ends
        ends_by = [max(day.pickup.deadline, late_alone)] * len(trip.calls)
    elif not (trip.fixed or day.round):
        for index, call in enumerate(trip.calls):
            if call.landing and call.place not in (day.field.terminal, *bound_for):
                ends_by[index] = day.rules.shift_end
    if (row := day.row_of(trip)) and (following := day.next_row(row)):
        way = day.field.distances[trip.places[-1]][day.start_of(following)]
        ends_by[-1] = min(ends_by[-1], day.free_from(following) - sailing_minutes(trip.boat, way))
    return ends_by


def _limits(day: Day, trip: Trip) -> tuple[CallLimits, ...]:
    max_wait = _NO_LIMIT if day.rules.max_wait is None else day.rules.max_wait
    if not (day.has_spells or day.round or any(call.not_before for call in trip.calls)):
        return tuple(CallLimits(0, ends_by, max_wait) for ends_by in deadlines(day, trip))
    limits = []
    on_time = {move.group: move.ready + day.rules.move_wait for move in day.round if not trip.fixed}
    for index, (ends_by, times) in enumerate(
        zip(deadlines(day, trip), timeline(trip, day.settings), strict=True)
    ):
        call, spell = trip.calls[index], _spell_at(day, trip, index, times.starts)
        ends_by = min(ends_by, spell.closes - minutes_in_spell(day, trip, index) + times.ends - times.starts)
        for group in on_time.keys() & counted(call.boards):  # no queue may make a move later still
            ends_by = min(ends_by, times.ends + max(0, on_time[group] - times.starts))
        limits.append(CallLimits(max(spell.opens, call.not_before), ends_by, max_wait))
    return tuple(limits)


def _spell_at(day: Day, trip: Trip, index: int, starts: int) -> Window:
    spells, ends = spells_of(day, trip, index) or (ALWAYS,), starts + minutes_in_spell(day, trip, index)
    return next((spell for spell in spells if ends <= spell.closes), spells[-1])


def _typed_limits(day: Day, trip: Trip) -> tuple[CallLimits, ...]:
    """A typed line waits for a window, and for its own times. If it meets a closure, that is its fault."""
    return tuple(
        replace(limits, opens=max(own, _window_opens(day, trip, index)))
        for index, (limits, own) in enumerate(zip(_limits(day, trip), _own_times(trip), strict=True))
    )


def _own_times(trip: Trip) -> list[int]:
    return [call.not_before if index or trip.pickup else 0 for index, call in enumerate(trip.calls)]


def _window_opens(day: Day, trip: Trip, index: int) -> int:
    return day.windows.get(trip.places[index], ALWAYS).opens if trip.needs_landing(index) else 0


def _ending_by(limits: Sequence[CallLimits], minute: int) -> tuple[CallLimits, ...]:
    return (*limits[:-1], replace(limits[-1], ends_by=min(limits[-1].ends_by, minute)))


def _delay(day: Day, trip: Trip, comes_last: bool, goes_on: bool) -> Delay:
    waits_for_a_spell = any(call.wait for call in trip.calls)
    if day.pickup or comes_last or waits_for_a_spell:
        return Delay.TO_SPARE_WAITING
    return Delay.TO_KEEP_A_LIMIT if goes_on or day.rules.max_wait is not None else Delay.FOR_A_LONG_QUEUE


def _comes_last(day: Day, trip: Trip) -> bool:
    return day.crew_change and trip.boat.needs_gangway and not day.round


def _by_departure(trip: Trip) -> tuple[int, str]:
    return trip.departs, trip.boat.name
