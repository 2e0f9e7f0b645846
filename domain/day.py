"""One morning's or one pickup's boats and demand."""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypeAlias

from domain.field import Field
from domain.fleet import Boat
from domain.plan import Trip
from domain.rules import Notation, Rules, Settings
from domain.text import Message
from domain.units import MINUTES_PER_DAY

Group: TypeAlias = tuple[str, str]  # (origin, destination)
PaxCounts: TypeAlias = Counter[Group]
ANYWHERE = "campo"  # as a boat's end in a pickup


@dataclass(frozen=True)
class BoatRow:
    """An available boat at one time: free to be planned, or bound to a fixed route.

    In a pickup, `departs` is when a free boat is free, and 0 means at once.
    """

    boat: Boat
    departs: int
    fixed: Trip | None = None
    at: str | None = None  # where it lies, if not at the terminal
    ends: str | None = None  # in a pickup: where it must end, if not at the terminal; or ANYWHERE


@dataclass(frozen=True)
class Demand:
    """A row of the demand table. A column is a morning's origin, or a pickup's home."""

    place: str
    from_terminal: int
    from_hub: int
    priority: int = 0  # 0 is none
    others: tuple[tuple[str, int], ...] = ()  # the columns of any other places

    @classmethod
    def of(cls, place: str, columns: Mapping[str, int], field: Field, priority: int = 0) -> Demand:
        others = tuple(sorted((name, n) for name, n in columns.items() if n and field.is_platform(name)))
        return cls(place, columns.get(field.terminal, 0), columns.get(field.hub, 0), priority, others)

    def columns(self, field: Field) -> dict[str, int]:
        return {field.terminal: self.from_terminal, field.hub: self.from_hub, **dict(self.others)}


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
class Pickup:
    """What makes a day a pickup."""

    deadline: int  # for the end of the last landing
    earliest: int  # no boat starts before this
    at_once: bool = False  # boats leave as early as they can, instead of as late
    date: datetime.date | None = None
    sunset: int | None = None  # on that date
    max_trips: int | None = None  # for each boat
    asked_deadline: int | None = None  # set by the planner, if a boat could not keep it even empty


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
    pickup: Pickup | None = None
    spares: tuple[BoatRow, ...] = ()  # of the unavailable boats, those known to lie or end offshore

    @property
    def field(self) -> Field:
        return self.settings.field

    @property
    def rules(self) -> Rules:
        return self.settings.rules

    @property
    def notation(self) -> Notation:
        """The one in which its plans are written."""
        if self.rules.notation == "auto":
            return "new" if self.pickup else "old"
        return self.rules.notation

    @property
    def free_rows(self) -> tuple[BoatRow, ...]:
        return tuple(row for row in self.rows if row.fixed is None)

    @cached_property
    def fixed_trips(self) -> tuple[Trip, ...]:
        return tuple(replace(row.fixed, pickup=bool(self.pickup)) for row in self.rows if row.fixed)

    @cached_property
    def priorities(self) -> Mapping[str, int]:
        """The places that have a priority."""
        return {row.place: row.priority for row in self.demand if row.priority}

    @cached_property
    def column_places(self) -> tuple[str, ...]:
        """The terminal, the hub, and every other place whose column has pax: the origins, or the homes."""
        named = {name for row in self.demand for name, pax in row.others if pax and name != row.place}
        return self.field.terminal, self.field.hub, *(place for place in self.field.places if place in named)

    def weight(self, place: str) -> int:
        return self.rules.weight(self.priorities.get(place, 0))

    def start_of(self, row: BoatRow) -> str:
        return row.fixed.places[0] if row.fixed else row.at or self.field.terminal

    def free_from(self, row: BoatRow) -> int:
        return max(row.departs, self.pickup.earliest) if self.pickup and not row.fixed else row.departs

    def next_row(self, row: BoatRow) -> BoatRow | None:
        """The same boat's following row. At one time, free rows come before fixed ones, each as typed."""
        own = [other for other in self.rows if other.boat.name == row.boat.name]
        own.sort(key=lambda other: (self.free_from(other), bool(other.fixed)))
        position = next(index for index, other in enumerate(own) if other is row)
        return own[position + 1] if position + 1 < len(own) else None

    def row_of(self, trip: Trip) -> BoatRow | None:
        """The free row that a planned trip belongs to: its boat's latest that is not after it."""
        own = (row for row in self.free_rows if row.boat.name == trip.boat.name)
        due = [row for row in own if self.free_from(row) <= trip.departs]
        return max(reversed(due), key=self.free_from, default=None)

    def row_time(self, trip: Trip, default: int) -> int:
        row = self.row_of(trip)
        return self.free_from(row) if row else default

    def row_place(self, group: Group) -> str:
        """The place in whose row a group stands, and whose priority, pin and wish it has."""
        return group[0] if self.pickup else group[1]

    def wanted(self) -> PaxCounts:
        """Everyone who must travel, the relieved crew included."""
        wanted: PaxCounts = Counter()
        for row in self.demand:
            for column, count in row.columns(self.field).items():
                if column != row.place:
                    wanted[(row.place, column) if self.pickup else (column, row.place)] += count
        if self.crew_change:
            ashore = self.field.hub, self.field.terminal
            wanted[ashore] = max(wanted[ashore], self.relieved)
        return +wanted

    def remaining(self, *, v4: bool = False) -> PaxCounts:
        """Everyone whom the fixed routes do not carry."""
        return self.wanted() - self.taken_off(self.fixed_trips, v4=v4)

    def taken_off(self, trips: Iterable[Trip], *, v4: bool = False) -> PaxCounts:
        """What these trips take off the demand.

        In a morning, pax of a place that is no origin count only if they go ashore, as the hub's, and
        never as relieved crew. Nor do those whom a fixed route lands offshore for the night shift.
        """
        if self.pickup:
            return landed(trips)
        terminal, ashore = self.field.terminal, (self.field.hub, self.field.terminal)
        done: PaxCounts = Counter()
        transfers_ashore = 0
        for trip in trips:
            for (origin, place), count in landed([trip]).items():
                if origin not in self.column_places:
                    transfers_ashore += count if place == terminal else 0
                elif place == terminal or v4 or not self.carries_night_shift(trip):
                    done[origin, place] += count
        if transfers_ashore:
            not_relieved = self.wanted()[ashore] - (self.relieved if self.crew_change else 0)
            done[ashore] += min(transfers_ashore, not_relieved)
        return +done

    def carries_night_shift(self, trip: Trip) -> bool:
        return trip.fixed and trip.departs > self.rules.night_shift_after


def landed(trips: Iterable[Trip]) -> PaxCounts:
    """Everyone whom these trips land, in whatever notation."""
    done: PaxCounts = Counter()
    for trip in trips:
        for call in trip.calls:
            for move in call.lands:
                done[move.origin, call.place] += move.count
    return +done
