"""A quick timing: each trip in turn takes the first free spell at each landing."""

from bisect import insort
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from domain.duty import Delay, Duty
from domain.plan import Trip
from domain.rules import Settings
from domain.timing import call_minutes, sailing_minutes, timeline


def first_fit(duties: Sequence[Duty], settings: Settings) -> tuple[Trip, ...] | None:
    """The timed trips, or None if taking them in this order breaks a limit."""
    board = _Board(settings)
    for duty in duties:
        if (trip := board.fit(duty)) is None:
            return None
        board.book(duty, trip)
    return tuple(board.trips)


def is_unhindered(duties: Sequence[Duty], trips: Sequence[Trip]) -> bool:
    """Whether nobody waits or leaves late, so that no other timing can be better."""
    return all(
        trip.departs == duty.trip.departs and not any(call.wait for call in trip.calls)
        for duty, trip in zip(duties, trips, strict=True)
    )


class _Board:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._taken: dict[str, list[tuple[int, int]]] = defaultdict(list)
        self.trips: list[Trip] = []

    def fit(self, duty: Duty) -> Trip | None:
        departs = duty.trip.departs
        if duty.follows is not None:
            departs = timeline(self.trips[duty.follows], self._settings)[-1].ends + self._boarding(duty)
        while trip := self._leaving_at(duty, departs):
            if not (too_early := self._minutes_too_early(duty, trip)):
                return self._sparing_waits(duty, trip) if duty.delay == Delay.TO_SPARE_WAITING else trip
            if duty.delay == Delay.NEVER:
                break
            departs += too_early
        return None

    def book(self, duty: Duty, trip: Trip) -> None:
        self.trips.append(trip)
        spells = [(times.starts, times.ends) for times in timeline(trip, self._settings)]
        if duty.boards_at_landing:
            spells[0] = trip.departs - self._boarding(duty), trip.departs
        for place, (starts, ends) in zip(trip.places, spells, strict=True):
            if starts < ends and place != self._settings.field.terminal:
                insort(self._taken[place], (starts, ends))

    def _sparing_waits(self, duty: Duty, trip: Trip) -> Trip:
        """Spend in port each wait that the limits allow."""
        for index in range(len(trip.calls)):
            if wait := trip.calls[index].wait:
                later = self._leaving_at(duty, trip.departs + wait)
                trip = later if later and not self._minutes_too_early(duty, later) else trip
        return trip

    def _leaving_at(self, duty: Duty, departs: int) -> Trip | None:
        """None if it would miss a deadline."""
        boat, now, waits = duty.trip.boat, departs, [0]
        for (here, there), limits in zip(pairwise(duty.trip.calls), duty.limits[1:], strict=True):
            arrives = now + sailing_minutes(boat, self._settings.field.distances[here.place][there.place])
            minutes = call_minutes(duty.trip, there, self._settings)
            starts = self._first_free(there.place, max(arrives, limits.opens), minutes)
            waits.append(starts - arrives)
            if (now := starts + minutes) > limits.ends_by:
                return None
        return duty.trip.with_waits(departs, waits)

    def _minutes_too_early(self, duty: Duty, trip: Trip) -> int:
        early = [call.wait - limits.max_wait for call, limits in zip(trip.calls, duty.limits, strict=True)]
        if duty.boards_at_landing:
            boards = trip.departs - self._boarding(duty)
            early.append(self._first_free(trip.places[0], boards, self._boarding(duty)) - boards)
        hub = self._settings.field.hub
        for other in (self.trips[index] for index in duty.reaches_hub_after):
            leaves = timeline(other, self._settings)[other.places.index(hub, 1)].ends
            early.append(leaves - timeline(trip, self._settings)[trip.places.index(hub, 1)].arrives)
        return max(0, *early)

    def _first_free(self, place: str, earliest: int, minutes: int) -> int:
        for starts, ends in self._taken[place] if minutes else ():
            if starts < earliest + minutes and earliest < ends:
                earliest = ends
        return earliest

    def _boarding(self, duty: Duty) -> int:
        return duty.trip.calls[0].boarding * self._settings.rules.minutes_per_pax
