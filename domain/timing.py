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


def call_minutes(boat: Boat, call: Call, settings: Settings, *, transfers: bool = True) -> int:
    people = sum(move.count for move in (*call.boards, *call.lands) if transfers or not move.transfer)
    approach = 0 if call.place == settings.field.terminal else boat.approach_minutes
    return approach + people * settings.rules.minutes_per_pax


def timeline(trip: Trip, settings: Settings, *, nominal: bool = False) -> tuple[CallTimes, ...]:
    """The times of each call; all those of the first are the departure.

    A `nominal` timeline, on which service is counted, has no waits and no time for transfers.
    """
    times = [CallTimes(trip.departs, trip.departs, trip.departs)]
    for here, there in pairwise(trip.calls):
        distance = settings.field.distances[here.place][there.place]
        arrives = times[-1].ends + sailing_minutes(trip.boat, distance)
        starts = arrives + (0 if nominal else there.wait)
        ends = starts + call_minutes(trip.boat, there, settings, transfers=not nominal)
        times.append(CallTimes(arrives, starts, ends))
    return tuple(times)


def trip_distance(trip: Trip, settings: Settings) -> int:
    return sum(settings.field.distances[here][there] for here, there in pairwise(trip.places))
