"""Adjusting a plan: by its text, and by pointing."""

from dataclasses import replace

from domain.day import Day, Group
from domain.plan import Trip
from domain.text import InputError
from domain.timing import timeline
from domain.units import MINUTES_PER_DAY, clock
from paxplan.app import messages
from paxplan.app.actions.request import ActionRequest, Reply
from paxplan.app.checked_day import read_line
from paxplan.app.itinerary import Itinerary
from paxplan.app.lines import with_trips
from paxplan.app.storage.saved_day import PlanLine
from preprocess.readers import cells, lookup

WAITING = "waiting"  # as a group's source or target: on no boat


def type_over(action: ActionRequest) -> Reply:
    """What cannot be read yet is kept beside the last text that could."""
    line, key, text = action.line(), action.values["key"], action.values["value"]
    typed = {"time": replace(line, time=text), "route": replace(line, route=text)}[key]
    others = {name: draft for name, draft in line.drafts.items() if name != key}
    try:
        trip = read_line(typed, action.checked.sound_day()).trips[0]
        line = replace(typed, time=clock(trip.departs), drafts=others)
    except InputError:
        line = replace(line, drafts=others | {key: text})
    action.save(action.saved_day.with_line(line))
    return Reply()


def begin_line(action: ActionRequest) -> Reply:
    """An idle boat's line, with only its start, for the user to type on."""
    day, lines = action.checked.sound_day(), action.saved_day.lines or []
    row, key = day.free_rows[action.number("row")], max((line.id for line in lines), default=0) + 1
    line = PlanLine(key, row.boat.name, clock(day.free_from(row)), f"{day.start_of(row)} ")
    action.save(replace(action.saved_day, lines=[*lines, line]))
    return Reply(focus=f"route-{key}")


def discard_drafts(action: ActionRequest) -> Reply:
    line = action.line()
    action.save(action.saved_day.with_line(replace(line, drafts={})))
    return Reply(focus=f"route-{line.id}")


def move_group(action: ActionRequest) -> Reply:
    """`target` is a line, `row-N` for a new trip of that row of the day, or WAITING."""
    day, source, target = action.checked.sound_day(), action.values["line"], action.values["target"]
    group = action.values["origin"], action.values["destination"]
    there = (
        _waiting(action, group) if source == WAITING else _itinerary(action, action.line()).groups()[group]
    )
    if not 1 <= (count := cells.read_count(action.values["count"])) <= there:
        raise InputError(messages.BAD_SHARE(most=there))
    if source == target:
        return Reply()
    changed: dict[int, Trip | None] = {}
    new = []
    if source != WAITING:
        changed[action.number("line")] = _kept(_itinerary(action, action.line()).without_group(group, count))
    if target.startswith("row-"):
        new.append(_further_trip(action, changed, target.removeprefix("row-"), group, count))
    elif target != WAITING:
        changed[action.number("target")] = (
            _itinerary(action, action.line("target")).with_group(group, count).retimed()
        )
    saved_day = with_trips(action.saved_day, day, changed, new)
    action.save(saved_day)
    holder = (saved_day.lines or [])[-1].id if new else target
    said = messages.MOVED(count=count, origin=group[0], place=group[1])
    return Reply(say=said, focus=f"group-{holder}-{group[0]}-{group[1]}")


def move_call(action: ActionRequest) -> Reply:
    line = action.line()
    itinerary, position, to = _itinerary(action, line), action.number("call"), action.number("to")
    if not 0 < min(position, to) <= max(position, to) < len(itinerary.halts):
        return Reply()
    _save(action, line, itinerary.with_call_moved(position, to).retimed())
    return Reply(focus=f"call-{line.id}-{to}")


def add_call(action: ActionRequest) -> Reply:
    """Whoever is still waiting for that place comes aboard."""
    line, day = action.line(), action.checked.sound_day()
    place, position = lookup.place_named(action.values["place"], day.field), action.number("call") + 1
    itinerary = _itinerary(action, line).with_call(position, place)
    for move in action.checked.report.unserved if action.checked.report else ():
        if move.destination and day.row_place((move.origin, move.destination)) == place:
            itinerary = itinerary.with_group((move.origin, move.destination), move.count)
    _save(action, line, itinerary.retimed())
    return Reply(focus=f"call-{line.id}-{position}")


def remove_call(action: ActionRequest) -> Reply:
    line, position = action.line(), action.number("call")
    itinerary = _itinerary(action, line).without_call(position)
    _save(action, line, _kept(itinerary) if itinerary.halts else None)
    return Reply(focus=f"call-{line.id}-{max(0, min(position, len(itinerary.halts)) - 1)}")


def remove_trip(action: ActionRequest) -> Reply:
    _save(action, action.line(), None)
    return Reply(say=messages.TRIP_REMOVED())


def lock(action: ActionRequest) -> Reply:
    """A trip rests on its boat's earlier ones, so they are locked with it, and it is unlocked with them."""
    line, saved_day, trips = action.line(), action.saved_day, action.checked.trips
    trip = _itinerary(action, line).before
    for other in saved_day.lines or ():
        if (its := trips.get(other.id)) and its.boat == trip.boat:
            follows = its.departs >= trip.departs if line.locked else its.departs <= trip.departs
            saved_day = saved_day.with_line(replace(other, locked=not line.locked)) if follows else saved_day
    action.save(saved_day)
    return Reply()


def change_notation(action: ActionRequest) -> Reply:
    saved_day = replace(
        action.saved_day, options=action.saved_day.options | {"notation": action.values["value"]}
    )
    day = action.store.judge(saved_day).sound_day()
    action.save(
        with_trips(saved_day, day, {key: replace(it, typed=None) for key, it in action.checked.trips.items()})
    )
    return Reply()


def _itinerary(action: ActionRequest, line: PlanLine) -> Itinerary:
    if line in action.checked.unread_lines:
        raise InputError(messages.FINISH_THE_LINE(boat=line.boat))
    return Itinerary.of(action.checked.trips[line.id], action.checked.sound_day())


def _kept(itinerary: Itinerary) -> Trip | None:
    return None if itinerary.is_needless else itinerary.retimed()


def _save(action: ActionRequest, line: PlanLine, trip: Trip | None) -> None:
    action.save(with_trips(action.saved_day, action.checked.sound_day(), {line.id: trip}))


def _waiting(action: ActionRequest, group: Group) -> int:
    unserved = action.checked.report.unserved if action.checked.report else ()
    return sum(move.count for move in unserved if (move.origin, move.destination) == group)


def _further_trip(
    action: ActionRequest, changed: dict[int, Trip | None], index: str, group: Group, count: int
) -> Trip:
    """A row's first trip, or one that follows its last. In a morning, that one must then come back first."""
    day = action.checked.sound_day()
    row = {str(number): row for number, row in enumerate(day.free_rows)}[index]
    trips = {key: it for key, it in (action.checked.trips | changed).items() if it and day.row_of(it) is row}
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
