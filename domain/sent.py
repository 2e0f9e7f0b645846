"""When planning again: how a trip compares with the one that its boat was given."""

from collections import Counter

from domain.day import PaxCounts
from domain.network import Slot
from domain.plan import Move, Trip
from domain.problem import Problem
from domain.roster import Roster, by_slot, sent_roster


def counted(moves: tuple[Move, ...]) -> PaxCounts:
    pax: PaxCounts = Counter()
    for move in moves:
        pax[move.origin, move.destination or ""] += move.count
    return +pax


def boarded(trip: Trip) -> PaxCounts:
    return counted(tuple(move for call in trip.calls for move in call.boards))


def given_a_trip(problem: Problem) -> PaxCounts:
    """Those of the demand who had a seat on a trip that was sent, a broken boat's included."""
    sent = (boarded(trip) for trip in problem.day.sent or () if not trip.fixed)
    return sum(sent, Counter()) & Counter(problem.demand)


def has_the_same_calls(one: Trip, other: Trip) -> bool:
    calls = (
        [(call.place, counted(call.boards), counted(call.lands)) for call in t.calls] for t in (one, other)
    )
    return next(calls) == next(calls)


def pax_changed(problem: Problem, roster: Roster) -> int:
    """Those who had a seat, and are not on that trip now."""
    trips, kept = by_slot(roster), Counter[tuple[str, str]]()
    for slot, sent in by_slot(sent_roster(problem)).items():
        if slot in trips:
            kept += boarded(sent) & boarded(trips[slot])
    return (given_a_trip(problem) - kept).total()


def trips_changed(problem: Problem, roster: Roster) -> int:
    """The trips that are new, dropped, or differ in their calls. A broken boat's are not counted."""
    trips, sent = by_slot(roster), by_slot(sent_roster(problem))

    def is_kept(slot: Slot) -> bool:
        return slot in trips and slot in sent and has_the_same_calls(trips[slot], sent[slot])

    return sum(not is_kept(slot) for slot in trips | sent)
