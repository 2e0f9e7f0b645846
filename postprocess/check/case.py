"""A plan laid against its day: what every check looks at."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from domain.day import BoatRow, Day, PaxCounts
from domain.plan import Call, Plan, Trip
from domain.result import Finding, Severity
from domain.rules import RuleSet
from domain.text import Message
from domain.timing import CallTimes, timeline
from domain.units import clock


@dataclass(frozen=True, eq=False)
class Voyage:
    """A trip, the times of its calls and, if it is planned, the free row that it belongs to."""

    trip: Trip
    times: tuple[CallTimes, ...]
    row: BoatRow | None

    @property
    def boat(self) -> str:
        return self.trip.boat.name

    @property
    def who(self) -> dict[str, str]:
        """The fields by which a message names this line of the plan."""
        return {"boat": self.boat, "time": clock(self.trip.departs)}

    @property
    def ends(self) -> int:
        return self.times[-1].ends

    @property
    def working_calls(self) -> tuple[Call, ...]:
        """Those that count as calls: a morning's after its start, and a pickup's where someone moves."""
        calls = self.trip.calls
        return tuple(call for call in calls if call.boards or call.lands) if self.trip.pickup else calls[1:]

    @property
    def landings(self) -> Iterable[str]:
        """The places where the boat comes alongside, each once."""
        return dict.fromkeys(
            place for index, place in enumerate(self.trip.places) if self.trip.needs_landing(index)
        )

    def timed_calls(self) -> Iterable[tuple[Call, CallTimes]]:
        """Every call that takes time: a morning's start takes none."""
        first = 0 if self.trip.pickup else 1
        return zip(self.trip.calls[first:], self.times[first:], strict=True)

    def finding(self, severity: Severity, message: Message) -> Finding:
        """A fixed route is never changed, so whatever is wrong with it is only a note."""
        return Finding(Severity.NOTE if self.trip.fixed else severity, message)


class Case:
    def __init__(self, day: Day, plan: Plan, rules: RuleSet, typed: bool) -> None:
        self.day, self.field, self.rules = day, day.field, rules
        # Only the planner knows that a rule gave way to carry more pax.
        self.last_resort = self.beyond_v4 if typed or rules == "v4" else Severity.LAST_RESORT
        self.voyages = [
            Voyage(trip, timeline(trip, day.settings), None if trip.fixed else day.row_of(trip))
            for trip in sorted(plan.trips, key=lambda trip: trip.departs)
        ]
        self.planned = [voyage for voyage in self.voyages if not voyage.trip.fixed]
        self.by_boat: dict[str, list[Voyage]] = {}
        for voyage in self.voyages:
            self.by_boat.setdefault(voyage.boat, []).append(voyage)
        self.wanted = day.wanted()
        # The plan's fixed routes, not the day's: one that was dropped must leave its pax unserved.
        fixed = (trip for trip in plan.trips if trip.fixed)
        self.remaining: PaxCounts = self.wanted - day.taken_off(fixed, v4=rules == "v4")
        self.landed = day.taken_off(plan.planned)
        self.unserved: PaxCounts = self.remaining - self.landed
        self.sheltered = self._sheltered()
        self.bases = {self.field.terminal, self.field.hub}
        self.bases |= {destination if day.pickup else origin for origin, destination in self.remaining}

    @property
    def beyond_v4(self) -> Severity:
        """The weight of a rule that the v4 method does not know."""
        return Severity.NOTE if self.rules == "v4" else Severity.RULE

    def of_row(self, row: BoatRow | None) -> list[Voyage]:
        return [voyage for voyage in self.by_boat.get(row.boat.name, ()) if voyage.row is row] if row else []

    def follows_on(self, voyage: Voyage) -> bool:
        return voyage in self.of_row(voyage.row)[1:]

    def after(self, voyage: Voyage) -> Voyage | None:
        """The same boat's next line."""
        lines = self.by_boat[voyage.boat]
        return next(iter(lines[lines.index(voyage) + 1 :]), None)

    def demand_landed(self, call: Call) -> int:
        """Those who land here and could have been asked for: in a morning, the pax of the day's origins."""
        return sum(m.count for m in call.lands if self.day.pickup or m.origin in self.day.column_places)

    def berths(self, voyage: Voyage) -> Iterator[tuple[str, int, int]]:
        """Where the boat holds a landing, from when and until when. The terminal has room for all."""
        trip, start = voyage.trip, voyage.trip.calls[0]
        if start.boards and start.place != self.field.terminal and not (trip.fixed or trip.pickup):
            minutes = start.boarding * self.day.rules.minutes_per_pax if self.follows_on(voyage) else 0
            yield start.place, trip.departs - minutes, trip.departs
        for call, times in voyage.timed_calls():
            if call.place != self.field.terminal and (call.boards or call.lands or not trip.pickup):
                yield call.place, times.starts, times.ends

    @cached_property
    def stays(self) -> dict[str, list[tuple[int, int, Voyage]]]:
        """At each place, from when and until when each boat is alongside, in order."""
        by_place: dict[str, list[tuple[int, int, Voyage]]] = defaultdict(list)
        for voyage in self.voyages:
            for place, starts, ends in self.berths(voyage):
                by_place[place] += [(starts, ends, voyage)] if starts < ends else []
        return {place: sorted(stays, key=lambda stay: stay[0]) for place, stays in by_place.items()}

    def _sheltered(self) -> PaxCounts:
        """Those whom a pickup leaves, but takes from a place without shelter to the hub; by group."""
        hub, sheltered = self.field.hub, Counter[tuple[str, str]]()
        surplus = self.landed - self.remaining
        for (place, home), count in self.unserved.items() if self.day.pickup else ():
            if self.field.has_shelter(hub) and not self.field.has_shelter(place):
                sheltered[place, home] = min(count, surplus[place, hub])
                surplus[place, hub] -= sheltered[place, home]
        return +sheltered
