"""High and low waters as they were typed, and whether they can be a tide."""

import datetime
from collections.abc import Iterable, Sequence
from itertools import pairwise

from domain.rules import Settings
from domain.spells import TideEvent
from domain.text import InputError, Message, Where
from domain.tide import date_of, midnight
from domain.units import MINUTES_PER_DAY, clock
from preprocess.readers import cells, limits
from preprocess.readers.pickup_times import read_date
from preprocess.readers.problems import Problems, Row
from preprocess.readers.tide import messages

SHORTEST_GAP, LONGEST_GAP = 3 * 60, 9 * 60  # minutes between a high water and a low one
_MOST_SHOWN = 5


def read_events(rows: Sequence[Row], settings: Settings, problems: Problems) -> dict[TideEvent, Where]:
    """From rows with `data`, `hora` and `altura_m`. A row with no date has that of the row above."""
    found: dict[int, tuple[float, Where]] = {}
    date = None
    for row in rows:
        limits.enforce(len(found) + 1, limits.TIDE_EVENTS, messages.EVENTS, Where(row["hora"].where.file))
        if date is None or not cells.is_blank(row["data"].value):
            date = problems.require(row["data"], "data", lambda value: read_date(value, settings.pickup))
        minute = problems.require(row["hora"], "hora", _read_time)
        metres = problems.require(row["altura_m"], "altura", read_height)
        if date and minute is not None and metres is not None:
            where = row["hora"].where
            first, first_at = found.setdefault(midnight(date) + minute, (metres, where))
            if first != metres:
                twice = messages.EVENT_TWICE(date=shown(date), time=clock(minute), first=first_at.cell)
                problems.add(twice.at(where))
    return {TideEvent(minute, metres): where for minute, (metres, where) in sorted(found.items())}


def read_height(value: object) -> float:
    return cells.read_number(value, *limits.TIDE_METRES, unit="M")


def _read_time(value: object) -> int | None:
    """Midnight is a time like any other here, and the Navy's 0440 may have become the number 440."""
    text = cells.read_text(value)
    return cells.read_time(text.zfill(4) if text.isdigit() else value)


def regular_runs(events: Sequence[TideEvent]) -> list[list[TideEvent]]:
    """The stretches in which highs and lows alternate, about six hours apart."""
    in_step = [
        SHORTEST_GAP <= after.minute - before.minute <= LONGEST_GAP for before, after in pairwise(events)
    ]
    rises = [after.metres - before.metres for before, after in pairwise(events)]
    joined = list(in_step)
    for index, (one, other) in enumerate(pairwise(rises)):
        if in_step[index] and in_step[index + 1] and one * other >= 0:
            joined[index] = joined[index + 1] = False
    runs: list[list[TideEvent]] = []
    for event, goes_on in zip(events, (False, *joined), strict=False):
        if not goes_on:
            runs.append([])
        runs[-1].append(event)
    return runs


def doubts(events: dict[TideEvent, Where], file: Where) -> list[Message]:
    """Warnings about missing and irregular dates. What is no tide table at all is refused."""
    if not events:
        raise InputError(messages.NO_TABLE().at(file))
    runs = regular_runs(list(events))
    breaks = [(before[-1], after[0]) for before, after in pairwise(runs)]
    odd = [after for before, after in breaks if after.minute - before.minute <= MINUTES_PER_DAY]
    if 2 * len(odd) > len(events):
        date, time = shown(date_of(odd[0].minute)), clock(odd[0].minute % MINUTES_PER_DAY)
        raise InputError(messages.NOT_TIDES(date=date, time=time).at(events[odd[0]]))
    days = {event.minute // MINUTES_PER_DAY for event in events}
    notes = []
    if missing := [day for day in range(min(days), max(days)) if day not in days]:
        dates = _listed(map(datetime.date.fromordinal, missing))
        notes.append(messages.DAYS_MISSING(count=len(missing), dates=dates).at(file))
    if odd_dates := dict.fromkeys(date_of(event.minute) for event in odd):
        notes.append(messages.IRREGULAR(count=len(odd_dates), dates=_listed(odd_dates)).at(events[odd[0]]))
    return notes


def shown(date: datetime.date) -> str:
    return f"{date:%d/%m/%Y}"


def _listed(dates: Iterable[datetime.date]) -> tuple[str, ...]:
    texts = [shown(date) for date, _ in zip(dates, range(_MOST_SHOWN + 1), strict=False)]
    return (*texts[:_MOST_SHOWN], "...") if len(texts) > _MOST_SHOWN else tuple(texts)
