"""In which open spell each call is made, and so when each trip leaves, if its boat had the sea to itself.

A **stretch** is a run of calls from one moment at which the boat is empty, or leaves, to the next. It can be
put off as a whole without anyone waiting aboard, so its start is the only choice that there is to make.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import TypeAlias

from domain.day import Day
from domain.network import is_under_way
from domain.plan import Call, Trip
from domain.roster import earliest_start, latest_start, minutes_in_spell, spells_of
from domain.sent import counted
from domain.spells import END_OF_DATE, Closure, Window
from domain.timing import people_minutes, sailing_minutes, timeline
from postprocess.duties import deadlines


@dataclass(frozen=True)
class _Step:
    call: Call
    lead: int  # minutes from the end of the call before: sailing, or boarding for a further trip
    minutes: int
    open_for: int  # the minutes for which its place must be open
    spells: tuple[Window, ...]  # cut to when its pax are ready, and to its deadline
    closures: tuple[Closure, ...]
    aboard: int  # on arrival
    opens_a_stretch: bool


_Stretch: TypeAlias = list[_Step]


def with_spells_chosen(day: Day, trips: Sequence[Trip]) -> list[Trip]:
    """The trips timed afresh. A row for which nothing fits keeps the times that it had."""
    by_row: dict[tuple[str, int], list[Trip]] = defaultdict(list)
    for trip in _until_their_pax_are_ready(day, trips):
        by_row[trip.boat.name, day.row_time(trip, default=trip.departs)].append(trip)
    return [trip for (_, free), own in by_row.items() for trip in _row(day, own, free) or own]


def _until_their_pax_are_ready(day: Day, trips: Sequence[Trip]) -> list[Trip]:
    """Of a group that is awaited only in part, the first calls take those who are there."""
    moves = (*day.round, *day.awaited)
    calls = [list(trip.calls) for trip in trips]
    in_order = sorted(
        (times.starts, number, index)
        for number, trip in enumerate(trips if moves else ())
        for index, times in enumerate(timeline(trip, day.settings))
    )
    for move in moves:
        to_come = sum(m.count for m in moves if m.group == move.group and m.ready >= move.ready)
        there = day.wanted()[move.group] - to_come
        for _, number, index in in_order:
            call = calls[number][index]
            if boarding := counted(call.boards)[move.group]:
                there -= boarding
                if there < 0:
                    calls[number][index] = replace(call, not_before=max(call.not_before, move.ready))
    return [replace(trip, calls=tuple(own)) for trip, own in zip(trips, calls, strict=True)]


def _row(day: Day, trips: Sequence[Trip], free: int) -> list[Trip] | None:
    at_sea = is_under_way(day, trips[0])
    stretches: list[_Stretch] = []
    for turn, trip in enumerate(trips):
        for step in _steps(day, trip, follows_on=turn > 0, at_sea=at_sea and not turn):
            if step.opens_a_stretch:
                stretches.append([])
            stretches[-1].append(step)
    choose = _as_late_as_may_be if day.pickup and not day.pickup.at_once else _as_soon_as_may_be
    starts = choose(day, stretches, free if at_sea else max(free, day.now), at_sea)
    if starts is None:
        return None
    timed = iter(zip((step for stretch in stretches for step in stretch), starts, strict=True))
    return [
        _at_these_times(trip, [next(timed) for _ in trip.calls], free if at_sea and not turn else None)
        for turn, trip in enumerate(trips)
    ]


def _steps(day: Day, trip: Trip, follows_on: bool, at_sea: bool) -> Iterator[_Step]:
    aboard = (sum(move.count for move in trip.aboard), *trip.loads)
    for index, (call, ends_by) in enumerate(zip(trip.calls, deadlines(day, trip), strict=True)):
        open_for, only_leaves = minutes_in_spell(day, trip, index), not (index or trip.pickup)
        if index:
            lead = sailing_minutes(trip.boat, day.field.distances[trip.places[index - 1]][call.place])
        else:
            lead = people_minutes(trip.boat, call.boarding, day.rules) if follows_on and only_leaves else 0
        spells = (
            Window(max(s.opens, call.not_before), min(s.closes, ends_by)) for s in spells_of(day, trip, index)
        )
        closures = day.closures_at(trip.boat, call.place) if trip.needs_landing(index) else ()
        # Until its first boarding, a boat that is not at sea does its waiting where it lies.
        may_pause = not aboard[index] and bool(call.boards) and (at_sea or any(aboard[:index]))
        minutes = 0 if only_leaves else open_for
        yield _Step(
            call, lead, minutes, open_for, tuple(spells), closures, aboard[index], not index or may_pause
        )


def _as_soon_as_may_be(day: Day, stretches: Sequence[_Stretch], free: int, at_sea: bool) -> list[int] | None:
    chosen: list[int] = []
    for stretch in stretches:
        due = free + stretch[0].lead
        timings = _timings(day, stretch, due, END_OF_DATE, may_delay=bool(chosen) or not at_sea)
        if (best := min(timings, key=lambda t: _early_rank(day, stretch, t, due), default=None)) is None:
            return None
        chosen += best
        free = best[-1] + stretch[-1].minutes
    return chosen


def _as_late_as_may_be(day: Day, stretches: Sequence[_Stretch], free: int, at_sea: bool) -> list[int] | None:
    chosen: list[int] = []
    ends_by = END_OF_DATE
    for stretch in reversed(stretches):
        timings = _timings(day, stretch, free, ends_by, may_delay=not (at_sea and stretch is stretches[0]))
        if (best := min(timings, key=lambda t: _late_rank(day, stretch, t), default=None)) is None:
            return None
        chosen[:0] = best
        ends_by = best[0] - stretch[0].lead
    return chosen


def _timings(day: Day, stretch: _Stretch, due: int, ends_by: int, may_delay: bool) -> Iterator[list[int]]:
    """The starts of its calls: from `due`, from the last minute, and so as just to meet each spell's ends."""
    firsts, latest = {due}, ends_by
    for step, offset in zip(stretch, _offsets(stretch), strict=True) if may_delay else ():
        for spell in step.spells:
            meets = spell.opens - day.rules.long_queue, spell.opens, spell.closes - step.open_for
            firsts |= {minute - offset for minute in meets}
    for step in reversed(stretch) if may_delay else ():
        firsts.add(latest := latest_start(step.spells, latest, step.open_for) or 0)
        latest -= step.lead
    for first in sorted(minute for minute in firsts if minute >= due):
        starts, free = [], first - stretch[0].lead
        for step in stretch:
            if (start := earliest_start(step.spells, free + step.lead, step.open_for)) is None:
                return
            starts.append(start)
            free = start + step.minutes
        if free <= ends_by:
            yield starts


def _offsets(stretch: _Stretch) -> list[int]:
    """The minutes from the start of the first call to that of each, with no waits."""
    hops = (here.minutes + there.lead for here, there in pairwise(stretch))
    return list(accumulate(hops, initial=0))


def _waits(stretch: _Stretch, starts: Sequence[int]) -> list[int]:
    """All the minutes waited at sea, by the start of each call."""
    return [start - starts[0] - offset for start, offset in zip(starts, _offsets(stretch), strict=True)]


def _waits_out_a_spell(day: Day, stretch: _Stretch, starts: Sequence[int]) -> bool:
    return any(
        step.aboard and start - waited + day.rules.long_queue < closure.ends <= start
        for step, start, waited in zip(stretch, starts, _waits(stretch, starts), strict=True)
        for closure in step.closures
    )


def _early_rank(day: Day, stretch: _Stretch, starts: Sequence[int], due: int) -> tuple[int, ...]:
    if day.round:
        ready = {move.group: move.ready + day.rules.move_wait for move in day.round}
        timed = list(zip(stretch, starts, strict=True))
        late = sum(max(0, at - ready.get(g, at)) for step, at in timed for g in counted(step.call.boards))
        lost = late, sum(step.call.landing * at for step, at in timed)
    else:
        lost = 0 if day.pickup else _held_in_a_morning(day, stretch, starts, due), starts[-1]
    return _waits_out_a_spell(day, stretch, starts), *lost, _waits(stretch, starts)[-1], starts[0]


def _held_in_a_morning(day: Day, stretch: _Stretch, starts: Sequence[int], due: int) -> int:
    first_boat = min(row.departs for row in day.free_rows)
    caught = [
        any(due + offset < closure.ends <= start for closure in step.closures)
        for step, start, offset in zip(stretch, starts, _offsets(stretch), strict=True)
    ]
    return sum(
        step.call.landing
        for index, (step, start) in enumerate(zip(stretch, starts, strict=True))
        if any(caught if starts[0] > due else caught[: index + 1])
        or any(first_boat < closure.ends <= start for closure in step.closures)
    )


def _late_rank(day: Day, stretch: _Stretch, starts: Sequence[int]) -> tuple[int, ...]:
    assert day.pickup
    held = sum(
        step.call.boarding
        for step, start in zip(stretch, starts, strict=True)
        if any(start < closure.begins < day.pickup.deadline for closure in step.closures)
    )
    return _waits_out_a_spell(day, stretch, starts), held, -starts[0]


def _at_these_times(trip: Trip, timed: Sequence[tuple[_Step, int]], at_sea_from: int | None) -> Trip:
    """A pause of the empty boat is kept as the call's own time."""
    departs = free = timed[0][1] if at_sea_from is None else at_sea_from
    calls = list[Call]()
    for step, starts in timed:
        wait = starts - free - (step.lead if calls else 0)
        not_before = starts if wait and step.opens_a_stretch else step.call.not_before
        calls.append(replace(step.call, wait=wait, not_before=not_before))
        free = starts + step.minutes
    return replace(trip, departs=departs, calls=tuple(calls))
