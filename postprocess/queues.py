"""Sails the duties minute by minute: a boat goes alongside as soon as a landing is free and open."""

from collections import defaultdict
from collections.abc import Sequence
from heapq import heapify, heappop, heappush, heapreplace

from domain.duty import Delay, Duty
from domain.plan import Trip
from domain.rules import Settings
from domain.timing import call_minutes, sailing_minutes


def first_come_first_served(
    duties: Sequence[Duty], settings: Settings, departures: Sequence[int] = ()
) -> tuple[Trip, ...]:
    """The trips with their waits, leaving no sooner than these `departures`, if given. No limit is heeded."""
    field = settings.field
    departs = list(departures) or [duty.trip.departs for duty in duties]
    waits = [[0] * len(duty.trip.calls) for duty in duties]
    follower = {duty.follows: number for number, duty in enumerate(duties) if duty.follows is not None}
    free_from: dict[str, list[int]] = defaultdict(list)
    loads = [duty.trip.loads for duty in duties]

    def turn(number: int, index: int, arrives: int) -> tuple[int, int, int, int, int]:
        """Of boats that arrive together, the one with more aboard goes first."""
        duty = duties[number]
        aboard = loads[number][index - 1] if index else duty.trip.boat.seats
        boarding = 0 if index else duty.boarding  # its place need be open only when it leaves
        return max(arrives, duty.limits[index].opens - boarding), arrives, -aboard, number, index

    pending = [
        turn(n, 0, departs[n] - duty.boarding) for n, duty in enumerate(duties) if duty.follows is None
    ]
    heapify(pending)
    while pending:
        starts, arrives, _, number, index = heappop(pending)
        duty = duties[number]
        trip, call = duty.trip, duty.trip.calls[index]
        under_way = index > 0 or trip.pickup
        minutes = call_minutes(trip, call, settings) if under_way else duty.boarding
        leaves_as_typed = not under_way and duty.delay == Delay.NEVER
        starts = arrives if leaves_as_typed else starts
        if minutes and call.place != field.terminal:
            if len(landings := free_from[call.place]) < field.landings.get(call.place, 1):
                heappush(landings, starts + minutes)
            else:
                starts = starts if leaves_as_typed else max(starts, landings[0])
                heapreplace(landings, max(landings[0], starts + minutes))
        ends = starts + minutes
        if index or duty.delay == Delay.NEVER:
            waits[number][index] = starts - arrives
        else:
            departs[number] = starts if under_way else ends
        if index + 1 < len(trip.calls):
            hop = field.distances[call.place][trip.calls[index + 1].place]
            heappush(pending, turn(number, index + 1, ends + sailing_minutes(trip.boat, hop)))
        elif (following := follower.get(number)) is not None:
            heappush(pending, turn(following, 0, max(ends, departs[following] - duties[following].boarding)))
    return tuple(duty.trip.with_waits(departs[n], waits[n]) for n, duty in enumerate(duties))
