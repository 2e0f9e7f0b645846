"""People who are ready at a time of their own: a round of moves, and those whom another boat brings."""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from domain.day import TimedMove
from domain.result import Finding, Severity
from domain.units import clock
from postprocess.check import messages
from postprocess.check.case import Case
from postprocess.check.voyage import Voyage


def boardings(case: Case, move: TimedMove) -> Iterator[tuple[Voyage, int, int]]:
    """Each trip that boards people of this move, when that call starts, and how many."""
    for voyage in case.planned:
        for call, times in zip(voyage.trip.calls, voyage.times, strict=True):
            if count := sum(m.count for m in call.boards if (call.place, m.destination) == move.group):
                yield voyage, times.starts, count


def minutes_late(case: Case, move: TimedMove) -> int:
    """By how much the last of its people wait for longer than a move may."""
    last = max((starts for _, starts, _ in boardings(case, move)), default=0)
    return max(0, last - move.ready - case.day.rules.move_wait)


def moves_board_as_asked(case: Case) -> Iterator[Finding]:
    """Nobody boards before their time, or another boat than the one named. A long wait is told."""
    for move in case.day.round:
        who = {"origin": move.origin, "place": move.destination, "ready": clock(move.ready)}
        calls = sorted(boardings(case, move), key=lambda boarding: boarding[1])
        for voyage, starts, _ in calls:
            if starts < move.ready and starts >= case.now:
                yield Finding(
                    Severity.FAULT, messages.BOARDS_EARLY(**voyage.who, **who, starts=clock(starts))
                )
            if move.boat not in (None, voyage.boat):
                yield Finding(
                    Severity.RULE, messages.MOVE_ON_OTHER_BOAT(**voyage.who, **who, due=move.boat or "")
                )
        if minutes_late(case, move):
            voyage, starts, _ = calls[-1]
            late = messages.BOARDS_LATE(**voyage.who, **who, starts=clock(starts), wait=starts - move.ready)
            yield Finding(Severity.NOTE, late)


def no_needless_calls(case: Case) -> Iterator[Finding]:
    """A line may shuttle, but calls at a place no more often than it has boatloads to or from there."""
    for voyage in case.unsailed:
        trip = voyage.trip
        again = {here for here, there in pairwise(trip.places[voyage.under_way :]) if here == there}
        for place, calls in Counter(trip.places[1:]).items():
            loads = (math.ceil(it.count / trip.boat.seats) for it in case.day.round if place in it.group)
            if place in again or calls > max(1, sum(loads) + voyage.brings(place)):
                yield Finding(Severity.RULE, messages.CALLS_TOO_OFTEN(**voyage.who, place=place))


def the_awaited_are_there(case: Case) -> Iterator[Finding]:
    """Those whom another boat is still to bring board no sooner than they have got there."""
    awaited = case.day.awaited
    for move in awaited:
        to_come = sum(
            other.count for other in awaited if other.group == move.group and other.ready >= move.ready
        )
        there = case.remaining[move.group] - to_come
        for voyage, starts, count in boardings(case, move):
            there -= count if starts < move.ready else 0
            if there < 0 and starts < move.ready:
                who = {"origin": move.origin, "place": move.destination, "ready": clock(move.ready)}
                yield Finding(
                    Severity.FAULT, messages.BOARDS_EARLY(**voyage.who, **who, starts=clock(starts))
                )
