"""Where everyone is at each minute of a date. `domain/replay.py` works it out."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from domain.day import Day, NamedHome, PaxCounts
from domain.plan import Trip
from domain.text import Message
from domain.timing import timeline


@dataclass(frozen=True)
class Step:
    """From `minute` on, people are at `place`, or aboard `trip` if there is one."""

    minute: int
    place: str
    trip: Trip | None = None
    visitors: bool = False  # they board it away from the home that they had until then


@dataclass(frozen=True)
class Party:
    """People who spend the whole date together. `home` is where they sleep tonight."""

    count: int
    home: str
    steps: tuple[Step, ...]  # the first is where they woke

    def at(self, minute: int) -> Step:
        return next((step for step in reversed(self.steps) if step.minute <= minute), self.steps[0])


@dataclass(frozen=True)
class BoatPosition:
    """A boat lies at `place`, or has sailed the `share` of the hop from there to `bound_for`."""

    place: str
    aboard: Mapping[str, int]  # by home
    bound_for: str | None = None
    share: float = 0.0
    arrives: int | None = None


@dataclass(frozen=True)
class Snapshot:
    """People change sides at the end of a call."""

    places: Mapping[str, Mapping[str, int]]  # heads by home, where there are any
    boats: Mapping[str, BoatPosition]


@dataclass(frozen=True)
class Guess:
    """Lines carry counts, so the home of these people was assumed. `homes` are the likely answers."""

    message: Message
    assumed: NamedHome
    homes: tuple[str, ...]

    def answer(self, home: str) -> NamedHome:
        """What to add to `Day.homes`."""
        it = self.assumed
        return NamedHome(it.origin, it.destination, home, it.count, it.time)


@dataclass(frozen=True)
class Whereabouts:
    """Everyone who travels on the date, or was meant to in the morning, is in exactly one party."""

    day: Day
    trips: tuple[Trip, ...]
    parties: tuple[Party, ...]
    guesses: tuple[Guess, ...] = ()
    notes: tuple[Message, ...] = ()  # the guesses' messages among them

    def has_beds(self, place: str) -> bool:
        return self.day.has_beds(place)

    @property
    def away(self) -> PaxCounts:
        """Those who are not at home when the last line has ended, by (place, home)."""
        away: PaxCounts = Counter()
        for party in self.parties:
            if party.steps[-1].place != party.home:
                away[party.steps[-1].place, party.home] += party.count
        return away

    def at(self, minute: int) -> Snapshot:
        places: dict[str, Counter[str]] = {}
        aboard: dict[str, Counter[str]] = {}
        for party in self.parties:
            step = party.at(minute)
            where, name = (aboard, step.trip.boat.name) if step.trip else (places, step.place)
            where.setdefault(name, Counter())[party.home] += party.count
        names = dict.fromkeys(it.boat.name for lines in (self.day.rows, self.trips) for it in lines)
        return Snapshot(
            {place: dict(places[place]) for place in self.day.field.places if place in places},
            {name: self._position(name, minute, dict(aboard.get(name, {}))) for name in names},
        )

    def _position(self, boat: str, minute: int, aboard: Mapping[str, int]) -> BoatPosition:
        own = sorted((trip for trip in self.trips if trip.boat.name == boat), key=lambda trip: trip.departs)
        if not own:
            row = min((row for row in self.day.rows if row.boat.name == boat), key=self.day.free_from)
            return BoatPosition(self.day.start_of(row), aboard)
        trip = next((trip for trip in reversed(own) if trip.departs <= minute), own[0])
        times = timeline(trip, self.day.settings)
        for index in range(1, len(times)):
            leaves, arrives = times[index - 1].ends, times[index].arrives
            if minute < leaves:
                return BoatPosition(trip.places[index - 1], aboard)
            if minute < arrives:
                share = (minute - leaves) / (arrives - leaves)
                return BoatPosition(trip.places[index - 1], aboard, trip.places[index], share, arrives)
        return BoatPosition(trip.places[-1], aboard)
