"""A plan as the search sees it: each row's trips, timed as if the boat had the sea to itself."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import TypeAlias

from domain.day import Day
from domain.network import Arc, Slot, arcs_along, path_of
from domain.plan import Call, Trip
from domain.problem import Problem, Row
from domain.spells import ALWAYS, Window
from domain.timing import call_minutes, people_minutes, sailing_minutes, timeline

Roster: TypeAlias = tuple[tuple[Trip, ...], ...]  # in the order of `Problem.rows`


def by_slot(roster: Roster) -> dict[Slot, Trip]:
    return {(row, turn): trip for row, trips in enumerate(roster) for turn, trip in enumerate(trips)}


def arcs_of(roster: Roster, problem: Problem) -> dict[Slot, frozenset[Arc]]:
    return {
        slot: arcs_along(path_of(problem, trip, first=not slot[1])) for slot, trip in by_slot(roster).items()
    }


def sailed_alone(problem: Problem, row: Row, routes: Sequence[tuple[Call, ...]]) -> tuple[Trip, ...]:
    """The row's trips. Each leaves as soon as it can, or in a pickup as late, and waits only for spells."""
    trips = [
        Trip(row.boat, 0, calls, pickup=problem.is_pickup, aboard=() if turn else row.aboard)
        for turn, calls in enumerate(routes)
    ]
    wished = _latest_departures(problem, row, trips) if problem.leaves_late else [0] * len(trips)
    ready, timed = row.departs, list[Trip]()
    for trip, departs in zip(trips, wished, strict=True):
        if timed and not problem.is_pickup:
            ready += people_minutes(row.boat, trip.calls[0].boarding, problem.rules)
        at_sea = row.under_way and not timed
        timed.append(_leaving_at(problem.day, trip, ready if at_sea else max(ready, departs), at_sea))
        ready = timeline(timed[-1], problem.day.settings)[-1].ends
    return tuple(timed)


def idle_roster(problem: Problem) -> Roster:
    """The plan that boards nobody: each boat lands those who are aboard, and goes where it must end."""
    return tuple(sailed_alone(problem, row, _idle_routes(problem, row)) for row in problem.rows)


def _idle_routes(problem: Problem, row: Row) -> list[tuple[Call, ...]]:
    field, calls = problem.field, [Call(row.start)]
    bound_for = list(dict.fromkeys(move.destination or "" for move in row.aboard))
    while bound_for:
        way = field.distances[calls[-1].place]
        bound_for.remove(place := min(bound_for, key=lambda place: (place == field.terminal, way[place])))
        calls.append(Call(place, lands=tuple(move for move in row.aboard if move.destination == place)))
    if problem.is_pickup and row.aboard and calls[1].place == row.start:
        del calls[0]
    if row.end not in (None, calls[-1].place):
        calls.append(Call(row.end or ""))
    return [tuple(calls)] if len(calls) > 1 or row.aboard else []


def trips_by_row(problem: Problem, trips: Iterable[Trip]) -> Roster:
    """Each trip under the latest row of its boat that is not after it, or else the first. Some have none."""
    by_row: list[list[Trip]] = [[] for _ in problem.rows]
    for trip in sorted(trips, key=lambda trip: trip.departs):
        if own := [index for index, row in enumerate(problem.rows) if row.boat.name == trip.boat.name]:
            due = (index for index in own if problem.rows[index].departs <= trip.departs)
            by_row[max(due, default=own[0])].append(trip)
    return tuple(map(tuple, by_row))


def sent_roster(problem: Problem) -> Roster:
    """What remains of the trips that were sent, timed afresh. It may well break the day's rules."""
    sent = trips_by_row(problem, (trip for trip in problem.day.sent or () if not trip.fixed))
    return tuple(
        sailed_alone(problem, row, [tuple(Call(c.place, c.boards, c.lands) for c in t.calls) for t in trips])
        for row, trips in zip(problem.rows, sent, strict=True)
    )


def spells_of(day: Day, trip: Trip, index: int) -> tuple[Window, ...]:
    """When the call may be made. Those who were aboard are landed even if their place has closed for good."""
    call = trip.calls[index]
    spells = day.open_spells(trip.boat, call.place) if trip.needs_landing(index) else (ALWAYS,)
    if not call.boards and any(move.destination == call.place for move in trip.aboard):
        return (*spells[:-1], Window(spells[-1].opens if spells else 0, ALWAYS.closes))
    return spells


def minutes_in_spell(day: Day, trip: Trip, index: int) -> int:
    """How long the place must be open. Boarding before a morning's departure counts as that minute."""
    return call_minutes(trip, trip.calls[index], day.settings) if index or trip.pickup else 1


def earliest_start(spells: Sequence[Window], arrives: int, minutes: int) -> int | None:
    """Of a call that takes these minutes. None if no spell is left that holds it."""
    starts = ((max(arrives, spell.opens), spell.closes) for spell in spells)
    return next((start for start, closes in starts if start + minutes <= closes), None)


def latest_start(spells: Sequence[Window], ends_by: int, minutes: int) -> int | None:
    starts = ((min(ends_by, spell.closes) - minutes, spell.opens) for spell in reversed(spells))
    return next((start for start, opens in starts if start >= opens), None)


def lies_in_open_spells(day: Day, trip: Trip) -> bool:
    return all(
        earliest_start(spells_of(day, trip, index), at.starts, minutes_in_spell(day, trip, index))
        == at.starts
        for index, at in enumerate(timeline(trip, day.settings))
    )


def _leaving_at(day: Day, trip: Trip, departs: int, at_sea: bool) -> Trip:
    waits = [0] * len(trip.calls)
    if day.has_spells:
        for index, times in enumerate(timeline(trip.with_waits(departs, waits), day.settings)):
            arrives = times.arrives + sum(waits)
            starts = earliest_start(spells_of(day, trip, index), arrives, minutes_in_spell(day, trip, index))
            waits[index] = 0 if starts is None else starts - arrives
        if not at_sea:
            departs, waits[0] = departs + waits[0], 0
    return trip.with_waits(departs, waits)


def _latest_departures(problem: Problem, row: Row, trips: Sequence[Trip]) -> list[int]:
    day, departures = problem.day, []
    minute = row.end_by(trips[-1].places[-1], problem.field) if trips else 0
    for trip in reversed(trips):
        hops = [0, *(problem.field.distances[here][there] for here, there in pairwise(trip.places))]
        for index in reversed(range(len(trip.calls))):
            spells = spells_of(day, trip, index) if day.has_spells else (ALWAYS,)
            minute = latest_start(spells, minute, minutes_in_spell(day, trip, index)) or 0
            minute -= sailing_minutes(row.boat, hops[index])
        departures.append(minute)
    return departures[::-1]
