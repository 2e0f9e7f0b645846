"""Adjusting a plan: by its text, and by pointing."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from domain.day import BoatRow, Day, Group
from domain.plan import Move, Trip
from domain.text import InputError, Message
from domain.units import clock
from paxplan.app import edit_messages, messages
from paxplan.app.checked_day import read_line
from paxplan.app.itinerary import Itinerary
from paxplan.app.lines import with_trips
from paxplan.app.merging import is_unchanged, on_the_latest
from paxplan.app.move_lines import boarding_time, first_boarding, line_for, marked, ready_time
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.retiming import ready_after, settled
from paxplan.app.storage.saved_day import PlanLine, SavedDay
from paxplan.app.views.plan import PlanBoard
from preprocess.readers import cells, lookup

WAITING = "waiting"  # as a group's source or target: on no boat


def type_over(action: ActionRequest) -> Reply:
    key, number = action.values["key"], action.number("line")

    def holds(saved_day: SavedDay) -> bool:
        own = (line for line in saved_day.lines or () if line.id == number)
        shown = ({"time": line.time, "route": line.route} | line.drafts for line in own)
        return any(is_unchanged(action, texts[key]) for texts in shown)

    return on_the_latest(action, holds, _type_over)


def _type_over(action: ActionRequest) -> Reply:
    """What cannot be read yet is kept beside the route that `stood` when the typing began.

    The start of a route is often a route too, so the last text that could be read would be a trip cut short.
    """
    line, key, text, day = (
        action.line(),
        action.values["key"],
        action.values["value"],
        action.checked.sound_day(),
    )
    typed = {"time": replace(line, time=text), "route": replace(line, route=text)}[key]
    others = {name: draft for name, draft in line.drafts.items() if name != key}
    if trip := _readable(typed, day):
        line = replace(typed, time=clock(trip.departs), drafts=others)
    else:
        stood = replace(line, route=action.values.get("stood") or line.route)
        was = _readable(stood, day)
        line = replace(stood if was and len(was.calls) > 1 else line, drafts=others | {key: text})
    action.save(action.saved_day.with_line(line))
    return Reply()


def _readable(line: PlanLine, day: Day) -> Trip | None:
    try:
        return read_line(line, day).trips[0]
    except InputError:
        return None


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
    source, target = action.values["line"], action.values["target"]
    group = action.values["origin"], action.values["destination"]
    held = None if source == WAITING else _itinerary(action, action.line())
    there = held.groups()[group] if held else _waiting(action, group)
    if not 1 <= (count := cells.read_count(action.values["count"])) <= there:
        raise InputError(messages.BAD_SHARE(most=there))
    if source == target:
        return Reply()
    changed: dict[int, Trip | None] = (
        {action.number("line"): _kept(held.without_group(group, count))} if held else {}
    )
    new = [] if target == WAITING else _hand_over(action, changed, Move(*group, count), held)
    saved_day, retimed = _save_all(action, changed, new)
    holder = (saved_day.lines or [])[-1].id if new else target
    said = messages.MOVED(count=count, origin=group[0], place=group[1])
    return Reply(say=_with_retimed(said, retimed), focus=f"group-{holder}-{group[0]}-{group[1]}")


def _hand_over(
    action: ActionRequest, changed: dict[int, Trip | None], move: Move, held: Itinerary | None
) -> list[Trip]:
    """Puts the group on the target, in `changed`, or else gives a new trip for it.

    A group that is dropped on a trip of another hour gets a trip of that boat at its own.
    """
    assert move.destination
    day, target, group = action.checked.sound_day(), action.values["target"], (move.origin, move.destination)
    ready = _ready_time(action, group, held)
    others = [trip for trip in (_trips(action) | changed).values() if trip]
    if target.startswith("row-"):
        row = {f"row-{number}": row for number, row in enumerate(day.free_rows)}[target]
    else:
        itinerary = _itinerary(action, action.line("target"))
        trip, has_left = itinerary.before, itinerary.begun and move.origin == day.field.terminal
        if (_is_of_its_hour(trip, ready, day) and not has_left) or (
            ready is None and day.row_of(trip) is None
        ):
            _join(action, changed, action.number("target"), move)
            return []
        row = day.row_of(trip) or BoatRow(trip.boat, trip.departs)
    trip = (
        _further_trip(action, changed, row, group, move.count)
        if ready is None
        else line_for(row, others, move, ready, day)
    )
    return [replace(trip, departs=max(trip.departs, _now(action)))]


def _is_of_its_hour(trip: Trip, ready: int | None, day: Day) -> bool:
    if ready is None:
        return not trip.move
    return trip.move and abs(first_boarding(trip, day) - ready) <= day.rules.move_wait


def _join(action: ActionRequest, changed: dict[int, Trip | None], key: int, move: Move) -> None:
    assert move.destination
    day, trips = action.checked.sound_day(), _trips(action)
    trip = trips[key]
    if None in changed.values():  # its way back may have been only for the trip that is now empty
        rest = {other: its for other, its in trips.items() if other not in changed}
        trip = replace(trip, calls=settled(day, trips, rest, ()).get(key, trip).calls)
    changed[key] = (
        Itinerary.of(trip, day, _calls_begun(action).get(key, 0))
        .with_group((move.origin, move.destination), move.count)
        .retimed()
    )


def _ready_time(action: ActionRequest, group: Group, held: Itinerary | None) -> int | None:
    """When the group is ready, if it is that of a move. Of those who wait, the morning's come first."""
    day, report = action.checked.sound_day(), action.checked.report
    if held:
        return ready_time(day, group, boarding_time(held.before, group, day)) if held.before.move else None
    missed = [move for move in (report.missed_moves if report else ()) if move.group == group]
    are_all = missed and sum(move.count for move in missed) >= _waiting(action, group)
    return missed[0].ready if are_all else None


def move_call(action: ActionRequest) -> Reply:
    line = action.line()
    itinerary, position, to = _itinerary(action, line), action.number("call"), action.number("to")
    if not 0 < min(position, to) <= max(position, to) < len(itinerary.halts):
        return Reply()
    told = _save(action, line, itinerary.with_call_moved(position, to).retimed())
    return Reply(say=told, focus=f"call-{line.id}-{to}")


def add_call(action: ActionRequest) -> Reply:
    """Whoever is still waiting for that place comes aboard."""
    line, day = action.line(), action.checked.sound_day()
    place, position = lookup.place_named(action.values["place"], day.field), action.number("call") + 1
    itinerary = _itinerary(action, line).with_call(position, place)
    for move in action.checked.report.unserved if action.checked.report else ():
        if move.destination and day.row_place((move.origin, move.destination)) == place:
            itinerary = itinerary.with_group((move.origin, move.destination), move.count)
    told = _save(action, line, itinerary.retimed())
    return Reply(say=told, focus=f"call-{line.id}-{position}")


def remove_call(action: ActionRequest) -> Reply:
    line, position = action.line(), action.number("call")
    itinerary = _itinerary(action, line).without_call(position)
    told = _save(action, line, _kept(itinerary) if itinerary.halts else None)
    return Reply(say=told, focus=f"call-{line.id}-{max(0, min(position, len(itinerary.halts)) - 1)}")


def remove_trip(action: ActionRequest) -> Reply:
    retimed = _save_all(action, {action.line().id: None})[1]
    return Reply(say=_with_retimed(messages.TRIP_REMOVED(), retimed))


def lock(action: ActionRequest) -> Reply:
    """A trip rests on its boat's earlier ones, so they are locked with it, and it is unlocked with them."""
    line, saved_day, trips = action.line(), action.saved_day, action.checked.trips
    trip = _trip(action, line)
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
    day = action.store.judge(saved_day, action.address.shift).sound_day()
    action.save(
        with_trips(saved_day, day, {key: replace(it, typed=None) for key, it in action.checked.trips.items()})
    )
    return Reply()


def _trip(action: ActionRequest, line: PlanLine) -> Trip:
    if line in action.checked.unread_lines:
        raise InputError(messages.FINISH_THE_LINE(boat=line.boat))
    return _trips(action)[line.id]


def _trips(action: ActionRequest) -> dict[int, Trip]:
    return marked(action.checked.sound_day(), action.checked.trips)


def _itinerary(action: ActionRequest, line: PlanLine) -> Itinerary:
    if line.locked:
        raise InputError(edit_messages.LOCKED(boat=line.boat))
    return Itinerary.of(_trip(action, line), action.checked.sound_day(), _calls_begun(action).get(line.id, 0))


def _now(action: ActionRequest) -> int:
    """The minute before which the plan is a fact; 0 while no boat is known to be at sea."""
    standing, replanned = action.standing, action.saved_day.replanned
    at_sea = standing.now if standing.under_way and not standing.unsent_replanning else 0
    return max(at_sea, replanned.now if replanned else 0)


def _calls_begun(action: ActionRequest) -> dict[int, int]:
    """By line, as the cards show them."""
    if not ((now := _now(action)) and (report := action.checked.report)):
        return {}
    return {
        card.line.id: card.marked.past
        for card in PlanBoard(action.checked, report, now=now).cards
        if card.line
    }


def _kept(itinerary: Itinerary) -> Trip | None:
    return None if itinerary.is_needless else itinerary.retimed()


def _save(action: ActionRequest, line: PlanLine, trip: Trip | None) -> Message | None:
    """Tells of the other trips that now leave at another time."""
    retimed = _save_all(action, {line.id: trip})[1]
    return edit_messages.TIMES_CHANGED(trips=retimed) if retimed else None


def _save_all(
    action: ActionRequest, changed: Mapping[int, Trip | None], new: Sequence[Trip] = ()
) -> tuple[SavedDay, tuple[Message, ...]]:
    day, before = action.checked.sound_day(), _trips(action)
    unsaved = {-1 - index: trip for index, trip in enumerate(new)}
    after = {key: trip for key, trip in {**before, **changed, **unsaved}.items() if trip}
    locked = {line.id for line in action.saved_day.lines or () if line.locked}
    now, begun = _now(action), {key for key, calls in _calls_begun(action).items() if calls}
    trips = settled(day, before, after, locked | begun)
    trips |= {
        key: replace(it, departs=now)
        for key, it in trips.items()
        if key not in begun and it.departs < now and it != before.get(key)
    }
    differing = {
        key: trips.get(key) for key in (*before, *changed) if key in changed or trips.get(key) != before[key]
    }
    saved_day = with_trips(action.saved_day, day, differing, [trips[key] for key in unsaved])
    action.save(saved_day)
    moved = (trips[key] for key in before if key in trips and trips[key].departs != after[key].departs)
    return saved_day, tuple(edit_messages.RETIMED(boat=it.boat.name, time=clock(it.departs)) for it in moved)


def _with_retimed(done: Message, retimed: tuple[Message, ...]) -> Message:
    return (
        edit_messages.BOTH(first=done, second=edit_messages.TIMES_CHANGED(trips=retimed)) if retimed else done
    )


def _waiting(action: ActionRequest, group: Group) -> int:
    unserved = action.checked.report.unserved if action.checked.report else ()
    return sum(move.count for move in unserved if (move.origin, move.destination) == group)


def _further_trip(
    action: ActionRequest, changed: dict[int, Trip | None], row: BoatRow, group: Group, count: int
) -> Trip:
    """A row's first trip, or one that follows its last. In a morning, that one must then come back first."""
    day = action.checked.sound_day()
    trips = {
        key: it
        for key, it in (_trips(action) | changed).items()
        if it and not it.move and day.row_of(it) is row
    }
    if not trips:
        late = day.pickup.deadline if day.pickup and not day.pickup.at_once else day.free_from(row)
        return Itinerary.empty(row, day.start_of(row), late, day).with_group(group, count).retimed()
    key, last = max(trips.items(), key=lambda item: item[1].departs)
    if not day.pickup and last.places[-1] not in (day.field.terminal, group[0]):
        if any(line.id == key and line.locked for line in action.saved_day.lines or ()):
            raise InputError(edit_messages.LOCKED(boat=last.boat.name))
        back = Itinerary.of(last, day).with_call(len(last.calls), day.field.terminal)
        last = changed[key] = back.trip
    trip = Itinerary.empty(row, last.places[-1], last.departs, day).with_group(group, count).trip
    return replace(trip, departs=ready_after(last, trip, day))
