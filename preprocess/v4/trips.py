"""A candidate with its hub-bound pax, as a trip and as terms of the secondary score."""

from dataclasses import replace

from domain.day import Day
from domain.packages import Candidate, Loading, Pool, Stop
from domain.plan import Trip, calls_for
from domain.score import priority_load, trip_score


def trip_of(candidate: Candidate, hub_bound: int, pool: Pool, day: Day) -> Trip:
    field, row = day.field, pool.rows[candidate.boat]
    at_hub = [Stop(field.hub, hub_bound, 0)] if candidate.via_hub else []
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
