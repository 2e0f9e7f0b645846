"""When a pickup's trips leave: as late as they can, or as early, with no boat waiting at sea for another."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from domain.duty import Delay, Duty
from domain.plan import Trip
from domain.rules import Settings
from domain.timing import timeline
from postprocess.queues import first_come_first_served
from postprocess.schedule import keeps_its_limits


def schedule_apart(duties: Sequence[Duty], settings: Settings, late: bool) -> tuple[Trip, ...] | None:
    """Each trip in turn takes the best departure clear of those before. None if one has none."""
    board = _Board(duties, settings)
    planned = [number for number, duty in enumerate(duties) if duty.delay != Delay.NEVER]
    in_turn = planned[::-1] if late else planned
    for number in sorted(in_turn, key=board.has_a_choice):
        if not board.place(number, late):
            return None
    trips = tuple(board.trips[number] for number in range(len(duties)))
    return trips if keeps_its_limits(duties, trips, settings) else None


class _Board:
    def __init__(self, duties: Sequence[Duty], settings: Settings) -> None:
        self._duties, self._settings = duties, settings
        self._follower = {duty.follows: number for number, duty in enumerate(duties)}
        self._taken: dict[str, list[tuple[int, int]]] = defaultdict(list)
        self.trips: dict[int, Trip] = {}
        fixed = {number: duty for number, duty in enumerate(duties) if duty.delay == Delay.NEVER}
        for number, trip in zip(fixed, first_come_first_served(list(fixed.values()), settings), strict=True):
            self._book(number, trip)

    def has_a_choice(self, number: int) -> bool:
        """False if its first call must be made at once, as when it keeps the time that was sent."""
        duty = self._duties[number]
        return duty.limits[0].ends_by > timeline(duty.trip, self._settings)[0].ends

    def place(self, number: int, late: bool) -> bool:
        duty = self._duties[number]
        earliest, latest = duty.trip.departs, self._latest(number)
        if duty.follows in self.trips:
            earliest = max(earliest, timeline(self.trips[duty.follows], self._settings)[-1].ends)
        departs = latest if late else earliest
        while earliest <= departs <= latest:
            (trip,) = first_come_first_served([replace(duty, follows=None)], self._settings, [departs])
            for_windows = 0 if late else min(sum(call.wait for call in trip.calls), latest - trip.departs)
            if shift := max(0, for_windows) or self._clearance(trip, late):
                departs += shift
            else:
                self._book(number, trip)
                return trip.departs <= latest
        return False

    def _latest(self, number: int) -> int:
        duty = self._duties[number]
        unhindered = timeline(duty.trip.with_waits(0, [0] * len(duty.limits)), self._settings)
        latest = min(
            limits.ends_by - times.ends for limits, times in zip(duty.limits, unhindered, strict=True)
        )
        following = self.trips.get(self._follower.get(number, -1))
        return min(latest, following.departs - unhindered[-1].ends) if following else latest

    def _clearance(self, trip: Trip, late: bool) -> int:
        """How far the departure must move to clear the first boat in its way."""
        for place, times in zip(trip.places, timeline(trip, self._settings), strict=True):
            in_the_way = [(s, e) for s, e in self._taken[place] if s < times.ends and times.starts < e]
            if times.starts < times.ends and len(in_the_way) >= self._settings.field.landings.get(place, 1):
                if late:
                    return max(starts for starts, _ in in_the_way) - times.ends
                return min(ends for _, ends in in_the_way) - times.starts
        return 0

    def _book(self, number: int, trip: Trip) -> None:
        self.trips[number] = trip
        for place, times in zip(trip.places, timeline(trip, self._settings), strict=True):
            if times.starts < times.ends and place != self._settings.field.terminal:
                self._taken[place].append((times.starts, times.ends))
