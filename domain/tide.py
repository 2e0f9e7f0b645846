"""A tide table, the height of the water between its events, and when it is too low."""

import datetime
import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from domain.spells import END_OF_DATE, LowWater, TideEvent
from domain.text import Message
from domain.units import MINUTES_PER_DAY

_HALF_A_DAY = 12 * 60


@dataclass(frozen=True)
class TideTable:
    """High and low waters in order of time. Their minutes count from the calendar's first midnight."""

    station: str
    events: tuple[TideEvent, ...]
    position: tuple[float, float] | None = None  # latitude and longitude
    limit: float | None = None  # metres, if the file has its own
    utc_offset: float | None = None  # of its clock, if it says
    notes: tuple[Message, ...] = field(default=(), compare=False)  # warnings from reading it

    @property
    def first(self) -> datetime.date:
        return date_of(self.events[0].minute)

    @property
    def last(self) -> datetime.date:
        return date_of(self.events[-1].minute)

    def around(self, date: datetime.date) -> tuple[TideEvent, ...]:
        """The events that bear on a date, with minutes from its midnight. The table may lack some."""
        zero = midnight(date)
        start = bisect_left(self.events, zero - _HALF_A_DAY, key=_minute)
        stop = bisect_right(self.events, zero + END_OF_DATE + _HALF_A_DAY, key=_minute)
        return tuple(TideEvent(event.minute - zero, event.metres) for event in self.events[start:stop])


def midnight(date: datetime.date) -> int:
    return date.toordinal() * MINUTES_PER_DAY


def date_of(minute: int) -> datetime.date:
    return datetime.date.fromordinal(minute // MINUTES_PER_DAY)


def height(events: Sequence[TideEvent], minute: float) -> float:
    """Half a cosine joins each event to the next. There must be at least two."""
    index = min(max(bisect_right(events, minute, key=_minute), 1), len(events) - 1)
    before, after = events[index - 1], events[index]
    share = min(max((minute - before.minute) / (after.minute - before.minute), 0), 1)
    return before.metres + (after.metres - before.metres) * (1 - math.cos(math.pi * share)) / 2


def low_waters(events: Sequence[TideEvent], limit: float) -> tuple[LowWater, ...]:
    """The spells of the date in which the water is under the limit, widened to whole minutes."""
    spells = (
        LowWater(max(0, math.floor(begins)), min(END_OF_DATE, math.ceil(ends)), lowest)
        for begins, ends, lowest in _under(events, limit)
    )
    return tuple(spell for spell in spells if spell.begins < spell.ends)


def _under(events: Sequence[TideEvent], limit: float) -> Iterator[tuple[float, float, TideEvent]]:
    begins: float = events[0].minute
    lowest = events[0]
    for before, after in pairwise(events):
        if before.metres >= limit > after.metres:
            begins, lowest = _crossing(before, after, limit), after
        elif before.metres < limit <= after.metres:
            yield begins, _crossing(before, after, limit), lowest
        elif after.metres < lowest.metres:
            lowest = after
    if events[-1].metres < limit:
        yield begins, events[-1].minute, lowest


def _crossing(before: TideEvent, after: TideEvent, limit: float) -> float:
    risen = (limit - before.metres) / (after.metres - before.metres)
    minute = before.minute + (after.minute - before.minute) * math.acos(1 - 2 * risen) / math.pi
    return round(minute, 6)  # so that a crossing on a whole minute is not widened by rounding errors


def _minute(event: TideEvent) -> int:
    return event.minute
