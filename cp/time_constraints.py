"""The rules about time. The two lists at the end are their table of contents."""

from collections.abc import Sequence

from cp.clock import Clock
from cp.engine import Expression
from cp.landings import Landings
from cp.variables import TripVariables, Variables, total
from domain.duty import Duty
from domain.network import OUTSIDE, Arc, Part, Slot, arc_minutes
from domain.problem import LAST_MINUTE, Problem

Clocks = dict[Slot, Clock]


def deadlines_without_waiting(v: Variables) -> None:
    """Sailing and calls alone fit before the boat's next row, and before the end of the shift."""
    problem, pace = v.problem, v.problem.rules.minutes_per_pax
    for index, row in enumerate(problem.rows):
        now: Expression = row.departs
        for trip in v.of_row(index):
            way_back = [arc for arc in trip.arcs if arc[1].part >= Part.HUB_AGAIN]
            outbound = [arc for arc in trip.arcs if arc[1].part < Part.HUB_AGAIN]
            offshore = trip.terminal_pax + trip.hub_pax
            now += _minutes(problem, trip, outbound) + pace * (offshore + trip.boards(trip.hub))
            now += pace * trip.terminal_pax if trip.turn else 0
            _last_landing_in_the_shift(v, trip, now)
            now += _minutes(problem, trip, way_back) + pace * (
                trip.boards(trip.hub_again) + trip.lands(trip.home)
            )
            last_calls = ((tail, used) for (tail, head), used in trip.arcs.items() if head == OUTSIDE)
            earlier = total(
                (LAST_MINUTE - row.end_by(n.place, problem.field)) * used for n, used in last_calls
            )
            v.model.add(now + earlier <= LAST_MINUTE)


def _last_landing_in_the_shift(v: Variables, trip: TripVariables, outbound_ends: Expression) -> None:
    """A last call at the hub that only fetches pax for shore may end later."""
    problem, shift_end = v.problem, v.problem.rules.shift_end
    if not trip.boards_for_shore:
        v.model.add(outbound_ends <= shift_end).only_enforce_if(trip.sails)
        return
    into_hub = [arc for arc in trip.arcs if arc[1] == trip.hub]
    fetching = _minutes(problem, trip, into_hub) + problem.rules.minutes_per_pax * trip.boards(trip.hub)
    v.model.add(outbound_ends - fetching <= shift_end).only_enforce_if(v.is_positive(trip.terminal_pax))
    lands_at_or_after_hub = v.is_positive(trip.lands(trip.hub) + trip.aboard_after_hub)
    v.model.add(outbound_ends <= shift_end).only_enforce_if(lands_at_or_after_hub)


def _minutes(problem: Problem, trip: TripVariables, arcs: Sequence[Arc]) -> Expression:
    def approach(arc: Arc) -> int:
        return 0 if OUTSIDE in arc or arc[1] == trip.home else trip.boat.approach_minutes

    return total((arc_minutes(problem, trip.boat, arc) + approach(arc)) * trip.arcs[arc] for arc in arcs)


def windows_close(v: Variables, clocks: Clocks) -> None:
    """A call ends before its place closes."""
    for trip in v.trips:
        clock = clocks[trip.slot]
        for node, visited in trip.visits.items():
            if window := v.problem.day.windows.get(node.place):
                v.model.add(clock.zero + clock.ends[node] <= window.closes).only_enforce_if(visited)


def landings_end_in_the_shift(v: Variables, clocks: Clocks) -> None:
    """Nobody is landed offshore after the shift."""
    for trip in v.trips:
        clock = clocks[trip.slot]
        for node in (node for node in trip.visits if Part.START < node.part < Part.HUB_AGAIN):
            lands = v.is_positive(trip.lands(node)) if node == trip.hub else trip.visits[node]
            v.model.add(clock.zero + clock.ends[node] <= v.problem.rules.shift_end).only_enforce_if(lands)


def back_for_the_next_row(v: Variables, clocks: Clocks) -> None:
    """A trip ends in time for the boat to sail to the start of its next row."""
    for trip in v.trips:
        clock = clocks[trip.slot]
        for (tail, head), used in trip.arcs.items():
            if head == OUTSIDE:
                end_by = trip.row.end_by(tail.place, v.problem.field)
                v.model.add(clock.zero + clock.ends[tail] <= end_by).only_enforce_if(used)


def limit_on_waiting(v: Variables, clocks: Clocks) -> None:
    """No call waits longer than `max_wait`."""
    if (limit := v.problem.rules.max_wait) is not None:
        for clock in clocks.values():
            for node, arrives in clock.arrives.items():
                v.model.add(clock.starts[node] - arrives <= limit)


def large_boat_comes_last(v: Variables, clocks: Clocks) -> None:
    """On a crew change, a boat that needs a gangway reaches the hub after the others' first calls there."""
    if not v.problem.day.crew_change:
        return
    at_hub = [trip for trip in v.trips if trip.hub in trip.visits]
    for large in (trip for trip in at_hub if trip.boat.needs_gangway):
        for small in (trip for trip in at_hub if not trip.boat.needs_gangway and not trip.turn):
            earlier = [t.sails for t in v.trips if t.boat == small.boat and t.slot < small.slot]
            first, last = clocks[small.slot], clocks[large.slot]
            v.model.add(
                last.zero + last.arrives[large.hub] >= first.zero + first.ends[small.hub]
            ).only_enforce_if(
                [large.visits[large.hub], small.visits[small.hub], *(~sails for sails in earlier)]
            )


def one_boat_at_a_landing(v: Variables, clocks: Clocks, fixed: Sequence[Duty]) -> None:
    """Calls at one platform or at the hub do not overlap, those of fixed routes included."""
    landings = Landings(v.model, v.problem.day.settings, fixed)
    for trip in v.trips:
        clock = clocks[trip.slot]
        for node in (node for node in clock.starts if node != trip.home):
            starts, minutes, ends = (v.model.new_int_var(0, LAST_MINUTE, "") for _ in range(3))
            v.model.add(ends == clock.zero + clock.ends[node]).only_enforce_if(trip.visits[node])
            v.model.add(starts == clock.zero + clock.starts[node]).only_enforce_if(trip.visits[node])
            stay = v.model.new_optional_interval_var(starts, minutes, ends, trip.visits[node], "")
            landings.stays[node.place].append(stay)
    landings.keep_apart()


DEADLINES = (windows_close, landings_end_in_the_shift, back_for_the_next_row)
QUEUES = (*DEADLINES, limit_on_waiting, large_boat_comes_last)
