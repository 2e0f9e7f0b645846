"""The goals that depend on the real times: pax held by a closed spell, and a round's waits and landings."""

from collections.abc import Iterator

from ortools.sat.python.cp_model import IntVar

from cp.clock import Clocks, TripClock
from cp.engine import Expression
from cp.secondary import pax_minutes
from cp.variables import TripVariables, Variables, total
from domain.network import Node, is_idle
from domain.problem import LAST_MINUTE, Problem
from domain.spells import Closure


def reopenings(
    v: Variables, trip: TripVariables, clock: TripClock, node: Node
) -> Iterator[tuple[int, IntVar]]:
    """The end of each closed spell that the row could meet there, and whether the call comes after it."""
    for closure in _closures(v.problem, trip, node):
        if trip.row.departs < closure.ends <= (LAST_MINUTE if trip.aboard else trip.row.deadline):
            is_after = v.model.new_bool_var("")
            made = clock.needs_landing(node)
            v.model.add(clock.begins(node) < closure.ends).only_enforce_if([made, ~is_after])
            yield closure.ends, is_after


def _closures(problem: Problem, trip: TripVariables, node: Node) -> list[Closure]:
    closures = () if is_idle(problem, node) else problem.day.closures_at(trip.boat, node.place)
    return [closure for closure in closures if not closure.all_day]


def pax_held(v: Variables, clocks: Clocks) -> Expression:
    held = _boarded_too_soon if v.problem.is_pickup else _landed_too_late
    return total(pax for trip in v.trips for pax in held(v, trip, clocks[trip.slot]))


def _boarded_too_soon(v: Variables, trip: TripVariables, clock: TripClock) -> Iterator[Expression]:
    """They board before a spell that closes their platform, and that begins before the deadline."""
    assert v.problem.day.pickup
    deadline = v.problem.day.pickup.deadline
    for node in trip.loads:
        if begins := [c.begins for c in _closures(v.problem, trip, node) if c.begins < deadline]:
            in_time = v.model.new_bool_var("")
            v.model.add(clock.zero + clock.ends[node] > max(begins)).only_enforce_if(in_time)
            yield _unless(v, in_time, trip, trip.boards(node))


def _landed_too_late(v: Variables, trip: TripVariables, clock: TripClock) -> Iterator[Expression]:
    """They land after their platform's closed spell, or their trip has been kept back by any."""
    first_boat, kept_back = (
        min(row.departs for row in v.problem.day.free_rows),
        _kept_back_from(v, trip, clock),
    )
    for node, starts in clock.starts.items():
        in_time = v.model.new_bool_var("")
        v.model.add(starts < kept_back).only_enforce_if([in_time, trip.visits[node]])
        if ends := [c.ends for c in _closures(v.problem, trip, node) if c.ends > first_boat]:
            v.model.add(clock.begins(node) < min(ends)).only_enforce_if([in_time, trip.visits[node]])
        yield _unless(v, in_time, trip, trip.lands(node))


def _kept_back_from(v: Variables, trip: TripVariables, clock: TripClock) -> IntVar:
    """From which minute of the trip: its first wait for a spell, or its start if it left late for one."""
    model, kept_back = v.model, v.model.new_int_var(0, 2 * LAST_MINUTE, "")
    on_time, left_late_for_one = model.new_bool_var(""), model.new_bool_var("")
    model.add(clock.zero == clock.ready).only_enforce_if(on_time)
    model.add(kept_back == 0).only_enforce_if(left_late_for_one)
    for node in trip.visits:
        for reopens, is_after in reopenings(v, trip, clock, node):
            unhindered = clock.ready + clock.starts.get(node, 0) - clock.waited_with_pax.get(node, 0)
            model.add(unhindered >= reopens).only_enforce_if([is_after, ~on_time, ~left_late_for_one])
            if node in clock.arrives:
                waits = model.new_bool_var("")
                for minute in (clock.arrives[node], clock.starts[node] - clock.waited_with_pax[node]):
                    model.add(clock.zero + minute >= reopens).only_enforce_if([is_after, ~waits])
                model.add(kept_back <= clock.starts[node]).only_enforce_if(waits)
    return kept_back


def _unless(v: Variables, spared: IntVar, trip: TripVariables, pax: Expression) -> IntVar:
    held = v.model.new_int_var(0, trip.boat.seats, "")
    v.model.add(held >= pax).only_enforce_if(~spared)
    return held


def minutes_late(v: Variables, clocks: Clocks) -> Expression:
    """Over a round's moves, by how much the last of its people wait for longer than `move_wait`."""
    terms = []
    for move in v.problem.day.round:
        terms.append(late := v.model.new_int_var(0, LAST_MINUTE, ""))
        for trip in v.trips:
            for node, pax in trip.boardings(move.group).items():
                beyond = clocks[trip.slot].begins(node) - move.ready - v.problem.rules.move_wait
                v.model.add(late >= beyond).only_enforce_if(v.is_positive(pax))
    return total(terms)


def landing_minutes(v: Variables, clocks: Clocks) -> Expression:
    """The minute at which each person's landing ends."""
    return total(
        pax_minutes(v, trip.lands(node), clocks[trip.slot].zero + clocks[trip.slot].ends[node], scale=2)
        for trip in v.trips
        for node in trip.riders_off
    )
