"""One day's boats and demand."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeAlias

from domain.field import Field
from domain.fleet import Boat
from domain.plan import Trip
from domain.rules import Rules, Settings
from domain.text import Message
from domain.units import MINUTES_PER_DAY

PaxCounts: TypeAlias = Counter[tuple[str, str]]  # people for each (origin, destination)


@dataclass(frozen=True)
class BoatRow:
    """An available boat at one time: free to be planned, or bound to a fixed route."""

    boat: Boat
    departs: int
    fixed: Trip | None = None


@dataclass(frozen=True)
class Demand:
    place: str
    from_terminal: int
    from_hub: int
    priority: int = 0  # 0 is none


@dataclass(frozen=True)
class Window:
    """A whole call, from the start of the approach to the last person, lies between these times."""

    opens: int = 0
    closes: int = MINUTES_PER_DAY


@dataclass(frozen=True)
class Pin:
    """This boat carries all of the place's pax that fixed routes do not. A wish has a `weight`."""

    place: str
    boat: str
    weight: int = 1


@dataclass(frozen=True)
class Day:
    """`rows` and `demand` keep the order in which they were typed; a place has at most one demand."""

    settings: Settings
    rows: tuple[BoatRow, ...]
    demand: tuple[Demand, ...]
    crew_change: bool = False
    relieved: int = 0
    windows: Mapping[str, Window] = field(default_factory=dict)
    closed: frozenset[str] = frozenset()
    pins: tuple[Pin, ...] = ()
    wishes: tuple[Pin, ...] = ()
    unavailable: tuple[Boat, ...] = ()
    notes: tuple[Message, ...] = ()  # warnings from reading it

    @property
    def field(self) -> Field:
        return self.settings.field

    @property
    def rules(self) -> Rules:
        return self.settings.rules

    @property
    def free_rows(self) -> tuple[BoatRow, ...]:
        return tuple(row for row in self.rows if row.fixed is None)

    @property
    def fixed_trips(self) -> tuple[Trip, ...]:
        return tuple(row.fixed for row in self.rows if row.fixed)

    @cached_property
    def priorities(self) -> Mapping[str, int]:
        """The places that have a priority."""
        return {row.place: row.priority for row in self.demand if row.priority}

    def weight(self, place: str) -> int:
        return self.rules.weight(self.priorities.get(place, 0))

    def row_time(self, trip: Trip, default: int) -> int:
        """The time of the free row that a planned trip belongs to: its boat's latest that is not after it."""
        times = (row.departs for row in self.free_rows if row.boat.name == trip.boat.name)
        return max((time for time in times if time <= trip.departs), default=default)

    def wanted(self) -> PaxCounts:
        """Everyone who must travel, the relieved crew included."""
        terminal, hub = self.field.terminal, self.field.hub
        wanted: PaxCounts = Counter()
        for row in self.demand:
            for origin, count in ((terminal, row.from_terminal), (hub, row.from_hub)):
                if origin != row.place:
                    wanted[origin, row.place] += count
        if self.crew_change:
            wanted[hub, terminal] = max(wanted[hub, terminal], self.relieved)
        return +wanted

    def remaining(self) -> PaxCounts:
        """Everyone whom the fixed routes do not carry."""
        return self.wanted() - delivered(self.fixed_trips, self.field)


def delivered(trips: Iterable[Trip], field: Field) -> PaxCounts:
    """What these trips take off the demand. Of transfers, only those who go ashore count."""
    done: PaxCounts = Counter()
    for trip in trips:
        for call in trip.calls:
            for move in call.lands:
                if not move.transfer:
                    done[move.origin, call.place] += move.count
                elif call.place == field.terminal:
                    done[field.hub, call.place] += move.count
    return +done
