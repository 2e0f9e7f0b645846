"""The day that a plan made again at sea is judged against: the day as wanted, and what the plan remembers."""

from dataclasses import replace

from domain.day import Day, PaxCounts, demand_rows
from domain.plan import Plan, Trip
from domain.rides import rides
from domain.text import Template
from preprocess.adjust import adjust
from preprocess.readers.lookup import offshore

NO_LONGER_WANTED = Template(
    "no_longer_wanted",
    "{count} pax from {origin} for {place} had boarded already, and are no longer asked for. They still land "
    "there.",
    "{count} pax de {origin} para {place} já tinham embarcado, e não são mais pedidos. Eles desembarcam lá "
    "assim mesmo.",
)


def with_boats_as_found(day: Day, plan: Plan) -> Day:
    """A broken boat keeps only the fixed routes that it sailed whole. Others lie where they were found."""
    if (replanned := plan.replanned) is None:
        return day
    day = with_rows_in_time(day, plan, replanned.now)
    broken, found = dict(replanned.broken), dict(replanned.found_at)
    whole = {(trip.boat.name, trip.departs) for trip in plan.trips if trip.fixed}
    sailed = [row for row in day.rows if row.boat.name in broken and row.fixed]
    sailed = [row for row in sailed if (row.boat.name, row.departs) in whole]
    rows = [row for row in day.rows if row not in sailed]
    for index, row in sorted(enumerate(rows), key=lambda pair: pair[1].departs):
        if not row.fixed and row.boat.name in found:
            rows[index] = replace(row, at=offshore(found.pop(row.boat.name), day.field))
    listed = [name for name in broken if any(row.boat.name == name for row in rows)]
    rest = adjust(replace(day, rows=tuple(rows), notes=()), without=listed)
    return replace(
        rest,
        rows=(*sailed, *rest.rows),
        unavailable=tuple(dict.fromkeys((*rest.unavailable, *(row.boat for row in sailed)))),
        notes=(*day.notes, *(replace(note, where=None) for note in rest.notes)),
    )


def with_rows_in_time(day: Day, plan: Plan, now: int) -> Day:
    """The day may have been changed to start a boat later, or a pickup now. What had left by then, left."""
    first: dict[str, int] = {}
    for trip in sorted(plan.planned, key=lambda trip: -trip.departs):
        if trip.departs < now and not trip.move:
            first[trip.boat.name] = trip.departs
    rows = [replace(row, departs=day.free_from(row)) for row in day.rows]
    for name, departs in first.items():
        own = [index for index, row in enumerate(rows) if row.boat.name == name and not row.fixed]
        if own and rows[index := min(own, key=lambda index: rows[index].departs)].departs > departs:
            rows[index] = replace(rows[index], departs=departs)
    if all(row.departs == day.free_from(old) for row, old in zip(rows, day.rows, strict=True)):
        return day
    pickup = day.pickup and replace(day.pickup, earliest=min(day.pickup.earliest, *first.values()))
    return replace(day, rows=tuple(rows), pickup=pickup)


def with_passing_calls(plan: Plan) -> Plan:
    """In a line that had left, a call for nobody is only the end of the hop that its boat was on."""
    if (replanned := plan.replanned) is None:
        return plan

    def passing(trip: Trip) -> Trip:
        calls = (replace(call, passes=not (call.boards or call.lands)) for call in trip.calls[1:])
        return replace(trip, calls=(trip.calls[0], *calls))

    left = (passing(it) if it.departs < replanned.now and not it.fixed else it for it in plan.trips)
    return replace(plan, trips=tuple(left))


def with_those_who_boarded(day: Day, plan: Plan) -> Day:
    """Whoever had boarded is carried, even if the day no longer asks for them."""
    if plan.replanned is None or not (surplus := boarded_unasked(day, plan)):
        return day
    notes = (NO_LONGER_WANTED(count=count, origin=at, place=to) for (at, to), count in surplus.items())
    demand = demand_rows(day.wanted() + surplus, day)
    return replace(day, demand=demand, origins=day.date_origins, notes=(*day.notes, *notes))


def boarded_unasked(day: Day, plan: Plan) -> PaxCounts:
    return _less_those_sheltered(day, boarded(day, plan), day.remaining())[0]


def still_to_board(day: Day, plan: Plan) -> PaxCounts:
    return _less_those_sheltered(day, boarded(day, plan), day.remaining())[1]


def boarded(day: Day, plan: Plan) -> PaxCounts:
    """The demand that planned lines had taken aboard when the plan was made again."""
    assert plan.replanned
    now, broken = plan.replanned.now, dict(plan.replanned.broken)
    counts = PaxCounts()
    for ride in rides(plan, day.settings):
        is_fact = ride.boarding.starts < now or ride.trip.boat.name in broken
        is_demand = bool(day.pickup) or ride.origin in day.column_places
        if is_fact and is_demand and not (ride.trip.fixed or ride.trip.move) and ride.origin != ride.lands_at:
            counts[ride.origin, ride.lands_at] += ride.count
    return counts


def _less_those_sheltered(day: Day, aboard: PaxCounts, asked: PaxCounts) -> tuple[PaxCounts, PaxCounts]:
    """Who is aboard unasked, and who is asked for and not aboard. Those bound for a shelter are neither."""
    surplus, waiting, field = aboard - asked, asked - aboard, day.field
    for origin, shelter in surplus if day.pickup else ():
        if field.has_shelter(shelter) and shelter != field.terminal and not field.has_shelter(origin):
            for group in (group for group in waiting if group[0] == origin):
                count = min(surplus[origin, shelter], waiting[group])
                surplus[origin, shelter] -= count
                waiting[group] -= count
    return +surplus, +waiting
