"""The times of one trip's calls, in minutes after it leaves."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from ortools.sat.python.cp_model import CpModel, IntVar

from cp.engine import Expression
from domain.network import OUTSIDE, Node, arc_minutes
from domain.problem import LAST_MINUTE, Problem

if TYPE_CHECKING:
    from cp.variables import TripVariables


class Clock:
    """From the minute `zero`, a boat `arrives`, `starts` its approach, is `alongside`, and `ends` each call.

    Alone at sea it waits only for a window to open. `queued`, it may wait for other boats too.
    """

    def __init__(
        self, model: CpModel, problem: Problem, trip: TripVariables, previous: Clock | None, queued: bool
    ) -> None:
        self._model, self._problem, self._trip = model, problem, trip
        self.horizon = (
            LAST_MINUTE if queued or problem.day.windows else min(LAST_MINUTE, self._longest_trip())
        )
        self.zero = self._departure(previous, queued)

        pace = problem.rules.minutes_per_pax
        at_sea = [node for node in trip.visits if node != trip.start]
        self.arrives = {node: self._minute() for node in at_sea}
        self.starts = {node: self._start(node, queued) for node in at_sea}
        self.alongside = {node: self.starts[node] + self._approach(node) for node in at_sea}
        self.ends: dict[Node, Expression] = {OUTSIDE: 0, trip.start: 0}
        for node in at_sea:
            self.ends[node] = self.alongside[node] + pace * (trip.lands(node) + trip.boards(node))
            model.add(self.arrives[node] == 0).only_enforce_if(~trip.visits[node])
        for (tail, head), used in trip.arcs.items():
            if head in self.arrives:
                sailing = arc_minutes(problem, trip.boat, (tail, head))
                model.add(self.arrives[head] == self.ends[tail] + sailing).only_enforce_if(used)

    @cached_property
    def lasts(self) -> IntVar:
        lasts = self._minute()
        for (tail, head), used in self._trip.arcs.items():
            if head == OUTSIDE:
                self._model.add(lasts == self.ends[tail]).only_enforce_if(used)
        self._model.add(lasts == 0).only_enforce_if(~self._trip.sails)
        return lasts

    @cached_property
    def reaches(self) -> dict[Node, Expression]:
        """When it is alongside, once its waits for later windows are spent in port instead."""
        if not self._problem.day.windows:
            return dict(self.alongside)
        later = {node: self._minute() for node in self.arrives}
        for (tail, head), used in self._trip.arcs.items():
            if tail in later:
                onward = later[head] + self.starts[head] - self.arrives[head] if head in later else 0
                self._model.add(later[tail] == onward).only_enforce_if(used)
        return {node: self.alongside[node] + later[node] for node in later}

    def _departure(self, previous: Clock | None, queued: bool) -> IntVar | int:
        problem, trip = self._problem, self._trip
        comes_last = problem.day.crew_change and trip.boat.needs_gangway
        may_leave_later = queued and (problem.rules.max_wait is not None or comes_last)
        if previous is None and not may_leave_later:
            return trip.row.departs
        zero = self._model.new_int_var(trip.row.departs, LAST_MINUTE, "")
        if previous:
            ready = previous.zero + previous.lasts + problem.rules.minutes_per_pax * trip.terminal_pax
            self._model.add(zero >= ready if may_leave_later else zero == ready)
        return zero

    def _minute(self) -> IntVar:
        return self._model.new_int_var(0, self.horizon, "")

    def _start(self, node: Node, queued: bool) -> IntVar:
        window = self._problem.day.windows.get(node.place)
        if node == self._trip.home or not (queued or window):
            return self.arrives[node]
        starts = self._minute()
        earliest = [self.arrives[node], window.opens - self.zero] if window else [self.arrives[node]]
        if queued:
            for minute in earliest:
                self._model.add(starts >= minute).only_enforce_if(self._trip.visits[node])
        else:
            self._model.add_max_equality(starts, earliest)
        return starts

    def _approach(self, node: Node) -> Expression:
        """None at the terminal, nor where the trip starts."""
        trip = self._trip
        return 0 if node == trip.home else trip.boat.approach_minutes * (1 - trip.uses(OUTSIDE, node))

    def _longest_trip(self) -> int:
        boat, slowest = self._trip.boat, dict[Node, int]()
        for arc in self._trip.arcs:
            slowest[arc[1]] = max(slowest.get(arc[1], 0), arc_minutes(self._problem, boat, arc))
        movements = 5 * boat.seats  # landings from the terminal; boardings and landings from the hub, twice
        at_calls = len(slowest) * boat.approach_minutes + movements * self._problem.rules.minutes_per_pax
        return sum(slowest.values()) + at_calls
