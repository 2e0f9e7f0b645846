"""What differs between the plan that the skippers hold and the one that replaces it."""

from collections import Counter

from domain.changes import BoatChange, Changes, PlaceChange, Visit
from domain.cut import same_line
from domain.day import Day, Group, by_group
from domain.plan import Plan, Trip
from domain.rides import rides
from domain.timing import approach_minutes, timeline


def changes_between(day: Day, sent: Plan, new: Plan, now: int) -> Changes:
    """Both plans are timed."""
    out_before = dict(sent.replanned.broken) if sent.replanned else {}
    broken = [name for name, _ in new.replanned.broken if name not in out_before] if new.replanned else []
    boats = []
    for name in dict.fromkeys(trip.boat.name for trip in (*sent.trips, *new.trips)):
        old, lines = _lines(sent, name), _lines(new, name)
        alike = len(old) == len(lines) and all(
            same_line(one, other, day.settings) for one, other in zip(old, lines, strict=True)
        )
        if not alike:
            boats.append(BoatChange(name, old, lines, name in broken))
    before, after = _visits(day, sent, now), _visits(day, new, now)
    places = (PlaceChange(place, before[place], after[place]) for place in day.field.places)
    moved = _pax_moved(day, sent, new)
    return Changes(now, tuple(boats), tuple(it for it in places if it.old != it.new), moved)


def _lines(plan: Plan, boat: str) -> tuple[Trip, ...]:
    return tuple(sorted((trip for trip in plan.trips if trip.boat.name == boat), key=lambda it: it.departs))


def _visits(day: Day, plan: Plan, now: int) -> dict[str, tuple[Visit, ...]]:
    visits: dict[str, list[Visit]] = {place: [] for place in day.field.places}
    for trip in plan.trips:
        for index, (call, times) in enumerate(zip(trip.calls, timeline(trip, day.settings), strict=True)):
            approach = approach_minutes(trip, call, day.settings) if index or trip.pickup else 0
            if times.starts >= now and (call.boards or call.lands):
                visit = Visit(times.starts + approach, trip.boat.name, call.boarding, call.landing)
                visits[call.place].append(visit)
    return {place: tuple(sorted(own, key=lambda it: (it.minute, it.boat))) for place, own in visits.items()}


def _pax_moved(day: Day, sent: Plan, new: Plan) -> int:
    """Those who are no longer wanted were not moved, and those who are now left behind were."""
    old, now = _seats(day, sent), _seats(day, new)
    given, kept, carried = Counter[Group](), Counter[Group](), Counter[Group]()
    for total, seats in ((given, old), (kept, old & now), (carried, now)):
        for (_, _, group), count in seats.items():
            total[group] += count
    wanted = (day.wanted() + by_group(day.moves)) | carried
    return ((given & wanted) - kept).total()


def _seats(day: Day, plan: Plan) -> Counter[tuple[str, int, Group]]:
    """By boat, its first or second trip, and group. A ride that ends short of its destination is none."""
    seats: Counter[tuple[str, int, Group]] = Counter()
    for ride in rides(plan, day.settings):
        boat = ride.trip.boat.name
        index = sum(line.departs < ride.trip.departs for line in _lines(plan, boat) if not line.fixed)
        seats[boat, -1 if ride.trip.fixed else index, ride.group] += 0 if ride.set_down else ride.count
    return seats
