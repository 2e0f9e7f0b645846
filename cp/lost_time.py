"""The goals that depend on the real times: pax held by a closed spell, and a round's waits and landings."""

from collections.abc import Iterator

from ortools.sat.python.cp_model import IntVar

from cp.clock import Clocks, TripClock
from cp.engine import Expression
from cp.secondary import pax_minutes
from cp.variables import TripVariables, Variables, total
from domain.held import first_reopening, last_closing, most_spared, part_day_closures
from domain.network import Node, Role, is_idle
from domain.problem import LAST_MINUTE


def reopenings(
    v: Variables, trip: TripVariables, clock: TripClock, node: Node
) -> Iterator[tuple[int, IntVar]]:
    """The end of each closed spell that the row could meet there, and whether the call comes after it."""
    for closure in () if is_idle(v.problem, node) else part_day_closures(v.problem, trip.boat, node.place):
        if trip.row.departs < closure.ends <= v.problem.last_call(trip.row, node.place):
            is_after = v.model.new_bool_var("")
            made = clock.needs_landing(node)
            v.model.add(clock.begins(node) < closure.ends).only_enforce_if([made, ~is_after])
            yield closure.ends, is_after


def pax_held(v: Variables, clocks: Clocks) -> Expression:
    """Everyone who is carried, less those who are spared."""
    spared = _boarded_late_enough if v.problem.is_pickup else _landed_soon_enough
    aboard = 0 if v.problem.is_pickup else sum(trip.aboard.total() for trip in v.trips)
    carried = aboard + total(trip.everyone_boarding for trip in v.trips)
    return carried - total(pax for trip in v.trips for pax in spared(v, trip, clocks[trip.slot]))


def _boarded_late_enough(v: Variables, trip: TripVariables, clock: TripClock) -> Iterator[Expression]:
    """Those who board after every spell that closes their platform and that begins before the deadline."""
    for node in trip.loads:
        if (shuts := last_closing(v.problem, trip.boat, node.place)) is None:
            yield trip.boards(node)
        elif most := most_spared(v.problem, trip.row, node.place):
            in_time, pax = _spared(v, trip, node, trip.boards(node), most)
            v.model.add(clock.zero + clock.ends[node] > shuts).only_enforce_if(in_time)
            yield pax


def _landed_soon_enough(v: Variables, trip: TripVariables, clock: TripClock) -> Iterator[Expression]:
    """Those who land before their platform's closed spell, from a trip that none has kept back."""
    kept_back = _kept_back_from(v, trip, clock)
    for node in trip.nodes(Role.CALL, Role.HOME):
        if most := most_spared(v.problem, trip.row, node.place):
            in_time, pax = _spared(v, trip, node, trip.lands(node), most)
            v.model.add(clock.starts[node] < kept_back).only_enforce_if(in_time)
            if (reopens := first_reopening(v.problem, trip.boat, node.place)) is not None:
                v.model.add(clock.begins(node) < reopens).only_enforce_if(in_time)
            yield pax


def _spared(
    v: Variables, trip: TripVariables, node: Node, pax: Expression, most: int
) -> tuple[IntVar, IntVar]:
    """Whether the call is made in time, and how many that spares."""
    in_time, spared = v.model.new_bool_var(""), v.model.new_int_var(0, most, "")
    v.model.add_implication(in_time, trip.visits[node])
    v.model.add(spared <= pax)
    v.model.add(spared <= most * in_time)
    return in_time, spared


def _kept_back_from(v: Variables, trip: TripVariables, clock: TripClock) -> IntVar:
    """From which minute of the trip: its first wait for a spell, or its start if it left late for one."""
    model, kept_back = v.model, v.model.new_int_var(0, 2 * LAST_MINUTE, "")
    on_time, left_late_for_one = model.new_bool_var(""), model.new_bool_var("")
    model.add(clock.zero == clock.ready).only_enforce_if(on_time)
    model.add(kept_back == 0).only_enforce_if(left_late_for_one)
    for node in trip.visits:
        for reopens, is_after in reopenings(v, trip, clock, node):
            unhindered = clock.starts.get(node, 0) - clock.waited.get(node, 0)
            model.add(clock.ready + unhindered >= reopens).only_enforce_if(
                [is_after, ~on_time, ~left_late_for_one]
            )
            waits = model.new_bool_var("")
            model.add(clock.zero + unhindered >= reopens).only_enforce_if([is_after, ~waits])
            model.add(kept_back <= clock.starts.get(node, 0)).only_enforce_if(waits)
    return kept_back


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
