"""A candidate with its hub-bound pax, as a trip and as terms of the secondary score."""

from collections.abc import Sequence
from dataclasses import replace

from domain.day import Day
from domain.field import Field
from domain.plan import Call, Trip, calls_along
from domain.score import priority_load, trip_score
from domain.v4 import Candidate, Drop, Loading, Pool


def calls_for(drops: Sequence[tuple[str, int, int]], field: Field) -> tuple[Call, ...]:
    """The calls that make these drops in turn."""
    loads = [{(field.terminal, place): first, (field.hub, place): second} for place, first, second in drops]
    return calls_along([place for place, _, _ in drops], loads, field.terminal)


def trip_of(candidate: Candidate, hub_bound: int, pool: Pool, day: Day) -> Trip:
    field, row = day.field, pool.rows[candidate.boat]
    at_hub = [Drop(field.hub, hub_bound, 0)] if candidate.via_hub else []
    start, *calls = calls_for([(field.terminal, 0, 0), *candidate.before, *at_hub, *candidate.after], field)
    for index, call in enumerate(calls):
        if call.place == field.terminal:  # a stop for people going ashore: the method never reloads there
            start = replace(start, boards=start.boards + call.boards)
            calls[index] = replace(call, boards=())
    return Trip(row.boat, row.departs, (start, *calls))


def loading_of(candidate: Candidate, hub_bound: int, pool: Pool, day: Day) -> Loading:
    trip = trip_of(candidate, hub_bound, pool, day)
    score = trip_score(trip, day, len(pool.rows), v4=True)
    return Loading(candidate, hub_bound, score, *priority_load(trip, day, v4=True))
