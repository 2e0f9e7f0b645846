"""When a place is open: windows, closures and the tide."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from domain.fleet import Boat
from domain.names import fold
from domain.text import Message
from domain.units import MINUTES_PER_DAY

END_OF_DATE = 36 * 60  # a late pickup runs into the next morning


@dataclass(frozen=True)
class Window:
    """A whole call, from the start of the approach to the last person, lies between these times."""

    opens: int = 0
    closes: int = MINUTES_PER_DAY  # as a place's window, midnight means that it does not close


ALWAYS = Window(0, END_OF_DATE)


@dataclass(frozen=True)
class Closure:
    """No call at `place` overlaps the minutes from `begins` to `ends`.

    `boats` is a kind or a boat's whole name, and None for every boat.
    """

    place: str
    begins: int = 0
    ends: int = END_OF_DATE
    boats: str | None = None
    tide: bool = False  # the low water closes it, and not the dispatcher

    @property
    def all_day(self) -> bool:
        return self.begins <= 0 and self.ends >= END_OF_DATE

    def binds(self, boat: Boat) -> bool:
        return self.boats is None or names_boat(self.boats, boat)


@dataclass(frozen=True)
class Speed:
    """The most that a kind, or a boat by its whole name, makes on one date."""

    boats: str
    knots: float


@dataclass(frozen=True)
class TideEvent:
    """A high or a low water. One of the day before has a minute below zero."""

    minute: int
    metres: float


@dataclass(frozen=True)
class LowWater:
    """The water is under the limit from `begins` to `ends`, and is lowest at `event`."""

    begins: int
    ends: int
    event: TideEvent


@dataclass(frozen=True)
class DayTide:
    """One date of a tide table. `events` reach from before its midnight to after `END_OF_DATE`.

    If the table does not cover the date, `unchecked` says so, and there are no events.
    """

    station: str
    limit: float  # metres
    events: tuple[TideEvent, ...] = ()
    low_waters: tuple[LowWater, ...] = ()
    unchecked: Message | None = None
    table: tuple[TideEvent, ...] = field(default=(), compare=False, repr=False)  # whole, for another date


def names_boat(name: str, boat: Boat) -> bool:
    """Whether `name` is the boat's kind or its whole name."""
    return fold(name) in (fold(boat.name), fold(boat.kind))


def open_spells(window: Window | None, closures: Iterable[Closure]) -> tuple[Window, ...]:
    """What the closures leave of the window, in order of time."""
    window = window or ALWAYS
    opens, closes = window.opens, END_OF_DATE if window.closes == MINUTES_PER_DAY else window.closes
    spells = []
    for closure in sorted(closures, key=lambda closure: closure.begins):
        spells.append(Window(opens, min(closes, closure.begins)))
        opens = max(opens, closure.ends)
    spells.append(Window(opens, closes))
    return tuple(spell for spell in spells if spell.opens < spell.closes)
