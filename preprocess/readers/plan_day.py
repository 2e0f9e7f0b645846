"""The day that a plan implies, so that tomorrow can start from today."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from domain.day import BoatRow, Day, Demand, Group, PaxCounts, TimedMove, demand_rows, landed
from domain.field import Field
from domain.names import plain
from domain.notation import format_route
from domain.plan import Move, Plan, Trip
from domain.rides import Ride, rides
from domain.rules import Settings
from domain.text import Message
from domain.units import clock
from preprocess.readers import lookup, messages
from preprocess.readers.pickup_times import read_deadline, usual_pickup
from preprocess.readers.plan_text import kind_of, plan_from_text, split_lines
from preprocess.readers.sole_origin import with_sole_origins

_CREW_CHANGE = re.compile(r"TROCA DE TURMA ?[:?] ?SIM\b(?:.*: ?([0-9]{1,4})\b)?")
_DEADLINE = re.compile(
    r"(?:(?:PLANO D[EO] )?RECOLHIMENTO|CHEGADA)\b.*?\b([0-2]?[0-9]|3[0-5])[:H]([0-5][0-9])\b"
)
_SUMMED = re.compile(r"[0-9] PAX ([^+=]+)")


def plan_alone(text: str, settings: Settings, file: str) -> Plan:
    """A plan with no day beside it. The header's crew change, or a pickup's deadline, is kept as a note."""
    lines = split_lines(text, file)
    kind, morning, heads = kind_of(lines), Day(settings, (), ()), [plain(line[:400]) for line in lines]
    plan = None if kind == "pickup" else plan_from_text(text, morning, file)
    if plan is None or (kind is None and _only_goes_home(plan, settings.field)):
        plan = plan_from_text(text, replace(morning, pickup=usual_pickup(settings.pickup)), file)
        times = (int(match[1]) * 60 + int(match[2]) for match in map(_DEADLINE.match, heads) if match)
        deadline = clock(next(times, settings.pickup.deadline))
        return replace(plan, notes=(*plan.notes, messages.PICKUP_PLAN(deadline=deadline)))
    # The older notation writes a third origin's pax as transfers, and only the summary tells them apart.
    summed = (name for line in heads if line.startswith("RESUMO") for name in _SUMMED.findall(line))
    origins = {settings.field.find(name) for name in summed} - {settings.field.terminal, settings.field.hub}
    plan = replace(plan, trips=tuple(_as_demand(trip, origins) for trip in plan.trips))
    if header := next(filter(None, map(_CREW_CHANGE.match, heads)), None):
        return replace(plan, notes=(*plan.notes, messages.CREW_CHANGE_PLAN(count=int(header[1] or 0))))
    return plan


def day_from_plan(plan: Plan, settings: Settings) -> Day:
    """The plan's boats, places and times, and the demand that it delivers."""
    short = [ride for ride in rides(plan, settings) if ride.set_down] if plan.replanned else []
    onward = {(ride.lands_at, ride.bound_for) for ride in short}
    trips = (
        _as_demand(trip, {origin for origin, _ in onward}) if _only_carries(trip, onward) else trip
        for trip in plan.trips
    )
    day = _line_by_line(replace(plan, trips=tuple(trips)), settings)
    for ride in reversed(short):
        day = _with_one_move(day, ride) if ride.trip.move else _with_one_journey(day, ride)
    return day


def _only_carries(trip: Trip, onward: set[Group]) -> bool:
    """Whether its transfers are all of people who were set down, and so no sign of a fixed route."""
    groups = {(move.origin, call.place) for call in trip.calls for move in call.lands if move.transfer}
    return bool(groups) and groups <= onward and not trip.fixed


def _with_one_journey(day: Day, ride: Ride) -> Day:
    """Those whom a boat set down on the way were asked for once, to where they were going."""
    counts = day.wanted()
    counts -= Counter({(ride.origin, ride.lands_at): ride.count, (ride.lands_at, ride.bound_for): ride.count})
    counts[ride.group] += ride.count
    return replace(day, demand=demand_rows(counts, day))


def _with_one_move(day: Day, ride: Ride) -> Day:
    """The line that takes them on from where they were set down makes no move of its own."""
    moves, rest = [], ride.count
    for move in day.moves:
        goes_on = move.group == (ride.lands_at, ride.bound_for) and move.ready >= ride.landing.starts
        count = min(rest, move.count) if goes_on else 0
        rest -= count
        moves.append(replace(move, count=move.count - count))
    return replace(day, moves=tuple(move for move in moves if move.count))


def _line_by_line(plan: Plan, settings: Settings) -> Day:
    field, header = settings.field, (messages.CREW_CHANGE_PLAN, messages.PICKUP_PLAN)
    trips, notes = [], [note for note in plan.notes if note.template not in header]
    for trip in plan.trips:
        # With no day to check it against, a slip in any landing would become the demand.
        calls, readings = with_sole_origins(trip.calls, field, field.places, pickup=trip.pickup)
        trips.append(replace(trip, calls=calls, typed=None) if readings else trip)
        notes += [*readings, *_unplaced_pax(trips[-1])]
    sailing = {trip.boat for trip in trips}
    unavailable = tuple(boat for boat in settings.fleet.boats if boat not in sailing)
    day = Day(settings, (), (), unavailable=unavailable, notes=(*settings.notes, *notes))
    deadlines = [note.fields["deadline"] for note in plan.notes if note.template == messages.PICKUP_PLAN]
    if deadlines or any(trip.pickup for trip in trips):
        deadline = read_deadline(next(iter(deadlines), clock(settings.pickup.deadline))) or 0
        return _pickup(replace(day, pickup=replace(usual_pickup(settings.pickup), deadline=deadline)), trips)
    relieved = [note.fields["count"] for note in plan.notes if note.template == messages.CREW_CHANGE_PLAN]
    count = next((count for count in relieved if isinstance(count, int)), 0)
    day = replace(day, crew_change=bool(relieved), relieved=count)
    moves = replace(plan, trips=tuple(it for it in trips if it.move))
    return _with_moves(_morning(day, [it for it in trips if not it.move]), moves)


def _with_moves(day: Day, lines: Plan) -> Day:
    """Each group of a move's line is ready when its call begins. A boat that only makes moves gets a row."""
    moves = tuple(
        TimedMove(ride.boarding.starts, *ride.group, ride.count)
        for ride in rides(lines, day.settings)
        if ride.origin != ride.bound_for
    )
    rows = list(day.rows)
    for line in lines.trips:
        if not any(row.boat == line.boat and not row.fixed for row in rows):
            rows.append(BoatRow(line.boat, line.departs, at=lookup.offshore(line.places[0], day.field)))
    return replace(day, rows=tuple(rows), moves=moves)


def _morning(day: Day, trips: list[Trip]) -> Day:
    """Transfers are no demand, so their lines stay fixed. So does a night shift's, from offshore."""
    field, rows = day.field, []
    done: PaxCounts = Counter()
    for trip in trips:
        start = lookup.offshore(trip.places[0], field)
        at_night = bool(start) and trip.departs > day.rules.night_shift_after
        fixed = trip.fixed or at_night or _has_transfers(trip)
        rows.append(_fixed_row(trip, field) if fixed else BoatRow(trip.boat, trip.departs, at=start))
        for call in trip.calls:
            for move in call.lands:
                if call.place == field.terminal and (move.transfer or (fixed and move.origin != call.place)):
                    done[call.place, field.hub] += move.count
                elif not (move.transfer or (at_night and call.place != field.terminal)):
                    done[call.place, move.origin] += move.count
    return replace(day, rows=tuple(dict.fromkeys(rows)), demand=_demand(done, field))


def _pickup(day: Day, trips: list[Trip]) -> Day:
    """Where the newer notation is in use, a line with braces is a fixed route."""
    field = day.field
    in_braces = [trip for trip in trips if _has_transfers(trip)]
    names_origins = any(
        field.is_platform(origin) for origin, _ in landed(t for t in trips if t not in in_braces)
    )
    fixed = [trip for trip in trips if trip.fixed or (names_origins and trip in in_braces)]
    free = [trip for trip in trips if trip not in fixed]
    rows = []
    for boat in dict.fromkeys(trip.boat for trip in free):
        places = [place for trip in free if trip.boat == boat for place in trip.places]
        ends = None if any(trip.boat == boat for trip in fixed) else lookup.offshore(places[-1], field)
        rows.append(BoatRow(boat, 0, at=lookup.offshore(places[0], field), ends=ends))
    homes = {field.terminal, field.hub, *(place for _, place in landed(free))}
    waiting = Counter({group: pax for group, pax in landed(trips).items() if group[1] in homes})
    rows += [_fixed_row(trip, field) for trip in fixed]
    return replace(day, rows=tuple(dict.fromkeys(rows)), demand=_demand(waiting, field))


def _demand(cells_of: PaxCounts, field: Field) -> tuple[Demand, ...]:
    """From the pax of each (row, column)."""
    by_row: dict[str, dict[str, int]] = {}
    for (row, column), pax in cells_of.items():
        if row != column:
            by_row.setdefault(row, {})[column] = pax
    return tuple(Demand.of(place, by_row[place], field) for place in field.places if place in by_row)


def _only_goes_home(plan: Plan, field: Field) -> bool:
    """A plan with no title is a pickup if it takes nobody out, and brings pax of a platform ashore."""
    groups = landed(plan.trips)
    comes_ashore = any(field.is_platform(origin) and place == field.terminal for origin, place in groups)
    return comes_ashore and not any(origin == field.terminal != place for origin, place in groups)


def _as_demand(trip: Trip, origins: set[str | None]) -> Trip:
    def plainly(moves: tuple[Move, ...]) -> tuple[Move, ...]:
        return tuple(replace(move, transfer=False) if move.origin in origins else move for move in moves)

    calls = tuple(
        replace(call, boards=plainly(call.boards), lands=plainly(call.lands)) for call in trip.calls
    )
    return replace(trip, calls=calls)


def _has_transfers(trip: Trip) -> bool:
    return any(move.transfer for call in trip.calls for move in (*call.boards, *call.lands))


def _unplaced_pax(trip: Trip) -> Iterator[Message]:
    """Those who never land, or who land where they boarded."""
    for call in trip.calls:
        if count := sum(move.count for move in call.boards if move.destination in (None, call.place)):
            yield messages.NOT_IN_DAY(
                count=count, boat=trip.boat.name, time=clock(trip.departs), place=call.place
            )


def _fixed_row(trip: Trip, field: Field) -> BoatRow:
    typed = trip.typed or format_route(trip.calls, field, "new" if trip.pickup else "old")
    return BoatRow(trip.boat, trip.departs, replace(trip, fixed=True, typed=typed, pickup=False))
