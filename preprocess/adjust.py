"""The dispatcher's last-minute changes to a day, from the texts of the command's flags."""

from collections.abc import Sequence
from dataclasses import replace

from domain.day import Day, Pin, Window
from domain.fleet import Boat
from domain.names import excerpt, tidy
from domain.notation import format_route
from domain.text import InputError, Message, Where
from domain.units import clock
from preprocess.readers import cells, limits, lookup, messages
from preprocess.readers.problems import Problems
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
) -> Day:
    """The day with these changes. Pins that conflict are kept, for the solver to name."""
    problems = Problems()
    day = _with_windows(day, windows, close, problems)
    day = _with_pins(day, pins, prefer, problems)
    for text in without:
        with problems.at(where := _flag("without", text)):
            day = _without(day, _boat(text, day), where, problems)
    for flag, key, value in (
        ("split-saving", "split_saving_nm", split_saving),
        ("max-trips", "max_trips", max_trips),
        ("max-wait", "max_wait", max_wait),
    ):
        if value is not None:
            with problems.at(_flag(flag, str(value))):
                rules = replace(day.rules, **{key: RULES[key](value)})
                day = replace(day, settings=replace(day.settings, rules=rules))
    problems.raise_any()
    return replace(day, notes=(*day.notes, *problems.notes))


def _flag(name: str, text: str) -> Where:
    return Where(cell=f"--{name} {excerpt(text)}")


def _boat(text: str, day: Day) -> Boat:
    return lookup.known_boat(text, (*(row.boat for row in day.rows), *day.unavailable), day.settings.fleet)


def _place_and_value(text: str, day: Day, form: Message) -> tuple[str, str]:
    text = tidy(text)
    # Either name may itself hold an equals sign.
    splits = [(text[:at], text[at + 1 :].strip()) for at, sign in enumerate(text[:200]) if sign == "=" and at]
    name, value = next((two for two in splits if day.field.find(two[0])), splits[0] if splits else ("", ""))
    if not value:
        raise InputError(messages.BAD_FLAG(form=form))
    return lookup.place_named(name, day.field), value


def _with_windows(day: Day, windows: Sequence[str], close: Sequence[str], problems: Problems) -> Day:
    given: dict[str, Window] = {}
    for text in windows:
        with problems.at(where := _flag("window", text)):
            place, window = _window(text, day)
            if given.setdefault(place, window) != window:
                raise InputError(messages.WINDOW_TWICE(place=place))
            if place in day.closed or day.windows.get(place, window) != window:
                problems.notes.append(messages.WINDOW_REPLACED(place=place).at(where))
    closed = set(day.closed.difference(given))
    for text in close:
        with problems.at(_flag("close", text)):
            place = lookup.place_named(text, day.field)
            lookup.refuse_terminal(place, day.field)
            closed.add(place)
    kept = {place: window for place, window in {**day.windows, **given}.items() if place not in closed}
    return replace(day, windows=kept, closed=frozenset(closed))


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
            pinned.append(Pin(place, _boat(name, day).name))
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
    for trip in day.fixed_trips:
        if trip.boat == boat:
            route = trip.typed or format_route(trip.calls, day.field)
            dropped = messages.FIXED_ROUTE_DROPPED(boat=boat.name, time=clock(trip.departs), route=route)
            problems.notes.append(dropped.at(where))
    rows = tuple(row for row in day.rows if row.boat != boat)
    return replace(day, rows=rows, unavailable=tuple(dict.fromkeys((*day.unavailable, boat))))
