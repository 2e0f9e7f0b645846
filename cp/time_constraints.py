"""The rules about time. The two lists at the end are their table of contents."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from cp.clock import Clocks, window_of
from cp.landings import Landings, Stay
from cp.variables import Variables
from domain.duty import Duty
from domain.network import Role, comes_alongside, is_idle
from domain.problem import LAST_MINUTE

TimeConstraint: TypeAlias = Callable[[Variables, Clocks], None]


def windows_close(v: Variables, clocks: Clocks) -> None:
    """A call ends before its place closes."""
    for trip in v.trips:
        clock = clocks[trip.slot]
        for node, visited in trip.visits.items():
            if (closes := window_of(v.problem, node).closes) <= LAST_MINUTE:
                v.model.add(clock.zero + clock.ends[node] <= closes).only_enforce_if(visited)


def landings_end_in_the_shift(v: Variables, clocks: Clocks) -> None:
    """A morning lands nobody offshore after the shift. Any call before its last landing ends sooner still."""
    for trip in () if v.problem.is_pickup else v.trips:
        clock = clocks[trip.slot]
        for node in trip.loads:
            in_time = clock.zero + clock.ends[node] <= v.problem.rules.shift_end
            v.model.add(in_time).only_enforce_if(trip.visits[node])


def boats_end_in_time(v: Variables, clocks: Clocks) -> None:
    """A trip ends by a pickup's deadline, and in time for the boat to sail to the start of its next row."""
    for trip in v.trips:
        clock, following = clocks[trip.slot], v.next_trip(trip)
        for node, is_last in trip.last_nodes.items():
            in_time = clock.zero + clock.ends[node] <= trip.row.end_by(node.place, v.problem.field)
            v.model.add(in_time).only_enforce_if([is_last, ~following.sails] if following else is_last)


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
    hub = v.problem.field.hub
    calls = [(t, n) for t in v.trips for n in t.visits if n.place == hub and n.role != Role.START]
    for small, theirs in ((t, n) for t, n in calls if not t.boat.needs_gangway and not t.turn):
        sailed_before = [t.sails for t in v.trips if t.boat == small.boat and t.slot < small.slot]
        called_before = [small.visits[n] for t, n in calls if t is small and n.role < theirs.role]
        is_first = [small.visits[theirs], *(~earlier for earlier in (*sailed_before, *called_before))]
        done = clocks[small.slot].zero + clocks[small.slot].ends[theirs]
        for large, own in ((t, n) for t, n in calls if t.boat.needs_gangway):
            arrives = clocks[large.slot].zero + clocks[large.slot].arrives[own]
            v.model.add(arrives >= done).only_enforce_if([large.visits[own], *is_first])


def boats_take_turns(v: Variables, clocks: Clocks, fixed: Sequence[Duty]) -> None:
    """A place takes no more boats at a time than it has landings, those of fixed routes included.

    A boat waits only for a window or for another boat, which matters where waits are limited.
    """
    problem = v.problem
    landings = Landings(v.model, problem.day.settings, fixed)
    for trip in v.trips:
        v.budget.check()
        clock = clocks[trip.slot]
        for node, visited in trip.visits.items():
            if comes_alongside(problem, node):
                minutes = clock.arrives[node], clock.starts[node], clock.ends[node]
            elif trip.turn and node.place != problem.field.terminal and not is_idle(problem, node):
                boarding = -problem.rules.minutes_per_pax * trip.boards(node)
                minutes = boarding, boarding, 0  # type: ignore[assignment]
            else:
                continue
            arrives, starts, ends = (clock.zero + minute for minute in minutes)
            landings.add(
                node.place, Stay(trip.slot, arrives, starts, ends, window_of(problem, node).opens, visited)
            )
    landings.keep_apart()
    if problem.rules.max_wait is not None:
        landings.forbid_idling(v.budget)


DEADLINES: tuple[TimeConstraint, ...] = (windows_close, landings_end_in_the_shift, boats_end_in_time)
QUEUES: tuple[TimeConstraint, ...] = (limit_on_waiting, large_boat_comes_last)
