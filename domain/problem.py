"""What is left to plan once the fixed routes are taken off."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from domain.day import Day
from domain.field import Field
from domain.fleet import Boat
from domain.rules import Rules
from domain.search import Options
from domain.timing import sailing_minutes
from domain.units import MINUTES_PER_DAY, ticks

Group = tuple[str, str]  # (origin, destination)
LAST_MINUTE = MINUTES_PER_DAY - 1


@dataclass(frozen=True)
class Row:
    """A free boat, from the time that it may leave until it must be at the start of its next row."""

    boat: Boat
    departs: int
    next_start: tuple[str, int] | None = None
    dedicated: bool = False  # its first trip is the crew change's

    def end_by(self, place: str, field: Field) -> int:
        """The latest that the row's last trip may end at `place`."""
        if self.next_start is None:
            return LAST_MINUTE
        start, minute = self.next_start
        return minute - sailing_minutes(self.boat, field.distances[place][start])


@dataclass(frozen=True)
class Problem:
    """`rows` go by departure, then name. `demand` is what some boat could carry, `stranded` the rest."""

    day: Day
    options: Options
    rows: tuple[Row, ...]
    demand: Mapping[Group, int]
    stranded: Mapping[Group, int]
    pairs: tuple[tuple[str, str], ...]  # those that bind today

    @property
    def field(self) -> Field:
        return self.day.field

    @property
    def rules(self) -> Rules:
        return self.day.rules

    @cached_property
    def platforms(self) -> tuple[str, ...]:
        """Those with pax to carry, in the field's order."""
        wanted = {place for _, place in self.demand}
        return tuple(
            place for place in self.field.places if place in wanted and self.field.is_platform(place)
        )

    @cached_property
    def areas(self) -> tuple[tuple[str, ...], ...]:
        """The distant areas with pax to carry."""
        areas = (tuple(p for p in self.platforms if p in area) for area in self.field.distant_areas)
        return tuple(area for area in areas if area)

    @cached_property
    def call_price(self) -> int:
        return ticks(self.rules.split_saving_nm)

    @property
    def ashore(self) -> int:
        return self.from_hub(self.field.terminal)

    @property
    def two_rounds(self) -> bool:
        return self.options.rules == "v5"

    def from_terminal(self, place: str) -> int:
        return self.demand.get((self.field.terminal, place), 0)

    def from_hub(self, place: str) -> int:
        return self.demand.get((self.field.hub, place), 0)

    def least_landing(self, place: str) -> int:
        """A call that lands fewer than this bends the nobody-alone rule."""
        groups = ((self.field.terminal, place), (self.field.hub, place))
        everyone = sum(self.demand.get(group, 0) + self.stranded.get(group, 0) for group in groups)
        return min(self.rules.min_landing, everyone)

    def rank(self, place: str) -> int:
        """Never falls along a leg: near before distant, and priority 1 first among each."""
        return 2 * (place in self.field.distant) + (self.day.priorities.get(place) != 1)

    def on_the_way(self, place: str) -> bool:
        """Whether, under v5, a distant boat may call at this near platform."""
        field = self.field
        from_terminal = field.distances[field.terminal]
        detour = from_terminal[place] + field.distances[place][field.hub] - from_terminal[field.hub]
        return detour < ticks(self.rules.on_the_way_nm)

    def dedicated_loads(self, boat: Boat) -> tuple[int, int]:
        """The pax that the crew change's own trip takes out, and brings ashore."""
        return min(boat.seats, self.from_terminal(self.field.hub)), min(boat.seats, self.ashore)


def may_call(day: Day, boat: Boat, place: str) -> bool:
    if place in day.closed:
        return False
    return not boat.needs_gangway or place == day.field.terminal or place in day.field.gangway


def may_serve(day: Day, boat: Boat, place: str) -> bool:
    """Whether the boat may land pax at the place, pins considered."""
    return may_call(day, boat, place) and all(pin.boat == boat.name for pin in day.pins if pin.place == place)
