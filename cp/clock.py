"""The times of one trip's calls, in minutes after its row's departure."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from ortools.sat.python.cp_model import CpModel, IntVar

from cp.engine import Expression
from domain.network import OUTSIDE, Node, Part, arc_minutes
from domain.problem import LAST_MINUTE, Problem

if TYPE_CHECKING:
    from cp.variables import TripVariables


class Clock:
    """A boat `arrives`, `starts` its approach, is `alongside`, and `ends` the call.

    Alone at sea it waits only for a window to open. `queued`, it may wait for other boats too.
    """

    def __init__(
        self, model: CpModel, problem: Problem, trip: TripVariables, previous: Clock | None, queued: bool
    ) -> None:
        self._model, self._problem, self._trip = model, problem, trip
        self.zero = trip.row.departs
        self.horizon: int = LAST_MINUTE - self.zero
        if not queued and not problem.day.windows:
            self.horizon = min(self.horizon, (previous.horizon if previous else 0) + self._longest_trip())

        self.ready: Expression = previous.finishes if previous else 0
        if queued and (
            problem.rules.max_wait is not None or problem.day.crew_change and trip.boat.needs_gangway
        ):
            later = self._minute()
            model.add(later >= self.ready)
            self.ready = later

        pace = problem.rules.minutes_per_pax
        at_sea = [node for node in trip.visits if node != trip.start]
        self.arrives = {node: self._minute() for node in at_sea}
        self.starts = {node: self._start(node, queued) for node in at_sea}
        self.alongside = {node: self.starts[node] + self._approach(node) for node in at_sea}
        self.ends = {
            node: self.alongside[node] + pace * (trip.lands(node) + trip.boards(node)) for node in at_sea
        }
        self.ends[trip.start] = self.ready + (pace * trip.terminal_pax if trip.turn else 0)

        for (tail, head), used in trip.arcs.items():
            if head in self.arrives:
                leaves = self.ready if tail == OUTSIDE else self.ends[tail]
                sailing = arc_minutes(problem, trip.boat, (tail, head))
                model.add(self.arrives[head] == leaves + sailing).only_enforce_if(used)
        for node in at_sea:
            model.add(self.arrives[node] == 0).only_enforce_if(~trip.visits[node])

    @cached_property
    def finishes(self) -> IntVar:
        finishes = self._minute()
        for (tail, head), used in self._trip.arcs.items():
            if head == OUTSIDE:
                self._model.add(finishes == self.ends[tail]).only_enforce_if(used)
        self._model.add(finishes == 0).only_enforce_if(~self._trip.sails)
        return finishes

    def _minute(self) -> IntVar:
        return self._model.new_int_var(0, self.horizon, "")

    def _start(self, node: Node, queued: bool) -> IntVar:
        window = self._problem.day.windows.get(node.place)
        opens = max(0, window.opens - self.zero) if window else 0
        if node.part == Part.HOME or not (queued or opens):
            return self.arrives[node]
        starts = self._minute()
        if queued:
            self._model.add(starts >= self.arrives[node])
            self._model.add(starts >= opens).only_enforce_if(self._trip.visits[node])
        else:
            self._model.add_max_equality(starts, [self.arrives[node], opens])
        return starts

    def _approach(self, node: Node) -> Expression:
        """None at the terminal, nor where the trip starts."""
        trip = self._trip
        return 0 if node == trip.home else trip.boat.approach_minutes * (1 - trip.uses(OUTSIDE, node))

    def _longest_trip(self) -> int:
        boat, slowest = self._trip.boat, dict[Node, int]()
        for arc in self._trip.arcs:
            slowest[arc[1]] = max(slowest.get(arc[1], 0), arc_minutes(self._problem, boat, arc))
        movements = 6 * boat.seats  # on and off, from the terminal, from the hub and for shore
        return (
            sum(slowest.values())
            + len(slowest) * boat.approach_minutes
            + movements * self._problem.rules.minutes_per_pax
        )
