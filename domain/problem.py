"""What is left to plan once the fixed routes are taken off.

A pickup is a morning sailed backwards. So each group has a **base**, where a morning boards it and a pickup
lands it, and a **far end**. Only a morning's pax for shore go the other way, on a trip's way back.

**Riders** are the pax who have no base: those who are aboard a boat under way, those taken to a shelter that
is nobody's home, and everyone in a round of moves.
"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from domain.day import Day, Group
from domain.field import Field
from domain.fleet import Boat
from domain.plan import Move
from domain.rules import Rules
from domain.search import Options
from domain.spells import END_OF_DATE
from domain.timing import sailing_minutes
from domain.units import ticks

LAST_MINUTE = END_OF_DATE


@dataclass(frozen=True)
class Row:
    """A free boat, from where and when it may leave until it must be elsewhere."""

    boat: Boat
    departs: int
    start: str
    end: str | None = None  # where a pickup's boat must end
    deadline: int = LAST_MINUTE  # later than the day's only if the boat cannot keep that even empty
    next_start: tuple[str, int] | None = None
    crew_boat: bool = False  # it is among the earliest, one of which serves the crew change
    under_way: bool = False  # it reaches `start` at `departs`, and its first trip goes on from there at once
    aboard: tuple[Move, ...] = ()  # whom that trip must land

    @property
    def must_sail(self) -> bool:
        return self.end not in (None, self.start)

    def end_by(self, place: str, field: Field) -> int:
        """The latest that the row's last trip may end at `place`."""
        if self.next_start is None:
            return self.deadline
        start, minute = self.next_start
        return min(self.deadline, minute - sailing_minutes(self.boat, field.distances[place][start]))


@dataclass(frozen=True)
class Problem:
    """`rows` go by departure, then name. `stranded` are the groups of `demand` that no boat may carry."""

    day: Day
    options: Options
    rows: tuple[Row, ...]
    demand: Mapping[Group, int]
    stranded: frozenset[Group]
    bases: tuple[str, ...]  # the terminal, the hub, and then any others
    pairs: tuple[tuple[str, str], ...]  # those that bind today
    may_shelter: bool = False  # those whom a pickup leaves may be taken to an offshore shelter

    @property
    def field(self) -> Field:
        return self.day.field

    @property
    def rules(self) -> Rules:
        return self.day.rules

    @property
    def is_pickup(self) -> bool:
        return self.day.pickup is not None

    @property
    def is_round(self) -> bool:
        return bool(self.day.round)

    @cached_property
    def has_closures(self) -> bool:
        """Whether the tide or a closure shuts a place of the day to a free boat, for a part of its time."""
        day = self.day
        if not (day.closures or day.tide):
            return False
        aboard = (move.destination or "" for row in self.rows for move in row.aboard)
        places = {*self.bases, *self.shelters, *aboard, *(end for group in self.demand for end in group)}
        first_boat = min((row.departs for row in self.rows), default=0)
        return any(
            not closure.all_day and closure.ends > first_boat and closure.begins < self.last_call(row, place)
            for row in self.rows
            for place in places
            for closure in day.closures_at(row.boat, place)
        )

    @property
    def has_riders(self) -> bool:
        return bool(self.riders) or any(row.under_way for row in self.rows)

    @property
    def leaves_late(self) -> bool:
        return self.day.pickup is not None and not self.day.pickup.at_once

    @property
    def two_rounds(self) -> bool:
        return self.options.rules == "v5"

    @cached_property
    def call_price(self) -> int:
        return ticks(self.rules.split_saving_nm)

    @cached_property
    def pax_at(self) -> Mapping[str, Mapping[str, int]]:
        """For each far end, in the field's order: the pax of each base whom some boat may carry."""
        by_place: dict[str, dict[str, int]] = {place: {} for place in self.field.places}
        for place, by_base in by_place.items():
            for base in self.bases if self.is_pickup or place != self.field.terminal else ():
                if (group := self.group(place, base)) in self.demand and group not in self.stranded:
                    by_base[base] = self.demand[group]
        return {place: by_base for place, by_base in by_place.items() if by_base}

    @cached_property
    def ashore(self) -> Mapping[str, int]:
        """A morning's pax for shore whom some boat may carry, by base."""
        groups = (
            () if self.is_pickup or self.is_round else ((base, self.field.terminal) for base in self.bases)
        )
        return {g[0]: self.demand[g] for g in groups if g in self.demand and g not in self.stranded}

    @cached_property
    def shelters(self) -> tuple[str, ...]:
        """Those offshore at which some boat may call."""
        offshore = self.field.shelters - {self.field.terminal} if self.may_shelter else frozenset()
        places = (place for place in self.field.places if place in offshore)
        return tuple(p for p in places if any(may_call(self.day, row.boat, p) for row in self.rows))

    @cached_property
    def shelter_for(self) -> Mapping[Group, int]:
        """From each place without shelter to each shelter: the pax whose home is elsewhere."""
        pax: Counter[Group] = Counter()
        for (place, home), count in self.demand.items():
            for shelter in self.shelters:
                if home != shelter and not self.field.has_shelter(place):
                    pax[place, shelter] += count
        return pax

    @cached_property
    def may_take_shelter(self) -> Mapping[str, int]:
        """At each far end, the most pax whom one shelter could take."""
        most: dict[str, int] = {}
        for (place, _), pax in self.shelter_for.items():
            if place in self.most_at:
                most[place] = max(pax, most.get(place, 0))
        return most

    @cached_property
    def most_at(self) -> Mapping[str, Mapping[str, int]]:
        """`pax_at`, with those who may be taken to shelter at a base counted under that base too."""
        most = {place: Counter(self.pax_at.get(place)) for place in self.field.places}
        for (place, shelter), pax in self.shelter_for.items():
            if shelter in self.bases:
                most[place][shelter] += pax
        return {place: by_base for place, by_base in most.items() if by_base}

    @cached_property
    def riders(self) -> Mapping[Group, int]:
        """The most of each group of riders, other than those who are aboard already."""
        if self.is_round:
            return {group: pax for group, pax in self.demand.items() if group not in self.stranded}
        return {group: pax for group, pax in self.shelter_for.items() if group[1] not in self.bases}

    @cached_property
    def platforms(self) -> tuple[str, ...]:
        """The far ends that are not bases."""
        return tuple(place for place in self.most_at if place not in self.bases)

    @cached_property
    def areas(self) -> tuple[tuple[str, ...], ...]:
        """The distant areas where a morning has work."""
        aboard = (move.destination or "" for row in self.rows for move in row.aboard)
        places = () if self.is_pickup else dict.fromkeys((*self.platforms, *self.bases, *aboard))
        areas = (tuple(place for place in places if place in area) for area in self.field.distant_areas)
        return tuple(area for area in areas if area)

    @cached_property
    def has_distant_base(self) -> bool:
        return not self.field.distant.isdisjoint(self.bases)

    @cached_property
    def like_rows(self) -> tuple[tuple[int, ...], ...]:
        """The rows in groups that could swap all their trips at no cost, time aside."""
        names = Counter(row.boat.name for row in self.rows)
        pinned = {pin.boat for pin in self.day.pins}
        all_differ = self.is_round or self.day.sent is not None
        groups: dict[object, list[int]] = {}
        for index, row in enumerate(self.rows):
            boat = row.boat
            counted_once = self.options.use_all_boats and names[boat.name] > 1
            own = boat.name if boat.name in pinned or counted_once else None
            kind = boat.seats, boat.call_cost, boat.needs_gangway, row.start, row.end, row.crew_boat, own
            barred = tuple(c.place for c in self.day.closures if not may_call(self.day, boat, c.place))
            groups.setdefault(index if all_differ or row.under_way else (kind, barred), []).append(index)
        return tuple(map(tuple, groups.values()))

    @cached_property
    def stranded_pax(self) -> int:
        return sum(self.demand[group] for group in self.stranded)

    def last_call(self, row: Row, place: str) -> int:
        """No call of the row at this place ends later, by the deadline or by the end of the shift."""
        if row.aboard or self.is_round:
            return LAST_MINUTE
        return row.deadline if self.is_pickup or place in self.bases else self.rules.shift_end

    def group(self, far_end: str, base: str) -> Group:
        return (far_end, base) if self.is_pickup else (base, far_end)

    def least_landing(self, place: str) -> int:
        """A call that lands fewer than this bends a morning's nobody-alone rule."""
        if self.is_pickup or place in self.bases:
            return 0
        return min(self.rules.min_landing, sum(self.demand.get((base, place), 0) for base in self.bases))

    def on_the_way(self, place: str) -> bool:
        """Whether, under v5, a distant boat may call at this near platform."""
        terminal, hub, distances = self.field.terminal, self.field.hub, self.field.distances
        detour = distances[terminal][place] + distances[place][hub] - distances[terminal][hub]
        return detour < ticks(self.rules.on_the_way_nm)

    def crew_loads(self, boat: Boat) -> tuple[int, int]:
        """The pax that the crew change's own trip takes out, and brings ashore."""
        terminal, hub = self.field.terminal, self.field.hub
        out, back = (self.demand.get(group, 0) for group in ((terminal, hub), (hub, terminal)))
        return min(boat.seats, out), min(boat.seats, back)


def may_call(day: Day, boat: Boat, place: str) -> bool:
    """At some time of the day."""
    return bool(day.open_spells(boat, place))


def may_serve(day: Day, boat: Boat, place: str) -> bool:
    """Whether the boat may carry the pax of the place's row, pins considered."""
    return may_call(day, boat, place) and all(pin.boat == boat.name for pin in day.pins if pin.place == place)


def may_carry(day: Day, boat: Boat, group: Group) -> bool:
    named = all(move.boat in (None, boat.name) for move in day.round if move.group == group)
    callable_ends = all(may_call(day, boat, end) for end in group)
    return named and callable_ends and may_serve(day, boat, day.row_place(group))
