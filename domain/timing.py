"""How long things take."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import pairwise

from domain.fleet import Boat
from domain.plan import Call, Trip
from domain.rules import Rules, Settings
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


def pace(boat: Boat, rules: Rules) -> Fraction:
    """The minutes that each person takes to board this boat, or to land from it."""
    return _exactly(rules.minutes_per_pax if boat.minutes_per_pax is None else boat.minutes_per_pax)


@cache
def _exactly(minutes: float) -> Fraction:
    return Fraction(minutes).limit_denominator(10_000)


def people_minutes(boat: Boat, people: int, rules: Rules) -> int:
    """What all who board and land at one call take together, rounded up."""
    if boat.minutes_per_pax is None and isinstance(rules.minutes_per_pax, int):
        return people * rules.minutes_per_pax  # as on most days, and asked very often
    each = pace(boat, rules)
    return -(-people * each.numerator // each.denominator)


def approach_minutes(trip: Trip, call: Call, settings: Settings) -> int:
    """None at the terminal, nor where a boat only lies or passes."""
    idle = call.passes or (trip.pickup and not (call.boards or call.lands))
    return 0 if idle or call.place == settings.field.terminal else trip.boat.approach_minutes


def call_minutes(trip: Trip, call: Call, settings: Settings) -> int:
    people = call.boarding + call.landing
    return approach_minutes(trip, call, settings) + people_minutes(trip.boat, people, settings.rules)


def timeline(trip: Trip, settings: Settings) -> tuple[CallTimes, ...]:
    """The times of each call. In a morning, all those of the first are the departure."""
    first = trip.calls[0]
    starts = max(trip.departs + first.wait, first.not_before) if trip.pickup else trip.departs
    ends = starts + (call_minutes(trip, first, settings) if trip.pickup else 0)
    times = [CallTimes(trip.departs, starts, ends)]
    for here, there in pairwise(trip.calls):
        distance = settings.field.distances[here.place][there.place]
        arrives = times[-1].ends + sailing_minutes(trip.boat, distance)
        starts = max(arrives + there.wait, there.not_before)
        times.append(CallTimes(arrives, starts, starts + call_minutes(trip, there, settings)))
    return tuple(times)


def trip_distance(trip: Trip, settings: Settings) -> int:
    return sum(settings.field.distances[here][there] for here, there in pairwise(trip.places))
