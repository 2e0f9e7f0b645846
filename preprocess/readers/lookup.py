"""Places, boats, routes and windows, from what was typed for them."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from domain.day import ANYWHERE, Day, Pin, Window
from domain.field import Field
from domain.fleet import Boat, Fleet, find_boat
from domain.names import excerpt, fold, nearest, place_key, slips_of
from domain.notation import parse_route, unknown_place
from domain.plan import Trip
from domain.text import InputError, Message
from domain.units import MINUTES_PER_DAY, clock
from preprocess.readers import cells, limits, messages
from preprocess.readers.sole_origin import with_sole_origins

_ANYWHERE = {fold(ANYWHERE), "NOCAMPO", "QUALQUER", "QUALQUERLUGAR", "ANYWHERE"}


def place_named(value: object, field: Field) -> str:
    name = cells.read_name(value)
    if place := field.find(name):
        return place
    raise InputError(unknown_place(name, field))


def shift_named(value: object, field: Field) -> tuple[str, bool]:
    """The place that a label means, and whether it means its night shift."""
    return field.find_shift(cells.read_name(value)) or (place_named(value, field), False)


def column_key(text: str, field: Field) -> str | None:
    """One spelling for each column of pax: the place's name, with (N) after it for its night shift."""
    shift = field.find_shift(text[:100])
    return shift and (f"{shift[0]} (N)" if shift[1] else shift[0])


def offshore(place: str, field: Field) -> str | None:
    """A boat's row names no place when it is the terminal."""
    return None if place == field.terminal else place


def start_named(value: object, field: Field) -> str | None:
    return None if cells.is_blank(value) else offshore(place_named(value, field), field)


def end_named(value: object, field: Field) -> str | None:
    text = cells.read_text(value)
    return ANYWHERE if fold(text) in _ANYWHERE and not field.find(text) else start_named(value, field)


def resembles_place(text: str, field: Field) -> bool:
    """A name with no position, or one of a known series with another number."""
    key = place_key(text[:100], field.long_prefixes)
    if any(key == place_key(name, field.long_prefixes) for name in field.unplaced):
        return True
    series = key.rstrip("0123456789")
    in_series = any(series == fold(place).rstrip("0123456789") for place in field.places)
    return series != key and (in_series or bool(slips_of(text[:100], field.places, field.long_prefixes)))


def known_boat(value: object, of_the_day: Iterable[Boat], fleet: Fleet) -> Boat:
    """A boat of the day, or else of the fleet."""
    name, boats = cells.read_boat_name(value), tuple(of_the_day)
    if boat := find_boat(name, boats) or find_boat(name, fleet.boats):
        return boat
    names = dict.fromkeys(boat.name for boat in (*boats, *fleet.boats))
    raise InputError(messages.UNKNOWN_BOAT(value=excerpt(name), nearest=nearest(name, names)))


def boat_of(day: Day, value: object) -> Boat:
    return known_boat(value, (*(row.boat for row in day.rows), *day.unavailable), day.settings.fleet)


def with_rule(day: Day, key: str, value: Any) -> Day:
    """A pickup has a limit of its own on trips."""
    if day.pickup and key == "max_trips":
        return replace(day, pickup=replace(day.pickup, max_trips=value))
    return replace(day, settings=replace(day.settings, rules=replace(day.rules, **{key: value})))


def wish_for(place: str, text: str, of_the_day: Iterable[Boat], fleet: Fleet, form: Message) -> Pin:
    """From BOAT, or BOAT:WEIGHT. A refusal shows `form`."""
    name, weight = text.rsplit(":", 1) if ":" in text else (text, "1")
    if not (re.fullmatch(" ?[0-9]{1,9} ?", weight) and 1 <= int(weight) <= limits.WISH_WEIGHT):
        raise InputError(messages.BAD_FLAG(form=form))
    return Pin(place, known_boat(name, of_the_day, fleet).name, int(weight))


def unlisted_boat_note(boat: Boat, fleet: Fleet) -> Message | None:
    """A new boat is ordinary, unless its name looks like a slip for a listed one."""
    if boat in fleet.boats:
        return None
    name = fold(boat.name)
    if name.isdigit() and (like := nearest(name, (listed.name for listed in fleet.boats), 1)):
        return messages.UNLISTED_BOAT(boat=boat.name, seats=boat.seats, knots=boat.knots, like=like[0])
    for listed in fleet.boats:
        other = fold(listed.name)
        alike = name[:4] == other[:4] and not any(map(str.isdigit, name + other))
        if alike or other in name or name[-4:] == other[-4:] or sorted(name) == sorted(other):
            return messages.UNLISTED_BOAT(
                boat=boat.name, seats=boat.seats, knots=boat.knots, like=listed.name
            )
    return None


def typed_trip(
    boat: Boat, departs: int, route: str, field: Field, *, pickup: bool
) -> tuple[Trip, tuple[Message, ...]]:
    calls, warnings = parse_route(route, field)
    calls, readings = with_sole_origins(
        calls, field, field.places if pickup else [field.terminal], pickup=pickup
    )
    # The route is printed as typed, so it must stay on one line.
    typed = route.strip() if route.isprintable() else cells.read_text(route)
    return Trip(boat, departs, calls, typed=typed), (*warnings, *readings)


def window_for(place: str, opens: int | None, closes: int | None, field: Field) -> Window:
    window = Window(opens or 0, MINUTES_PER_DAY if closes is None else closes)
    refuse_terminal(place, field)
    if window.closes <= window.opens:
        raise InputError(
            messages.BACKWARD_WINDOW(place=place, opens=clock(window.opens), closes=clock(window.closes))
        )
    return window


def refuse_terminal(place: str, field: Field) -> None:
    if place == field.terminal:
        raise InputError(messages.TERMINAL_WINDOW(place=place))
