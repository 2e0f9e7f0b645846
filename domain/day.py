"""One morning's or one pickup's boats and demand."""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypeAlias

from domain.field import Field
from domain.fleet import Boat, OffRow
from domain.plan import Move, Plan, Trip
from domain.rules import Notation, Rules, Settings
from domain.spells import ALWAYS, Closure, DayTide, Speed, names_boat, open_spells
from domain.spells import Window as Window
from domain.text import Message

Group: TypeAlias = tuple[str, str]  # (origin, destination)
PaxCounts: TypeAlias = Counter[Group]
ANYWHERE = "campo"  # as a boat's end in a pickup


@dataclass(frozen=True)
class BoatRow:
    """An available boat at one time: free to be planned, or bound to a fixed route.

    In a pickup, `departs` is when a free boat is free, and 0 means at once.
    A boat that is `under_way` reaches `at` at that time, and must land all who are `aboard` on its first
    trip. They are no part of the day's demand.
    """

    boat: Boat
    departs: int
    fixed: Trip | None = None
    at: str | None = None  # where it lies, if not at the terminal
    ends: str | None = None  # in a pickup: where it must end, if not at the terminal; or ANYWHERE
    under_way: bool = False
    aboard: tuple[Move, ...] = ()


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
class TimedMove:
    """People who go from any place to any other, and are ready at a time of their own."""

    ready: int
    origin: str
    destination: str
    count: int
    home: str | None = None  # where they sleep tonight, if it was said
    boat: str | None = None  # the whole name of the one that must take them
    remark: str = ""

    @property
    def group(self) -> Group:
        return self.origin, self.destination


@dataclass(frozen=True)
class NamedHome:
    """Where `count` of those who go from `origin` to `destination` sleep tonight, by a list or an answer.

    `time` is that of their line or their move. Without one, they are pax of the morning's demand.
    """

    origin: str
    destination: str
    home: str
    count: int
    time: int | None = None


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
    off_rows: tuple[OffRow, ...] = field(default=(), compare=False)  # rows marked unavailable, as typed
    broken: frozenset[str] = frozenset()  # the unavailable boats that have just broken down: never a cure
    date: datetime.date | None = None  # read it as `on`: a pickup may have it in `pickup` alone
    closures: tuple[Closure, ...] = ()  # those that `closed` cannot say: for a spell, or to some boats
    speeds: tuple[Speed, ...] = ()  # set through `with_speeds`
    tide: DayTide | None = None
    moves: tuple[TimedMove, ...] = ()  # planned after the morning, in rounds
    night_shift: tuple[Move, ...] = ()  # never part of `demand`: only routes and moves carry them
    homes: tuple[NamedHome, ...] = ()
    # The rest is set only on the days that the planner derives from a date's own.
    origins: tuple[str, ...] | None = None  # the date's, where the columns of `demand` are not those
    morning: tuple[Day, Plan] | None = field(default=None, compare=False, repr=False)  # a pickup's, if known
    round: tuple[TimedMove, ...] = ()  # the moves that `demand` stands for; no two have the same group
    sent: tuple[Trip, ...] | None = None  # when planning again: what remains of the trips that were sent
    awaited: tuple[TimedMove, ...] = ()  # those of `demand` who are at their origin only from `ready`
    now: int = 0  # nothing new begins before this minute

    @property
    def on(self) -> datetime.date | None:
        return self.date or (self.pickup.date if self.pickup else None)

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
        trips = (row.fixed for row in self.rows if row.fixed)
        return tuple(replace(trip, pickup=bool(self.pickup) and not trip.morning_clock) for trip in trips)

    @cached_property
    def priorities(self) -> Mapping[str, int]:
        """The places that have a priority."""
        return {row.place: row.priority for row in self.demand if row.priority}

    @cached_property
    def column_places(self) -> tuple[str, ...]:
        """The terminal, the hub, and every other place whose column has pax: the origins, or the homes."""
        named = {name for row in self.demand for name, pax in row.others if pax and name != row.place}
        return self.field.terminal, self.field.hub, *(place for place in self.field.places if place in named)

    @property
    def date_origins(self) -> tuple[str, ...]:
        return self.column_places if self.origins is None else self.origins

    def has_beds(self, place: str) -> bool:
        return self.field.has_shelter(place) or place in self.date_origins

    def open_spells(self, boat: Boat, place: str) -> tuple[Window, ...]:
        """When the boat may call at the place. A whole call lies inside one of these, if there is any."""
        if (spells := self._spells_asked.get((boat, place))) is None:
            can_land = not boat.needs_gangway or place == self.field.terminal or place in self.field.gangway
            spells = open_spells(self.windows.get(place), self.closures_at(boat, place)) if can_land else ()
            self._spells_asked[boat, place] = spells = _from(self._begins, spells)
        return spells

    def closures_at(self, boat: Boat, place: str) -> tuple[Closure, ...]:
        """What shuts the place to the boat, apart from its window and its lack of a gangway."""
        found = [closure for closure in self.closures if closure.place == place and closure.binds(boat)]
        if place in self.closed:
            found.append(Closure(place))
        if self.tide and self._tide_closes(boat, place):
            found += [Closure(place, low.begins, low.ends, tide=True) for low in self.tide.low_waters]
        return tuple(sorted(found, key=lambda closure: closure.begins))

    @cached_property
    def has_spells(self) -> bool:
        """Whether some place is open to some boat for only a part of the date."""
        if not (self.windows or self.closures or self.tide):
            return False
        asked = (self.open_spells(row.boat, place) for row in self.rows for place in self.field.places)
        return any(spells not in ((), (ALWAYS,)) for spells in asked)

    def _tide_closes(self, boat: Boat, place: str) -> bool:
        tide = self.settings.tide
        if boat.needs_gangway and not tide.closes_gangway_boats:
            return False
        return tide.closes_bases or place not in self.date_origins

    @cached_property
    def _begins(self) -> int:
        """What has reopened by the time that a pickup's first boat starts is nothing to it."""
        return min(map(self.free_from, self.rows), default=0) if self.pickup else 0

    @cached_property
    def _spells_asked(self) -> dict[tuple[Boat, str], tuple[Window, ...]]:
        return {}

    def with_speeds(self, speeds: Iterable[Speed]) -> Day:
        """The day with its boats no faster than these."""
        day = replace(self, speeds=tuple(dict.fromkeys((*self.speeds, *speeds))))

        def slowed_row(row: BoatRow) -> BoatRow:
            boat = day.slowed(row.boat)
            return replace(row, boat=boat, fixed=row.fixed and replace(row.fixed, boat=boat))

        return replace(
            day,
            rows=tuple(map(slowed_row, day.rows)),
            spares=tuple(map(slowed_row, day.spares)),
            unavailable=tuple(map(day.slowed, day.unavailable)),
        )

    def slowed(self, boat: Boat) -> Boat:
        """The boat at this date's speed."""
        limits = [speed.knots for speed in self.speeds if names_boat(speed.boats, boat)]
        return replace(boat, knots=min(boat.knots, *limits)) if limits else boat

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
        if self.round or self.sent is not None:  # here a fixed route only keeps its boat and a landing busy
            return landed(trip for trip in trips if not trip.fixed)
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

    def is_night_shifts_hour(self, minute: int) -> bool:
        """It goes out in the evening, and home before the morning's first free boat."""
        first_boat = 0 if self.pickup else min((row.departs for row in self.free_rows), default=0)
        return minute > self.rules.night_shift_after or minute < first_boat


def demand_rows(groups: PaxCounts, day: Day) -> tuple[Demand, ...]:
    """These groups as the day's table would hold them, with its priorities and in its order."""
    by_place: dict[str, dict[str, int]] = {row.place: {} for row in day.demand}
    for group, pax in (+groups).items():
        place, column = group if day.pickup else group[::-1]
        by_place.setdefault(place, {})[column] = pax
    return tuple(
        Demand.of(place, columns, day.field, day.priorities.get(place, 0))
        for place, columns in by_place.items()
        if columns
    )


def _from(minute: int, spells: tuple[Window, ...]) -> tuple[Window, ...]:
    later = (spell for spell in spells if spell.closes > minute)
    return tuple(Window(0, spell.closes) if spell.opens <= minute else spell for spell in later)


def by_group(moves: Iterable[Move | TimedMove]) -> PaxCounts:
    counts: PaxCounts = Counter()
    for move in moves:
        if move.destination is not None:
            counts[move.origin, move.destination] += move.count
    return counts


def landed(trips: Iterable[Trip]) -> PaxCounts:
    """Everyone whom these trips land, in whatever notation."""
    done: PaxCounts = Counter()
    for trip in trips:
        for call in trip.calls:
            for move in call.lands:
                done[move.origin, call.place] += move.count
    return +done
