"""What remains of a morning or a pickup once boats are at sea, as a day for the model."""

from collections.abc import Iterator
from dataclasses import replace

from domain.cut import Cut
from domain.day import BoatRow, Day, TimedMove, by_group, demand_rows
from domain.fleet import Boat
from domain.plan import Call, Trip
from domain.timing import people_minutes, sailing_minutes, timeline
from preprocess.readers.lookup import offshore
from preprocess.relays import with_relays
from preprocess.replanned import still_to_board, with_boats_as_found
from preprocess.rounds import as_fixed_row
from preprocess.under_way import AtSea


def remainder(day: Day, state: AtSea, *, afresh: bool) -> Day:
    """Its fixed rows take nothing off its demand: they are the lines that still hold a boat or a landing."""
    now, boarded = state.now, state.boarded
    day = with_relays(with_boats_as_found(day, boarded), boarded)
    broken = dict(state.replanned.broken)
    turned_back = (it for it in state.replanned.set_down if it.boat not in broken)
    stay = by_group(replace(it.move, origin=it.place) for it in turned_back)
    demand = still_to_board(day, boarded) - stay
    free = [
        row for boat in dict.fromkeys(row.boat for row in day.free_rows) for row in _rows(day, state, boat)
    ]
    busy = [line for line in _holding_on(state) if timeline(line, day.settings)[-1].ends > now]
    ashore = demand[day.field.hub, day.field.terminal]
    has_begun = any(not line.fixed for line in boarded.trips)
    return replace(
        day,
        rows=(*free, *map(as_fixed_row, busy)),
        demand=demand_rows(demand, day),
        crew_change=day.crew_change and not has_begun,  # its own trip is the first to leave
        relieved=min(day.relieved, ashore),
        pins=tuple(pin for pin in day.pins if pin.boat not in broken),
        notes=(),
        broken=day.broken.union(broken),
        pickup=day.pickup and replace(day.pickup, earliest=min(day.pickup.earliest, now)),
        moves=(),
        night_shift=(),
        origins=day.date_origins,
        sent=() if afresh else tuple(_sent(state, free)),
        awaited=tuple(it for it in day.awaited if demand[it.group] and _could_be_missed(day, it, free)),
        now=now,
    )


def changed_alike(day: Day, rest: Day, changed: Day) -> Day:
    """The whole `day` with the limits lifted, and the boats added, that tell `changed` from its `rest`."""
    sailing = {row.boat.name for row in (*day.rows, *rest.rows)}
    added = tuple(row for row in changed.free_rows if row.boat.name not in sailing)
    if day.pickup and changed.pickup:
        day = replace(day, pickup=replace(changed.pickup, earliest=day.pickup.earliest))
    return replace(
        day,
        settings=changed.settings,
        rows=(*day.rows, *added),
        unavailable=tuple(boat for boat in day.unavailable if all(row.boat != boat for row in added)),
        windows=changed.windows,
        closed=changed.closed,
        closures=changed.closures,
        pins=tuple(pin for pin in day.pins if pin in changed.pins or pin not in rest.pins),
    )


def _holding_on(state: AtSea) -> Iterator[Trip]:
    yield from state.facts
    for cut in state.cuts.values():
        if cut.line.move:
            yield cut.line
        elif not cut.at_sea and (cut.done > 1 or cut.line.pickup):  # its call is still in progress
            yield replace(cut.line, calls=cut.line.calls[: cut.done], typed=None)


def _rows(day: Day, state: AtSea, boat: Boat) -> Iterator[BoatRow]:
    """The row that the boat is in goes on from where it is. Those still to come stay as they are."""
    now, cut = state.now, state.cuts.get(boat.name)
    begun = [line for line in state.facts if line.boat.name == boat.name and line.departs < now]
    last = cut.line if cut else max(begun, key=lambda line: line.departs, default=None)
    own = sorted((row for row in day.free_rows if row.boat.name == boat.name), key=day.free_from)
    past = [row for row in own if last and row.departs <= last.departs]
    if last and past and not (day.pickup and last.fixed):
        row = _going_on(day, past[-1], cut) if cut and not last.move else _after(day, past[-1], last, state)
        following = (it for it in day.rows if it.boat.name == boat.name and it.departs > last.departs)
        if row.aboard or all(day.free_from(it) > row.departs for it in following):
            yield row
    for row in own[len(past) :]:
        leaves = max(day.free_from(row), now)
        following = (it for it in day.rows if it.boat.name == boat.name and it.departs > row.departs)
        if all(day.free_from(it) > leaves for it in following):
            yield replace(row, departs=leaves)


def _going_on(day: Day, row: BoatRow, cut: Cut) -> BoatRow:
    at = offshore(cut.place, day.field)
    return replace(row, departs=cut.minute, at=at, under_way=True, aboard=cut.aboard)


def _after(day: Day, row: BoatRow, last: Trip, state: AtSea) -> BoatRow:
    """A morning's plain row leaves out the time to board. That counts if boat or people have just come."""
    place = state.lies.get(last.boat.name, last.places[-1])
    way = sailing_minutes(last.boat, day.field.distances[last.places[-1]][place])
    there = timeline(last, day.settings)[-1].ends + way
    ready = max((there, *(it.ready for it in day.awaited if it.origin == place)))
    just_in = not day.pickup and state.now < ready + people_minutes(row.boat, row.boat.seats, day.rules)
    return replace(row, departs=max(there, state.now), at=offshore(place, day.field), under_way=just_in)


def _sent(state: AtSea, rows: list[BoatRow]) -> Iterator[Trip]:
    for boat in dict.fromkeys(row.boat.name for row in rows):
        first = next(row for row in rows if row.boat.name == boat)
        lines = [line for line in state.unsailed if line.boat.name == boat and not line.move]
        if (cut := state.cuts.get(boat)) and not cut.line.move:
            yield cut.rest
        elif first.under_way and lines:
            line = lines.pop(0)
            yield replace(line, departs=first.departs, calls=(Call(line.places[0]), *line.calls), typed=None)
        yield from lines


def _could_be_missed(day: Day, awaited: TimedMove, rows: list[BoatRow]) -> bool:
    """Whether some boat could be there before these people."""
    ways = ((row, day.field.distances[day.start_of(row)][awaited.origin]) for row in rows)
    return any(row.departs + sailing_minutes(row.boat, way) < awaited.ready for row, way in ways)
