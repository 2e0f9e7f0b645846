"""Small pieces of text that several documents share."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import PureWindowsPath

from domain.field import Field
from domain.notation import format_route
from domain.plan import Trip
from domain.text import Language, Message, localized
from domain.units import clock, wall_clock

# Control characters, line separators, and what XML cannot hold.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """The text on one line, with a space for each control character."""
    return _UNPRINTABLE.sub(" ", text)


def one_line(text: str) -> str:
    """The text on one line, with single spaces."""
    return " ".join(printable(text).split())


def route_text(trip: Trip, field: Field) -> str:
    return printable(format_route(trip.calls, field) if trip.typed is None else trip.typed).strip()


def trip_line(trip: Trip, field: Field, time: Callable[[int], str] = clock) -> str:
    return f"{one_line(trip.boat.name)}  {time(trip.departs)}  {route_text(trip, field)}"


def shown_line(trip: Trip, field: Field) -> str:
    """The trip's line on a screen or a printout."""
    return trip_line(trip, field, wall_clock)


def without_folders(message: Message) -> Message:
    """Documents travel, so they name a file without the sender's folders."""
    if not message.where:
        return message
    return message.at(replace(message.where, file=PureWindowsPath(message.where.file).name))


def sentence(message: Message) -> str:
    """The message in Portuguese, for a document that people read."""
    return one_line(without_folders(message).display("pt"))


def decimal(value: float, places: int = 1, language: Language = "pt") -> str:
    return localized(f"{value:.{places}f}", language)


def gap_percent(gap: float, language: Language = "pt") -> str:
    """Rounded up, so that only a proof shows as zero."""
    tenths = max(math.ceil(round(gap * 1000, 6)), gap > 0)
    return f"{decimal(tenths / 10, 1, language)}%"
