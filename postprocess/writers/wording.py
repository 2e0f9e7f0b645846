"""Small pieces of text that several documents share."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import PureWindowsPath

from domain.day import Day, Pickup
from domain.field import Field
from domain.notation import format_route
from domain.plan import Trip
from domain.result import Report
from domain.rules import Notation
from domain.text import Language, Message, localized
from domain.units import clock, wall_clock
from postprocess.writers.stops import stops_of

# Control characters, line separators, and what XML cannot hold.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """The text on one line, with a space for each control character."""
    return _UNPRINTABLE.sub(" ", text)


def one_line(text: str) -> str:
    """The text on one line, with single spaces."""
    return " ".join(printable(text).split())


def as_paragraphs(blocks: Iterable[Sequence[str]]) -> str:
    return "\n\n".join("\n".join(map(one_line, block)) for block in blocks if block) + "\n"


def route_text(trip: Trip, field: Field, notation: Notation = "old") -> str:
    return printable(format_route(trip.calls, field, notation) if trip.typed is None else trip.typed).strip()


def route_in_plan(trip: Trip, day: Day) -> str:
    """A typed route stays as typed, unless a notation was asked for. A fixed one always does."""
    as_typed = trip.fixed or day.rules.notation == "auto"
    return route_text(trip if as_typed else replace(trip, typed=None), day.field, day.notation)


def trip_line(trip: Trip, day: Day, time: Callable[[int], str] = clock) -> str:
    """A pickup's planned trip ends with a remark for each landing, with the time at which that call ends."""
    parts = [one_line(trip.boat.name), time(trip.departs), route_in_plan(trip, day)]
    if day.pickup and not trip.fixed:
        landings = (stop for stop in stops_of(trip, day.settings) if stop.call.landing)
        parts += [f"| entrega {one_line(stop.place)} {time(stop.ends)}" for stop in landings]
    return "  ".join(parts)


def shown_line(trip: Trip, day: Day) -> str:
    """The trip's line on a screen or a printout."""
    return trip_line(trip, day, wall_clock)


def deadline_text(pickup: Pickup) -> str:
    date = f" de {pickup.date:%d/%m/%Y}" if pickup.date else ""
    return f"Recolhimento{date}: chegada até {wall_clock(pickup.deadline)}"


def idle_boats(report: Report) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The boats that do not sail: those in port, and those offshore, each with its place."""
    day = report.day
    places = {row.boat.name: day.start_of(row) for row in reversed(day.rows)}
    in_port = tuple(boat for boat in report.in_port if places[boat] == day.field.terminal)
    return in_port, tuple(f"{boat} ({places[boat]})" for boat in report.in_port if boat not in in_port)


def idle_lines(report: Report) -> list[str]:
    labelled = zip(("No porto", "Parados no mar"), idle_boats(report), strict=True)
    return [f"{label}: {', '.join(boats)}" for label, boats in labelled if boats]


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
