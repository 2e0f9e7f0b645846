"""The rules about time. The two lists at the end are their table of contents, and either takes any rule."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from cp.clock import Clocks
from cp.landings import Landings, Stay
from cp.lost_time import reopenings
from cp.variables import TripVariables, Variables, total
from domain.duty import Duty
from domain.network import Role, is_idle
from domain.problem import LAST_MINUTE, Problem

TimeConstraint: TypeAlias = Callable[[Variables, Clocks], None]


def calls_lie_in_open_spells(v: Variables, clocks: Clocks) -> None:
    """A whole call lies inside one open spell. Those aboard are landed even if the last one has closed."""
    for trip in v.trips if v.problem.day.has_spells else ():
        clock = clocks[trip.slot]
        for node in trip.visits:
            ends = clock.zero + (1 if node.role == Role.START else clock.ends[node])
            spells = clock.spells(node)
            for later, (spell, lies_in) in enumerate(reversed(spells.items())):
                if spell.opens:
                    v.model.add(clock.begins(node) >= spell.opens).only_enforce_if(lies_in)
                if spell.closes < LAST_MINUTE:
                    must_land = not later and node.place in trip.bound_for and node in trip.riders_off
                    by_choice = [v.is_positive(trip.boards(node))] if must_land else []
                    v.model.add(ends <= spell.closes).only_enforce_if([*lies_in, *by_choice])


def landings_end_in_the_shift(v: Variables, clocks: Clocks) -> None:
    """A morning lands nobody offshore after the shift, except where those aboard are bound."""
    for trip in () if v.problem.is_pickup or v.problem.is_round else v.trips:
        clock = clocks[trip.slot]
        for node in (node for node in trip.loads if node.place not in trip.bound_for):
            # Otherwise a call that only boards comes before some landing, and so ends sooner still.
            lands = [v.is_positive(trip.lands(node))] if trip.aboard else []
            in_time = clock.zero + clock.ends[node] <= v.problem.rules.shift_end
            v.model.add(in_time).only_enforce_if([trip.visits[node], *lands])


def boats_end_in_time(v: Variables, clocks: Clocks) -> None:
    """A trip ends by a pickup's deadline, and in time for the boat to sail to the start of its next row.

    One that only lands those who were aboard may be later.
    """
    for trip in v.trips:
        clock, following = clocks[trip.slot], v.next_trip(trip)
        binds = [~following.sails] if following else []
        binds += [v.is_positive(trip.everyone_boarding)] if trip.aboard else []
        for node, is_last in trip.last_nodes.items():
            in_time = clock.zero + clock.ends[node] <= trip.row.end_by(node.place, v.problem.field)
            v.model.add(in_time).only_enforce_if([is_last, *binds])


def nobody_boards_before_their_time(v: Variables, clocks: Clocks) -> None:
    """The pax of a move, and those whom another boat brings, board only once they are ready."""
    day = v.problem.day
    for move in (*day.round, *day.awaited):
        later = (m for m in (*day.round, *day.awaited) if m.group == move.group and m.ready >= move.ready)
        there = max(0, v.problem.demand.get(move.group, 0) - sum(other.count for other in later))
        sooner = []
        for trip in v.trips:
            for node, pax in trip.boardings(move.group).items():
                waits = v.model.new_bool_var("")
                v.model.add(clocks[trip.slot].begins(node) >= move.ready).only_enforce_if(waits)
                sooner.append(v.model.new_int_var(0, there, ""))
                v.model.add(sooner[-1] >= pax).only_enforce_if([~waits, trip.visits[node]])
        v.model.add(total(sooner) <= there)


def nobody_waits_out_a_spell(v: Variables, clocks: Clocks) -> None:
    """Last resort: a trip spends over `long_queue` minutes of a closed spell waiting with pax aboard."""
    for trip in v.trips if v.problem.has_closures else ():
        clock, waits_out = clocks[trip.slot], v.new_last_resort()
        for node in clock.starts:
            for reopens, is_after in reopenings(v, trip, clock, node):
                unhindered = clock.begins(node) - clock.waited_with_pax[node]
                is_short = reopens - unhindered <= v.problem.rules.long_queue
                v.model.add(is_short).only_enforce_if([is_after, ~waits_out])


def limit_on_waiting(v: Variables, clocks: Clocks) -> None:
    """No call waits longer than `max_wait`."""
    if (limit := v.problem.rules.max_wait) is not None:
        for clock in clocks.values():
            for node in clock.arrives:
                v.model.add(clock.wait(node) <= limit)


def large_boat_comes_last(v: Variables, clocks: Clocks) -> None:
    """On a crew change, a boat that needs a gangway reaches the hub after the others' first calls there."""
    if not v.problem.day.crew_change:
        return
    hub = v.problem.field.hub
    trips = [trip for trip in v.trips if not trip.under_way]
    calls = [(t, n) for t in trips for n in t.visits if n.place == hub and n.role != Role.START]
    for small, theirs in ((t, n) for t, n in calls if not t.boat.needs_gangway and _may_be_first(t)):
        sailed_before = [t.sails for t in trips if t.boat == small.boat and t.slot < small.slot]
        called_before = [small.visits[n] for t, n in calls if t is small and n.role < theirs.role]
        is_first = [small.visits[theirs], *(~earlier for earlier in (*sailed_before, *called_before))]
        done = clocks[small.slot].zero + clocks[small.slot].ends[theirs]
        for large, own in ((t, n) for t, n in calls if t.boat.needs_gangway):
            arrives = clocks[large.slot].zero + clocks[large.slot].arrives[own]
            v.model.add(arrives >= done).only_enforce_if([large.visits[own], *is_first])


def _may_be_first(trip: TripVariables) -> bool:
    return trip.turn == (1 if trip.row.under_way else 0)


def boats_take_turns(v: Variables, clocks: Clocks, fixed: Sequence[Duty]) -> Landings:
    """A place takes no more boats at a time than it has landings, those of fixed routes included.

    A boat waits only for a spell, its pax or another boat, which matters where waits are limited.
    """
    problem, day = v.problem, v.problem.day
    landings = Landings(v.model, day.settings, fixed)
    for trip in v.trips:
        v.budget.check()
        clock = clocks[trip.slot]
        for node, visited in trip.visits.items():
            if node in clock.starts and not is_idle(problem, node):
                minutes = clock.arrives[node], clock.starts[node], clock.ends[node]
            elif trip.turn and node.place != problem.field.terminal and not is_idle(problem, node):
                boarding = -trip.minutes_for(trip.boards(node))
                minutes = boarding, boarding, 0  # type: ignore[assignment]
            else:
                continue
            arrives, starts, ends = (clock.zero + minute for minute in minutes)
            opens = [spell.opens for spell in day.open_spells(trip.boat, node.place)]
            opens += [move.ready for move in (*day.round, *day.awaited) if move.origin == node.place]
            landings.add(node.place, Stay(trip.slot, arrives, starts, ends, opens, visited))
    landings.keep_apart()
    if problem.rules.max_wait is not None:
        landings.forbid_idling(v.budget)
    return landings


# A model is given these first, and the queues only if the checker refuses its answer.
DEADLINES: tuple[TimeConstraint, ...] = (
    calls_lie_in_open_spells,
    landings_end_in_the_shift,
    boats_end_in_time,
    nobody_boards_before_their_time,
    nobody_waits_out_a_spell,
)
QUEUES: tuple[TimeConstraint, ...] = (limit_on_waiting, large_boat_comes_last)

# What the accelerators understand. A new rule is safe without being named here.
KEPT_BY_THE_EARLIEST = (calls_lie_in_open_spells, landings_end_in_the_shift, boats_end_in_time)
_UNDERSTOOD = frozenset(
    {*KEPT_BY_THE_EARLIEST, nobody_boards_before_their_time, nobody_waits_out_a_spell}
    | {limit_on_waiting, large_boat_comes_last}
)


def has_new_rule() -> bool:
    """Whether a rule is listed that the schedulers and the accelerators know nothing of."""
    return not _UNDERSTOOD.issuperset((*DEADLINES, *QUEUES))


def sooner_is_never_worse(problem: Problem) -> bool:
    """Whether a trip keeps all of `DEADLINES` at its earliest times, if it does at any."""
    return not (problem.is_round or problem.day.awaited or problem.has_closures or has_new_rule())
