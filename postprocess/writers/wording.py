"""Small pieces of text that several documents share."""

import re
from dataclasses import replace
from pathlib import PureWindowsPath

from domain.field import Field
from domain.notation import format_route
from domain.plan import Trip
from domain.text import Message
from domain.units import clock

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


def trip_line(trip: Trip, field: Field) -> str:
    return f"{one_line(trip.boat.name)}  {clock(trip.departs)}  {route_text(trip, field)}"


def sentence(message: Message) -> str:
    """The message in Portuguese. Documents travel, so they name a file without the sender's folders."""
    if message.where:
        message = message.at(replace(message.where, file=PureWindowsPath(message.where.file).name))
    return one_line(message.render("pt"))


def decimal(value: float, places: int = 1) -> str:
    """With the comma that Brazilians write."""
    return f"{value:.{places}f}".replace(".", ",")
