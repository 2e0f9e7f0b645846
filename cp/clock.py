"""The times of each trip's calls, in minutes after it leaves.

The rules see a `FreeClock`, which narrows nothing. The scores see an `OwnClock`, which the route fixes.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from functools import cached_property
from typing import TypeAlias

from ortools.sat.python.cp_model import IntVar

from cp.engine import Expression
from cp.variables import TripVariables, Variables, total
from domain.network import OUTSIDE, Node, Role, Slot, arc_minutes, comes_alongside, is_idle
from domain.problem import LAST_MINUTE, Problem
from domain.spells import ALWAYS, Window
from domain.timing import people_minutes


class TripClock(ABC):
    """From the minute `zero`, a boat `arrives`, `starts` its approach, is `alongside`, and `ends` each call.

    It could have left when it was `ready`.
    """

    def __init__(self, v: Variables, trip: TripVariables, previous: TripClock | None) -> None:
        self._v, self._model, self._problem, self._trip = v, v.model, v.problem, trip
        self._spells: dict[Node, dict[Window, list[IntVar]]] = {}
        self.horizon = self._horizon()
        self.ready: Expression = trip.row.departs
        if previous:
            boarding = 0 if v.problem.is_pickup else trip.minutes_for(trip.boarding_at_start)
            self.ready = previous.zero + previous.lasts + boarding
        self.zero: Expression = self.ready if trip.under_way else self._departure()

        calls = [node for node in trip.visits if node.role != Role.START]
        self._for_people = {node: trip.minutes_for(trip.lands(node) + trip.boards(node)) for node in calls}
        self.arrives = {node: self._minute() for node in calls}
        self.starts = {node: self._start(node) for node in calls}
        self.alongside = {node: self.starts[node] + approach(v.problem, trip, node) for node in calls}
        self.ends: dict[Node, Expression] = dict.fromkeys((OUTSIDE, *trip.nodes(Role.START)), 0)
        for node in calls:
            self.ends[node] = self.alongside[node] + self._for_people[node]
            v.model.add(self.arrives[node] == 0).only_enforce_if(~trip.visits[node])
        for (tail, head), used in trip.arcs.items():
            if head in self.arrives:
                sailing = arc_minutes(v.problem, trip.boat, (tail, head))
                v.model.add(self.arrives[head] == self.ends[tail] + sailing).only_enforce_if(used)

    @abstractmethod
    def _departure(self) -> Expression: ...

    @abstractmethod
    def _start(self, node: Node) -> IntVar: ...

    def _horizon(self) -> int:
        return LAST_MINUTE

    def wait(self, node: Node) -> Expression:
        return self.starts[node] - self.arrives[node]

    def begins(self, node: Node) -> Expression:
        """The minute of the day. Boarding before a morning's departure counts as that minute."""
        return self.zero + self.starts.get(node, 0)

    def spells(self, node: Node) -> dict[Window, list[IntVar]]:
        """The open spells in which the call may lie, each with the literals that are true if it does."""
        if node not in self._spells:
            spells, made = spells_at(self._problem, self._trip, node), self.needs_landing(node)
            if len(spells) > 1:
                chosen = [self._model.new_bool_var("") for _ in spells]
                self._model.add(total(chosen) == made)
                self._spells[node] = {spell: [lies_in] for spell, lies_in in zip(spells, chosen, strict=True)}
            else:
                self._spells[node] = {spell: [made] for spell in spells}
        return self._spells[node]

    def needs_landing(self, node: Node) -> IntVar:
        """Whether the call is made. A start in port is one only if someone boards."""
        trip, visited = self._trip, self._trip.visits[node]
        if node.role != Role.START or spells_at(self._problem, trip, node) == (ALWAYS,):
            return visited
        return self._v.all_of([visited, self._v.is_positive(trip.boards(node))])

    @cached_property
    def lasts(self) -> IntVar:
        lasts = self._minute()
        for node, is_last in self._trip.last_nodes.items():
            self._model.add(lasts == self.ends[node]).only_enforce_if(is_last)
        self._model.add(lasts == 0).only_enforce_if(~self._trip.sails)
        return lasts

    @cached_property
    def reaches(self) -> dict[Node, Expression]:
        """When it is alongside, once its waits for later spells are spent in port instead."""
        if not self._problem.day.has_spells:
            return dict(self.alongside)
        later = self._trip.still_to_come(self.wait, self.horizon)
        return {node: minute + later[node] for node, minute in self.alongside.items()}

    @cached_property
    def waited(self) -> dict[Node, IntVar]:
        """At least the minutes that the trip has waited at sea, by the start of each call."""
        return self._so_far({node: self.wait(node) for node in self.arrives})

    @cached_property
    def waited_with_pax(self) -> dict[Node, IntVar]:
        """The same, of the waits with someone aboard."""
        model, trip = self._model, self._trip
        with_pax = {node: self._minute() for node in self.arrives}
        for node, minutes in with_pax.items():
            is_empty = model.new_bool_var("")
            aboard = trip.aboard_after[node] + trip.lands(node) - trip.boards(node)
            model.add(aboard == 0).only_enforce_if([is_empty, trip.visits[node]])
            model.add(minutes >= self.wait(node)).only_enforce_if(~is_empty)
        return self._so_far(with_pax)

    def _so_far(self, minutes: Mapping[Node, Expression]) -> dict[Node, IntVar]:
        sums = {node: self._minute() for node in minutes}
        for (tail, head), used in self._trip.arcs.items():
            if head in sums:
                self._model.add(sums[head] >= sums.get(tail, 0) + minutes[head]).only_enforce_if(used)
        return sums

    def _minute(self) -> IntVar:
        return self._model.new_int_var(0, self.horizon, "")

    def _minute_of_the_day(self) -> IntVar:
        departs = self._trip.row.departs
        return self._model.new_int_var(departs, max(departs, 2 * LAST_MINUTE), "")


class FreeClock(TripClock):
    """The trip leaves when it likes once it is ready, and may wait before any call, for whatever reason."""

    def _departure(self) -> Expression:
        zero = self._minute_of_the_day()
        self._model.add(zero >= self.ready)
        return zero

    def _start(self, node: Node) -> IntVar:
        starts = self._minute()
        self._model.add(starts >= self.arrives[node])
        return starts


class OwnClock(TripClock):
    """Alone at sea, it waits only for a spell to open. It leaves at once, unless a pickup leaves late."""

    def _horizon(self) -> int:
        if self._problem.day.has_spells:
            return LAST_MINUTE
        boat, slowest = self._trip.boat, dict[Node, int]()
        for arc in self._trip.arcs:
            slowest[arc[1]] = max(slowest.get(arc[1], 0), arc_minutes(self._problem, boat, arc))
        at_a_call = boat.approach_minutes + 1  # with the rounding up
        # Each base's pax, those for shore, and riders.
        movements = 2 * boat.seats * (len(self._problem.bases) + 1 + len(self._trip.riders_off))
        at_calls = len(slowest) * at_a_call + people_minutes(boat, movements, self._problem.rules)
        return min(LAST_MINUTE, sum(slowest.values()) + at_calls)

    def _departure(self) -> Expression:
        problem, trip = self._problem, self._trip
        starts = [n for n in trip.nodes(Role.START) if spells_at(problem, trip, n) not in ((), (ALWAYS,))]
        if isinstance(self.ready, int) and not (starts or problem.leaves_late):
            return self.ready
        zero = self._minute_of_the_day()
        if problem.leaves_late:
            self._model.add(zero >= self.ready)
            return zero
        for node in starts:
            self._take_the_first_spell(node, zero, self.ready, 0, 1)
        boards_in_a_spell = [lies_in for node in starts for (lies_in,) in self.spells(node).values()]
        self._model.add(zero == self.ready).only_enforce_if([~lies_in for lies_in in boards_in_a_spell])
        return zero

    def _start(self, node: Node) -> IntVar:
        spells = spells_at(self._problem, self._trip, node)
        if not any(spell.opens for spell in spells):
            return self.arrives[node]
        starts, minutes = self._minute(), approach(self._problem, self._trip, node) + self._for_people[node]
        if len(spells) == 1:
            self._model.add_max_equality(starts, [self.arrives[node], spells[0].opens - self.zero])
        else:
            self._take_the_first_spell(node, starts, self.arrives[node], self.zero, minutes)
            self._model.add(starts == 0).only_enforce_if(~self._trip.visits[node])
        return starts

    def _take_the_first_spell(
        self, node: Node, starts: IntVar, arrives: Expression, zero: Expression, minutes: Expression
    ) -> None:
        """The call starts as soon as it can in its spell, and no earlier spell has room for it."""
        missed: list[tuple[IntVar, int]] = []
        for spell, lies_in in self.spells(node).items():
            soonest = self._model.new_int_var(0, 3 * LAST_MINUTE, "")
            self._model.add_max_equality(soonest, [arrives, spell.opens - zero])
            self._model.add(starts == soonest).only_enforce_if(lies_in)
            for sooner, closes in missed:
                self._model.add(zero + sooner + minutes > closes).only_enforce_if(lies_in)
            missed.append((soonest, spell.closes))


Clocks: TypeAlias = dict[Slot, TripClock]


def new_clocks(v: Variables, kind: type[FreeClock | OwnClock]) -> Clocks:
    clocks: Clocks = {}
    for trip in v.trips:
        v.budget.check()
        clocks[trip.slot] = kind(v, trip, clocks.get((trip.slot[0], trip.turn - 1)))
    return clocks


def approach(problem: Problem, trip: TripVariables, node: Node) -> int:
    return trip.boat.approach_minutes if comes_alongside(problem, node) else 0


def spells_at(problem: Problem, trip: TripVariables, node: Node) -> tuple[Window, ...]:
    """The place's open spells that the row's time allows. If there are none, one that it cannot meet."""
    if is_idle(problem, node):
        return (ALWAYS,)
    departs, spells = trip.row.departs, problem.day.open_spells(trip.boat, node.place)
    last_call = problem.last_call(trip.row, node.place)
    in_time = [spell for spell in spells if spell.closes >= departs and spell.opens <= last_call] or spells[
        -1:
    ]
    return tuple(Window(0, spell.closes) if spell.opens <= departs else spell for spell in in_time)
