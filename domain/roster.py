"""A plan as the search sees it: each row's trips, timed as if the boat had the sea to itself."""

from collections.abc import Sequence
from itertools import pairwise
from typing import TypeAlias

from domain.day import Window
from domain.network import Arc, Slot, arcs_along, path_of
from domain.plan import Call, Trip
from domain.problem import Problem, Row
from domain.timing import call_minutes, sailing_minutes, timeline

Roster: TypeAlias = tuple[tuple[Trip, ...], ...]  # in the order of `Problem.rows`


def by_slot(roster: Roster) -> dict[Slot, Trip]:
    return {(row, turn): trip for row, trips in enumerate(roster) for turn, trip in enumerate(trips)}


def arcs_of(roster: Roster, problem: Problem) -> dict[Slot, frozenset[Arc]]:
    return {
        slot: arcs_along(path_of(problem, trip, first=not slot[1])) for slot, trip in by_slot(roster).items()
    }


def sailed_alone(problem: Problem, row: Row, routes: Sequence[tuple[Call, ...]]) -> tuple[Trip, ...]:
    """The row's trips. Each leaves as soon as it can, or in a pickup as late, and waits only for windows."""
    trips = [Trip(row.boat, 0, calls, pickup=problem.is_pickup) for calls in routes]
    wished = _latest_departures(problem, row, trips) if problem.leaves_late else [0] * len(trips)
    ready, timed = row.departs, list[Trip]()
    for trip, departs in zip(trips, wished, strict=True):
        if timed and not problem.is_pickup:
            ready += trip.calls[0].boarding * problem.rules.minutes_per_pax
        timed.append(_leaving_at(problem, trip, max(ready, departs, _window(problem, trip, 0).opens)))
        ready = timeline(timed[-1], problem.day.settings)[-1].ends
    return tuple(timed)


def _leaving_at(problem: Problem, trip: Trip, departs: int) -> Trip:
    waits = [0] * len(trip.calls)
    if problem.day.windows:
        unhindered = timeline(trip.with_waits(departs, waits), problem.day.settings)
        for index, times in enumerate(unhindered):
            waits[index] = max(0, _window(problem, trip, index).opens - times.arrives - sum(waits))
    return trip.with_waits(departs, waits)


def _latest_departures(problem: Problem, row: Row, trips: Sequence[Trip]) -> list[int]:
    departures = []
    minute = row.end_by(trips[-1].places[-1], problem.field) if trips else 0
    for trip in reversed(trips):
        hops = [0, *(problem.field.distances[here][there] for here, there in pairwise(trip.places))]
        for index in reversed(range(len(trip.calls))):
            minute = min(minute, _window(problem, trip, index).closes)
            minute -= call_minutes(trip, trip.calls[index], problem.day.settings)
            minute -= sailing_minutes(row.boat, hops[index])
        departures.append(minute)
    return departures[::-1]


def _window(problem: Problem, trip: Trip, index: int) -> Window:
    return problem.day.windows.get(trip.places[index], Window()) if trip.needs_landing(index) else Window()
