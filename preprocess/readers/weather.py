"""A date's closures and speeds, from the rows of any format and from the text of a flag."""

from collections.abc import Sequence
from dataclasses import replace

from domain.day import Day
from domain.names import excerpt, fold, nearest, tidy
from domain.spells import END_OF_DATE, Closure, Speed
from domain.text import InputError, Where
from domain.units import clock
from preprocess.readers import cells, limits, lookup
from preprocess.readers import date_messages as messages
from preprocess.readers.messages import BAD_FLAG
from preprocess.readers.problems import Entry, Problems, Row

CLOSURE_KEYS = ("local", "de", "ate", "barco")
SPEED_KEYS = ("barco", "nos")
_EVERY_BOAT = ("TODOS", "TODAS", "ALL")


def closure_row(text: str, day: Day, where: Where) -> Row:
    """From PLACE[/BOATS][=FROM-UNTIL]. A place's name may itself hold either sign."""
    text, field = tidy(text), day.field
    head, sign, span = (text, "", "") if field.find(text) or "=" not in text else text.rpartition("=")
    splits = [(head[:at], head[at + 1 :]) for at, letter in enumerate(head[:200]) if letter == "/"]
    place, boats = next((two for two in [(head, None), *splits] if field.find(two[0])), None) or (
        splits[0] if splits else (head, None)
    )
    ends = span.split("-") if sign else ["", ""]
    if len(ends) != 2 or (sign and cells.is_blank(span)) or (boats is not None and cells.is_blank(boats)):
        raise InputError(BAD_FLAG(form=messages.CLOSE_FORM()))
    lookup.place_named(place, field)
    return {key: Entry(value, where) for key, value in zip(CLOSURE_KEYS, (place, *ends, boats), strict=True)}


def speed_row(text: str, where: Where) -> Row:
    boats, _, knots = tidy(text).rpartition("=")
    if not (boats and knots):
        raise InputError(BAD_FLAG(form=messages.KNOTS_FORM()))
    return {"barco": Entry(boats, where), "nos": Entry(knots, where)}


def with_closures(day: Day, rows: Sequence[Row], problems: Problems) -> Day:
    """One for all day and every boat goes into `closed`, and does away with the place's window."""
    closed, closures = set(day.closed), list(day.closures)
    for row in rows:
        limits.enforce(len(closures) + 1, limits.SIDE_ROWS, messages.ROWS, row["local"].where)
        if not (closure := _closure(row, day, problems)):
            continue
        if closure.boats or not closure.all_day:
            closures.append(closure)
        else:
            with problems.at(row["local"].where):
                lookup.refuse_terminal(closure.place, day.field)
                closed.add(closure.place)
    windows = {place: window for place, window in day.windows.items() if place not in closed}
    return replace(day, windows=windows, closed=frozenset(closed), closures=tuple(dict.fromkeys(closures)))


def with_speeds(day: Day, rows: Sequence[Row], problems: Problems) -> Day:
    given: dict[str, float] = {}
    boats = [*(row.boat for row in day.rows), *day.unavailable]
    for row in rows:
        where = row["nos"].where
        limits.enforce(len(given) + 1, limits.SIDE_ROWS, messages.ROWS, where)
        name = problems.require(row["barco"], "barco", lambda value: _boats_named(value, day))
        knots = problems.require(row["nos"], "nós", _read_knots)
        if not (name and knots):
            continue
        if given.setdefault(name, knots) != knots:
            problems.add(messages.SPEED_TWICE(boats=name).at(where))
        elif list(map(replace(day, speeds=(Speed(name, knots),)).slowed, boats)) == boats:
            problems.notes.append(messages.SPEED_UNUSED(boats=name, knots=knots).at(where))
    return day.with_speeds(Speed(name, knots) for name, knots in given.items()) if given else day


def _read_knots(value: object) -> float:
    return cells.read_number(value, *limits.KNOTS, unit="NOS|KN|KTS?|KNOTS")


def _closure(row: Row, day: Day, problems: Problems) -> Closure | None:
    errors = len(problems.errors)
    place = problems.require(row["local"], "local", lambda value: lookup.shift_named(value, day.field)[0])
    begins = problems.read(row["de"], _read_end) or 0
    ends = problems.read(row["ate"], _read_end) or END_OF_DATE
    for_all = fold(excerpt(row["barco"].value)) in _EVERY_BOAT
    boats = None if for_all else problems.optional(row["barco"], lambda value: _boats_named(value, day))
    if not place or len(problems.errors) > errors:
        return None
    if ends < begins and begins >= cells.NIGHT_ENDS:
        ends = cells.after_midnight(ends)
    if ends <= begins:
        backward = messages.BACKWARD_CLOSURE(place=place, begins=clock(begins), ends=clock(ends))
        problems.add(backward.at(row["ate"].where))
        return None
    return Closure(place, begins, ends, boats)


def _read_end(value: object) -> int | None:
    return cells.late_hours(value) or cells.read_window_end(value)


def _boats_named(value: object, day: Day) -> str:
    """A kind's name, or a boat's whole name. The kind wins, so "aqua" is every such boat."""
    name, fleet = cells.read_boat_name(value), day.settings.fleet
    kinds = tuple(kind.model.name for kind in fleet.kinds)
    if kind := next((kind for kind in kinds if fold(name) in (fold(kind), fold(f"{kind}s"))), None):
        return kind
    try:
        return lookup.boat_of(day, name).name
    except InputError:
        near = nearest(name, (*kinds, *(boat.name for boat in fleet.boats)))
        raise InputError(messages.UNKNOWN_BOATS(value=excerpt(name), kinds=kinds, nearest=near)) from None
