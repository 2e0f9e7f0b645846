"""Planning around locked trips: to the planner, they are fixed routes."""

from dataclasses import dataclass, replace

from domain.day import BoatRow, Day
from domain.plan import Plan, Trip
from domain.timing import timeline
from paxplan.app.checked_day import CheckedDay, trips_digest


@dataclass(frozen=True)
class Locks:
    """The rows that stand in for those of the day that have a locked trip."""

    removed: tuple[BoatRow, ...]
    added: tuple[BoatRow, ...]
    awaited: tuple[Trip, ...]  # locked, but left for the planner to find again

    @classmethod
    def of(cls, checked: CheckedDay, *, all_fixed: bool = False) -> "Locks":
        """Were the crew change's own trip fixed, the planner would set a second boat aside for it."""
        day, keys = checked.sound_day(), {line.id for line in checked.saved_day.lines or () if line.locked}
        locked = [trip for key, trip in checked.trips.items() if key in keys]
        awaited = [] if all_fixed else _crew_trip(day, locked)
        locked = [trip for trip in locked if trip not in awaited]
        added = [BoatRow(trip.boat, trip.departs, replace(trip, fixed=True)) for trip in locked]
        removed = []
        for row in day.free_rows:
            if own := [trip for trip in locked if _row_sailed(trip, day) is row]:
                removed.append(row)
                last = max(own, key=lambda trip: trip.departs)
                if any(
                    _row_sailed(t, day) is row and t.departs > last.departs for t in checked.trips.values()
                ):
                    added.append(_row_after(last, row, day))
        return cls(tuple(removed), tuple(added), tuple(awaited))

    def rest_of(self, plan: Plan) -> list[Trip] | None:
        """The planned trips that are not locked; None if the plan lacks one that is awaited."""
        awaited = {trips_digest([trip]) for trip in self.awaited}
        rest = [trip for trip in plan.planned if trips_digest([trip]) not in awaited]
        return rest if len(rest) + len(awaited) == len(plan.planned) else None

    def put_on(self, day: Day) -> Day:
        return replace(day, rows=(*(row for row in day.rows if row not in self.removed), *self.added))

    def taken_off(self, day: Day) -> Day:
        return replace(day, rows=(*self.removed, *(row for row in day.rows if row not in self.added)))


def _crew_trip(day: Day, locked: list[Trip]) -> list[Trip]:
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
    boarding = 0 if day.pickup else row.boat.seats * day.rules.minutes_per_pax
    place = trip.places[-1]
    free = timeline(trip, day.settings)[-1].ends + boarding
    return replace(row, departs=free, at=None if place == day.field.terminal else place)
