"""The seats of a date's plans, and who may take each."""

from collections import Counter
from collections.abc import Iterator, Sequence

from domain.day import Day
from domain.people import RideSeats, Role
from domain.plan import Trip
from domain.result import Report
from domain.rides import Ride, rides
from domain.timing import approach_minutes


def seats_of(morning: Report | None, pickup: Report | None) -> tuple[RideSeats, ...]:
    """An evening route stands in both plans, and the pickup says whether it still sails."""
    early = [trip for trip in morning.plan.trips if not _is_dropped(trip, pickup)] if morning else []
    known = set(map(_identity, early))
    late = [trip for trip in pickup.plan.trips if _identity(trip) not in known] if pickup else []
    return (
        *(_seats(morning, early, 0) if morning else ()),
        *(_seats(pickup, late, len(early)) if pickup else ()),
    )


def _identity(trip: Trip) -> tuple[object, ...]:
    return trip.boat.name, trip.departs, trip.places


def _is_dropped(trip: Trip, pickup: Report | None) -> bool:
    """A pickup without an evening route has lost its boat, or has planned otherwise for its people."""
    if not (pickup and pickup.day.carries_night_shift(trip)):
        return False
    if _identity(trip) in map(_identity, pickup.plan.trips):
        return False
    groups = {(move.origin, call.place) for call in trip.calls for move in call.lands}
    sails_otherwise = any(ride.group in groups for ride in rides(pickup.plan, pickup.day.settings))
    return sails_otherwise or trip.boat.name in (boat.name for boat in pickup.day.unavailable)


def _seats(report: Report, trips: Sequence[Trip], first_order: int) -> Iterator[RideSeats]:
    day, by_trip = report.day, dict[int, list[Ride]]()
    for ride in rides(report.plan, day.settings):
        by_trip.setdefault(id(ride.trip), []).append(ride)
    for order, trip in enumerate(trips, first_order):
        in_pickup = bool(day.pickup) and not trip.fixed
        alike = {(ride.on, ride.off, ride.bound_for): ride for ride in by_trip.get(id(trip), ())}
        counts = Counter[tuple[int, int, str]]()
        for ride in by_trip.get(id(trip), ()):
            counts[ride.on, ride.off, ride.bound_for] += ride.count
        for (on, off, bound_for), ride in alike.items():
            if trip.calls[on].place == ride.origin:  # a typed line may land people whom it never boarded
                roles = frozenset[Role]({"pickup"} if in_pickup else _roles(ride, day))
                alongside = ride.landing.starts + approach_minutes(trip, trip.calls[off], day.settings)
                times = ride.boarding.ends, alongside
                yield RideSeats(
                    trip, order, on, off, counts[on, off, bound_for], bound_for, *times, roles, in_pickup
                )


def _roles(ride: Ride, day: Day) -> Iterator[Role]:
    """Of those who may take the seats of a morning's line, or of a fixed route."""
    ashore, evening = ride.bound_for == day.field.terminal, day.carries_night_shift(ride.trip)
    at_night = ride.fits_night_shift(day)
    yield "move"
    if at_night:
        yield "night"
    if ashore or not evening:  # what an evening route lands offshore is no part of the morning
        yield "morning"
    if evening or (ride.trip.fixed and not ashore and not at_night):
        yield "pickup"
