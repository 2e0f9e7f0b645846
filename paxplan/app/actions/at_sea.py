"""A boat breaks down or is late, or a platform closes: the dialog, and planning again for it."""

from dataclasses import dataclass, replace

from domain.day import Day
from domain.replay import replay
from domain.text import InputError, Message
from domain.units import clock
from domain.whereabouts import BoatPosition
from paxplan.app import form, messages, planners
from paxplan.app.actions.planning import search
from paxplan.app.feature import Drawing, Feature, View
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.standing import Standing
from paxplan.app.storage.saved_day import KeptPlan, Replanning, SavedDay, sentence_of
from paxplan.breakdown import without_boat
from preprocess.adjust import adjust
from preprocess.readers import cells, lookup
from preprocess.readers.replan_lines import minute_of


@dataclass(frozen=True)
class BoatEstimate:
    name: str
    position: BoatPosition
    has_left: bool
    free: bool  # it has a row that is no fixed route


@dataclass(frozen=True)
class _Event:
    now: int
    broken: list[str]
    at: dict[str, str]
    late: dict[str, int]  # from when a boat that has not left can
    closed: str
    until: int | None

    @property
    def places(self) -> list[str]:
        return [f"{boat}={place}" for boat, place in self.at.items()]


def dialog(view: View) -> Drawing:
    standing, day = view.judged, view.started.sound_day()
    try:
        now = _minute(view.values.get("time", ""), standing, day)
    except InputError as error:
        return "breakdown", {"time": view.values["time"], "boats": [], "doubts": error.problems}
    time = clock(now % (24 * 60))
    return "breakdown", {"time": time, "boats": _estimates(standing, now), "doubts": _doubts(standing, now)}


def plan_for_it(action: ActionRequest) -> Reply:
    standing, day = action.standing, action.checked.sound_day()
    event = _read_event(action, standing, day)
    saved_day = _with_delays_and_closure(action.saved_day, day, event)
    saved_day = replace(
        saved_day, alterations=[*saved_day.alterations, *map(sentence_of, _told(event, standing))]
    )
    held, earlier = _held_at(standing, event.now)
    has_begun = any(trip.departs < event.now for trip in standing.checked.with_plan(held).sound_plan().trips)
    if day.pickup and not (standing.versions or held.replanned or (has_begun and held.lines)):
        return search(action, _before_any_has_left(action, saved_day, event), planners.whole_day)
    dropped = map(sentence_of, _routes_dropped(day, event))
    saved_day = replace(saved_day, alterations=[*saved_day.alterations, *dropped])
    # A replan at a later time that was not sent is done over, with the boats that it had lost.
    without = list(dict.fromkeys((*(earlier.without if earlier else ()), *event.broken)))
    asked = Replanning(event.now, held, without, event.places, afresh=not held.lines)
    return search(action, saved_day, planners.at_sea(asked))


def plan_afresh(action: ActionRequest) -> Reply:
    """The boats did not leave after all, so nothing is a fact, except that the broken ones are out."""
    checked = action.checked
    day, replanned = checked.sound_day(), checked.saved_day.kept_plan.replanned
    cells = checked.saved_day.day
    if broken := [boat for boat, _ in replanned.broken] if replanned else []:
        cells = cells | {form.BOATS: form.form_of(adjust(day, without=broken))[form.BOATS]}
    unsailed = max((version.number for version in action.standing.versions), default=0)
    return search(
        action, replace(checked.saved_day, day=cells, lines=None, unsailed=unsailed), planners.whole_day
    )


def _held_at(standing: Standing, now: int) -> tuple[KeptPlan, Replanning | None]:
    """The plan that the boats follow at that time, and the unsent replan that this one replaces, if any."""
    unsent = standing.unsent_replanning
    return (unsent.before, unsent) if unsent and now < unsent.now else (standing.held_at_sea, None)


def _minute(text: str, standing: Standing, day: Day) -> int:
    if text.strip():
        cells.read_time(text)  # which refuses what is no time
        return minute_of(text.strip(), day)
    if standing.minute is not None:
        return standing.minute
    trips = standing.report.plan.trips if standing.report else ()
    return max(standing.now, min((trip.departs for trip in trips), default=0))


def _doubts(standing: Standing, now: int) -> list[Message]:
    if standing.is_long_past(now):
        return [messages.TIME_IS_PAST(time=clock(now), now=clock(standing.now))]
    return []


def _estimates(standing: Standing, now: int) -> list[BoatEstimate]:
    report = standing.checked.with_plan(_held_at(standing, now)[0]).report
    if report is None:
        return []
    positions, day = replay(report.day, report.plan).at(now).boats, report.day
    out = dict(report.plan.replanned.broken) if report.plan.replanned else {}
    left = {trip.boat.name for trip in report.plan.trips if trip.departs < now}
    free = {row.boat.name for row in day.free_rows}
    return [
        BoatEstimate(name, it, name in left, name in free)
        for name, it in positions.items()
        if name not in out
    ]


def _read_event(action: ActionRequest, standing: Standing, day: Day) -> _Event:
    """`boat` and `at-N`, for the boat of row N, are as the first release's page sent them."""

    def by_boat(prefix: str) -> dict[str, str]:
        given = (
            (key.removeprefix(prefix), text) for key, text in action.values.items() if key.startswith(prefix)
        )
        return {boat: text.strip() for boat, text in given if text.strip()}

    now, closed, until = (action.values.get(key, "") for key in ("time", "closed", "until"))
    rows = enumerate(action.saved_day.day[form.BOATS])
    by_row = {str(row.get("nome")): action.values.get(f"at-{index}", "") for index, row in rows}
    event = _Event(
        _minute(now, standing, day),
        [*by_boat("broken:"), *filter(None, [action.values.get("boat")])],
        {boat: place for boat, place in by_row.items() if place} | by_boat("at:"),
        {boat: _minute(text, standing, day) for boat, text in by_boat("late:").items()},
        closed and lookup.place_named(closed, day.field),
        _minute(until, standing, day) if until.strip() else None,
    )
    if event.until is not None and not event.closed:
        raise InputError(messages.WHICH_CLOSED())
    for time in (*event.late.values(), event.until):
        if time is not None and time <= event.now:
            raise InputError(messages.NOT_AFTER(time=clock(time), now=clock(event.now)))
    return event


def _with_delays_and_closure(saved_day: SavedDay, day: Day, event: _Event) -> SavedDay:
    typed, late = [], dict(event.late)
    for index, row in enumerate(saved_day.day[form.BOATS]):
        boat = day.settings.fleet.boat(str(row.get("nome") or "?")).name
        if boat in late and row.get("disponivel", True) and not row.get("rota_fixa"):
            typed.append((f"{form.BOATS}[{index}].hora_saida", clock(late.pop(boat))))
    typed_over = form.with_cells(saved_day.day, saved_day.columns, typed)
    if event.closed:
        until = "" if event.until is None else clock(event.until)
        closure = {"local": event.closed, "de": clock(event.now), "ate": until, "barco": ""}
        typed_over[form.CLOSURES] = [*typed_over.get(form.CLOSURES, []), closure]
    return replace(saved_day, day=typed_over)


def _before_any_has_left(action: ActionRequest, saved_day: SavedDay, event: _Event) -> SavedDay:
    """Nobody holds a plan, so the pickup is simply planned anew, as `pickup --without` does."""
    day = before = action.store.judge(saved_day, action.address.shift).sound_day()
    for boat in event.broken:
        day = without_boat(day, boat, clock(event.now))
    at_once = bool(day.pickup and day.pickup.at_once)
    time = str(clock(event.now))
    day = adjust(day, at=event.places, now=time if at_once else None, earliest=None if at_once else time)
    after = form.form_of(day)
    notes = [sentence_of(note) for note in day.notes if note not in before.notes]
    cells_after = saved_day.day | {key: after[key] for key in (form.BOATS, form.PICKUP)}
    return replace(saved_day, day=cells_after, lines=None, alterations=[*saved_day.alterations, *notes])


def _routes_dropped(day: Day, event: _Event) -> list[Message]:
    """Their night shift is no part of the demand, so nothing else would say that it has no boat."""
    rows = tuple(row for row in day.rows if not row.fixed or row.departs >= event.now)
    to_come = replace(day, rows=rows, notes=())
    listed = {row.boat.name for row in rows if row.fixed}
    names = (day.settings.fleet.boat(boat).name for boat in event.broken)
    boats = [name for name in names if name in listed]
    return list(adjust(to_come, without=boats).notes) if boats else []


def _told(event: _Event, standing: Standing) -> list[Message]:
    now = clock(event.now)
    positions, told = {it.name: it.position for it in _estimates(standing, event.now)}, []
    for boat in event.broken:
        it = positions.get(boat)
        if it and it.aboard and boat not in event.at:  # the plan's estimate stands, so it is spelt out
            count, place = sum(it.aboard.values()), it.bound_for or it.place
            told.append(messages.BROKE_DOWN_LOADED(boat=boat, time=now, count=count, place=place))
        else:
            told.append(messages.BROKE_DOWN(boat=boat, time=now))
    told += [messages.IS_LATE(boat=boat, time=clock(time)) for boat, time in event.late.items()]
    return told + ([messages.HAS_CLOSED(place=event.closed, time=now)] if event.closed else [])


FEATURE = Feature(
    actions={"breakdown": plan_for_it, "plan-afresh": plan_afresh}, dialogs={"breakdown": dialog}
)
