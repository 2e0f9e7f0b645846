"""How long things take."""

import math
from dataclasses import dataclass
from itertools import pairwise

from domain.fleet import Boat
from domain.plan import Call, Trip
from domain.rules import Settings
from domain.units import TICKS_PER_NM


@dataclass(frozen=True)
class CallTimes:
    """A boat `arrives`, waits until it `starts` its approach, and holds the landing until it `ends`."""

    arrives: int
    starts: int
    ends: int


def sailing_minutes(boat: Boat, distance: int) -> int:
    # Rounding first keeps floating-point noise from adding a minute to an exact quotient.
    return math.ceil(round(distance * 60 / (boat.knots * TICKS_PER_NM), 9))


def approach_minutes(trip: Trip, call: Call, settings: Settings) -> int:
    """None at the terminal, nor where a pickup's boat only lies."""
    idle = trip.pickup and not (call.boards or call.lands)
    return 0 if idle or call.place == settings.field.terminal else trip.boat.approach_minutes


def call_minutes(trip: Trip, call: Call, settings: Settings) -> int:
    people = call.boarding + call.landing
    return approach_minutes(trip, call, settings) + people * settings.rules.minutes_per_pax


def timeline(trip: Trip, settings: Settings) -> tuple[CallTimes, ...]:
    """The times of each call. In a morning, all those of the first are the departure."""
    first = trip.calls[0]
    starts = trip.departs + (first.wait if trip.pickup else 0)
    ends = starts + (call_minutes(trip, first, settings) if trip.pickup else 0)
    times = [CallTimes(trip.departs, starts, ends)]
    for here, there in pairwise(trip.calls):
        distance = settings.field.distances[here.place][there.place]
        arrives = times[-1].ends + sailing_minutes(trip.boat, distance)
        starts = arrives + there.wait
        times.append(CallTimes(arrives, starts, starts + call_minutes(trip, there, settings)))
    return tuple(times)


def trip_distance(trip: Trip, settings: Settings) -> int:
    return sum(settings.field.distances[here][there] for here, there in pairwise(trip.places))
