"""The day that a plan implies, so that tomorrow can start from today."""

import re
from collections.abc import Iterator
from dataclasses import replace

from domain.day import BoatRow, Day, Demand, delivered
from domain.names import plain
from domain.notation import format_route
from domain.plan import Plan, Trip
from domain.rules import Settings
from domain.text import Message
from domain.units import clock
from preprocess.readers import messages
from preprocess.readers.plan_text import plan_from_text
from preprocess.readers.sole_origin import with_sole_origins

_CREW_CHANGE = re.compile(r"TROCA DE TURMA ?[:?] ?SIM\b(?:.*: ?([0-9]{1,4})\b)?")


def plan_alone(text: str, settings: Settings, file: str) -> Plan:
    """A plan with no day beside it. The header's crew change is kept as a note."""
    plan = plan_from_text(text, Day(settings, (), ()), file)
    for line in text.splitlines():
        if header := _CREW_CHANGE.match(plain(line[:200])):
            return replace(plan, notes=(*plan.notes, messages.CREW_CHANGE_PLAN(count=int(header[1] or 0))))
    return plan


def day_from_plan(plan: Plan, settings: Settings) -> Day:
    """The plan's boats and times, and the demand that it delivers."""
    field = settings.field
    trips, notes = [], [note for note in plan.notes if note.template != messages.CREW_CHANGE_PLAN]
    for trip in plan.trips:
        # With no day to check it against, a slip in any landing would become the demand.
        calls, readings = with_sole_origins(trip.calls, field, field.places)
        trips.append(replace(trip, calls=calls, typed=None) if readings else trip)
        notes += [*readings, *_unplaced_pax(trips[-1])]
    done = delivered(trips, field)
    places = [place for place in field.places if done[field.terminal, place] or done[field.hub, place]]
    demand = tuple(
        Demand.of(place, {o: done[o, place] for o in (field.terminal, field.hub) if o != place}, field)
        for place in places
    )
    rows = tuple(dict.fromkeys(_row(trip, settings) for trip in trips))
    sailing = {row.boat for row in rows}
    relieved = [note.fields["count"] for note in plan.notes if note.template == messages.CREW_CHANGE_PLAN]
    return Day(
        settings,
        rows,
        demand,
        crew_change=bool(relieved),
        relieved=next((count for count in relieved if isinstance(count, int)), 0),
        unavailable=tuple(boat for boat in settings.fleet.boats if boat not in sailing),
        notes=(*settings.notes, *notes),
    )


def _unplaced_pax(trip: Trip) -> Iterator[Message]:
    """Those who never land, or who land where they boarded."""
    for call in trip.calls:
        if count := sum(move.count for move in call.boards if move.destination in (None, call.place)):
            yield messages.NOT_IN_DAY(
                count=count, boat=trip.boat.name, time=clock(trip.departs), place=call.place
            )


def _row(trip: Trip, settings: Settings) -> BoatRow:
    """The planner makes no transfers and starts at the terminal, so other lines stay fixed."""
    transfers = any(move.transfer for call in trip.calls for move in (*call.boards, *call.lands))
    if not (trip.fixed or transfers or trip.calls[0].place != settings.field.terminal):
        return BoatRow(trip.boat, trip.departs)
    typed = trip.typed or format_route(trip.calls, settings.field)
    return BoatRow(trip.boat, trip.departs, replace(trip, fixed=True, typed=typed))
