"""Moves at a time of their own, from the rows of any format and from a line of text."""

import re
from collections.abc import Sequence
from dataclasses import replace

from domain.day import Day, NamedHome, TimedMove
from domain.field import Field
from domain.names import fold, tidy
from domain.text import InputError, Where
from domain.units import clock
from preprocess.readers import cells, limits, lookup
from preprocess.readers import date_messages as messages
from preprocess.readers.messages import BAD_FLAG
from preprocess.readers.problems import Entry, Problems, Row

KEYS = ("hora", "origem", "destino", "pax", "casa", "barco", "obs", "volta")
HOME_KEYS = ("origem", "destino", "casa", "pax", "hora")
_TEXT = re.compile(r"(\S{1,20}) (.{1,100}?) ?-?> ?(.{1,100}?)[ =:]([0-9]{1,9})(?: ?pax)?", re.IGNORECASE)
_DETAILS = {
    "HOME": "casa",
    "CASA": "casa",
    "DORMEEM": "casa",
    "BOAT": "barco",
    "BARCO": "barco",
    "BACK": "volta",
    "VOLTA": "volta",
}
_REMARK = re.compile(r"; ?(?:obs|remark) ?= ?", re.IGNORECASE)


def move_row(text: str, where: Where) -> Row:
    """From "10:30 A>B 6; back=13:00; home=C; boat=D; obs=any text"."""
    head, *remark = _REMARK.split(tidy(text), maxsplit=1)
    first, *details = filter(None, map(str.strip, head.split(";"))) if head.strip("; ") else [""]
    named = [(_DETAILS.get(fold(key)), value) for key, _, value in (it.partition("=") for it in details)]
    keys = {key for key, value in named if key and value}
    if not (match := _TEXT.fullmatch(first)) or len(keys) < len(named):
        raise InputError(BAD_FLAG(form=messages.MOVE_FORM()))
    values = dict([*zip(KEYS, match.groups(), strict=False), *named, ("obs", "".join(remark))])
    return {key: Entry(values.get(key), where) for key in KEYS}


def with_moves(day: Day, rows: Sequence[Row], problems: Problems) -> Day:
    if rows and day.pickup:
        problems.add(messages.MOVES_IN_PICKUP().at(rows[0]["hora"].where))
        return day
    moves = list(day.moves)
    for row in rows:
        where = row["hora"].where
        limits.enforce(len(moves) + 1, limits.SIDE_ROWS, messages.ROWS, where)
        if move := _move(row, day, problems):
            if move in moves:
                twice = messages.MOVE_TWICE(count=move.count, origin=move.origin, place=move.destination)
                problems.notes.append(twice.at(where))
            moves += [move, *_way_back(move, row["volta"], problems)]
    return replace(day, moves=tuple(moves))


def with_homes(day: Day, rows: Sequence[Row], problems: Problems) -> Day:
    def place(value: object) -> str:
        return _place(value, day.field)

    homes = list(day.homes)
    for row in rows:
        limits.enforce(len(homes) + 1, limits.LINES, messages.ROWS, row["casa"].where)
        origin, destination, home = (problems.require(row[key], key, place) for key in HOME_KEYS[:3])
        count = problems.require(row["pax"], "pax", cells.read_count)
        time = problems.read(row["hora"], cells.read_late_time)
        if origin and destination and home and count:
            homes.append(NamedHome(origin, destination, home, count, time))
    return replace(day, homes=tuple(homes))


def _way_back(move: TimedMove, time: Entry, problems: Problems) -> list[TimedMove]:
    if (ready := problems.read(time, cells.read_time)) is None:
        return []
    if ready <= move.ready:
        problems.add(messages.BACK_TOO_SOON(back=clock(ready), time=clock(move.ready)).at(time.where))
    return [replace(move, ready=ready, origin=move.destination, destination=move.origin)]


def _move(row: Row, day: Day, problems: Problems) -> TimedMove | None:
    def place(value: object) -> str:
        return _place(value, day.field)

    ready = problems.require(row["hora"], "hora", cells.read_time)
    origin = problems.require(row["origem"], "origem", place)
    destination = problems.require(row["destino"], "destino", place)
    count = problems.require(row["pax"], "pax", cells.read_count)
    home = problems.optional(row["casa"], place)
    boat = problems.optional(row["barco"], lambda value: lookup.boat_of(day, value).name)
    remark = problems.read(row["obs"], cells.read_text) or ""
    with problems.at(row["obs"].where):
        limits.enforce(len(remark), limits.REMARK_LETTERS, messages.REMARK, row["obs"].where)
    if origin and origin == destination:
        problems.add(messages.MOVE_TO_ITSELF(place=origin).at(row["destino"].where))
    if count == 0:
        problems.notes.append(messages.MOVE_OF_NOBODY().at(row["pax"].where))
    if ready is None or not (origin and destination and count):
        return None
    return TimedMove(ready, origin, destination, count, home, boat, remark)


def _place(value: object, field: Field) -> str:
    """A move has its own time, so a shift's label says no more than the place's name."""
    return lookup.shift_named(value, field)[0]
