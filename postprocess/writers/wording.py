"""Small pieces of text that several documents share."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import PureWindowsPath

from domain.day import Day
from domain.field import Field
from domain.list_notes import without_name
from domain.notation import format_route
from domain.plan import Trip
from domain.result import Report, Result
from domain.rules import Notation
from domain.text import Language, Message, localized
from domain.units import clock, wall_clock
from postprocess.writers.stops import empty_run_after, stops_of, with_articles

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


def heading(result: Result, morning: str, pickup: str = "Recolhimento", corrected: int | None = None) -> str:
    """A document's title, with whatever tells it from another: the date, the version and a correction."""
    report, day = result.report, result.report.day
    date = f"{day.on:%d/%m/%Y}" if day.on else ""
    if day.pickup:
        title = f"{pickup}{date and f' de {date}'}: chegada até {wall_clock(day.pickup.deadline)}"
    else:
        title = morning + (date and f" - {date}")
    if corrected is None and report.plan.replanned:
        corrected = report.plan.replanned.now
    correction = "" if corrected is None else f"CORREÇÃO DAS {wall_clock(corrected)} - "
    return correction + title + (f" - versão {result.version}" if result.version else "")


def edition_of(result: Result) -> str:
    """The date and the version alone, for a part that travels by itself. Empty if there is neither."""
    date = result.report.day.on
    return ", ".join(
        ([f"{date:%d/%m/%Y}"] if date else []) + [f"versão {result.version}"] * bool(result.version)
    )


def remarks_of(trip: Trip) -> list[str]:
    return [one_line(f"Obs.: {remark}") for remark in trip.remarks if remark.strip()]


def onward_notes(trip: Trip, report: Report) -> list[str]:
    """How the boat gets from the end of this line to its next, if that starts elsewhere."""
    if (onward := empty_run_after(trip, report)) is None:
        return []
    after, minutes = onward
    run = f"segue sem pax para {after.places[0]} ({minutes} min), de onde sai às {wall_clock(after.departs)}"
    return [with_articles(f"Depois, {run}.", report.day.field.terminal)]


def idle_boats(report: Report) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The boats that do not sail: those in port, and those offshore, each with its place."""
    day = report.day
    places = {row.boat.name: day.start_of(row) for row in reversed(day.rows)}
    broken = dict(report.plan.replanned.broken) if report.plan.replanned else {}
    idle = [boat for boat in report.in_port if boat not in broken]
    in_port = tuple(boat for boat in idle if places[boat] == day.field.terminal)
    return in_port, tuple(f"{boat} ({places[boat]})" for boat in idle if boat not in in_port)


def idle_lines(report: Report) -> list[str]:
    labelled = zip(("No porto", "Parados no mar"), idle_boats(report), strict=True)
    return [f"{label}: {', '.join(boats)}" for label, boats in labelled if boats]


def without_folders(message: Message) -> Message:
    """Documents travel, so they name a file without the sender's folders."""
    if not message.where:
        return message
    return message.at(replace(message.where, file=PureWindowsPath(message.where.file).name))


def sentence(message: Message, day: Day) -> str:
    """The message in Portuguese, for a document that people read."""
    text = without_folders(without_name(message)).display("pt")
    return with_articles(one_line(text), day.field.terminal)


def decimal(value: float, places: int = 1, language: Language = "pt") -> str:
    return localized(f"{value:.{places}f}", language)


def gap_percent(gap: float, language: Language = "pt") -> str:
    """Rounded up, so that only a proof shows as zero."""
    tenths = max(math.ceil(round(gap * 1000, 6)), gap > 0)
    return f"{decimal(tenths / 10, 1, language)}%"
