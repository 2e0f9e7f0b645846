"""What is left to plan once the fixed routes are taken off.

A pickup is a morning sailed backwards. So each group has a **base**, where a morning boards it and a pickup
lands it, and a **far end**. Only a morning's pax for shore go the other way, on a trip's way back.
"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from domain.day import Day, Group
from domain.field import Field
from domain.fleet import Boat
from domain.rules import Rules
from domain.search import Options
from domain.timing import sailing_minutes
from domain.units import MINUTES_PER_DAY, ticks

LAST_MINUTE = MINUTES_PER_DAY - 1


@dataclass(frozen=True)
class Row:
    """A free boat, from where and when it may leave until it must be elsewhere."""

    boat: Boat
    departs: int
    start: str
    end: str | None = None  # where a pickup's boat must end
    deadline: int = LAST_MINUTE
    next_start: tuple[str, int] | None = None
    crew_boat: bool = False  # it is among the earliest, one of which serves the crew change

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
    may_shelter: bool = False  # those whom a pickup leaves may be taken to the hub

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
        groups = () if self.is_pickup else ((base, self.field.terminal) for base in self.bases)
        return {g[0]: self.demand[g] for g in groups if g in self.demand and g not in self.stranded}

    @cached_property
    def may_take_shelter(self) -> Mapping[str, int]:
        """At each place without shelter, the pax whose home is not the hub."""
        pax: Counter[str] = Counter()
        for (place, home), count in self.demand.items() if self.may_shelter else ():
            if home != self.field.hub and not self.field.has_shelter(place):
                pax[place] += count
        return pax

    @cached_property
    def most_at(self) -> Mapping[str, Mapping[str, int]]:
        """`pax_at`, with those who may be taken to shelter counted under the hub too."""
        most = {place: Counter(self.pax_at.get(place)) for place in self.field.places}
        for place, pax in self.may_take_shelter.items():
            most[place][self.field.hub] += pax
        return {place: by_base for place, by_base in most.items() if by_base}

    @cached_property
    def platforms(self) -> tuple[str, ...]:
        """The far ends that are not bases."""
        return tuple(place for place in self.most_at if place not in self.bases)

    @cached_property
    def areas(self) -> tuple[tuple[str, ...], ...]:
        """The distant areas where a morning has work."""
        places = () if self.is_pickup else (*self.platforms, *self.bases)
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
        groups: dict[object, list[int]] = {}
        for index, row in enumerate(self.rows):
            boat = row.boat
            counted_once = self.options.use_all_boats and names[boat.name] > 1
            own = boat.name if boat.name in pinned or counted_once else None
            kind = boat.seats, boat.call_cost, boat.needs_gangway, row.start, row.end, row.crew_boat, own
            groups.setdefault(kind, []).append(index)
        return tuple(map(tuple, groups.values()))

    @cached_property
    def stranded_pax(self) -> int:
        return sum(self.demand[group] for group in self.stranded)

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
    if place in day.closed:
        return False
    return not boat.needs_gangway or place == day.field.terminal or place in day.field.gangway


def may_serve(day: Day, boat: Boat, place: str) -> bool:
    """Whether the boat may carry the pax of the place's row, pins considered."""
    return may_call(day, boat, place) and all(pin.boat == boat.name for pin in day.pins if pin.place == place)
