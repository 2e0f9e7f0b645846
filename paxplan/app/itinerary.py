"""A trip that is being changed by pointing. Whether the outcome is any good is for the checker to say."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from domain.day import ANYWHERE, BoatRow, Day, Group
from domain.plan import Call, Move, Plan, Trip
from domain.result import Severity
from domain.text import InputError
from domain.timing import timeline, trip_distance
from domain.units import TICKS_PER_NM
from paxplan.app.edit_messages import ALREADY_BEGUN
from paxplan.app.move_lines import first_boarding, on_time
from postprocess.check.verdict import judge

_WORTH_AVOIDING_AN_OVERLOAD = TICKS_PER_NM
_NOT_BY_ORDER = ("over_seats", "left_behind")


@dataclass(frozen=True)
class EditedCall:
    """A call, and who lands there by origin. Boardings follow from the landings."""

    place: str
    lands: Counter[str] = field(default_factory=Counter)
    not_before: int = 0


@dataclass(frozen=True)
class Itinerary:
    day: Day
    before: Trip
    halts: tuple[EditedCall, ...]
    begun: int = 0  # how many of its calls have begun at sea, and so cannot change

    @classmethod
    def of(cls, trip: Trip, day: Day, begun: int = 0) -> "Itinerary":
        halts = (
            EditedCall(
                call.place,
                Counter({move.origin: call.landing_from(move.origin) for move in call.lands}),
                call.not_before,
            )
            for call in trip.calls
        )
        return cls(day, trip, tuple(halts), begun)

    @classmethod
    def empty(cls, row: BoatRow, start: str, departs: int, day: Day) -> "Itinerary":
        end = _end_of(row, day)
        calls = (Call(start), Call(end)) if end else (Call(start),)
        return cls.of(Trip(row.boat, departs, calls, pickup=bool(day.pickup)), day)

    @property
    def trip(self) -> Trip:
        """Everyone boards at the last call at their origin before they land."""
        boards: list[list[Move]] = [[] for _ in self.halts]
        lands: list[list[Move]] = [[] for _ in self.halts]
        last_at: dict[str, int] = {}
        for index, halt in enumerate(self.halts):
            for origin, count in halt.lands.items():
                lands[index].append(Move(origin, halt.place, count))
                if origin in last_at:
                    boards[last_at[origin]].append(lands[index][-1])
            last_at[halt.place] = index
        calls = (
            Call(halt.place, tuple(boards[i]), tuple(lands[i]), not_before=halt.not_before)
            for i, halt in enumerate(self.halts)
        )
        return replace(self.before, calls=tuple(calls), typed=None)

    def retimed(self) -> Trip:
        """A pickup that leaves as late as it can keeps its end, and so starts sooner or later."""
        trip, day = self.trip, self.day
        if not self._keeps_the_past:
            raise InputError(ALREADY_BEGUN(boat=trip.boat.name))
        if self.begun:
            return trip
        if trip.move:
            return on_time(trip, first_boarding(self.before, day), day)
        if not day.pickup or day.pickup.at_once:
            return trip
        ends = [timeline(each, day.settings)[-1].ends for each in (self.before, trip)]
        departs = trip.departs + min(ends[0], day.pickup.deadline) - ends[1]
        return replace(trip, departs=max(departs, day.row_time(trip, day.pickup.earliest)))

    @property
    def is_needless(self) -> bool:
        """Nobody is carried, and the boat need not be moved either."""
        stays = len({halt.place for halt in self.halts}) < 2
        return stays or not (self.begun or self.day.pickup or any(halt.lands for halt in self.halts))

    def groups(self) -> Counter[Group]:
        groups: Counter[Group] = Counter()
        for halt in self.halts:
            groups.update({(origin, halt.place): count for origin, count in halt.lands.items()})
        return groups

    def with_group(self, group: Group, count: int) -> "Itinerary":
        """With the fewest rules broken, then the fewest new calls, then the fewest miles.

        An overload is worth only a short detour, as it is most often the first half of a swap.
        """

        def price(way: Itinerary) -> tuple[bool, int, int, int]:
            trip = way.trip
            detour = _WORTH_AVOIDING_AN_OVERLOAD if max(trip.loads) > trip.boat.seats else 0
            return (
                not way._keeps_the_past,
                _rules_broken(trip, self.day),
                len(trip.calls),
                trip_distance(trip, self.day.settings) + detour,
            )

        return min(self._ways_to_carry(group, count), key=price)

    def without_group(self, group: Group, count: int) -> "Itinerary":
        halts = list(self.halts)
        for index in reversed(range(len(halts))):
            if halts[index].place == group[1]:
                taken = min(count, halts[index].lands[group[0]])
                halts[index] = replace(halts[index], lands=halts[index].lands - Counter({group[0]: taken}))
                count -= taken
        return self._without_idled(halts)

    def with_call(self, position: int, place: str) -> "Itinerary":
        return replace(self, halts=(*self.halts[:position], EditedCall(place), *self.halts[position:]))

    def without_call(self, position: int) -> "Itinerary":
        """Whoever boarded or landed there is no longer carried."""
        call, rest = self.trip.calls[position], list(self.halts)
        rest[position] = EditedCall(call.place)
        for index in range(position + 1, len(rest)):
            if rest[index].place == call.place:
                break
            rest[index] = replace(rest[index], lands=+Counter({**rest[index].lands, call.place: 0}))
        return self._without_idled(rest, also=position)

    def with_call_moved(self, position: int, to: int) -> "Itinerary":
        halts = list(self.halts)
        halts.insert(to, halts.pop(position))
        return replace(self, halts=tuple(halts))

    @property
    def _keeps_the_past(self) -> bool:
        def past(trip: Trip) -> list[tuple[str, int, int]]:
            return [(call.place, call.boarding, call.landing) for call in trip.calls[: self.begun]]

        return past(self.trip) == past(self.before)

    @property
    def _ends_for_good(self) -> bool:
        """Whether the last call must stay the last."""
        row, last = self.day.row_of(self.before), self.halts[-1].place
        if self.before.move:
            return False
        final = self.before.calls[-1]
        is_way_back = last == final.place and len(self.before.calls) > 2 and not (final.boards or final.lands)
        ends = self.day.field.terminal, row and _end_of(row, self.day)
        return len(self.halts) > 1 and (last in ends or is_way_back)

    def _ways_to_carry(self, group: Group, count: int) -> Iterator["Itinerary"]:
        origin, destination = group
        for boarded, boards_at in self._ways_to_call(origin, 0):
            for way, lands_at in boarded._ways_to_call(destination, boards_at + 1):
                halts = list(way.halts)
                halts[lands_at] = replace(
                    halts[lands_at], lands=halts[lands_at].lands + Counter({origin: count})
                )
                yield replace(way, halts=tuple(halts))

    def _ways_to_call(self, place: str, first: int) -> Iterator[tuple["Itinerary", int]]:
        """A call that is there already, or a new one, at `first` or later."""
        size, for_good = len(self.halts), self._ends_for_good
        boarding = first == 0
        for index in range(first, size - (for_good and boarding)):
            if self.halts[index].place == place:
                yield self, index
        last = size - for_good
        at_the_end = place == self.day.field.terminal and not (boarding or self.before.move)
        for index in range(last if at_the_end else max(first, 1), max(first, last) + 1):
            yield self.with_call(index, place), index

    def _without_idled(self, halts: list[EditedCall], also: int | None = None) -> "Itinerary":
        """Calls that have just lost their last person go, but for the start and a pickup's end."""
        after = replace(self, halts=tuple(halts)).trip
        kept = {0, len(halts) - 1} if self.day.pickup and self._ends_for_good else {0}
        idled = {
            index
            for index, (old, new) in enumerate(zip(self.trip.calls, after.calls, strict=True))
            if (old.boards or old.lands) and not (new.boards or new.lands) and index not in kept
        }
        return replace(self, halts=tuple(h for i, h in enumerate(halts) if i not in idled and i != also))


def _rules_broken(trip: Trip, day: Day) -> int:
    """By the checker, for the trip alone. A move keeps to no order of calls."""
    if trip.move:
        return 0
    broken = judge(day, Plan((trip,))).messages(Severity.FAULT, Severity.RULE, Severity.LAST_RESORT)
    return sum(message.code not in _NOT_BY_ORDER for message in broken)


def _end_of(row: BoatRow, day: Day) -> str | None:
    return None if not day.pickup or row.ends == ANYWHERE else row.ends or day.field.terminal
