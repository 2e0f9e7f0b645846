"""Trips, put back into a saved day's lines."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import count

from domain.day import Day
from domain.notation import format_route
from domain.plan import Plan, Trip
from domain.units import clock
from paxplan.app.storage.saved_day import PlanLine, SavedDay


def line_of(trip: Trip, day: Day, key: int, *, locked: bool = False) -> PlanLine:
    route = trip.typed or format_route(trip.calls, day.field, day.notation)
    return PlanLine(key, trip.boat.name, clock(trip.departs), route, locked)


def with_trips(
    saved_day: SavedDay, day: Day, changed: Mapping[int, Trip | None], new: Iterable[Trip] = ()
) -> SavedDay:
    """None takes a line out."""
    lines = []
    for line in saved_day.lines or ():
        if line.id not in changed:
            lines.append(line)
        elif trip := changed[line.id]:
            lines.append(replace(line_of(trip, day, line.id, locked=line.locked), drafts=line.drafts))
    keys = count(max((line.id for line in lines), default=0) + 1)
    return replace(saved_day, lines=[*lines, *(line_of(trip, day, next(keys)) for trip in new)])


def with_plan(saved_day: SavedDay, day: Day, planned: Iterable[Trip]) -> SavedDay:
    """These trips in place of all that are not locked."""
    locked = [line for line in saved_day.lines or () if line.locked]
    afresh = replace(saved_day, lines=locked, replanned=None, cancelled=[], replanning=None)
    return with_trips(afresh, day, {}, planned)


def with_whole_plan(saved_day: SavedDay, day: Day, plan: Plan) -> SavedDay:
    """In place of every line, locked or not, and with what it remembers of the sea."""
    saved_day = with_plan(replace(saved_day, lines=None), day, plan.planned)
    sailed = {route_name(trip) for trip in plan.trips if trip.fixed}
    broken = dict(plan.replanned.broken) if plan.replanned else {}
    cancelled = [
        route_name(it) for it in day.fixed_trips if it.boat.name in broken and route_name(it) not in sailed
    ]
    return replace(saved_day, replanned=plan.replanned, cancelled=cancelled)


def route_name(trip: Trip) -> str:
    return f"{trip.boat.name} {clock(trip.departs)}"
