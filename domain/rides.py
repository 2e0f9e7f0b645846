"""A line's people, group by group: where and when each boards, and lands."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from domain.day import Day, Group, TimedMove
from domain.plan import Plan, SetDown, Trip
from domain.rules import Settings
from domain.timing import CallTimes, timeline


@dataclass(frozen=True, eq=False)
class Ride:
    """`count` people who are aboard `trip` from its call `on` to its call `off`.

    They are `bound_for` the place where they land, unless they are set down short of it.
    """

    trip: Trip
    on: int
    off: int
    origin: str
    bound_for: str
    count: int
    boarding: CallTimes
    landing: CallTimes

    @property
    def lands_at(self) -> str:
        return self.trip.calls[self.off].place

    @property
    def group(self) -> Group:
        return self.origin, self.bound_for

    def fits_night_shift(self, day: Day) -> bool:
        """A move's line may leave long before it boards anyone."""
        return day.is_night_shifts_hour(self.boarding.ends if self.trip.move else self.trip.departs)

    @property
    def set_down(self) -> bool:
        return self.bound_for != self.lands_at


def rides(plan: Plan, settings: Settings) -> list[Ride]:
    """In order of boarding. Where a line's numbers do not add up, its landings are believed."""
    short = list(plan.replanned.set_down) if plan.replanned else []
    latest_first = sorted(plan.trips, key=lambda trip: -trip.departs)
    found = [part for trip in latest_first for ride in _of(trip, settings) for part in _parted(ride, short)]
    return sorted(found, key=lambda ride: (ride.boarding.ends, ride.trip.departs, ride.off))


def _of(trip: Trip, settings: Settings) -> Iterator[Ride]:
    times, aboard = timeline(trip, settings), [call.boarding for call in trip.calls]
    for off, call in enumerate(trip.calls):
        for move in call.lands:
            earlier = [index for index in reversed(range(off)) if trip.calls[index].place == move.origin]
            counts: Counter[int] = Counter()
            for on in earlier:
                counts[on] = min(move.count - counts.total(), aboard[on])
                aboard[on] -= counts[on]
            counts[earlier[0] if earlier else 0] += move.count - counts.total()
            for on, count in (+counts).items():
                yield Ride(trip, on, off, move.origin, call.place, count, times[on], times[off])


def _parted(ride: Ride, short: list[SetDown]) -> Iterator[Ride]:
    """Tells apart those of `short` who are on this ride, and strikes them off it."""
    rest, spot = ride.count, (ride.trip.boat.name, ride.origin, ride.lands_at)
    for index, down in enumerate(short):
        fits = (down.boat, down.move.origin, down.place) == spot and ride.trip.departs <= down.minute
        if fits and down.move.destination and (count := min(rest, down.move.count)):
            short[index] = replace(down, move=replace(down.move, count=down.move.count - count))
            rest -= count
            yield replace(ride, bound_for=down.move.destination, count=count)
    if rest:
        yield replace(ride, count=rest)


class PendingMoves:
    """A date's moves, struck off as rides are found to make them."""

    def __init__(self, moves: Sequence[TimedMove]) -> None:
        self._moves = list(moves)
        self._open = [move.count for move in moves]

    def take(self, ride: Ride) -> list[TimedMove]:
        """The moves that the ride makes, each with the count that it carries of them."""

        def fit(index: int) -> tuple[bool, bool, bool, int]:
            move, boat = self._moves[index], ride.trip.boat.name
            return move.ready > ride.boarding.ends, move.boat not in (boat, None), not move.boat, move.ready

        taken, rest = [], ride.count
        for index in sorted(range(len(self._moves)), key=fit):
            if self._moves[index].group == ride.group and (count := min(rest, self._open[index])):
                taken.append(replace(self._moves[index], count=count))
                self._open[index] -= count
                rest -= count
        return taken

    @property
    def left(self) -> list[TimedMove]:
        pairs = zip(self._moves, self._open, strict=True)
        return [replace(move, count=count) for move, count in pairs if count]


def with_moves_marked(day: Day, plan: Plan) -> Plan:
    """The plan with `move` and `remarks` set on each line that serves the moves.

    A line with no mark is one if it carries a move's group, and nobody whom the morning still lacks.
    """
    if day.pickup or not (day.moves or any(trip.move for trip in plan.trips)):
        return plan
    lacking, pending = day.remaining(), PendingMoves(day.moves)
    onward = (
        {(down.place, down.move.destination) for down in plan.replanned.set_down} if plan.replanned else ()
    )
    by_trip: dict[int, list[Ride]] = {}
    for ride in rides(plan, day.settings):
        by_trip.setdefault(id(ride.trip), []).append(ride)
    marked = {}
    for trip in sorted(plan.planned, key=lambda trip: trip.departs):
        own = by_trip.get(id(trip), [])
        groups = {ride.group for ride in own}
        of_the_morning = any(lacking[group] > 0 or group in onward for group in groups)
        if trip.move or (not of_the_morning and any(move.group in groups for move in day.moves)):
            remarks = (move.remark for ride in own for move in pending.take(ride) if move.remark)
            marked[id(trip)] = replace(trip, move=True, remarks=tuple(dict.fromkeys(remarks)))
        else:
            for ride in own:
                lacking[ride.group] -= ride.count
    return replace(plan, trips=tuple(marked.get(id(trip), trip) for trip in plan.trips))
