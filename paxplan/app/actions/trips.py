"""Adjusting a plan: by its text, and by pointing."""

from dataclasses import replace

from domain.day import Day, Group
from domain.plan import Trip
from domain.text import InputError
from domain.timing import timeline
from domain.units import MINUTES_PER_DAY, clock
from paxplan.app import messages
from paxplan.app.actions.turn import Reply, Turn
from paxplan.app.itinerary import Itinerary
from paxplan.app.lines import with_trips
from paxplan.app.storage.dossier import PlanLine
from paxplan.app.verdict import read_line
from preprocess.readers import cells, lookup

WAITING = "waiting"  # as a group's source or target: on no boat


def type_over(turn: Turn) -> Reply:
    """What cannot be read yet is kept beside the last text that could."""
    line, key, text = turn.line(), turn.values["key"], turn.values["value"]
    typed = {"time": replace(line, time=text), "route": replace(line, route=text)}[key]
    others = {name: draft for name, draft in line.drafts.items() if name != key}
    try:
        trip = read_line(typed, turn.verdict.sound_day()).trips[0]
        line = replace(typed, time=clock(trip.departs), drafts=others)
    except InputError:
        line = replace(line, drafts=others | {key: text})
    turn.save(turn.dossier.with_line(line))
    return Reply()


def begin_line(turn: Turn) -> Reply:
    """An idle boat's line, with only its start, for the user to type on."""
    day, lines = turn.verdict.sound_day(), turn.dossier.lines or []
    row, key = day.free_rows[turn.number("row")], max((line.id for line in lines), default=0) + 1
    line = PlanLine(key, row.boat.name, clock(day.free_from(row)), f"{day.start_of(row)} ")
    turn.save(replace(turn.dossier, lines=[*lines, line]))
    return Reply(focus=f"route-{key}")


def discard_drafts(turn: Turn) -> Reply:
    line = turn.line()
    turn.save(turn.dossier.with_line(replace(line, drafts={})))
    return Reply(focus=f"route-{line.id}")


def move_group(turn: Turn) -> Reply:
    """`target` is a line, `row-N` for a new trip of that row of the day, or WAITING."""
    day, source, target = turn.verdict.sound_day(), turn.values["line"], turn.values["target"]
    group = turn.values["origin"], turn.values["destination"]
    there = _waiting(turn, group) if source == WAITING else _itinerary(turn, turn.line()).groups()[group]
    if not 1 <= (count := cells.read_count(turn.values["count"])) <= there:
        raise InputError(messages.BAD_SHARE(most=there))
    if source == target:
        return Reply()
    changed: dict[int, Trip | None] = {}
    new = []
    if source != WAITING:
        changed[turn.number("line")] = _kept(_itinerary(turn, turn.line()).without_group(group, count))
    if target.startswith("row-"):
        new.append(_further_trip(turn, changed, target.removeprefix("row-"), group, count))
    elif target != WAITING:
        changed[turn.number("target")] = (
            _itinerary(turn, turn.line("target")).with_group(group, count).retimed()
        )
    dossier = with_trips(turn.dossier, day, changed, new)
    turn.save(dossier)
    holder = (dossier.lines or [])[-1].id if new else target
    said = messages.MOVED(count=count, origin=group[0], place=group[1])
    return Reply(say=said, focus=f"group-{holder}-{group[0]}-{group[1]}")


def move_call(turn: Turn) -> Reply:
    line = turn.line()
    itinerary, position, to = _itinerary(turn, line), turn.number("call"), turn.number("to")
    if not 0 < min(position, to) <= max(position, to) < len(itinerary.halts):
        return Reply()
    _save(turn, line, itinerary.with_call_moved(position, to).retimed())
    return Reply(focus=f"call-{line.id}-{to}")


def add_call(turn: Turn) -> Reply:
    """Whoever is still waiting for that place comes aboard."""
    line, day = turn.line(), turn.verdict.sound_day()
    place, position = lookup.place_named(turn.values["place"], day.field), turn.number("call") + 1
    itinerary = _itinerary(turn, line).with_call(position, place)
    for move in turn.verdict.report.unserved if turn.verdict.report else ():
        if move.destination and day.row_place((move.origin, move.destination)) == place:
            itinerary = itinerary.with_group((move.origin, move.destination), move.count)
    _save(turn, line, itinerary.retimed())
    return Reply(focus=f"call-{line.id}-{position}")


def remove_call(turn: Turn) -> Reply:
    line, position = turn.line(), turn.number("call")
    itinerary = _itinerary(turn, line).without_call(position)
    _save(turn, line, _kept(itinerary) if itinerary.halts else None)
    return Reply(focus=f"call-{line.id}-{max(0, min(position, len(itinerary.halts)) - 1)}")


def remove_trip(turn: Turn) -> Reply:
    _save(turn, turn.line(), None)
    return Reply(say=messages.TRIP_REMOVED())


def lock(turn: Turn) -> Reply:
    """A trip rests on its boat's earlier ones, so they are locked with it, and it is unlocked with them."""
    line, dossier, trips = turn.line(), turn.dossier, turn.verdict.trips
    trip = _itinerary(turn, line).before
    for other in dossier.lines or ():
        if (its := trips.get(other.id)) and its.boat == trip.boat:
            follows = its.departs >= trip.departs if line.locked else its.departs <= trip.departs
            dossier = dossier.with_line(replace(other, locked=not line.locked)) if follows else dossier
    turn.save(dossier)
    return Reply()


def change_notation(turn: Turn) -> Reply:
    dossier = replace(turn.dossier, options=turn.dossier.options | {"notation": turn.values["value"]})
    day = turn.desk.judge(dossier).sound_day()
    turn.save(
        with_trips(dossier, day, {key: replace(it, typed=None) for key, it in turn.verdict.trips.items()})
    )
    return Reply()


def _itinerary(turn: Turn, line: PlanLine) -> Itinerary:
    if line in turn.verdict.unread_lines:
        raise InputError(messages.FINISH_THE_LINE(boat=line.boat))
    return Itinerary.of(turn.verdict.trips[line.id], turn.verdict.sound_day())


def _kept(itinerary: Itinerary) -> Trip | None:
    return None if itinerary.is_needless else itinerary.retimed()


def _save(turn: Turn, line: PlanLine, trip: Trip | None) -> None:
    turn.save(with_trips(turn.dossier, turn.verdict.sound_day(), {line.id: trip}))


def _waiting(turn: Turn, group: Group) -> int:
    unserved = turn.verdict.report.unserved if turn.verdict.report else ()
    return sum(move.count for move in unserved if (move.origin, move.destination) == group)


def _further_trip(turn: Turn, changed: dict[int, Trip | None], index: str, group: Group, count: int) -> Trip:
    """A row's first trip, or one that follows its last. In a morning, that one must then come back first."""
    day = turn.verdict.sound_day()
    row = {str(number): row for number, row in enumerate(day.free_rows)}[index]
    trips = {key: it for key, it in (turn.verdict.trips | changed).items() if it and day.row_of(it) is row}
    if not trips:
        late = day.pickup.deadline if day.pickup and not day.pickup.at_once else day.free_from(row)
        return Itinerary.empty(row, day.start_of(row), late, day).with_group(group, count).retimed()
    key, last = max(trips.items(), key=lambda item: item[1].departs)
    if not day.pickup and last.places[-1] not in (day.field.terminal, group[0]):
        back = Itinerary.of(last, day).with_call(len(last.calls), day.field.terminal)
        last = changed[key] = back.trip
    trip = Itinerary.empty(row, last.places[-1], last.departs, day).with_group(group, count).trip
    return replace(trip, departs=_ready_after(last, trip, day))


def _ready_after(last: Trip, trip: Trip, day: Day) -> int:
    boarding = 0 if day.pickup else trip.calls[0].boarding * day.rules.minutes_per_pax
    return min(timeline(last, day.settings)[-1].ends + boarding, MINUTES_PER_DAY - 1)
