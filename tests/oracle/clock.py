"""When a boat's calls take place, and whether boats can take turns at the landings and all be on time."""

from functools import cache
from math import ceil
from typing import NamedTuple

from domain.timing import sailing_minutes
from tests.oracle.water import LAST_MINUTE, open_spells

ALWAYS = ((0, LAST_MINUTE),)


class Stay(NamedTuple):
    """What a call asks of the clock."""

    place: str
    sailing: int  # minutes from the stay before
    minutes: int
    spells: tuple  # it lies inside one of these
    ends_by: int

    def soonest(self, arrives):
        """When it can start, or None."""
        for opens, closes in self.spells:
            if max(arrives, opens) + self.minutes <= min(closes, self.ends_by):
                return max(arrives, opens)
        return None

    def latest(self, ends_by):
        starts = ((min(ends_by, self.ends_by, closes) - self.minutes, opens) for opens, closes in self.spells)
        return max(start for start, opens in starts if start >= opens)


def minutes_for(day, boat, people):
    return ceil(
        people * (day.rules.minutes_per_pax if boat.minutes_per_pax is None else boat.minutes_per_pax)
    )


def stay_for(day, boat, before, call, ends_by):
    """A whole call, with its approach, inside an open spell of its place."""
    approach = boat.approach_minutes if call.place != day.field.terminal else 0
    minutes = approach + minutes_for(day, boat, call.boarding + call.landing)
    sailing = minutes_between(day, boat, before, call.place)
    return Stay(call.place, sailing, minutes, open_spells(day, boat, call.place), ends_by)


def minutes_between(day, boat, here, there):
    return sailing_minutes(boat, day.field.distances[here][there])


def in_time_for_next_row(day, row, stays):
    """The stays of a row's last trip, with the last one ending soon enough to sail to the next row."""
    if not (following := day.next_row(row)):
        return stays
    last = stays[-1]
    leaves = day.free_from(following) - minutes_between(day, row.boat, last.place, day.start_of(following))
    return (*stays[:-1], last._replace(ends_by=min(last.ends_by, leaves)))


def alone(stays, now):
    """The wait before each stay and the end of the last, with the sea to itself. None if it is late."""
    waits = []
    for stay in stays:
        if (starts := stay.soonest(now + stay.sailing)) is None:
            return None
        waits.append(starts - now - stay.sailing)
        now = starts + stay.minutes
    return waits, now


def latest_start(stays, ends_by):
    for stay in reversed(stays):
        ends_by = stay.latest(ends_by) - stay.sailing
    return ends_by


def can_take_turns(day, plan):
    """Try every order of all the stays. Waiting is not limited, so each starts as soon as it can."""
    field = day.field
    stays = [one.stays for one in plan]
    firsts = _first_calls_at_the_hub(day, plan) if day.crew_change else {}

    def queues(stay):
        return stay.minutes and stay.place != field.terminal

    @cache
    def finishes(done, clocks, held, firsts_end):
        """`held` has the (place, end, boat) of each stay so far that took a landing."""
        waiting = {boat: own[done[boat]] for boat, own in enumerate(stays) if done[boat] < len(own)}
        unhindered = [boat for boat, stay in waiting.items() if not queues(stay)]
        moves = []
        for boat in unhindered[:1] or waiting:
            stay = waiting[boat]
            starts = clocks[boat] + stay.sailing
            if queues(stay):
                ends = sorted((end for place, end, _ in held if place == stay.place), reverse=True)
                starts = max([starts, *ends[field.landings.get(stay.place, 1) - 1 :]])
            if queues(stay) and stay.place == field.hub and plan[boat].row.boat.needs_gangway:
                if any(done[other] <= first for other, first in firsts.items()):
                    continue
                starts = max(starts, firsts_end)
            if (starts := stay.soonest(starts)) is None:
                return False
            end = starts + stay.minutes
            moves.append(
                (
                    (*done[:boat], done[boat] + 1, *done[boat + 1 :]),
                    (*clocks[:boat], end, *clocks[boat + 1 :]),
                    held | {(stay.place, end, boat)} if queues(stay) else held,
                    max(firsts_end, end) if firsts.get(boat) == done[boat] else firsts_end,
                )
            )
        return not waiting or any(finishes(*move) for move in moves)

    return finishes((0,) * len(plan), tuple(day.free_from(one.row) for one in plan), frozenset(), 0)


def _first_calls_at_the_hub(day, plan):
    """For each small boat whose first trip works at the hub, that stay. The large boat comes after them."""
    firsts = {}
    for boat, one in enumerate(plan):
        if one.routes and not one.row.boat.needs_gangway:
            for index, stay in enumerate(one.routes[0].stays):
                if stay.place == day.field.hub and stay.minutes:
                    firsts.setdefault(boat, index)
    return firsts
