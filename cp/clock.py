"""The times of each trip's calls, in minutes after it leaves."""

from __future__ import annotations

from functools import cached_property
from typing import TypeAlias

from ortools.sat.python.cp_model import IntVar

from cp.engine import Expression
from cp.variables import TripVariables, Variables, total
from domain.day import Window
from domain.network import OUTSIDE, Node, Role, Slot, arc_minutes, comes_alongside, is_idle
from domain.problem import LAST_MINUTE, Problem


class TripClock:
    """From the minute `zero`, a boat `arrives`, `starts` its approach, is `alongside`, and `ends` each call.

    Alone at sea it waits only for a window to open. `queued`, it may wait for other boats too.
    """

    def __init__(self, v: Variables, trip: TripVariables, previous: TripClock | None, queued: bool) -> None:
        self._model, self._problem, self._trip = v.model, v.problem, trip
        unbounded = queued or v.problem.day.windows
        self.horizon = LAST_MINUTE if unbounded else min(LAST_MINUTE, self._longest_trip())
        self.zero = self._departure(previous, queued)

        pace = v.problem.rules.minutes_per_pax
        under_way = [node for node in trip.visits if node.role != Role.START]
        self.arrives = {node: self._minute() for node in under_way}
        self.starts = {node: self._start(node, queued) for node in under_way}
        self.alongside = {node: self.starts[node] + approach(v.problem, trip, node) for node in under_way}
        self.ends: dict[Node, Expression] = dict.fromkeys((OUTSIDE, *trip.nodes(Role.START)), 0)
        for node in under_way:
            self.ends[node] = self.alongside[node] + pace * (trip.lands(node) + trip.boards(node))
            v.model.add(self.arrives[node] == 0).only_enforce_if(~trip.visits[node])
        for (tail, head), used in trip.arcs.items():
            if head in self.arrives:
                sailing = arc_minutes(v.problem, trip.boat, (tail, head))
                v.model.add(self.arrives[head] == self.ends[tail] + sailing).only_enforce_if(used)

    @cached_property
    def lasts(self) -> IntVar:
        lasts = self._minute()
        for node, is_last in self._trip.last_nodes.items():
            self._model.add(lasts == self.ends[node]).only_enforce_if(is_last)
        self._model.add(lasts == 0).only_enforce_if(~self._trip.sails)
        return lasts

    @cached_property
    def reaches(self) -> dict[Node, Expression]:
        """When it is alongside, once its waits for later windows are spent in port instead."""
        if not self._problem.day.windows:
            return dict(self.alongside)
        later = self._trip.still_to_come(self._wait, self.horizon)
        return {node: minute + later[node] for node, minute in self.alongside.items()}

    def _wait(self, node: Node) -> Expression:
        return self.starts[node] - self.arrives[node]

    def _departure(self, previous: TripClock | None, queued: bool) -> Expression:
        problem, trip = self._problem, self._trip
        ready: Expression = trip.row.departs
        if previous:
            ready = previous.zero + previous.lasts + problem.rules.minutes_per_pax * trip.boarding_at_start
        elif opening := [n for n in trip.nodes(Role.START) if window_of(problem, n).opens > trip.row.departs]:
            ready += total((window_of(problem, n).opens - trip.row.departs) * trip.visits[n] for n in opening)
        comes_last = problem.day.crew_change and trip.boat.needs_gangway
        has_reason = problem.is_pickup or previous or comes_last or problem.rules.max_wait is not None
        may_leave_later = problem.leaves_late or (queued and has_reason)
        if isinstance(ready, int) and not may_leave_later:
            return ready
        zero = self._model.new_int_var(trip.row.departs, max(trip.row.departs, LAST_MINUTE), "")
        self._model.add(zero >= ready if may_leave_later else zero == ready)
        return zero

    def _minute(self) -> IntVar:
        return self._model.new_int_var(0, self.horizon, "")

    def _start(self, node: Node, queued: bool) -> IntVar:
        opens = window_of(self._problem, node).opens
        if not (opens or (queued and comes_alongside(self._problem, node))):
            return self.arrives[node]
        starts = self._minute()
        earliest = [self.arrives[node], opens - self.zero] if opens else [self.arrives[node]]
        if queued:
            for minute in earliest:
                self._model.add(starts >= minute).only_enforce_if(self._trip.visits[node])
        else:
            self._model.add_max_equality(starts, earliest)
        return starts

    def _longest_trip(self) -> int:
        boat, slowest = self._trip.boat, dict[Node, int]()
        for arc in self._trip.arcs:
            slowest[arc[1]] = max(slowest.get(arc[1], 0), arc_minutes(self._problem, boat, arc))
        movements = 2 * boat.seats * (len(self._problem.bases) + 1)  # each base's pax, and those for shore
        at_calls = len(slowest) * boat.approach_minutes + movements * self._problem.rules.minutes_per_pax
        return sum(slowest.values()) + at_calls


Clocks: TypeAlias = dict[Slot, TripClock]


def new_clocks(v: Variables, queued: bool) -> Clocks:
    clocks: Clocks = {}
    for trip in v.trips:
        v.budget.check()
        clocks[trip.slot] = TripClock(v, trip, clocks.get((trip.slot[0], trip.turn - 1)), queued)
    return clocks


def approach(problem: Problem, trip: TripVariables, node: Node) -> int:
    return trip.boat.approach_minutes if comes_alongside(problem, node) else 0


def window_of(problem: Problem, node: Node) -> Window:
    return Window() if is_idle(problem, node) else problem.day.windows.get(node.place, Window())
