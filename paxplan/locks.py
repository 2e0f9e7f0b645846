"""Planning around locked trips: to the planner, they are fixed routes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from threading import Event

from domain.day import BoatRow, Day, Demand, PaxCounts
from domain.plan import Plan, Trip
from domain.result import Result
from domain.rides import with_moves_marked
from domain.search import Options
from domain.timing import people_minutes, timeline
from paxplan.whole_date import check, solve, solve_moves


@dataclass(frozen=True)
class Locks:
    """The rows that stand in for those of the day that have a locked trip."""

    removed: tuple[BoatRow, ...]
    added: tuple[BoatRow, ...]
    awaited: tuple[Trip, ...]  # locked, but left for the planner to find again
    sheltered: PaxCounts  # whom a locked trip takes to shelter: they no longer wait where they were
    later: tuple[Trip, ...] = ()  # the lines of moves, which are planned afterwards on the day as it is

    @classmethod
    def of(
        cls, day: Day, trips: Sequence[Trip], locked: Sequence[Trip], *, all_fixed: bool = False
    ) -> "Locks":
        """Were the crew change's own trip fixed, the planner would set a second boat aside for it."""
        awaited = [] if all_fixed else _crew_trip(day, locked)
        locked = [trip for trip in locked if trip not in awaited]
        added = [BoatRow(trip.boat, trip.departs, replace(trip, fixed=True)) for trip in locked]
        removed = []
        for row in day.free_rows:
            if own := [trip for trip in locked if _row_sailed(trip, day) is row]:
                removed.append(row)
                last = max(own, key=lambda trip: trip.departs)
                if any(_row_sailed(trip, day) is row and trip.departs > last.departs for trip in trips):
                    added.append(_row_after(last, row, day))
        return cls(tuple(removed), tuple(added), tuple(awaited), _sheltered(day, locked))

    def rest_of(self, plan: Plan) -> list[Trip] | None:
        """The planned trips that are not locked; None if the plan lacks one that is awaited."""
        awaited = list(map(_outline, self.awaited))
        rest = [trip for trip in plan.planned if _outline(trip) not in awaited]
        return [*rest, *self.later] if len(rest) + len(awaited) == len(plan.planned) else None

    def put_on(self, day: Day) -> Day:
        rows = (*(row for row in day.rows if row not in self.removed), *self.added)
        return replace(day, rows=rows, demand=self._demand(day, -1))

    def taken_off(self, day: Day) -> Day:
        rows = (*self.removed, *(row for row in day.rows if row not in self.added))
        return replace(day, rows=rows, demand=self._demand(day, 1))

    def _demand(self, day: Day, sign: int) -> tuple[Demand, ...]:
        if not self.sheltered:
            return day.demand
        demand = []
        for row in day.demand:
            homes = row.columns(day.field)
            for (place, home), count in self.sheltered.items():
                if place == row.place:
                    homes[home] = homes.get(home, 0) + sign * count
            demand.append(Demand.of(row.place, homes, day.field, row.priority))
        return tuple(demand)


def solve_around(
    day: Day,
    trips: Sequence[Trip],
    locked: Sequence[Trip],
    options: Options,
    on_improvement: Callable[[Result, Locks], None] | None = None,
    stop: Event | None = None,
) -> tuple[Result, Locks]:
    """`trips` are those planned so far, `locked` among them. The result is for `locks.put_on(day)`."""
    if day.moves and locked:
        return _with_moves_afterwards(day, trips, locked, options, stop)
    locks = Locks.of(day, trips, locked)

    def improved(result: Result) -> None:
        if on_improvement and not locks.awaited:  # only the last plan is known to have it
            on_improvement(result, locks)

    result = solve(locks.put_on(day), options, improved if on_improvement else None, stop)
    if locks.rest_of(result.plan) is not None:
        return result, locks
    fixed = Locks.of(day, trips, locked, all_fixed=True)
    result = solve(fixed.put_on(day), options, None, stop)
    return replace(result, status="feasible", gap=None), fixed  # it sets aside a boat too many


def _with_moves_afterwards(
    day: Day, trips: Sequence[Trip], locked: Sequence[Trip], options: Options, stop: Event | None
) -> tuple[Result, Locks]:
    """As a fixed route, a boat would not be free for the moves, and a move's line would count as demand."""
    moves = [_outline(trip) for trip in with_moves_marked(day, _plan(day, trips)).trips if trip.move]
    morning, its_locked = ([trip for trip in some if _outline(trip) not in moves] for some in (trips, locked))
    half = replace(options, time_limit=options.time_limit / 2, alternatives=0)
    result, locks = solve_around(replace(day, moves=()), morning, its_locked, half, stop=stop)
    kept = _plan(day, [*locked, *(locks.rest_of(result.plan) or ())])
    whole = solve_moves(day, kept, half, stop=stop)
    had = list(map(_outline, kept.trips))
    later = tuple(trip for trip in whole.plan.planned if _outline(trip) not in had)
    proven = result.status == "optimal" and all(it.status == "optimal" for it in whole.rounds)
    result = replace(
        result,
        status="optimal" if proven else "feasible",
        reasons=(*result.reasons, *whole.reasons),
        cures=tuple(replace(cure, day=replace(cure.day, moves=day.moves)) for cure in result.cures),
    )
    return result, replace(locks, later=later)


def _plan(day: Day, planned: Sequence[Trip]) -> Plan:
    return Plan(tuple(sorted((*day.fixed_trips, *planned), key=lambda trip: trip.departs)))


def _sheltered(day: Day, locked: Sequence[Trip]) -> PaxCounts:
    groups = PaxCounts()
    if day.pickup and locked:
        for move in check(day, _plan(day, locked)).sheltered:
            groups[move.origin, move.destination or move.origin] += move.count
    return groups


def _outline(trip: Trip) -> tuple[object, ...]:
    return trip.boat.name, trip.departs, [(call.place, call.boarding, call.landing) for call in trip.calls]


def _crew_trip(day: Day, locked: Sequence[Trip]) -> list[Trip]:
    there_and_back = day.field.terminal, day.field.hub, day.field.terminal
    alone = (trip for trip in locked if sum(other.boat == trip.boat for other in locked) == 1)
    shuttles = [trip for trip in alone if trip.places == there_and_back and not trip.boat.needs_gangway]
    return sorted(shuttles, key=lambda trip: trip.departs)[:1] if day.crew_change else []


def _row_sailed(trip: Trip, day: Day) -> BoatRow | None:
    """A trip that was moved to before its boat's first row still takes that row."""
    own = (row for row in day.free_rows if row.boat.name == trip.boat.name)
    return day.row_of(trip) or min(own, key=day.free_from, default=None)


def _row_after(trip: Trip, row: BoatRow, day: Day) -> BoatRow:
    """A boat that had a further trip is free again where the locked one ends, with time to fill up."""
    boarding = 0 if day.pickup else people_minutes(row.boat, row.boat.seats, day.rules)
    place = trip.places[-1]
    free = timeline(trip, day.settings)[-1].ends + boarding
    return replace(row, departs=free, at=None if place == day.field.terminal else place)
