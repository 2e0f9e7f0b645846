"""The dispatcher's last-minute changes to a day, from the texts of the command's flags."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

from domain.day import BoatRow, Day, Pin, Window, by_group, landed
from domain.fleet import Boat, OffRow
from domain.names import excerpt, nearest, tidy
from domain.notation import format_route
from domain.text import InputError, Message, Where
from domain.tide import TideTable
from domain.units import clock
from preprocess.readers import cells, limits, lookup, messages, weather
from preprocess.readers.moves import KEYS, move_row, with_moves
from preprocess.readers.pickup_times import read_date, with_times
from preprocess.readers.problems import Entry, Problems, Row
from preprocess.readers.tide import of_day
from preprocess.readers.tide.events import read_height
from preprocess.readers.tide.messages import LIMIT_WITHOUT_TABLE, NEEDS_DATE
from preprocess.settings.schema import RULES


def adjust(
    day: Day,
    *,
    windows: Sequence[str] = (),
    close: Sequence[str] = (),
    pins: Sequence[str] = (),
    prefer: Sequence[str] = (),
    without: Sequence[str] = (),
    split_saving: float | None = None,
    max_trips: int | None = None,
    max_wait: int | None = None,
    max_calls: int | None = None,
    notation: str | None = None,
    at: Sequence[str] = (),
    ends: Sequence[str] = (),
    by: str | None = None,
    earliest: str | None = None,
    now: str | None = None,
    date: str | None = None,
    moves: Sequence[str | Mapping[str, object]] = (),
    knots: Sequence[str] = (),
    tide: str | PathLike[str] | TideTable | None = None,
    tide_limit: float | None = None,
) -> Day:
    """The day with these changes. Pins that conflict are kept, for the solver to name."""
    problems = Problems()
    day = _with_windows(day, windows, problems)
    closures = _rows("close", close, lambda text, where: weather.closure_row(text, day, where), problems)
    day = weather.with_closures(day, closures, problems)
    day = weather.with_speeds(day, _rows("knots", knots, weather.speed_row, problems), problems)
    day = with_moves(day, _move_rows(moves, problems), problems)
    limits.enforce(sum(move.count for move in day.moves), limits.DAY_PAX, messages.PAX, Where(cell="--move"))
    day = _with_pins(day, pins, prefer, problems)
    day = _with_boat_places(day, "at", at, problems)
    day = _with_boat_places(day, "ends", ends, problems)
    dated = day.on
    day = _with_times(day, {"by": by, "from": earliest, "now": now, "date": date}, problems)
    if dated != day.on:
        day = of_day.redated(day)
    day = _with_tide(day, tide, tide_limit, problems)
    for text in without:
        with problems.at(where := _flag("without", text)):
            day = _without(day, lookup.boat_of(day, text), where, problems)
    for flag, key, value in (
        ("split-saving", "split_saving_nm", split_saving),
        ("max-trips", "max_trips", max_trips),
        ("max-wait", "max_wait", max_wait),
        ("max-calls", "max_calls", max_calls),
        ("notation", "notation", notation),
    ):
        if value is not None:
            with problems.at(_flag(flag, str(value))):
                day = lookup.with_rule(day, key, RULES[key](value))
    problems.raise_any()
    return replace(day, notes=(*day.notes, *problems.notes))


def _flag(name: str, text: str) -> Where:
    return Where(cell=f"--{name} {excerpt(text)}")


def _rows(
    flag: str, texts: Sequence[str], reader: Callable[[str, Where], Row], problems: Problems
) -> list[Row]:
    rows = []
    for text in [texts] if isinstance(texts, str) else texts:
        with problems.at(where := _flag(flag, text)):
            rows.append(reader(text, where))
    return rows


def _move_rows(moves: Sequence[str | Mapping[str, object]], problems: Problems) -> list[Row]:
    """Each is the text of a flag, or a row of the JSON layout."""
    rows = []
    for index, move in enumerate([moves] if isinstance(moves, str) else moves):
        if isinstance(move, str):
            rows += _rows("move", [move], move_row, problems)
            continue
        spots = {key: Where(cell=f"moves[{index}].{excerpt(key)}") for key in (*KEYS, *move)}
        for key in (key for key in move if key not in KEYS):
            problems.add(
                messages.MISSPELT_KEY(key=excerpt(key), nearest=nearest(key, KEYS)[0]).at(spots[key])
            )
        rows.append({key: Entry(move.get(key), spots[key]) for key in KEYS})
    return rows


def _with_times(day: Day, texts: dict[str, str | None], problems: Problems) -> Day:
    given = {flag: Entry(str(text), _flag(flag, text)) for flag, text in texts.items() if text is not None}
    for flag, entry in given.items():
        if not day.pickup and flag != "date":
            problems.add(messages.PICKUP_ONLY().at(entry.where))
        elif cells.is_blank(entry.value):
            problems.add(
                (messages.BAD_DATE if flag == "date" else messages.BAD_TIME)(value="").at(entry.where)
            )
    by, earliest, now, date = (given.get(flag, Entry()) for flag in ("by", "from", "now", "date"))
    rules = day.settings.pickup
    if not day.pickup:
        return replace(day, date=problems.read(date, lambda value: read_date(value, rules)) or day.date)
    pickup = with_times(day.pickup, rules, problems, deadline=by, earliest=earliest, now=now, date=date)
    return replace(day, pickup=pickup, date=day.date and (pickup.date or day.date))


def _with_tide(
    day: Day, source: str | PathLike[str] | TideTable | None, limit: float | None, problems: Problems
) -> Day:
    limit_at = _flag("tide-limit", str(limit))
    limit = problems.optional(Entry(limit, limit_at), read_height)
    if source is not None:
        from preprocess.tide import read_tide

        with problems.at(Where(cell="--tide")):
            table = source if isinstance(source, TideTable) else read_tide(Path(source), day.settings)
            if day.on is None:
                raise InputError(NEEDS_DATE())
            return of_day.with_tide(day, table, limit)
    elif limit is not None:
        if not day.tide:
            problems.notes.append(LIMIT_WITHOUT_TABLE().at(limit_at))
        return of_day.with_limit(day, limit)
    return day


def _with_boat_places(day: Day, flag: str, texts: Sequence[str], problems: Problems) -> Day:
    given: dict[Boat, str | None] = {}
    for text in texts:
        with problems.at(_flag(flag, text)):
            if flag == "ends" and not day.pickup:
                raise InputError(messages.PICKUP_ONLY())
            name, _, value = tidy(text).rpartition("=")
            if not name or cells.is_blank(value):
                raise InputError(messages.BAD_FLAG(form=messages.BOAT_PLACE_FORM()))
            boat = lookup.boat_of(day, name)
            place = (lookup.start_named if flag == "at" else lookup.end_named)(value, day.field)
            if given.setdefault(boat, place) != place:
                raise InputError(messages.BOAT_PLACE_TWICE(boat=boat.name))
            day = _with_boat_place(day, boat, place, is_start=flag == "at")
    return day


def _with_boat_place(day: Day, boat: Boat, place: str | None, *, is_start: bool) -> Day:
    """A start is that of the boat's first free row, and an end that of its last."""

    def moved(row: BoatRow) -> BoatRow:
        return replace(row, at=place) if is_start else replace(row, ends=place)

    if boat in day.unavailable:
        return _with_spare(
            day, moved(next((row for row in day.spares if row.boat == boat), BoatRow(boat, 0)))
        )
    if not (free := sorted((row for row in day.free_rows if row.boat == boat), key=lambda row: row.departs)):
        raise InputError(messages.NO_FREE_ROW(boat=boat.name))
    chosen = free[0 if is_start else -1]
    return replace(day, rows=tuple(moved(row) if row is chosen else row for row in day.rows))


def _with_spare(day: Day, spare: BoatRow) -> Day:
    others = tuple(row for row in day.spares if row.boat != spare.boat)
    return replace(day, spares=(*others, spare) if spare.at or spare.ends else others)


def _place_and_value(text: str, day: Day, form: Message) -> tuple[str, str]:
    text = tidy(text)
    # Either name may itself hold an equals sign.
    splits = [(text[:at], text[at + 1 :].strip()) for at, sign in enumerate(text[:200]) if sign == "=" and at]
    name, value = next((two for two in splits if day.field.find(two[0])), splits[0] if splits else ("", ""))
    if not value:
        raise InputError(messages.BAD_FLAG(form=form))
    return lookup.place_named(name, day.field), value


def _with_windows(day: Day, windows: Sequence[str], problems: Problems) -> Day:
    given: dict[str, Window] = {}
    for text in windows:
        with problems.at(where := _flag("window", text)):
            place, window = _window(text, day)
            if given.setdefault(place, window) != window:
                raise InputError(messages.WINDOW_TWICE(place=place))
            if place in day.closed or day.windows.get(place, window) != window:
                problems.notes.append(messages.WINDOW_REPLACED(place=place).at(where))
    return replace(day, windows={**day.windows, **given}, closed=day.closed.difference(given))


def _window(text: str, day: Day) -> tuple[str, Window]:
    place, span = _place_and_value(text, day, messages.WINDOW_FORM())
    ends = span.split("-")
    if len(ends) != 2 or span == "-":
        raise InputError(messages.BAD_FLAG(form=messages.WINDOW_FORM()))
    opens, closes = map(cells.read_window_end, ends)
    return place, lookup.window_for(place, opens, closes, day.field)


def _with_pins(day: Day, pins: Sequence[str], prefer: Sequence[str], problems: Problems) -> Day:
    pinned = list(day.pins)
    for text in pins:
        with problems.at(_flag("pin", text)):
            place, name = _place_and_value(text, day, messages.PIN_FORM())
            pinned.append(Pin(place, lookup.boat_of(day, name).name))
    wishes = {(wish.place, wish.boat): wish for wish in day.wishes}
    for text in prefer:
        with problems.at(_flag("prefer", text)):
            wish = _wish(text, day)
            wishes[wish.place, wish.boat] = wish
    return replace(day, pins=tuple(dict.fromkeys(pinned)), wishes=tuple(wishes.values()))


def _wish(text: str, day: Day) -> Pin:
    form = messages.WISH_FORM(limit=limits.WISH_WEIGHT)
    place, value = _place_and_value(text, day, form)
    boats = (*(row.boat for row in day.rows), *day.unavailable)
    return lookup.wish_for(place, value, boats, day.settings.fleet, form)


def _without(day: Day, boat: Boat, where: Where, problems: Problems) -> Day:
    problems.notes += [note.at(where) for note in _dropped_routes(day, boat)]
    if own := sorted((row for row in day.rows if row.boat == boat), key=lambda row: row.departs):
        start = lookup.offshore(day.start_of(own[0]), day.field)
        day = _with_spare(day, BoatRow(boat, own[0].departs, at=start, ends=own[-1].ends))
        day = replace(day, broken=day.broken | {boat.name})
    timed = (row for row in own if row.departs or row.fixed)
    off = (OffRow(boat.name, row.departs, _route(row, day), row.at, row.ends) for row in timed)
    rows = tuple(row for row in day.rows if row.boat != boat)
    return replace(
        day,
        rows=rows,
        off_rows=(*day.off_rows, *off),
        unavailable=tuple(dict.fromkeys((*day.unavailable, boat))),
    )


def _route(row: BoatRow, day: Day) -> str:
    return (row.fixed.typed or format_route(row.fixed.calls, day.field)) if row.fixed else ""


def _dropped_routes(day: Day, boat: Boat) -> Iterator[Message]:
    dropped = messages.PICKUP_ROUTE_DROPPED if day.pickup else messages.FIXED_ROUTE_DROPPED
    for trip in (trip for trip in day.fixed_trips if trip.boat == boat):
        route = trip.typed or format_route(trip.calls, day.field)
        yield dropped(boat=boat.name, time=clock(trip.departs), route=route)
        if day.pickup:
            night_shift = by_group(day.night_shift)
            for (origin, place), count in (landed([trip]) - day.wanted()).items():
                told = (
                    messages.DROPPED_NIGHT_SHIFT if (origin, place) in night_shift else messages.DROPPED_PAX
                )
                yield told(count=count, origin=origin, place=place)
