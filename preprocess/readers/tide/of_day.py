"""What a tide table means for one date."""

import datetime
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from domain.day import Day
from domain.rules import PickupRules, TideRules
from domain.spells import END_OF_DATE, DayTide, TideEvent
from domain.text import Message
from domain.tide import TideTable, low_waters
from domain.units import MINUTES_PER_DAY, clock
from preprocess.readers.tide import messages
from preprocess.readers.tide.events import regular_runs, shown

_PERIOD = 745  # minutes from one high water to the next
_FEWEST_EVENTS = 3  # of a date
_FAR_NM = 30
_OF_THE_TABLE = (messages.NO_DATE, messages.OTHER_DATES, messages.DATE_MISSING, messages.ESTIMATED)


def with_tide(day: Day, table: TideTable, limit: float | None = None) -> Day:
    """The day with its date's tide. The limit is this one, else a changed setting, else the table's own."""
    notes = [*table.notes, *_far_station(table, day.settings.pickup)]
    if limit is None:
        limit = day.settings.tide.limit
        if table.limit is not None and table.limit != limit == TideRules.limit:
            limit = table.limit
            notes.append(messages.OWN_LIMIT(limit=limit))
    if table.limit is not None and table.limit != limit:
        notes.append(messages.OWN_LIMIT_UNUSED(own=table.limit, limit=limit))
    table = _on_our_clock(table, day.settings.pickup)
    if known := _known_events(table.around(day.on)) if day.on else []:
        events = _extended(known)
        tide = DayTide(table.station, limit, events, low_waters(events, limit), table=table.events)
        guessed = (low.event for low in tide.low_waters if low.event not in known)
        notes += [
            messages.ESTIMATED(time=clock(it.minute)) for it in guessed if 0 <= it.minute < MINUTES_PER_DAY
        ]
    else:
        tide = DayTide(table.station, limit, unchecked=_why_unchecked(table, day.on), table=table.events)
    kept = [note for note in day.notes if note.template not in (*_OF_THE_TABLE, messages.LIMIT_WITHOUT_TABLE)]
    told = dict.fromkeys((*filter(None, [tide.unchecked]), *kept, *notes))
    return with_limit(replace(day, tide=tide, notes=tuple(told)), limit)


def with_limit(day: Day, limit: float) -> Day:
    settings = replace(day.settings, tide=replace(day.settings.tide, limit=limit))
    tide = day.tide and replace(day.tide, limit=limit)
    if tide and tide.events:
        tide = replace(tide, low_waters=low_waters(tide.events, limit))
    return replace(day, settings=settings, tide=tide)


def redated(day: Day) -> Day:
    """The day, whose tide is still that of the date that it had before."""
    return with_tide(day, TideTable(day.tide.station, day.tide.table), day.tide.limit) if day.tide else day


def _on_our_clock(table: TideTable, rules: PickupRules) -> TideTable:
    if table.utc_offset is None or not (shift := round(60 * (rules.utc_offset - table.utc_offset))):
        return table
    return replace(table, events=tuple(replace(it, minute=it.minute + shift) for it in table.events))


def _known_events(around: Sequence[TideEvent]) -> list[TideEvent]:
    """The one regular stretch that holds all of the date's own events; empty if there is none."""
    own = [event for event in around if 0 <= event.minute < MINUTES_PER_DAY]
    if len(own) < _FEWEST_EVENTS:
        return []
    return next((run for run in regular_runs(around) if own[0] in run and own[-1] in run), [])


def _extended(known: list[TideEvent]) -> tuple[TideEvent, ...]:
    """At either end of a table, the tide is taken to repeat itself."""
    events = list(known)
    while events[0].minute > 0:
        events.insert(0, replace(events[1], minute=events[1].minute - _PERIOD))
    while events[-1].minute < END_OF_DATE:
        events.append(replace(events[-2], minute=events[-2].minute + _PERIOD))
    return tuple(events)


def _why_unchecked(table: TideTable, date: datetime.date | None) -> Message:
    if date is None:
        return messages.NO_DATE()
    if table.events and not table.first <= date <= table.last:
        return messages.OTHER_DATES(first=shown(table.first), last=shown(table.last), date=shown(date))
    return messages.DATE_MISSING(date=shown(date))


def _far_station(table: TideTable, rules: PickupRules) -> Iterator[Message]:
    if table.position:
        north, east = table.position[0] - rules.latitude, table.position[1] - rules.longitude
        nm = 60 * math.hypot(north, east * math.cos(math.radians(rules.latitude)))
        if nm > _FAR_NM:
            yield messages.FAR_STATION(station=table.station, nm=round(nm))
