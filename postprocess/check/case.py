"""A plan laid against its day: what every check looks at."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cached_property

from domain.day import BoatRow, Day, PaxCounts
from domain.plan import Call, Move, Plan, Trip
from domain.result import Severity
from domain.rules import RuleSet
from domain.text import Message
from domain.timing import people_minutes, timeline
from postprocess.check import messages
from postprocess.check.sailing import cannot_sail, ready_after
from postprocess.check.spells import shut_calls
from postprocess.check.voyage import Voyage


class Case:
    def __init__(self, day: Day, plan: Plan, rules: RuleSet) -> None:
        self.day, self.field, self.rules = day, day.field, rules
        self.now = plan.replanned.now if plan.replanned else 0
        self.broken = dict(plan.replanned.broken) if plan.replanned else {}
        self.by_boat: dict[str, list[Voyage]] = {}
        self.voyages = [self._add(trip) for trip in sorted(plan.trips, key=lambda trip: trip.departs)]
        self.planned = [voyage for voyage in self.voyages if not voyage.trip.fixed]
        # A trip that had left when the plan was made again is part fact, so its shape is not judged.
        self.unsailed = [voyage for voyage in self.planned if not voyage.past]
        self.cannot_sail: dict[Voyage, Message] = {}
        for lines in self.by_boat.values():
            self.cannot_sail |= cannot_sail(day, lines, self.broken, v4=rules == "v4")
        self.shut = {voyage: dict(shut_calls(day, voyage)) for voyage in self.voyages}
        self.wanted = day.wanted()
        # The plan's fixed routes, not the day's: one that was dropped must leave its pax unserved.
        self.remaining = self.wanted - day.taken_off(self._carrying(fixed=True), v4=rules == "v4")
        self.landed = day.taken_off(self._carrying(fixed=False))
        self.unserved: PaxCounts = self.remaining - self.landed
        self.sheltered = self._sheltered()
        self.bases = {self.field.terminal, self.field.hub, *(shelter for _, shelter in self.sheltered)}
        self.bases |= {destination if day.pickup else origin for origin, destination in self.remaining}

    @property
    def beyond_v4(self) -> Severity:
        """The weight of a rule that the v4 method does not know."""
        return Severity.NOTE if self.rules == "v4" else Severity.RULE

    @property
    def last_resort(self) -> Severity:
        return Severity.NOTE if self.rules == "v4" else Severity.LAST_RESORT

    def of_row(self, row: BoatRow | None) -> list[Voyage]:
        return [voyage for voyage in self.by_boat.get(row.boat.name, ()) if voyage.row is row] if row else []

    def follows_on(self, voyage: Voyage) -> bool:
        return voyage in self.of_row(voyage.row)[1:]

    def due(self, voyage: Voyage) -> int:
        """When a planned trip could have left: at its row's time, or once back from the trip before."""
        if voyage.row is None:
            return voyage.trip.departs
        own = self.of_row(voyage.row)
        if index := own.index(voyage):
            return ready_after(self.day, own[index - 1], voyage)
        return self.day.free_from(voyage.row)

    def after(self, voyage: Voyage) -> Voyage | None:
        """The same boat's next line."""
        lines = self.by_boat[voyage.boat]
        return next(iter(lines[lines.index(voyage) + 1 :]), None)

    def demand_landed(self, call: Call) -> int:
        """Those who land here and could have been asked for: in a morning, the pax of the day's origins."""
        return sum(m.count for m in call.lands if self.day.pickup or m.origin in self.day.column_places)

    def weight_of_shut(self, voyage: Voyage, index: int) -> Severity:
        """A call at a place that is not open is a fault, unless nothing could have been done about it."""
        trip, call = voyage.trip, voyage.trip.calls[index]
        all_day = self.shut[voyage][index].template in (
            messages.CALLS_AT_CLOSED,
            messages.CALLS_AT_CLOSED_TO_IT,
        )
        opens_again = any(
            s.opens > voyage.times[index].starts for s in self.day.open_spells(trip.boat, call.place)
        )
        must_land = voyage.brings(call.place) and not call.boards and not opens_again
        return (
            Severity.NOTE
            if trip.fixed or must_land or (self.rules == "v4" and not all_day)
            else Severity.FAULT
        )

    def berths(self, voyage: Voyage) -> Iterator[tuple[str, int, int]]:
        """Where the boat holds a landing, from when and until when. The terminal has room for all."""
        trip, start = voyage.trip, voyage.trip.calls[0]
        if start.boards and start.place != self.field.terminal and not (trip.fixed or trip.pickup):
            minutes = people_minutes(trip.boat, start.boarding, self.day.rules) * self.follows_on(voyage)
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

    def _add(self, trip: Trip) -> Voyage:
        times, row = timeline(trip, self.day.settings), None if trip.fixed else self.day.row_of(trip)
        earlier = self.by_boat.setdefault(trip.boat.name, [])
        under_way = bool(row and row.under_way) and not any(other.row is row for other in earlier)
        past = sum(call.starts < self.now for call in times)
        if trip.boat.name in self.broken and trip.departs <= self.broken[trip.boat.name]:
            past = len(times)  # its last landing, wherever and whenever that is, was nobody's choice
        earlier.append(Voyage(trip, times, row, past, under_way))
        return earlier[-1]

    def _carrying(self, *, fixed: bool) -> Iterator[Trip]:
        """The lines that can be sailed, less the pax of their calls that cannot be made."""
        for voyage in self.voyages:
            if voyage.trip.fixed == fixed and voyage not in self.cannot_sail:
                shut = (i for i in self.shut[voyage] if self.weight_of_shut(voyage, i) == Severity.FAULT)
                yield voyage.carrying(shut)

    def _sheltered(self) -> list[tuple[Move, str]]:
        """Those whom a pickup leaves, but takes from a place without shelter to one offshore, and where."""
        if not self.day.pickup or not self.unserved:
            return []
        field, found = self.field, []
        surplus, left = self.landed - self.remaining, Counter(self.unserved)
        for place, home in self.unserved:
            for shelter in sorted(field.shelters - {field.terminal}) if not field.has_shelter(place) else ():
                if count := min(left[place, home], surplus[place, shelter]):
                    found.append((Move(place, home, count), shelter))
                    left[place, home] -= count
                    surplus[place, shelter] -= count
        return found
