"""When a boat's calls take place, and whether boats can take turns at the landings and all be on time."""

from functools import cache
from typing import NamedTuple

from domain.day import Window
from domain.timing import sailing_minutes

LAST_MINUTE = 24 * 60 - 1


class Stay(NamedTuple):
    """What a call asks of the clock."""

    place: str
    sailing: int  # minutes from the stay before
    minutes: int
    opens: int
    ends_by: int


def stay_for(day, boat, before, call, ends_by):
    """A whole call, with its approach, inside its place's window."""
    window = day.windows.get(call.place, Window())
    approach = boat.approach_minutes if call.place != day.field.terminal else 0
    minutes = approach + (call.boarding + call.landing) * day.rules.minutes_per_pax
    sailing = minutes_between(day, boat, before, call.place)
    return Stay(call.place, sailing, minutes, window.opens, min(window.closes, ends_by))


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
        waits.append(max(0, stay.opens - now - stay.sailing))
        now += stay.sailing + waits[-1] + stay.minutes
        if now > stay.ends_by:
            return None
    return waits, now


def latest_start(stays, ends_by):
    for stay in reversed(stays):
        ends_by = min(ends_by, stay.ends_by) - stay.minutes - stay.sailing
    return ends_by


def can_take_turns(day, plan):
    """Try every order of all the stays. Waiting is not limited, so each starts as soon as it can."""
    field = day.field
    stays = [[stay for route in one.routes for stay in route.stays] for one in plan]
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
            starts = max(clocks[boat] + stay.sailing, stay.opens)
            if queues(stay):
                ends = sorted((end for place, end, _ in held if place == stay.place), reverse=True)
                starts = max([starts, *ends[field.landings.get(stay.place, 1) - 1 :]])
            if queues(stay) and stay.place == field.hub and plan[boat].row.boat.needs_gangway:
                if any(done[other] <= first for other, first in firsts.items()):
                    continue
                starts = max(starts, firsts_end)
            if (end := starts + stay.minutes) > stay.ends_by:
                return False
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
